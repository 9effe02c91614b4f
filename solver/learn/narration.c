#include "solver/learn/narration.h"

#include "solver/algorithms/algorithms.h"
#include "solver/model/wording.h"
#include "solver/search/dispatching.h"
#include "solver/search/heap.h"
#include "solver/search/team.h"

#include <glib/gi18n.h>
#include <math.h>

/* The time axis grows by this factor, so that it seldom changes while bars move along it. */
#define HORIZON_GROWTH 1.25

const char *mw_job_name(const MwNarration *n, int job)
{
    return mw_shop_job(n->step->shop, job)->name;
}

const char *mw_job_name_of(const MwNarration *n, int operation)
{
    return mw_job_name(n, n->scene->problem->job_of[operation]);
}

const char *mw_machine_name(const MwNarration *n, int machine)
{
    return mw_shop_machine(n->step->shop, machine)->name;
}

const char *mw_cost_text(const MwNarration *n, double cost)
{
    g_autofree char *text = mw_describe_number(cost);
    return g_string_chunk_insert(n->step->texts, text);
}

void mw_show_graph(const MwNarration *n, const MwGraph *graph)
{
    const MwProblem *problem = graph->problem;
    n->step->facts[MW_FACT_COST] = mw_graph_cost(graph);
    for (int i = 0; n->step->bars && i < problem->n_operations; i++) {
        int follower = graph->next[i].machine;
        n->step->bars[i] = (MwBar){
            .machine = graph->machine[i],
            .follower = follower == graph->none ? MW_NONE : follower,
            .start = mw_problem_scale(problem, (double)mw_graph_head(graph, i)),
            .end = mw_problem_scale(problem, (double)graph->end[i]),
            .tail = mw_problem_scale(problem, (double)(graph->tail[i] - graph->duration[i])),
        };
    }
}

/* One like the algorithm's, but that always makes a timetable. */
static MwEncoding *spare_encoding(MwScene *scene, const MwEncoding *like)
{
    if (!scene->spare_encoding) {
        scene->spare_encoding =
            mw_encoding_new(&scene->spare_run, like->by_jobs, like->decoder->flags);
        g_clear_pointer(&scene->spare_encoding->quick, mw_quick_makespan_free);
    }
    return scene->spare_encoding;
}

void mw_show_chromosome(const MwNarration *n, const MwEncoding *encoding,
                        const MwChromosome *chromosome)
{
    MwStep *step = n->step;
    step->facts[MW_FACT_COST] = chromosome->point.values[0];
    if (!step->bars)
        return;
    MwEncoding *spare = spare_encoding(n->scene, encoding);
    const MwSolution *solution = mw_chromosome_solution(chromosome, spare);
    mw_decode(spare->decoder, solution);
    mw_step_show_timetable(step, spare->problem, spare->decoder->timetable);
    for (int turn = 0; turn < step->n_operations; turn++)
        step->bars[solution->sequence[turn]].turn = turn;
}

void mw_show_part(const MwNarration *n, const MwEncoding *encoding, const int *genes)
{
    if (!n->step->bars)
        return;
    MwEncoding *spare = spare_encoding(n->scene, encoding);
    n->step->facts[MW_FACT_COST] = mw_evaluate_part(spare, genes);
    mw_step_show_timetable(n->step, spare->problem, spare->decoder->timetable);
}

void mw_show_path(const MwNarration *n, const int *path, int length)
{
    n->step->facts[MW_FACT_CRITICAL_STEPS] = length;
    if (!n->step->bars)
        return;
    g_array_append_vals(n->step->path, path, length);
    for (int i = 0; i < length; i++)
        n->step->bars[path[i]].is_critical = TRUE;
}

void mw_mark_moved(const MwNarration *n, int operation)
{
    if (n->step->bars)
        n->step->bars[operation].is_moved = TRUE;
}

/* By option: whether it is among those to list. */
static gboolean *pick_options(const MwScene *scene, int chosen_item, int sign)
{
    int count = (int)scene->options->len;
    g_autofree MwHeapEntry *entries = g_new(MwHeapEntry, scene->options->len);
    for (int i = 0; i < count; i++) {
        const MwOptionSeen *option = mw_scene_option(scene, i);
        entries[i] =
            (MwHeapEntry){option->item == chosen_item ? -G_MAXDOUBLE : sign * option->value, i};
    }
    mw_sort_entries(entries, count);
    gboolean *is_listed = g_new0(gboolean, scene->options->len);
    for (int i = 0; i < MIN(count, MW_MOST_CANDIDATES); i++)
        is_listed[entries[i].item] = TRUE;
    return is_listed;
}

static int by_item(gconstpointer a, gconstpointer b)
{
    return ((const MwOptionSeen *)a)->item - ((const MwOptionSeen *)b)->item;
}

