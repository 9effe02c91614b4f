#include "ui/views/gantt-area.h"

#include "solver/replan/old-plan.h"
#include "ui/charts/summary.h"
#include "ui/views/widget-theme.h"

#include <glib/gi18n.h>
#include <math.h>

/* In multiples of the font size. */
#define LOWEST_LANE 1.5
#define HIGHEST_LANE 5.5

/* Zooming in stops when the shortest operation fills the view, or at this many ticks. */
#define FEWEST_TICKS 10

#define REVEAL_MARGIN 0.15

struct _MwGanttArea {
    GtkWidget parent_instance;
    MwGantt *gantt;
    MwGanttOptions options;
    MwGanttSelection selection;
    MwGanttTool tool;
    MwGanttFrame frame;
    double names_width; /* 0 when it must be measured again */

    /* The view: positions on the time axis, and pixels down. A `span` of 0 fits all of the time. */
    double from;
    double span;
    double scroll;

    GtkAdjustment *adjustments[2]; /* by GtkOrientation */
    GtkScrollablePolicy policies[2];
    gboolean is_adjusting;
};

enum {
    PROP_HADJUSTMENT = 1,
    PROP_VADJUSTMENT,
    PROP_HSCROLL_POLICY,
    PROP_VSCROLL_POLICY,
};

static guint selection_changed;
static guint zoom_changed;

static void scrollable_init(GtkScrollableInterface *interface);

G_DEFINE_FINAL_TYPE_WITH_CODE(MwGanttArea, mw_gantt_area, GTK_TYPE_WIDGET,
                              G_IMPLEMENT_INTERFACE(GTK_TYPE_SCROLLABLE, scrollable_init))

static void adjust(MwGanttArea *self, GtkOrientation orientation, double value, double whole,
                   double page)
{
    if (!self->adjustments[orientation])
        return;
    self->is_adjusting = TRUE;
    gtk_adjustment_configure(self->adjustments[orientation], value, 0,
                             whole > page + 0.5 ? whole : page, page * 0.1, page * 0.9, page);
    self->is_adjusting = FALSE;
}

/* Works the frame out again, and keeps the view within it. */
static void update_frame(MwGanttArea *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    gtk_widget_queue_draw(widget);
    if (!self->gantt)
        return;

    MwTheme theme = mw_widget_theme(widget);
    MwRect area = {0, 0, gtk_widget_get_width(widget), gtk_widget_get_height(widget)};
    if (self->names_width == 0) {
        g_auto(MwCanvas) canvas = mw_canvas_for_measuring(&theme, area, 1);
        self->names_width = mw_gantt_names_width(self->gantt, &canvas);
    }
    MwGanttFrame *frame = &self->frame;
    *frame = mw_gantt_frame(self->gantt, &theme, area, self->names_width,
                            round(LOWEST_LANE * theme.font_size), HIGHEST_LANE * theme.font_size);

    double length = frame->scale.to;
    double height = mw_gantt_frame_height(frame);
    gboolean outgrown = self->span >= length * (1 - 1e-9);
    self->span = outgrown ? 0 : self->span;
    double span = self->span > 0 ? self->span : length;
    frame->scale.from = self->from = CLAMP(self->from, 0, length - span);
    frame->scale.to = self->from + span;
    frame->scroll = self->scroll = CLAMP(self->scroll, 0, MAX(height - frame->plot.height, 0));

    double factor = mw_time_scale_factor(&frame->scale);
    adjust(self, GTK_ORIENTATION_HORIZONTAL, self->from * factor, length * factor,
           frame->plot.width);
    adjust(self, GTK_ORIENTATION_VERTICAL, self->scroll, height, frame->plot.height);
    if (outgrown)
        g_signal_emit(self, zoom_changed, 0);
}

