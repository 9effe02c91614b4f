test(
  'random',
  executable(
    'test-random',
    files('actions.c', 'outside-world.c', 'test-random.c', 'toolkit-warnings.c'),
    c_args: '-D_GNU_SOURCE',
    dependencies: [application_dep, gui_support_dep],
  ),
  depends: compiled_schemas,
  kwargs: widget_options,
)
