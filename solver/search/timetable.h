/* A schedule in the search's own terms, and what it costs. */
#pragma once

#include "solver/model/schedule.h"
#include "solver/search/problem.h"

typedef struct {
    int *choice; /* these three by operation; MW_NONE while it is not placed */
    MwTime *start;
    MwTime *end;
    double objectives[MW_N_OBJECTIVES]; /* in the shop's unit; only those that were asked for */
    MwTime pins_missed_by;              /* 0 if the timetable is valid */
    int missed_pin;                     /* if not, one operation that misses its pin */
} MwTimetable;

MwTimetable *mw_timetable_new(const MwProblem *problem);
void mw_timetable_free(MwTimetable *timetable);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwTimetable, mw_timetable_free)

void mw_timetable_copy(MwTimetable *to, const MwTimetable *from, const MwProblem *problem);

/* Sets the objectives that follow from when the jobs end, given by operation in `end`. A job whose
 * last entry is MW_NO_TIME does not count. */
void mw_score_ends(const MwProblem *problem, const MwTime *end, double *objectives);

/* Sets the timetable's moves and transfer time. */
void mw_timetable_score_moves(MwTimetable *timetable, const MwProblem *problem);

static inline double mw_weigh(const MwGoal *goal, const double *objectives)
{
    double sum = 0;
    for (int i = 0; i < MW_N_OBJECTIVES; i++)
        sum += goal->weights[i] * objectives[i];
    return sum;
}

/* Not yet verified. */
MwSchedule *mw_timetable_to_schedule(const MwTimetable *timetable, const MwProblem *problem);

/* From a verified schedule of the problem's shop. Times round down to the problem's unit. */
void mw_timetable_from_schedule(MwTimetable *timetable, const MwProblem *problem,
                                const MwSchedule *schedule);
