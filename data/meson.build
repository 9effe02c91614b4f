data_dir = get_option('datadir')
po_dir = meson.project_source_root() / 'po'

# The launcher names the program in full, because the prefix may not be on a desktop's PATH.
program_path = get_option('prefix') / get_option('bindir') / 'millwright'
places = {
  'PROGRAM': program_path.contains(' ') ? '"@0@"'.format(program_path) : program_path,
  'SCREENSHOT_URL': get_option('screenshot_url'),
}

desktop_file = i18n.merge_file(
  input: configure_file(input: app_id + '.desktop.in', output: '@PLAINNAME@', configuration: places),
  output: app_id + '.desktop',
  type: 'desktop',
  po_dir: po_dir,
  install: true,
  install_dir: data_dir / 'applications',
)
metainfo_file = i18n.merge_file(
  input: configure_file(
    input: app_id + '.metainfo.xml.in',
    output: '@PLAINNAME@',
    configuration: places,
  ),
  output: app_id + '.metainfo.xml',
  po_dir: po_dir,
  install: true,
  install_dir: data_dir / 'metainfo',
)
mime_file = i18n.merge_file(
  input: app_id + '.mime.xml.in',
  output: app_id + '.xml',
  po_dir: po_dir,
  install: true,
  install_dir: data_dir / 'mime' / 'packages',
)

# The program finds this copy in the build folder, and in a prefix whose schemas nobody compiled.
compiled_schemas = custom_target(
  input: app_id + '.gschema.xml',
  output: 'gschemas.compiled',
  command: [
    find_program('glib-compile-schemas'),
    '--strict',
    '--targetdir=@OUTDIR@',
    '@CURRENT_SOURCE_DIR@',
  ],
  install: true,
  install_dir: data_dir / 'millwright',
)
icon_resources = gnome.compile_resources(
  'icon-resources',
  'icons.gresource.xml',
  c_name: 'mw_icons',
)

install_data(app_id + '.gschema.xml', install_dir: data_dir / 'glib-2.0' / 'schemas')
install_subdir('icons' / 'hicolor', install_dir: data_dir / 'icons')

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: true,
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: true,
)
