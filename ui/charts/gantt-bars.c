/* The layer of a Gantt chart's bars, with their setups and labels. */
#include "ui/charts/gantt-paint.h"

#include "solver/model/open-hours.h"
#include "ui/charts/band.h"

#include <math.h>

#define CORNER_RADIUS 3

/* In pixels. Bars below these widths go without a gap, breaks, a setup or an outline. */
#define NARROWEST_PARTED 3
#define NARROWEST_DETAILED 6

/* How much of its colour a bar keeps while others are lit. */
#define FADED_BY_SELECTION 0.22
#define FADED_BY_FILTER 0.08
#define FADED_BY_CRITICAL_PATH 0.4

/* A stretch of a bar without a break, wide enough for more than a colour. */
typedef struct {
    MwRect rect;
    MwQueued operation;
} Piece;

typedef struct {
    const MwCanvas *canvas;
    const MwGanttFrame *frame;
    const MwAnalysis *analysis;
    MwGanttSelection selection;
    MwBand *band;
    double grain;   /* the width below which bars merge */
    MwRect strip;   /* that the bars of the current row fill */
    GArray *pieces; /* of the current row */
    GArray *setups;
} Painter;

/* How much of its job's colour the bar shows. */
static double strength_of(const Painter *painter, const MwQueued *operation)
{
    const MwGantt *gantt = painter->frame->gantt;
    if (gantt->options.filter.kind != MW_FILTER_NONE && operation->job != painter->selection.job &&
        !mw_gantt_passes_filter(gantt, operation->slot))
        return FADED_BY_FILTER;
    if (painter->selection.job != MW_NONE)
        return operation->job == painter->selection.job ? 1 : FADED_BY_SELECTION;
    if (gantt->options.shows_critical_path &&
        !painter->analysis->steps[operation->slot].is_critical)
        return FADED_BY_CRITICAL_PATH;
    return 1;
}

static MwColour colour_of(const Painter *painter, const MwQueued *operation)
{
    const MwTheme *theme = painter->canvas->theme;
    int own = painter->frame->gantt->own_colours[operation->job];
    MwColour colour =
        own == MW_NONE ? mw_theme_series_colour(theme, operation->job) : mw_colour_from_rgb(own);
    double strength = strength_of(painter, operation);
    return strength < 1 ? mw_colour_mix(theme->background, colour, strength) : colour;
}

static void keep_piece(const Painter *painter, GArray *pieces, const MwQueued *bar, double from,
                       double to)
{
    Piece piece = {painter->strip, *bar};
    piece.rect.x = mw_snap(painter->canvas, from);
    piece.rect.width = mw_snap(painter->canvas, to) - piece.rect.x;
    if (piece.rect.width > 0)
        g_array_append_val(pieces, piece);
}

/* Keeps the stretches of the span that lie in the machine's working time, and are in view. */
static void keep_working_pieces(const Painter *painter, GArray *pieces, const MwQueued *bar,
                                MwSpan span)
{
    const MwTimeScale *scale = &painter->frame->scale;
    int machine = painter->analysis->schedule->slots[bar->slot].machine;
    const GArray *open = painter->frame->gantt->open_hours->pdata[machine];
    MwTime first = MAX(span.start, mw_time_scale_time(scale, scale->left - NARROWEST_DETAILED));
    double last_x = MIN(mw_time_scale_x(scale, span.end), scale->left + scale->width);
    double from = NAN;
    double to = NAN;

    guint index = mw_spans_first_after(open, first);
    while (index < open->len && mw_span_at(open, index).start < span.end && !(to > last_x)) {
        MwSpan shift = mw_span_at(open, index);
        double start = mw_time_scale_x(scale, MAX(shift.start, span.start));
        if (start - to >= NARROWEST_PARTED) {
            keep_piece(painter, pieces, bar, from, MAX(to, from + painter->grain));
            from = NAN;
        }
        from = isnan(from) ? start : from;
        to = mw_time_scale_x(scale, MIN(shift.end, span.end));
        index = MAX(index + 1, mw_spans_first_after(open, mw_time_scale_time(scale, to + 1)));
    }
    if (!isnan(from))
        keep_piece(painter, pieces, bar, from, to);
}

static void add_wide_bar(Painter *painter, const MwQueued *bar, double from, double to)
{
    MwColour colour = colour_of(painter, bar);
    guint first = painter->pieces->len;

    if (bar->end - bar->start > painter->analysis->steps[bar->slot].working) {
        /* A thread ties the pieces together over each break. */
        MwRect thread = {from, mw_rect_middle(painter->strip) - 1, to - from - 1, 2};
        mw_fill_rect(painter->canvas, thread, colour);
        keep_working_pieces(painter, painter->pieces, bar, (MwSpan){bar->start, bar->end});
    } else {
        keep_piece(painter, painter->pieces, bar, from, to);
    }

    for (guint index = first; index < painter->pieces->len; index++) {
        MwRect *rect = &g_array_index(painter->pieces, Piece, index).rect;
        if (rect->width >= NARROWEST_PARTED)
            rect->width -= painter->grain;
        mw_band_add(painter->band, rect->x, mw_rect_right(*rect), colour);
    }
}

static void add_setup(Painter *painter, const MwQueued *bar, double bar_from)
{
    if (!painter->frame->gantt->options.by_job &&
        bar_from - mw_time_scale_x(&painter->frame->scale, bar->setup_start) >= painter->grain)
        keep_working_pieces(painter, painter->setups, bar, (MwSpan){bar->setup_start, bar->start});
}

