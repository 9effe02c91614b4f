ui_resources += icon_resources
ui_resources += gnome.compile_resources(
  'window-resources',
  'window.gresource.xml',
  c_name: 'mw_window',
)

window_sources = files(
  'about.c',
  'example-previews.c',
  'help.c',
  'notification.c',
  'pages.c',
  'preferences-window.c',
  'random-shop-dialog.c',
  'shortcuts.c',
  'welcome-page.c',
  'window-actions.c',
  'window-import.c',
  'window-opening.c',
  'window-pages.c',
  'window-saving.c',
  'window.c',
)
window_deps = [solve_dep, compare_dep, learn_dep, shop_dep, import_dep]

window_lib = static_library(
  'millwright-window',
  window_sources,
  c_pch: gtk_pch,
  dependencies: window_deps,
)
window_dep = declare_dependency(link_with: window_lib, dependencies: window_deps)
