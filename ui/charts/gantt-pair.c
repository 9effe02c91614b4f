#include "ui/charts/gantt-pair.h"

#include "solver/model/open-hours.h"
#include "solver/replan/old-plan.h"
#include "ui/charts/gantt-paint.h"
#include "ui/charts/legend.h"

#include <glib/gi18n.h>

#define GAP 8
#define VEIL_ALPHA 0.68

/* In multiples of the font size. */
#define HEADING_HEIGHT 1.7
#define HIGHEST_LANE 4

/* Of the operations, only so many can be told apart on a screen or a page. */
#define MOST_MARKED 20000

typedef struct {
    MwAnalysis *analyses[2];
    char *labels[2];
    guint8 *changes; /* by slot; NULL if the slots do not correspond */
    int counts[MW_N_CHANGES];
} Pair;

static int slot_before(const MwAnalysis *analysis, int slot)
{
    int place = mw_analysis_place_in_queue(analysis, slot);
    int machine = analysis->schedule->slots[slot].machine;

    return place > 0 ? analysis->machines[machine].queue[place - 1] : MW_NONE;
}

MwChange mw_change_of_slot(const MwAnalysis *first, const MwAnalysis *second, int slot)
{
    const MwSlot *a = &first->schedule->slots[slot];
    const MwSlot *b = &second->schedule->slots[slot];

    if (a->machine != b->machine)
        return MW_CHANGE_MACHINE;
    if (slot_before(first, slot) != slot_before(second, slot))
        return MW_CHANGE_ORDER;
    return a->start != b->start || a->end != b->end ? MW_CHANGE_TIME : MW_CHANGE_NONE;
}

static void trace_rect(const MwCanvas *canvas, MwRect rect)
{
    cairo_rectangle(canvas->cr, rect.x, rect.y, rect.width, rect.height);
}

/* Piece by piece: one mark across a night would make the bar look as if it ran through. */
static void trace_bar(const MwCanvas *canvas, const MwGanttFrame *frame, int slot)
{
    const MwGantt *gantt = frame->gantt;
    const MwSlot *place = &gantt->analysis->schedule->slots[slot];
    if (place->end - place->start == gantt->analysis->steps[slot].working) {
        trace_rect(canvas, mw_gantt_frame_bar(frame, slot));
        return;
    }

    const GArray *open = gantt->open_hours->pdata[place->machine];
    for (guint i = mw_spans_first_after(open, place->start);
         i < open->len && mw_span_at(open, i).start < place->end; i++) {
        MwSpan shift = mw_span_at(open, i);
        MwSpan piece = {MAX(shift.start, place->start), MIN(shift.end, place->end)};
        trace_rect(canvas, mw_gantt_frame_span(frame, mw_gantt_row_of_slot(gantt, slot), piece));
    }
}

/* What is the same in both fades, and what was decided otherwise is outlined. */
static void mark_changes(const Pair *self, const MwCanvas *canvas, const MwGanttFrame *frame,
                         MwChange change)
{
    const MwTheme *theme = canvas->theme;
    int n_slots = self->analyses[0]->schedule->n_slots;

    for (int slot = 0; self->changes && slot < n_slots && n_slots <= MOST_MARKED; slot++) {
        if (self->changes[slot] == change && mw_gantt_row_of_slot(frame->gantt, slot) != MW_NONE)
            trace_bar(canvas, frame, slot);
    }
    if (change == MW_CHANGE_NONE) {
        mw_set_colour(canvas->cr, mw_colour_with_alpha(theme->background, VEIL_ALPHA));
        cairo_fill(canvas->cr);
    } else {
        mw_stroke(canvas, change == MW_CHANGE_ORDER ? theme->text : theme->bad,
                  change == MW_CHANGE_ORDER ? 1.5 : 2.5, change == MW_CHANGE_ORDER ? 0 : MW_DASH);
    }
}

