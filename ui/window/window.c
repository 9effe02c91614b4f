#include "ui/window/window-private.h"

#include "config.h"
#include "solver/algorithms/algorithms.h"
#include "ui/solve/goals.h"
#include "ui/state/file-names.h"
#include "ui/state/preferences.h"
#include "ui/state/signals.h"
#include "ui/widgets/compact-bin.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/style.h"
#include "ui/widgets/toast.h"
#include "ui/window/notification.h"
#include "ui/window/welcome-page.h"

#include <glib/gi18n.h>

/* A smaller window would be of no use, so such a setting is taken for damaged. */
#define LEAST_RECALLED_SIDE 300

G_DEFINE_FINAL_TYPE(MwWindow, mw_window, ADW_TYPE_APPLICATION_WINDOW)

static void show_title(MwWindow *self)
{
    g_autofree char *title = mw_project_dup_title(self->project);
    GFile *file = mw_project_get_file(self->project);
    g_autofree char *place = file ? g_file_get_parse_name(file) : NULL;
    gboolean is_modified = mw_project_is_modified(self->project);
    g_autofree char *marked = g_strconcat(is_modified ? "• " : "", title, NULL);

    gtk_label_set_text(self->title_label, title);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->title_label), place);
    gtk_widget_set_visible(self->unsaved_mark, is_modified);
    if (g_strcmp0(marked, gtk_window_get_title(GTK_WINDOW(self))) != 0)
        gtk_window_set_title(GTK_WINDOW(self), marked);
}

static void show_history(MwWindow *self)
{
    MwDocument *document = mw_project_get_document(self->project);
    const char *undone = mw_document_get_undo_label(document);
    const char *redone = mw_document_get_redo_label(document);
    g_autofree char *undo = undone ? g_strdup_printf(_("Undo “%s”"), undone) : NULL;
    g_autofree char *redo = redone ? g_strdup_printf(_("Redo “%s”"), redone) : NULL;

    gtk_widget_set_tooltip_text(self->undo_button, undo ? undo : _("Undo"));
    gtk_widget_set_tooltip_text(self->redo_button, redo ? redo : _("Redo"));
}

static void show_disk_state(MwWindow *self)
{
    MwDiskState state = mw_project_get_disk_state(self->project);
    g_autofree char *text = NULL;

    if (state != MW_DISK_UNCHANGED) {
        g_autofree char *name = mw_file_dup_name(mw_project_get_file(self->project));
        text = g_strdup_printf(state == MW_DISK_GONE ? _("“%s” has been moved or deleted.")
                                                     : _("Another program has changed “%s”."),
                               name);
    }
    mw_notice_set_text(self->disk_notice, text);
}

static void on_project_changed(MwWindow *self)
{
    show_title(self);
    show_history(self);
    show_disk_state(self);
    mw_window_update_actions(self);
}

static void on_switch_answered(const char *answer, gpointer data)
{
    g_autoptr(MwWindow) self = data;

    if (!g_str_equal(answer, "switch") || !self->project)
        return;

    MwPlanner *planner = mw_project_get_planner(self->project);
    MwRequest request = *mw_planner_get_request(planner);
    mw_request_set_algorithm(&request, &mw_algorithm_auto);
    mw_planner_set_request(planner, &request);
    mw_window_solve(self);
}

static void on_search_failed(MwWindow *self, MwSearch *search, MwPlanner *planner)
{
    const MwRequest *request = mw_planner_get_request(planner);
    const MwShop *shop = mw_document_get_shop(mw_planner_get_document(planner));
    g_autofree char *objection = mw_request_find_objection(request, mw_shop_rules(shop));

    if (mw_search_met_faults(search)) {
        mw_window_show_problems(self);
        mw_toast(GTK_WIDGET(self), _("The shop cannot be solved until its problems are mended"));
    } else if (objection) {
        MwPrompt prompt = {
            _(request->algorithm->label),
            objection,
            {{"cancel", _("_Cancel")}, {"switch", _("_Switch and Solve"), ADW_RESPONSE_SUGGESTED}},
        };
        mw_ask(GTK_WIDGET(self), &prompt, on_switch_answered, g_object_ref(self));
    } else {
        mw_show_message(GTK_WIDGET(self), _("Could Not Solve"),
                        mw_search_get_error(search)->message);
    }
}

