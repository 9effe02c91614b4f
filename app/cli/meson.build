# The program is declared in app/, so that it is built beside the window's.
cli_sources = files(
  'algorithms.c',
  'arguments.c',
  'chart-flags.c',
  'check.c',
  'command-line.c',
  'convert.c',
  'examples.c',
  'exports.c',
  'main.c',
  'output-path.c',
  'request-flags.c',
  'search-watch.c',
  'shop-argument.c',
  'solve.c',
  'summary.c',
  'terminal.c',
)
