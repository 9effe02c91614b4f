solver_sources += files(
  'algorithms.c',
  'baseline.c',
  'dispatch.c',
  'tabu.c',
  'tssa.c',
)
subdir('auto')
