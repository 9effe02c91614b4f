/* The columns of the tables in tables.h. */
#include "ui/charts/tables.h"

#include "solver/model/wording.h"
#include "ui/charts/legend.h"
#include "ui/charts/summary.h"

#include <glib/gi18n.h>
#include <math.h>

#define LOAD_BAR_HEIGHT 12

/* Defines NAME_number() and NAME_text() for a column of times or of durations. */
#define DEFINE_TIMES(name, describe, time)                                                         \
    static double name##_number(const MwAnalysis *analysis, int row)                               \
    {                                                                                              \
        return (double)(time);                                                                     \
    }                                                                                              \
    static char *name##_text(const MwAnalysis *analysis, int row)                                  \
    {                                                                                              \
        return describe(analysis->shop, time);                                                     \
    }

static char *describe_unless_zero(const MwShop *shop, MwTime duration)
{
    return duration > 0 ? mw_describe_duration(shop, duration) : g_strdup("");
}

static gboolean has_due_dates(const MwAnalysis *analysis)
{
    return analysis->n_due > 0;
}

static gboolean has_setups(const MwAnalysis *analysis)
{
    return analysis->has_setups;
}

/* Jobs */

DEFINE_TIMES(job_start, mw_describe_time, analysis->jobs[row].start)
DEFINE_TIMES(job_finish, mw_describe_time, analysis->jobs[row].finish)
DEFINE_TIMES(job_late_by, describe_unless_zero, analysis->jobs[row].late_by)
DEFINE_TIMES(job_working, mw_describe_duration, analysis->jobs[row].working)
DEFINE_TIMES(job_waiting, mw_describe_duration, analysis->jobs[row].waiting)

static int count_jobs(const MwAnalysis *analysis)
{
    return mw_shop_n_jobs(analysis->shop);
}

static char *job_name(const MwAnalysis *analysis, int job)
{
    return g_strdup(mw_shop_job(analysis->shop, job)->name);
}

static void paint_job(const MwAnalysis *analysis, int job, const MwCanvas *canvas)
{
    mw_draw_swatch(canvas, MW_SWATCH_BOX, mw_theme_job_colour(canvas->theme, analysis->shop, job),
                   canvas->area.x + canvas->area.width / 2, mw_rect_middle(canvas->area));
}

static double job_due_number(const MwAnalysis *analysis, int job)
{
    MwTime due = mw_shop_job(analysis->shop, job)->due;
    return due == MW_NO_TIME ? INFINITY : (double)due;
}

static char *job_due_text(const MwAnalysis *analysis, int job)
{
    MwTime due = mw_shop_job(analysis->shop, job)->due;
    return due == MW_NO_TIME ? g_strdup("") : mw_describe_due(analysis->shop, due);
}

static gboolean is_late(const MwAnalysis *analysis, int job)
{
    return analysis->jobs[job].late_by > 0;
}

const MwTable mw_jobs_table = {
    N_("Jobs"),
    count_jobs,
    {
        &(const MwColumn){N_("Job"), job_name, .paint = paint_job},
        &(const MwColumn){N_("Due"), job_due_text, job_due_number, has_due_dates},
        &(const MwColumn){N_("Finish"), job_finish_text, job_finish_number},
        &(const MwColumn){N_("Late By"), job_late_by_text, job_late_by_number, has_due_dates,
                          is_late},
        &(const MwColumn){N_("Waiting"), job_waiting_text, job_waiting_number},
        &(const MwColumn){N_("Working"), job_working_text, job_working_number},
        &(const MwColumn){N_("Start"), job_start_text, job_start_number},
    },
};

/* Machines */

DEFINE_TIMES(machine_working, mw_describe_duration, analysis->machines[row].working)
DEFINE_TIMES(machine_setup, describe_unless_zero, analysis->machines[row].setup)
DEFINE_TIMES(machine_idle, mw_describe_duration, analysis->machines[row].idle)

static int count_machines(const MwAnalysis *analysis)
{
    return mw_shop_n_machines(analysis->shop);
}

static char *machine_name(const MwAnalysis *analysis, int machine)
{
    return g_strdup(mw_shop_machine(analysis->shop, machine)->name);
}

static gboolean is_bottleneck(const MwAnalysis *analysis, int machine)
{
    return machine == analysis->bottleneck;
}

static char *machine_label(const MwAnalysis *analysis, int machine)
{
    g_autofree char *name = machine_name(analysis, machine);
    return is_bottleneck(analysis, machine) ? g_strdup_printf(_("%s (bottleneck)"), name)
                                            : g_steal_pointer(&name);
}

static double busy_number(const MwAnalysis *analysis, int machine)
{
    return analysis->machines[machine].busy;
}

static char *busy_text(const MwAnalysis *analysis, int machine)
{
    return mw_describe_share(analysis->machines[machine].busy);
}

