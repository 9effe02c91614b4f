#include "ui/widgets/drop-down.h"

static void set_up_short_label(GtkListItemFactory *factory, GtkListItem *item)
{
    gtk_list_item_set_child(
        item, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END, NULL));
}

static void set_up_wrapping_label(GtkListItemFactory *factory, GtkListItem *item)
{
    gtk_list_item_set_child(item, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE,
                                               "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL));
}

static void bind_label(GtkListItemFactory *factory, GtkListItem *item)
{
    gtk_label_set_text(GTK_LABEL(gtk_list_item_get_child(item)),
                       gtk_string_object_get_string(gtk_list_item_get_item(item)));
}

static GtkWidget *drop_down_new(GtkStringList *labels, GCallback set_up_label)
{
    GtkDropDown *drop_down = GTK_DROP_DOWN(gtk_drop_down_new(G_LIST_MODEL(labels), NULL));
    g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();

    g_signal_connect(factory, "setup", set_up_label, NULL);
    g_signal_connect(factory, "bind", G_CALLBACK(bind_label), NULL);
    gtk_drop_down_set_list_factory(drop_down, gtk_drop_down_get_factory(drop_down));
    gtk_drop_down_set_factory(drop_down, factory);
    return GTK_WIDGET(drop_down);
}

GtkWidget *mw_drop_down_new(GtkStringList *labels)
{
    return drop_down_new(labels, G_CALLBACK(set_up_short_label));
}

static GtkSizeRequestMode height_for_width(GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

GtkWidget *mw_wrapping_drop_down_new(GtkStringList *labels)
{
    GtkWidget *drop_down = drop_down_new(labels, G_CALLBACK(set_up_wrapping_label));
    const GtkWidgetClass *class = GTK_WIDGET_GET_CLASS(drop_down);

    /* A drop-down can work out its height for a width, but never tells its parent to ask. */
    if (!gtk_widget_get_layout_manager(drop_down))
        gtk_widget_set_layout_manager(
            drop_down,
            gtk_custom_layout_new(height_for_width, class->measure, class->size_allocate));
    return drop_down;
}
