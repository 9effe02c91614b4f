#include "app/cli/replan-flags.h"

#include "app/cli/arguments.h"
#include "app/cli/shop-argument.h"
#include "app/cli/terminal.h"
#include "solver/formats/dates.h"
#include "solver/formats/results.h"
#include "solver/model/calendar.h"
#include "solver/model/error.h"
#include "solver/model/limits.h"
#include "solver/replan/difference.h"
#include "solver/replan/repair.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_JOBS_LISTED 20

void mw_replan_flags_add(MwReplanFlags *flags, MwCommandLine *line)
{
    const GOptionEntry entries[] = {
        {"from", 0, 0, G_OPTION_ARG_FILENAME, &flags->from,
         N_("Start from this result, repaired if need be"), N_("RESULT")},
        {"freeze-before", 0, 0, G_OPTION_ARG_STRING, &flags->freeze_before,
         N_("Keep what started before this time or date"), N_("TIME")},
        {"steadiness", 0, 0, G_OPTION_ARG_STRING, &flags->steadiness,
         N_("Share of the gain to give up for fewer moves"), N_("PERCENT")},
        G_OPTION_ENTRY_NULL,
    };

    mw_command_line_add_flags(line, _("Replanning"), entries);
}

void mw_replan_flags_clear(MwReplanFlags *flags)
{
    g_free(flags->from);
    g_free(flags->freeze_before);
    g_free(flags->steadiness);
    g_clear_pointer(&flags->old, mw_old_plan_free);
}

gboolean mw_replan_flags_check(MwReplanFlags *flags, GError **error)
{
    guint64 percent = 0;

    if (!flags->from && (flags->freeze_before || flags->steadiness))
        return mw_fail(error, MW_ERROR_USAGE, _("%s needs a plan: add --from RESULT"),
                       flags->freeze_before ? "--freeze-before" : "--steadiness");
    if (!mw_parse_whole("--steadiness", flags->steadiness, 0, 100, &percent, error))
        return FALSE;
    flags->terms.steadiness = (double)percent / 100;
    return TRUE;
}

static gboolean read_now(const char *text, const MwShop *shop, MwTime *now, GError **error)
{
    MwDate date;
    gint64 moment;

    if (mw_decimal_parse(text, -1, now) > MW_DECIMAL_ROUNDED) {
        if (!mw_date_parse(text, &date) || date.is_order_open ||
            !mw_date_resolve(&date, FALSE, &moment))
            return mw_fail(error, MW_ERROR_USAGE,
                           _("--freeze-before takes a time in the shop’s unit, or a date such as "
                             "2027-03-02T10:00, not “%s”"),
                           text);
        if (!mw_shop_has_dates(shop))
            return mw_fail(error, MW_ERROR_USAGE,
                           _("--freeze-before: this shop has no dates, so give a number"));
        *now = mw_shop_time_at(shop, moment / 1000);
    }
    if (*now < 0 || *now > MW_MAX_TIME)
        return mw_fail(error, MW_ERROR_USAGE,
                       _("--freeze-before: “%s” lies before the shop’s start, or past the limit on "
                         "times"),
                       text);
    return TRUE;
}

/* Of several schedules, the best for the goal among those that fit as they are; else the first. */
static const MwPlan *choose_plan(const GPtrArray *plans, const MwShop *shop, const MwGoal *goal)
{
    const MwPlan *chosen = plans->pdata[0];
    double least = INFINITY;

    for (guint i = 0; i < plans->len && plans->len > 1; i++) {
        g_autoptr(MwSchedule) schedule = mw_schedule_from_plan(shop, plans->pdata[i], NULL);

        if (schedule && mw_goal_value(goal, schedule->objectives) < least) {
            least = mw_goal_value(goal, schedule->objectives);
            chosen = plans->pdata[i];
        }
    }
    return chosen;
}

gboolean mw_replan_flags_apply(MwReplanFlags *flags, const MwShop *shop, const MwRequest *request,
                               MwReplanner *replanner, GError **error)
{
    if (!flags->from)
        return TRUE;
    if (flags->freeze_before && !read_now(flags->freeze_before, shop, &flags->terms.now, error))
        return FALSE;

    g_autoptr(GFile) file = mw_input_file(flags->from);
    g_autoptr(GPtrArray) plans = mw_plans_read_file(file, NULL, error);
    if (!plans)
        return FALSE;

    flags->old = mw_old_plan_new(shop, choose_plan(plans, shop, &request->goal));
    if (flags->old->is_foreign) {
        mw_fail(error, MW_ERROR_INPUT,
                _("This is the plan of another shop: too few of its jobs, machines and times are "
                  "found in this one. Solve without --from."));
        return mw_blame_file(flags->from, error);
    }
    mw_replanner_start_from(replanner, flags->old, flags->terms);
    return TRUE;
}

void mw_replan_flags_report_repair(const MwReplanFlags *flags, const MwReplanner *replanner)
{
    g_autofree char *repair =
        flags->old
            ? mw_describe_repair(flags->old, mw_replanner_get_repaired(replanner), flags->terms.now)
            : NULL;
    if (!repair)
        return;

    g_autofree char *message = g_strdup_printf(
        _("The plan did not fit the shop as it is now, and was repaired. %s"), repair);
    mw_print_notice(message);
}

void mw_replan_flags_print_changes(const MwReplanFlags *flags, const MwResult *result)
{
    if (!flags->old || result->request.pareto.length > 0)
        return;

    const MwSchedule *schedule = mw_result_schedule(result, 0);
    g_autoptr(MwDifference) difference = mw_difference_new(flags->old, schedule);
    g_autofree char *moved = mw_describe_moved(difference->n_moved, schedule->n_slots);
    int n_unlisted = (int)difference->jobs->len - MOST_JOBS_LISTED;

    g_print("\n%s\n", moved);
    for (guint i = 0; i < MIN(difference->jobs->len, MOST_JOBS_LISTED); i++) {
        g_autofree char *change = mw_describe_job_change(
            schedule->shop, &g_array_index(difference->jobs, MwJobChange, i));
        mw_print_wrapped(change, 2);
    }
    if (n_unlisted > 0)
        g_print(ngettext("  And %d more job.\n", "  And %d more jobs.\n", n_unlisted), n_unlisted);
}
