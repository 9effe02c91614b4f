test_window = executable(
  'test-window',
  '../accessibility/access-keys.c',
  '../accessibility/audit.c',
  '../accessibility/test-pages.c',
  '../accessibility/tour.c',
  '../compare/test-compare.c',
  '../learn/test-page.c',
  '../replan/test-morning.c',
  'fixture.c',
  'test-direction.c',
  'test-files.c',
  'test-habits.c',
  'test-request.c',
  'test-solving.c',
  c_pch: gtk_pch,
  dependencies: [window_dep, gui_support_dep],
)
test(
  'window',
  test_window,
  args: ['--skip-prefix', '/accessibility'],
  depends: compiled_schemas,
  kwargs: widget_options,
)

# The suite `outside` runs in the optimised build, where the tour takes far less time.
test(
  'accessibility',
  test_window,
  args: ['-p', '/accessibility'],
  depends: compiled_schemas,
  kwargs: test_options + {'suite': 'outside'},
)

languages_test = executable(
  'test-languages',
  'test-languages.c',
  c_args: '-DMW_TEST_CATALOGUES="@0@"'.format(meson.project_build_root() / 'po'),
  dependencies: [window_dep, gui_support_dep],
)
foreach language : import('fs').read(meson.project_source_root() / 'po' / 'LINGUAS').split()
  language_env = test_env
  language_env.set('ASAN_OPTIONS', 'detect_leaks=0')
  language_env.set('LANGUAGE', language)
  language_env.set('LC_ALL', 'de_DE.UTF-8')
  test(
    'window-' + language,
    languages_test,
    depends: [compiled_schemas, catalogues, german_locale],
    kwargs: widget_options + {'env': language_env},
  )
endforeach

test('window-outside', outside_python, args: files('test-outside.py'), kwargs: outside_options)
