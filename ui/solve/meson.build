ui_resources += gnome.compile_resources('solve-resources', 'solve.gresource.xml', c_name: 'mw_solve')

solve_sources = files(
  'figures.c',
  'goal-picker.c',
  'goals.c',
  'headline.c',
  'pacer.c',
  'presets-button.c',
  'readiness-page.c',
  'request-form.c',
  'run-list.c',
  'solve-page.c',
)

solve_lib = static_library(
  'millwright-solve',
  solve_sources,
  c_pch: gtk_pch,
  dependencies: replan_dep,
)
solve_dep = declare_dependency(link_with: solve_lib, dependencies: replan_dep)
