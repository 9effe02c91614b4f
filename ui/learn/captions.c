#include "ui/learn/captions.h"

#include "solver/model/wording.h"

#include <glib/gi18n.h>
#include <math.h>

static void append_figure(GString *text, const char *label, double value)
{
    if (isnan(value))
        return;
    g_autofree char *number = mw_describe_number(value);
    g_string_append_printf(text, "%s%s\u00a0%s", text->len > 0 ? "  ·  " : "", label, number);
}

char *mw_caption_figures(const MwSessionState *state)
{
    const MwStep *step = state->step;
    const MwObjectiveList *pareto = &state->request.pareto;
    int objective = pareto->length > 0 && step->algorithm
                        ? (int)pareto->items[0]
                        : mw_goal_sole_objective(&state->request.goal);
    double best = step->facts[MW_FACT_BEST];
    GString *text = g_string_new(NULL);

    /* An accepted neighbour is on show one step before the algorithm hands it in. */
    if (step->kind == MW_JUDGE && !state->hides_answer)
        best = fmin(best, step->facts[MW_FACT_COST]);
    append_figure(text, C_("of an algorithm", "Step"), (double)step->index + 1);
    if (!state->hides_answer || step->kind == MW_CHOOSE)
        append_figure(text,
                      objective == MW_NONE ? _("Cost") : _(mw_objective_info(objective)->label),
                      step->facts[MW_FACT_COST]);
    append_figure(text, _("Best so far"), best);
    if (state->yardstick.is_proven)
        append_figure(text, _("Optimum"), state->yardstick.optimum);
    else if (!isnan(state->yardstick.optimum))
        append_figure(text, _("Best known"), fmin(state->yardstick.optimum, best));
    return g_string_free(text, FALSE);
}

static char *compare_by_hand(const MwSessionState *state, gboolean *is_good)
{
    const MwYardstick *yardstick = &state->yardstick;
    double gap = state->step->facts[MW_FACT_COST] - yardstick->optimum;
    if (isnan(gap))
        return NULL;
    g_autofree char *optimum = mw_describe_number(yardstick->optimum);
    g_autofree char *reached = mw_describe_number(yardstick->algorithm);
    const char *algorithm = _(state->request.algorithm->label);
    *is_good = gap <= 0;
    if (!yardstick->is_proven)
        return g_strdup_printf(
            _("The best that a search found is %s. In a short run, “%s” reaches %s."), optimum,
            algorithm, reached);
    if (*is_good)
        return g_strdup_printf(_("That is the optimum! In a short run, “%s” reaches %s."),
                               algorithm, reached);
    return g_strdup_printf(_("The optimum is %s. In a short run, “%s” reaches %s."), optimum,
                           algorithm, reached);
}

char *mw_caption_verdict(const MwSessionState *state, gboolean *is_good)
{
    const MwStep *step = state->step;
    if (state->mode == MW_MODE_BY_HAND)
        return compare_by_hand(state, is_good);
    if (state->guess == MW_NONE)
        return NULL;
    *is_good = mw_step_accepts_answer(step, state->guess);
    if (step->candidates->len == 0)
        return *is_good ? g_strdup(_("Right."))
                        : g_strdup_printf(_("You said “%s”, which is not what happened."),
                                          (const char *)step->answers->pdata[state->guess]);

    const MwCandidate *mine = &g_array_index(step->candidates, MwCandidate, state->guess);
    if (*is_good)
        return g_strdup(mine->is_chosen ? _("Right: that is the algorithm’s choice.")
                                        : _("Right: that ties with the algorithm’s choice."));
    if (mine->is_tabu)
        return g_strdup_printf(_("You chose %s, but that move is tabu."), mine->key);
    const MwCandidate *chosen = (const MwCandidate *)step->candidates->data;
    while (!chosen->is_chosen)
        chosen++;
    g_autofree char *my_value = mw_describe_number(mine->value);
    g_autofree char *its_value = mw_describe_number(chosen->value);
    return g_strdup_printf(_("You chose %s, at %s; the algorithm takes %s, at %s."), mine->key,
                           my_value, chosen->key, its_value);
}

char *mw_caption_operation(const MwStep *step, const MwBar *bars, int operation)
{
    if (!bars || bars[operation].machine == MW_NONE)
        return NULL;
    int job = 0;
    int place = operation;
    while (place >= mw_job_n_steps(mw_shop_job(step->shop, job)))
        place -= mw_job_n_steps(mw_shop_job(step->shop, job++));
    g_autofree char *name = mw_describe_step(step->shop, job, place);
    g_autofree char *start = mw_describe_number(bars[operation].start);
    g_autofree char *end = mw_describe_number(bars[operation].end);
    return g_strdup_printf(_("%s\nOn %s from %s to %s"), name,
                           mw_shop_machine(step->shop, bars[operation].machine)->name, start, end);
}
