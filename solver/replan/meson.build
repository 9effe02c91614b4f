solver_sources += files(
  'causes.c',
  'difference.c',
  'move.c',
  'old-plan.c',
  'past-hours.c',
  'pull.c',
  'refit.c',
  'remainder.c',
  'repair.c',
  'replanner.c',
  'steady.c',
)
