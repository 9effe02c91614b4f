/* What has changed from one plan to another, whose shop may have changed too. */
#pragma once

#include "solver/replan/old-plan.h"

typedef enum {
    MW_JOB_NEW,
    MW_JOB_NOW_LATE,
    MW_JOB_NOW_PUNCTUAL,
} MwJobChangeKind;

typedef struct {
    MwJobChangeKind kind;
    int job;
    MwTime old_finish; /* MW_NO_TIME for a new job */
    MwTime finish;
} MwJobChange;

typedef struct {
    int n_moved;    /* to another start or machine */
    int n_rerouted; /* of those, to another machine */
    GArray *jobs;   /* MwJobChange, by kind; both plans are judged by today's due dates */
} MwDifference;

/* The schedule is one of the shop that the old plan was laid over. */
MwDifference *mw_difference_new(const MwOldPlan *old, const MwSchedule *schedule);
void mw_difference_free(MwDifference *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwDifference, mw_difference_free)

int mw_count_moved(const MwOldPlan *old, const MwSchedule *schedule);

/* "12 of 300 operations moved". */
char *mw_describe_moved(int n_moved, int n_operations);

/* A whole sentence: "WO-7 is now late by 2 h." */
char *mw_describe_job_change(const MwShop *shop, const MwJobChange *change);
