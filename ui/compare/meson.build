ui_resources += gnome.compile_resources(
  'compare-resources',
  'compare.gresource.xml',
  c_name: 'mw_compare',
)

compare_sources = files(
  'compare-page.c',
  'contestants.c',
  'design-form.c',
  'design-menus.c',
  'displays.c',
  'experiment-pane.c',
  'lab.c',
  'pane.c',
  'race-pane.c',
  'race.c',
  'repetition.c',
  'run-files.c',
  'run-row.c',
  'runs-pane.c',
  'study-view.c',
  'values-list.c',
)

compare_lib = static_library(
  'millwright-compare',
  compare_sources,
  c_pch: gtk_pch,
  dependencies: solve_dep,
)
compare_dep = declare_dependency(link_with: compare_lib, dependencies: solve_dep)
