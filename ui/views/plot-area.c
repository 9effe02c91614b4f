#include "ui/views/plot-area.h"

#include "ui/views/widget-theme.h"
#include "ui/widgets/gestures.h"

#define SIDE_MARGIN 12
#define TOP_MARGIN 8
#define BOTTOM_MARGIN 4

struct _MwPlotArea {
    GtkWidget parent_instance;
    MwPlotPainter painter;
    gpointer owner;
};

G_DEFINE_FINAL_TYPE(MwPlotArea, mw_plot_area, GTK_TYPE_WIDGET)

static void paint(GtkWidget *widget, const MwCanvas *canvas)
{
    MwPlotArea *self = MW_PLOT_AREA(widget);
    MwCanvas inner = mw_canvas_part(
        canvas, (MwRect){SIDE_MARGIN, TOP_MARGIN, canvas->area.width - 2 * SIDE_MARGIN,
                         canvas->area.height - TOP_MARGIN - BOTTOM_MARGIN});
    mw_fill_rect(canvas, canvas->area, canvas->theme->background);
    if (self->painter)
        self->painter(self->owner, &inner);
}

static void mw_plot_area_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    mw_snapshot_painting(widget, snapshot, paint);
}

static void mw_plot_area_class_init(MwPlotAreaClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    widget_class->snapshot = mw_plot_area_snapshot;
    gtk_widget_class_set_css_name(widget_class, "chart");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void mw_plot_area_init(MwPlotArea *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    GtkGesture *click = gtk_gesture_click_new();
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(gtk_widget_grab_focus), self);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(click));
    mw_end_gestures_when_hidden(widget);
    gtk_widget_set_focusable(widget, TRUE);
    mw_widget_follow_theme(widget);
}

void mw_plot_area_set_painter(MwPlotArea *self, MwPlotPainter painter, gpointer owner)
{
    self->painter = painter;
    self->owner = owner;
}

void mw_plot_area_update(MwPlotArea *self, const char *description)
{
    gtk_widget_queue_draw(GTK_WIDGET(self));
    if (description)
        gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                       description, -1);
}