static void on_scrolled(MwGanttArea *self, GtkAdjustment *adjustment)
{
    if (self->is_adjusting || !self->gantt)
        return;

    double value = gtk_adjustment_get_value(adjustment);
    if (adjustment == self->adjustments[GTK_ORIENTATION_VERTICAL]) {
        self->frame.scroll = self->scroll = value;
    } else {
        double span = self->frame.scale.to - self->frame.scale.from;
        self->frame.scale.from = self->from = value / mw_time_scale_factor(&self->frame.scale);
        self->frame.scale.to = self->from + span;
    }
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void set_adjustment(MwGanttArea *self, GtkOrientation orientation, GtkAdjustment *adjustment)
{
    if (self->adjustments[orientation])
        g_signal_handlers_disconnect_by_func(self->adjustments[orientation], on_scrolled, self);
    g_clear_object(&self->adjustments[orientation]);
    if (!adjustment)
        return;

    self->adjustments[orientation] = g_object_ref_sink(adjustment);
    g_signal_connect_swapped(adjustment, "value-changed", G_CALLBACK(on_scrolled), self);
    gtk_widget_queue_allocate(GTK_WIDGET(self));
}

static void describe(MwGanttArea *self)
{
    g_autofree char *text = NULL;
    if (self->selection.slot != MW_NONE)
        text = mw_summarise_operation(self->gantt->analysis, self->selection.slot);
    else if (self->gantt)
        text = mw_summarise_plan(self->gantt->analysis);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   text ? text : "", -1);
}