static void paint(gconstpointer data, const MwCanvas *canvas)
{
    const Pair *self = data;
    const MwTheme *theme = canvas->theme;
    const MwGanttOptions options = {0};
    g_autoptr(MwGantt) upper = mw_gantt_new(self->analyses[0], &options);
    g_autoptr(MwGantt) lower = mw_gantt_new(self->analyses[1], &options);
    MwRect rest = canvas->area;
    double names_width =
        MAX(mw_gantt_names_width(upper, canvas), mw_gantt_names_width(lower, canvas));
    MwGanttFrame frames[2];

    mw_gantt_share_axis(upper, lower);
    for (int side = 0; side < 2; side++) {
        MwRect area = mw_rect_cut_top(&rest, (canvas->area.height - GAP) / 2);
        MwRect heading = mw_rect_cut_top(&area, HEADING_HEIGHT * theme->font_size);
        mw_rect_cut_top(&rest, GAP);
        mw_draw_text(canvas, heading.x, mw_rect_middle(heading), self->labels[side],
                     (MwTextStyle){.is_bold = TRUE, .max_width = heading.width});
        frames[side] = mw_gantt_frame(side == 0 ? upper : lower, theme, area, names_width,
                                      G_MINDOUBLE, HIGHEST_LANE * theme->font_size);
    }
    for (int side = 0; side < 2; side++) {
        mw_gantt_paint(canvas, &frames[side], MW_NO_SELECTION);
        mark_changes(self, canvas, &frames[side], MW_CHANGE_NONE);
        mark_changes(self, canvas, &frames[side], MW_CHANGE_ORDER);
        mark_changes(self, canvas, &frames[side], MW_CHANGE_MACHINE);
    }
}

static void fill_legend(gconstpointer data, const MwTheme *theme, GArray *legend)
{
    const Pair *self = data;

    if (!self->changes || self->analyses[0]->schedule->n_slots > MOST_MARKED)
        return;
    if (self->counts[MW_CHANGE_MACHINE] > 0)
        mw_legend_add(legend, MW_SWATCH_DASHED_OUTLINE, theme->bad, _("On another machine"));
    mw_legend_add(legend, MW_SWATCH_OUTLINE, theme->text, _("Follows another operation"));
    mw_legend_add(legend, MW_SWATCH_BOX, theme->neutral, _("Only at another time"));
    mw_legend_add(legend, MW_SWATCH_BOX,
                  mw_colour_mix(theme->neutral, theme->background, VEIL_ALPHA),
                  _("The same in both"));
}

static void free_pair(gpointer data)
{
    Pair *self = data;

    for (int side = 0; side < 2; side++) {
        mw_analysis_unref(self->analyses[side]);
        g_free(self->labels[side]);
    }
    g_free(self->changes);
    g_free(self);
}

MwChart *mw_gantt_pair_new(const MwAnalysis *first, const char *first_label,
                           const MwAnalysis *second, const char *second_label)
{
    static const MwChartKind kind = {paint, fill_legend, .free = free_pair};
    int n_slots = first->schedule->n_slots;
    Pair *self = g_new(Pair, 1);

    *self = (Pair){{mw_analysis_ref(first), mw_analysis_ref(second)},
                   {g_strdup(first_label), g_strdup(second_label)}};
    if (!mw_schedules_correspond(first->schedule, second->schedule))
        return mw_chart_new(&kind, self, _("Two plans"), NULL);

    self->changes = g_new(guint8, n_slots);
    for (int slot = 0; slot < n_slots; slot++) {
        self->changes[slot] = mw_change_of_slot(first, second, slot);
        self->counts[self->changes[slot]]++;
    }

    const int *counts = self->counts;
    g_autofree char *subtitle =
        counts[MW_CHANGE_NONE] == n_slots
            ? g_strdup(_("The two plans are the same"))
            : g_strdup_printf(_("On another machine: %d · In another order: %d · Only at another "
                                "time: %d · The same: %d"),
                              counts[MW_CHANGE_MACHINE], counts[MW_CHANGE_ORDER],
                              counts[MW_CHANGE_TIME], counts[MW_CHANGE_NONE]);
    return mw_chart_new(&kind, self, _("Two plans"), subtitle);
}
