# In a program this large GLib abandons its first table of quarks, and no suppression can name that
# leak, since its stack ends in g_malloc(). The tests check that our objects are finalised instead.
window_test_env = test_env
window_test_env.set('ASAN_OPTIONS', 'detect_leaks=0')

test(
  'window',
  executable(
    'test-window',
    '../compare/test-compare.c',
    '../learn/test-page.c',
    '../replan/test-morning.c',
    'fixture.c',
    'test-files.c',
    'test-habits.c',
    'test-request.c',
    'test-solving.c',
    c_pch: gtk_pch,
    dependencies: [window_dep, gui_support_dep],
  ),
  depends: compiled_schemas,
  kwargs: widget_options + {'env': window_test_env},
)

test('window-outside', outside_python, args: files('test-outside.py'), kwargs: outside_options)
