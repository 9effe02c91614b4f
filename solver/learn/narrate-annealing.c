/* The steps of annealing: on strings, with or without SAMED's memories, and on the graph (SAR). */
#include "solver/learn/narration.h"

#include "solver/algorithms/algorithms.h"

#include <glib/gi18n.h>
#include <math.h>

static const char *tabu_entry(const MwNarration *n, const MwTabuList *list, guint64 key)
{
    int first = (int)(key >> 32);
    int second = (int)(key & G_MAXUINT32);
    if (first < 0)
        return mw_step_text(n->step, _("machine of %s"), mw_job_name_of(n, (int)~key));
    if (list->kind == MW_TABU_PLACE_PAIRS)
        return mw_step_text(n->step, "%d ↔ %d", first + 1, second + 1);
    return mw_step_text(n->step, "%s ↔ %s", mw_job_name(n, first), mw_job_name(n, second));
}

static void show_memories(const MwNarration *n, const MwAnnealer *annealer)
{
    const MwScene *scene = n->scene;
    GPtrArray *entries = mw_step_add_memory(n->step, _("Tabu list"));
    for (int i = annealer->tabu.length - 1; i >= 0; i--)
        g_ptr_array_add(entries, (char *)tabu_entry(n, &annealer->tabu, annealer->tabu.keys[i]));
    mw_add_cost_memory(n, _("Seed memory"), scene->seeds);

    const MwPopulation *list = annealer->records ? annealer->records : scene->list;
    int length = annealer->records ? list->size : scene->list_length;
    if (!list && n->step->algorithm == &mw_algorithm_tabu_sa)
        return;
    g_autoptr(GArray) costs = g_array_new(FALSE, FALSE, sizeof(double));
    for (int i = 0; list && i < length; i++)
        g_array_append_val(costs, list->members[i]->cost);
    mw_add_cost_memory(n, _("Population list"), costs);
}

static void show_current_string(const MwNarration *n, const MwAnnealer *annealer)
{
    mw_show_chromosome(n, annealer->encoding, annealer->current);
    MwGeneRow *row = mw_step_add_row(n->step, _("Current"), annealer->current->genes,
                                     annealer->encoding->length);
    if (row)
        row->cost = mw_cost_text(n, annealer->current->cost);
}

static void show_changed_string(const MwNarration *n)
{
    const MwAnnealer *annealer = n->decision->annealer;
    const MwEncoding *encoding = annealer->encoding;
    MwChange change = n->decision->change;
    mw_show_chromosome(n, encoding, annealer->candidate);
    MwGeneRow *row =
        mw_add_changed_row(n, _("Neighbour"), annealer->candidate->genes, encoding->length);
    if (row)
        row->cost = mw_cost_text(n, annealer->candidate->cost);

    if (change.kind == MW_CHANGE_MACHINE) {
        mw_mark_moved(n, change.from);
        return;
    }
    for (int i = 0; n->step->bars && i < n->step->n_operations; i++) {
        int job = encoding->problem->job_of[i];
        int turn = n->step->bars[i].turn;
        const int *genes = annealer->candidate->genes;
        gboolean is_at_to = encoding->by_jobs ? job == genes[change.to] : turn == change.to;
        gboolean is_at_from = encoding->by_jobs ? job == genes[change.from] : turn == change.from;
        if (is_at_to || (is_at_from && change.kind == MW_CHANGE_SWAP))
            mw_mark_moved(n, i);
    }
}

static void show_swapped_graph(const MwNarration *n)
{
    MwScene *scene = n->scene;
    MwNeighbourhood swaps = *n->decision->neighbourhood;
    MwMove swap = n->decision->move;
    if (!scene->spare_graph)
        scene->spare_graph = mw_graph_new(scene->problem);
    mw_graph_load(scene->spare_graph, swaps.graph->order, NULL);
    swaps.graph = scene->spare_graph;
    mw_neighbourhood_apply(&swaps, swap);
    mw_show_graph(n, swaps.graph);
    mw_mark_moved(n, swaps.path[swap.from]);
    mw_mark_moved(n, swaps.path[swap.to]);
}

static void show_neighbour(const MwNarration *n)
{
    if (n->decision->annealer)
        show_changed_string(n);
    else
        show_swapped_graph(n);
    n->step->facts[MW_FACT_RISE] = n->decision->value;
    n->step->facts[MW_FACT_CHANCE] =
        n->decision->value > 0 ? 100 * exp(-n->decision->value / n->scene->temperature) : 100;
}

