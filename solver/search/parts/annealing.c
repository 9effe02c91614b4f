#include "solver/search/parts/annealing.h"

#include "solver/search/decision.h"

#include <glib/gi18n.h>

/* Neighbours of the start that tell what a move for the worse typically costs. */
#define N_PROBES 1000

/* A longer string has more places at which to get worse, and so needs a lower temperature. */
#define SHORT_STRING 100.0

/* In a shop of a few jobs, every move can be tabu. */
#define MOST_TABU_DRAWS 16

const MwChoice mw_tabu_choices[] = {
    [MW_TABU_JOB_PAIRS] = {"jobs", N_("The same two jobs")},
    [MW_TABU_PLACE_PAIRS] = {"places", N_("The same two places")},
    {NULL},
};

static double try_change(MwAnnealer *annealer, MwChange change)
{
    mw_chromosome_copy(annealer->candidate, annealer->current, annealer->encoding);
    mw_change_apply(annealer->candidate, change);
    return mw_evaluate(annealer->encoding, annealer->candidate) - annealer->current->cost;
}

/* The mean size of a change in cost, along a random walk from the start. Missed pins do not count,
 * or their penalty would be all that it measured. */
static double typical_rise(MwAnnealer *annealer)
{
    MwEncoding *encoding = annealer->encoding;
    MwTally rises = {0};
    for (int i = 0; i < N_PROBES && mw_run_goes_on(encoding->run); i++) {
        double rise =
            try_change(annealer, mw_change_draw(encoding, annealer->current, annealer->moves));
        if (encoding->decoder->timetable->pins_missed_by > 0 ||
            fabs(rise) >= encoding->decoder->pin_penalty)
            continue;
        if (rise != 0)
            mw_tally_add(&rises, fabs(rise));
        mw_chromosomes_exchange(&annealer->current, &annealer->candidate);
    }
    return rises.count > 0 ? mw_tally_mean(&rises) : 1;
}

static void set_temperature(MwAnnealer *annealer, double temperature)
{
    annealer->temperature = temperature;
    annealer->visited = (MwTally){0};
    annealer->encoding->run->gauges[MW_GAUGE_TEMPERATURE] = temperature;
}

MwAnnealer *mw_annealer_new(MwEncoding *encoding, const MwChromosome *start)
{
    const double *values = encoding->run->parameters;
    MwAnnealer *annealer = g_new0(MwAnnealer, 1);
    annealer->encoding = encoding;
    annealer->moves = mw_moves(encoding, values[MW_ANNEALING_MOVE], values[MW_ANNEALING_REACH]);
    annealer->current = mw_chromosome_new(encoding);
    annealer->candidate = mw_chromosome_new(encoding);
    annealer->seed = mw_chromosome_new(encoding);
    set_temperature(annealer, values[MW_ANNEALING_TEMPERATURE]);
    if (!start) {
        if (!mw_chromosome_take_start(annealer->seed, encoding))
            mw_chromosome_draw(annealer->seed, encoding);
        mw_evaluate(encoding, annealer->seed);
        start = annealer->seed;
    }
    mw_annealer_move_to(annealer, start);
    double shrinkage = sqrt(MIN(1, SHORT_STRING / encoding->length));
    annealer->cost_scale = values[MW_ANNEALING_COST_SCALE] * shrinkage * typical_rise(annealer);
    mw_annealer_move_to(annealer, start);
    MW_TELL(encoding->run, MW_START, .annealer = annealer);
    return annealer;
}

void mw_annealer_free(MwAnnealer *annealer)
{
    mw_chromosome_free(annealer->current);
    mw_chromosome_free(annealer->candidate);
    mw_chromosome_free(annealer->seed);
    g_free(annealer);
}

void mw_annealer_set_memories(MwAnnealer *annealer, int blockage_limit)
{
    const MwRun *run = annealer->encoding->run;
    gboolean is_small = run->problem->n_jobs <= 20 && run->problem->n_machines <= 5;
    annealer->memory_size = (int)mw_run_parameter_or(run, MW_MEMORY_SIZE, is_small ? 10 : 20);
    annealer->tabu.kind = (MwTabuKind)run->parameters[MW_MEMORY_TABU];
    annealer->blockage_limit = blockage_limit;
}

