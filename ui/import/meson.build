ui_resources += gnome.compile_resources(
  'import-resources',
  'import.gresource.xml',
  c_name: 'mw_import',
)

import_lib = static_library(
  'millwright-import',
  files(
    'attempt.c',
    'choice-bar.c',
    'choice-picker.c',
    'format-dialog.c',
    'import-dialog.c',
    'message-list.c',
    'question-bar.c',
    'remembered.c',
    'sample-table.c',
    'save-copy.c',
    'session.c',
  ),
  c_pch: gtk_pch,
  dependencies: widgets_dep,
)
import_dep = declare_dependency(link_with: import_lib, dependencies: widgets_dep)
