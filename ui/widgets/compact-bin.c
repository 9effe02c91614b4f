#include "ui/widgets/compact-bin.h"

/* What the roomy form wants beyond its minimum, so that its shortened labels can be read. */
#define ELBOW_ROOM 200

struct _MwCompactBin {
    AdwBin parent_instance;
    gboolean is_compact;
    int roomy_width; /* as measured when the child last had its roomy form */
    guint switching;
};

G_DEFINE_FINAL_TYPE(MwCompactBin, mw_compact_bin, ADW_TYPE_BIN)

static GParamSpec *is_compact_property;

static void switch_form(gpointer data)
{
    MwCompactBin *self = data;

    self->switching = 0;
    self->is_compact = !self->is_compact;
    g_object_notify_by_pspec(data, is_compact_property);
    gtk_widget_queue_resize(data);
}

static void mw_compact_bin_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                   int *minimum, int *natural, int *minimum_baseline,
                                   int *natural_baseline)
{
    gtk_widget_measure(adw_bin_get_child(ADW_BIN(widget)), orientation, -1, minimum, natural, NULL,
                       NULL);

    /* The roomy form must not keep the window from shrinking to where it gives way. */
    if (orientation == GTK_ORIENTATION_HORIZONTAL && !MW_COMPACT_BIN(widget)->is_compact)
        *minimum = 0;
}

static void mw_compact_bin_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    MwCompactBin *self = MW_COMPACT_BIN(widget);
    GtkWidget *child = adw_bin_get_child(ADW_BIN(self));
    int minimum;

    gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, &minimum, NULL, NULL, NULL);
    gtk_widget_allocate(child, MAX(width, minimum), height, baseline, NULL);
    if (!self->is_compact)
        self->roomy_width = minimum + ELBOW_ROOM;

    /* Widgets may not change while they are being laid out. */
    g_clear_handle_id(&self->switching, g_source_remove);
    if ((width < self->roomy_width) != self->is_compact)
        self->switching = g_timeout_add_once(0, switch_form, self);
}

static void mw_compact_bin_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    g_value_set_boolean(value, MW_COMPACT_BIN(object)->is_compact);
}

static void mw_compact_bin_dispose(GObject *object)
{
    g_clear_handle_id(&MW_COMPACT_BIN(object)->switching, g_source_remove);
    G_OBJECT_CLASS(mw_compact_bin_parent_class)->dispose(object);
}

static void mw_compact_bin_class_init(MwCompactBinClass *class)
{
    GObjectClass *object_class = G_OBJECT_CLASS(class);

    object_class->get_property = mw_compact_bin_get_property;
    object_class->dispose = mw_compact_bin_dispose;
    GTK_WIDGET_CLASS(class)->measure = mw_compact_bin_measure;
    GTK_WIDGET_CLASS(class)->size_allocate = mw_compact_bin_size_allocate;
    is_compact_property = g_param_spec_boolean("is-compact", NULL, NULL, FALSE,
                                               G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
    g_object_class_install_property(object_class, 1, is_compact_property);
}

static void mw_compact_bin_init(MwCompactBin *self)
{
    gtk_widget_set_layout_manager(GTK_WIDGET(self), NULL);
}

gboolean mw_compact_bin_is_compact(MwCompactBin *self)
{
    return self->is_compact;
}