void mw_annealer_move_to(MwAnnealer *annealer, const MwChromosome *chromosome)
{
    mw_chromosome_copy(annealer->current, chromosome, annealer->encoding);
    annealer->encoding->plotted = chromosome->cost;
}

gboolean mw_annealer_step(MwAnnealer *annealer)
{
    MwEncoding *encoding = annealer->encoding;
    MwChange change;
    guint64 key;
    int draws = 0;
    do {
        change = mw_change_draw(encoding, annealer->current, annealer->moves);
        key = mw_tabu_key(&annealer->tabu, annealer->current->genes, change);
    } while (mw_tabu_forbids(&annealer->tabu, key) && ++draws < MOST_TABU_DRAWS);

    double rise = try_change(annealer, change);
    MW_TELL(encoding->run, MW_TRY, .annealer = annealer, .change = change, .value = rise);
    gboolean is_blocked =
        annealer->blockage_limit > 0 && annealer->n_refused++ >= annealer->blockage_limit;
    gboolean accepts = is_blocked || mw_accepts(encoding->random, rise,
                                                annealer->temperature * annealer->cost_scale);
    MW_TELL(encoding->run, MW_JUDGE, .annealer = annealer, .change = change, .value = rise,
            .is_yes = accepts, .is_forced = is_blocked);
    if (!accepts)
        return FALSE;

    mw_chromosomes_exchange(&annealer->current, &annealer->candidate);
    encoding->plotted = annealer->current->cost;
    mw_tally_add(&annealer->visited, annealer->current->cost);
    annealer->n_refused = 0;
    if (annealer->tabu.length < annealer->memory_size)
        mw_tabu_add(&annealer->tabu, key);
    return TRUE;
}

void mw_annealer_cool(MwAnnealer *annealer)
{
    const double *values = annealer->encoding->run->parameters;
    double deviation = mw_tally_deviation(&annealer->visited) / annealer->cost_scale;
    set_temperature(annealer, mw_cool(annealer->temperature, values[MW_ANNEALING_DELTA],
                                      MAX(deviation, values[MW_ANNEALING_DEVIATION_FLOOR])));
    MW_TELL(annealer->encoding->run, MW_COOL, .annealer = annealer);
}

void mw_annealer_reheat(MwAnnealer *annealer)
{
    set_temperature(annealer, annealer->encoding->run->parameters[MW_ANNEALING_TEMPERATURE]);
    MW_TELL(annealer->encoding->run, MW_REHEAT, .annealer = annealer);
}

gboolean mw_annealer_short_iteration(MwAnnealer *annealer)
{
    MwEncoding *encoding = annealer->encoding;
    annealer->seed->cost = INFINITY;
    while (annealer->tabu.length < annealer->memory_size) {
        if (!mw_run_goes_on(encoding->run))
            return FALSE;
        double overall_best = encoding->best;
        if (!mw_annealer_step(annealer))
            continue;
        if (annealer->current->cost <= annealer->seed->cost)
            mw_chromosome_copy(annealer->seed, annealer->current, encoding);
        if (annealer->records && annealer->current->cost < overall_best)
            mw_population_admit(annealer->records, annealer->current);
    }
    mw_annealer_move_to(annealer, annealer->seed);
    MW_TELL(encoding->run, MW_RECALL, .annealer = annealer);
    annealer->tabu.length = 0;
    mw_annealer_cool(annealer);
    return TRUE;
}

gboolean mw_annealer_long_iteration(MwAnnealer *annealer, int length)
{
    double at_the_beginning = annealer->current->cost;
    gboolean has_improved = FALSE;
    for (int i = 0; i < length && mw_annealer_short_iteration(annealer); i++)
        has_improved |= annealer->current->cost < at_the_beginning;
    return has_improved;
}
