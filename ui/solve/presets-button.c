#include "ui/solve/presets-button.h"

#include "solver/experiment/presets.h"
#include "solver/experiment/settings.h"
#include "ui/state/signals.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/named.h"
#include "ui/widgets/style.h"
#include "ui/widgets/toast.h"

#include <glib/gi18n.h>

struct _MwPresetsButton {
    AdwBin parent_instance;
    GtkPopover *popover;
    GtkScrolledWindow *scroller;
    GtkLabel *offer;
    GtkEditable *name;

    MwPlanner *planner; /* weak */
    GArray *presets;    /* one for each row */
};

G_DEFINE_FINAL_TYPE(MwPresetsButton, mw_presets_button, ADW_TYPE_BIN)

/* What to do to the file before it is read. */
typedef struct {
    char *name;        /* NULL for nothing */
    MwRequest request; /* without an algorithm, to delete */
} Change;

static void free_change(gpointer change)
{
    g_free(((Change *)change)->name);
    g_free(change);
}

static void change_and_load(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    static GMutex one_at_a_time;
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&one_at_a_time);
    const Change *change = data;
    const MwRequest *request = change->request.algorithm ? &change->request : NULL;
    GError *error = NULL;
    GArray *presets = NULL;

    if (!change->name || mw_presets_store(change->name, request, &error))
        presets = mw_presets_load(&error);
    if (presets)
        g_task_return_pointer(task, presets, (GDestroyNotify)g_array_unref);
    else
        g_task_return_error(task, error);
}

static void on_loaded(GObject *source, GAsyncResult *task, gpointer data);

static void reload(MwPresetsButton *self, const char *name, const MwRequest *request)
{
    g_autoptr(GTask) task = g_task_new(self, NULL, on_loaded, NULL);
    Change *change = g_new(Change, 1);

    *change = (Change){g_strdup(name), request ? *request : (MwRequest){0}};
    g_task_set_task_data(task, change, free_change);
    g_task_run_in_thread(task, change_and_load);
}

static const MwPreset *preset_of(MwPresetsButton *self, GtkWidget *within_row)
{
    GtkWidget *row = gtk_widget_get_ancestor(within_row, GTK_TYPE_LIST_BOX_ROW);

    return &g_array_index(self->presets, MwPreset,
                          gtk_list_box_row_get_index(GTK_LIST_BOX_ROW(row)));
}

static void on_delete(MwPresetsButton *self, GtkWidget *button)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->name));
    reload(self, preset_of(self, button)->name, NULL);
}

static void on_use(MwPresetsButton *self, GtkWidget *row)
{
    const MwPreset *preset = preset_of(self, row);
    MwRequest request = *mw_planner_get_request(self->planner);
    g_autoptr(GError) error = NULL;

    gtk_popover_popdown(self->popover);
    if (!mw_settings_apply(preset->algorithm, preset->settings, &request, &error)) {
        mw_show_message(GTK_WIDGET(self), _("Could Not Use the Preset"), error->message);
        return;
    }
    mw_planner_set_request(self->planner, &request);
    mw_toast(GTK_WIDGET(self), _("The Solve page now uses “%s”"), preset->name);
}

static GtkWidget *make_row(MwPresetsButton *self, const MwPreset *preset)
{
    g_autofree char *label =
        mw_settings_label(preset->algorithm, preset->settings, preset->settings);
    g_autofree char *title = g_markup_escape_text(preset->name, -1);
    g_autofree char *subtitle = g_markup_escape_text(label, -1);
    g_autofree char *deleting = g_strdup_printf(_("Delete “%s”"), preset->name);
    GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", title, "subtitle", subtitle,
                                  "activatable", TRUE, NULL);
    GtkWidget *button =
        mw_icon_button_new("user-trash-symbolic", deleting, G_CALLBACK(on_delete), self);

    mw_signal_follow(row, "activated", on_use, self);
    adw_action_row_add_suffix(ADW_ACTION_ROW(row), button);
    return row;
}

static void on_loaded(GObject *source, GAsyncResult *task, gpointer data)
{
    MwPresetsButton *self = MW_PRESETS_BUTTON(source);
    g_autoptr(GError) error = NULL;
    g_autoptr(GArray) presets = g_task_propagate_pointer(G_TASK(task), &error);

    if (!gtk_widget_get_root(GTK_WIDGET(self)))
        return;
    if (!presets) {
        gtk_popover_popdown(self->popover);
        mw_show_message(GTK_WIDGET(self), _("Could Not Get at the Presets"), error->message);
        return;
    }

    GtkWidget *list = g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
    g_clear_pointer(&self->presets, g_array_unref);
    self->presets = g_array_ref(presets);
    for (guint i = 0; i < presets->len; i++)
        gtk_list_box_append(GTK_LIST_BOX(list),
                            make_row(self, &g_array_index(presets, MwPreset, i)));
    gtk_scrolled_window_set_child(self->scroller, list);
    gtk_widget_set_visible(GTK_WIDGET(self->scroller), presets->len > 0);
}

static void on_shown(MwPresetsButton *self)
{
    g_autofree char *label = mw_request_label(mw_planner_get_request(self->planner));
    g_autofree char *offer = g_strdup_printf(_("Save the Solve page’s settings, “%s”, as:"), label);

    gtk_label_set_text(self->offer, offer);
    reload(self, NULL, NULL);
}

static void on_save(MwPresetsButton *self)
{
    const MwRequest *request = mw_planner_get_request(self->planner);
    g_autofree char *name = g_strstrip(g_strdup(gtk_editable_get_text(self->name)));
    g_autofree char *label = mw_request_label(request);

    reload(self, *name ? name : label, request);
    gtk_editable_set_text(self->name, "");
}

void mw_presets_button_set_planner(MwPresetsButton *self, MwPlanner *planner)
{
    g_set_weak_pointer(&self->planner, planner);
}

static void mw_presets_button_finalize(GObject *object)
{
    MwPresetsButton *self = MW_PRESETS_BUTTON(object);

    g_clear_weak_pointer(&self->planner);
    g_clear_pointer(&self->presets, g_array_unref);
    G_OBJECT_CLASS(mw_presets_button_parent_class)->finalize(object);
}

static void mw_presets_button_class_init(MwPresetsButtonClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = mw_presets_button_finalize;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_RESOURCE_PATH "/solve/presets-button.ui");
    gtk_widget_class_bind_template_child(widget_class, MwPresetsButton, popover);
    gtk_widget_class_bind_template_child(widget_class, MwPresetsButton, scroller);
    gtk_widget_class_bind_template_child(widget_class, MwPresetsButton, offer);
    gtk_widget_class_bind_template_child(widget_class, MwPresetsButton, name);
    gtk_widget_class_bind_template_callback(widget_class, on_shown);
    gtk_widget_class_bind_template_callback(widget_class, on_save);
}

static void mw_presets_button_init(MwPresetsButton *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