/* Of the bars that end within one pixel only the first is painted, and the rest never looked at. */
static void add_bars(Painter *painter, MwLane lane)
{
    const MwGantt *gantt = painter->frame->gantt;
    const MwTimeScale *scale = &painter->frame->scale;
    double right = scale->left + scale->width;
    int place = mw_lane_first_after(gantt, lane, 0, mw_time_scale_range(scale).start - 1);

    while (place < lane.length) {
        MwQueued bar = mw_lane_operation(gantt, lane, place);
        double from = mw_time_scale_x(scale, bar.start);
        double to = mw_time_scale_x(scale, bar.end);
        if (bar.setup_start < bar.start)
            add_setup(painter, &bar, from);
        if (from > right)
            break;

        place++;
        if (to - from >= NARROWEST_DETAILED) {
            add_wide_bar(painter, &bar, from, to);
            continue;
        }
        double gap = to - from >= NARROWEST_PARTED ? painter->grain : 0;
        to = MAX(to - gap, from + (bar.end == bar.start ? 2 : 1) * painter->grain);
        mw_band_add(painter->band, from, to, colour_of(painter, &bar));
        place = mw_lane_first_after(gantt, lane, place, mw_time_scale_time(scale, to));
    }
}

static void paint_setups(const Painter *painter)
{
    const MwTheme *theme = painter->canvas->theme;
    double inset = floor(painter->strip.height / 8);
    for (guint index = 0; index < painter->setups->len; index++) {
        MwRect rect = g_array_index(painter->setups, Piece, index).rect;
        cairo_rectangle(painter->canvas->cr, rect.x, mw_snap(painter->canvas, rect.y + inset),
                        rect.width, mw_snap(painter->canvas, rect.height - 2 * inset));
    }
    gboolean is_faded = painter->selection.job != MW_NONE ||
                        painter->frame->gantt->options.filter.kind != MW_FILTER_NONE;
    mw_fill_hatched(painter->canvas, mw_colour_with_alpha(theme->neutral, is_faded ? 0.4 : 1));
}

static void paint_label(const Painter *painter, const Piece *piece)
{
    const MwGantt *gantt = painter->frame->gantt;
    MwBarLabel label = mw_gantt_label(gantt, piece->operation.slot);
    label.background = colour_of(painter, &piece->operation);
    label.is_faint = strength_of(painter, &piece->operation) < 1;

    /* The label of a bar that runs out of view stays in the part that can be seen. */
    MwRect room = piece->rect;
    room.x = MAX(room.x, painter->strip.x);
    room.width = MIN(mw_rect_right(piece->rect), mw_rect_right(painter->strip)) - room.x;
    mw_bar_labels_paint(gantt->labels, painter->canvas, room, &label);
}

/* Square, because Cairo fills whole-pixel rectangles many times faster than it strokes arcs. */
static void outline_if_critical(const Painter *painter, const Piece *piece)
{
    cairo_t *cr = painter->canvas->cr;
    if (!painter->frame->gantt->options.shows_critical_path ||
        !painter->analysis->steps[piece->operation.slot].is_critical)
        return;

    MwRect outer = mw_rect_inset(piece->rect, -1);
    MwRect inner = mw_rect_inset(piece->rect, 1);
    cairo_rectangle(cr, outer.x, outer.y, outer.width, outer.height);
    if (inner.width > 0 && inner.height > 0)
        cairo_rectangle(cr, mw_rect_right(inner), inner.y, -inner.width, inner.height);
    mw_set_colour(cr, painter->canvas->theme->text);
    cairo_fill(cr);
}

static void paint_row(Painter *painter, int row)
{
    const MwCanvas *canvas = painter->canvas;
    const MwGantt *gantt = painter->frame->gantt;
    painter->strip.y = mw_snap(canvas, mw_gantt_frame_span(painter->frame, row, (MwSpan){0}).y);
    g_array_set_size(painter->pieces, 0);
    g_array_set_size(painter->setups, 0);

    mw_band_begin(painter->band, painter->strip.y);
    add_bars(painter, mw_gantt_lane(gantt, row));
    add_bars(painter, mw_gantt_instants(gantt, row));
    paint_setups(painter);
    mw_band_end(painter->band);

    gboolean has_labels = painter->frame->names.width > 0;
    for (guint index = 0; index < painter->pieces->len; index++) {
        const Piece *piece = &g_array_index(painter->pieces, Piece, index);
        outline_if_critical(painter, piece);
        if (has_labels && piece->rect.width >= NARROWEST_DETAILED)
            paint_label(painter, piece);
    }
}

void mw_gantt_paint_bars(const MwCanvas *canvas, const MwGanttFrame *frame,
                         MwGanttSelection selection)
{
    MwRowRange rows = mw_gantt_rows_in_view(frame);
    if (rows.first >= rows.end)
        return;

    MwRect strip = frame->plot;
    strip.height = mw_snap(canvas, mw_gantt_frame_span(frame, rows.first, (MwSpan){0}).height);
    strip.height = MAX(strip.height, 1);
    MwCanvas plot = mw_canvas_part(canvas, frame->plot);
    double radius =
        frame->gantt->options.shows_critical_path ? 0 : MIN(CORNER_RADIUS, strip.height / 5);
    g_autoptr(MwBand) band = mw_band_new(&plot, strip.height, radius);
    g_autoptr(GArray) pieces = g_array_new(FALSE, FALSE, sizeof(Piece));
    g_autoptr(GArray) setups = g_array_new(FALSE, FALSE, sizeof(Piece));
    Painter painter = {
        .canvas = canvas,
        .frame = frame,
        .analysis = frame->gantt->analysis,
        .selection = selection,
        .band = band,
        .grain = mw_line_width(canvas),
        .strip = strip,
        .pieces = pieces,
        .setups = setups,
    };

    for (int row = rows.first; row < rows.end; row = mw_gantt_next_row(frame, row))
        if (!mw_gantt_row(frame->gantt, row)->is_heading)
            paint_row(&painter, row);
}
