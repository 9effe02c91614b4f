/* The layer over a Gantt chart's bars: transfers, due dates, lateness, the critical path and the
 * selected job's route. */
#include "ui/charts/gantt-paint.h"

#include "solver/model/wording.h"
#include "ui/charts/legend.h"
#include "ui/charts/summary.h"

#include <glib/gi18n.h>
#include <math.h>

#define LOWEST_MARKED_LANE 8
#define LOWEST_LANE_WITH_TRANSFERS 18
#define SHORTEST_TRANSFER 3
#define TRANSFER_SHADE 0.25
#define LATE_LINE_WIDTH 2
#define FLAG_PADDING 5
#define FADED_BY_SELECTION 0.3

/* Links are left out where they would come closer together than this, on average. */
#define CLOSEST_LINKS 5

typedef struct {
    const MwCanvas *canvas;
    const MwGanttFrame *frame;
    const MwAnalysis *analysis;
    const MwSlot *slots;
    MwGanttSelection selection;
    MwSpan range;
} Marker;

static gboolean is_lit(const Marker *marker, int job)
{
    return marker->selection.job == MW_NONE || marker->selection.job == job;
}

static MwRect line_under(const Marker *marker, int row, MwSpan span)
{
    MwRect line = mw_gantt_frame_span(marker->frame, row, span);
    line.y = mw_snap(marker->canvas, line.y) + mw_snap(marker->canvas, line.height);
    line.height = LATE_LINE_WIDTH;
    if (marker->frame->lane_height > 3 * LOWEST_MARKED_LANE) {
        line.y += 1;
        line.height += 0.5;
    }
    line.width = MAX(line.width - 1, 1);
    return line;
}

/* Underlines the work that is done past its job's due date. Lines that touch are drawn as one. */
static void mark_late_work(const Marker *marker, int row)
{
    const MwGantt *gantt = marker->frame->gantt;
    const MwTimeScale *scale = &marker->frame->scale;
    MwLane lane = mw_gantt_lane(gantt, row);
    MwRect line = {0};

    int place = mw_lane_first_after(gantt, lane, 0, marker->range.start);
    while (place < lane.length) {
        MwQueued bar = mw_lane_operation(gantt, lane, place);
        if (bar.start > marker->range.end)
            break;

        const MwJobFacts *facts = &marker->analysis->jobs[bar.job];
        MwTime due = facts->finish - facts->late_by;
        if (bar.end > due && is_lit(marker, bar.job)) {
            MwRect next = line_under(marker, row, (MwSpan){MAX(bar.start, due), bar.end});
            if (line.width > 0 && next.x <= mw_rect_right(line) + LATE_LINE_WIDTH) {
                line.width = mw_rect_right(next) - line.x;
            } else {
                mw_fill_rect(marker->canvas, line, marker->canvas->theme->bad);
                line = next;
            }
        }
        MwTime next_pixel = mw_time_scale_time(scale, mw_time_scale_x(scale, bar.start) + 2);
        place = mw_lane_first_after(gantt, lane, place + 1, next_pixel);
    }
    mw_fill_rect(marker->canvas, line, marker->canvas->theme->bad);
}

/* A line from the end of the bar that the job leaves: level with it in a job's row, where nothing
 * is in the way, and above it in a machine's. */
static void mark_transfer(const Marker *marker, int row, int slot)
{
    MwTime leaves = marker->slots[slot].end;
    MwTime arrives = leaves + marker->analysis->steps[slot + 1].transfer;
    MwRect span = mw_gantt_frame_span(marker->frame, row, (MwSpan){leaves, arrives});
    if (span.width < SHORTEST_TRANSFER)
        return;

    double y = marker->frame->gantt->options.by_job ? mw_rect_middle(span) : span.y - 2;
    const MwTheme *theme = marker->canvas->theme;
    MwColour colour = mw_colour_mix(
        mw_theme_job_colour(theme, marker->analysis->shop, marker->analysis->steps[slot].job),
        theme->text, TRANSFER_SHADE);
    mw_fill_rect(marker->canvas, (MwRect){span.x - 1, y - 0.5, span.width, 1}, colour);
    mw_fill_rect(marker->canvas, (MwRect){mw_rect_right(span) - 2, y - 1.5, 2, 3}, colour);
}

static void mark_transfers(const Marker *marker, int row)
{
    const MwGantt *gantt = marker->frame->gantt;
    const MwAnalysis *analysis = marker->analysis;
    MwLane lane = mw_gantt_lane(gantt, row);
    int first =
        mw_lane_first_after(gantt, lane, 0, marker->range.start - analysis->longest_transfer);
    int end = mw_lane_first_after(gantt, lane, first, marker->range.end);
    if ((end - first) * 2.0 * CLOSEST_LINKS > marker->frame->plot.width)
        return;

    for (int place = first; place < end; place++) {
        int slot = mw_lane_slot(lane, place);
        if (slot + 1 < analysis->schedule->n_slots && analysis->steps[slot + 1].transfer > 0 &&
            is_lit(marker, analysis->steps[slot].job))
            mark_transfer(marker, row, slot);
    }
}

