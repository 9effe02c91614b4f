# Each benchmark is a program that prints its figures through bench.h. `./run bench` runs them.
bench_lib = static_library('bench', 'bench.c', dependencies: solver_dep)
bench_dep = declare_dependency(link_with: bench_lib, dependencies: solver_dep)

benchmark('search', executable('bench-search', 'bench-search.c', dependencies: bench_dep))

benchmark('experiment', executable('bench-experiment', 'bench-experiment.c', dependencies: bench_dep))

benchmark(
  'charts',
  executable('bench-charts', 'bench-charts.c', dependencies: [bench_dep, chart_fixtures_dep]),
)

benchmark(
  'window',
  executable(
    'bench-window',
    'bench-window.c',
    dependencies: [bench_dep, application_dep, gui_support_dep],
  ),
  depends: compiled_schemas,
)

benchmark(
  'editor',
  executable(
    'bench-editor',
    'bench-editor.c',
    dependencies: [bench_dep, shop_dep, gui_support_dep],
  ),
  env: {'G_TEST_SRCDIR': meson.project_source_root() / 'tests'},
)

benchmark(
  'algorithms',
  executable('bench-algorithms', 'bench-algorithms.c', dependencies: bench_dep),
  timeout: 120,
)

benchmark(
  'replan',
  executable('bench-replan', 'bench-replan.c', dependencies: bench_dep),
  env: {'G_TEST_SRCDIR': meson.project_source_root() / 'tests'},
)

benchmark('import', executable('bench-import', 'bench-import.c', dependencies: bench_dep))
