/* The steps of tabu search and TSSA. */
#include "solver/learn/narration.h"

#include "solver/algorithms/algorithms.h"

#include <glib/gi18n.h>

static const char *move_label(const MwNarration *n, int moved, int passed, gboolean goes_later)
{
    const MwProblem *problem = n->scene->problem;
    const char *machine =
        mw_machine_name(n, problem->choices[problem->first_choice[moved]].machine);
    const char *job = mw_job_name_of(n, moved);
    const char *other = mw_job_name_of(n, passed);
    /* Translators: two jobs and a machine */
    return goes_later ? mw_step_text(n->step, _("%s after %s on %s"), job, other, machine)
                      : mw_step_text(n->step, _("%s before %s on %s"), job, other, machine);
}

static const char *label_of(const MwNarration *n, int index)
{
    const MwNeighbourhood *neighbourhood = n->decision->tabu->neighbourhood;
    MwMove move = neighbourhood->moves[index];
    return move_label(n, neighbourhood->path[move.from], neighbourhood->path[move.to],
                      move.to > move.from);
}

static void describe_move(const MwNarration *n, const MwOptionSeen *option, MwCandidate *candidate)
{
    const MwNeighbourhood *neighbourhood = n->decision->tabu->neighbourhood;
    MwMove move = neighbourhood->moves[option->item];
    candidate->key = mw_step_text(n->step, "%c", 'A' + n->step->candidates->len);
    candidate->label = label_of(n, option->item);
    candidate->operation = neighbourhood->path[move.from];
    candidate->job = n->scene->problem->job_of[candidate->operation];
    if (option->tabu_for == 0)
        return;
    candidate->is_tabu = move.estimate >= n->scene->best_before_move;
    candidate->note = candidate->is_tabu ? mw_step_text(n->step, _("tabu for %d"), option->tabu_for)
                                         : _("tabu, but a record");
}

static void show_neighbourhood(const MwNarration *n, int chosen)
{
    MwStep *step = n->step;
    const MwTabuSearch *tabu = n->decision->tabu;
    step->measure =
        tabu->settings.evaluation == MW_EVALUATE_EXACT ? _("Makespan") : _("Estimated makespan");
    mw_list_options(n, chosen, 1, describe_move);
    step->facts[MW_FACT_TABU_MOVES] = 0;
    for (guint i = 0; i < n->scene->options->len; i++)
        step->facts[MW_FACT_TABU_MOVES] += mw_scene_option(n->scene, i)->tabu_for > 0;
    if (step->kind == MW_MOVE)
        return;

    const int *path = tabu->neighbourhood->path;
    const int *machine = tabu->graph->machine;
    mw_show_path(n, path, tabu->neighbourhood->length);
    step->facts[MW_FACT_BLOCKS] = 0;
    for (int i = 1; i < tabu->neighbourhood->length; i++)
        step->facts[MW_FACT_BLOCKS] += machine[path[i]] == machine[path[i - 1]] &&
                                       (i == 1 || machine[path[i - 2]] != machine[path[i]]);
}

static void narrate_path(const MwNarration *n)
{
    MwStep *step = n->step;
    int n_moves = n->decision->tabu->neighbourhood->n_moves;
    show_neighbourhood(n, MW_NONE);
    mw_step_say(step,
                _("The makespan, %s, is the length of the critical path, so only a move within one "
                  "of its blocks can shorten it."),
                mw_cost_text(n, n->scene->current));
    mw_step_say(step, ngettext("There is %d such move.", "There are %d such moves.", n_moves),
                n_moves);
}

static void narrate_choice(const MwNarration *n)
{
    MwStep *step = n->step;
    const MwOptionSeen *chosen = mw_scene_option(n->scene, n->decision->item);
    const char *move = label_of(n, chosen->item);
    const char *value = mw_cost_text(n, chosen->value);
    const char *best =
        mw_cost_text(n, mw_problem_scale(n->scene->problem, (double)n->scene->best_before_move));
    if (step->signs & MW_SIGN_QUESTION)
        step->question = mw_step_text(step,
                                      _("The makespan is %s, and the best so far is %s. Which move "
                                        "does tabu search take?"),
                                      mw_cost_text(n, n->scene->current), best);
    show_neighbourhood(n, chosen->item);
    mw_step_keep_question_bars(step);
    const MwNeighbourhood *neighbourhood = n->decision->tabu->neighbourhood;
    mw_mark_moved(n, neighbourhood->path[neighbourhood->moves[chosen->item].from]);

    if (n->decision->is_forced)
        mw_step_say(step,
                    _("The makespans keep repeating, so a swap is drawn to break the cycle: "
                      "%s."),
                    move);
    else if (step->signs & MW_SIGN_ASPIRATION)
        mw_step_say(step,
                    _("“%s” is tabu, but at %s it beats the best so far, %s, so it is taken "
                      "all the same (aspiration)."),
                    move, value, best);
    else if (chosen->tabu_for > 0)
        mw_step_say(step, _("Every move is tabu, so one is drawn: %s, at %s."), move, value);
    else if (step->signs & MW_SIGN_TABU)
        mw_step_say(step, _("Of the moves that are not tabu, the best is “%s”, at %s."), move,
                    value);
    else
        mw_step_say(step, _("No move is tabu, and the best is “%s”, at %s."), move, value);
    if (step->signs & MW_SIGN_LOCAL_OPTIMUM)
        mw_step_say(step, _("No move beats the present %s: this is a local optimum."),
                    mw_cost_text(n, n->scene->current));
}

