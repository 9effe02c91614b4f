# Each folder builds a library of its own and declares NAME_dep, which later folders may use.
# A folder with templates, icons or a style.css adds its compiled resources to ui_resources: they
# go into the program itself, because the linker would drop them from a static library.
ui_resources = []

subdir('charts')
if not has_gui
  subdir_done()
endif

subdir('state')
subdir('widgets')
subdir('views')
subdir('shop')
subdir('import')
subdir('replan')
subdir('solve')
subdir('compare')
subdir('learn')
subdir('window')
