#include "ui/import/format-dialog.h"

#include "solver/model/wording.h"
#include "ui/import/save-copy.h"
#include "ui/widgets/style.h"

#include <glib/gi18n.h>

struct _MwFormatDialog {
    AdwWindow parent_instance;
    MwShop *shop;
    char *name;
    GCancellable *cancellable;
    GtkListBox *list;
    AdwActionRow *rows[MW_N_FORMATS]; /* NULL for a format that is not on offer */
};

G_DEFINE_FINAL_TYPE(MwFormatDialog, mw_format_dialog, ADW_TYPE_WINDOW)

/* What each format would make of the shop. */
typedef struct {
    char *texts[MW_N_FORMATS];
    gboolean fits[MW_N_FORMATS];
} Verdicts;

static void verdicts_free(Verdicts *verdicts)
{
    for (int format = 0; format < MW_N_FORMATS; format++)
        g_free(verdicts->texts[format]);
    g_free(verdicts);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Verdicts, verdicts_free)

static gboolean is_on_offer(MwFormat format)
{
    return mw_format_info(format)->is_writable && format != MW_FORMAT_MILLWRIGHT;
}

static char *judge(const MwShop *shop, MwFormat format, gboolean *fits)
{
    g_autoptr(GError) error = NULL;

    /* A table holds any routes. Whether another format does shows only on trying. */
    g_autoptr(GBytes) trial =
        mw_format_info(format)->is_table ? NULL : mw_shop_to_format(shop, format, &error);
    *fits = error == NULL;
    if (error)
        return g_strdup(error->message);

    g_auto(GStrv) losses = mw_format_losses(format, shop);
    g_autofree char *list = mw_describe_list((const char *const *)losses);
    return losses[0] ? g_strdup_printf(_("Leaves out: %s"), list) : g_strdup(_("Keeps everything"));
}

static void judge_all(GTask *task, gpointer source, gpointer shop, GCancellable *cancellable)
{
    Verdicts *verdicts = g_new0(Verdicts, 1);

    for (int format = 0; format < MW_N_FORMATS; format++) {
        if (is_on_offer(format) && !g_cancellable_is_cancelled(cancellable))
            verdicts->texts[format] = judge(shop, format, &verdicts->fits[format]);
    }
    g_task_return_pointer(task, verdicts, (GDestroyNotify)verdicts_free);
}

static void on_judged(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(Verdicts) verdicts = g_task_propagate_pointer(G_TASK(result), NULL);

    /* The dialog is gone. */
    if (!verdicts)
        return;

    MwFormatDialog *self = data;
    for (int format = 0; format < MW_N_FORMATS; format++) {
        if (!self->rows[format])
            continue;
        g_autofree char *markup = g_markup_escape_text(verdicts->texts[format], -1);
        adw_action_row_set_subtitle(self->rows[format], markup);
        gtk_widget_set_sensitive(GTK_WIDGET(self->rows[format]), verdicts->fits[format]);
    }
}

static void on_row_activated(MwFormatDialog *self, AdwActionRow *row)
{
    g_autoptr(MwFormatDialog) held = g_object_ref(self);
    GtkWindow *parent = gtk_window_get_transient_for(GTK_WINDOW(held));
    int format = 0;

    while (self->rows[format] != row)
        format++;
    gtk_window_destroy(GTK_WINDOW(self));
    mw_save_shop_copy(parent, self->shop, self->name, format);
}

static void add_row(MwFormatDialog *self, MwFormat format)
{
    const MwFormatInfo *info = mw_format_info(format);
    g_autofree char *title =
        g_markup_printf_escaped("%s (.%s)", _(info->label), info->extensions[0]);
    AdwActionRow *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", title, "subtitle",
                                     _("Checking…"), "activatable", TRUE, "sensitive", FALSE, NULL);

    adw_action_row_add_suffix(row, g_object_new(GTK_TYPE_IMAGE, "icon-name", "go-next-symbolic",
                                                "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION,
                                                NULL));
    g_signal_connect_swapped(row, "activated", G_CALLBACK(on_row_activated), self);
    gtk_list_box_append(self->list, GTK_WIDGET(row));
    self->rows[format] = row;
}

static void mw_format_dialog_dispose(GObject *object)
{
    MwFormatDialog *self = MW_FORMAT_DIALOG(object);

    g_cancellable_cancel(self->cancellable);
    g_clear_object(&self->cancellable);
    g_clear_pointer(&self->shop, mw_shop_unref);
    g_clear_pointer(&self->name, g_free);
    G_OBJECT_CLASS(mw_format_dialog_parent_class)->dispose(object);
}

static void mw_format_dialog_class_init(MwFormatDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mw_format_dialog_dispose;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_RESOURCE_PATH "/import/format-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, MwFormatDialog, list);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void mw_format_dialog_init(MwFormatDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->cancellable = g_cancellable_new();
    for (int format = 0; format < MW_N_FORMATS; format++) {
        if (is_on_offer(format))
            add_row(self, format);
    }
}

MwFormatDialog *mw_format_dialog_new(GtkWindow *parent, const MwShop *shop, const char *name)
{
    MwFormatDialog *self = g_object_new(MW_TYPE_FORMAT_DIALOG, "transient-for", parent, NULL);
    g_autoptr(GTask) task = g_task_new(NULL, self->cancellable, on_judged, self);

    self->shop = mw_shop_ref(shop);
    self->name = g_strdup(name);
    g_task_set_task_data(task, mw_shop_ref(shop), (GDestroyNotify)mw_shop_unref);
    g_task_run_in_thread(task, judge_all);
    return self;
}
