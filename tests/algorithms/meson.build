test(
  'algorithms',
  executable(
    'test-algorithms',
    'main.c',
    'test-annealing.c',
    'test-cells.c',
    'test-constructive.c',
    'test-encoding.c',
    'test-genetics.c',
    'test-runs.c',
    'workbench.c',
    dependencies: test_shops_dep,
  ),
  kwargs: test_options,
)
