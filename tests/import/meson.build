test(
  'import',
  executable('test-import', 'test-import.c', dependencies: [window_dep, gui_support_dep]),
  depends: compiled_schemas,
  kwargs: widget_options,
)
test('import-outside', outside_python, args: files('test-outside.py'), kwargs: outside_options)
