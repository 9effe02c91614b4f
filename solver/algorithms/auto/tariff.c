#include "solver/algorithms/auto/tariff.h"

#define FAR_OFF (G_MAXINT64 / 4)

/* As shares of the typical price of time. */
#define HASTE 0.01
#define WORK 0.05

/* A setup or a transfer is shorter than an operation, and changes by less. */
#define MACHINE_SCALE 0.1

/* A delay costs a maximum once, and a sum once for each job that it reaches. */
#define MAXIMUM_SCALE 0.3

#define CROWDING 0.5
#define MARK_DEPTH 1.0     /* in typical operations */
#define LATE_JOB_SPAN 10.0 /* a delay of this many typical operations is like one more late job */

static double typical_time(const MwProblem *problem)
{
    double work = 0;
    for (int operation = 0; operation < problem->n_operations; operation++)
        work += (double)problem->choices[mw_problem_quickest(problem, operation)].duration;
    return MAX(work / problem->n_operations, 1);
}

void mw_tariff_init(MwTariff *tariff, const MwProblem *problem, const MwGoal *goal)
{
    const double *weights = goal->weights;
    double unit = mw_problem_scale(problem, 1);
    *tariff = (MwTariff){
        .jobs = g_new(MwJobTariff, problem->n_jobs),
        .flow_time = weights[MW_FLOW_TIME] * unit,
        .late_job = weights[MW_LATE_JOBS],
        .makespan = weights[MW_MAKESPAN] * unit,
        .max_lateness = weights[MW_MAX_LATENESS] * unit,
        .setup = weights[MW_SETUP_TIME] * unit,
        .transfer = weights[MW_TRANSFER_TIME] * unit,
        .move = weights[MW_MOVES],
        .typical_time = typical_time(problem),
        .crowding = CROWDING,
    };
    double late_sum = 0;
    double early_sum = 0;
    int n_due = 0;
    for (int i = 0; i < problem->n_jobs; i++) {
        const MwProblemJob *job = &problem->jobs[i];
        tariff->jobs[i] = (MwJobTariff){.release = job->release, .due = FAR_OFF};
        if (job->due == MW_NO_TIME)
            continue;
        tariff->jobs[i].due = job->due;
        tariff->jobs[i].late =
            weights[MW_TARDINESS] * unit * mw_decimal_to_double(job->tardiness_weight);
        tariff->jobs[i].early =
            weights[MW_EARLINESS] * unit * mw_decimal_to_double(job->earliness_weight);
        late_sum += tariff->jobs[i].late;
        early_sum += tariff->jobs[i].early;
        n_due++;
    }
    if (n_due == 0)
        tariff->max_lateness = 0;
    tariff->lateness = tariff->late_job / (LATE_JOB_SPAN * tariff->typical_time);
    double sum_price = late_sum / MAX(n_due, 1) + tariff->flow_time + tariff->lateness;
    double maximum_price = tariff->makespan + tariff->max_lateness;
    tariff->haste = HASTE * (sum_price + maximum_price);
    tariff->work = WORK * (sum_price + maximum_price);
    double machine_price = tariff->setup + tariff->transfer + tariff->move / tariff->typical_time;
    tariff->time_price = MAX(sum_price, early_sum / MAX(n_due, 1)) + MAXIMUM_SCALE * maximum_price +
                         MACHINE_SCALE * machine_price;
}

void mw_tariff_clear(MwTariff *tariff)
{
    g_free(tariff->jobs);
}

void mw_tariff_aim(MwTariff *tariff, MwTime makespan, MwTime max_lateness)
{
    MwTime depth = (MwTime)(MARK_DEPTH * tariff->typical_time);
    tariff->makespan_mark = makespan - depth;
    tariff->lateness_mark = max_lateness - depth;
}

MwTime mw_tariff_deadline(const MwTariff *tariff, int job)
{
    const MwJobTariff *terms = &tariff->jobs[job];
    MwTime deadline = tariff->flow_time > 0 ? 0 : FAR_OFF;
    if (terms->late > 0 || tariff->late_job > 0)
        deadline = MIN(deadline, terms->due);
    if (tariff->makespan > 0)
        deadline = MIN(deadline, tariff->makespan_mark);
    if (tariff->max_lateness > 0)
        deadline = MIN(deadline, terms->due + tariff->lateness_mark);
    return deadline;
}

double mw_tariff_rate(const MwTariff *tariff, int job)
{
    return tariff->jobs[job].late + tariff->flow_time + tariff->lateness +
           tariff->crowding * (tariff->makespan + tariff->max_lateness);
}
