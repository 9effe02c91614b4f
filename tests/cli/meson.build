test(
  'cli',
  executable(
    'test-cli',
    files('shell.c', 'test-files.c', 'test-solve.c', 'test-usage.c'),
    dependencies: scratch_dep,
  ),
  depends: cli_exe,
  kwargs: test_options,
)
