subdir('cli')

cli_exe = executable('millwright-cli', cli_sources, dependencies: charts_dep, install: true)

millwright = executable(
  'millwright',
  'application.c',
  'main.c',
  ui_resources,
  dependencies: window_dep,
  install: true,
)
