#include "ui/charts/gantt.h"

#include "solver/model/open-hours.h"

#include <glib/gi18n.h>

/* Room after the last bar, as a share of the axis. */
#define END_MARGIN 0.012

/* A steady axis gives way once the schedule fills less of it than this. */
#define LEAST_FILLED 0.55

/* How far past the makespan the axis goes to show a due date. */
#define FURTHEST_DUE 1.3

static void add_row(MwGantt *self, gboolean is_heading, int index)
{
    MwGanttRow row = {is_heading, index, self->n_headings};
    if (is_heading)
        self->n_headings++;
    else
        self->row_of[index] = mw_gantt_n_rows(self);
    g_array_append_val(self->rows, row);
}

/* Machines without a cell come last. */
static int compare_cells(gconstpointer first, gconstpointer second, gpointer shop)
{
    guint a = (guint)mw_shop_machine(shop, *(const int *)first)->cell;
    guint b = (guint)mw_shop_machine(shop, *(const int *)second)->cell;
    return (a > b) - (a < b);
}

static gboolean is_in_filtered_cell(const MwGantt *self, int machine)
{
    const MwShop *shop = self->analysis->shop;
    int cell = mw_shop_machine(shop, machine)->cell;
    return cell != MW_NONE &&
           g_str_equal(mw_shop_cell(shop, cell)->name, self->options.filter.name);
}

gboolean mw_gantt_passes_filter(const MwGantt *self, int slot)
{
    const MwAnalysis *analysis = self->analysis;
    const MwStepFacts *step = &analysis->steps[slot];
    switch (self->options.filter.kind) {
    case MW_FILTER_LATE:
        return analysis->jobs[step->job].late_by > 0;
    case MW_FILTER_CELL:
        return is_in_filtered_cell(self, analysis->schedule->slots[slot].machine);
    case MW_FILTER_FAMILY:
        return g_strcmp0(mw_job_step(mw_shop_job(analysis->shop, step->job), step->step)->family,
                         self->options.filter.name) == 0;
    default:
        return TRUE;
    }
}

static void add_job_rows(MwGantt *self, gboolean is_filtered)
{
    const int *first_slot = self->analysis->schedule->first_slot;
    for (int job = 0; job < mw_shop_n_jobs(self->analysis->shop); job++) {
        gboolean passes = !is_filtered;
        for (int slot = first_slot[job]; slot < first_slot[job + 1] && !passes; slot++)
            passes = mw_gantt_passes_filter(self, slot);
        self->row_of[job] = MW_NONE;
        if (passes)
            add_row(self, FALSE, job);
    }
}

static void add_machine_rows(MwGantt *self, gboolean is_filtered)
{
    const MwShop *shop = self->analysis->shop;
    int n_machines = mw_shop_n_machines(shop);
    g_autofree int *order = g_new(int, n_machines);
    for (int machine = 0; machine < n_machines; machine++)
        order[machine] = machine;
    g_qsort_with_data(order, n_machines, sizeof(int), compare_cells, (gpointer)shop);

    int cell = MW_NONE;
    for (int place = 0; place < n_machines; place++) {
        self->row_of[order[place]] = MW_NONE;
        if (is_filtered && self->options.filter.kind == MW_FILTER_CELL &&
            !is_in_filtered_cell(self, order[place]))
            continue;
        if (mw_shop_machine(shop, order[place])->cell != cell) {
            cell = mw_shop_machine(shop, order[place])->cell;
            add_row(self, TRUE, cell);
        }
        add_row(self, FALSE, order[place]);
    }
}

static MwTime needed_horizon(const MwGantt *self)
{
    const MwAnalysis *analysis = self->analysis;
    MwTime end = analysis->makespan;
    if (self->options.by_job && analysis->n_due > 0) {
        MwTime furthest = (MwTime)((double)analysis->makespan * FURTHEST_DUE);
        for (int job = 0; job < mw_shop_n_jobs(analysis->shop); job++)
            if (mw_shop_job(analysis->shop, job)->due <= furthest)
                end = MAX(end, mw_shop_job(analysis->shop, job)->due);
    }
    return end > 0 ? end + (MwTime)((double)end * END_MARGIN) : MW_ONE;
}

static void clear_hours(MwGantt *self)
{
    g_clear_pointer(&self->open_hours, g_ptr_array_unref);
    g_clear_pointer(&self->closed, g_array_unref);
    g_clear_pointer(&self->folds, g_array_unref);
}

static void set_horizon(MwGantt *self, MwTime horizon)
{
    if (horizon == self->horizon)
        return;

    clear_hours(self);
    self->horizon = horizon;
    self->open_hours = mw_open_hours_new(self->analysis->shop, horizon);
    self->closed = mw_open_hours_closed_for_all(self->open_hours, horizon);
    self->folds = mw_folds_new(self->analysis->shop, self->closed);
    self->can_fold = self->folds->len > 0;
    if (!self->options.folds_closed_time)
        g_array_set_size(self->folds, 0);
}

MwGantt *mw_gantt_new(const MwAnalysis *analysis, const MwGanttOptions *options)
{
    const MwShop *shop = analysis->shop;
    MwGantt *self = g_new0(MwGantt, 1);
    self->analysis = mw_analysis_ref(analysis);
    self->options = *options;
    self->rows = g_array_new(FALSE, FALSE, sizeof(MwGanttRow));
    self->row_of = g_new(int, options->by_job ? mw_shop_n_jobs(shop) : mw_shop_n_machines(shop));
    self->labels = mw_bar_labels_new(shop);
    self->own_colours = g_new(int, mw_shop_n_jobs(shop));
    for (int job = 0; job < mw_shop_n_jobs(shop); job++)
        self->own_colours[job] = mw_shop_job(shop, job)->colour;

    /* A filter that nothing passes leaves all the rows, with faint bars. */
    void (*add_rows)(MwGantt *, gboolean) = options->by_job ? add_job_rows : add_machine_rows;
    add_rows(self, options->filter.kind != MW_FILTER_NONE);
    if (self->rows->len == 0)
        add_rows(self, FALSE);
    set_horizon(self, needed_horizon(self));
    return self;
}

