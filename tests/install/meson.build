test(
  'install',
  outside_python,
  args: files('test-install.py'),
  kwargs: outside_options + {
    'depends': [manual_pages, compiled_schemas, desktop_file, metainfo_file, mime_file],
  },
)

# What desktops and stores read about the app.
foreach name, command : {
  'desktop-file': ['desktop-file-validate', [desktop_file]],
  'metainfo': ['appstreamcli', ['validate', '--no-net', metainfo_file]],
  'flatpak-manifest': [
    'flatpak-builder',
    ['--show-manifest', meson.project_source_root() / 'flatpak' / app_id + '.json'],
  ],
}
  validator = find_program(command[0], required: false, disabler: true)
  test(name, validator, args: command[1], env: {'G_DEBUG': 'fatal-warnings'}, suite: 'outside')
endforeach
