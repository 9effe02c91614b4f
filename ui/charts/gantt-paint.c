#include "ui/charts/gantt-paint.h"

#include "ui/charts/legend.h"
#include "ui/charts/time-axis.h"

#include <glib/gi18n.h>
#include <math.h>

#define INDENT 10
#define LOWEST_RULED_LANE 8

/* Past so many jobs, colours come round again and a key to them would mislead. */
#define MOST_JOBS_IN_LEGEND 96

MwRowRange mw_gantt_rows_in_view(const MwGanttFrame *frame)
{
    int last = mw_gantt_frame_row_at(frame, mw_rect_bottom(frame->plot));
    return (MwRowRange){mw_gantt_frame_row_at(frame, frame->plot.y),
                        MIN(last + 1, mw_gantt_n_rows(frame->gantt))};
}

int mw_gantt_next_row(const MwGanttFrame *frame, int row)
{
    return row + (int)MAX(1 / frame->lane_height, 1);
}

double mw_gantt_rows_bottom(const MwGanttFrame *frame)
{
    return MIN(frame->plot.y + mw_gantt_frame_height(frame) - frame->scroll,
               mw_rect_bottom(frame->plot));
}

static void paint_heading(const MwCanvas *canvas, const MwGanttFrame *frame, int row, MwRect strip)
{
    const MwTheme *theme = canvas->theme;
    mw_fill_rect(canvas, strip, theme->heading);
    mw_draw_horizontal(canvas, mw_rect_bottom(strip) - 1, strip.x, mw_rect_right(strip),
                       theme->grid);
    if (strip.height >= theme->font_size)
        mw_draw_text(canvas, strip.x + INDENT, mw_rect_middle(strip),
                     mw_gantt_row_name(frame->gantt, row),
                     (MwTextStyle){.scale = 0.92, .is_bold = TRUE, .max_width = strip.width / 2});
}

static void paint_name(const MwCanvas *canvas, const MwGanttFrame *frame, int row, MwRect room)
{
    const MwGantt *gantt = frame->gantt;
    const MwTheme *theme = canvas->theme;
    gboolean is_late =
        gantt->options.by_job && gantt->analysis->jobs[mw_gantt_row(gantt, row)->index].late_by > 0;

    mw_rect_cut_left(&room, gantt->n_headings > 0 ? 2 * INDENT : INDENT);
    room.width -= gantt->options.by_job ? 2 * INDENT : INDENT / 2;
    mw_bar_labels_paint_name(gantt->labels, canvas, room, mw_gantt_row_name(gantt, row),
                             is_late ? theme->bad : theme->text);
    if (is_late)
        mw_draw_swatch(canvas, MW_SWATCH_TRIANGLE, theme->bad, mw_rect_right(room) + INDENT,
                       mw_rect_middle(room));
}

static void paint_rows(const MwCanvas *canvas, const MwGanttFrame *frame,
                       MwGanttSelection selection)
{
    const MwGantt *gantt = frame->gantt;
    const MwTheme *theme = canvas->theme;
    MwRowRange rows = mw_gantt_rows_in_view(frame);
    double free_from = frame->plot.y - frame->lane_height;

    for (int row = rows.first; row < rows.end; row = mw_gantt_next_row(frame, row)) {
        MwRect strip = mw_gantt_frame_row(frame, row);
        strip.x = frame->names.x;
        strip.width += frame->names.width;
        if (mw_gantt_row(gantt, row)->is_heading) {
            paint_heading(canvas, frame, row, strip);
            continue;
        }

        if (gantt->options.by_job && mw_gantt_row(gantt, row)->index == selection.job)
            mw_fill_rect(canvas, strip, mw_colour_with_alpha(theme->accent, 0.14));
        if (strip.height >= LOWEST_RULED_LANE)
            mw_draw_horizontal(canvas, mw_rect_bottom(strip) - 1, strip.x, mw_rect_right(strip),
                               theme->grid);
        if (mw_rect_middle(strip) - theme->font_size / 2 >= free_from) {
            paint_name(canvas, frame, row, mw_rect_cut_left(&strip, frame->names.width));
            free_from = mw_rect_middle(strip) + theme->font_size / 2;
        }
    }
}

