#include "ui/views/trade-offs-view.h"

#include "solver/search/front-measures.h"
#include "ui/views/errand.h"
#include "ui/views/plot-area.h"
#include "ui/views/widget-theme.h"
#include "ui/widgets/style.h"

#include <glib/gi18n.h>

struct _MwTradeOffsView {
    AdwBin parent_instance;
    MwPlotArea *area;
    GtkWidget *axes;
    GtkCheckButton *parallel;
    GtkDropDown *across;
    GtkDropDown *up;
    GtkLabel *count;
    GtkLabel *diversity;
    GtkLabel *spacing;
    GtkLabel *quality;
    GtkLabel *hypervolume;

    MwTradeOffs front;      /* holds a reference to its result, if it has one */
    MwTradeOffsFrame frame; /* as last painted */
    MwSchedule *favourite;  /* the last that the user chose, or NULL */
    MwErrand *measuring;
    gboolean is_filling;
};

static guint chosen;

G_DEFINE_FINAL_TYPE(MwTradeOffsView, mw_trade_offs_view, ADW_TYPE_BIN)

static void paint(gpointer owner, const MwCanvas *canvas)
{
    MwTradeOffsView *self = owner;
    if (!self->front.result)
        return;
    self->frame = mw_trade_offs_frame(&self->front, canvas);
    mw_trade_offs_paint(&self->front, canvas, &self->frame);
}

static gpointer measure(gpointer input, GCancellable *cancellable, GError **error)
{
    const MwResult *result = input;
    MwFrontMeasures measures =
        mw_front_measure(result->schedules, result->schedules, &result->request.pareto);
    return g_memdup2(&measures, sizeof measures);
}

static void show_measure(GtkLabel *label, double value)
{
    g_autofree char *text = mw_describe_measure(value);
    gtk_label_set_text(label, text);
}

static void on_measured(gpointer owner, gpointer result, gpointer output, const GError *error)
{
    MwTradeOffsView *self = owner;
    const MwFrontMeasures *measures = output;
    show_measure(self->diversity, measures->diversity);
    show_measure(self->spacing, measures->spacing);
    show_measure(self->quality, measures->quality);
    show_measure(self->hypervolume, measures->hypervolume);
}

static const MwErrandKind measuring = {measure, on_measured, (GDestroyNotify)mw_result_unref,
                                       g_free};

static void choose(MwTradeOffsView *self, int schedule)
{
    if (schedule == MW_NONE)
        return;

    self->front.chosen = schedule;
    g_clear_pointer(&self->favourite, mw_schedule_unref);
    self->favourite = mw_schedule_ref(mw_result_schedule(self->front.result, schedule));
    g_autofree char *summary = mw_trade_offs_summarise(&self->front, schedule);
    mw_plot_area_update(self->area, summary);
    g_signal_emit(self, chosen, 0);
}

static int schedule_at(MwTradeOffsView *self, double x, double y)
{
    return self->front.result ? mw_trade_offs_hit(&self->front, &self->frame, x, y) : MW_NONE;
}

static void on_pressed(MwTradeOffsView *self, int n_presses, double x, double y)
{
    choose(self, schedule_at(self, x, y));
}

static void on_motion(MwTradeOffsView *self, double x, double y)
{
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self->area),
                                    schedule_at(self, x, y) != MW_NONE ? "pointer" : NULL);
}

static gboolean on_key(MwTradeOffsView *self, guint key)
{
    gboolean is_across = key == GDK_KEY_Left || key == GDK_KEY_Right;
    if (!self->front.result || !(is_across || key == GDK_KEY_Up || key == GDK_KEY_Down))
        return GDK_EVENT_PROPAGATE;

    int place = is_across ? self->front.across : self->front.up;
    int direction = key == GDK_KEY_Right || key == GDK_KEY_Up ? 1 : -1;
    choose(self,
           mw_trade_offs_neighbour(&self->front, self->front.is_parallel ? 0 : place, direction));
    return GDK_EVENT_STOP;
}

static gboolean on_query_tooltip(MwTradeOffsView *self, int x, int y, gboolean by_keyboard,
                                 GtkTooltip *tooltip)
{
    int schedule = schedule_at(self, x, y);
    g_autofree char *summary =
        schedule != MW_NONE ? mw_trade_offs_summarise(&self->front, schedule) : NULL;
    return mw_tooltip_set_summary(tooltip, x, y, summary);
}

static void show_axes(MwTradeOffsView *self)
{
    self->is_filling = TRUE;
    gtk_drop_down_set_selected(self->across, self->front.across);
    gtk_drop_down_set_selected(self->up, self->front.up);
    gtk_check_button_set_active(self->parallel, self->front.is_parallel);
    self->is_filling = FALSE;
    mw_plot_area_update(self->area, NULL);
}

/* Taking the other axis's objective swaps the two. */
static void on_axes_changed(MwTradeOffsView *self)
{
    if (self->is_filling || !self->front.result)
        return;

    MwTradeOffs *front = &self->front;
    int across = (int)gtk_drop_down_get_selected(self->across);
    int up = (int)gtk_drop_down_get_selected(self->up);
    if (across == up) {
        across = front->up;
        up = front->across;
    }
    front->across = across;
    front->up = up;
    front->is_parallel = gtk_check_button_get_active(self->parallel);
    show_axes(self);
}