static void on_search_finished(MwWindow *self, MwSearch *search)
{
    mw_notify_search_ended(GTK_APPLICATION_WINDOW(self), self->project, search);
}

static void close_project(MwWindow *self)
{
    if (!self->project)
        return;
    g_signal_handlers_disconnect_by_data(mw_project_get_planner(self->project), self);
    g_signal_handlers_disconnect_by_data(self->project, self);
    mw_project_close(self->project);
    g_clear_object(&self->project);
}

void mw_window_set_project(MwWindow *self, MwProject *project)
{
    close_project(self);
    self->project = g_object_ref(project);
    mw_signal_follow(project, "changed", on_project_changed, self);
    mw_signal_follow(mw_project_get_planner(project), "failed", on_search_failed, self);
    mw_signal_follow(mw_project_get_planner(project), "finished", on_search_finished, self);
    mw_trial_notice_set_planner(self->trial_notice, mw_project_get_planner(project));
    mw_window_attach_pages(self);
    gtk_widget_set_visible(self->back_button, TRUE);
    on_project_changed(self);
}

/* The pages' style sheets save room under window.compact. */
static void on_room_changed(MwWindow *self, GParamSpec *spec, MwCompactBin *header)
{
    gboolean is_compact = mw_compact_bin_is_compact(header);

    adw_view_switcher_set_policy(self->switcher, is_compact ? ADW_VIEW_SWITCHER_POLICY_NARROW
                                                            : ADW_VIEW_SWITCHER_POLICY_WIDE);
    if (is_compact)
        gtk_widget_add_css_class(GTK_WIDGET(self), "compact");
    else
        gtk_widget_remove_css_class(GTK_WIDGET(self), "compact");
}

static void remember_size(MwWindow *self)
{
    GSettings *preferences = mw_preferences();
    int width;
    int height;

    if (!preferences)
        return;
    gtk_window_get_default_size(GTK_WINDOW(self), &width, &height);
    g_settings_set(preferences, "window-size", "(ii)", width, height);
    g_settings_set_boolean(preferences, "window-maximized",
                           gtk_window_is_maximized(GTK_WINDOW(self)));
}

static void recall_size(MwWindow *self)
{
    GSettings *preferences = mw_preferences();
    int width;
    int height;

    if (!preferences)
        return;
    g_settings_get(preferences, "window-size", "(ii)", &width, &height);
    if (MIN(width, height) >= LEAST_RECALLED_SIDE && MAX(width, height) <= G_MAXINT16)
        gtk_window_set_default_size(GTK_WINDOW(self), width, height);
    if (g_settings_get_boolean(preferences, "window-maximized"))
        gtk_window_maximize(GTK_WINDOW(self));
}

static void finish_closing(MwWindow *self, gboolean may_leave)
{
    if (!may_leave)
        return;
    remember_size(self);
    mw_withdraw_notification(GTK_APPLICATION_WINDOW(self));
    close_project(self);
    gtk_window_destroy(GTK_WINDOW(self));
}

static gboolean mw_window_close_request(GtkWindow *window)
{
    g_autoptr(MwWindow) self = g_object_ref(MW_WINDOW(window));

    mw_window_leave_project(self, finish_closing);
    return GDK_EVENT_STOP;
}

/* A window that is destroyed without being asked to close keeps its draft. */
static void mw_window_unrealize(GtkWidget *widget)
{
    MwWindow *self = MW_WINDOW(widget);

    self->is_closed = TRUE;
    mw_window_end_opening(self);
    if (self->project) {
        mw_planner_stop(mw_project_get_planner(self->project));
        mw_project_write_draft(self->project);
    }
    GTK_WIDGET_CLASS(mw_window_parent_class)->unrealize(widget);
}

static void mw_window_dispose(GObject *object)
{
    MwWindow *self = MW_WINDOW(object);

    g_clear_object(&self->project);
    G_OBJECT_CLASS(mw_window_parent_class)->dispose(object);
}

