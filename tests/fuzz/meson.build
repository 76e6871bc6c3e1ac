# One libFuzzer program for each reader; docs/formats.md says how to run them.
foreach name : ['bitmap', 'dxf', 'points', 'scene', 'svg']
  executable(
    'fuzz-' + name,
    'readers.c',
    c_args: '-DREADER="@0@"'.format(name),
    link_args: '-fsanitize=fuzzer',
    dependencies: scatterscope,
  )
endforeach
