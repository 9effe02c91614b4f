solver_sources += files(
  'by-hand.c',
  'lesson.c',
  'narrate-annealing.c',
  'narrate-breeding.c',
  'narrate-building.c',
  'narrate-tabu.c',
  'narration.c',
  'pseudocode.c',
  'questions.c',
  'scene.c',
  'step.c',
  'stepper.c',
  'yardstick.c',
)
solver_sources += gnome.compile_resources(
  'lesson-files',
  'lessons.gresource.xml',
  source_dir: meson.project_source_root() / 'data' / 'lessons',
  c_name: 'mw_lesson_files',
)
