/* The greedy genetic algorithm of Rezaeipanah et al., for shops in cells and for several objectives
 * at once. Sections, equations and tables are theirs; the main loop is their Fig. 3. */
#include "solver/algorithms/algorithms.h"
#include "solver/algorithms/nsga2.h"
#include "solver/model/error.h"
#include "solver/search/decision.h"
#include "solver/search/parts/cell-operators.h"

#include <glib/gi18n.h>

enum {
    POPULATION,
    CROSSOVER_RATE,
    MUTATION_RATE,
    ARCHIVE,
    ELITE_SHARE,
    GENERATIONS,
    AFTERWARDS,
    RATES,
    CROSSOVER_DECAY,
    MUTATION_DECAY,
    SELECTION,
    TOURNAMENT,
    IMPROVEMENTS,
    ENCODING,
    MACHINES,
    WAIT,
    N_PARAMETERS
};
enum {
    GO_ON,
    RESTART,
    STOP
};
enum {
    DECLINING,
    AS_PRINTED
};
enum {
    BY_OPERATIONS,
    BY_JOBS
};

static const MwChoice endings[] = {
    [GO_ON] = {"go-on", N_("Go on, with the first rates")},
    [RESTART] = {"restart", N_("Start again")},
    [STOP] = {"stop", N_("Stop")},
    {NULL},
};
static const MwChoice rate_rules[] = {
    [DECLINING] = {"declining", N_("Decline gently")},
    [AS_PRINTED] = {"printed", N_("As printed: soon zero")},
    {NULL},
};
static const MwChoice encodings[] = {
    [BY_OPERATIONS] = {"operations", N_("Steps and their machines")},
    [BY_JOBS] = {"jobs", N_("Whole jobs, as in the paper")},
    {NULL},
};
static const MwChoice machine_rules[] = {
    [MW_MACHINES_SOONEST] = {"soonest", N_("The one that ends soonest")},
    [MW_MACHINES_LEAST_LOADED] = {"least-loaded", N_("The least loaded")},
    [MW_MACHINES_FEWEST_MOVES] = {"fewest-moves", N_("Fewest moves between cells")},
    {NULL},
};

static const MwParameter parameters[N_PARAMETERS] = {
    [POPULATION] = MW_POPULATION_PARAMETER(50),
    [CROSSOVER_RATE] = MW_CROSSOVER_PARAMETER(0.85),
    [MUTATION_RATE] = MW_MUTATION_PARAMETER(0.15),
    [ARCHIVE] = {"archive", N_("Pareto list"),
                 N_("How many schedules that nothing beats it keeps as parents (NPareto)"),
                 MW_PARAMETER_INTEGER, 10, 1, MW_MAX_POPULATION},
    [ELITE_SHARE] = {"elite_share", N_("Elite share"),
                     N_("The share of the Pareto list that passes into each generation (α)"),
                     MW_PARAMETER_REAL, 0.4, 0, 1},
    [GENERATIONS] = {"generations", N_("Generations"),
                     N_("Over how many generations the rates adapt (IterMax)"),
                     MW_PARAMETER_INTEGER, 500, 1, 1e9},
    [AFTERWARDS] = {"afterwards", N_("After the last generation"),
                    N_("The paper stops there, even if time remains"), MW_PARAMETER_CHOICE, RESTART,
                    .choices = endings},
    [RATES] = {"rates", N_("Adaptive rates"),
               N_("How the rates fall in a generation that is no weaker than the one before"),
               MW_PARAMETER_CHOICE, DECLINING, .choices = rate_rules},
    [CROSSOVER_DECAY] = {"crossover_decay", N_("Crossover decay"),
                         N_("How strongly the crossover rate adapts (k1)"), MW_PARAMETER_REAL, 0.05,
                         0, 1},
    [MUTATION_DECAY] = {"mutation_decay", N_("Mutation decay"),
                        N_("How strongly the mutation rate adapts (k2)"), MW_PARAMETER_REAL, 0.01,
                        0, 1},
    [SELECTION] = MW_SELECTION_PARAMETER(MW_SELECT_ROULETTE),
    [TOURNAMENT] = {"tournament", N_("Greediness"),
                    N_("How many cells or jobs compete for each place in a first schedule (k)"),
                    MW_PARAMETER_INTEGER, 2, 1, 100},
    [IMPROVEMENTS] = {"improvements", N_("Improvement steps"),
                      N_("How many moves of single steps the improvement operator tries on each "
                         "child; automatically 4,000 for the makespan, 500 for another goal, and "
                         "50 for a trade-off"),
                      MW_PARAMETER_INTEGER, MW_AUTOMATIC, 0, 1e6},
    [ENCODING] = {"encoding", N_("Encoding"), N_("What a chromosome orders and chooses"),
                  MW_PARAMETER_CHOICE, BY_OPERATIONS, .choices = encodings},
    [MACHINES] = {"machines", N_("Machine rule"),
                  N_("How a first schedule chooses its machines; automatically by each rule in "
                     "turn"),
                  MW_PARAMETER_CHOICE, MW_AUTOMATIC, .choices = machine_rules},
    [WAIT] = MW_WAIT_PARAMETER,
};

