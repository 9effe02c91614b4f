#include "ui/window/notification.h"

#include "ui/solve/goals.h"
#include "ui/state/preferences.h"

#include <glib/gi18n.h>

#define SENT_KEY "mw-notification-id"

static gboolean is_worth_telling(const MwResult *result)
{
    GSettings *preferences = mw_preferences();

    return preferences && g_settings_get_boolean(preferences, "notifies") &&
           result->stopped != MW_STOP_INTERRUPTED &&
           result->seconds >= g_settings_get_int(preferences, "long-search");
}

void mw_notify_search_ended(GtkApplicationWindow *window, MwProject *project, MwSearch *run)
{
    GApplication *application = G_APPLICATION(gtk_window_get_application(GTK_WINDOW(window)));
    const MwResult *result = mw_search_get_result(run);

    if (!application || !g_application_get_dbus_connection(application) ||
        gtk_window_is_active(GTK_WINDOW(window)) || !is_worth_telling(result))
        return;

    guint window_id = gtk_application_window_get_id(window);
    char *id = g_strdup_printf("search-%u", window_id);
    g_autofree char *shop = mw_project_dup_title(project);
    g_autofree char *title = g_strdup_printf(_("The plan for “%s” is ready"), shop);
    g_autofree char *value = mw_request_describe_value(
        &result->request, mw_search_get_analysis(run)->shop, result->value);
    /* Translators: a goal and what was reached, as in “Meet the due dates: 3 h”. */
    g_autofree char *body =
        g_strdup_printf(_("%s: %s"), mw_request_goal_label(&result->request), value);
    g_autoptr(GNotification) notification = g_notification_new(title);

    if (result->request.pareto.length == 0)
        g_notification_set_body(notification, body);
    g_notification_set_default_action_and_target(notification, "app.present-window", "u",
                                                 window_id);
    g_application_send_notification(application, id, notification);
    g_object_set_data_full(G_OBJECT(window), SENT_KEY, id, g_free);
}

void mw_withdraw_notification(GtkApplicationWindow *window)
{
    GtkApplication *application = gtk_window_get_application(GTK_WINDOW(window));
    g_autofree char *id = g_object_steal_data(G_OBJECT(window), SENT_KEY);

    if (id && application)
        g_application_withdraw_notification(G_APPLICATION(application), id);
}