static void set_selection(MwGanttArea *self, MwGanttSelection selection)
{
    if (selection.job == self->selection.job && selection.slot == self->selection.slot)
        return;
    self->selection = selection;
    describe(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
    g_signal_emit(self, selection_changed, 0);
}

/* The same times stay in view, wherever folding puts them. */
static void rebuild(MwGanttArea *self, const MwAnalysis *analysis)
{
    MwSpan range = mw_time_scale_range(&self->frame.scale);
    g_autoptr(MwGantt) before = self->gantt;
    self->gantt = mw_gantt_new(analysis, &self->options);
    if (self->span > 0) {
        self->from = mw_folds_position(self->gantt->folds, range.start);
        self->span = mw_folds_position(self->gantt->folds, range.end) - self->from;
    }
}

static gboolean is_version_of(const MwShop *shop, const MwShop *other)
{
    return shop->start == other->start && shop->time_unit == other->time_unit &&
           g_strcmp0(shop->name, other->name) == 0 &&
           mw_shop_n_machines(shop) == mw_shop_n_machines(other);
}

void mw_gantt_area_set_tool(MwGanttArea *self, MwGanttTool tool)
{
    self->tool = tool;
}

const MwGanttTool *mw_gantt_area_get_tool(MwGanttArea *self)
{
    return &self->tool;
}

void mw_gantt_area_set_analysis(MwGanttArea *self, const MwAnalysis *analysis, gboolean is_live)
{
    const MwAnalysis *old = analysis && self->gantt ? self->gantt->analysis : NULL;
    gboolean needs_rows = !is_live && self->options.filter.kind != MW_FILTER_NONE;
    if (old && analysis->shop == old->shop && !needs_rows) {
        mw_gantt_set_analysis(self->gantt, analysis, is_live);
        update_frame(self);
    } else if (old && is_version_of(analysis->shop, old->shop)) {
        if (!mw_schedules_correspond(analysis->schedule, old->schedule))
            set_selection(self, MW_NO_SELECTION);
        self->names_width = 0;
        rebuild(self, analysis);
        update_frame(self);
    } else {
        set_selection(self, MW_NO_SELECTION);
        g_clear_pointer(&self->gantt, mw_gantt_free);
        self->gantt = analysis ? mw_gantt_new(analysis, &self->options) : NULL;
        self->names_width = self->scroll = 0;
        mw_gantt_area_fit(self);
    }
    if (!is_live)
        describe(self);
}

static void reveal_row(MwGanttArea *self, int row)
{
    if (row == MW_NONE)
        return;

    MwRect strip = mw_gantt_frame_row(&self->frame, row);
    double above = self->frame.plot.y - strip.y;
    double below = mw_rect_bottom(strip) - mw_rect_bottom(self->frame.plot);
    if (above > 0)
        mw_gantt_area_pan(self, 0, -above - self->frame.heading_height);
    else if (below > 0)
        mw_gantt_area_pan(self, 0, below);
}

static void reveal_span(MwGanttArea *self, MwSpan span)
{
    MwSpan range = mw_time_scale_range(&self->frame.scale);
    if (span.end > range.start && span.start < range.end)
        return;
    self->from = mw_folds_position(self->gantt->folds, span.start) - self->span * REVEAL_MARGIN;
    update_frame(self);
}

void mw_gantt_area_set_options(MwGanttArea *self, const MwGanttOptions *options)
{
    gboolean has_other_rows = options->by_job != self->options.by_job;
    self->options = *options;
    if (!self->gantt)
        return;

    rebuild(self, self->gantt->analysis);
    if (has_other_rows)
        self->names_width = self->scroll = 0;
    update_frame(self);
    if (options->by_job && self->selection.job != MW_NONE)
        reveal_row(self, self->gantt->row_of[self->selection.job]);
}

const MwGanttFrame *mw_gantt_area_get_frame(MwGanttArea *self)
{
    return self->gantt ? &self->frame : NULL;
}

MwGanttSelection mw_gantt_area_get_selection(MwGanttArea *self)
{
    return self->selection;
}

void mw_gantt_area_select_slot(MwGanttArea *self, int slot)
{
    if (slot == MW_NONE) {
        set_selection(self, MW_NO_SELECTION);
        return;
    }

    const MwAnalysis *analysis = self->gantt->analysis;
    const MwSlot *times = &analysis->schedule->slots[slot];
    reveal_row(self, mw_gantt_row_of_slot(self->gantt, slot));
    reveal_span(self, (MwSpan){times->start, times->end});
    set_selection(self, (MwGanttSelection){analysis->steps[slot].job, slot});
}

void mw_gantt_area_select_job(MwGanttArea *self, int job)
{
    if (job != MW_NONE) {
        const MwJobFacts *facts = &self->gantt->analysis->jobs[job];
        if (self->options.by_job)
            reveal_row(self, self->gantt->row_of[job]);
        reveal_span(self, (MwSpan){facts->start, facts->finish});
    }
    set_selection(self, (MwGanttSelection){job, MW_NONE});
}

static double shortest_span(const MwAnalysis *analysis)
{
    MwTime shortest = analysis->makespan;
    for (int slot = 0; slot < analysis->schedule->n_slots; slot++)
        if (analysis->steps[slot].working > 0)
            shortest = MIN(shortest, analysis->steps[slot].working);
    return (double)MAX(shortest, FEWEST_TICKS);
}

void mw_gantt_area_zoom_at(MwGanttArea *self, double factor, double x)
{
    if (!self->gantt)
        return;

    const MwTimeScale *scale = &self->frame.scale;
    double share = CLAMP((x - scale->left) / scale->width, 0, 1);
    double span = scale->to - scale->from;
    self->span = MAX(span / factor, MIN(shortest_span(self->gantt->analysis), span));
    self->from += share * (span - self->span);
    update_frame(self);
    g_signal_emit(self, zoom_changed, 0);
}

void mw_gantt_area_zoom(MwGanttArea *self, double factor)
{
    MwRect plot = self->frame.plot;
    double x = plot.x + plot.width / 2;
    if (self->selection.slot != MW_NONE) {
        MwRect bar = mw_gantt_frame_bar(&self->frame, self->selection.slot);
        if (mw_rect_contains(plot, bar.x + bar.width / 2, plot.y))
            x = bar.x + bar.width / 2;
    }
    mw_gantt_area_zoom_at(self, factor, x);
}

void mw_gantt_area_fit(MwGanttArea *self)
{
    self->span = 0;
    update_frame(self);
    g_signal_emit(self, zoom_changed, 0);
}

gboolean mw_gantt_area_is_fitted(MwGanttArea *self)
{
    return self->span == 0;
}

void mw_gantt_area_pan(MwGanttArea *self, double right, double down)
{
    if (!self->gantt)
        return;
    self->from += right / mw_time_scale_factor(&self->frame.scale);
    self->scroll += down;
    update_frame(self);
}

static void paint(GtkWidget *widget, const MwCanvas *canvas)
{
    MwGanttArea *self = MW_GANTT_AREA(widget);
    mw_fill_rect(canvas, canvas->area, canvas->theme->background);
    if (!self->gantt)
        return;

    mw_gantt_paint(canvas, &self->frame, self->selection);
    if (self->tool.paint) {
        mw_push_clip(canvas, self->frame.plot);
        self->tool.paint(self->tool.owner, canvas, &self->frame);
        cairo_restore(canvas->cr);
    }
}

static void mw_gantt_area_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    mw_snapshot_painting(widget, snapshot, paint);
}

