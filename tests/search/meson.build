search_tests = {'auto': [], 'graph': [], 'parts': [], 'properties': ['enumeration.c'], 'threads': []}
foreach name, more_sources : search_tests
  test(
    'search-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name), more_sources, dependencies: test_shops_dep),
    suite: name in ['auto', 'threads'] ? ['threads'] : [],
    kwargs: test_options,
  )
endforeach
