test(
  'views',
  executable(
    'test-views',
    files('harness.c', 'test-details.c', 'test-export-dialog.c', 'test-gantt-view.c'),
    dependencies: [views_dep, chart_fixtures_dep, gui_support_dep],
  ),
  kwargs: widget_options,
)