static void mw_gantt_area_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    MW_GANTT_AREA(widget)->names_width = 0;
    update_frame(MW_GANTT_AREA(widget));
}

/* The scrollbars and the glow at either end keep clear of the names and the axis. */
static gboolean get_border(GtkScrollable *scrollable, GtkBorder *border)
{
    MwGanttArea *self = MW_GANTT_AREA(scrollable);
    *border = (GtkBorder){.left = (gint16)self->frame.plot.x, .top = (gint16)self->frame.plot.y};
    return TRUE;
}

static void scrollable_init(GtkScrollableInterface *interface)
{
    interface->get_border = get_border;
}

static void mw_gantt_area_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    MwGanttArea *self = MW_GANTT_AREA(object);
    if (id <= PROP_VADJUSTMENT)
        g_value_set_object(value, self->adjustments[id - PROP_HADJUSTMENT]);
    else
        g_value_set_enum(value, self->policies[id - PROP_HSCROLL_POLICY]);
}

static void mw_gantt_area_set_property(GObject *object, guint id, const GValue *value,
                                       GParamSpec *spec)
{
    MwGanttArea *self = MW_GANTT_AREA(object);
    if (id <= PROP_VADJUSTMENT)
        set_adjustment(self, id - PROP_HADJUSTMENT, g_value_get_object(value));
    else
        self->policies[id - PROP_HSCROLL_POLICY] = g_value_get_enum(value);
}

static void mw_gantt_area_dispose(GObject *object)
{
    MwGanttArea *self = MW_GANTT_AREA(object);
    set_adjustment(self, GTK_ORIENTATION_HORIZONTAL, NULL);
    set_adjustment(self, GTK_ORIENTATION_VERTICAL, NULL);
    g_clear_pointer(&self->gantt, mw_gantt_free);
    G_OBJECT_CLASS(mw_gantt_area_parent_class)->dispose(object);
}

static void mw_gantt_area_class_init(MwGanttAreaClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->get_property = mw_gantt_area_get_property;
    object_class->set_property = mw_gantt_area_set_property;
    object_class->dispose = mw_gantt_area_dispose;
    g_object_class_override_property(object_class, PROP_HADJUSTMENT, "hadjustment");
    g_object_class_override_property(object_class, PROP_VADJUSTMENT, "vadjustment");
    g_object_class_override_property(object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
    g_object_class_override_property(object_class, PROP_VSCROLL_POLICY, "vscroll-policy");

    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    widget_class->snapshot = mw_gantt_area_snapshot;
    widget_class->size_allocate = mw_gantt_area_size_allocate;
    gtk_widget_class_set_css_name(widget_class, "chart");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);

    selection_changed = g_signal_new("selection-changed", MW_TYPE_GANTT_AREA, G_SIGNAL_RUN_LAST, 0,
                                     NULL, NULL, NULL, G_TYPE_NONE, 0);
    zoom_changed = g_signal_new("zoom-changed", MW_TYPE_GANTT_AREA, G_SIGNAL_RUN_LAST, 0, NULL,
                                NULL, NULL, G_TYPE_NONE, 0);
}

static void mw_gantt_area_init(MwGanttArea *self)
{
    self->selection = MW_NO_SELECTION;
    gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Gantt chart"), -1);
    mw_widget_follow_theme(GTK_WIDGET(self));
    mw_gantt_area_add_input(self);
}
