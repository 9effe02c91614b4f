#include "ui/widgets/neighbours.h"

#include "ui/state/file-names.h"
#include "ui/widgets/dialogs.h"

#include <glib/gi18n.h>

typedef struct {
    GtkWidget *parent;
    char *basename;
    MwFileChosen chosen;
    gpointer data;
} Asking;

static void on_folder_chosen(GFile *folder, gpointer data)
{
    g_autofree Asking *asking = data;
    g_autoptr(GFile) file = folder ? g_file_get_child(folder, asking->basename) : NULL;

    asking->chosen(file, asking->data);
    g_object_unref(asking->parent);
    g_free(asking->basename);
}

static void on_answered(const char *answer, gpointer data)
{
    Asking *asking = data;

    if (g_str_equal(answer, "choose"))
        mw_choose_folder(asking->parent, _("Choose the Folder"), on_folder_chosen, asking);
    else
        on_folder_chosen(NULL, asking);
}

void mw_ask_for_neighbours(GtkWidget *parent, GFile *file, MwFileChosen chosen, gpointer data)
{
    Asking asking = {g_object_ref(parent), g_file_get_basename(file), chosen, data};
    g_autofree char *name = mw_file_dup_name(file);
    g_autofree char *body = g_strdup_printf(
        _("“%s” needs another file beside it. To let Millwright read that too, choose the folder "
          "that holds both."),
        name);
    MwPrompt prompt = {
        _("Another File Is Needed"),
        body,
        {{"cancel", _("_Cancel")}, {"choose", _("Choose _Folder…"), ADW_RESPONSE_SUGGESTED}},
    };

    mw_ask(parent, &prompt, on_answered, g_memdup2(&asking, sizeof(asking)));
}