static void mark_due_date(const Marker *marker, int row)
{
    const MwTheme *theme = marker->canvas->theme;
    int job = mw_gantt_row(marker->frame->gantt, row)->index;
    MwTime due = mw_shop_job(marker->analysis->shop, job)->due;
    const MwJobFacts *facts = &marker->analysis->jobs[job];
    if (due == MW_NO_TIME)
        return;

    MwColour colour =
        mw_colour_mix(theme->background, facts->late_by > 0 ? theme->bad : theme->text,
                      is_lit(marker, job) ? 1 : FADED_BY_SELECTION);
    if (facts->late_by > 0)
        mw_fill_rect(marker->canvas, line_under(marker, row, (MwSpan){due, facts->finish}), colour);
    MwRect place = mw_gantt_frame_span(marker->frame, row, (MwSpan){due, due});
    double y = mw_rect_middle(place);
    for (int side = -1; side <= 1; side += 2)
        mw_draw_swatch(marker->canvas, MW_SWATCH_DIAMOND, theme->background, place.x + side * 1.5,
                       y);
    mw_draw_swatch(marker->canvas, MW_SWATCH_DIAMOND, colour, place.x, y);
}

static gboolean is_row_in_view(const Marker *marker, MwRect bar)
{
    MwRect plot = marker->frame->plot;
    return bar.y <= mw_rect_bottom(plot) && mw_rect_bottom(bar) >= plot.y;
}

/* Adds a curve from the end of one bar to the start of another. Within a row it goes over the
 * labels of the bars between. */
static void path_link(const Marker *marker, int from_slot, int to_slot)
{
    const MwGantt *gantt = marker->frame->gantt;
    int from_row = mw_gantt_row_of_slot(gantt, from_slot);
    int to_row = mw_gantt_row_of_slot(gantt, to_slot);
    if (from_row == MW_NONE || to_row == MW_NONE)
        return;

    MwRect from = mw_gantt_frame_bar(marker->frame, from_slot);
    MwRect to = mw_gantt_frame_bar(marker->frame, to_slot);
    if (!is_row_in_view(marker, from) && !is_row_in_view(marker, to))
        return;

    MwRect reach = mw_rect_inset(marker->frame->plot, -marker->frame->plot.height);
    double from_x = mw_rect_right(from);
    double from_y = CLAMP(mw_rect_middle(from), reach.y, mw_rect_bottom(reach));
    double to_y = CLAMP(mw_rect_middle(to), reach.y, mw_rect_bottom(reach));
    double middle = (from_x + to.x) / 2;
    cairo_move_to(marker->canvas->cr, from_x, from_y);
    if (from_row != to_row || to.x - from_x < 2 * from.height) {
        cairo_curve_to(marker->canvas->cr, middle, from_y, middle, to_y, to.x, to_y);
        return;
    }

    double top = from_y - from.height / 2 - 1;
    double bend = from.height / 2;
    cairo_rel_curve_to(marker->canvas->cr, bend, 0, 0, top - from_y, bend, top - from_y);
    cairo_line_to(marker->canvas->cr, to.x - bend, top);
    cairo_rel_curve_to(marker->canvas->cr, bend, 0, 0, to_y - top, bend, to_y - top);
}

static void link_chain(const Marker *marker, MwLane chain, MwColour colour)
{
    const MwGantt *gantt = marker->frame->gantt;
    int first = MAX(mw_lane_first_after(gantt, chain, 0, marker->range.start), 1);
    int last = MIN(mw_lane_first_after(gantt, chain, 0, marker->range.end) + 1, chain.length - 1);
    if ((last - first) * CLOSEST_LINKS > marker->frame->plot.width)
        return;

    for (int place = first; place <= last; place++) {
        path_link(marker, mw_lane_slot(chain, place - 1), mw_lane_slot(chain, place));
        mw_stroke(marker->canvas, colour, 1.25, 0);
    }
}

static void flag_due_date(const Marker *marker, int job)
{
    const MwCanvas *canvas = marker->canvas;
    const MwTheme *theme = canvas->theme;
    MwRect plot = marker->frame->plot;
    MwTime due = mw_shop_job(marker->analysis->shop, job)->due;
    if (due == MW_NO_TIME || due < marker->range.start || due > marker->range.end)
        return;

    MwColour colour = marker->analysis->jobs[job].late_by > 0 ? theme->bad : theme->good;
    double x = mw_snap(canvas, mw_time_scale_x(&marker->frame->scale, due));
    cairo_move_to(canvas->cr, x, plot.y);
    cairo_line_to(canvas->cr, x, mw_gantt_rows_bottom(marker->frame));
    mw_stroke(canvas, colour, 2, 4);

    g_autofree char *date = mw_describe_due(marker->analysis->shop, due);
    g_autofree char *text = g_strdup_printf(_("Due %s"), date);
    MwTextStyle style = {.colour = &theme->background, .scale = 0.9, .is_bold = TRUE};
    MwRect flag = {x - 1, plot.y + 1, mw_text_width(canvas, text, style) + 2 * FLAG_PADDING,
                   round(1.4 * theme->font_size)};
    if (mw_rect_right(flag) > mw_rect_right(plot))
        flag.x -= flag.width - 2;
    mw_path_rounded(canvas->cr, flag, 3);
    mw_set_colour(canvas->cr, colour);
    cairo_fill(canvas->cr);
    mw_draw_text(canvas, flag.x + FLAG_PADDING, mw_rect_middle(flag), text, style);
}

