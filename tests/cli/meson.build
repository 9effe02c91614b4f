test(
  'cli',
  executable(
    'test-cli',
    files('shell.c', 'test-files.c', 'test-solve.c', 'test-usage.c'),
    include_directories: root_include,
    dependencies: base_deps,
  ),
  depends: cli_exe,
  kwargs: test_options,
)
