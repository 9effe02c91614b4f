test_experiment = executable(
  'test-experiment',
  'main.c',
  'test-commands.c',
  'test-runs.c',
  'test-statistics.c',
  'test-study.c',
  c_args: '-DMW_TEST_CLI="@0@"'.format(cli_exe.full_path()),
  dependencies: [solver_dep, scratch_dep],
)
test('experiment', test_experiment, args: ['-s', '/runner'], depends: cli_exe, kwargs: test_options)
test(
  'experiment-runner',
  test_experiment,
  args: ['-p', '/runner'],
  suite: 'threads',
  kwargs: test_options,
)
