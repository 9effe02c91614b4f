#include "solver/search/timetable.h"

#include <string.h>

MwTimetable *mw_timetable_new(const MwProblem *problem)
{
    MwTimetable *timetable = g_new0(MwTimetable, 1);
    timetable->choice = g_new0(int, problem->n_operations);
    timetable->start = g_new0(MwTime, problem->n_operations);
    timetable->end = g_new0(MwTime, problem->n_operations);
    return timetable;
}

void mw_timetable_free(MwTimetable *timetable)
{
    g_free(timetable->choice);
    g_free(timetable->start);
    g_free(timetable->end);
    g_free(timetable);
}

void mw_timetable_copy(MwTimetable *to, const MwTimetable *from, const MwProblem *problem)
{
    memcpy(to->choice, from->choice, problem->n_operations * sizeof(int));
    memcpy(to->start, from->start, problem->n_operations * sizeof(MwTime));
    memcpy(to->end, from->end, problem->n_operations * sizeof(MwTime));
    memcpy(to->objectives, from->objectives, sizeof to->objectives);
    to->pins_missed_by = from->pins_missed_by;
    to->missed_pin = from->missed_pin;
}

void mw_score_ends(const MwProblem *problem, const MwTime *end, double *objectives)
{
    MwTime makespan = 0;
    MwTime max_lateness = MW_NO_TIME;
    int late_jobs = 0;
    /* Whole numbers until the end, so that equal schedules get equal values. */
    double flow_time = 0;
    double tardiness = 0;
    double earliness = 0;
    for (const MwProblemJob *job = problem->jobs; job < problem->jobs + problem->n_jobs; job++) {
        if (!mw_problem_has_steps(job) || end[job->last_operation] == MW_NO_TIME)
            continue;
        MwTime finish = end[job->last_operation];
        makespan = MAX(makespan, finish);
        flow_time += (double)(finish - job->release);
        if (job->due == MW_NO_TIME)
            continue;
        MwTime lateness = finish - job->due;
        max_lateness = MAX(max_lateness, lateness);
        late_jobs += lateness > 0;
        tardiness += (double)job->tardiness_weight * (double)MAX(lateness, 0);
        earliness += (double)job->earliness_weight * (double)MAX(-lateness, 0);
    }
    objectives[MW_MAKESPAN] = mw_problem_scale(problem, (double)makespan);
    objectives[MW_FLOW_TIME] = mw_problem_scale(problem, flow_time);
    objectives[MW_TARDINESS] = tardiness * (double)problem->unit / MW_VALUE_ONE;
    objectives[MW_EARLINESS] = earliness * (double)problem->unit / MW_VALUE_ONE;
    objectives[MW_LATE_JOBS] = late_jobs;
    objectives[MW_MAX_LATENESS] =
        max_lateness == MW_NO_TIME ? 0 : mw_problem_scale(problem, (double)max_lateness);
}

void mw_timetable_score_moves(MwTimetable *timetable, const MwProblem *problem)
{
    int moves = 0;
    MwTime transfer_time = 0;
    for (const MwProblemJob *job = problem->jobs; job < problem->jobs + problem->n_jobs; job++) {
        for (int operation = job->first_operation + 1; operation <= job->last_operation;
             operation++) {
            if (timetable->choice[operation - 1] == MW_NONE ||
                timetable->choice[operation] == MW_NONE)
                break;
            int from = problem->choices[timetable->choice[operation - 1]].machine;
            int to = problem->choices[timetable->choice[operation]].machine;
            moves += mw_problem_is_move(problem, from, to);
            transfer_time += mw_problem_transfer(problem, job, from, to);
        }
    }
    timetable->objectives[MW_MOVES] = moves;
    timetable->objectives[MW_TRANSFER_TIME] = mw_problem_scale(problem, (double)transfer_time);
}

MwSchedule *mw_timetable_to_schedule(const MwTimetable *timetable, const MwProblem *problem)
{
    MwSchedule *schedule = mw_schedule_new(problem->shop);
    for (int operation = 0; operation < problem->n_operations; operation++) {
        schedule->slots[operation] = (MwSlot){
            .machine = problem->choices[timetable->choice[operation]].machine,
            .start = timetable->start[operation] * problem->unit,
            .end = timetable->end[operation] * problem->unit,
        };
    }
    return schedule;
}

void mw_timetable_from_schedule(MwTimetable *timetable, const MwProblem *problem,
                                const MwSchedule *schedule)
{
    for (int operation = 0; operation < problem->n_operations; operation++) {
        const MwSlot *slot = &schedule->slots[operation];
        int choice = problem->first_choice[operation];
        while (problem->choices[choice].machine != slot->machine)
            choice++;
        timetable->choice[operation] = choice;
        timetable->start[operation] = slot->start / problem->unit;
        timetable->end[operation] = slot->end / problem->unit;
    }
    for (int i = 0; i < MW_N_OBJECTIVES; i++)
        timetable->objectives[i] = mw_value_to_double(schedule->objectives[i]);
    timetable->pins_missed_by = 0;
}
