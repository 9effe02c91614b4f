#include "ui/replan/overlay.h"

#include "solver/model/wording.h"

#include <glib/gi18n.h>
#include <math.h>

#define TAG_PADDING 6
#define PAST_VEIL 0.35
#define FORBIDDEN_VEIL 0.55
#define ALLOWED_TINT 0.12
#define PIN_RADIUS 3.0
#define WIDEST_GRID 24 /* pixels */

/* More marks than this in view could not be told apart, and would slow the chart down. */
#define MOST_MARKS 1500

typedef struct {
    const MwCanvas *canvas;
    const MwGanttFrame *frame;
    const MwAnalysis *plan;
    MwSpan range;
} Painter;

void mw_overlay_clear(MwOverlay *self)
{
    g_clear_pointer(&self->ghosts, mw_schedule_unref);
    g_clear_pointer(&self->explanation, mw_explanation_free);
    g_clear_pointer(&self->origin, mw_schedule_unref);
    g_clear_pointer(&self->verdict, g_free);
    g_clear_pointer(&self->pins_of, mw_shop_unref);
    g_clear_pointer(&self->pins, g_array_unref);
}

MwTime mw_pointed_time(const MwGanttFrame *frame, double x)
{
    double pixel = 1 / mw_time_scale_factor(&frame->scale);
    MwTime grid = 1;
    while ((double)grid < pixel || (grid < MW_ONE && MW_ONE < WIDEST_GRID * pixel))
        grid *= 10;
    return MAX(0, (mw_time_scale_time(&frame->scale, x) + grid / 2) / grid * grid);
}

/* Where a span of the operation would lie on this machine; FALSE if that is out of view. */
static gboolean locate(const Painter *painter, int slot, int machine, MwSpan span, MwRect *rect)
{
    const MwGantt *gantt = painter->frame->gantt;
    if (machine == MW_NONE || span.end < painter->range.start || span.start > painter->range.end)
        return FALSE;
    int row = gantt->row_of[gantt->options.by_job ? painter->plan->steps[slot].job : machine];
    if (row == MW_NONE)
        return FALSE;
    *rect = mw_gantt_frame_span(painter->frame, row, span);
    rect->width = MAX(rect->width - 1, 1);
    return mw_rect_bottom(*rect) >= painter->frame->plot.y &&
           rect->y <= mw_rect_bottom(painter->frame->plot);
}

static gboolean locate_bar(const Painter *painter, const MwSchedule *schedule, int slot,
                           MwRect *rect)
{
    const MwSlot *place = &schedule->slots[slot];
    return locate(painter, slot, place->machine, (MwSpan){place->start, place->end}, rect);
}

static MwTextStyle tag_style(const Painter *painter, const MwColour *ink)
{
    return (MwTextStyle){ink, 0.9, TRUE, .max_width = painter->frame->plot.width - 2 * TAG_PADDING};
}

static double tag_width(const Painter *painter, const char *text)
{
    double width = mw_text_width(painter->canvas, text, tag_style(painter, NULL));
    return MIN(width + 2 * TAG_PADDING, painter->frame->plot.width);
}

/* Beside the point, on whichever side has room. */
static void paint_tag(const Painter *painter, double x, double y, const char *text, MwColour colour)
{
    const MwCanvas *canvas = painter->canvas;
    MwRect plot = painter->frame->plot;
    MwColour ink = mw_colour_for_text_on(colour);
    MwRect tag = {x, y, tag_width(painter, text), round(1.5 * canvas->theme->font_size)};
    tag.x = MAX(plot.x, MIN(x, mw_rect_right(plot) - tag.width));
    mw_path_rounded(canvas->cr, tag, 4);
    mw_set_colour(canvas->cr, colour);
    cairo_fill(canvas->cr);
    mw_draw_text(canvas, tag.x + TAG_PADDING, mw_rect_middle(tag), text, tag_style(painter, &ink));
}

