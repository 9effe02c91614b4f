solver_sources += files(
  'examples.c',
  'random-parts.c',
  'random-plant.c',
  'random-shop.c',
  'taillard-seeds.c',
  'taillard.c',
)
solver_sources += gnome.compile_resources(
  'example-files',
  'examples.gresource.xml',
  source_dir: meson.project_source_root() / 'data' / 'examples',
  c_name: 'mw_example_files',
)
