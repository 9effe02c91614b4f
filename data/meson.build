data_dir = get_option('datadir')
po_dir = meson.project_source_root() / 'po'

desktop_file = i18n.merge_file(
  input: app_id + '.desktop.in',
  output: app_id + '.desktop',
  type: 'desktop',
  po_dir: po_dir,
  install: true,
  install_dir: data_dir / 'applications',
)
metainfo_file = i18n.merge_file(
  input: app_id + '.metainfo.xml.in',
  output: app_id + '.metainfo.xml',
  po_dir: po_dir,
  install: true,
  install_dir: data_dir / 'metainfo',
)

# The program finds the compiled schema here when it runs from the build folder.
compiled_schemas = gnome.compile_schemas(depend_files: app_id + '.gschema.xml')
icon_resources = gnome.compile_resources(
  'icon-resources',
  'icons.gresource.xml',
  c_name: 'mw_icons',
)

install_data(app_id + '.gschema.xml', install_dir: data_dir / 'glib-2.0' / 'schemas')
install_data(
  app_id + '.mime.xml',
  rename: app_id + '.xml',
  install_dir: data_dir / 'mime' / 'packages',
)
install_subdir('icons' / 'hicolor', install_dir: data_dir / 'icons')

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: true,
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: true,
)
