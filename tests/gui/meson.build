headless = find_program('headless')

gui_driver = declare_dependency(
  link_with: static_library(
    'gui-driver',
    files('driver/input.c', 'driver/moves.c', 'driver/session.c', 'driver/widgets.c'),
    dependencies: [app, test_support],
  ),
  dependencies: [app, test_support],
)

# Each program has a display of its own.
foreach name : [
  'access',
  'desktop',
  'documents',
  'drawing',
  'explore',
  'interruptions',
  'linked',
  'physics',
  'remote',
  'survive',
  'sweep',
]
  program = executable(
    'gui-' + name,
    [name + '.c', 'driver/gate.c'],
    dependencies: gui_driver,
    link_args: '-Wl,--wrap=sc_task_begin',
  )
  test(
    'gui/' + name,
    headless,
    args: [program, '--tap', '--keep-going'],
    protocol: 'tap',
    suite: 'gui',
    env: {'SCATTERSCOPE': gui.full_path(), 'SCATTERSCOPE_CLI': cli.full_path()},
    depends: [gui, cli],
    timeout: 300,
  )
endforeach