static gboolean check_parameters(const double *values, GError **error)
{
    if (values[ELITE_SHARE] * values[ARCHIVE] < values[POPULATION])
        return TRUE;
    return mw_fail(error, MW_ERROR_USAGE,
                   _("The elite, “elite_share” times “archive”, must be less than “population”"));
}

typedef struct {
    MwRun *run;
    MwEncoding *encoding;
    MwCells *cells;
    int size;
    MwPopulation *pool; /* this generation, then its children */
    MwStanding *standings;
    MwArchive *archive; /* the Pareto list, of chromosomes */
    double *archive_fitness;
    MwChromosome *trial;
    double crossover_rate; /* CR */
    double mutation_rate;  /* MR */
} Evolution;

/* Section 4.3 */
static void offer_to_archive(Evolution *evolution, const MwChromosome *chromosome)
{
    MwChromosome **place = (MwChromosome **)mw_archive_add(evolution->archive, &chromosome->point);
    if (!place)
        return;
    if (!*place)
        *place = mw_chromosome_new(evolution->encoding);
    mw_chromosome_copy(*place, chromosome, evolution->encoding);
}

/* s(i): how many of this generation the chromosome dominates. */
static int strength(const Evolution *evolution, const MwChromosome *chromosome)
{
    int count = 0;
    for (int i = 0; i < evolution->size; i++)
        count += mw_dominates(chromosome, evolution->pool->members[i],
                              evolution->encoding->n_objectives);
    return count;
}

/* Rates the generation and the Pareto list for selection, and returns the list's mean strength. */
static double rate(Evolution *evolution)
{
    for (int i = 0; i < evolution->size; i++)
        evolution->pool->fitness[i] = 1 + evolution->standings[i].strength;
    double sum = 0;
    for (int i = 0; i < evolution->archive->length; i++) {
        evolution->archive_fitness[i] = 1 + strength(evolution, evolution->archive->items[i]);
        sum += evolution->archive_fitness[i] - 1;
    }
    evolution->encoding->plotted = mw_population_show(evolution->pool, evolution->size);
    return sum / evolution->archive->length;
}

/* Section 4.2. Returns whether the run goes on. */
static gboolean start_greedily(Evolution *evolution, gboolean is_first)
{
    MwRun *run = evolution->run;
    evolution->archive->length = 0;
    for (int i = 0; i < evolution->size; i++) {
        MwChromosome *member = evolution->pool->members[i];
        if (i > 0 || !is_first || !mw_chromosome_take_start(member, evolution->encoding))
            mw_cells_start_greedily(
                evolution->cells, member, (int)run->parameters[TOURNAMENT],
                (MwMachineRule)mw_run_parameter_or(run, MACHINES, i % MW_N_MACHINE_RULES));
        mw_evaluate(evolution->encoding, member);
        offer_to_archive(evolution, member);
        if (!mw_run_goes_on(run))
            return FALSE;
    }
    mw_rank_by_strength(evolution->pool, evolution->size, evolution->standings);
    return TRUE;
}

/* From the Pareto list. With one objective that is a single schedule, which cannot be both parents,
 * so then from as many of the generation's best as the list has room for. */
static const MwChromosome *select_parent(Evolution *evolution)
{
    MwRandom *random = &evolution->run->random;
    MwParentSelection selection = (MwParentSelection)evolution->run->parameters[SELECTION];
    const MwArchive *archive = evolution->archive;
    const MwPopulation *pool = evolution->pool;
    if (archive->length == 1)
        return pool->members[mw_select(random, selection, pool->fitness,
                                       MIN(archive->capacity, evolution->size))];
    return archive
        ->items[mw_select(random, selection, evolution->archive_fitness, archive->length)];
}