void mw_list_options(const MwNarration *n, int chosen_item, int sign, MwDescribeOption describe)
{
    MwStep *step = n->step;
    /* The order in which they were rated could give the answer away. */
    g_array_sort(n->scene->options, by_item);
    g_autofree gboolean *is_listed = pick_options(n->scene, chosen_item, sign);
    MwCandidate chosen = {.value = NAN};
    for (guint i = 0; i < n->scene->options->len; i++) {
        const MwOptionSeen *option = mw_scene_option(n->scene, i);
        if (!is_listed[i])
            continue;
        MwCandidate candidate = {.value = option->value, .job = MW_NONE, .operation = MW_NONE};
        candidate.is_chosen = option->item == chosen_item;
        describe(n, option, &candidate);
        g_array_append_val(step->candidates, candidate);
        if (candidate.is_chosen)
            chosen = candidate;
    }
    step->facts[MW_FACT_CANDIDATES] = n->scene->options->len;
    step->n_left_out = (int)(n->scene->options->len - step->candidates->len);

    for (guint i = 0; step->question && i < step->candidates->len; i++) {
        const MwCandidate *candidate = &g_array_index(step->candidates, MwCandidate, i);
        gboolean ties = candidate->value == chosen.value && !candidate->is_tabu;
        /* Where every move is tabu, any may be drawn. */
        mw_step_add_answer(step, candidate->key, candidate->is_chosen || ties || chosen.is_tabu);
    }
}

MwGeneRow *mw_add_changed_row(const MwNarration *n, const char *label, const int *genes, int length)
{
    MwGeneRow *row = mw_step_add_row(n->step, label, genes, length);
    if (!row)
        return NULL;
    const int *old = row[-1].genes;
    g_autofree gboolean *is_taken = g_new0(gboolean, length);
    for (int place = 0; place < length; place++) {
        for (int from = 0; genes[place] != old[place] && from < length; from++) {
            if (is_taken[from] || old[from] != genes[place] || old[from] == genes[from])
                continue;
            is_taken[from] = TRUE;
            row->from_row[place] = (int)n->step->rows->len - 2;
            row->from_place[place] = from;
            break;
        }
    }
    return row;
}

void mw_add_cost_memory(const MwNarration *n, const char *title, const GArray *costs)
{
    GPtrArray *entries = mw_step_add_memory(n->step, title);
    for (guint i = costs->len; i > 0; i--)
        g_ptr_array_add(entries, (char *)mw_cost_text(n, g_array_index(costs, double, i - 1)));
}

double mw_usual_horizon(const MwProblem *problem, const MwGoal *goal)
{
    g_autoptr(MwDecoder) decoder = mw_decoder_new(problem, goal, MW_DECODE_APPEND);
    mw_dispatch(decoder, mw_dispatching(MW_FIFO));
    double makespan = decoder->timetable->objectives[MW_MAKESPAN];
    return makespan > 0 ? HORIZON_GROWTH * makespan : 1;
}

void mw_step_fit_horizon(MwStep *step, double usual)
{
    step->horizon = usual;
    for (int i = 0; i < step->n_operations; i++) {
        double end = MAX(step->bars[i].end, step->question_bars ? step->question_bars[i].end : 0);
        while (step->horizon < end)
            step->horizon *= HORIZON_GROWTH;
    }
}

static void narrate_end(const MwNarration *n, const MwResult *result)
{
    MwStep *step = n->step;
    const MwProblem *problem = n->scene->problem;
    g_autoptr(MwTimetable) timetable = mw_timetable_new(problem);
    mw_timetable_from_schedule(timetable, problem, mw_result_schedule(result, 0));
    mw_step_show_timetable(step, problem, timetable);
    step->result = mw_result_ref(result);
    step->facts[MW_FACT_COST] = step->facts[MW_FACT_BEST] = result->value;

    const char *cost = mw_cost_text(n, result->value);
    if (result->stopped == MW_STOP_OPTIMAL)
        mw_step_say(step,
                    _("This schedule costs %s. That is the lower bound, so none can be "
                      "better, and the run ends."),
                    cost);
    else if (step->algorithm->is_constructive)
        mw_step_say(step, _("The schedule is complete, and costs %s."), cost);
    else
        mw_step_say(step, _("The run ends. The best schedule that it found costs %s."), cost);
    if (step->index <= 2 && !step->algorithm->is_constructive)
        mw_step_say(step, _("To see more, try another seed or a larger shop."));
}

MwStep *mw_narrate(MwScene *scene, const MwDecision *decision, const MwResult *result)
{
    MwStep *step = mw_step_new(scene->problem);
    step->algorithm = scene->run->team->request.algorithm;
    step->pareto = scene->run->pareto;
    step->index = scene->index;
    step->kind = decision->kind;
    step->signs = scene->signs;
    step->trail = scene->trail;
    step->facts[MW_FACT_BEST] = scene->best;
    step->facts[MW_FACT_TEMPERATURE] = scene->temperature;

    const MwNarration n = {scene, decision, step};
    MwDecisionKind kind = decision->kind;
    if (kind == MW_END)
        narrate_end(&n, result);
    else if (kind >= MW_PICK)
        mw_narrate_building(&n);
    else if (kind >= MW_GENERATION || (kind == MW_RESTART && !decision->graph))
        mw_narrate_breeding(&n);
    else if (kind >= MW_DESCEND || decision->annealer || step->algorithm == &mw_algorithm_sar)
        mw_narrate_annealing(&n);
    else
        mw_narrate_tabu(&n);

    if (step->bars) {
        if (scene->horizon == 0)
            scene->horizon = mw_usual_horizon(scene->problem, &scene->run->goal);
        mw_step_fit_horizon(step, scene->horizon);
    }
    return step;
}
