/* A study for a person at a terminal. */
#pragma once

#include "solver/experiment/study.h"

/* Its conditions, its tables and its verdict, and an empty line. */
void mw_print_study(const MwStudy *study);
