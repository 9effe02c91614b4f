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
  'table',
  executable(
    'bench-table',
    'bench-table.c',
    dependencies: [bench_dep, chart_fixtures_dep, views_dep, gui_support_dep],
  ),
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

# Both have copies of their own of the files that tell, so that these differ in nothing else.
speed_sources = files(
  '../../solver/algorithms/ga.c',
  '../../solver/algorithms/tssa.c',
  '../../solver/search/parts/annealing.c',
  '../../solver/search/parts/breeding.c',
  '../../solver/search/parts/crossover.c',
  '../../solver/search/tabu-search.c',
  'search-speed.c',
)
speed_shipped = executable('search-speed', speed_sources, dependencies: bench_dep)
speed_bare = executable(
  'search-speed-bare',
  speed_sources,
  c_args: '-DMW_CAN_TELL=0',
  dependencies: bench_dep,
)
benchmark(
  'learn',
  executable(
    'bench-learn',
    'bench-learn.c',
    c_args: [
      '-DMW_SPEED_SHIPPED="@0@"'.format(speed_shipped.full_path()),
      '-DMW_SPEED_BARE="@0@"'.format(speed_bare.full_path()),
    ],
    dependencies: [bench_dep, charts_dep],
  ),
  depends: [speed_shipped, speed_bare],
  timeout: 120,
)
