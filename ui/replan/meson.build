ui_resources += gnome.compile_resources(
  'replan-resources',
  'replan.gresource.xml',
  c_name: 'mw_replan',
)

replan_sources = files(
  'accounts.c',
  'actions.c',
  'details.c',
  'dragging.c',
  'finder.c',
  'form.c',
  'overlay.c',
  'plan-bar.c',
  'plan-edits.c',
  'prompts.c',
  'trial-notice.c',
)
replan_deps = [edits_dep, views_dep]

replan_lib = static_library(
  'millwright-replan',
  replan_sources,
  c_pch: gtk_pch,
  dependencies: replan_deps,
)
replan_dep = declare_dependency(link_with: replan_lib, dependencies: replan_deps)
