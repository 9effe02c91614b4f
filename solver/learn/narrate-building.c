/* The steps of the constructive methods: dispatching, NEH and the shifting bottleneck. */
#include "solver/learn/narration.h"

#include "solver/search/dispatching.h"

#include <glib/gi18n.h>
#include <math.h>

/* Keys past this stand for "before a pin" or "never due", and not for a time. */
#define LARGEST_KEY 1e15

/* A rule's key is lowest for the operation that it picks. */
static const struct {
    const char *measure;
    const char *reason;
    int sign;         /* turns the key into the measure */
    gboolean is_time; /* else a ratio */
} rules[MW_N_DISPATCH_RULES] = {
    [MW_FIFO] = {N_("Arrived at"), N_("It arrived first."), 1, TRUE},
    [MW_SPT] = {N_("Time needed"), N_("It is the shortest."), 1, TRUE},
    [MW_LPT] = {N_("Time needed"), N_("It is the longest."), -1, TRUE},
    [MW_WSPT] = {N_("Time for its priority"), N_("It is the shortest for its priority."), 1, TRUE},
    [MW_EDD] = {N_("Due"), N_("It is due first."), 1, TRUE},
    [MW_SLACK] = {N_("Latest start"), N_("It has the least slack."), 1, TRUE},
    [MW_CRITICAL_RATIO] = {N_("Time left by work left"), N_("Its critical ratio is the lowest."),
                           1},
    [MW_MWKR] = {N_("Work left"), N_("It has the most work left."), -1, TRUE},
    [MW_ATCS] = {N_("Urgency"), N_("It is the most urgent, setups considered."), -1},
};

static void describe_waiting(const MwNarration *n, const MwOptionSeen *option,
                             MwCandidate *candidate)
{
    const MwProblem *problem = n->scene->problem;
    MwDispatchRule rule = (MwDispatchRule)n->decision->other_value;
    candidate->job = problem->job_of[option->item];
    candidate->operation = option->item;
    candidate->key = mw_job_name(n, candidate->job);
    candidate->label = mw_step_text(
        n->step, _("step %d"), option->item - problem->jobs[candidate->job].first_operation + 1);
    candidate->value = rules[rule].sign * option->value;
    if (rules[rule].is_time)
        candidate->value = mw_problem_scale(problem, candidate->value);
    if (fabs(option->value) >= LARGEST_KEY) {
        candidate->value = copysign(INFINITY, candidate->value);
        candidate->note = option->value < 0 ? _("leads to a pin") : _("not urgent");
    }
}

/* The decision is told once its work is placed, so the question takes that off again. */
static void show_picked(const MwNarration *n, int first, int last)
{
    MwStep *step = n->step;
    mw_step_show_timetable(step, n->scene->problem, n->decision->decoder->timetable);
    mw_step_keep_question_bars(step);
    for (int i = first; step->bars && i <= last; i++) {
        step->question_bars[i].machine = MW_NONE;
        mw_mark_moved(n, i);
    }
}

static void narrate_pick(const MwNarration *n)
{
    MwStep *step = n->step;
    const MwDecision *decision = n->decision;
    const MwProblem *problem = n->scene->problem;
    MwDispatchRule rule = (MwDispatchRule)decision->other_value;
    const char *job = mw_job_name_of(n, decision->item);
    const char *now = mw_cost_text(n, mw_problem_scale(problem, decision->value));
    int n_waiting = (int)n->scene->options->len;
    gboolean is_whole_job = decision->count == MW_NONE;
    show_picked(n, decision->item,
                is_whole_job ? mw_problem_job_of(problem, decision->item)->last_operation
                             : decision->item);

    if (is_whole_job) {
        step->question = _("Which job does the rule take next?");
        mw_step_say(step,
                    ngettext("Of %d job that is left, %s goes next.",
                             "Of the %d jobs that are left, %s goes next.", n_waiting),
                    n_waiting, job);
    } else {
        const char *machine = mw_machine_name(n, decision->count);
        step->question =
            mw_step_text(step, _("At %s, %s is free. Which job does the rule take?"), now, machine);
        mw_step_say(step,
                    ngettext("At %s, %s is free and %d job waits, so it takes %s.",
                             "At %s, %s is free and %d jobs wait. It takes %s.", n_waiting),
                    now, machine, n_waiting, job);
    }
    if (n_waiting > 1)
        mw_step_say(step, "%s", _(rules[rule].reason));
    else
        step->question = NULL;
    step->measure = _(rules[rule].measure);
    mw_list_options(n, decision->item, 1, describe_waiting);
}

static void describe_place(const MwNarration *n, const MwOptionSeen *option, MwCandidate *candidate)
{
    const int *genes = n->decision->chromosome->genes;
    int place = option->item;
    int taken = n->decision->item;
    candidate->key = mw_step_text(n->step, "%d", place + 1);
    candidate->job = genes[taken];
    candidate->label =
        place == 0 ? _("first")
                   : mw_step_text(n->step, _("after %s"),
                                  mw_job_name(n, genes[place <= taken ? place - 1 : place]));
}