void mw_gantt_free(MwGantt *self)
{
    clear_hours(self);
    mw_bar_labels_free(self->labels);
    g_free(self->own_colours);
    g_free(self->row_of);
    g_array_unref(self->rows);
    mw_analysis_unref(self->analysis);
    g_free(self);
}

void mw_gantt_set_analysis(MwGantt *self, const MwAnalysis *analysis, gboolean is_steady)
{
    g_return_if_fail(analysis->shop == self->analysis->shop);

    g_autoptr(MwAnalysis) before = self->analysis;
    self->analysis = mw_analysis_ref(analysis);
    MwTime needed = needed_horizon(self);
    if (!is_steady || analysis->makespan > self->horizon ||
        (double)needed < (double)self->horizon * LEAST_FILLED)
        set_horizon(self, needed);
}

void mw_gantt_share_axis(MwGantt *self, MwGantt *other)
{
    const MwShop *shop = self->analysis->shop;
    MwTime horizon = MAX(self->horizon, other->horizon);
    set_horizon(self, horizon);
    set_horizon(other, horizon);

    g_autoptr(GPtrArray) open_hours = g_ptr_array_new();
    g_ptr_array_extend(open_hours, self->open_hours, NULL, NULL);
    g_ptr_array_extend(open_hours, other->open_hours, NULL, NULL);
    g_autoptr(GArray) closed = mw_open_hours_closed_for_all(open_hours, horizon);
    g_array_unref(self->folds);
    g_array_unref(other->folds);
    self->folds = mw_folds_new(shop, closed);
    other->folds = g_array_ref(self->folds);
}

void mw_gantt_keep_rows(MwGantt *self, int first, int end)
{
    g_autoptr(GArray) all = self->rows;
    const MwGanttRow *rows = (const MwGanttRow *)all->data;
    self->rows = g_array_new(FALSE, FALSE, sizeof(MwGanttRow));
    self->n_headings = 0;

    for (int row = 0; row < (int)all->len; row++)
        if (!rows[row].is_heading)
            self->row_of[rows[row].index] = MW_NONE;
    if (first < end && !rows[first].is_heading && rows[first].headings_above > 0)
        add_row(self, TRUE, mw_shop_machine(self->analysis->shop, rows[first].index)->cell);
    for (int row = first; row < end; row++)
        add_row(self, rows[row].is_heading, rows[row].index);
}

double mw_gantt_length(const MwGantt *self)
{
    return mw_folds_position(self->folds, self->horizon);
}

const char *mw_gantt_row_name(const MwGantt *self, int row)
{
    const MwShop *shop = self->analysis->shop;
    int index = mw_gantt_row(self, row)->index;
    if (mw_gantt_row(self, row)->is_heading)
        return index == MW_NONE ? _("Other machines") : mw_shop_cell(shop, index)->name;
    return self->options.by_job ? mw_shop_job(shop, index)->name
                                : mw_shop_machine(shop, index)->name;
}

MwBarLabel mw_gantt_label(const MwGantt *self, int slot)
{
    const MwAnalysis *analysis = self->analysis;
    const MwJob *job = mw_shop_job(analysis->shop, analysis->steps[slot].job);
    const char *step = mw_job_step(job, analysis->steps[slot].step)->name;
    const char *machine =
        mw_shop_machine(analysis->shop, analysis->schedule->slots[slot].machine)->name;

    /* On "Saw 2", a step called "Saw" tells nothing new. */
    return (MwBarLabel){
        .name = self->options.by_job ? machine : job->name,
        .is_job = !self->options.by_job,
        .detail = step && !g_str_has_prefix(machine, step) ? step : NULL,
    };
}

int mw_gantt_row_of_slot(const MwGantt *self, int slot)
{
    return self->row_of[self->options.by_job ? self->analysis->steps[slot].job
                                             : self->analysis->schedule->slots[slot].machine];
}

MwLane mw_gantt_lane(const MwGantt *self, int row)
{
    int index = mw_gantt_row(self, row)->index;
    if (mw_gantt_row(self, row)->is_heading)
        return (MwLane){0};
    if (self->options.by_job) {
        const int *first_slot = self->analysis->schedule->first_slot;
        return (MwLane){NULL, first_slot[index], first_slot[index + 1] - first_slot[index]};
    }
    const MwMachineFacts *machine = &self->analysis->machines[index];
    return (MwLane){machine->queue, 0, machine->n_queued, machine->queued};
}

MwLane mw_gantt_instants(const MwGantt *self, int row)
{
    if (mw_gantt_row(self, row)->is_heading || self->options.by_job)
        return (MwLane){0};
    const MwMachineFacts *machine = &self->analysis->machines[mw_gantt_row(self, row)->index];
    return (MwLane){machine->instants, 0, machine->n_instants};
}

int mw_lane_first_after(const MwGantt *self, MwLane lane, int from, MwTime time)
{
    int low = from;
    int high = from;
    for (int stride = 1; high < lane.length && mw_lane_operation(self, lane, high).end <= time;
         stride *= 2) {
        low = high + 1;
        high += stride;
    }

    high = MIN(high, lane.length);
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (mw_lane_operation(self, lane, middle).end > time)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}
