headless = find_program('headless')

gui_driver = declare_dependency(
  link_with: static_library(
    'gui-driver',
    files(
      'driver/glib-order.c',
      'driver/input.c',
      'driver/moves.c',
      'driver/session.c',
      'driver/widgets.c',
    ),
    dependencies: [app, test_support],
  ),
  dependencies: [app, test_support],
)

# The linker sends calls of these to driver/gate.c and driver/glib-order.c.
wrapped = ['sc_task_begin']
if get_option('b_sanitize') == 'thread'
  wrapped += [
    'g_atomic_rc_box_release_full',
    'g_cond_wait',
    'g_idle_add_full',
    'g_mutex_lock',
    'g_mutex_unlock',
    'g_once_init_enter',
    'g_once_init_leave',
    'g_ptr_array_unref',
    'g_task_new',
    'g_task_run_in_thread',
    'g_thread_pool_new',
    'g_thread_pool_push',
  ]
endif

# Each program has a display of its own.
foreach name : [
  'access',
  'desktop',
  'documents',
  'drawing',
  'explore',
  'interruptions',
  'learn',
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
    link_args: '-Wl,--wrap=' + ',--wrap='.join(wrapped),
  )
  test(
    'gui/' + name,
    headless,
    args: [program, '--tap', '--keep-going'],
    protocol: 'tap',
    suite: 'gui',
    env: {
      'SCATTERSCOPE': gui.full_path(),
      'SCATTERSCOPE_CLI': cli.full_path(),
      'G_TEST_SRCDIR': meson.project_source_root() / 'tests',
    },
    depends: [gui, cli],
    timeout: 300,
  )
endforeach
