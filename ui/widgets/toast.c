#include "ui/widgets/toast.h"

#include "ui/widgets/named.h"

#include <glib/gi18n.h>

static AdwToastOverlay *find_overlay_within(GtkWidget *widget)
{
    if (ADW_IS_TOAST_OVERLAY(widget))
        return ADW_TOAST_OVERLAY(widget);

    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child)) {
        AdwToastOverlay *overlay = find_overlay_within(child);
        if (overlay)
            return overlay;
    }
    return NULL;
}

static AdwToastOverlay *find_overlay(GtkWidget *widget)
{
    AdwToastOverlay *overlay =
        ADW_TOAST_OVERLAY(gtk_widget_get_ancestor(widget, ADW_TYPE_TOAST_OVERLAY));
    GtkWindow *window = GTK_WINDOW(gtk_widget_get_ancestor(widget, GTK_TYPE_WINDOW));

    for (; !overlay && window; window = gtk_window_get_transient_for(window))
        overlay = find_overlay_within(GTK_WIDGET(window));
    return overlay;
}

/* libadwaita 1.2 gives a toast's last button, the cross, no name. */
static void name_crosses(GListModel *children, guint position, guint n_removed, guint n_added)
{
    for (guint i = position; i < position + n_added; i++) {
        g_autoptr(GtkWidget) toast = g_list_model_get_item(children, i);
        if (GTK_IS_BUTTON(gtk_widget_get_last_child(toast)))
            mw_set_accessible_name(gtk_widget_get_last_child(toast), _("Dismiss"));
    }
}

/* The overlay makes a toast's widgets anew whenever its turn comes. */
static void watch_toasts(AdwToastOverlay *overlay)
{
    if (g_object_get_data(G_OBJECT(overlay), "children"))
        return;

    GListModel *children = gtk_widget_observe_children(GTK_WIDGET(overlay));
    g_object_set_data_full(G_OBJECT(overlay), "children", children, g_object_unref);
    g_signal_connect(children, "items-changed", G_CALLBACK(name_crosses), NULL);
}

static AdwToast *toast_new(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *markup = g_markup_escape_text(valid, -1);
    AdwToast *toast = adw_toast_new(markup);

    /* What just happened matters more than what is still on show. */
    adw_toast_set_priority(toast, ADW_TOAST_PRIORITY_HIGH);
    return toast;
}

void mw_toast_show(GtkWidget *widget, AdwToast *toast)
{
    AdwToastOverlay *overlay = find_overlay(widget);

    if (!overlay) {
        g_object_unref(toast);
        return;
    }
    watch_toasts(overlay);
    adw_toast_overlay_add_toast(overlay, toast);
}

void mw_toast(GtkWidget *widget, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    mw_toast_show(widget, toast_new(text));
}

void mw_toast_with_action(GtkWidget *widget, const char *text, const char *button,
                          const char *action)
{
    AdwToast *toast = toast_new(text);

    adw_toast_set_button_label(toast, button);
    adw_toast_set_detailed_action_name(toast, action);
    mw_toast_show(widget, toast);
}

void mw_toast_with_undo(GtkWidget *widget, MwDocument *document, const char *text)
{
    AdwToast *toast = toast_new(text);

    adw_toast_set_button_label(toast, _("_Undo"));
    g_signal_connect_object(toast, "button-clicked", G_CALLBACK(mw_document_undo), document,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "changed", G_CALLBACK(adw_toast_dismiss), toast,
                            G_CONNECT_SWAPPED);
    mw_toast_show(widget, toast);
}
