#include "ui/widgets/tab-stop.h"

static gboolean leave(GtkWidget *list, GVariant *arguments, gpointer direction)
{
    gtk_widget_set_can_focus(list, FALSE);
    g_signal_emit_by_name(gtk_widget_get_root(list), "move-focus", GPOINTER_TO_INT(direction));
    gtk_widget_set_can_focus(list, TRUE);
    return GDK_EVENT_STOP;
}

static void add_key(GtkEventController *keys, const char *trigger, GtkDirectionType direction)
{
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string(trigger),
                         gtk_callback_action_new(leave, GINT_TO_POINTER(direction), NULL)));
}

void mw_make_one_tab_stop(gpointer list)
{
    /* A column view is a header, which keeps its stops, over a list. */
    GtkWidget *rows = GTK_IS_COLUMN_VIEW(list) ? gtk_widget_get_last_child(list) : list;
    GtkEventController *keys = gtk_shortcut_controller_new();

    add_key(keys, "Tab", GTK_DIR_TAB_FORWARD);
    add_key(keys, "<Shift>Tab", GTK_DIR_TAB_BACKWARD);
    gtk_widget_add_controller(rows, keys);
}

void mw_skip_when_closed(gpointer expander)
{
    g_object_bind_property(expander, "expanded", gtk_expander_get_child(expander), "can-focus",
                           G_BINDING_SYNC_CREATE);
}

void mw_focus_when_clicked(gpointer control)
{
    GtkEventController *click = GTK_EVENT_CONTROLLER(gtk_gesture_click_new());

    gtk_event_controller_set_propagation_phase(click, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(gtk_widget_grab_focus), control);
    gtk_widget_add_controller(control, click);
}

void mw_set_form_sensitive(gpointer form, gboolean is_sensitive)
{
    GtkRoot *root = gtk_widget_get_root(form);
    GtkWidget *focus = root ? gtk_root_get_focus(root) : NULL;

    if (!is_sensitive && focus && gtk_widget_is_ancestor(focus, form))
        gtk_root_set_focus(root, NULL);
    gtk_widget_set_sensitive(form, is_sensitive);
}
