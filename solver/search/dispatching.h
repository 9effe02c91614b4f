/* Dispatching: whenever a machine falls free, a rule picks one of the operations waiting for it.
 *
 * An operation waits at all of its machines at once and, when picked, goes to the one that would
 * end it soonest. Steps that lead to a pinned start go before all others. With one job order, the
 * rule picks whole jobs instead. */
#pragma once

#include "solver/search/decoder.h"
#include "solver/search/run.h"

typedef enum {
    MW_FIFO,
    MW_SPT,
    MW_LPT,
    MW_WSPT,
    MW_EDD,
    MW_SLACK,
    MW_CRITICAL_RATIO,
    MW_MWKR,
    MW_ATCS,
    MW_N_DISPATCH_RULES,
} MwDispatchRule;

typedef struct {
    MwDispatchRule rule;
    double due_scale;          /* ATCS's k1: how far ahead it looks, in mean operation times */
    double setup_scale;        /* ATCS's k2: the smaller, the more it shuns setups */
    struct MwWatcher *watcher; /* as in a run, or NULL */
    MwRun *run;                /* or NULL; once it is over, the dispatching is given up */
} MwDispatching;

#define MW_DEFAULT_DUE_SCALE 4.0
#define MW_DEFAULT_SETUP_SCALE 1.0

static inline MwDispatching mw_dispatching(MwDispatchRule rule)
{
    return (MwDispatching){rule, MW_DEFAULT_DUE_SCALE, MW_DEFAULT_SETUP_SCALE};
}

/* Leaves the schedule in the decoder, and returns its cost; INFINITY if it was given up. */
double mw_dispatch(MwDecoder *decoder, MwDispatching dispatching);
