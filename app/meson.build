subdir('cli')

completion_dep = declare_dependency(
  link_with: static_library('millwright-completion', 'completion.c', dependencies: solver_dep),
)

cli_exe = executable(
  'millwright-cli',
  cli_sources,
  c_pch: gio_pch,
  dependencies: [charts_dep, completion_dep],
  link_depends: catalogues,
  install: true,
)
programs = {'millwright-cli': cli_exe}
if not has_gui
  subdir_done()
endif

application_lib = static_library(
  'millwright-application',
  'application.c',
  dependencies: [window_dep, completion_dep],
)
application_dep = declare_dependency(link_with: application_lib, dependencies: window_dep)

millwright = executable(
  'millwright',
  'main.c',
  ui_resources,
  dependencies: application_dep,
  link_depends: catalogues,
  install: true,
)
programs += {'millwright': millwright}
