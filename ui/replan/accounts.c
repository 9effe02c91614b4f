#include "ui/replan/accounts.h"

#include "solver/model/wording.h"
#include "ui/charts/summary.h"

#include <glib/gi18n.h>
#include <math.h>

/* What is listed one by one; the rest is summed up. */
#define MOST_STEPS 100
#define MOST_AHEAD 3
#define MOST_JOBS 200
#define MOST_LINKS 10

static const char *const cause_labels[MW_N_CAUSES] = {
    [MW_CAUSE_WORK] = N_("Being worked on"),
    [MW_CAUSE_BEHIND] = N_("Waiting behind other jobs"),
    [MW_CAUSE_SETUP] = N_("Waiting for setups"),
    [MW_CAUSE_TRANSFER] = N_("On the way between cells"),
    [MW_CAUSE_SHIFT] = N_("Waiting for the next shift"),
    [MW_CAUSE_DOWNTIME] = N_("Waiting while the machine is down"),
    [MW_CAUSE_HELD] = N_("Held back by the plan or a pin"),
};

void mw_account_clear(MwAccount *self)
{
    g_free(self->summary);
    g_free(self->particulars);
}

static MwAccount finish(GString *summary, GString *particulars)
{
    return (MwAccount){g_strchomp(g_string_free(summary, FALSE)),
                       g_strchomp(g_string_free(particulars, FALSE))};
}

G_GNUC_PRINTF(3, 4) static void add_line(GString *text, gboolean is_bold, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *plain = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *line = g_markup_escape_text(plain, -1);
    g_string_append_printf(text, is_bold ? "<b>%s</b>\n" : "%s\n", line);
}

static void add_part(GString *text, const MwShop *shop, MwTime duration, const char *what)
{
    g_autofree char *amount = mw_describe_duration(shop, duration);
    if (duration > 0)
        add_line(text, FALSE, "%s\t%s", amount, what);
}

static void add_unlisted_jobs(GString *text, int count)
{
    if (count > 0)
        add_line(text, FALSE, ngettext("And %d more job.", "And %d more jobs.", count), count);
}

static int compare_longest_first(gconstpointer a, gconstpointer b)
{
    MwTime first = ((const MwCause *)a)->duration;
    MwTime second = ((const MwCause *)b)->duration;
    return (first < second) - (first > second);
}

static void add_work_ahead(GString *text, const MwAnalysis *plan, GArray *ahead)
{
    int n_named = ahead->len > MOST_AHEAD + 1 ? MOST_AHEAD : (int)ahead->len;
    int n_others = (int)ahead->len - n_named;
    MwTime for_others = 0;
    g_array_sort(ahead, compare_longest_first);
    for (int i = 0; i < (int)ahead->len; i++) {
        const MwCause *cause = &g_array_index(ahead, MwCause, i);
        const MwStepFacts *other = &plan->steps[cause->other];
        if (i >= n_named) {
            for_others += cause->duration;
            continue;
        }
        g_autofree char *name = mw_describe_step(plan->shop, other->job, other->step);
        g_autofree char *what = g_strdup_printf(_("Waiting behind %s"), name);
        add_part(text, plan->shop, cause->duration, what);
    }
    g_autofree char *what = g_strdup_printf(
        ngettext("Waiting behind %d more operation", "Waiting behind %d more operations", n_others),
        n_others);
    add_part(text, plan->shop, for_others, what);
}

/* Returns the index of the next step's first cause. */
static guint add_step(GString *text, const MwAnalysis *plan, const GArray *causes, guint next)
{
    static const MwCauseKind after_the_queue[] = {MW_CAUSE_SETUP, MW_CAUSE_SHIFT, MW_CAUSE_DOWNTIME,
                                                  MW_CAUSE_HELD, MW_CAUSE_WORK};
    int slot = g_array_index(causes, MwCause, next).slot;
    MwTime totals[MW_N_CAUSES] = {0};
    g_autoptr(GArray) ahead = g_array_new(FALSE, FALSE, sizeof(MwCause));
    for (; next < causes->len && g_array_index(causes, MwCause, next).slot == slot; next++) {
        const MwCause *cause = &g_array_index(causes, MwCause, next);
        totals[cause->kind] += cause->duration;
        if (cause->kind == MW_CAUSE_BEHIND)
            g_array_append_vals(ahead, cause, 1);
    }

    add_line(text, TRUE, _("Step %d, on %s"), plan->steps[slot].step + 1,
             mw_shop_machine(plan->shop, plan->schedule->slots[slot].machine)->name);
    add_part(text, plan->shop, totals[MW_CAUSE_TRANSFER], _(cause_labels[MW_CAUSE_TRANSFER]));
    add_work_ahead(text, plan, ahead);
    for (gsize i = 0; i < G_N_ELEMENTS(after_the_queue); i++)
        add_part(text, plan->shop, totals[after_the_queue[i]], _(cause_labels[after_the_queue[i]]));
    return next;
}

