test(
  'replan',
  executable('test-replan', 'test-replan.c', dependencies: test_shops_dep),
  kwargs: test_options,
)
