ui_resources += gnome.compile_resources('views-resources', 'views.gresource.xml', c_name: 'mw_views')

views_lib = static_library(
  'millwright-views',
  files(
    'blank-list.c',
    'clipboard.c',
    'convergence-view.c',
    'errand.c',
    'export-dialog.c',
    'export-form.c',
    'export-job.c',
    'gantt-area.c',
    'gantt-input.c',
    'gantt-view.c',
    'plot-area.c',
    'print.c',
    'result-view.c',
    'table-cell.c',
    'table-view.c',
    'thumbnail.c',
    'trade-offs-view.c',
    'widget-theme.c',
  ),
  c_pch: gtk_pch,
  dependencies: widgets_dep,
)
views_dep = declare_dependency(link_with: views_lib, dependencies: widgets_dep)
