/* A study's figures as grids. */
#pragma once

#include "solver/experiment/grid.h"
#include "solver/experiment/study.h"

typedef enum {
    MW_STUDY_SUMMARY,
    MW_STUDY_EFFECTS,
    MW_STUDY_CONFIRMATION,
    MW_STUDY_RANKS,
    MW_STUDY_TESTS,
    MW_N_STUDY_TABLES,
} MwStudyTable;

/* As for --table, up to a NULL. */
extern const char *const mw_study_table_names[];

/* NULL if the study has no such table. It always has a summary. */
MwGrid *mw_study_table(const MwStudy *study, MwStudyTable table);

/* All that it has, in that order. */
GPtrArray *mw_study_tables(const MwStudy *study);
