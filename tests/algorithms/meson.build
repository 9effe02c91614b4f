test(
  'algorithms',
  executable(
    'test-algorithms',
    'main.c',
    'test-annealing.c',
    'test-cells.c',
    'test-constructive.c',
    'test-encoding.c',
    'test-genetics.c',
    'test-runs.c',
    'workbench.c',
    c_pch: gio_pch,
    dependencies: test_shops_dep,
  ),
  kwargs: test_options,
)

test(
  'algorithm-tables',
  find_program(meson.project_source_root() / 'scripts' / 'algorithm-tables.py'),
  args: ['--check', cli_exe],
  env: test_env,
  timeout: test_options['timeout'],
)
