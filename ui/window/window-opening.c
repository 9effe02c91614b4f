/* How shops get into the window: chosen, dropped, reloaded or recovered from a draft. */
#include "ui/window/window-private.h"

#include "solver/formats/formats.h"
#include "ui/state/preferences.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file-chooser.h"

#include <glib/gi18n.h>

/* A load that is over sooner needs no word. */
#define LOADING_NOTICE_DELAY_MS 400

typedef struct {
    MwWindow *window;
    GFile *file; /* or NULL */
    MwOpenIntent intent;
} Opening;

static void set_warnings(MwWindow *self, GPtrArray *warnings)
{
    g_autofree char *summary = NULL;
    g_autoptr(GString) all = g_string_new(NULL);
    int count = (int)warnings->len;

    for (int i = 0; i < count; i++)
        g_string_append_printf(all, "%s%s", i > 0 ? "\n\n" : "", (char *)warnings->pdata[i]);
    if (count > 0)
        summary = g_strdup_printf(ngettext("The shop was opened with %d warning.",
                                           "The shop was opened with %d warnings.", count),
                                  count);
    g_free(self->warnings);
    self->warnings = g_strdup(all->str);
    mw_notice_set_text(self->warnings_notice, summary);
}

void mw_window_show_warnings(MwWindow *self)
{
    mw_notice_set_text(self->warnings_notice, NULL);
    if (self->warnings)
        mw_show_message(GTK_WIDGET(self), _("Warnings"), self->warnings);
}

static void withdraw_draft(MwWindow *self)
{
    g_clear_pointer(&self->offered_draft, mw_draft_note_free);
    mw_notice_set_text(self->draft_notice, NULL);
    mw_window_offer_draft(self);
}

static void adopt_incoming(MwWindow *self, gboolean may_leave)
{
    g_autoptr(MwLoaded) loaded = g_steal_pointer(&self->incoming);

    if (!may_leave || !loaded)
        return;

    g_autoptr(MwProject) project = mw_project_new(loaded);
    mw_window_set_project(self, project);
    mw_window_show_page(self, loaded->has_faults ? "shop" : "solve");
    set_warnings(self, loaded->warnings);
    if (loaded->draft_id)
        withdraw_draft(self);
    else if (loaded->file)
        mw_recent_files_add(loaded->file);
    if (self->intent == MW_OPEN_TO_SOLVE)
        mw_window_solve(self);
}

void mw_window_cancel_loading(MwWindow *self)
{
    mw_window_cancel_import(self);
    g_cancellable_cancel(self->loading);
    g_clear_object(&self->loading);
    g_clear_handle_id(&self->loading_timeout, g_source_remove);
    mw_notice_set_text(self->loading_notice, NULL);
}

