state_lib = static_library('millwright-state', files('document.c'), dependencies: solver_dep)
state_dep = declare_dependency(link_with: state_lib, dependencies: solver_dep)
