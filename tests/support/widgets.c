#include "tests/support/widgets.h"

static void collect(GtkWidget *widget, GPtrArray *widgets)
{
    if (!gtk_widget_get_mapped(widget))
        return;
    g_ptr_array_add(widgets, g_object_ref(widget));
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        collect(child, widgets);
}

GPtrArray *mw_test_widgets_in(gpointer root)
{
    GPtrArray *widgets = g_ptr_array_new_with_free_func(g_object_unref);

    collect(root, widgets);
    return widgets;
}

GPtrArray *mw_test_windows(void)
{
    GListModel *all = gtk_window_get_toplevels();
    GPtrArray *shown = g_ptr_array_new_with_free_func(g_object_unref);

    for (guint i = 0; i < g_list_model_get_n_items(all); i++) {
        g_autoptr(GtkWidget) window = g_list_model_get_item(all, i);
        if (gtk_widget_get_mapped(window))
            g_ptr_array_add(shown, g_steal_pointer(&window));
    }
    return shown;
}

gboolean mw_test_is_ours(gpointer object)
{
    return g_str_has_prefix(G_OBJECT_TYPE_NAME(object), "Mw");
}

/* GTK has no getter for these, but a check that fails returns the value that it found. */
static char *read_text(GtkAccessible *accessible, GtkAccessibleProperty property)
{
    char *text = gtk_test_accessible_has_property(accessible, property)
                     ? gtk_test_accessible_check_property(accessible, property, "")
                     : NULL;

    return text && !g_str_equal(text, "undefined") ? text : (g_free(text), g_strdup(""));
}

/* Likewise; the list comes as "GtkLabel<0x55d0c8>, GtkLabel<0x55d1f0>". */
static void append_labels(GString *name, GtkAccessible *accessible)
{
    const GtkAccessibleRelation relation = GTK_ACCESSIBLE_RELATION_LABELLED_BY;

    if (!gtk_test_accessible_has_relation(accessible, relation))
        return;

    g_autofree char *list = gtk_test_accessible_check_relation(accessible, relation, NULL);
    for (const char *rest = list; rest && (rest = strstr(rest, "<0x")); rest++) {
        GtkAccessible *label = GSIZE_TO_POINTER(g_ascii_strtoull(rest + 1, NULL, 16));
        g_autofree char *text = read_text(label, GTK_ACCESSIBLE_PROPERTY_LABEL);
        g_string_append_printf(name, " %s", text);
    }
}

char *mw_test_accessible_name(GtkWidget *widget)
{
    g_autofree char *own = read_text(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL);
    GString *name = g_string_new(own);

    append_labels(name, GTK_ACCESSIBLE(widget));
    return g_strstrip(g_string_free(name, FALSE));
}

char *mw_test_accessible_description(GtkWidget *widget)
{
    return read_text(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION);
}

char *mw_test_describe_widget(GtkWidget *widget)
{
    g_autofree char *name = mw_test_accessible_name(widget);
    GtkWidget *parent = gtk_widget_get_parent(widget);
    GtkWidget *owner = parent;
    GString *text = g_string_new(G_OBJECT_TYPE_NAME(widget));

    if (*name)
        g_string_append_printf(text, " “%.40s”", name);
    while (owner && !mw_test_is_ours(owner) && !GTK_IS_WINDOW(owner))
        owner = gtk_widget_get_parent(owner);
    if (parent != owner)
        g_string_append_printf(text, " in %s", G_OBJECT_TYPE_NAME(parent));
    if (owner)
        g_string_append_printf(text, " in %s", G_OBJECT_TYPE_NAME(owner));
    g_autofree char *cut = g_string_free(text, FALSE);
    return g_utf8_make_valid(cut, -1);
}