static void add_verdict(GString *text, const MwAnalysis *plan, int slot, const MwExplanation *why)
{
    const MwShop *shop = plan->shop;
    const MwJob *job = mw_shop_job(shop, why->job);
    gboolean is_last = slot + 1 == plan->schedule->first_slot[why->job + 1];
    gboolean is_late = is_last && plan->jobs[why->job].late_by > 0;
    g_autofree char *step = mw_describe_step(shop, why->job, plan->steps[slot].step);
    g_autofree char *end = mw_describe_time(shop, why->end);
    g_autofree char *alone = mw_describe_time(shop, why->end_alone);
    g_autofree char *late = mw_describe_duration(shop, plan->jobs[why->job].late_by);
    if (is_late)
        add_line(text, TRUE, _("%s finishes %s, late by %s"), job->name, end, late);
    else
        add_line(text, TRUE, _("%s finishes %s"), is_last ? job->name : step, end);
    if (is_late && why->end_alone > job->due)
        add_line(text, FALSE, _("It would be late even in an empty shop, finishing %s at best."),
                 alone);
    else if (why->end_alone < why->end)
        add_line(text, FALSE, _("In an empty shop it could finish %s at best."), alone);

    g_autofree char *wait = mw_describe_duration(shop, why->bottleneck_wait);
    if (why->bottleneck != MW_NONE)
        add_line(text, FALSE, _("Its bottleneck is %s, which holds it up for %s."),
                 mw_shop_machine(shop, why->bottleneck)->name, wait);
}

static int compare_latest_first(gconstpointer a, gconstpointer b, gpointer plan)
{
    MwTime first = ((const MwAnalysis *)plan)->jobs[*(const int *)a].late_by;
    MwTime second = ((const MwAnalysis *)plan)->jobs[*(const int *)b].late_by;
    return (first < second) - (first > second);
}

static void add_late_jobs(GString *text, const MwAnalysis *plan)
{
    g_autoptr(GArray) late = g_array_new(FALSE, FALSE, sizeof(int));
    for (int job = 0; job < mw_shop_n_jobs(plan->shop); job++) {
        if (plan->jobs[job].late_by > 0)
            g_array_append_val(late, job);
    }
    g_array_sort_with_data(late, compare_latest_first, (gpointer)plan);
    if (late->len > 0)
        add_line(text, TRUE, "%s\t%s", _("Late by"), _("Job"));
    for (guint i = 0; i < MIN(late->len, MOST_LINKS); i++) {
        int job = g_array_index(late, int, i);
        g_autofree char *amount = mw_describe_duration(plan->shop, plan->jobs[job].late_by);
        g_autofree char *line = g_markup_printf_escaped("%s\t<a href=\"%d\">%s</a>\n", amount, job,
                                                        mw_shop_job(plan->shop, job)->name);
        g_string_append(text, line);
    }
    add_unlisted_jobs(text, (int)late->len - MOST_LINKS);
}

MwAccount mw_account_of_delay(const MwAnalysis *plan, int slot, const MwExplanation *why)
{
    GString *summary = g_string_new(NULL);
    GString *chain = g_string_new(NULL);
    const MwShop *shop = plan->shop;
    if (!why) {
        if (plan->bottleneck != MW_NONE) {
            g_autofree char *busy = mw_describe_share(plan->machines[plan->bottleneck].busy);
            add_line(summary, TRUE, _("The shop’s bottleneck is %s, which is %s busy"),
                     mw_shop_machine(shop, plan->bottleneck)->name, busy);
        }
        add_line(summary, FALSE, _("Select a bar or a job to see what it waits for."));
        add_late_jobs(chain, plan);
        return finish(summary, chain);
    }

    g_autofree char *whole = mw_describe_duration(shop, why->end - why->release);
    add_verdict(summary, plan, slot, why);
    add_line(summary, TRUE, "%s\t%s", whole, _("In the shop, of which:"));
    for (MwCauseKind kind = 0; kind < MW_N_CAUSES; kind++)
        add_part(summary, shop, why->totals[kind], _(cause_labels[kind]));

    g_autofree char *release = mw_describe_time(shop, why->release);
    if (why->release > 0)
        add_line(chain, FALSE, _("It waits for its release until %s."), release);
    guint next = 0;
    for (int n_steps = 0; next < why->causes->len && n_steps < MOST_STEPS; n_steps++)
        next = add_step(chain, plan, why->causes, next);
    MwTime rest = 0;
    for (; next < why->causes->len; next++)
        rest += g_array_index(why->causes, MwCause, next).duration;
    add_part(chain, shop, rest, _("In all later steps"));
    return finish(summary, chain);
}

