project(
  'millwright',
  'c',
  version: '0.1.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=release', 'b_ndebug=if-release'],
)

app_id = 'io.github.millwright.Millwright'
has_gui = get_option('gui')
cc = meson.get_compiler('c')
gnome = import('gnome')
i18n = import('i18n')

add_project_arguments(
  cc.get_supported_arguments(
    '-Wformat=2',
    '-Wimplicit-fallthrough',
    '-Wmissing-prototypes',
    '-Wpointer-arith',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
    # Callbacks have fixed signatures, and GObject's tables are filled in part.
    '-Wno-unused-parameter',
    '-Wno-missing-field-initializers',
    # Fused multiply-add would make a seeded run differ between processors.
    '-ffp-contract=off',
  ),
  '-DG_LOG_DOMAIN="Millwright"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  language: 'c',
)

config = configuration_data()
config.set_quoted('MW_APP_ID', app_id)
config.set_quoted('MW_VERSION', meson.project_version())
config.set_quoted('GETTEXT_PACKAGE', meson.project_name())
config.set_quoted('MW_LOCALE_DIR', get_option('prefix') / get_option('localedir'))
config.set_quoted('MW_SCHEMA_DIR', get_option('prefix') / get_option('datadir') / 'millwright')
configure_file(output: 'config.h', configuration: config)

root_include = include_directories('.')
gio_pch = meson.project_source_root() / 'solver/pch/gio.h'
gtk_pch = meson.project_source_root() / 'ui/pch/gtk.h'
base_deps = [dependency('gio-2.0', version: '>= 2.74'), dependency('threads'), cc.find_library('m')]

if has_gui
  subdir('data')
endif
subdir('solver')
subdir('ui')
subdir('po')
subdir('app')
subdir('data/man')
subdir('data/completion')
if get_option('tests')
  subdir('tests')
endif