static void mw_window_class_init(MwWindowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mw_window_dispose;
    widget_class->unrealize = mw_window_unrealize;
    GTK_WINDOW_CLASS(class)->close_request = mw_window_close_request;
    mw_window_install_actions(widget_class);

    g_type_ensure(MW_TYPE_COMPACT_BIN);
    g_type_ensure(MW_TYPE_NOTICE);
    g_type_ensure(MW_TYPE_TRIAL_NOTICE);
    g_type_ensure(MW_TYPE_WELCOME_PAGE);
    gtk_widget_class_set_template_from_resource(widget_class, MW_RESOURCE_PATH "/window/window.ui");
    gtk_widget_class_bind_template_child(widget_class, MwWindow, header_stack);
    gtk_widget_class_bind_template_child(widget_class, MwWindow, main_stack);
    gtk_widget_class_bind_template_child(widget_class, MwWindow, title_label);
    gtk_widget_class_bind_template_child(widget_class, MwWindow, unsaved_mark);
    gtk_widget_class_bind_template_child(widget_class, MwWindow, back_button);
    gtk_widget_class_bind_template_child(widget_class, MwWindow, undo_button);
    gtk_widget_class_bind_template_child(widget_class, MwWindow, redo_button);
    gtk_widget_class_bind_template_child(widget_class, MwWindow, loading_notice);
    gtk_widget_class_bind_template_child(widget_class, MwWindow, draft_notice);
    gtk_widget_class_bind_template_child(widget_class, MwWindow, disk_notice);
    gtk_widget_class_bind_template_child(widget_class, MwWindow, warnings_notice);
    gtk_widget_class_bind_template_child(widget_class, MwWindow, trial_notice);
    gtk_widget_class_bind_template_child(widget_class, MwWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, MwWindow, switcher);
    gtk_widget_class_bind_template_callback(widget_class, on_room_changed);
}

static void mw_window_init(MwWindow *self)
{
    g_autoptr(GtkWindowGroup) group = gtk_window_group_new();

    /* So that a question in one window does not block the others. */
    gtk_window_group_add_window(group, GTK_WINDOW(self));
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect(self, "notify::is-active", G_CALLBACK(mw_withdraw_notification), NULL);
    gtk_window_set_icon_name(GTK_WINDOW(self), MW_APP_ID);
    mw_notice_add_button(self->loading_notice, _("_Cancel"), "win.cancel-loading");
    mw_notice_add_button(self->draft_notice, _("_Discard…"), "win.discard-draft");
    mw_notice_add_button(self->draft_notice, _("_Restore"), "win.restore-draft");
    mw_notice_add_button(self->disk_notice, _("_Reload"), "win.reload");
    mw_notice_add_button(self->disk_notice, _("Save _As…"), "win.save-as");
    mw_notice_add_button(self->warnings_notice, _("_Details"), "win.show-warnings");
    mw_window_add_pages(self);
    recall_size(self);
    mw_window_accept_drops(self);
    mw_window_update_actions(self);
    mw_window_offer_draft(self);
}

MwWindow *mw_window_new(GtkApplication *application)
{
    return g_object_new(MW_TYPE_WINDOW, "application", application, NULL);
}

MwProject *mw_window_get_project(MwWindow *self)
{
    return self->project;
}

static gboolean has_file(MwWindow *self, GFile *file)
{
    GFile *own = self->project ? mw_project_get_file(self->project) : NULL;

    return own && file && g_file_equal(own, file);
}

void mw_window_present_for(GtkApplication *application, const MwSource *source, MwOpenIntent intent)
{
    MwWindow *vacant = NULL;

    for (GList *link = gtk_application_get_windows(application); link; link = link->next) {
        MwWindow *window = MW_IS_WINDOW(link->data) ? link->data : NULL;

        if (window && source && has_file(window, source->file)) {
            mw_window_show_page(window, NULL);
            if (intent == MW_OPEN_TO_SOLVE)
                mw_window_solve(window);
            gtk_window_present(GTK_WINDOW(window));
            return;
        }
        if (window && !window->project && !window->loading && !window->import_dialog)
            vacant = window;
    }
    if (!vacant)
        vacant = mw_window_new(application);
    if (source)
        mw_window_open(vacant, source, intent);
    gtk_window_present(GTK_WINDOW(vacant));
}
