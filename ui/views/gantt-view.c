#include "ui/views/gantt-view.h"

#include "ui/charts/gantt-chart.h"
#include "ui/charts/legend.h"
#include "ui/charts/summary.h"
#include "ui/views/widget-theme.h"
#include "ui/widgets/style.h"

struct _MwGanttView {
    AdwBin parent_instance;
    MwGanttArea *area;
    MwTableView *table;
    GtkStack *stack;
    GtkWidget *caption;
    GtkWidget *zoom_buttons;
    GtkPopover *context_menu;

    MwAnalysis *analysis;
    MwGanttOptions options;
    gboolean shows_table;
};

enum {
    PROP_ROWS = 1,
    PROP_CRITICAL_PATH,
    PROP_FOLD,
};

G_DEFINE_FINAL_TYPE(MwGanttView, mw_gantt_view, ADW_TYPE_BIN)

static char *summarise_selection(MwGanttView *self)
{
    MwGanttSelection selection = mw_gantt_area_get_selection(self->area);
    if (selection.job == MW_NONE)
        return NULL;

    g_autofree char *summary = selection.slot != MW_NONE
                                   ? mw_summarise_operation(self->analysis, selection.slot)
                                   : mw_summarise_job(self->analysis, selection.job);
    g_auto(GStrv) lines = g_strsplit(summary, "\n", -1);
    return g_strjoinv(MW_SEPARATOR, lines);
}

/* Tells of the selection, for those who cannot point at it for a tooltip; else shows the legend. */
static void draw_caption(GtkDrawingArea *caption, cairo_t *cr, int width, int height, gpointer data)
{
    MwGanttView *self = data;
    if (!self->analysis || self->shows_table)
        return;

    MwTheme theme = mw_widget_theme(GTK_WIDGET(caption));
    g_auto(MwCanvas) canvas = mw_canvas_begin(cr, &theme, (MwRect){0, 0, width, height},
                                              gtk_widget_get_scale_factor(GTK_WIDGET(caption)));
    g_autofree char *summary = summarise_selection(self);
    if (summary) {
        mw_draw_text(&canvas, 0, height / 2.0, summary, (MwTextStyle){.max_width = width});
        return;
    }

    g_autoptr(GArray) legend = mw_legend_new();
    mw_gantt_fill_legend(self->analysis, &self->options, FALSE, &theme, legend);

    /* Where there is no room for it, the tooltips explain the same things. */
    double needed = mw_legend_height(legend, &canvas, G_MAXINT16);
    canvas.area.y = (height - needed) / 2;
    if (needed <= height + theme.font_size)
        mw_legend_paint(legend, &canvas, G_MAXINT16);
}

static void update_controls(MwGanttView *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    const MwGanttFrame *frame = mw_gantt_area_get_frame(self->area);
    gboolean is_zoomed = !mw_gantt_area_is_fitted(self->area);
    gtk_widget_action_set_enabled(widget, "gantt.zoom-out", is_zoomed);
    gtk_widget_action_set_enabled(widget, "gantt.fit", is_zoomed);
    gtk_widget_action_set_enabled(widget, "gantt.fold", frame && frame->gantt->can_fold);
    gtk_widget_set_sensitive(self->zoom_buttons, !self->shows_table);
    gtk_widget_queue_draw(self->caption);
}

static void on_selection_changed(MwGanttView *self)
{
    mw_table_view_select(self->table, mw_gantt_area_get_selection(self->area).slot);
    gtk_widget_queue_draw(self->caption);
}

static void on_row_chosen(MwGanttView *self, int slot)
{
    mw_gantt_area_select_slot(self->area, slot);
}

static void on_right_click(MwGanttView *self, int n_presses, double x, double y)
{
    gtk_popover_set_pointing_to(self->context_menu, &(GdkRectangle){(int)x, (int)y, 1, 1});
    gtk_popover_popup(self->context_menu);
}

