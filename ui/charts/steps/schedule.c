/* The Gantt chart of a step. Unlike gantt.h it takes schedules that are unfinished, overlap, or are
 * on their way from one to another. */
#include "ui/charts/steps/sketch.h"

#include "solver/model/calendar.h"
#include "ui/charts/ticks.h"

#include <glib/gi18n.h>

#define TALLEST_LANE 4.5

/* Past this a shift is too narrow to be told from the next. */
#define MOST_DAYS_WITH_BREAKS 120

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

static MwRect stretch_of(const Frame *frame, MwRect rect, double from, double to)
{
    rect.x = mw_axis_place(&frame->axis, from);
    rect.width = mw_axis_place(&frame->axis, to) - rect.x;
    return rect;
}

/* A setup belongs to two bars, so it fades in where they come to rest. */
static void paint_setups(const Frame *frame)
{
    const MwLook *look = frame->look;
    const MwCanvas *canvas = frame->canvas;
    for (int i = 0; i < look->step->n_operations; i++) {
        const MwBar *bar = &mw_look_bars(look)[i];
        if (bar->setup_end == 0)
            continue;
        MwRect rect = stretch_of(frame, rect_of(frame, bar, 0), bar->setup_start, bar->setup_end);
        cairo_rectangle(canvas->cr, rect.x, rect.y, rect.width, rect.height);
    }
    if (cairo_has_current_point(canvas->cr))
        mw_fill_hatched(canvas, mw_colour_with_alpha(canvas->theme->neutral, look->progress));
}

static void paint_breaks(const Frame *frame, int machine)
{
    const MwTheme *theme = frame->canvas->theme;
    MwSpan range = {0, (MwTime)(frame->axis.high * MW_ONE)};
    g_autoptr(GArray) spans = mw_machine_working_spans(frame->look->step->shop, machine, range);
    MwRect lane = {.y = frame->plot.y + machine * frame->lane_height, .height = frame->lane_height};
    for (guint i = 0; i <= spans->len; i++) {
        MwTime from = i > 0 ? g_array_index(spans, MwSpan, i - 1).end : 0;
        MwTime to = i < spans->len ? g_array_index(spans, MwSpan, i).start : range.end;
        if (to > from)
            mw_fill_rect(frame->canvas,
                         stretch_of(frame, lane, (double)from / MW_ONE, (double)to / MW_ONE),
                         theme->closed);
    }
}

static gboolean has_room_for_breaks(const Frame *frame)
{
    int unit = mw_time_unit_seconds(frame->look->step->shop->time_unit);
    return frame->axis.high * unit <= MOST_DAYS_WITH_BREAKS * MW_SECONDS_PER_DAY;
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
    for (int machine = 0; machine < n_machines && has_room_for_breaks(&frame); machine++)
        paint_breaks(&frame, machine);
    paint_names(&frame, names);
    paint_setups(&frame);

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
