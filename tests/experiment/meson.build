test(
  'experiment',
  executable(
    'test-experiment',
    'main.c',
    'test-commands.c',
    'test-runs.c',
    'test-statistics.c',
    'test-study.c',
    c_args: '-DMW_TEST_CLI="@0@"'.format(cli_exe.full_path()),
    dependencies: charts_dep,
  ),
  depends: cli_exe,
  suite: 'threads',
  kwargs: test_options,
)
