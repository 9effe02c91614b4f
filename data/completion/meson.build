shells_dir = get_option('datadir')

# Bash and fish look for a file named after the command; zsh reads the first line of each file.
foreach name : programs.keys()
  install_data(
    'millwright.bash',
    rename: name,
    install_dir: shells_dir / 'bash-completion' / 'completions',
  )
  install_data(
    'millwright.fish',
    rename: name + '.fish',
    install_dir: shells_dir / 'fish' / 'vendor_completions.d',
  )
endforeach
install_data(
  'millwright.zsh',
  rename: '_millwright',
  install_dir: shells_dir / 'zsh' / 'site-functions',
)
