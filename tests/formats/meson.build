test(
  'formats',
  executable(
    'test-formats',
    '../../ui/shop/edits/typed-dates.c',
    '../../ui/shop/edits/typed-times.c',
    'fuzz-others.c',
    'fuzz.c',
    'main.c',
    'test-files.c',
    'test-merge.c',
    'test-round-trips.c',
    'test-tables.c',
    'test-workbooks.c',
    c_pch: gio_pch,
    dependencies: solver_dep,
  ),
  kwargs: test_options,
)
