test(
  'steps',
  executable(
    'test-steps',
    'main.c',
    'test-lessons.c',
    'test-stepping.c',
    'test-views.c',
    dependencies: charts_dep,
  ),
  kwargs: test_options,
)
