#include "ui/import/import-dialog.h"

#include "solver/model/error.h"
#include "ui/import/choice-bar.h"
#include "ui/import/message-list.h"
#include "ui/import/question-bar.h"
#include "ui/import/sample-table.h"
#include "ui/state/file-names.h"
#include "ui/state/signals.h"
#include "ui/state/source.h"
#include "ui/widgets/style.h"
#include "ui/widgets/toast.h"

#include <glib/gi18n.h>

/* Work that ends within the first few ticks shows no progress bar. */
#define TICK_MS 100
#define QUIET_TICKS 3

#define USUAL_WIDTH 780
#define USUAL_HEIGHT 560
#define MAX_WIDTH 1280
#define MAX_HEIGHT 720

struct _MwImportDialog {
    AdwWindow parent_instance;
    MwImportPurpose purpose;
    MwDocument *document;
    MwImportSession *session;
    GFile *file; /* NULL for the clipboard */
    GCancellable *pasting;
    gboolean has_previewed;
    gboolean is_closed;
    guint ticker;
    int ticks;

    AdwWindowTitle *title;
    GtkWidget *accept;
    GtkStack *pages;
    GtkProgressBar *progress;
    GtkProgressBar *rereading;
    AdwBin *choices;
    AdwBin *question;
    AdwBin *table;
    AdwBin *messages;
    GtkLabel *summary;
    GtkWidget *reopen;
    GtkWidget *destinations;
    GtkCheckButton *merge;
    GtkLabel *merge_effect;
};

G_DEFINE_FINAL_TYPE(MwImportDialog, mw_import_dialog, ADW_TYPE_WINDOW)

static guint new_shop_signal;
static guint failed_signal;

static gboolean wants_merge(MwImportDialog *self)
{
    return self->document && gtk_check_button_get_active(self->merge);
}

static gboolean is_merge_empty(const MwMerge *merge)
{
    return merge->new_jobs->len + merge->changed_jobs->len + merge->new_machines->len == 0;
}

static gboolean can_accept(MwImportDialog *self)
{
    const MwAttempt *attempt = mw_import_session_get_attempt(self->session);

    if (!attempt || !attempt->reading->shop || mw_import_session_is_busy(self->session) ||
        mw_import_session_get_failure(self->session))
        return FALSE;
    return !wants_merge(self) || (attempt->merge && !is_merge_empty(attempt->merge));
}

static void update_accept(MwImportDialog *self)
{
    if (self->session)
        gtk_widget_action_set_enabled(GTK_WIDGET(self), "import.accept", can_accept(self));
}

static MwSource source_of(MwImportDialog *self, const MwReading *reading)
{
    /* Under whatever name, a shop file is opened as one, so that it can be saved again. */
    if (self->file && reading->format == MW_FORMAT_MILLWRIGHT)
        return (MwSource){.file = self->file};
    return (MwSource){.file = self->file, .shop = reading->shop};
}

static void deliver(MwImportDialog *self)
{
    g_autoptr(MwImportDialog) held = g_object_ref(self);
    const MwAttempt *attempt = mw_import_session_get_attempt(self->session);
    GtkWidget *parent = GTK_WIDGET(gtk_window_get_transient_for(GTK_WINDOW(self)));

    /* Hidden first, since the window may have a question of its own to ask. */
    self->is_closed = TRUE;
    gtk_widget_hide(GTK_WIDGET(self));
    mw_import_session_remember(self->session);
    if (wants_merge(self)) {
        g_autofree char *effect = mw_merge_describe(attempt->merge);
        mw_document_commit(self->document, attempt->merge->shop, _("Import orders"));
        mw_toast_with_undo(parent, self->document, effect);
    } else {
        MwSource source = source_of(self, attempt->reading);
        g_signal_emit(held, new_shop_signal, 0, &source);
    }
    gtk_window_destroy(GTK_WINDOW(self));
}

static void on_accept(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwImportDialog *self = MW_IMPORT_DIALOG(widget);

    if (can_accept(self))
        deliver(self);
}

static void on_reopen(MwImportDialog *self)
{
    mw_import_session_reopen(self->session, self->file);
}

static void show_page(MwImportDialog *self, const char *name)
{
    gtk_stack_set_visible_child_name(self->pages, name);
    if (!gtk_widget_get_visible(GTK_WIDGET(self)))
        gtk_window_present(GTK_WINDOW(self));
}

static void fail(MwImportDialog *self, const GError *error)
{
    g_autoptr(MwImportDialog) held = g_object_ref(self);

    gtk_widget_hide(GTK_WIDGET(self));
    g_signal_emit(held, failed_signal, 0, self->file, error);
    gtk_window_destroy(GTK_WINDOW(self));
}