/* Each of the three mutations has its own chance. Returns whether any was made. */
static gboolean mutate(Evolution *evolution, MwChromosome *child)
{
    MwEncoding *encoding = evolution->encoding;
    MwRandom *random = encoding->random;
    gboolean by_cells = mw_random_chance(random, evolution->mutation_rate);
    if (by_cells)
        mw_mutate_cells(evolution->cells, child);
    gboolean by_jobs = mw_random_chance(random, evolution->mutation_rate);
    if (by_jobs)
        mw_mutate_jobs(evolution->cells, child);
    gboolean by_machine =
        encoding->chooses_machines && mw_random_chance(random, evolution->mutation_rate);
    if (by_machine)
        mw_change_apply(child, mw_change_draw_machine(encoding, child,
                                                      mw_random_below(random, encoding->length)));
    return by_cells || by_jobs || by_machine;
}

/* Section 4.4. Where the shop has cells, either crossover is as likely as the other. */
static void breed(Evolution *evolution, MwChromosome *child)
{
    MwEncoding *encoding = evolution->encoding;
    MwRandom *random = encoding->random;
    const MwChromosome *parents[2];
    for (int k = 0; k < 2; k++)
        parents[k] = select_parent(evolution);
    MW_TELL(evolution->run, MW_SELECT, .encoding = encoding, .parents = parents);

    gboolean crosses = mw_random_chance(random, evolution->crossover_rate);
    if (!crosses)
        mw_chromosome_copy(child, parents[0], encoding);
    else if (encoding->problem->n_cells > 1 && mw_random_below(random, 2))
        mw_cross_cells(evolution->cells, child, parents);
    else
        mw_cross_jobs(evolution->cells, child, parents);
    MW_TELL(evolution->run, MW_CROSS, .encoding = encoding, .chromosome = child, .is_yes = crosses);

    if (mutate(evolution, child))
        MW_TELL(evolution->run, MW_MUTATE, .encoding = encoding, .chromosome = child);
    mw_evaluate(encoding, child);
    MW_TELL(evolution->run, MW_DECODE, .encoding = encoding, .chromosome = child);
}

/* Step 6 of Table 5: the trial takes the child's place if it is better, or as good with no more
 * strain. */
static void judge_trial(Evolution *evolution, MwChromosome **child)
{
    int n_objectives = evolution->encoding->n_objectives;
    MwChromosome *trial = evolution->trial;
    mw_evaluate(evolution->encoding, trial);
    if (mw_dominates(trial, *child, n_objectives) ||
        (mw_point_covers(&trial->point, &(*child)->point, n_objectives) &&
         trial->strain <= (*child)->strain))
        mw_chromosomes_exchange(child, &evolution->trial);
}

/* Few moves change the makespan, so a child has wide plateaus to cross. A trade-off gains more from
 * many children. */
static int automatic_improvements(const MwRun *run)
{
    if (run->pareto.length > 0)
        return 50;
    return mw_goal_sole_objective(&run->goal) == MW_MAKESPAN ? 4000 : 500;
}

/* Table 5 moves the pieces of a cell together. Where steps are ordered one by one, the local search
 * then moves single steps, to another place or machine. */
static void improve(Evolution *evolution, MwChromosome **child)
{
    MwRun *run = evolution->run;
    MwEncoding *encoding = evolution->encoding;
    for (int i = 0; i < encoding->problem->n_cells && mw_run_goes_on(run); i++) {
        mw_chromosome_copy(evolution->trial, *child, encoding);
        if (mw_join_stretches(evolution->cells, evolution->trial))
            judge_trial(evolution, child);
    }
    if (run->parameters[ENCODING] == BY_JOBS)
        return;
    MwMoves moves = mw_moves(encoding, MW_CHANGE_INSERTION, MW_AUTOMATIC);
    int n_tries = (int)mw_run_parameter_or(run, IMPROVEMENTS, automatic_improvements(run));
    for (int i = 0; i < n_tries && mw_run_goes_on(run); i++) {
        mw_chromosome_copy(evolution->trial, *child, encoding);
        mw_change_apply(evolution->trial, mw_change_draw(encoding, *child, moves));
        judge_trial(evolution, child);
    }
}

/* Equation 11: the strongest of parents and children, whose last places go to the strongest of the
 * Pareto list. */
static void choose_next_generation(Evolution *evolution)
{
    MwPopulation *pool = evolution->pool;
    const MwArchive *archive = evolution->archive;
    mw_rank_by_strength(pool, pool->size, evolution->standings);
    rate(evolution);
    int n_elite = (int)(evolution->run->parameters[ELITE_SHARE] * archive->capacity);
    double *fitness = evolution->archive_fitness;
    for (int taken = 0; taken < MIN(n_elite, archive->length); taken++) {
        int strongest = 0;
        for (int i = 1; i < archive->length; i++)
            strongest = fitness[i] > fitness[strongest] ? i : strongest;
        fitness[strongest] = 0;
        mw_chromosome_copy(pool->members[evolution->size - 1 - taken], archive->items[strongest],
                           evolution->encoding);
    }
}