/* At the selected bar, if that is in view. */
static gboolean open_menu_by_key(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    MwGanttView *self = MW_GANTT_VIEW(widget);
    const MwGanttFrame *frame = mw_gantt_area_get_frame(self->area);
    int slot = mw_gantt_area_get_selection(self->area).slot;
    if (!frame)
        return GDK_EVENT_PROPAGATE;

    MwRect plot = frame->plot;
    MwRect place = slot != MW_NONE && !self->shows_table ? mw_gantt_frame_bar(frame, slot) : plot;
    on_right_click(self, 1, CLAMP(place.x + place.width / 2, plot.x, mw_rect_right(plot) - 1),
                   CLAMP(mw_rect_middle(place), plot.y, mw_rect_bottom(plot) - 1));
    return GDK_EVENT_STOP;
}

static void zoom(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwGanttArea *area = MW_GANTT_VIEW(widget)->area;
    if (g_str_equal(action, "gantt.fit"))
        mw_gantt_area_fit(area);
    else
        mw_gantt_area_zoom(area,
                           g_str_equal(action, "gantt.zoom-in") ? MW_ZOOM_STEP : 1 / MW_ZOOM_STEP);
}

void mw_gantt_view_set_analysis(MwGanttView *self, const MwAnalysis *analysis, gboolean is_live)
{
    mw_analysis_set(&self->analysis, analysis);
    mw_gantt_area_set_analysis(self->area, analysis, is_live);
    mw_table_view_set_analysis(self->table, analysis);
    update_controls(self);
}

MwGanttArea *mw_gantt_view_get_area(MwGanttView *self)
{
    return self->area;
}

void mw_gantt_view_set_filter(MwGanttView *self, MwGanttFilter filter)
{
    self->options.filter = filter;
    mw_gantt_area_set_options(self->area, &self->options);
}

void mw_gantt_view_extend_menu(MwGanttView *self, GMenuModel *items)
{
    GtkPopoverMenu *popover = GTK_POPOVER_MENU(self->context_menu);
    g_autoptr(GMenu) menu = g_menu_new();
    g_menu_append_section(menu, NULL, items);
    g_menu_append_section(menu, NULL, gtk_popover_menu_get_menu_model(popover));
    gtk_popover_menu_set_menu_model(popover, G_MENU_MODEL(menu));
}

MwTableView *mw_gantt_view_get_shown_table(MwGanttView *self)
{
    return self->shows_table ? self->table : NULL;
}

MwChart *mw_gantt_view_create_chart(MwGanttView *self)
{
    return mw_gantt_chart_new(self->analysis, &self->options);
}

static void mw_gantt_view_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    MwGanttView *self = MW_GANTT_VIEW(object);
    if (id == PROP_ROWS)
        g_value_set_static_string(value, self->shows_table      ? "table"
                                         : self->options.by_job ? "jobs"
                                                                : "machines");
    else
        g_value_set_boolean(value, id == PROP_FOLD ? self->options.folds_closed_time
                                                   : self->options.shows_critical_path);
}

static void mw_gantt_view_set_property(GObject *object, guint id, const GValue *value,
                                       GParamSpec *spec)
{
    MwGanttView *self = MW_GANTT_VIEW(object);
    if (id == PROP_FOLD) {
        self->options.folds_closed_time = g_value_get_boolean(value);
    } else if (id == PROP_CRITICAL_PATH) {
        self->options.shows_critical_path = g_value_get_boolean(value);
    } else {
        self->shows_table = g_strcmp0(g_value_get_string(value), "table") == 0;
        if (!self->shows_table)
            self->options.by_job = g_strcmp0(g_value_get_string(value), "jobs") == 0;
        gtk_stack_set_visible_child_name(self->stack, self->shows_table ? "table" : "chart");
    }
    mw_gantt_area_set_options(self->area, &self->options);
    update_controls(self);
}

static void mw_gantt_view_finalize(GObject *object)
{
    g_clear_pointer(&MW_GANTT_VIEW(object)->analysis, mw_analysis_unref);
    G_OBJECT_CLASS(mw_gantt_view_parent_class)->finalize(object);
}

