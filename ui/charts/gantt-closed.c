/* The layer behind a Gantt chart's bars: breaks, nights and downtime. */
#include "ui/charts/gantt-paint.h"

#include "solver/model/open-hours.h"
#include "ui/charts/legend.h"

/* Breaks that come closer together than this, in pixels, blend into one even shade. */
#define CLOSEST_BREAKS 6

static void shade(const MwCanvas *canvas, const MwTimeScale *scale, MwRect strip, MwSpan span,
                  MwColour colour)
{
    strip.x = mw_time_scale_x(scale, span.start);
    strip.width = mw_time_scale_x(scale, span.end) - strip.x;
    if (strip.width > 0)
        mw_fill_rect(canvas, strip, colour);
}

/* Shades the spans, or with `is_open` the gaps between them. */
static void shade_spans(const MwCanvas *canvas, const MwGanttFrame *frame, MwRect strip,
                        const GArray *spans, gboolean is_open)
{
    const MwTimeScale *scale = &frame->scale;
    MwColour colour = canvas->theme->closed;
    MwSpan range = mw_time_scale_range(scale);
    range.end = MIN(range.end, frame->gantt->horizon);
    guint first = mw_spans_first_after(spans, range.start);
    guint end = MIN(mw_spans_first_after(spans, range.end) + 1, spans->len);

    if ((end - first) * CLOSEST_BREAKS > strip.width) {
        mw_fill_rect(canvas, strip, mw_colour_mix(canvas->theme->background, colour, 0.5));
        return;
    }

    MwTime gap_start = range.start;
    for (guint index = first; index < end; index++) {
        MwSpan span = mw_span_at(spans, index);
        shade(canvas, scale, strip, is_open ? (MwSpan){gap_start, span.start} : span, colour);
        gap_start = span.end;
    }
    if (is_open)
        shade(canvas, scale, strip, (MwSpan){gap_start, range.end}, colour);
}

/* Its frame tells it from a break where colour does not. */
static void shade_downtime(const MwCanvas *canvas, const MwTimeScale *scale, MwRect strip,
                           MwSpan span)
{
    const MwTheme *theme = canvas->theme;
    strip.x = mw_time_scale_x(scale, span.start);
    strip.width = mw_time_scale_x(scale, span.end) - strip.x;
    mw_fill_rect(canvas, strip, theme->warning);
    if (strip.width > 2 && strip.height > 2)
        mw_fill_rect(canvas, mw_rect_inset(strip, 1), mw_tint_of(theme, theme->warning));
}

static void shade_machine(const MwCanvas *canvas, const MwGanttFrame *frame, int row)
{
    const MwGantt *gantt = frame->gantt;
    const MwMachine *machine =
        mw_shop_machine(gantt->analysis->shop, mw_gantt_row(gantt, row)->index);
    MwRect strip = mw_gantt_frame_row(frame, row);

    if (machine->calendar != MW_NONE)
        shade_spans(canvas, frame, strip, mw_gantt_row_hours(gantt, row), TRUE);
    for (guint index = 0; index < machine->downtime->len; index++)
        shade_downtime(canvas, &frame->scale, strip, mw_span_at(machine->downtime, index));
}

void mw_gantt_paint_closed_time(const MwCanvas *canvas, const MwGanttFrame *frame)
{
    const MwGantt *gantt = frame->gantt;
    if (gantt->options.by_job) {
        MwRect strip = frame->plot;
        strip.height = mw_gantt_rows_bottom(frame) - strip.y;
        shade_spans(canvas, frame, strip, gantt->closed, FALSE);
        return;
    }

    MwRowRange rows = mw_gantt_rows_in_view(frame);
    for (int row = rows.first; row < rows.end; row = mw_gantt_next_row(frame, row))
        if (!mw_gantt_row(gantt, row)->is_heading)
            shade_machine(canvas, frame, row);
}
