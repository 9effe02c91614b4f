test(
  'shop',
  executable(
    'test-shop',
    'fixture.c',
    'test-edits.c',
    'test-history.c',
    'test-page.c',
    'test-sheets.c',
    'test-typing.c',
    c_pch: gtk_pch,
    dependencies: [shop_dep, gui_support_dep],
  ),
  kwargs: widget_options,
)

test('shop-outside', outside_python, args: files('test_outside.py'), kwargs: outside_options)