void mw_window_report_failure(MwWindow *self, GFile *file, const GError *error)
{
    if (file && g_error_matches(error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
        mw_recent_files_remove(file);
    mw_show_message(GTK_WIDGET(self),
                    file ? _("Could Not Open the Shop") : _("Could Not Make a Shop"),
                    error->message);
}

static void on_loaded(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autofree Opening *opening = data;
    g_autoptr(MwWindow) self = opening->window;
    g_autoptr(GError) error = NULL;
    MwLoaded *loaded = mw_source_load_finish(result, &error);

    if (!g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        mw_window_cancel_loading(self);
    if (loaded) {
        g_clear_pointer(&self->incoming, mw_loaded_free);
        self->incoming = loaded;
        self->intent = opening->intent;
        mw_window_leave_project(self, adopt_incoming);
    } else if (!g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
        mw_window_report_failure(self, opening->file, error);
    }
    g_clear_object(&opening->file);
}

static void on_loading_long(gpointer data)
{
    MwWindow *self = data;

    self->loading_timeout = 0;
    mw_notice_set_text(self->loading_notice, _("Opening the shop…"));
}

void mw_window_load(MwWindow *self, const MwSource *source, MwOpenIntent intent)
{
    Opening *opening = g_new0(Opening, 1);

    opening->window = g_object_ref(self);
    opening->intent = intent;
    g_set_object(&opening->file, source->file);
    mw_window_cancel_loading(self);
    self->loading = g_cancellable_new();
    self->loading_timeout = g_timeout_add_once(LOADING_NOTICE_DELAY_MS, on_loading_long, self);
    mw_source_load_async(source, self->loading, on_loaded, opening);
}

void mw_window_reload(MwWindow *self)
{
    mw_window_load(self, &(MwSource){.file = mw_project_get_file(self->project)}, MW_OPEN_TO_VIEW);
}

static void on_file_chosen(GFile *file, gpointer data)
{
    g_autoptr(MwWindow) self = data;

    if (file)
        mw_window_open(self, &(MwSource){.file = file}, MW_OPEN_TO_VIEW);
}

void mw_window_ask_for_file(MwWindow *self, const char *title, MwFileChosen chosen)
{
    g_autoptr(GString) suffixes = g_string_new("txt");
    GFile *file = self->project ? mw_project_get_file(self->project) : NULL;
    g_autoptr(GFile) folder = file ? g_file_get_parent(file) : NULL;

    for (int format = 0; format < MW_N_FORMATS; format++) {
        for (const char *const *suffix = mw_format_info(format)->extensions; *suffix; suffix++)
            g_string_append_printf(suffixes, " %s", *suffix);
    }

    MwFileChoice choice = {
        .title = title,
        .folder = folder,
        .kinds = {{_("Shops, tables and benchmarks"), suffixes->str}, {_("All files")}},
    };
    mw_choose_file_to_open(GTK_WIDGET(self), &choice, chosen, g_object_ref(self));
}

void mw_window_choose_file(MwWindow *self)
{
    mw_window_ask_for_file(self, _("Open a Shop"), on_file_chosen);
}

static gboolean on_drop(MwWindow *self, const GValue *value)
{
    const GSList *files = g_value_get_boxed(value);

    if (!files)
        return FALSE;
    mw_window_open(self, &(MwSource){.file = files->data}, MW_OPEN_TO_VIEW);

    /* A window holds one shop, so each further file gets its own. */
    GtkApplication *application = gtk_window_get_application(GTK_WINDOW(self));
    for (const GSList *link = files->next; link && application; link = link->next)
        mw_window_present_for(application, &(MwSource){.file = link->data}, MW_OPEN_TO_VIEW);
    return TRUE;
}

void mw_window_accept_drops(MwWindow *self)
{
    GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self->main_stack), GTK_EVENT_CONTROLLER(target));
}

static void on_draft_claimed(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(MwWindow) self = data;
    g_autoptr(MwDraftNote) note = mw_draft_claim_finish(result);

    if (!note)
        return;
    if (self->is_closed) {
        mw_draft_release(note->id);
        return;
    }

    g_autofree char *text =
        g_strdup_printf(_("Unsaved changes to “%s” were kept when Millwright last ended."),
                        note->title ? note->title : _("New Shop"));
    mw_notice_set_text(self->draft_notice, text);
    self->offered_draft = g_steal_pointer(&note);
}

void mw_window_offer_draft(MwWindow *self)
{
    mw_draft_claim_async(on_draft_claimed, g_object_ref(self));
}

void mw_window_restore_draft(MwWindow *self)
{
    if (self->offered_draft)
        mw_window_open(self, &(MwSource){.draft = self->offered_draft}, MW_OPEN_TO_VIEW);
}

static void on_discarding_answered(const char *answer, gpointer data)
{
    g_autoptr(MwWindow) self = data;

    if (g_str_equal(answer, "discard") && self->offered_draft) {
        mw_draft_delete(self->offered_draft->id);
        withdraw_draft(self);
    }
}

void mw_window_discard_draft(MwWindow *self)
{
    MwPrompt prompt = {
        _("Discard the Unsaved Changes?"),
        _("They cannot be brought back afterwards."),
        {{"cancel", _("_Cancel")}, {"discard", _("_Discard"), ADW_RESPONSE_DESTRUCTIVE}},
    };

    mw_ask(GTK_WIDGET(self), &prompt, on_discarding_answered, g_object_ref(self));
}

void mw_window_end_opening(MwWindow *self)
{
    mw_window_cancel_loading(self);
    if (self->offered_draft)
        mw_draft_release(self->offered_draft->id);
    g_clear_pointer(&self->offered_draft, mw_draft_note_free);
    g_clear_pointer(&self->incoming, mw_loaded_free);
    g_clear_pointer(&self->warnings, g_free);
}
