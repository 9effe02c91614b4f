widgets_deps = [
  state_dep,
  charts_dep,
  dependency('gtk4', version: '>= 4.8'),
  dependency('libadwaita-1', version: '>= 1.2'),
]

ui_resources += gnome.compile_resources(
  'widgets-resources',
  'widgets.gresource.xml',
  c_name: 'mw_widgets',
)

widgets_lib = static_library(
  'millwright-widgets',
  files(
    'compact-bin.c',
    'dialogs.c',
    'direction.c',
    'drop-down.c',
    'file-chooser.c',
    'gestures.c',
    'named.c',
    'neighbours.c',
    'notice.c',
    'parameter-form.c',
    'parameter-row.c',
    'picker.c',
    'shrink.c',
    'still-forms.c',
    'style.c',
    'tab-stop.c',
    'toast.c',
    'wrap-row.c',
  ),
  c_pch: gtk_pch,
  dependencies: widgets_deps,
)
widgets_dep = declare_dependency(link_with: widgets_lib, dependencies: widgets_deps)
