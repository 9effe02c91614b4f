/* The data of a Gantt chart: a schedule's operations, sorted into rows.
 *
 * gantt-frame.h places them and finds what lies under the pointer, and gantt-paint.h paints them.
 * An MwGantt keeps what it has worked out from one schedule of a shop to the next, and so belongs
 * to one thread. */
#pragma once

#include "solver/model/analysis.h"
#include "ui/charts/bar-labels.h"
#include "ui/charts/time-scale.h"

typedef enum {
    MW_FILTER_NONE,
    MW_FILTER_LATE,
    MW_FILTER_CELL,
    MW_FILTER_FAMILY,
} MwFilterKind;

/* Operations that it leaves out are only hinted at. The rows of jobs that have no others are left
 * out, as are those of machines in other cells. */
typedef struct {
    MwFilterKind kind;
    const char *name; /* of the cell or family; interned */
} MwGanttFilter;

typedef struct {
    gboolean by_job; /* a row for each job, not for each machine */
    gboolean shows_critical_path;
    gboolean folds_closed_time; /* nights and weekends in which no machine works */
    MwGanttFilter filter;
} MwGanttOptions;

/* A lane, which holds the bars of a machine or a job, or the heading of a cell. */
typedef struct {
    gboolean is_heading;
    int index;          /* of the machine, job or cell; MW_NONE heads the machines without a cell */
    int headings_above; /* so that a row's place can be worked out at once */
} MwGanttRow;

typedef struct {
    MwAnalysis *analysis;
    MwGanttOptions options;
    GArray *rows; /* MwGanttRow */
    int n_headings;
    int *row_of; /* by machine or job; MW_NONE for one that is left out */

    MwTime horizon;        /* where the time axis ends */
    GPtrArray *open_hours; /* see open-hours.h */
    GArray *closed;        /* MwSpan: when no machine works */
    GArray *folds;         /* MwFold; empty unless the options fold closed time */
    gboolean can_fold;
    MwBarLabels *labels;
    int *own_colours; /* by job, as in the shop, but side by side in memory */
} MwGantt;

/* The operations of one lane, in order of time. Read them with mw_lane_slot(). */
typedef struct {
    const int *slots; /* or NULL, if they simply count up from `first_slot` */
    int first_slot;
    int length;
    const MwQueued *queued; /* a quicker way to the same operations, or NULL */
} MwLane;

MwGantt *mw_gantt_new(const MwAnalysis *analysis, const MwGanttOptions *options);
void mw_gantt_free(MwGantt *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwGantt, mw_gantt_free)

/* Another schedule of the same shop. A steady axis keeps its length unless the schedule outgrows
 * it or has shrunk to a small part of it. */
void mw_gantt_set_analysis(MwGantt *self, const MwAnalysis *analysis, gboolean is_steady);

/* Gives both the longer axis, and folds it where no machine of either shop works. */
void mw_gantt_share_axis(MwGantt *self, MwGantt *other);

/* Leaves only the rows from `first` up to `end`, under the heading that they belong to. */
void mw_gantt_keep_rows(MwGantt *self, int first, int end);

/* The position (see time-scale.h) at which the axis ends. */
double mw_gantt_length(const MwGantt *self);

const char *mw_gantt_row_name(const MwGantt *self, int row);

/* What an operation's bar says. The colours are left to the painter. */
MwBarLabel mw_gantt_label(const MwGantt *self, int slot);

gboolean mw_gantt_passes_filter(const MwGantt *self, int slot);

/* The row that an operation lies in, or MW_NONE. */
int mw_gantt_row_of_slot(const MwGantt *self, int slot);

/* Empty for a heading. A machine's operations of no time are not in its lane, but in the second. */
MwLane mw_gantt_lane(const MwGantt *self, int row);
MwLane mw_gantt_instants(const MwGantt *self, int row);

/* The first place in the lane, from `from` on, whose operation ends after the time. It costs the
 * logarithm of the distance. */
int mw_lane_first_after(const MwGantt *self, MwLane lane, int from, MwTime time);

static inline int mw_lane_slot(MwLane lane, int place)
{
    return lane.slots ? lane.slots[place] : lane.first_slot + place;
}

static inline MwQueued mw_lane_operation(const MwGantt *self, MwLane lane, int place)
{
    if (lane.queued)
        return lane.queued[place];
    int slot = mw_lane_slot(lane, place);
    const MwSlot *times = &self->analysis->schedule->slots[slot];
    const MwStepFacts *step = &self->analysis->steps[slot];
    return (MwQueued){step->setup_start, times->start, times->end, slot, step->job};
}

static inline int mw_gantt_n_rows(const MwGantt *self)
{
    return (int)self->rows->len;
}

static inline const MwGanttRow *mw_gantt_row(const MwGantt *self, int row)
{
    return &g_array_index(self->rows, MwGanttRow, row);
}
