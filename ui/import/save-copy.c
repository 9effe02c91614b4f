#include "ui/import/save-copy.h"

#include "ui/state/file-names.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file-chooser.h"
#include "ui/widgets/toast.h"

#include <glib/gi18n.h>

typedef struct {
    GWeakRef window;
    MwShop *shop; /* NULL for the template */
    MwFormat format;
    GFile *file;
    GApplication *application; /* held, so that quitting waits for the file */
} Saving;

static void saving_free(Saving *saving)
{
    g_weak_ref_clear(&saving->window);
    g_clear_pointer(&saving->shop, mw_shop_unref);
    g_clear_object(&saving->file);
    g_clear_pointer(&saving->application, g_application_release);
    g_free(saving);
}

static void write_copy(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    const Saving *saving = data;
    GError *error = NULL;
    g_autoptr(GBytes) bytes = saving->shop ? mw_shop_to_format(saving->shop, saving->format, &error)
                                           : mw_template_workbook(&error);

    if (bytes && mw_write_file(saving->file, bytes, NULL, &error))
        g_task_return_boolean(task, TRUE);
    else
        g_task_return_error(task, error);
}

static void on_written(GObject *source, GAsyncResult *result, gpointer data)
{
    Saving *saving = data;
    g_autoptr(GtkWidget) window = g_weak_ref_get(&saving->window);
    g_autoptr(GError) error = NULL;
    g_autofree char *name = mw_file_dup_name(saving->file);
    gboolean is_written = g_task_propagate_boolean(G_TASK(result), &error);

    if (window && is_written)
        mw_toast(window, _("Saved “%s”"), name);
    else if (window)
        mw_show_message(window, _("Could Not Save"), error->message);
    saving_free(saving);
}

static void on_file_chosen(GFile *file, gpointer data)
{
    Saving *saving = data;

    if (!file) {
        saving_free(saving);
        return;
    }

    g_autoptr(GTask) task = g_task_new(NULL, NULL, on_written, saving);
    saving->file = g_object_ref(file);
    saving->application = g_application_get_default();
    if (saving->application)
        g_application_hold(saving->application);
    g_task_set_task_data(task, saving, NULL);
    g_task_run_in_thread(task, write_copy);
}

static void save(GtkWindow *window, const char *title, const MwShop *shop, const char *name,
                 MwFormat format)
{
    const MwFormatInfo *info = mw_format_info(format);
    g_autofree char *file_name = g_strconcat(name, ".", info->extensions[0], NULL);
    MwFileChoice choice = {title, file_name, .kinds = {{_(info->label), info->extensions[0]}}};
    Saving *saving = g_new0(Saving, 1);

    g_weak_ref_init(&saving->window, window);
    saving->shop = shop ? mw_shop_ref(shop) : NULL;
    saving->format = format;
    mw_choose_file_to_save(GTK_WIDGET(window), &choice, on_file_chosen, saving);
}

void mw_save_shop_copy(GtkWindow *window, const MwShop *shop, const char *name, MwFormat format)
{
    save(window, _("Save a Copy As"), shop, name, format);
}

void mw_save_template(GtkWindow *window)
{
    /* Translators: the name of a file. */
    const char *name = _("Orders");

    save(window, _("Save Import Template"), NULL, name, MW_FORMAT_XLSX);
}