static void say_change(const MwNarration *n)
{
    MwStep *step = n->step;
    const MwNeighbourhood *swaps = n->decision->neighbourhood;
    if (swaps) {
        int first = swaps->path[n->decision->move.from];
        mw_step_say(step, _("It tries swapping %s and %s on %s, neighbours on the critical path."),
                    mw_job_name_of(n, first), mw_job_name_of(n, swaps->path[n->decision->move.to]),
                    mw_machine_name(n, swaps->graph->machine[first]));
        return;
    }
    MwChange change = n->decision->change;
    const int *genes = n->decision->annealer->current->genes;
    if (change.kind == MW_CHANGE_MACHINE)
        mw_step_say(step, _("It tries moving a step of %s to %s."), mw_job_name_of(n, change.from),
                    mw_machine_name(n, n->scene->problem->choices[change.to].machine));
    else if (change.kind == MW_CHANGE_SWAP)
        mw_step_say(step, _("It tries swapping %s in place %d with %s in place %d."),
                    mw_job_name(n, genes[change.from]), change.from + 1,
                    mw_job_name(n, genes[change.to]), change.to + 1);
    else
        mw_step_say(step, _("It tries moving %s from place %d to place %d."),
                    mw_job_name(n, genes[change.from]), change.from + 1, change.to + 1);
}

static void narrate_try(const MwNarration *n)
{
    MwStep *step = n->step;
    double before = step->facts[MW_FACT_COST];
    show_neighbour(n);
    say_change(n);
    /* Where a swap shortens the path through it, another path may be as long as before. */
    double rise = step->facts[MW_FACT_COST] - before;
    const char *cost = mw_cost_text(n, step->facts[MW_FACT_COST]);
    if (rise > 0)
        mw_step_say(step, _("That would cost %s, which is %s worse."), cost, mw_cost_text(n, rise));
    else if (rise < 0)
        mw_step_say(step, _("That would cost %s, which is %s better."), cost,
                    mw_cost_text(n, -rise));
    else
        mw_step_say(step, _("That would cost %s, as before."), cost);
}

/* Leaves on show the schedule that the search goes on from. */
static void show_verdict(const MwNarration *n)
{
    MwStep *step = n->step;
    double cost = step->facts[MW_FACT_COST];
    mw_step_keep_question_bars(step);
    show_neighbour(n);
    if (n->decision->is_yes) {
        g_clear_pointer(&step->question_bars, g_free);
        return;
    }
    MwBar *current = step->question_bars;
    step->question_bars = step->bars;
    step->bars = current;
    step->facts[MW_FACT_COST] = cost;
}

static void narrate_judgement(const MwNarration *n)
{
    MwStep *step = n->step;
    const MwDecision *decision = n->decision;
    show_verdict(n);
    const char *rise = mw_cost_text(n, decision->value);
    if (decision->value <= 0) {
        mw_step_say(step, _("The neighbour is no worse, so it is accepted without a draw."));
        return;
    }
    if (decision->is_forced) {
        mw_step_say(step,
                    _("So many neighbours in a row were refused that this one is accepted, "
                      "although it is %s worse (blockage removal)."),
                    rise);
        return;
    }
    const char *temperature = mw_step_number(step, n->scene->temperature);
    const char *chance = mw_step_number(step, step->facts[MW_FACT_CHANCE]);
    const char *draw = mw_step_number(step, n->scene->draw);
    step->facts[MW_FACT_DRAW] = 100 * n->scene->draw;
    step->question = mw_step_text(step,
                                  _("The neighbour is %s worse, the temperature is %s, and the "
                                    "draw is %s. Is it accepted?"),
                                  rise, temperature, draw);
    mw_step_add_answer(step, _("Accepted"), decision->is_yes);
    mw_step_add_answer(step, _("Refused"), !decision->is_yes);
    if (decision->is_yes)
        mw_step_say(step,
                    _("The neighbour is %s worse. At temperature %s that is accepted %s %% "
                      "of the time; the draw was %s, so it is."),
                    rise, temperature, chance, draw);
    else
        mw_step_say(step,
                    _("The neighbour is %s worse. At temperature %s that is accepted %s %% "
                      "of the time; the draw was %s, so it is not."),
                    rise, temperature, chance, draw);
}

static void narrate_start(const MwNarration *n)
{
    MwStep *step = n->step;
    const MwAnnealer *annealer = n->decision->annealer;
    const char *cost = mw_cost_text(n, n->scene->current);
    if (!annealer) {
        mw_step_say(step,
                    _("An annealing starts from a schedule of makespan %s, at temperature %s."),
                    cost, mw_step_number(step, n->scene->temperature));
        return;
    }
    mw_step_say(step,
                _("Annealing starts from a schedule that costs %s. A short random walk has shown "
                  "what moves cost here, and turns θ = %s into a temperature of %s."),
                cost, mw_step_number(step, annealer->temperature),
                mw_step_number(step, n->scene->temperature));
}

