#include "ui/charts/summary.h"

#include "solver/model/calendar.h"
#include "solver/model/wording.h"

#include <glib/gi18n.h>

const char *mw_title_of_shop(const MwShop *shop)
{
    return shop->name && *shop->name ? shop->name : _("Schedule");
}

char *mw_describe_share(double share)
{
    return g_strdup_printf(_("%.0f %%"), share * 100);
}

char *mw_summarise_plan(const MwAnalysis *analysis)
{
    const MwShop *shop = analysis->shop;
    int n_jobs = mw_shop_n_jobs(shop);
    g_autofree char *end = mw_describe_time(shop, analysis->makespan);
    g_autofree char *busy = mw_describe_share(analysis->busy);
    GString *text = g_string_new(NULL);

    g_string_append_printf(text, ngettext("%d job", "%d jobs", n_jobs), n_jobs);
    g_string_append(text, MW_SEPARATOR);
    g_string_append_printf(text, mw_shop_has_dates(shop) ? _("finishes %s") : _("takes %s"), end);
    if (analysis->n_due > 0) {
        g_string_append(text, MW_SEPARATOR);
        if (analysis->n_late > 0)
            g_string_append_printf(text, ngettext("%d late", "%d late", analysis->n_late),
                                   analysis->n_late);
        else
            g_string_append(text, _("none late"));
    }
    g_string_append(text, MW_SEPARATOR);
    g_string_append_printf(text, _("machines %s busy"), busy);
    return g_string_free(text, FALSE);
}

static G_GNUC_PRINTF(2, 3) void add_line(GString *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_string_append_c(text, '\n');
    g_string_append_vprintf(text, format, arguments);
    va_end(arguments);
}

static void add_span(GString *text, const MwShop *shop, MwSpan span)
{
    g_autofree char *start = mw_describe_time(shop, span.start);
    g_autofree char *end = mw_describe_time(shop, span.end);
    add_line(text, _("From %s to %s"), start, end);
}

char *mw_describe_due(const MwShop *shop, MwTime due)
{
    g_autoptr(GDateTime) date = mw_shop_has_dates(shop) ? mw_shop_date_at(shop, due) : NULL;
    gboolean is_midnight = date && g_date_time_get_hour(date) + g_date_time_get_minute(date) == 0;
    g_autoptr(GDateTime) eve = is_midnight ? g_date_time_add_days(date, -1) : NULL;
    /* Translators: the end of a day, such as "Tue 2 Mar 24:00"; see g_date_time_format() */
    /* xgettext:no-c-format */
    return eve ? g_date_time_format(eve, _("%a %-d %b 24:00")) : mw_describe_time(shop, due);
}

static void add_due_date(GString *text, const MwAnalysis *analysis, int job)
{
    MwTime due = mw_shop_job(analysis->shop, job)->due;
    if (due == MW_NO_TIME)
        return;

    g_autofree char *date = mw_describe_due(analysis->shop, due);
    g_autofree char *late_by = mw_describe_duration(analysis->shop, analysis->jobs[job].late_by);
    if (analysis->jobs[job].late_by > 0)
        add_line(text, _("The job is due %s, and late by %s"), date, late_by);
    else
        add_line(text, _("The job is due %s, and on time"), date);
}

char *mw_summarise_operation(const MwAnalysis *analysis, int slot)
{
    const MwShop *shop = analysis->shop;
    const MwStepFacts *step = &analysis->steps[slot];
    const MwSlot *times = &analysis->schedule->slots[slot];
    const MwJob *job = mw_shop_job(shop, step->job);
    const char *name = mw_job_step(job, step->step)->name;
    const char *machine = mw_shop_machine(shop, times->machine)->name;
    g_autofree char *working = mw_describe_duration(shop, step->working);
    g_autofree char *setup = mw_describe_duration(shop, step->setup);
    g_autofree char *transfer = mw_describe_duration(shop, step->transfer);

    GString *text = g_string_new(NULL);
    g_string_printf(text, _("%s, step %d of %d"), job->name, step->step + 1, mw_job_n_steps(job));
    if (name)
        add_line(text, _("%s on %s, takes %s"), name, machine, working);
    else
        add_line(text, _("On %s, takes %s"), machine, working);
    add_span(text, shop, (MwSpan){times->start, times->end});
    if (step->setup > 0)
        add_line(text, _("After a setup of %s"), setup);
    if (step->transfer > 0)
        add_line(text, _("After a transfer of %s"), transfer);
    add_due_date(text, analysis, step->job);
    if (step->is_critical)
        add_line(text, "%s", _("On the critical path"));
    return g_string_free(text, FALSE);
}

char *mw_summarise_setup(const MwAnalysis *analysis, int slot)
{
    const MwStepFacts *step = &analysis->steps[slot];
    const MwJob *job = mw_shop_job(analysis->shop, step->job);
    const char *family = mw_job_step(job, step->step)->family;
    g_autofree char *duration = mw_describe_duration(analysis->shop, step->setup);

    GString *text = g_string_new(NULL);
    g_string_printf(text, _("Setup for %s"), job->name);
    add_line(text, _("Changing to %s takes %s"), family ? family : job->name, duration);
    add_span(text, analysis->shop,
             (MwSpan){step->setup_start, analysis->schedule->slots[slot].start});
    return g_string_free(text, FALSE);
}

char *mw_summarise_job(const MwAnalysis *analysis, int job)
{
    const MwJobFacts *facts = &analysis->jobs[job];
    g_autofree char *working = mw_describe_duration(analysis->shop, facts->working);
    g_autofree char *waiting = mw_describe_duration(analysis->shop, facts->waiting);

    GString *text = g_string_new(mw_shop_job(analysis->shop, job)->name);
    add_span(text, analysis->shop, (MwSpan){facts->start, facts->finish});
    add_line(text, _("Worked on for %s, waits for %s"), working, waiting);
    add_due_date(text, analysis, job);
    return g_string_free(text, FALSE);
}

char *mw_summarise_machine(const MwAnalysis *analysis, int machine)
{
    const MwMachineFacts *facts = &analysis->machines[machine];
    int count = facts->n_queued + facts->n_instants;
    g_autofree char *busy = mw_describe_share(facts->busy);

    GString *text = g_string_new(mw_shop_machine(analysis->shop, machine)->name);
    add_line(text, ngettext("%d operation, %s busy", "%d operations, %s busy", count), count, busy);
    if (machine == analysis->bottleneck)
        add_line(text, "%s", _("The bottleneck: no machine is busier"));
    return g_string_free(text, FALSE);
}

char *mw_summarise_break(const MwShop *shop, int machine, MwSpan span, MwTime time)
{
    const MwMachine *which = mw_shop_machine(shop, machine);
    GString *text = g_string_new(NULL);
    g_string_printf(text, _("%s is closed"), which->name);
    for (guint index = 0; index < which->downtime->len; index++) {
        MwSpan downtime = g_array_index(which->downtime, MwSpan, index);
        if (time >= downtime.start && time < downtime.end) {
            g_string_printf(text, _("%s is down"), which->name);
            span = downtime;
        }
    }
    if (span.end != MW_NO_TIME)
        add_span(text, shop, span);
    return g_string_free(text, FALSE);
}
