#include "ui/window/about.h"

#include "config.h"
#include "solver/algorithms/algorithms.h"
#include "ui/widgets/named.h"

#include <adwaita.h>
#include <glib/gi18n.h>

/* Several algorithms may come from one paper. */
static char *list_papers(void)
{
    GString *text = g_string_new(_("Millwright’s algorithms follow these papers:"));

    for (const MwAlgorithm *const *algorithm = mw_algorithms(); *algorithm; algorithm++) {
        const char *citation = (*algorithm)->citation;
        if (citation && !strstr(text->str, citation))
            g_string_append_printf(text, "\n\n%s", citation);
    }
    return g_string_free(text, FALSE);
}

void mw_show_about(GtkWindow *parent)
{
    g_autofree char *papers = list_papers();
    g_autofree char *comments = g_markup_escape_text(papers, -1);

    GtkWindow *about = g_object_new(
        ADW_TYPE_ABOUT_WINDOW, "transient-for", parent, "application-name", "Millwright",
        "application-icon", MW_APP_ID, "version", MW_VERSION, "developer-name",
        _("The Millwright project"), "license-type", GTK_LICENSE_GPL_3_0, "comments", comments,
        /* Translators: who or what made this translation. */
        "translator-credits", _("translator-credits"), NULL);
    mw_name_stock_controls(about);
    gtk_window_present(about);
}
