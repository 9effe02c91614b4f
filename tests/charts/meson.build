# The tests of the views and the benchmark of the charts use these too.
chart_fixtures_dep = declare_dependency(
  link_with: static_library('chart-fixtures', 'pictures.c', 'plans.c', dependencies: charts_dep),
  dependencies: charts_dep,
)

test(
  'charts',
  executable(
    'test-charts',
    files('main.c', 'test-analysis.c', 'test-export.c', 'test-gantt.c', 'test-plots.c'),
    dependencies: chart_fixtures_dep,
  ),
  kwargs: test_options,
)
