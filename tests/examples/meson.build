test(
  'examples',
  executable('test-examples', 'test-examples.c', dependencies: solver_dep),
  kwargs: test_options,
)
