#include "ui/widgets/file-chooser.h"

#include "ui/state/portal.h"

typedef struct {
    GtkFileChooserNative *chooser;
    GtkWindow *window;
    MwFileChosen chosen;
    gpointer data;
} Choosing;

static void finish(Choosing *choosing, int response)
{
    g_autoptr(GFile) file = NULL;

    if (response == GTK_RESPONSE_ACCEPT)
        file = gtk_file_chooser_get_file(GTK_FILE_CHOOSER(choosing->chooser));
    if (choosing->window)
        g_signal_handlers_disconnect_by_data(choosing->window, choosing);
    g_signal_handlers_disconnect_by_data(choosing->chooser, choosing);
    gtk_native_dialog_destroy(GTK_NATIVE_DIALOG(choosing->chooser));

    choosing->chosen(file, choosing->data);
    g_object_unref(choosing->chooser);
    g_free(choosing);
}

static void on_window_gone(Choosing *choosing)
{
    finish(choosing, GTK_RESPONSE_CANCEL);
}

static void add_kind(GtkFileChooser *chooser, const MwFileKind *kind)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();

    gtk_file_filter_set_name(filter, kind->label);
    if (kind->suffixes) {
        g_auto(GStrv) suffixes = g_strsplit(kind->suffixes, " ", -1);
        for (int i = 0; suffixes[i]; i++)
            gtk_file_filter_add_suffix(filter, suffixes[i]);
    } else {
        gtk_file_filter_add_pattern(filter, "*");
    }
    gtk_file_chooser_add_filter(chooser, filter);
}

static void choose(GtkWidget *parent, GtkFileChooserAction action, const MwFileChoice *choice,
                   MwFileChosen chosen, gpointer data)
{
    GtkWindow *window = GTK_WINDOW(gtk_widget_get_ancestor(parent, GTK_TYPE_WINDOW));
    GtkFileChooserNative *native =
        gtk_file_chooser_native_new(choice->title, window, action, NULL, NULL);
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(native);
    Choosing *choosing = g_new(Choosing, 1);

    *choosing = (Choosing){native, window, chosen, data};
    for (int i = 0; i < MW_MAX_FILE_KINDS && choice->kinds[i].label; i++)
        add_kind(chooser, &choice->kinds[i]);
    if (choice->folder && !mw_is_portal_folder(choice->folder))
        gtk_file_chooser_set_current_folder(chooser, choice->folder, NULL);
    if (choice->name && action == GTK_FILE_CHOOSER_ACTION_SAVE) {
        g_autofree char *name = g_strdelimit(g_strdup(choice->name), "/\n\t", '-');
        gtk_file_chooser_set_current_name(chooser, name);
    }

    g_signal_connect_swapped(native, "response", G_CALLBACK(finish), choosing);
    if (window)
        g_signal_connect_swapped(window, "unrealize", G_CALLBACK(on_window_gone), choosing);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(native), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(native));
}

void mw_choose_file_to_open(GtkWidget *parent, const MwFileChoice *choice, MwFileChosen chosen,
                            gpointer data)
{
    choose(parent, GTK_FILE_CHOOSER_ACTION_OPEN, choice, chosen, data);
}

void mw_choose_file_to_save(GtkWidget *parent, const MwFileChoice *choice, MwFileChosen chosen,
                            gpointer data)
{
    choose(parent, GTK_FILE_CHOOSER_ACTION_SAVE, choice, chosen, data);
}

void mw_choose_folder(GtkWidget *parent, const char *title, MwFileChosen chosen, gpointer data)
{
    choose(parent, GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER, &(MwFileChoice){title}, chosen, data);
}
