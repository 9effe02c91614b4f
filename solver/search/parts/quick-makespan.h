/* The makespan of a string of job numbers (encoding.h) in a textbook shop, without a timetable.
 *
 * One half of the string is scheduled forwards from time 0 and the other backwards from the end;
 * the longest path crosses the cut along a job or a machine. Of the next string, only the stretch
 * between the cut and the genes that differ is worked out again. */
#pragma once

#include "solver/search/problem.h"

typedef struct MwQuickMakespan MwQuickMakespan;

/* Whether the shop has no rule but one job order or, for a string by operations, alternative
 * machines; and no operation of no time. */
gboolean mw_quick_makespan_applies(const MwProblem *problem, gboolean by_jobs);

/* With `by_jobs`, a gene stands for a whole job, and MW_NONE for a job that is left out. */
MwQuickMakespan *mw_quick_makespan_new(const MwProblem *problem, gboolean by_jobs);
void mw_quick_makespan_free(MwQuickMakespan *quick);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwQuickMakespan, mw_quick_makespan_free)

/* `choice` names a machine for every operation, or is NULL if there are no alternatives. */
MwTime mw_quick_makespan(MwQuickMakespan *quick, const int *genes, const int *choice);

/* By machine: its work under the latest `choice`. */
const MwTime *mw_quick_makespan_loads(const MwQuickMakespan *quick);