static void narrate_insertion(const MwNarration *n)
{
    MwStep *step = n->step;
    const MwDecision *decision = n->decision;
    int length = decision->encoding->length;
    const int *genes = decision->chromosome->genes;
    int job = genes[decision->item];

    g_autofree int *before = g_new(int, length);
    for (int place = 0; place < length; place++) {
        int from = place + (place >= decision->item);
        before[place] = from < decision->count ? genes[from] : MW_NONE;
    }
    mw_show_part(n, decision->encoding, before);
    mw_step_keep_question_bars(step);
    mw_show_part(n, decision->encoding, genes);
    const MwProblemJob *whole = &n->scene->problem->jobs[job];
    for (int i = whole->first_operation; i <= whole->last_operation; i++)
        mw_mark_moved(n, i);
    mw_step_add_row(step, _("Before"), before, length);
    mw_add_changed_row(n, _("After"), genes, length);

    if (step->signs & MW_SIGN_QUESTION)
        step->question = mw_step_text(step, _("Which place does %s get?"), mw_job_name(n, job));
    step->measure = _("Cost");
    mw_list_options(n, decision->item, 1, describe_place);
    double cost = NAN;
    for (guint i = 0; i < n->scene->options->len; i++)
        cost = fmin(cost, mw_scene_option(n->scene, i)->value);
    mw_step_say(step,
                ngettext("%s has %d place to go, place %d, where it costs %s.",
                         "%s is tried in %d places. Place %d costs least, %s, so it stays there.",
                         decision->count),
                mw_job_name(n, job), decision->count, decision->item + 1, mw_cost_text(n, cost));
}

/* One that begins at the first node that lies on any. */
static void show_longest_path(const MwNarration *n, MwTime makespan)
{
    const MwProblem *problem = n->scene->problem;
    const MwNode *nodes = n->decision->nodes;
    g_autoptr(GArray) path = g_array_new(FALSE, FALSE, sizeof(int));
    int at = MW_NONE;
    for (int i = 0; i < problem->n_operations; i++) {
        if (nodes[i].head + nodes[i].duration + nodes[i].tail == makespan &&
            (at == MW_NONE || nodes[i].head < nodes[at].head))
            at = i;
    }
    while (at != MW_NONE) {
        g_array_append_val(path, at);
        int follower = nodes[at].follower;
        if (follower != MW_NONE &&
            nodes[follower].duration + nodes[follower].tail == nodes[at].tail)
            at = follower;
        else
            at = mw_problem_is_last(problem, at) ? MW_NONE : at + 1;
    }
    mw_show_path(n, (const int *)path->data, (int)path->len);
}

static void show_nodes(const MwNarration *n)
{
    const MwProblem *problem = n->scene->problem;
    MwTime makespan = 0;
    for (int i = 0; i < problem->n_operations; i++) {
        const MwNode *node = &n->decision->nodes[i];
        int machine = problem->choices[problem->first_choice[i]].machine;
        makespan = MAX(makespan, node->head + node->duration);
        if (!n->step->bars)
            continue;
        n->step->bars[i] = (MwBar){
            .machine = machine,
            .follower = node->follower,
            .is_moved = n->step->kind == MW_SEQUENCE && machine == n->decision->item,
            .is_loose = !n->scene->is_ordered[machine],
            .start = mw_problem_scale(problem, (double)node->head),
            .end = mw_problem_scale(problem, (double)(node->head + node->duration)),
            .tail = mw_problem_scale(problem, (double)node->tail),
        };
    }
    n->step->facts[MW_FACT_COST] = mw_problem_scale(problem, (double)makespan);
    show_longest_path(n, makespan);
}

static void describe_machine(const MwNarration *n, const MwOptionSeen *option,
                             MwCandidate *candidate)
{
    candidate->key = mw_machine_name(n, option->item);
    candidate->label = _("at its best");
    candidate->value = mw_problem_scale(n->scene->problem, option->value);
}

static void narrate_bottleneck(const MwNarration *n)
{
    MwStep *step = n->step;
    if (step->signs & MW_SIGN_QUESTION)
        step->question = _("Which machine is the bottleneck?");
    step->measure = _("Makespan, if it alone were ordered");
    mw_list_options(n, n->decision->item, -1, describe_machine);
    double longest = 0;
    for (guint i = 0; i < step->candidates->len; i++)
        longest = MAX(longest, g_array_index(step->candidates, MwCandidate, i).value);
    mw_step_say(step,
                _("Of the machines without an order, %s is the bottleneck: even its best order "
                  "makes the shop take %s."),
                mw_machine_name(n, n->decision->item), mw_cost_text(n, longest));
}

void mw_narrate_building(const MwNarration *n)
{
    MwStep *step = n->step;
    const MwDecision *decision = n->decision;
    if (!decision->nodes) {
        mw_step_set_views(step, MW_VIEW_CANDIDATES, MW_VIEW_NONE, MW_VIEW_NONE, MW_VIEW_CANDIDATES);
        if (decision->kind == MW_PICK)
            narrate_pick(n);
        else
            narrate_insertion(n);
        return;
    }

    mw_step_set_views(step, MW_VIEW_GRAPH, MW_VIEW_CANDIDATES, MW_VIEW_NONE,
                      decision->kind == MW_BOTTLENECK ? MW_VIEW_CANDIDATES : MW_VIEW_GRAPH);
    show_nodes(n);
    if (decision->kind == MW_BOTTLENECK)
        narrate_bottleneck(n);
    else if (decision->kind == MW_SEQUENCE)
        mw_step_say(step, _("%s gets its order. With these arcs, the longest path takes %s."),
                    mw_machine_name(n, decision->item), mw_cost_text(n, decision->value));
    else
        mw_step_say(step,
                    _("Each machine that has an order is ordered anew, given the others. The "
                      "longest path now takes %s."),
                    mw_cost_text(n, decision->value));
}
