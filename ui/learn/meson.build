ui_resources += gnome.compile_resources('learn-resources', 'learn.gresource.xml', c_name: 'mw_learn')

learn_lib = static_library(
  'millwright-learn',
  files(
    'captions.c',
    'classroom.c',
    'controls.c',
    'learn-page.c',
    'lesson-panel.c',
    'session.c',
    'stage.c',
  ),
  c_pch: gtk_pch,
  dependencies: solve_dep,
)
learn_dep = declare_dependency(link_with: learn_lib, dependencies: solve_dep)
