test_shops_dep = declare_dependency(
  link_with: static_library('test-shops', 'shops.c', dependencies: solver_dep),
  dependencies: solver_dep,
)

foreach name : ['model', 'verify']
  test(
    name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: test_shops_dep),
    kwargs: test_options,
  )
endforeach