/* Bars too thin to have kept their own colour among the others get it back here. */
static void light_thin_bars(const Marker *marker, MwLane route, MwColour colour)
{
    const MwGantt *gantt = marker->frame->gantt;
    const double thinnest = 2;
    double last_x = -INFINITY;
    double last_y = -INFINITY;

    for (int place = mw_lane_first_after(gantt, route, 0, marker->range.start - 1);
         place < route.length; place++) {
        int slot = mw_lane_slot(route, place);
        if (marker->slots[slot].start > marker->range.end)
            break;
        MwRect bar = mw_gantt_frame_bar(marker->frame, slot);
        if (bar.width >= thinnest || (bar.y == last_y && bar.x < last_x + 1) ||
            !is_row_in_view(marker, bar))
            continue;
        bar.width = thinnest;
        mw_fill_rect(marker->canvas, bar, colour);
        last_x = bar.x;
        last_y = bar.y;
    }
}

static void mark_selection(const Marker *marker)
{
    const MwTheme *theme = marker->canvas->theme;
    const int *first_slot = marker->analysis->schedule->first_slot;
    int job = marker->selection.job;
    MwLane route = {NULL, first_slot[job], first_slot[job + 1] - first_slot[job]};

    if (!marker->frame->gantt->options.by_job) {
        light_thin_bars(marker, route, mw_theme_job_colour(theme, marker->analysis->shop, job));
        link_chain(marker, route, theme->dim_text);
        flag_due_date(marker, job);
    }
    if (marker->selection.slot != MW_NONE) {
        MwRect bar = mw_gantt_frame_bar(marker->frame, marker->selection.slot);
        if (!is_row_in_view(marker, bar))
            return;
        bar.width = MAX(bar.width - 1, 1);
        mw_path_rounded(marker->canvas->cr, mw_rect_inset(bar, -1), 4);
        mw_stroke(marker->canvas, theme->text, 2, 0);
    }
}

/* During a search this line moves left along the steady axis, and shows what has been gained. */
static void mark_finish(const Marker *marker)
{
    const MwGanttFrame *frame = marker->frame;
    MwColour colour = mw_colour_with_alpha(marker->canvas->theme->accent, 0.8);
    double x = mw_time_scale_x(&frame->scale, marker->analysis->makespan);
    mw_draw_vertical(marker->canvas, x, frame->plot.y, mw_gantt_rows_bottom(frame), colour);

    double half_width = 4;
    double middle = mw_snap(marker->canvas, x) + mw_line_width(marker->canvas) / 2;
    cairo_move_to(marker->canvas->cr, middle - half_width, frame->plot.y);
    cairo_line_to(marker->canvas->cr, middle + half_width, frame->plot.y);
    cairo_line_to(marker->canvas->cr, middle, frame->plot.y + half_width + 1);
    cairo_fill(marker->canvas->cr);
}

static void mark_row(const Marker *marker, int row)
{
    const MwGanttFrame *frame = marker->frame;
    double longest_transfer =
        (double)marker->analysis->longest_transfer * mw_time_scale_factor(&frame->scale);
    if (longest_transfer >= SHORTEST_TRANSFER && frame->lane_height >= LOWEST_LANE_WITH_TRANSFERS)
        mark_transfers(marker, row);

    if (frame->gantt->options.by_job)
        mark_due_date(marker, row);
    else if (marker->analysis->n_late > 0)
        mark_late_work(marker, row);
}

void mw_gantt_paint_marks(const MwCanvas *canvas, const MwGanttFrame *frame,
                          MwGanttSelection selection)
{
    const MwAnalysis *analysis = frame->gantt->analysis;
    Marker marker = {canvas,    frame,
                     analysis,  analysis->schedule->slots,
                     selection, mw_time_scale_range(&frame->scale)};

    mark_finish(&marker);
    MwRowRange rows = mw_gantt_rows_in_view(frame);
    for (int row = rows.first; row < rows.end && frame->lane_height >= LOWEST_MARKED_LANE; row++)
        if (!mw_gantt_row(frame->gantt, row)->is_heading)
            mark_row(&marker, row);

    if (frame->gantt->options.shows_critical_path)
        link_chain(&marker, (MwLane){analysis->critical_path, 0, analysis->n_critical},
                   canvas->theme->text);
    if (selection.job != MW_NONE)
        mark_selection(&marker);
}
