# The programs depend on these, and find them here when they run from the build folder.
catalogues = i18n.gettext(
  meson.project_name(),
  preset: 'glib',
  data_dirs: meson.current_source_dir(),
)[0]
