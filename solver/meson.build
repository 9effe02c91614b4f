# Each folder adds its files to solver_sources, and the libraries it needs to solver_deps.
solver_sources = []
solver_deps = base_deps

subdir('model')
subdir('formats')
subdir('search')
subdir('search/parts')
subdir('algorithms')
subdir('replan')
subdir('examples')
subdir('experiment')
subdir('learn')

solver_lib = static_library(
  'millwright-solver',
  solver_sources,
  include_directories: root_include,
  c_pch: gio_pch,
  dependencies: solver_deps,
)
solver_dep = declare_dependency(
  link_with: solver_lib,
  include_directories: root_include,
  dependencies: solver_deps,
)