static const char *label_of(MwObjective objective)
{
    return objective == MW_MAKESPAN ? _("Finishes") : _(mw_objective_info(objective)->label);
}

static char *describe_value(const MwAnalysis *plan, MwObjective objective)
{
    const MwSchedule *schedule = plan->schedule;
    if (objective == MW_MAKESPAN)
        return mw_describe_time(plan->shop, plan->makespan);
    return mw_describe_objective(schedule->shop, objective,
                                 mw_value_to_double(schedule->objectives[objective]));
}

MwAccount mw_account_of_changes(const MwAnalysis *before, const char *before_name,
                                const MwOldPlan *old, const MwAnalysis *plan)
{
    GString *summary = g_string_new(NULL);
    GString *jobs = g_string_new(NULL);
    g_autoptr(MwDifference) difference = mw_difference_new(old, plan->schedule);
    g_autofree char *moved = mw_describe_moved(difference->n_moved, plan->schedule->n_slots);
    add_line(summary, TRUE, _("%s → this plan"), before_name);
    for (MwObjective objective = 0; objective < MW_N_OBJECTIVES; objective++) {
        if (!mw_objective_applies(objective, plan->shop, NULL))
            continue;
        g_autofree char *first = describe_value(before, objective);
        g_autofree char *second = describe_value(plan, objective);
        if (g_str_equal(first, second))
            add_line(summary, FALSE, _("%s: still %s"), label_of(objective), first);
        else
            add_line(summary, FALSE, _("%s: %s → %s"), label_of(objective), first, second);
    }

    int n_rerouted = difference->n_rerouted;
    add_line(jobs, TRUE, "%s", moved);
    if (n_rerouted > 0)
        add_line(jobs, FALSE,
                 ngettext("%d went to another machine.", "%d went to another machine.", n_rerouted),
                 n_rerouted);
    for (guint i = 0; i < MIN(difference->jobs->len, MOST_JOBS); i++) {
        g_autofree char *change =
            mw_describe_job_change(plan->shop, &g_array_index(difference->jobs, MwJobChange, i));
        add_line(jobs, FALSE, "%s", change);
    }
    add_unlisted_jobs(jobs, (int)difference->jobs->len - MOST_JOBS);
    if (difference->jobs->len == 0 && plan->n_due > 0)
        add_line(jobs, FALSE, _("No job became late or punctual."));
    return finish(summary, jobs);
}

char *mw_describe_effect(const MwSchedule *before, const MwSchedule *after, int slot,
                         const MwGoal *goal)
{
    int sole = mw_goal_sole_objective(goal);
    const char *label = sole == MW_NONE ? _("Goal") : label_of(sole);
    double change =
        mw_goal_value(goal, after->objectives) - mw_goal_value(goal, before->objectives);
    g_autofree char *amount = sole == MW_NONE
                                  ? mw_describe_number(fabs(change))
                                  : mw_describe_objective(after->shop, sole, fabs(change));
    g_autofree char *effect = change == 0  ? g_strdup_printf(_("%s unchanged"), label)
                              : change > 0 ? g_strdup_printf(_("%s +%s"), label, amount)
                                           : g_strdup_printf(_("%s −%s"), label, amount);

    int n_others = 0;
    for (int i = 0; i < after->n_slots; i++)
        n_others += i != slot &&
                    mw_has_moved(&before->slots[i], after->slots[i].machine, after->slots[i].start);
    g_autofree char *others =
        n_others == 0
            ? NULL
            : g_strdup_printf(ngettext("%d other gives way", "%d others give way", n_others),
                              n_others);
    g_autofree char *time = mw_describe_time(after->shop, after->slots[slot].start);
    g_autofree char *start = g_strdup_printf(_("Starts %s"), time);
    return g_strjoin(MW_SEPARATOR, start, effect, others, NULL);
}