/* Working is solid, setup hatched, and idle time empty. */
static void paint_load(const MwAnalysis *analysis, int machine, const MwCanvas *canvas)
{
    const MwTheme *theme = canvas->theme;
    const MwMachineFacts *facts = &analysis->machines[machine];
    MwColour colour = is_bottleneck(analysis, machine) ? theme->warning : theme->accent;
    MwRect rest = {canvas->area.x,
                   mw_snap(canvas, mw_rect_middle(canvas->area) - LOAD_BAR_HEIGHT / 2.0),
                   canvas->area.width, LOAD_BAR_HEIGHT};
    double scale = rest.width / (double)MAX(facts->working + facts->setup + facts->idle, 1);

    cairo_save(canvas->cr);
    mw_path_rounded(canvas->cr, rest, 3);
    cairo_clip(canvas->cr);
    mw_fill_rect(canvas, rest, mw_colour_with_alpha(theme->neutral, 0.2));
    mw_fill_rect(canvas, mw_rect_cut_left(&rest, (double)facts->working * scale), colour);
    if (facts->setup > 0) {
        mw_path_rounded(canvas->cr, mw_rect_cut_left(&rest, (double)facts->setup * scale), 0);
        mw_fill_hatched(canvas, colour);
    }
    cairo_restore(canvas->cr);
}

const MwTable mw_machines_table = {
    N_("Machine Load"),
    count_machines,
    {
        &(const MwColumn){N_("Machine"), machine_label},
        &(const MwColumn){N_("Busy"), busy_text, busy_number, .paint = paint_load, .has_bar = TRUE},
        &(const MwColumn){N_("Working"), machine_working_text, machine_working_number},
        &(const MwColumn){N_("Setup"), machine_setup_text, machine_setup_number, has_setups},
        &(const MwColumn){N_("Idle"), machine_idle_text, machine_idle_number},
    },
};

/* Operations */

DEFINE_TIMES(slot_start, mw_describe_time, analysis->schedule->slots[row].start)
DEFINE_TIMES(slot_end, mw_describe_time, analysis->schedule->slots[row].end)
DEFINE_TIMES(slot_working, mw_describe_duration, analysis->steps[row].working)
DEFINE_TIMES(slot_setup, describe_unless_zero, analysis->steps[row].setup)

static int count_slots(const MwAnalysis *analysis)
{
    return analysis->schedule->n_slots;
}

static const MwJob *job_of(const MwAnalysis *analysis, int slot)
{
    return mw_shop_job(analysis->shop, analysis->steps[slot].job);
}

static char *slot_job(const MwAnalysis *analysis, int slot)
{
    return job_name(analysis, analysis->steps[slot].job);
}

static gboolean is_slot_late(const MwAnalysis *analysis, int slot)
{
    return is_late(analysis, analysis->steps[slot].job);
}

static char *slot_job_label(const MwAnalysis *analysis, int slot)
{
    return is_slot_late(analysis, slot)
               ? g_strdup_printf(_("%s (late)"), job_of(analysis, slot)->name)
               : slot_job(analysis, slot);
}

static void paint_slot(const MwAnalysis *analysis, int slot, const MwCanvas *canvas)
{
    paint_job(analysis, analysis->steps[slot].job, canvas);
}

static char *slot_step(const MwAnalysis *analysis, int slot)
{
    const MwJob *job = job_of(analysis, slot);
    int step = analysis->steps[slot].step;
    const char *name = mw_job_step(job, step)->name;
    if (name)
        return g_strdup_printf(_("%d of %d: %s"), step + 1, mw_job_n_steps(job), name);
    return g_strdup_printf(_("%d of %d"), step + 1, mw_job_n_steps(job));
}

static char *slot_machine(const MwAnalysis *analysis, int slot)
{
    return machine_name(analysis, analysis->schedule->slots[slot].machine);
}

static char *slot_next_machine(const MwAnalysis *analysis, int slot)
{
    gboolean is_last = analysis->steps[slot].step + 1 == mw_job_n_steps(job_of(analysis, slot));
    return is_last ? g_strdup(_("Finished")) : slot_machine(analysis, slot + 1);
}

static char *slot_critical(const MwAnalysis *analysis, int slot)
{
    return g_strdup(analysis->steps[slot].is_critical ? _("Yes") : "");
}

static gboolean has_quantities(const MwAnalysis *analysis)
{
    for (int job = 0; job < count_jobs(analysis); job++)
        if (mw_shop_job(analysis->shop, job)->quantity != MW_ONE)
            return TRUE;
    return FALSE;
}

static double quantity_number(const MwAnalysis *analysis, int slot)
{
    return mw_decimal_to_double(job_of(analysis, slot)->quantity);
}

static char *quantity_text(const MwAnalysis *analysis, int slot)
{
    return mw_describe_number(quantity_number(analysis, slot));
}

static const MwColumn job_column = {N_("Job"), slot_job_label, .is_alarming = is_slot_late,
                                    .paint = paint_slot};
static const MwColumn step_column = {N_("Step"), slot_step};
static const MwColumn start_column = {N_("Start"), slot_start_text, slot_start_number};
static const MwColumn end_column = {N_("End"), slot_end_text, slot_end_number};
static const MwColumn takes_column = {N_("Takes"), slot_working_text, slot_working_number};
static const MwColumn setup_column = {N_("Setup"), slot_setup_text, slot_setup_number, has_setups};

const MwTable mw_operations_table = {
    N_("Operations"),
    count_slots,
    {
        &job_column,
        &step_column,
        &(const MwColumn){N_("Machine"), slot_machine},
        &start_column,
        &end_column,
        &takes_column,
        &setup_column,
        &(const MwColumn){N_("Critical"), slot_critical},
    },
};

const MwTable mw_work_list_table = {
    N_("Work List"),
    count_slots,
    {
        &job_column,
        &step_column,
        &(const MwColumn){N_("Quantity"), quantity_text, quantity_number, has_quantities},
        &setup_column,
        &start_column,
        &end_column,
        &takes_column,
        &(const MwColumn){N_("Goes To"), slot_next_machine},
    },
};
