/* The parts of the program that tests experiments. */
#pragma once

#include "solver/experiment/record.h"

/* A path in the test's own folder. */
char *scratch_path(const char *name);

/* Fails the test unless the file reads. `n_warnings` is how many it must draw. */
MwRecords *read_runs(const char *path, guint n_warnings);

void add_statistics_tests(void);
void add_study_tests(void);
void add_runs_tests(void);
void add_command_tests(void);