static void narrate_move(const MwNarration *n)
{
    MwStep *step = n->step;
    const MwNeighbourhood *neighbourhood = n->decision->tabu->neighbourhood;
    int tenure = n->decision->count;
    show_neighbourhood(n, n->decision->item);
    mw_mark_moved(n, neighbourhood->path[neighbourhood->moves[n->decision->item].from]);
    step->facts[MW_FACT_RISE] = n->scene->current - n->scene->cost_before_move;
    mw_step_say(step, _("With %s, the makespan goes from %s to %s."),
                label_of(n, n->decision->item), mw_cost_text(n, n->scene->cost_before_move),
                mw_cost_text(n, n->scene->current));
    if (step->signs & MW_SIGN_IMPROVEMENT)
        mw_step_say(step, _("That is the best so far."));
    double estimate = mw_scene_option(n->scene, n->decision->item)->value;
    if (estimate != n->scene->current)
        mw_step_say(step, _("The estimate, %s, saw only the paths through what moved."),
                    mw_cost_text(n, estimate));
    mw_step_say(
        step,
        ngettext("Undoing it is tabu for %d move.", "Undoing it is tabu for %d moves.", tenure),
        tenure);
}

static void narrate_push(const MwNarration *n)
{
    const MwDecision *decision = n->decision;
    double excess = mw_problem_scale(
        n->scene->problem, (double)(decision->tabu->graph->makespan - decision->tabu->best));
    if (excess <= 0) {
        mw_step_say(n->step,
                    _("At %s this schedule equals the best, so it goes on the elite stack."),
                    mw_cost_text(n, n->scene->current));
        return;
    }
    mw_step_say(n->step,
                _("This schedule is %s worse than the best. At temperature %s it has a chance of "
                  "%s %% to count as elite, and is lucky: it goes on the stack."),
                mw_cost_text(n, excess), mw_step_number(n->step, decision->temperature),
                mw_step_number(n->step, 100 * exp(-excess / decision->temperature)));
}

static void show_memories(const MwNarration *n)
{
    const MwScene *scene = n->scene;
    GPtrArray *entries = mw_step_add_memory(n->step, _("Tabu to undo (moves left)"));
    gint64 oldest = MAX(scene->first_remembered_move, scene->n_moves - MW_REMEMBERED_MOVES);
    for (gint64 i = scene->n_moves - 1; i >= oldest; i--) {
        const MwMoveSeen *move = &scene->moves[i % MW_REMEMBERED_MOVES];
        if (move->expires <= scene->n_moves)
            continue;
        const char *label = move_label(n, move->moved, move->passed, move->went_later);
        g_ptr_array_add(entries, (char *)mw_step_text(n->step, "%s · %d", label,
                                                      (int)(move->expires - scene->n_moves)));
    }
    if (n->step->algorithm == &mw_algorithm_tssa)
        mw_add_cost_memory(n, _("Elite stack, top first"), scene->elite);
}

void mw_narrate_tabu(const MwNarration *n)
{
    MwStep *step = n->step;
    const MwDecision *decision = n->decision;
    const char *makespan = mw_cost_text(n, n->scene->current);
    mw_show_graph(n, decision->tabu ? decision->tabu->graph : decision->graph);
    show_memories(n);

    MwView focus = MW_VIEW_GRAPH;
    switch (decision->kind) {
    case MW_PATH:
        narrate_path(n);
        break;
    case MW_CHOOSE:
        narrate_choice(n);
        focus = MW_VIEW_CANDIDATES;
        break;
    case MW_MOVE:
        narrate_move(n);
        break;
    case MW_ELITE_PUSH:
        narrate_push(n);
        focus = MW_VIEW_MEMORIES;
        break;
    case MW_ELITE_POP:
        mw_step_say(step,
                    _("Patience has run out. The search goes back to the top of the elite "
                      "stack, at %s, with an empty tabu list."),
                    makespan);
        focus = MW_VIEW_MEMORIES;
        break;
    case MW_RESTART:
        mw_step_say(step,
                    _("The elite stack is empty, so the search starts again from a random "
                      "schedule, of makespan %s."),
                    makespan);
        break;
    default:
        mw_step_say(step,
                    _("The search starts from a schedule of makespan %s, and nothing is tabu."),
                    makespan);
    }
    mw_step_set_views(step, MW_VIEW_GRAPH, MW_VIEW_CANDIDATES, MW_VIEW_MEMORIES, focus);
}
