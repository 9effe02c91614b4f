#include "solver/search/parts/cells.h"

#include <string.h>

/* The best way to reach one choice of an operation from the job's first step. */
typedef struct {
    int moves;
    MwTime work;
    int previous; /* the choice of the step before */
} Way;

static gboolean is_shorter(Way a, Way b)
{
    return a.moves != b.moves ? a.moves < b.moves : a.work < b.work;
}

/* The best of the ways through the operation that go on to this machine, or end (MW_NONE). */
static Way best_way_on(const MwProblem *problem, const Way *ways, int operation, int machine)
{
    Way best = {G_MAXINT};
    for (int i = problem->first_choice[operation]; i < problem->first_choice[operation + 1]; i++) {
        gboolean moves =
            machine != MW_NONE && mw_problem_is_move(problem, problem->choices[i].machine, machine);
        Way way = {ways[i].moves + moves, ways[i].work, i};
        if (is_shorter(way, best))
            best = way;
    }
    return best;
}

static int cell_of_choice(const MwProblem *problem, int choice)
{
    int cell = problem->machines[problem->choices[choice].machine].cell;
    return cell == MW_NONE ? problem->n_cells : cell;
}

/* A shortest path through the steps' choices. */
static void route_job(MwCells *cells, int index, Way *ways)
{
    const MwProblem *problem = cells->encoding->problem;
    const MwProblemJob *job = &problem->jobs[index];
    for (int step = job->first_operation; step <= job->last_operation; step++) {
        for (int i = problem->first_choice[step]; i < problem->first_choice[step + 1]; i++) {
            ways[i] = step == job->first_operation
                          ? (Way){0, 0, MW_NONE}
                          : best_way_on(problem, ways, step - 1, problem->choices[i].machine);
            ways[i].work += problem->choices[i].duration;
        }
    }
    Way whole = best_way_on(problem, ways, job->last_operation, MW_NONE);
    cells->job_burden[index] = whole.moves * (double)whole.work;
    for (int step = job->last_operation, choice = whole.previous; choice != MW_NONE; step--) {
        int before = ways[choice].previous;
        if (before != MW_NONE)
            cells->cell_burden[cell_of_choice(problem, before)] +=
                ways[choice].moves - ways[before].moves;
        cells->route[step] = choice;
        choice = before;
    }
    cells->cell_of[index] = cell_of_choice(problem, cells->route[job->first_operation]);
}

MwCells *mw_cells_new(MwEncoding *encoding)
{
    const MwProblem *problem = encoding->problem;
    int n_cells = problem->n_cells + 1;
    MwCells *cells = g_new(MwCells, 1);
    *cells = (MwCells){
        .encoding = encoding,
        .n_cells = n_cells,
        .cell_of = g_new0(int, problem->n_jobs),
        .route = g_new(int, problem->n_operations),
        .cell_burden = g_new0(double, n_cells),
        .job_burden = g_new0(double, problem->n_jobs),
        .cell_order = g_new(int, n_cells),
        .job_order = g_new(int, problem->n_jobs),
        .job_flags = g_new(gboolean, problem->n_jobs),
    };
    g_autofree Way *ways = g_new0(Way, problem->first_choice[problem->n_operations]);
    for (int job = 0; job < problem->n_jobs; job++) {
        if (mw_problem_has_steps(&problem->jobs[job]))
            route_job(cells, job, ways);
    }
    return cells;
}

void mw_cells_free(MwCells *cells)
{
    g_free(cells->cell_of);
    g_free(cells->route);
    g_free(cells->cell_burden);
    g_free(cells->job_burden);
    g_free(cells->cell_order);
    g_free(cells->job_order);
    g_free(cells->job_flags);
    g_free(cells);
}

/* Each place in turn goes to the lightest of `size` items drawn from those that have none yet. */
static void order_by_tournaments(MwRandom *random, int *items, int count, const double *burden,
                                 int size)
{
    for (int place = 0; place < count; place++) {
        int winner = mw_random_between(random, place, count - 1);
        for (int i = 1; i < size; i++) {
            int rival = mw_random_between(random, place, count - 1);
            if (burden[items[rival]] < burden[items[winner]])
                winner = rival;
        }
        int item = items[winner];
        items[winner] = items[place];
        items[place] = item;
    }
}

static void order_jobs(MwCells *cells, int tournament)
{
    MwRandom *random = cells->encoding->random;
    for (int cell = 0; cell < cells->n_cells; cell++)
        cells->cell_order[cell] = cell;
    order_by_tournaments(random, cells->cell_order, cells->n_cells, cells->cell_burden, tournament);

    int *jobs = cells->job_order;
    for (int i = 0; i < cells->n_cells; i++) {
        int count = 0;
        for (int job = 0; job < cells->encoding->problem->n_jobs; job++) {
            if (cells->cell_of[job] == cells->cell_order[i])
                jobs[count++] = job;
        }
        order_by_tournaments(random, jobs, count, cells->job_burden, tournament);
        jobs += count;
    }
}

static void share_out_load(MwCells *cells, int *choice)
{
    const MwProblem *problem = cells->encoding->problem;
    MwTime *loads = memset(cells->encoding->loads, 0, problem->n_machines * sizeof(MwTime));
    for (int place = 0; place < problem->n_jobs; place++) {
        const MwProblemJob *job = &problem->jobs[cells->job_order[place]];
        for (int step = job->first_operation; step <= job->last_operation; step++) {
            MwTime lowest = G_MAXINT64;
            for (int i = problem->first_choice[step]; i < problem->first_choice[step + 1]; i++) {
                MwTime load = loads[problem->choices[i].machine] + problem->choices[i].duration;
                choice[step] = load < lowest ? i : choice[step];
                lowest = MIN(lowest, load);
            }
            loads[problem->choices[choice[step]].machine] = lowest;
        }
    }
}

static void choose_machines(MwCells *cells, int *choice, MwMachineRule rule)
{
    for (int operation = 0; operation < cells->encoding->problem->n_operations; operation++)
        choice[operation] = rule == MW_MACHINES_SOONEST ? MW_NONE : cells->route[operation];
    if (rule == MW_MACHINES_LEAST_LOADED)
        share_out_load(cells, choice);
}

/* Uses up the order of the jobs. */
static void deal_steps(MwCells *cells, int *genes)
{
    const MwProblem *problem = cells->encoding->problem;
    for (int step = 0, n_left = problem->n_jobs; n_left > 0; step++) {
        int count = n_left;
        n_left = 0;
        for (int i = 0; i < count; i++) {
            int job = cells->job_order[i];
            if (problem->jobs[job].first_operation + step <= problem->jobs[job].last_operation)
                *genes++ = cells->job_order[n_left++] = job;
        }
    }
}

void mw_cells_start_greedily(MwCells *cells, MwChromosome *chromosome, int tournament,
                             MwMachineRule rule)
{
    order_jobs(cells, tournament);
    if (chromosome->choice)
        choose_machines(cells, chromosome->choice, rule);
    if (cells->encoding->by_jobs)
        memcpy(chromosome->genes, cells->job_order, cells->encoding->length * sizeof(int));
    else
        deal_steps(cells, chromosome->genes);
}
