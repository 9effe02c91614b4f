#include "ui/charts/gantt-frame.h"

#include "solver/model/open-hours.h"
#include "ui/charts/time-axis.h"

#include <math.h>

#define REACH 3
#define NAME_PADDING 26
#define WIDEST_NAMES 0.22

/* In multiples of the font size. */
#define HEADING_HEIGHT 1.6
#define NARROWEST_NAMES 5

/* Only the names with the most letters are measured, since there may be a million. */
#define MOST_MEASURED 24

double mw_gantt_names_width(const MwGantt *gantt, const MwCanvas *canvas)
{
    gsize longest = 0;
    for (int row = 0; row < mw_gantt_n_rows(gantt); row++)
        if (!mw_gantt_row(gantt, row)->is_heading)
            longest = MAX(longest, strlen(mw_gantt_row_name(gantt, row)));

    double width = 0;
    for (int row = 0, measured = 0; row < mw_gantt_n_rows(gantt) && measured < MOST_MEASURED;
         row++) {
        const char *name = mw_gantt_row_name(gantt, row);
        gsize slack = mw_gantt_n_rows(gantt) <= MOST_MEASURED ? longest : longest / 8;
        if (!mw_gantt_row(gantt, row)->is_heading && strlen(name) + slack >= longest) {
            width = MAX(width, mw_text_width(canvas, name, (MwTextStyle){0}));
            measured++;
        }
    }

    /* Names that were not measured may be a little wider, and a late job's has a mark. */
    double font_size = canvas->theme->font_size;
    width += NAME_PADDING + font_size * (gantt->options.by_job ? 1 : 0.5);
    return ceil(MIN(MAX(width, NARROWEST_NAMES * font_size), canvas->area.width * WIDEST_NAMES));
}

MwGanttFrame mw_gantt_frame(const MwGantt *gantt, const MwTheme *theme, MwRect area,
                            double names_width, double lowest_lane, double highest_lane)
{
    MwGanttFrame frame = {.gantt = gantt, .plot = area};
    frame.axis = mw_rect_cut_top(&frame.plot, mw_time_axis_height(gantt->analysis->shop, theme));
    frame.names = mw_rect_cut_left(&frame.plot, names_width);
    mw_rect_cut_left(&frame.axis, names_width);
    frame.plot.width = MAX(frame.plot.width, 1);
    frame.plot.height = MAX(frame.plot.height, 1);
    frame.scale =
        (MwTimeScale){gantt->folds, 0, mw_gantt_length(gantt), frame.plot.x, frame.plot.width};

    int n_rows = MAX(mw_gantt_n_rows(gantt), 1);
    double share = MAX(frame.plot.height / n_rows, lowest_lane);
    frame.heading_height = MIN(round(HEADING_HEIGHT * theme->font_size), share);
    double lane_height = (frame.plot.height - gantt->n_headings * frame.heading_height) /
                         (n_rows - gantt->n_headings);
    frame.lane_height = CLAMP(lane_height, lowest_lane, highest_lane);
    return frame;
}

static double row_top(const MwGanttFrame *frame, int row)
{
    const MwGantt *gantt = frame->gantt;
    int headings =
        row < mw_gantt_n_rows(gantt) ? mw_gantt_row(gantt, row)->headings_above : gantt->n_headings;
    return headings * frame->heading_height + (row - headings) * frame->lane_height;
}

double mw_gantt_frame_height(const MwGanttFrame *frame)
{
    return row_top(frame, mw_gantt_n_rows(frame->gantt));
}

MwRect mw_gantt_frame_row(const MwGanttFrame *frame, int row)
{
    gboolean is_heading = mw_gantt_row(frame->gantt, row)->is_heading;
    return (MwRect){frame->plot.x, frame->plot.y + row_top(frame, row) - frame->scroll,
                    frame->plot.width, is_heading ? frame->heading_height : frame->lane_height};
}

