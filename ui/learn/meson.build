ui_resources += gnome.compile_resources('learn-resources', 'learn.gresource.xml', c_name: 'mw_learn')

learn_lib = static_library(
  'millwright-learn',
  files(
    'captions.c',
    'controls.c',
    'learn-page.c',
    'lesson-list.c',
    'lesson-panel.c',
    'presentation.c',
    'session.c',
    'stage.c',
    'step-actions.c',
    'step-export.c',
    'tutor.c',
  ),
  c_pch: gtk_pch,
  dependencies: solve_dep,
)
learn_dep = declare_dependency(link_with: learn_lib, dependencies: solve_dep)
