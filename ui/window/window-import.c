/* Files of other programs: in through the import preview, and out as copies. */
#include "ui/window/window-private.h"

#include "solver/algorithms/algorithms.h"
#include "solver/examples/examples.h"
#include "solver/experiment/runs-file.h"
#include "solver/formats/reader.h"
#include "solver/learn/lesson.h"
#include "ui/compare/compare-page.h"
#include "ui/import/format-dialog.h"
#include "ui/import/import-dialog.h"
#include "ui/import/save-copy.h"
#include "ui/learn/learn-page.h"
#include "ui/state/file-names.h"
#include "ui/state/portal.h"
#include "ui/widgets/neighbours.h"

#include <glib/gi18n.h>

static void on_new_shop(MwWindow *self, const MwSource *source, MwImportDialog *dialog)
{
    gboolean solves = mw_import_dialog_get_purpose(dialog) == MW_IMPORT_TO_SOLVE;

    g_clear_weak_pointer(&self->import_dialog);
    mw_window_load(self, source, solves ? MW_OPEN_TO_SOLVE : MW_OPEN_TO_VIEW);
}

static MwImportDialog *begin_import(MwWindow *self, MwImportPurpose purpose)
{
    MwDocument *document = NULL;

    mw_window_cancel_loading(self);
    if (mw_window_shows_project(self) && purpose != MW_IMPORT_TO_SOLVE) {
        mw_window_finish_typing(self);
        document = mw_project_get_document(self->project);
    }

    MwImportDialog *dialog = mw_import_dialog_new(GTK_WINDOW(self), document, purpose);
    g_signal_connect_object(dialog, "new-shop", G_CALLBACK(on_new_shop), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(dialog, "failed", G_CALLBACK(mw_window_report_failure), self,
                            G_CONNECT_SWAPPED);
    g_set_weak_pointer(&self->import_dialog, GTK_WINDOW(dialog));
    return dialog;
}

void mw_window_cancel_import(MwWindow *self)
{
    GtkWindow *dialog = self->import_dialog;

    g_clear_weak_pointer(&self->import_dialog);
    if (dialog)
        gtk_window_destroy(dialog);
}

typedef struct {
    MwWindow *window;
    MwImportPurpose purpose;
} WaitingImport;

static void on_neighbours_granted(GFile *file, gpointer data)
{
    g_autofree WaitingImport *waiting = data;
    g_autoptr(MwWindow) self = waiting->window;

    if (file)
        mw_import_dialog_read_file(begin_import(self, waiting->purpose), file);
}

/* LEKIN keeps a shop in two files. */
static void import_file(MwWindow *self, GFile *file, MwImportPurpose purpose)
{
    g_autofree char *name = mw_file_dup_name(file);

    if (mw_format_of_extension(name) == MW_FORMAT_LEKIN && mw_is_granted_alone(file)) {
        WaitingImport waiting = {g_object_ref(self), purpose};
        mw_ask_for_neighbours(GTK_WIDGET(self), file, on_neighbours_granted,
                              g_memdup2(&waiting, sizeof(waiting)));
    } else {
        mw_import_dialog_read_file(begin_import(self, purpose), file);
    }
}

/* The pages need a shop. With none open, they get this example, or an empty one for NULL. */
static GtkWidget *show_page_with_any_shop(MwWindow *self, const char *page, const char *example)
{
    if (!self->project) {
        g_autoptr(MwShop) shop = example ? mw_example_build(example, NULL) : mw_shop_new();
        g_autoptr(MwProject) project = mw_project_new(
            &(MwLoaded){shop, mw_request_default(&mw_algorithm_auto), .example = example});
        mw_window_set_project(self, project);
    }
    mw_window_show_page(self, page);
    return mw_window_get_page(self, page);
}

static void open_runs(MwWindow *self, GFile *file)
{
    GtkWidget *page = show_page_with_any_shop(self, "compare", NULL);

    mw_compare_page_open_runs(MW_COMPARE_PAGE(page), file);
}

void mw_window_show_lessons(MwWindow *self, GFile *file)
{
    GtkWidget *page = show_page_with_any_shop(self, "learn", "job-6x6");

    mw_learn_page_show_lessons(MW_LEARN_PAGE(page), file);
}

void mw_window_open(MwWindow *self, const MwSource *source, MwOpenIntent intent)
{
    g_autofree char *name = source->file ? mw_file_dup_name(source->file) : NULL;

    if (!name || g_str_has_suffix(name, MW_SHOP_SUFFIX)) {
        mw_window_load(self, source, intent);
        return;
    }
    if (g_str_has_suffix(name, MW_RUNS_SUFFIX)) {
        open_runs(self, source->file);
        return;
    }
    if (g_str_has_suffix(name, "." MW_LESSON_SUFFIX)) {
        mw_window_show_lessons(self, source->file);
        return;
    }

    MwImportPurpose purpose = intent == MW_OPEN_TO_SOLVE ? MW_IMPORT_TO_SOLVE : MW_IMPORT_TO_OPEN;
    import_file(self, source->file, purpose);
}

static void on_orders_chosen(GFile *file, gpointer data)
{
    g_autoptr(MwWindow) self = data;

    if (file)
        import_file(self, file, MW_IMPORT_TO_MERGE);
}

void mw_window_import_file(MwWindow *self)
{
    mw_window_ask_for_file(self, _("Import Orders"), on_orders_chosen);
}

void mw_window_import_clipboard(MwWindow *self)
{
    mw_import_dialog_read_clipboard(begin_import(self, MW_IMPORT_TO_MERGE));
}

void mw_window_save_template(MwWindow *self)
{
    mw_save_template(GTK_WINDOW(self));
}

void mw_window_save_copy(MwWindow *self)
{
    mw_window_finish_typing(self);

    GFile *file = mw_project_get_file(self->project);
    g_autofree char *stem = file ? mw_file_dup_stem(file) : mw_project_dup_title(self->project);
    /* Translators: the name of a file. It must differ from that of the file that was imported. */
    g_autofree char *name = g_strdup_printf(_("%s (copy)"), stem);
    const MwShop *shop = mw_document_get_shop(mw_project_get_document(self->project));

    gtk_window_present(GTK_WINDOW(mw_format_dialog_new(GTK_WINDOW(self), shop, name)));
}
