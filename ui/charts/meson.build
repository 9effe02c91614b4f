charts_dep = declare_dependency(dependencies: [solver_dep, dependency('pangocairo')])
