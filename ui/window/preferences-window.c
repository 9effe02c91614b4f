#include "ui/window/preferences-window.h"

#include "ui/state/preferences.h"
#include "ui/widgets/style.h"
#include "ui/widgets/tab-stop.h"

struct _MwPreferencesWindow {
    AdwPreferencesWindow parent_instance;
    AdwComboRow *color_scheme;
    GtkSpinButton *time_limit;
    GtkSwitch *notifies;
    GtkSpinButton *long_search;
    GtkSwitch *keeps_recent_files;
};

G_DEFINE_FINAL_TYPE(MwPreferencesWindow, mw_preferences_window, ADW_TYPE_PREFERENCES_WINDOW)

/* The rows of the list are in the order of the schema's enumeration. */
static void on_color_scheme_picked(MwPreferencesWindow *self)
{
    g_settings_set_enum(mw_preferences(), "color-scheme",
                        (int)adw_combo_row_get_selected(self->color_scheme));
}

static void on_keeping_switched(MwPreferencesWindow *self)
{
    if (!gtk_switch_get_active(self->keeps_recent_files))
        g_settings_reset(mw_preferences(), "recent-files");
}

static void mw_preferences_window_class_init(MwPreferencesWindowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_RESOURCE_PATH "/window/preferences-window.ui");
    gtk_widget_class_bind_template_child(widget_class, MwPreferencesWindow, color_scheme);
    gtk_widget_class_bind_template_child(widget_class, MwPreferencesWindow, time_limit);
    gtk_widget_class_bind_template_child(widget_class, MwPreferencesWindow, notifies);
    gtk_widget_class_bind_template_child(widget_class, MwPreferencesWindow, long_search);
    gtk_widget_class_bind_template_child(widget_class, MwPreferencesWindow, keeps_recent_files);
    gtk_widget_class_bind_template_callback(widget_class, on_keeping_switched);
}

static void mw_preferences_window_init(MwPreferencesWindow *self)
{
    GSettings *preferences = mw_preferences();

    gtk_widget_init_template(GTK_WIDGET(self));
    mw_focus_when_clicked(self->notifies);
    g_settings_bind(preferences, "time-limit", self->time_limit, "value", G_SETTINGS_BIND_DEFAULT);
    g_settings_bind(preferences, "notifies", self->notifies, "active", G_SETTINGS_BIND_DEFAULT);
    g_settings_bind(preferences, "long-search", self->long_search, "value",
                    G_SETTINGS_BIND_DEFAULT);
    g_settings_bind(preferences, "keeps-recent-files", self->keeps_recent_files, "active",
                    G_SETTINGS_BIND_DEFAULT);
    adw_combo_row_set_selected(self->color_scheme,
                               g_settings_get_enum(preferences, "color-scheme"));
    g_signal_connect_swapped(self->color_scheme, "notify::selected",
                             G_CALLBACK(on_color_scheme_picked), self);
}

void mw_show_preferences(GtkWindow *parent)
{
    gtk_window_present(g_object_new(MW_TYPE_PREFERENCES_WINDOW, "transient-for", parent, NULL));
}
