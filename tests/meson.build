# The tests read the programs' messages, whatever the language of whoever runs them.
add_test_setup('english', env: {'LANGUAGE': 'en'}, is_default: true)

test_support = declare_dependency(
  link_with: static_library(
    'test-support',
    files(
      'support/checks.c',
      'support/files.c',
      'support/imports.c',
      'support/lapack.c',
      'support/matrices.c',
      'support/scenes.c',
    ),
    dependencies: scatterscope,
  ),
  include_directories: include_directories('.'),
  dependencies: scatterscope,
)

# One program each, from NAME.c. Its folder is its suite.
test_names = [
  'base/gauss',
  'base/memory',
  'base/text',
  'bem/beam',
  'bem/circle',
  'bem/entries',
  'bem/equation',
  'bem/field',
  'bem/field-grid',
  'bem/incident-sum',
  'bem/mesh',
  'bem/properties',
  'bem/spline',
  'cli/commands',
  'cli/endings',
  'cli/extremes',
  'cli/help',
  'cli/render',
  'cli/shards',
  'compress/correlation',
  'compress/cross',
  'compress/matrix',
  'compress/tiling',
  'compress/vicinity',
  'compress/visibility',
  'compress/windows',
  'formats/gallery',
  'formats/import',
  'formats/import-dxf',
  'formats/import-points',
  'formats/import-svg',
  'formats/json-reader',
  'formats/output-file',
  'formats/report-writer',
  'formats/result-reader',
  'formats/scene-writer',
  'kernel/loops',
  'kernel/tile-loops',
  'lesson/course',
  'lesson/expression',
  'lesson/prose',
  'lesson/reader',
  'lesson/rehearsal',
  'lesson/sum',
  'plot/analysis-views',
  'plot/scale',
  'plot/views',
  'scene/curves',
  'scene/edit',
  'scene/faults',
  'scene/settings',
  'solve/band',
  'solve/condition',
  'solve/gmres',
  'solve/lu',
  'study/advice',
  'study/analysis',
  'study/backscatter',
  'study/cache',
  'study/cancellation',
  'study/images',
  'study/inspection',
  'study/placements',
  'study/plan',
  'study/report',
  'study/shard',
  'study/survey',
  'study/sweep',
]

test_link_arguments = {'study/cancellation': ['-Wl,--wrap=sc_task_begin,--wrap=sc_task_step']}

test_programs = {}
foreach name : test_names
  test_programs += {
    name: executable(
      name.replace('/', '-'),
      name + '.c',
      dependencies: test_support,
      link_args: test_link_arguments.get(name, []),
    ),
  }
  test(
    name,
    test_programs[name],
    args: ['--tap', '--keep-going'],
    protocol: 'tap',
    suite: name.split('/')[0],
    env: {'SCATTERSCOPE_CLI': cli.full_path(), 'G_TEST_SRCDIR': meson.current_source_dir()},
    depends: cli,
    timeout: 120,
  )
endforeach

# The users of BLAS again, with the kernels and the thread count that are known to read too far.
has_avx2 = cc.run('int main (void) { return !__builtin_cpu_supports ("avx2"); }', name: 'AVX2')
if get_option('b_sanitize') == 'none' and has_avx2.compiled() and has_avx2.returncode() == 0
  guard_pages = shared_module('guard-pages', 'support/guard-pages.c', c_args: '-fno-builtin')
  foreach name : [
    'bem/incident-sum',
    'solve/band',
    'solve/condition',
    'solve/gmres',
    'solve/lu',
    'study/analysis',
    'study/backscatter',
  ]
    test(
      name + ' with guard pages',
      test_programs[name],
      args: ['--tap', '--keep-going'],
      protocol: 'tap',
      suite: 'guard-pages',
      env: {
        # LD_PRELOAD cannot hold a path with spaces.
        'LD_LIBRARY_PATH': meson.current_build_dir(),
        'LD_PRELOAD': 'libguard-pages.so',
        'OPENBLAS_CORETYPE': 'Haswell',
        'OMP_NUM_THREADS': '2',
        'G_TEST_SRCDIR': meson.current_source_dir(),
      },
      depends: guard_pages,
      timeout: 120,
    )
  endforeach
endif

if adwaita.found()
  subdir('gui')
endif
# Debian's own Python has NumPy, SciPy and Pillow, even if another comes first on the path.
test(
  'cli/exports',
  find_program('/usr/bin/python3', 'python3'),
  args: [files('cli/exports.py'), cli],
  protocol: 'tap',
  suite: 'cli',
  timeout: 120,
)

subdir('install')
subdir('bench')
subdir('paper')
subdir('fuzz')