/* Equations 9 and 10. */
static double adapt(const MwRun *run, double rate_now, int first_rate, int decay, int generation)
{
    const double *values = run->parameters;
    double factor = values[decay] * generation / values[GENERATIONS];
    return values[RATES] == AS_PRINTED ? factor * rate_now : (1 - factor) * values[first_rate];
}

/* Runs all the generations, and returns whether the run goes on. */
static gboolean evolve(Evolution *evolution)
{
    MwRun *run = evolution->run;
    MwPopulation *pool = evolution->pool;
    evolution->crossover_rate = run->parameters[CROSSOVER_RATE];
    evolution->mutation_rate = run->parameters[MUTATION_RATE];
    double old_strength = rate(evolution);

    for (int generation = 1; generation <= run->parameters[GENERATIONS]; generation++) {
        MW_TELL(run, MW_GENERATION, .population = pool, .count = evolution->size,
                .archive = evolution->archive);
        for (int i = evolution->size; i < pool->size; i++) {
            breed(evolution, pool->members[i]);
            double cost = pool->members[i]->cost;
            improve(evolution, &pool->members[i]);
            MW_TELL(run, MW_POLISH, .encoding = evolution->encoding, .chromosome = pool->members[i],
                    .value = cost);
            if (!mw_run_goes_on(run))
                return FALSE;
        }
        for (int i = evolution->size; i < pool->size; i++)
            offer_to_archive(evolution, pool->members[i]);
        choose_next_generation(evolution);

        double new_strength = rate(evolution);
        if (new_strength >= old_strength) {
            evolution->crossover_rate =
                adapt(run, evolution->crossover_rate, CROSSOVER_RATE, CROSSOVER_DECAY, generation);
            evolution->mutation_rate =
                adapt(run, evolution->mutation_rate, MUTATION_RATE, MUTATION_DECAY, generation);
            MW_TELL(run, MW_ADAPT, .value = evolution->crossover_rate,
                    .other_value = evolution->mutation_rate);
        }
        old_strength = new_strength;
    }
    return TRUE;
}

static MwEncoding *new_encoding(MwRun *run)
{
    gboolean by_jobs = run->parameters[ENCODING] == BY_JOBS;
    MwEncoding *encoding =
        mw_encoding_new(run, by_jobs, run->parameters[WAIT] ? MW_DECODE_WAIT : MW_DECODE_APPEND);
    if (by_jobs)
        encoding->chooses_machines = FALSE;
    return encoding;
}

static void search(MwRun *run)
{
    const double *values = run->parameters;
    g_autoptr(MwEncoding) encoding = new_encoding(run);
    g_autoptr(MwCells) cells = mw_cells_new(encoding);
    g_autoptr(MwPopulation) pool = mw_population_new(encoding, 2 * (int)values[POPULATION]);
    g_autofree MwStanding *standings = g_new(MwStanding, pool->size);
    g_autoptr(MwArchive) archive = mw_archive_new(encoding->n_objectives, (int)values[ARCHIVE],
                                                  (GDestroyNotify)mw_chromosome_free);
    g_autofree double *archive_fitness = g_new(double, archive->capacity);
    Evolution evolution = {run,
                           encoding,
                           cells,
                           pool->size / 2,
                           pool,
                           standings,
                           archive,
                           archive_fitness,
                           mw_chromosome_new(encoding)};

    gboolean goes_on = start_greedily(&evolution, TRUE);
    while (goes_on && evolve(&evolution) && values[AFTERWARDS] != STOP) {
        if (values[AFTERWARDS] == RESTART) {
            mw_run_mark(run, MW_MARK_RESTART);
            MW_TELL(run, MW_RESTART);
            goes_on = start_greedily(&evolution, FALSE);
        }
    }
    mw_chromosome_free(evolution.trial);
}

const MwAlgorithm mw_algorithm_greedy_ga = {
    .name = "greedy-ga",
    .label = N_("Greedy genetic algorithm"),
    .summary = N_("Breeds from a greedy start over cells and jobs, for one goal or a trade-off"),
    .citation = "Rezaeipanah, Sarhangnia and Abdollahi, “Meta-heuristic approach based on genetic "
                "and greedy algorithms to solve flexible job-shop scheduling problem”",
    .rules = MW_RULES_ALL,
    .finds_trade_offs = TRUE,
    .parameters = parameters,
    .n_parameters = N_PARAMETERS,
    .check_parameters = check_parameters,
    .search = search,
};
