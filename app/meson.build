subdir('cli')

cli_exe = executable('millwright-cli', cli_sources, dependencies: charts_dep, install: true)
