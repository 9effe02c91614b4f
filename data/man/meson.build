# The pages quote --help, so a cross build that cannot run the programs goes without.
manual_pages = []
foreach name, program : meson.can_run_host_binaries() ? programs : {}
  manual_pages += custom_target(
    input: name + '.1.in',
    output: name + '.1',
    command: [find_program('../../scripts/manual-page.py'), '@INPUT@', program],
    capture: true,
    install: true,
    install_dir: get_option('mandir') / 'man1',
  )
endforeach
