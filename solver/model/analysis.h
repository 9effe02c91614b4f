/* What a verified schedule means for each operation, job and machine: the figures behind charts,
 * tables and reports. An analysis never changes, so any thread may build or read one. Operations
 * are named by their index in the schedule's `slots`. */
#pragma once

#include "solver/model/schedule.h"

typedef struct {
    int job;
    int step;
    MwTime working;     /* without the breaks that it spans */
    MwTime setup;       /* working time, done as late as possible */
    MwTime setup_start; /* the operation's own start if it needs no setup */
    MwTime transfer;    /* from the step before, which it follows at once */
    gboolean is_critical;
} MwStepFacts;

typedef struct {
    MwTime start;
    MwTime finish;
    MwTime late_by; /* 0 if it is on time or has no due date */
    MwTime working;
    MwTime waiting; /* from release to finish, neither worked on nor under way */
} MwJobFacts;

/* What charts ask of every operation in a queue, side by side in memory. */
typedef struct {
    MwTime setup_start;
    MwTime start;
    MwTime end;
    int slot;
    int job;
} MwQueued;

/* Working, setup and idle add up to the time in which the machine is open, up to the makespan. */
typedef struct {
    const int *queue;       /* the operations that take time, in order */
    const MwQueued *queued; /* the same again, with their times */
    int n_queued;
    const int *instants; /* those that take none, and so hold no machine, in order */
    int n_instants;
    MwTime working;
    MwTime setup;
    MwTime idle;
    double busy; /* working and setup as a share of the three, from 0 to 1 */
} MwMachineFacts;

typedef struct {
    MwSchedule *schedule;
    const MwShop *shop; /* the schedule's */
    MwTime makespan;
    MwStepFacts *steps; /* by slot */
    MwJobFacts *jobs;
    MwMachineFacts *machines;

    /* One chain of operations, in order, each of which waited for the one before it, ending with
     * the last to finish. */
    int *critical_path;
    int n_critical;

    int n_due;      /* jobs that have a due date */
    int n_late;     /* and those that miss it */
    int bottleneck; /* the busiest machine; MW_NONE if none has work */
    double busy;    /* of all machines together, from 0 to 1 */
    gboolean has_setups;
    MwTime longest_transfer;

    int *queues; /* the storage behind each `queue` and `instants` */
    MwQueued *queued;
} MwAnalysis;

/* Holds a reference to the schedule. Takes about as long as sorting its operations. */
MwAnalysis *mw_analysis_new(const MwSchedule *schedule);
MwAnalysis *mw_analysis_ref(const MwAnalysis *analysis);
void mw_analysis_unref(MwAnalysis *analysis);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwAnalysis, mw_analysis_unref)

/* Makes the variable hold a reference to this analysis, or NULL, in place of its old one. */
void mw_analysis_set(MwAnalysis **variable, const MwAnalysis *analysis);

/* Where the operation stands in its machine's `queue`; MW_NONE for one that takes no time. */
int mw_analysis_place_in_queue(const MwAnalysis *self, int slot);
