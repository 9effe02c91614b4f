
scratch_dep = declare_dependency(
  link_with: static_library(
    'scratch',
    'scratch.c',
    include_directories: root_include,
    dependencies: base_deps,
  ),
  include_directories: root_include,
  dependencies: base_deps,
)

if not has_gui
  subdir_done()
endif

# For tests of real widgets in their own process: see gui.h. It brings every folder's resources.
gui_support_lib = static_library(
  'gui-support',
  files('choosers.c', 'gui.c', 'input.c', 'toolkit-leaks.c', 'widgets.c'),
  c_args: '-DMW_TEST_SCHEMA_DIR="@0@"'.format(meson.project_build_root() / 'data'),
  dependencies: [widgets_dep, scratch_dep, dependency('x11')],
)
gui_support_dep = declare_dependency(
  link_with: gui_support_lib,
  link_args: [
    '-Wl,--wrap=mw_choose_file_to_open',
    '-Wl,--wrap=mw_choose_file_to_save',
    '-Wl,--wrap=mw_choose_folder',
  ],
  sources: ui_resources,
  dependencies: widgets_dep,
)
widget_options = test_options + {'suite': 'widgets'}

# For scripts that drive the program from outside: see desktop.py. Debian's own Python has pyatspi.
outside_python = find_program('/usr/bin/python3', 'python3', required: false, disabler: true)
outside_options = test_options + {
  'env': {
    'MILLWRIGHT': millwright.full_path(),
    'PYTHONPATH': meson.current_source_dir(),
    'PYTHONDONTWRITEBYTECODE': '1',
    'LANGUAGE': '',
    'LC_ALL': 'C.UTF-8',
  },
  'depends': [millwright, compiled_schemas],
  'suite': 'outside',
}