static void narrate_descent(const MwNarration *n)
{
    const char *cost = mw_cost_text(n, n->scene->current);
    if (n->scene->current < n->decision->value)
        mw_step_say(n->step, _("Moves on the critical path take the makespan from %s down to %s."),
                    mw_cost_text(n, n->decision->value), cost);
    else
        mw_step_say(n->step, _("No move on the critical path shortens the makespan of %s."), cost);
}

static void narrate_other(const MwNarration *n)
{
    MwStep *step = n->step;
    const MwDecision *decision = n->decision;
    const char *cost = mw_cost_text(n, n->scene->current);
    const char *from = mw_step_number(step, n->scene->old_temperature);
    const char *to = mw_step_number(step, n->scene->temperature);
    switch (decision->kind) {
    case MW_BOUND:
        if (isfinite(decision->value))
            mw_step_say(step, _("A random start will do only if its makespan is at most %s."),
                        mw_cost_text(n, decision->value));
        else
            mw_step_say(step, _("There is no upper bound, so any random start will do."));
        break;
    case MW_TURN_DOWN:
        mw_step_say(step, _("This random start takes %s, which is over the bound of %s."), cost,
                    mw_cost_text(n, decision->value));
        break;
    case MW_RESTART:
        mw_step_say(step,
                    _("At temperature %s the schedule is frozen, at %s. It is time for "
                      "another start."),
                    to, cost);
        break;
    case MW_COOL:
        mw_step_say(step,
                    _("The temperature falls from %s to %s, so moves for the worse become a "
                      "little less likely."),
                    from, to);
        break;
    case MW_REHEAT:
        mw_step_say(step, _("The search is stuck, so the temperature goes back from %s to %s."),
                    from, to);
        break;
    case MW_RECALL:
        mw_step_say(step,
                    _("The tabu list is full. The search goes back to the best schedule of "
                      "its seed memory, at %s, and empties both."),
                    cost);
        break;
    case MW_STORE:
        mw_step_say(step, _("The schedule, at %s, takes place %d of %d in the population list."),
                    cost, decision->count, decision->population->size);
        break;
    case MW_JUMP:
        mw_step_say(step, _("Annealing will go on from a child that costs %s."), cost);
        break;
    default:
        mw_step_say(step,
                    _("No child beats the best so far. At θ = %s the chance to move to one "
                      "anyway is %s %%, but annealing stays where it is."),
                    mw_step_number(step, decision->annealer->temperature),
                    mw_step_number(step, 100 * (1 - decision->annealer->temperature)));
    }
}

static void choose_views(const MwNarration *n)
{
    MwDecisionKind kind = n->decision->kind;
    const MwAnnealer *annealer = n->decision->annealer;
    MwView focus = MW_VIEW_ACCEPTANCE;
    if (kind == MW_COOL || kind == MW_REHEAT || kind == MW_RESTART)
        focus = MW_VIEW_TEMPERATURE;
    else if (kind == MW_RECALL || kind == MW_STORE)
        focus = MW_VIEW_MEMORIES;
    else if (kind != MW_JUDGE)
        focus = annealer ? MW_VIEW_GENES : MW_VIEW_GRAPH;

    if (!annealer)
        mw_step_set_views(n->step, MW_VIEW_GRAPH, MW_VIEW_ACCEPTANCE, MW_VIEW_TEMPERATURE, focus);
    else if (annealer->memory_size > 0)
        mw_step_set_views(n->step, MW_VIEW_ACCEPTANCE, MW_VIEW_MEMORIES, MW_VIEW_TEMPERATURE,
                          focus);
    else
        mw_step_set_views(n->step, MW_VIEW_ACCEPTANCE, MW_VIEW_TEMPERATURE, MW_VIEW_NONE, focus);
}

void mw_narrate_annealing(const MwNarration *n)
{
    const MwDecision *decision = n->decision;
    choose_views(n);
    if (decision->annealer) {
        show_current_string(n, decision->annealer);
        if (decision->annealer->memory_size > 0)
            show_memories(n, decision->annealer);
    } else if (decision->neighbourhood) {
        mw_show_graph(n, decision->neighbourhood->graph);
    } else if (decision->graph) {
        mw_show_graph(n, decision->graph);
    }

    if (decision->kind == MW_START)
        narrate_start(n);
    else if (decision->kind == MW_TRY)
        narrate_try(n);
    else if (decision->kind == MW_JUDGE)
        narrate_judgement(n);
    else if (decision->kind == MW_DESCEND)
        narrate_descent(n);
    else
        narrate_other(n);
}
