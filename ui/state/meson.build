state_sources = files(
  'document.c',
  'drafts.c',
  'file-names.c',
  'file-watch.c',
  'kept.c',
  'planner.c',
  'portal.c',
  'preferences.c',
  'project.c',
  'same-problem.c',
  'search.c',
  'source.c',
)

state_lib = static_library(
  'millwright-state',
  state_sources,
  c_pch: gio_pch,
  dependencies: solver_dep,
)
state_dep = declare_dependency(link_with: state_lib, dependencies: solver_dep)
