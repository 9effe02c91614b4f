/* Saving, and the question before unsaved changes would be lost. */
#include "ui/window/window-private.h"

#include "ui/state/file-names.h"
#include "ui/state/portal.h"
#include "ui/state/preferences.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file-chooser.h"

#include <glib/gi18n.h>

/* One attempt to save, on its way through questions and the disk. */
typedef struct {
    MwWindow *window;
    GFile *file;
    gboolean overwrites;
} Attempt;

static Attempt *attempt_new(MwWindow *window, GFile *file)
{
    return g_memdup2(&(Attempt){g_object_ref(window), g_object_ref(file)}, sizeof(Attempt));
}

static void attempt_free(Attempt *attempt)
{
    g_object_unref(attempt->window);
    g_object_unref(attempt->file);
    g_free(attempt);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Attempt, attempt_free)

static void write_file(MwWindow *self, GFile *file, gboolean overwrites);
static void ask_before_leaving(MwWindow *self);

/* Every way of saving ends here, whether or not anyone waits to leave. */
static void conclude(MwWindow *self, gboolean may_leave)
{
    MwLeaving leaving = self->leaving;

    self->leaving = NULL;
    if (leaving && !self->is_closed)
        leaving(self, may_leave);
}

static void on_replacing_answered(const char *answer, gpointer data)
{
    g_autoptr(Attempt) attempt = data;

    if (g_str_equal(answer, "replace"))
        write_file(attempt->window, attempt->file, TRUE);
    else if (g_str_equal(answer, "save-as"))
        mw_window_save_as(attempt->window);
    else
        conclude(attempt->window, FALSE);
}

static void ask_to_replace(MwWindow *self, GFile *file, const char *reason)
{
    g_autofree char *name = mw_file_dup_name(file);
    g_autofree char *heading = g_strdup_printf(_("Replace “%s”?"), name);
    MwPrompt prompt = {
        heading,
        reason,
        {{"cancel", _("_Cancel")},
         {"replace", _("_Replace"), ADW_RESPONSE_DESTRUCTIVE},
         {"save-as", _("Save _As…")}},
    };

    mw_ask(GTK_WIDGET(self), &prompt, on_replacing_answered, attempt_new(self, file));
}

static void on_written(GObject *project, GAsyncResult *result, gpointer data)
{
    g_autoptr(Attempt) attempt = data;
    MwWindow *self = attempt->window;
    g_autoptr(GError) error = NULL;

    if (self->is_closed)
        return;
    if (mw_project_save_finish(MW_PROJECT(project), result, &error)) {
        mw_recent_files_add(attempt->file);
        if (self->leaving && mw_project_is_edited(self->project))
            ask_before_leaving(self); /* edited again while the disk was slow */
        else
            conclude(self, TRUE);
    } else if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG)) {
        ask_to_replace(self, attempt->file,
                       _("Another program has changed the file since it was opened here. Its "
                         "changes would be lost."));
    } else {
        g_autofree char *details = g_strdup_printf(
            _("%s\n\nYour changes are still in this window. Save As can put them elsewhere."),
            error->message);
        mw_show_message(GTK_WIDGET(self), _("Could Not Save"), details);
        conclude(self, FALSE);
    }
}

static void on_trial_answered(const char *answer, gpointer data)
{
    g_autoptr(Attempt) attempt = data;
    MwWindow *self = attempt->window;

    if (g_str_equal(answer, "cancel")) {
        conclude(self, FALSE);
        return;
    }
    mw_planner_end_trial(mw_project_get_planner(self->project), g_str_equal(answer, "keep"));
    write_file(self, attempt->file, attempt->overwrites);
}

/* A file holds one shop, so a trial has to end first. */
static void write_file(MwWindow *self, GFile *file, gboolean overwrites)
{
    Attempt *attempt = attempt_new(self, file);
    MwPrompt prompt = {
        _("Save the Trial?"),
        _("You are trying changes on a copy. Saving ends the trial."),
        {{"cancel", _("_Cancel")},
         {"discard", _("_Discard It and Save")},
         {"keep", _("_Keep It and Save"), ADW_RESPONSE_SUGGESTED}},
    };

    attempt->overwrites = overwrites;
    mw_window_finish_typing(self);
    if (mw_planner_is_trying(mw_project_get_planner(self->project)))
        mw_ask(GTK_WIDGET(self), &prompt, on_trial_answered, attempt);
    else
        mw_project_save_async(self->project, file, overwrites, on_written, attempt);
}