static void paint_axis(const MwCanvas *canvas, const MwGanttFrame *frame)
{
    const MwTheme *theme = canvas->theme;
    const MwShop *shop = frame->gantt->analysis->shop;
    MwCanvas ruler = mw_canvas_part(canvas, frame->axis);
    mw_time_axis_paint(&ruler, shop, &frame->scale, mw_gantt_rows_bottom(frame));

    const char *unit = mw_time_axis_unit(shop, &frame->scale);
    if (unit)
        mw_draw_text(canvas, frame->names.x + INDENT, mw_rect_middle(frame->axis) + 1, unit,
                     (MwTextStyle){.colour = &theme->dim_text,
                                   .scale = 0.92,
                                   .max_width = frame->names.width - INDENT});
    mw_draw_horizontal(canvas, frame->plot.y - 1, frame->names.x, mw_rect_right(frame->plot),
                       theme->border);
    mw_draw_vertical(canvas, frame->plot.x - 1, frame->plot.y, mw_gantt_rows_bottom(frame),
                     theme->border);
}

void mw_gantt_paint(const MwCanvas *canvas, const MwGanttFrame *frame, MwGanttSelection selection)
{
    MwRect rows = frame->names;
    rows.width += frame->plot.width;
    mw_bar_labels_prepare(frame->gantt->labels, canvas);

    mw_push_clip(canvas, frame->plot);
    mw_gantt_paint_closed_time(canvas, frame);
    cairo_restore(canvas->cr);

    paint_axis(canvas, frame);

    mw_push_clip(canvas, rows);
    paint_rows(canvas, frame, selection);
    cairo_restore(canvas->cr);

    mw_push_clip(canvas, frame->plot);
    mw_gantt_paint_bars(canvas, frame, selection);
    mw_gantt_paint_marks(canvas, frame, selection);
    cairo_restore(canvas->cr);
}

static void add_machine_keys(const MwAnalysis *analysis, gboolean by_job, const MwTheme *theme,
                             GArray *legend)
{
    gboolean has_calendars = FALSE;
    gboolean has_downtime = FALSE;
    for (int index = 0; index < mw_shop_n_machines(analysis->shop); index++) {
        const MwMachine *machine = mw_shop_machine(analysis->shop, index);
        has_calendars |= machine->calendar != MW_NONE;
        for (guint span = 0; span < machine->downtime->len; span++)
            has_downtime |=
                g_array_index(machine->downtime, MwSpan, span).start < analysis->makespan;
    }

    if (analysis->has_setups && !by_job)
        mw_legend_add(legend, MW_SWATCH_HATCHED, theme->neutral, _("Setup"));
    if (analysis->longest_transfer > 0)
        mw_legend_add(legend, MW_SWATCH_LINE, theme->neutral, _("Transfer"));
    if (has_calendars)
        mw_legend_add(legend, MW_SWATCH_BOX, theme->closed, _("Closed"));
    if (has_downtime && !by_job)
        mw_legend_add(legend, MW_SWATCH_FRAMED, theme->warning, _("Downtime"));
}

void mw_gantt_fill_legend(const MwAnalysis *analysis, const MwGanttOptions *options,
                          gboolean has_jobs, const MwTheme *theme, GArray *legend)
{
    const MwShop *shop = analysis->shop;
    add_machine_keys(analysis, options->by_job, theme, legend);
    if (analysis->n_due > 0 && options->by_job)
        mw_legend_add(legend, MW_SWATCH_DIAMOND, theme->text, _("Due"));
    if (analysis->n_late > 0)
        mw_legend_add(legend, MW_SWATCH_UNDERLINED, theme->bad, _("Past due"));
    if (options->shows_critical_path)
        mw_legend_add(legend, MW_SWATCH_OUTLINE, theme->text, _("Critical path"));

    if (!has_jobs || options->by_job || mw_shop_n_jobs(shop) > MOST_JOBS_IN_LEGEND)
        return;
    for (int job = 0; job < mw_shop_n_jobs(shop); job++) {
        const char *name = mw_shop_job(shop, job)->name;
        g_autofree char *label =
            analysis->jobs[job].late_by > 0 ? g_strdup_printf(_("%s (late)"), name) : NULL;
        mw_legend_add(legend, MW_SWATCH_BOX, mw_theme_job_colour(theme, shop, job),
                      label ? label : name);
    }
}
