solver_sources += files('error.c')
