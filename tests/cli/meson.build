test(
  'cli',
  executable(
    'test-cli',
    files('shell.c', 'test-files.c', 'test-languages.c', 'test-solve.c', 'test-usage.c'),
    dependencies: scratch_dep,
  ),
  depends: [cli_exe, german_locale, chinese_locale],
  kwargs: test_options,
)