static void offer_objectives(MwTradeOffsView *self, const MwObjectiveList *objectives)
{
    g_autoptr(GtkStringList) labels = gtk_string_list_new(NULL);
    for (int place = 0; place < objectives->length; place++)
        gtk_string_list_append(labels, _(mw_objective_info(objectives->items[place])->label));

    self->is_filling = TRUE;
    gtk_drop_down_set_model(self->across, G_LIST_MODEL(labels));
    gtk_drop_down_set_model(self->up, G_LIST_MODEL(labels));
    self->front.across = 0;
    self->front.up = 1;
    self->front.is_parallel = objectives->length > 2;
    gtk_widget_set_visible(self->axes, objectives->length > 2);
    show_axes(self);
}

static gboolean is_same_question(const MwResult *first, const MwResult *second)
{
    const MwObjectiveList *a = &first->request.pareto;
    const MwObjectiveList *b = &second->request.pareto;
    return mw_result_schedule(first, 0)->shop == mw_result_schedule(second, 0)->shop &&
           a->length == b->length && memcmp(a->items, b->items, a->length * sizeof *a->items) == 0;
}

static gboolean have_same_schedules(const GPtrArray *a, const GPtrArray *b)
{
    return a->len == b->len && memcmp(a->pdata, b->pdata, a->len * sizeof(gpointer)) == 0;
}

void mw_trade_offs_view_set_result(MwTradeOffsView *self, const MwResult *result)
{
    if (result && result->request.pareto.length == 0)
        result = NULL;
    g_autoptr(MwResult) before = (MwResult *)self->front.result;
    self->front.result = result ? mw_result_ref(result) : NULL;

    gboolean goes_on = result && before && is_same_question(before, result);
    if (!goes_on) {
        g_clear_pointer(&self->favourite, mw_schedule_unref);
        mw_errand_cancel(self->measuring);
        if (!result)
            return;
        offer_objectives(self, &result->request.pareto);
    }
    self->front.chosen = self->favourite ? mw_trade_offs_most_like(result, self->favourite) : 0;

    /* The measures take a while, but the count must agree with the plot and the headline now. */
    show_measure(self->count, result->schedules->len);
    if (!goes_on || !have_same_schedules(before->schedules, result->schedules))
        mw_errand_run(self->measuring, mw_result_ref(result));

    g_autofree char *summary = result->stopped == MW_STOP_NOT_YET
                                   ? NULL
                                   : mw_trade_offs_summarise(&self->front, self->front.chosen);
    mw_plot_area_update(self->area, summary);
}

const MwSchedule *mw_trade_offs_view_get_chosen(MwTradeOffsView *self)
{
    return self->front.result ? mw_result_schedule(self->front.result, self->front.chosen) : NULL;
}

MwChart *mw_trade_offs_view_create_chart(MwTradeOffsView *self)
{
    return self->front.result ? mw_trade_offs_chart_new(&self->front) : NULL;
}

static void mw_trade_offs_view_dispose(GObject *object)
{
    MwTradeOffsView *self = MW_TRADE_OFFS_VIEW(object);
    g_clear_pointer(&self->measuring, mw_errand_free);
    g_clear_pointer(&self->favourite, mw_schedule_unref);
    if (self->front.result)
        mw_result_unref((MwResult *)self->front.result);
    self->front.result = NULL;
    G_OBJECT_CLASS(mw_trade_offs_view_parent_class)->dispose(object);
}

static void mw_trade_offs_view_class_init(MwTradeOffsViewClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = mw_trade_offs_view_dispose;
    chosen = g_signal_new("chosen", MW_TYPE_TRADE_OFFS_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                          G_TYPE_NONE, 0);

    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    g_type_ensure(MW_TYPE_PLOT_AREA);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_RESOURCE_PATH "/views/trade-offs-view.ui");
    gtk_widget_class_bind_template_child(widget_class, MwTradeOffsView, area);
    gtk_widget_class_bind_template_child(widget_class, MwTradeOffsView, axes);
    gtk_widget_class_bind_template_child(widget_class, MwTradeOffsView, parallel);
    gtk_widget_class_bind_template_child(widget_class, MwTradeOffsView, across);
    gtk_widget_class_bind_template_child(widget_class, MwTradeOffsView, up);
    gtk_widget_class_bind_template_child(widget_class, MwTradeOffsView, count);
    gtk_widget_class_bind_template_child(widget_class, MwTradeOffsView, diversity);
    gtk_widget_class_bind_template_child(widget_class, MwTradeOffsView, spacing);
    gtk_widget_class_bind_template_child(widget_class, MwTradeOffsView, quality);
    gtk_widget_class_bind_template_child(widget_class, MwTradeOffsView, hypervolume);
    gtk_widget_class_bind_template_callback(widget_class, on_pressed);
    gtk_widget_class_bind_template_callback(widget_class, on_motion);
    gtk_widget_class_bind_template_callback(widget_class, on_key);
    gtk_widget_class_bind_template_callback(widget_class, on_query_tooltip);
    gtk_widget_class_bind_template_callback(widget_class, on_axes_changed);
}

static void mw_trade_offs_view_init(MwTradeOffsView *self)
{
    self->measuring = mw_errand_new(&measuring, self);
    gtk_widget_init_template(GTK_WIDGET(self));
    mw_plot_area_set_painter(self->area, paint, self);
}