static gboolean on_tick(gpointer data)
{
    MwImportDialog *self = data;
    double progress = mw_import_session_get_progress(self->session);

    if (++self->ticks < QUIET_TICKS)
        return G_SOURCE_CONTINUE;

    gtk_progress_bar_set_fraction(self->progress, progress);
    gtk_progress_bar_set_fraction(self->rereading, progress);
    gtk_widget_show(GTK_WIDGET(self->rereading));
    gtk_widget_set_sensitive(GTK_WIDGET(self->table), FALSE);
    if (!self->has_previewed)
        show_page(self, "progress");
    return G_SOURCE_CONTINUE;
}

static void follow_progress(MwImportDialog *self, gboolean is_busy)
{
    if (is_busy && !self->ticker) {
        self->ticks = 0;
        self->ticker = g_timeout_add(TICK_MS, on_tick, self);
    } else if (!is_busy) {
        g_clear_handle_id(&self->ticker, g_source_remove);
        gtk_widget_hide(GTK_WIDGET(self->rereading));
        gtk_widget_set_sensitive(GTK_WIDGET(self->table), TRUE);
    }
}

static gboolean needs_preview(MwImportDialog *self, const MwReading *reading)
{
    if (self->has_previewed || !reading->shop || self->purpose == MW_IMPORT_TO_MERGE)
        return TRUE;
    if (mw_format_info(reading->format)->is_table)
        return self->purpose == MW_IMPORT_TO_OPEN;
    return reading->warnings->len > 0 && reading->format != MW_FORMAT_MILLWRIGHT;
}

static char *summarise(const MwAttempt *attempt)
{
    int errors = attempt->reading->n_errors;

    if (attempt->size)
        return g_strdup(attempt->size);
    if (errors == 0)
        return g_strdup(_("Answer the question above to go on"));
    return g_strdup_printf(
        ngettext("%d error stands in the way", "%d errors stand in the way", errors), errors);
}

/* Most errors are mended in the spreadsheet, which should not cost the choices made here. */
static void offer_reopening(MwImportDialog *self, const MwAttempt *attempt)
{
    gboolean has_errors =
        attempt->reading->n_errors > 0 || mw_import_session_get_failure(self->session);

    if (!has_errors && gtk_widget_is_focus(self->reopen))
        gtk_widget_grab_focus(self->accept);
    gtk_widget_set_visible(self->reopen, self->file && has_errors);
}

static void show_outcome(MwImportDialog *self, const MwAttempt *attempt)
{
    g_autofree char *summary = summarise(attempt);
    g_autofree char *effect = attempt->merge ? mw_merge_describe(attempt->merge) : NULL;
    const char *obstacle = attempt->merge_error ? attempt->merge_error->message : "";

    adw_bin_set_child(self->question, mw_question_bar_new(self->session));
    adw_bin_set_child(self->messages, mw_message_list_new(self->session));
    gtk_label_set_text(self->summary, summary);
    offer_reopening(self, attempt);
    gtk_label_set_text(self->merge_effect, effect ? effect : obstacle);
    gtk_widget_set_visible(self->destinations, self->document && attempt->reading->shop);
}

static void on_session_changed(MwImportDialog *self)
{
    if (self->is_closed)
        return;

    const MwAttempt *attempt = mw_import_session_get_attempt(self->session);
    gboolean is_busy = mw_import_session_is_busy(self->session);

    follow_progress(self, is_busy);
    update_accept(self);
    if (is_busy)
        return;

    if (!attempt) {
        fail(self, mw_import_session_get_failure(self->session));
    } else if (!needs_preview(self, attempt->reading)) {
        deliver(self);
    } else {
        show_outcome(self, attempt);
        show_page(self, "preview");

        /* Import could not take the focus while the file was being read, so Enter would cancel. */
        if (!self->has_previewed && !gtk_widget_grab_focus(self->accept))
            gtk_widget_child_focus(GTK_WIDGET(self->pages), GTK_DIR_TAB_FORWARD);
        self->has_previewed = TRUE;
    }
}

/* The shop may be reloaded from disk behind the dialog. A merge must not undo that. */
static void on_document_changed(MwImportDialog *self)
{
    if (!self->is_closed && self->has_previewed)
        mw_import_session_set_open_shop(self->session, mw_document_get_shop(self->document));
}

static void stop(MwImportDialog *self)
{
    self->is_closed = TRUE;
    g_cancellable_cancel(self->pasting);
    g_clear_handle_id(&self->ticker, g_source_remove);
    if (self->session)
        mw_import_session_cancel(self->session);
}

