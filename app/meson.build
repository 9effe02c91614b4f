subdir('cli')

cli_exe = executable(
  'millwright-cli',
  cli_sources,
  c_pch: gio_pch,
  dependencies: charts_dep,
  link_depends: catalogues,
  install: true,
)

application_lib = static_library('millwright-application', 'application.c', dependencies: window_dep)
application_dep = declare_dependency(link_with: application_lib, dependencies: window_dep)

millwright = executable(
  'millwright',
  'main.c',
  ui_resources,
  dependencies: application_dep,
  link_depends: catalogues,
  install: true,
)
