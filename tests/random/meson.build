test(
  'random',
  executable(
    'test-random',
    files('actions.c', 'outside-world.c', 'test-random.c', 'toolkit-warnings.c'),
    dependencies: [application_dep, gui_support_dep],
  ),
  depends: compiled_schemas,
  kwargs: widget_options,
)