static void mw_import_dialog_dispose(GObject *object)
{
    MwImportDialog *self = MW_IMPORT_DIALOG(object);

    stop(self);
    g_clear_object(&self->session);
    g_clear_object(&self->document);
    g_clear_object(&self->file);
    g_clear_object(&self->pasting);
    G_OBJECT_CLASS(mw_import_dialog_parent_class)->dispose(object);
}

static void mw_import_dialog_class_init(MwImportDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mw_import_dialog_dispose;
    new_shop_signal = g_signal_new("new-shop", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
    failed_signal = g_signal_new("failed", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 2, G_TYPE_FILE, G_TYPE_ERROR);

    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_RESOURCE_PATH "/import/import-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, MwImportDialog, title);
    gtk_widget_class_bind_template_child(widget_class, MwImportDialog, accept);
    gtk_widget_class_bind_template_child(widget_class, MwImportDialog, pages);
    gtk_widget_class_bind_template_child(widget_class, MwImportDialog, progress);
    gtk_widget_class_bind_template_child(widget_class, MwImportDialog, rereading);
    gtk_widget_class_bind_template_child(widget_class, MwImportDialog, choices);
    gtk_widget_class_bind_template_child(widget_class, MwImportDialog, question);
    gtk_widget_class_bind_template_child(widget_class, MwImportDialog, table);
    gtk_widget_class_bind_template_child(widget_class, MwImportDialog, messages);
    gtk_widget_class_bind_template_child(widget_class, MwImportDialog, summary);
    gtk_widget_class_bind_template_child(widget_class, MwImportDialog, reopen);
    gtk_widget_class_bind_template_child(widget_class, MwImportDialog, destinations);
    gtk_widget_class_bind_template_child(widget_class, MwImportDialog, merge);
    gtk_widget_class_bind_template_child(widget_class, MwImportDialog, merge_effect);
    gtk_widget_class_bind_template_callback(widget_class, update_accept);
    gtk_widget_class_bind_template_callback(widget_class, on_reopen);
    gtk_widget_class_bind_template_callback(widget_class, stop);

    gtk_widget_class_install_action(widget_class, "import.accept", NULL, on_accept);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void mw_import_dialog_init(MwImportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

/* As large as there is room for, since machine and time are often the last columns. */
static void fit_to_parent(MwImportDialog *self, GtkWindow *parent)
{
    int width = gtk_widget_get_width(GTK_WIDGET(parent));
    int height = gtk_widget_get_height(GTK_WIDGET(parent));

    if (width == 0)
        gtk_window_get_default_size(parent, &width, &height);
    gtk_window_set_default_size(GTK_WINDOW(self), CLAMP(width * 9 / 10, USUAL_WIDTH, MAX_WIDTH),
                                CLAMP(height * 8 / 10, USUAL_HEIGHT, MAX_HEIGHT));
}

MwImportDialog *mw_import_dialog_new(GtkWindow *parent, MwDocument *document,
                                     MwImportPurpose purpose)
{
    MwImportDialog *self = g_object_new(MW_TYPE_IMPORT_DIALOG, "transient-for", parent, NULL);

    fit_to_parent(self, parent);
    self->purpose = purpose;
    self->session = mw_import_session_new(document ? mw_document_get_shop(document) : NULL);
    adw_bin_set_child(self->choices, mw_choice_bar_new(self->session));
    adw_bin_set_child(self->table, mw_sample_table_new(self->session));
    mw_signal_follow(self->session, "changed", on_session_changed, self);
    if (document) {
        self->document = g_object_ref(document);
        gtk_check_button_set_active(self->merge, purpose == MW_IMPORT_TO_MERGE);
        mw_signal_follow(document, "changed", on_document_changed, self);
    }
    update_accept(self);
    return self;
}

MwImportPurpose mw_import_dialog_get_purpose(MwImportDialog *self)
{
    return self->purpose;
}

void mw_import_dialog_read_file(MwImportDialog *self, GFile *file)
{
    g_autofree char *name = mw_file_dup_name(file);

    self->file = g_object_ref(file);
    adw_window_title_set_subtitle(self->title, name);
    mw_import_session_open_file(self->session, file);
}

static void on_clipboard_read(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *text =
        gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, &error);

    /* The dialog is gone. */
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;

    MwImportDialog *self = data;
    if (text && *text) {
        mw_import_session_open_text(self->session, text);
        return;
    }
    g_clear_error(&error);
    mw_fail(&error, MW_ERROR_INPUT,
            _("The clipboard holds no text. In your spreadsheet, select the orders with their "
              "header row, copy them, and try again."));
    fail(self, error);
}

void mw_import_dialog_read_clipboard(MwImportDialog *self)
{
    adw_window_title_set_subtitle(self->title, _("From the clipboard"));
    self->pasting = g_cancellable_new();
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(GTK_WIDGET(self)), self->pasting,
                                  on_clipboard_read, self);
}
