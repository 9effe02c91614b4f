/* Why a job ends when it does: its time in the shop, from its release on, split up by cause. */
#pragma once

#include "solver/model/analysis.h"

typedef enum {
    MW_CAUSE_WORK,
    MW_CAUSE_BEHIND, /* the machine worked on another operation */
    MW_CAUSE_SETUP,  /* its own, or that of an operation ahead of it */
    MW_CAUSE_TRANSFER,
    MW_CAUSE_SHIFT, /* the machine was off shift, before the operation or in the middle of it */
    MW_CAUSE_DOWNTIME,
    MW_CAUSE_HELD, /* job and machine were both free: a pin or the plan itself had it wait */
    MW_N_CAUSES,
} MwCauseKind;

typedef struct {
    MwCauseKind kind;
    int slot;        /* the job's operation that this belongs to */
    int other;       /* the operation that the machine was busy with or set up for; or MW_NONE */
    MwSpan span;     /* within which it lies; breaks can make that longer than it lasts */
    MwTime duration; /* more than 0 */
} MwCause;

typedef struct {
    int job;
    MwTime release;
    MwTime end;
    GArray *causes;             /* MwCause, step by step; they add up to `end` less `release` */
    MwTime totals[MW_N_CAUSES]; /* and so do these */
    MwTime end_alone;           /* the soonest, with the shop to itself and every machine set up */
    int bottleneck; /* the machine whose queue, setups and downtime held it longest; or MW_NONE */
    MwTime bottleneck_wait;
} MwExplanation;

/* Up to the end of this operation; for a whole job, pass its last. */
MwExplanation *mw_explain(const MwAnalysis *analysis, int slot);
void mw_explanation_free(MwExplanation *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwExplanation, mw_explanation_free)