int mw_gantt_frame_row_at(const MwGanttFrame *frame, double y)
{
    double offset = y - frame->plot.y + frame->scroll;
    int low = 0;
    int high = mw_gantt_n_rows(frame->gantt);
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (row_top(frame, middle + 1) > offset)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

MwRect mw_gantt_frame_span(const MwGanttFrame *frame, int row, MwSpan span)
{
    const double gap_share = 0.13;
    const double widest_gap = 7;
    double gap = MIN(frame->lane_height * gap_share, widest_gap);
    if (gap > 1)
        gap = round(gap);

    double left = mw_time_scale_x(&frame->scale, span.start);
    return (MwRect){left, mw_gantt_frame_row(frame, row).y + gap,
                    mw_time_scale_x(&frame->scale, span.end) - left, frame->lane_height - 2 * gap};
}

MwRect mw_gantt_frame_bar(const MwGanttFrame *frame, int slot)
{
    if (mw_gantt_row_of_slot(frame->gantt, slot) == MW_NONE)
        return (MwRect){.y = -G_MAXINT16};

    const MwSlot *times = &frame->gantt->analysis->schedule->slots[slot];
    return mw_gantt_frame_span(frame, mw_gantt_row_of_slot(frame->gantt, slot),
                               (MwSpan){times->start, times->end});
}

static MwTime distance_to(const MwGantt *gantt, int slot, MwTime time)
{
    const MwSlot *times = &gantt->analysis->schedule->slots[slot];
    return time < times->start ? times->start - time : MAX(time - times->end + 1, 0);
}

static int nearest_in(const MwGantt *gantt, MwLane lane, MwTime time)
{
    if (lane.length == 0)
        return MW_NONE;

    int place = mw_lane_first_after(gantt, lane, 0, time);
    int before = mw_lane_slot(lane, MAX(place - 1, 0));
    int after = mw_lane_slot(lane, MIN(place, lane.length - 1));
    return distance_to(gantt, before, time) < distance_to(gantt, after, time) ? before : after;
}

int mw_gantt_nearest_slot(const MwGantt *gantt, int row, MwTime time)
{
    int slot = nearest_in(gantt, mw_gantt_lane(gantt, row), time);
    return slot != MW_NONE ? slot : nearest_in(gantt, mw_gantt_instants(gantt, row), time);
}

const GArray *mw_gantt_row_hours(const MwGantt *gantt, int row)
{
    return gantt->options.by_job ? NULL : gantt->open_hours->pdata[mw_gantt_row(gantt, row)->index];
}

static gboolean is_within_reach(const MwGanttFrame *frame, int slot, double x)
{
    if (slot == MW_NONE)
        return FALSE;
    MwRect bar = mw_gantt_frame_bar(frame, slot);
    double reach = bar.width < 2 * REACH ? REACH : 0;
    return x >= bar.x - reach && x <= mw_rect_right(bar) + reach;
}

static MwGanttHit hit_lane(const MwGanttFrame *frame, int row, double x)
{
    const MwGantt *gantt = frame->gantt;
    MwTime time = mw_time_scale_time(&frame->scale, x);
    MwLane lane = mw_gantt_lane(gantt, row);

    int slot = nearest_in(gantt, mw_gantt_instants(gantt, row), time);
    if (!is_within_reach(frame, slot, x))
        slot = nearest_in(gantt, lane, time);
    if (is_within_reach(frame, slot, x))
        return (MwGanttHit){MW_HIT_BAR, row, slot};

    const GArray *open = mw_gantt_row_hours(gantt, row);
    if (!open)
        return (MwGanttHit){MW_HIT_NOTHING, row, MW_NONE};

    guint next = mw_spans_first_after(open, time);
    if (next == open->len || mw_span_at(open, next).start > time) {
        MwSpan closed = {next > 0 ? mw_span_at(open, next - 1).end : 0,
                         next < open->len ? mw_span_at(open, next).start : MW_NO_TIME};
        return (MwGanttHit){MW_HIT_CLOSED, row, MW_NONE, closed};
    }

    int place = mw_lane_first_after(gantt, lane, 0, time);
    if (place < lane.length &&
        gantt->analysis->steps[mw_lane_slot(lane, place)].setup_start <= time)
        return (MwGanttHit){MW_HIT_SETUP, row, mw_lane_slot(lane, place)};
    return (MwGanttHit){MW_HIT_NOTHING, row, MW_NONE};
}

MwGanttHit mw_gantt_frame_hit(const MwGanttFrame *frame, double x, double y)
{
    int row = mw_gantt_frame_row_at(frame, y);
    if (row < mw_gantt_n_rows(frame->gantt) && !mw_gantt_row(frame->gantt, row)->is_heading) {
        if (mw_rect_contains(frame->names, x, y))
            return (MwGanttHit){MW_HIT_NAME, row, MW_NONE};
        if (mw_rect_contains(frame->plot, x, y))
            return hit_lane(frame, row, x);
    }
    return (MwGanttHit){MW_HIT_NOTHING, MW_NONE, MW_NONE};
}