static void paint_now(const Painter *painter, MwTime now)
{
    const MwTheme *theme = painter->canvas->theme;
    MwRect past = painter->frame->plot;
    double x = mw_snap(painter->canvas, mw_time_scale_x(&painter->frame->scale, now));
    past.width = MAX(x - past.x, 0);
    past.height = mw_gantt_rows_bottom(painter->frame) - past.y;
    mw_fill_rect(painter->canvas, past, mw_colour_with_alpha(theme->background, PAST_VEIL));
    if (now < painter->range.start || now > painter->range.end)
        return;

    g_autofree char *time = mw_describe_time(painter->plan->shop, now);
    g_autofree char *text = g_strdup_printf(_("Now: %s"), time);
    mw_fill_rect(painter->canvas, (MwRect){x - 1, past.y, 2, past.height}, theme->text);

    /* Over the past where it fits, which leaves the next work and its due dates in view. */
    double width = tag_width(painter, text);
    paint_tag(painter, past.width >= width ? x + 1 - width : x - 1, past.y, text, theme->text);
}

static void paint_ghosts(const Painter *painter, const MwSchedule *ghosts)
{
    const MwSlot *slots = painter->plan->schedule->slots;
    cairo_t *cr = painter->canvas->cr;
    int n_marks = 0;
    for (int slot = 0; slot < ghosts->n_slots && n_marks <= MOST_MARKS; slot++) {
        MwRect rect;
        if (!mw_has_moved(&ghosts->slots[slot], slots[slot].machine, slots[slot].start) ||
            !mw_gantt_passes_filter(painter->frame->gantt, slot) ||
            !locate_bar(painter, ghosts, slot, &rect))
            continue;
        cairo_rectangle(cr, round(rect.x) + 0.5, round(rect.y) - 1.5, round(rect.width),
                        round(rect.height) + 3);
        n_marks++;
    }
    if (n_marks > MOST_MARKS)
        cairo_new_path(cr);
    mw_stroke(painter->canvas, mw_colour_with_alpha(painter->canvas->theme->text, 0.7), 1, 2);
}

static void find_pins(MwOverlay *self, const MwAnalysis *plan)
{
    if (self->pins_of == plan->shop)
        return;
    g_clear_pointer(&self->pins_of, mw_shop_unref);
    g_clear_pointer(&self->pins, g_array_unref);
    self->pins_of = mw_shop_ref(plan->shop);
    self->pins = g_array_new(FALSE, FALSE, sizeof(int));
    for (int slot = 0; slot < plan->schedule->n_slots; slot++) {
        const MwStepFacts *facts = &plan->steps[slot];
        const MwOperation *step = mw_job_step(mw_shop_job(plan->shop, facts->job), facts->step);
        if (step->pin_machine != MW_NONE || step->pin_start != MW_NO_TIME)
            g_array_append_val(self->pins, slot);
    }
}

/* A pin's head on the bar's corner: solid if it holds the time, hollow if only the machine. */
static void paint_pins(const Painter *painter, const GArray *pins)
{
    const MwTheme *theme = painter->canvas->theme;
    cairo_t *cr = painter->canvas->cr;
    for (guint i = 0, n_marks = 0; i < pins->len && n_marks < MOST_MARKS; i++) {
        int slot = g_array_index(pins, int, i);
        const MwStepFacts *facts = &painter->plan->steps[slot];
        MwRect bar;
        if (!locate_bar(painter, painter->plan->schedule, slot, &bar))
            continue;
        gboolean holds_time =
            mw_job_step(mw_shop_job(painter->plan->shop, facts->job), facts->step)->pin_start !=
            MW_NO_TIME;
        cairo_new_path(cr);
        cairo_arc(cr, bar.x + PIN_RADIUS, bar.y + 1, PIN_RADIUS + holds_time, 0, 2 * G_PI);
        mw_set_colour(cr, holds_time ? theme->text : theme->background);
        cairo_fill_preserve(cr);
        mw_stroke(painter->canvas, holds_time ? theme->background : theme->text, 1.5, 0);
        n_marks++;
    }
}

