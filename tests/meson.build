test_env = environment(
  {
    'G_TEST_SRCDIR': meson.current_source_dir(),
    'G_TEST_BUILDDIR': meson.current_build_dir(),
    'G_DEBUG': 'fatal-warnings',
    'G_SLICE': 'always-malloc',
    'LANGUAGE': '',
    'LC_ALL': 'C.UTF-8',
    'LOCPATH': meson.current_build_dir(),
    'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp',
    'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
    'TSAN_OPTIONS': 'halt_on_error=1',
  },
)
test_options = {'env': test_env, 'protocol': 'tap', 'timeout': 240}

# Few machines have these locales, so the tests compile their own.
localedef = find_program('localedef', required: false, disabler: true)
compile_locale = [localedef, '-f', 'UTF-8', '@OUTPUT@', '-i']
german_locale = custom_target(output: 'de_DE.UTF-8', command: compile_locale + 'de_DE')
chinese_locale = custom_target(output: 'zh_CN.UTF-8', command: compile_locale + 'zh_CN')

subdir('support')
subdir('model')
subdir('search')
subdir('algorithms')
subdir('formats')
subdir('examples')
subdir('charts')
subdir('cli')
subdir('experiment')
subdir('replan')
subdir('learn')
if has_gui
  subdir('window')
  subdir('views')
  subdir('shop')
  subdir('import')
  subdir('random')
  subdir('install')
  subdir('bench')
endif
