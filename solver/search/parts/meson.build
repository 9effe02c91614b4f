solver_sources += files('../front-measures.c')
