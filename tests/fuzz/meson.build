# One libFuzzer program for each reader; docs/formats.md says how to run them.
if get_option('fuzz')
  foreach name : ['bitmap', 'dxf', 'points', 'scene', 'svg']
    executable(
      'fuzz-' + name,
      'readers.c',
      c_args: '-DREADER="@0@"'.format(name),
      link_args: '-fsanitize=fuzzer',
      dependencies: scatterscope,
    )
  endforeach
  executable('fuzz-lesson', 'lesson.c', link_args: '-fsanitize=fuzzer', dependencies: scatterscope)
else
  # Compiled all the same, so that it keeps up with the library.
  static_library('fuzz-readers', 'lesson.c', 'readers.c', c_args: '-DREADER="scene"', dependencies: scatterscope)
endif
