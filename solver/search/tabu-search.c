#include "solver/search/tabu-search.h"

#include "solver/search/decision.h"

#include <glib/gi18n.h>
#include <string.h>

const MwChoice mw_neighbourhood_choices[] = {
    [MW_N1] = {"n1", N_("N1: swap any two neighbours")},
    [MW_N4] = {"n4", N_("N4: to a block’s end, widely")},
    [MW_N5] = {"n5", N_("N5: swap at a block’s ends")},
    [MW_N6] = {"n6", N_("N6: to a block’s end")},
    [MW_N7] = {"n7", N_("N7: to or from a block’s end")},
    {NULL},
};

const MwChoice mw_evaluation_choices[] = {
    [MW_EVALUATE_ESTIMATE] = {"estimate", N_("Estimate")},
    [MW_EVALUATE_EXACT] = {"exact", N_("Exact")},
    {NULL},
};

MwTabuSearch *mw_tabu_search_new(MwRun *run, MwTabuSettings settings)
{
    MwGraph *graph = mw_graph_new(run->problem);
    MwTabuSearch *search = g_new(MwTabuSearch, 1);
    *search = (MwTabuSearch){
        .run = run,
        .settings = settings,
        .graph = graph,
        .best = G_MAXINT64,
        .neighbourhood = mw_neighbourhood_new(graph),
        .tabu = mw_position_tabu_new(graph, settings.longest_tenure),
        .activator = mw_decoder_new(run->problem, &run->goal, MW_DECODE_FILL_GAPS),
        .solution = mw_solution_new(run->problem),
    };
    return search;
}

void mw_tabu_search_free(MwTabuSearch *search)
{
    mw_solution_free(search->solution);
    mw_decoder_free(search->activator);
    mw_position_tabu_free(search->tabu);
    mw_neighbourhood_free(search->neighbourhood);
    mw_graph_free(search->graph);
    g_free(search);
}

static gboolean note_current(MwTabuSearch *search)
{
    if (search->graph->makespan >= search->best)
        return FALSE;
    search->best = search->graph->makespan;
    mw_graph_offer(search->graph, search->run);
    return TRUE;
}

static void start_from_solution(MwTabuSearch *search)
{
    mw_decode(search->activator, search->solution);
    mw_graph_load_timetable(search->graph, search->activator->timetable);
    mw_position_tabu_reset(search->tabu);
    note_current(search);
}

void mw_tabu_search_start_active(MwTabuSearch *search, const int *sequence)
{
    memcpy(search->solution->sequence, sequence, search->run->problem->n_operations * sizeof(int));
    start_from_solution(search);
}

void mw_tabu_search_start_at_random(MwTabuSearch *search)
{
    mw_solution_shuffle(search->solution, search->run->problem, &search->run->random);
    start_from_solution(search);
}

/* Section 5.7, after Nowicki and Smutnicki: the search is taken to be in a cycle when its makespans
 * have repeated with one period for `gap` iterations. */
static gboolean is_cycling(MwCycleCheck *cycle, MwTime makespan, int gap)
{
    guint now = ++cycle->now;
    guint *last_seen = &cycle->last_seen[makespan % MW_CYCLE_MEMORY];
    if (cycle->period > 0 &&
        cycle->makespans[(now - cycle->period) % MW_CYCLE_MEMORY] == makespan) {
        cycle->repeats++;
    } else {
        cycle->period = now - *last_seen < MW_CYCLE_MEMORY ? now - *last_seen : 0;
        cycle->repeats = 0;
    }
    *last_seen = now;
    cycle->makespans[now % MW_CYCLE_MEMORY] = makespan;
    if (gap == 0 || cycle->repeats < gap)
        return FALSE;
    cycle->repeats = 0;
    return TRUE;
}

/* Section 5.6. Ties are drawn; so is the move, if all are tabu. */
static int choose_move(MwTabuSearch *search)
{
    const MwNeighbourhood *neighbourhood = search->neighbourhood;
    MwRandom *random = &search->run->random;
    int chosen = MW_NONE;
    int n_tied = 0;
    MwTime lowest = G_MAXINT64;
    for (int i = 0; i < neighbourhood->n_moves; i++) {
        MwMove move = neighbourhood->moves[i];
        if (move.estimate > lowest)
            continue;
        gboolean aspires = move.estimate < search->best;
        if (!aspires && mw_position_tabu_forbids(search->tabu, neighbourhood, move))
            continue;
        n_tied = move.estimate < lowest ? 1 : n_tied + 1;
        lowest = move.estimate;
        if (n_tied == 1 || mw_random_below(random, n_tied) == 0)
            chosen = i;
    }
    return chosen == MW_NONE ? mw_random_below(random, neighbourhood->n_moves) : chosen;
}

static void evaluate_exactly(MwTabuSearch *search)
{
    MwNeighbourhood *neighbourhood = search->neighbourhood;
    for (int i = 0; i < neighbourhood->n_moves && mw_run_goes_on(search->run); i++)
        neighbourhood->moves[i].estimate =
            mw_neighbourhood_try(neighbourhood, neighbourhood->moves[i]);
}

gboolean mw_tabu_search_step(MwTabuSearch *search)
{
    const MwTabuSettings *settings = &search->settings;
    MwNeighbourhood *neighbourhood = search->neighbourhood;
    MwRandom *random = &search->run->random;

    gboolean cycling = is_cycling(&search->cycle, search->graph->makespan, settings->cycle_gap);
    mw_neighbourhood_draw_path(neighbourhood, random);
    mw_neighbourhood_list(neighbourhood, cycling ? MW_N1 : settings->neighbourhood);
    /* Routes that return can block every move at the ends of the blocks. */
    if (neighbourhood->n_moves == 0)
        mw_neighbourhood_list(neighbourhood, MW_N1);
    if (neighbourhood->n_moves == 0)
        return FALSE;
    if (settings->evaluation == MW_EVALUATE_EXACT && !cycling)
        evaluate_exactly(search);
    search->run->evaluations += neighbourhood->n_moves;
    MW_TELL(search->run, MW_PATH, .tabu = search);

    int chosen = cycling ? mw_random_below(random, neighbourhood->n_moves) : choose_move(search);
    MW_TELL(search->run, MW_CHOOSE, .tabu = search, .item = chosen, .is_forced = cycling);
    MwMove move = neighbourhood->moves[chosen];
    int tenure = mw_random_between(random, settings->shortest_tenure, settings->longest_tenure);
    mw_position_tabu_add(search->tabu, neighbourhood, move, tenure);
    mw_neighbourhood_apply(neighbourhood, move);
    gboolean is_best = note_current(search);
    MW_TELL(search->run, MW_MOVE, .tabu = search, .item = chosen, .count = tenure);
    return is_best;
}
