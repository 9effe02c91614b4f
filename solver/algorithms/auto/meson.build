solver_sources += files('any-shop.c', 'auto.c')