/* A line runs along each wait, and the work that it waits behind is outlined. */
static void paint_causes(const Painter *painter, const GArray *causes)
{
    const MwCanvas *canvas = painter->canvas;
    const MwSchedule *schedule = painter->plan->schedule;
    for (guint i = 0, n_marks = 0; i < causes->len && n_marks < MOST_MARKS; i++) {
        const MwCause *cause = &g_array_index(causes, MwCause, i);
        const MwSlot *own = &schedule->slots[cause->slot];
        MwSpan wait = {cause->span.start, MIN(cause->span.end, own->start)};
        MwRect rect;
        if (cause->kind == MW_CAUSE_BEHIND && locate_bar(painter, schedule, cause->other, &rect)) {
            mw_path_rounded(canvas->cr, rect, MIN(3, rect.width / 2));
            mw_stroke(canvas, canvas->theme->warning, 1.5, 0);
        }
        if (wait.start < wait.end && locate(painter, cause->slot, own->machine, wait, &rect)) {
            mw_fill_rect(canvas, (MwRect){rect.x, mw_rect_bottom(rect) - 1, rect.width + 1, 3},
                         canvas->theme->warning);
            n_marks++;
        }
    }
}

static void light_allowed_machines(const Painter *painter, int slot)
{
    const MwGanttFrame *frame = painter->frame;
    const MwTheme *theme = painter->canvas->theme;
    MwRowRange rows = mw_gantt_rows_in_view(frame);
    for (int row = rows.first; row < rows.end && !frame->gantt->options.by_job; row++) {
        const MwGanttRow *lane = mw_gantt_row(frame->gantt, row);
        if (lane->is_heading)
            continue;
        mw_fill_rect(painter->canvas, mw_gantt_frame_row(frame, row),
                     mw_may_move_to(painter->plan->schedule, slot, lane->index)
                         ? mw_colour_with_alpha(theme->accent, ALLOWED_TINT)
                         : mw_colour_with_alpha(theme->background, FORBIDDEN_VEIL));
    }
}

static void paint_carried(const Painter *painter, const MwOverlay *self)
{
    const MwCanvas *canvas = painter->canvas;
    MwMove move = self->carried;
    MwColour colour = self->is_refused ? canvas->theme->bad : canvas->theme->accent;
    MwSpan span = {move.start, move.start + painter->plan->steps[move.slot].working};
    MwRect rect;
    if (!locate(painter, move.slot, move.machine, span, &rect))
        return;

    mw_path_rounded(canvas->cr, rect, MIN(3, rect.width / 2));
    mw_set_colour(canvas->cr, mw_colour_with_alpha(colour, 0.3));
    cairo_fill_preserve(canvas->cr);
    mw_stroke(canvas, colour, 2, 0);
    double room = 2 * canvas->theme->font_size;
    gboolean fits_above = rect.y - room >= painter->frame->plot.y;
    if (self->verdict)
        paint_tag(painter, rect.x, fits_above ? rect.y - room : mw_rect_bottom(rect) + TAG_PADDING,
                  self->verdict, colour);
}

void mw_overlay_paint(MwOverlay *self, const MwCanvas *canvas, const MwGanttFrame *frame)
{
    Painter painter = {canvas, frame, frame->gantt->analysis, mw_time_scale_range(&frame->scale)};
    const MwSchedule *ghosts = self->origin ? self->origin : self->ghosts;
    if (self->origin)
        light_allowed_machines(&painter, self->carried.slot);
    if (self->now > 0)
        paint_now(&painter, self->now);
    if (ghosts)
        paint_ghosts(&painter, ghosts);
    if (self->explanation && !self->origin)
        paint_causes(&painter, self->explanation->causes);
    find_pins(self, painter.plan);
    paint_pins(&painter, self->pins);
    if (self->origin)
        paint_carried(&painter, self);
}
