/* The Gantt chart of a step. Unlike gantt.h it takes schedules that are unfinished, overlap, or are
 * on their way from one to another. */
#include "ui/charts/steps/sketch.h"

#include "ui/charts/ticks.h"

#include <glib/gi18n.h>

#define TALLEST_LANE 4.5

typedef struct {
    const MwCanvas *canvas;
    const MwLook *look;
    MwRect plot;
    MwAxis axis;
    double lane_height;
} Frame;

static MwRect rect_of(const Frame *frame, const MwBar *bar, int job)
{
    double left = mw_axis_place(&frame->axis, bar->start);
    MwRect rect = {left, frame->plot.y + (bar->machine + 0.11) * frame->lane_height,
                   MAX(mw_axis_place(&frame->axis, bar->end) - left - 1, 1.5),
                   0.78 * frame->lane_height};
    if (bar->is_loose) {
        rect.height /= mw_shop_n_jobs(frame->look->step->shop);
        rect.y += job * rect.height;
    }
    return rect;
}

/* Where the bar is on its way. Returns FALSE if it is not there yet. */
static gboolean place_bar(const Frame *frame, int operation, int job, MwRect *rect)
{
    const MwLook *look = frame->look;
    const MwBar *bar = &mw_look_bars(look)[operation];
    const MwBar *old = look->old_bars ? &look->old_bars[operation] : NULL;
    if (bar->machine == MW_NONE)
        return FALSE;
    *rect = rect_of(frame, bar, job);
    if (look->step->kind == MW_DECODE)
        return bar->turn < look->progress * look->step->n_operations;
    if (!old || old->machine == MW_NONE) {
        rect->width *= look->progress;
        return TRUE;
    }
    MwRect from = rect_of(frame, old, job);
    double share = look->progress;
    *rect = (MwRect){mw_between(from.x, rect->x, share), mw_between(from.y, rect->y, share),
                     mw_between(from.width, rect->width, share),
                     mw_between(from.height, rect->height, share)};
    return TRUE;
}

static void paint_bar(const Frame *frame, int operation, int job)
{
    const MwCanvas *canvas = frame->canvas;
    const MwTheme *theme = canvas->theme;
    const MwStep *step = frame->look->step;
    const MwBar *bar = &mw_look_bars(frame->look)[operation];
    MwRect rect;
    if (!place_bar(frame, operation, job, &rect))
        return;

    MwColour colour = mw_theme_job_colour(theme, step->shop, job);
    if (step->path->len > 0 && !bar->is_critical && !bar->is_loose)
        colour = mw_colour_mix(colour, theme->background, 0.5);
    mw_paint_chip(canvas, rect, colour, mw_shop_job(step->shop, job)->name);
    mw_add_spot(frame->look, rect, operation, MW_NONE);

    double width = MIN(0.16 * mw_em(canvas), rect.height / 4);
    if (bar->is_critical)
        mw_outline(canvas, mw_rect_inset(rect, width / 2), theme->bad, width);
    if (bar->is_moved || operation == frame->look->lit)
        mw_outline(canvas, mw_rect_inset(rect, -width / 2),
                   operation == frame->look->lit ? theme->accent : theme->text, 1.4 * width);
}

static void paint_names(const Frame *frame, MwRect names)
{
    const MwShop *shop = frame->look->step->shop;
    double em = mw_em(frame->canvas);
    for (int i = 0; frame->lane_height >= 0.7 * em && i < mw_shop_n_machines(shop); i++) {
        double top = frame->plot.y + i * frame->lane_height;
        mw_draw_text(frame->canvas, names.x, top + frame->lane_height / 2,
                     mw_shop_machine(shop, i)->name,
                     (MwTextStyle){.scale = MIN(1, frame->lane_height / em),
                                   .max_width = names.width - 0.4 * em});
        mw_draw_horizontal(frame->canvas, top + frame->lane_height, names.x,
                           mw_rect_right(frame->plot), frame->canvas->theme->grid);
    }
}

void mw_paint_step_schedule(const MwCanvas *canvas, const MwLook *look)
{
    const MwStep *step = look->step;
    const MwBar *bars = mw_look_bars(look);
    int n_machines = mw_shop_n_machines(step->shop);
    double em = mw_em(canvas);
    double names_width = 0;
    for (int i = 0; i < MIN(n_machines, canvas->area.height / em); i++)
        names_width = MAX(names_width, mw_text_width(canvas, mw_shop_machine(step->shop, i)->name,
                                                     (MwTextStyle){0}));

    Frame frame = {canvas, look, canvas->area};
    mw_rect_cut_bottom(&frame.plot, mw_plot_foot_height(canvas->theme));
    frame.lane_height = MIN(frame.plot.height / n_machines, TALLEST_LANE * em);
    frame.plot.height = frame.lane_height * n_machines;
    MwRect names = mw_rect_cut_left(&frame.plot, MIN(names_width + 0.7 * em, frame.plot.width / 5));
    MwAxisUnit unit = mw_axis_unit(step->shop, 1);
    frame.axis = (MwAxis){
        .high = look->old_bars ? mw_between(look->old_horizon, step->horizon, look->progress)
                               : step->horizon,
        .unit = unit.size,
        .from = frame.plot.x,
        .to = mw_rect_right(frame.plot),
    };
    mw_axis_paint_level(&frame.axis, canvas, frame.plot, unit.label ? unit.label : _("time"));
    paint_names(&frame, names);

    /* What moves is painted last, so that it passes in front. */
    g_autofree int *jobs = mw_jobs_of_operations(step);
    double makespan = 0;
    for (int in_front = 0; in_front < 2; in_front++) {
        for (int i = 0; i < step->n_operations; i++) {
            if ((bars[i].is_moved || i == look->lit) == in_front)
                paint_bar(&frame, i, jobs[i]);
            makespan = MAX(makespan, bars[i].machine == MW_NONE ? 0 : bars[i].end);
        }
    }
    if (makespan == 0)
        return;
    cairo_move_to(canvas->cr, mw_axis_place(&frame.axis, makespan), frame.plot.y);
    cairo_rel_line_to(canvas->cr, 0, frame.plot.height);
    mw_stroke(canvas, canvas->theme->dim_text, 0.1 * em, 0.3 * em);
}
