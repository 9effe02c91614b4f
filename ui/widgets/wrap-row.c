#include "ui/widgets/wrap-row.h"

struct _MwWrapRow {
    GtkWidget parent_instance;
};

G_DEFINE_FINAL_TYPE(MwWrapRow, mw_wrap_row, GTK_TYPE_WIDGET)

typedef struct {
    int least_width; /* that the widest child needs */
    int width;
    int height;
} Extent;

static Extent lay_out(GtkWidget *row, int width, gboolean allocates)
{
    gboolean is_mirrored = gtk_widget_get_direction(row) == GTK_TEXT_DIR_RTL;
    Extent extent = {0};
    GtkAllocation place = {0};

    for (GtkWidget *child = gtk_widget_get_first_child(row); child;
         child = gtk_widget_get_next_sibling(child)) {
        GtkRequisition least;
        GtkRequisition natural;
        if (!gtk_widget_should_layout(child))
            continue;

        gtk_widget_get_preferred_size(child, &least, &natural);
        place.width = MAX(least.width, MIN(natural.width, width));
        place.height = natural.height;
        if (place.x > width - place.width) {
            place.x = 0;
            place.y = extent.height;
        }
        if (allocates) {
            GtkAllocation shown = place;
            shown.x = is_mirrored ? width - place.x - place.width : place.x;
            gtk_widget_size_allocate(child, &shown, -1);
        }
        place.x += place.width;
        extent.least_width = MAX(extent.least_width, least.width);
        extent.width = MAX(extent.width, place.x);
        extent.height = MAX(extent.height, place.y + place.height);
    }
    return extent;
}

static void mw_wrap_row_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                int *minimum, int *natural, int *minimum_baseline,
                                int *natural_baseline)
{
    gboolean wants_height = orientation == GTK_ORIENTATION_VERTICAL;
    Extent extent = lay_out(widget, wants_height && for_size >= 0 ? for_size : G_MAXINT, FALSE);

    *minimum = wants_height ? extent.height : extent.least_width;
    *natural = wants_height ? extent.height : extent.width;
}

static void mw_wrap_row_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    lay_out(widget, width, TRUE);
}

static GtkSizeRequestMode mw_wrap_row_get_request_mode(GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void mw_wrap_row_dispose(GObject *object)
{
    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(object)));)
        gtk_widget_unparent(child);
    G_OBJECT_CLASS(mw_wrap_row_parent_class)->dispose(object);
}

static void mw_wrap_row_class_init(MwWrapRowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mw_wrap_row_dispose;
    widget_class->measure = mw_wrap_row_measure;
    widget_class->size_allocate = mw_wrap_row_size_allocate;
    widget_class->get_request_mode = mw_wrap_row_get_request_mode;
    gtk_widget_class_set_css_name(widget_class, "wraprow");
}

static void mw_wrap_row_init(MwWrapRow *self)
{
}
