paper = executable(
  'paper',
  files(
    'accuracy.c',
    'conditioning.c',
    'discretization.c',
    'figures.c',
    'formulations.c',
    'main.c',
    'manual-windows.c',
    'output.c',
    'pictures.c',
    'regular-residual.c',
    'robustness.c',
    'solves.c',
    'sparsity.c',
    'threshold.c',
    'timings.c',
    'visibility.c',
  ),
  dependencies: test_support,
)

test('paper/quick', paper, args: ['--tap', '--keep-going'], protocol: 'tap', suite: 'paper', timeout: 120)