static void install_actions(GtkWidgetClass *widget_class)
{
    static const struct {
        const char *name;
        guint keys[3];
    } zooms[] = {
        {"gantt.zoom-in", {GDK_KEY_plus, GDK_KEY_equal, GDK_KEY_KP_Add}},
        {"gantt.zoom-out", {GDK_KEY_minus, GDK_KEY_underscore, GDK_KEY_KP_Subtract}},
        {"gantt.fit", {GDK_KEY_0, GDK_KEY_KP_0, GDK_KEY_KP_Insert}},
    };
    for (guint index = 0; index < G_N_ELEMENTS(zooms); index++) {
        gtk_widget_class_install_action(widget_class, zooms[index].name, NULL, zoom);
        for (guint key = 0; key < G_N_ELEMENTS(zooms[index].keys); key++) {
            gtk_widget_class_add_binding_action(widget_class, zooms[index].keys[key], 0,
                                                zooms[index].name, NULL);
            gtk_widget_class_add_binding_action(widget_class, zooms[index].keys[key],
                                                GDK_CONTROL_MASK, zooms[index].name, NULL);
        }
    }
    gtk_widget_class_add_binding(widget_class, GDK_KEY_Menu, 0, open_menu_by_key, NULL);
    gtk_widget_class_add_binding(widget_class, GDK_KEY_F10, GDK_SHIFT_MASK, open_menu_by_key, NULL);
    gtk_widget_class_install_property_action(widget_class, "gantt.rows", "rows");
    gtk_widget_class_install_property_action(widget_class, "gantt.critical-path", "critical-path");
    gtk_widget_class_install_property_action(widget_class, "gantt.fold", "fold");
}

static void mw_gantt_view_class_init(MwGanttViewClass *klass)
{
    const GParamFlags flags = G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS;
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->get_property = mw_gantt_view_get_property;
    object_class->set_property = mw_gantt_view_set_property;
    object_class->finalize = mw_gantt_view_finalize;
    g_object_class_install_property(object_class, PROP_ROWS,
                                    g_param_spec_string("rows", NULL, NULL, "machines", flags));
    g_object_class_install_property(
        object_class, PROP_CRITICAL_PATH,
        g_param_spec_boolean("critical-path", NULL, NULL, FALSE, flags));
    g_object_class_install_property(object_class, PROP_FOLD,
                                    g_param_spec_boolean("fold", NULL, NULL, TRUE, flags));

    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    install_actions(widget_class);
    g_type_ensure(MW_TYPE_GANTT_AREA);
    g_type_ensure(MW_TYPE_TABLE_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_RESOURCE_PATH "/views/gantt-view.ui");
    gtk_widget_class_bind_template_child(widget_class, MwGanttView, area);
    gtk_widget_class_bind_template_child(widget_class, MwGanttView, table);
    gtk_widget_class_bind_template_child(widget_class, MwGanttView, stack);
    gtk_widget_class_bind_template_child(widget_class, MwGanttView, caption);
    gtk_widget_class_bind_template_child(widget_class, MwGanttView, zoom_buttons);
    gtk_widget_class_bind_template_child(widget_class, MwGanttView, context_menu);
    gtk_widget_class_bind_template_callback(widget_class, on_right_click);
    gtk_widget_class_bind_template_callback(widget_class, update_controls);
    gtk_widget_class_bind_template_callback(widget_class, on_selection_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_row_chosen);
}

static void mw_gantt_view_init(MwGanttView *self)
{
    self->options.folds_closed_time = TRUE;
    gtk_widget_init_template(GTK_WIDGET(self));
    mw_table_view_set_table(self->table, &mw_operations_table);
    mw_gantt_area_set_options(self->area, &self->options);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->caption), draw_caption, self, NULL);
    mw_widget_follow_theme(self->caption);
    update_controls(self);
}