static void on_looked_for_file(GObject *file, GAsyncResult *result, gpointer data)
{
    g_autoptr(MwWindow) self = data;
    g_autoptr(GFileInfo) info = g_file_query_info_finish(G_FILE(file), result, NULL);

    if (self->is_closed)
        return;
    if (info)
        ask_to_replace(self, G_FILE(file), _("A file of this name exists already."));
    else
        write_file(self, G_FILE(file), TRUE);
}

/* A name that does not end like a shop file's gets that ending, so that no spreadsheet or benchmark
 * is written over, and no file belies its name. */
void mw_window_save_to(MwWindow *self, GFile *file)
{
    g_autofree char *uri = g_file_get_uri(file);
    g_autofree char *lower_case = g_ascii_strdown(uri, -1);
    GFile *own = mw_project_get_file(self->project);
    gboolean is_own = own && g_file_equal(own, file);

    if (is_own ? mw_project_has_shop_file(self->project)
               : g_str_has_suffix(lower_case, MW_SHOP_SUFFIX)) {
        write_file(self, file, TRUE);
        return;
    }
    if (mw_is_granted_alone(file)) {
        mw_show_message(GTK_WIDGET(self), _("Could Not Save"),
                        _("Choose a name that ends in “.millwright”."));
        conclude(self, FALSE);
        return;
    }

    /* The chooser has asked about replacing only the name as it was typed. */
    g_autofree char *full_uri = g_strconcat(uri, MW_SHOP_SUFFIX, NULL);
    g_autoptr(GFile) renamed = g_file_new_for_uri(full_uri);
    g_file_query_info_async(renamed, G_FILE_ATTRIBUTE_STANDARD_TYPE, G_FILE_QUERY_INFO_NONE,
                            G_PRIORITY_DEFAULT, NULL, on_looked_for_file, g_object_ref(self));
}

static void on_file_chosen(GFile *file, gpointer data)
{
    g_autoptr(MwWindow) self = data;

    if (file)
        mw_window_save_to(self, file);
    else
        conclude(self, FALSE);
}

void mw_window_save_as(MwWindow *self)
{
    mw_window_finish_typing(self);

    GFile *file = mw_project_get_file(self->project);
    g_autoptr(GFile) folder = file ? g_file_get_parent(file) : NULL;
    g_autofree char *stem = file ? mw_file_dup_stem(file) : mw_project_dup_title(self->project);
    g_autofree char *name = g_strconcat(stem, MW_SHOP_SUFFIX, NULL);
    MwFileChoice choice = {_("Save the Shop"), name, folder, {{_("Shop files"), "millwright"}}};

    mw_choose_file_to_save(GTK_WIDGET(self), &choice, on_file_chosen, g_object_ref(self));
}

void mw_window_save(MwWindow *self)
{
    if (mw_project_has_shop_file(self->project))
        write_file(self, mw_project_get_file(self->project), FALSE);
    else
        mw_window_save_as(self);
}

static void on_leaving_answered(const char *answer, gpointer data)
{
    g_autoptr(MwWindow) self = data;

    if (g_str_equal(answer, "save"))
        mw_window_save(self);
    else
        conclude(self, g_str_equal(answer, "discard"));
}

static void ask_before_leaving(MwWindow *self)
{
    g_autofree char *title = mw_project_dup_title(self->project);
    g_autofree char *body = g_strdup_printf(
        mw_project_is_edited(self->project)
            ? _("“%s” has changes that will be lost unless they are saved.")
            : _("“%s” has a plan or settings that will be lost unless they are saved."),
        title);
    MwPrompt prompt = {
        _("Save Changes?"),
        body,
        {{"cancel", _("_Cancel")},
         {"discard", _("_Discard"), ADW_RESPONSE_DESTRUCTIVE},
         {"save", mw_project_has_shop_file(self->project) ? _("_Save") : _("_Save As…"),
          ADW_RESPONSE_SUGGESTED}},
    };

    mw_ask(GTK_WIDGET(self), &prompt, on_leaving_answered, g_object_ref(self));
}

void mw_window_leave_project(MwWindow *self, MwLeaving leaving)
{
    gboolean is_under_way = self->leaving != NULL;

    self->leaving = leaving;
    if (is_under_way || (self->project && mw_project_is_saving(self->project)))
        return;
    if (self->project)
        mw_window_finish_typing(self);
    if (self->project && mw_project_is_modified(self->project))
        ask_before_leaving(self);
    else
        conclude(self, TRUE);
}
