test(
  'steps',
  executable('test-steps', 'main.c', 'test-lessons.c', 'test-stepping.c', dependencies: charts_dep),
  kwargs: test_options,
)
