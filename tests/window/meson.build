test(
  'window',
  executable(
    'test-window',
    'fixture.c',
    'test-files.c',
    'test-habits.c',
    'test-request.c',
    'test-solving.c',
    dependencies: [window_dep, gui_support_dep],
  ),
  depends: compiled_schemas,
  kwargs: test_options,
)

test('window-outside', outside_python, args: files('test-outside.py'), kwargs: outside_options)
