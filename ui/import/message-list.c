#include "ui/import/message-list.h"

#include <glib/gi18n.h>

#define MOST_HEIGHT 130

typedef struct {
    const char *icon;
    const char *style;
    const char *label;
} Severity;

static const Severity as_error = {"dialog-error-symbolic", "error", N_("Error")};
static const Severity as_warning = {"dialog-warning-symbolic", "warning", N_("Warning")};
static const Severity as_note = {"dialog-information-symbolic", "accent", N_("Note")};

static void add_message(GtkWidget *list, const Severity *severity, const char *text)
{
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8);
    GtkWidget *icon = g_object_new(GTK_TYPE_IMAGE, "icon-name", severity->icon, "valign",
                                   GTK_ALIGN_START, "margin-top", 1, NULL);
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                     PANGO_WRAP_WORD_CHAR, "selectable", TRUE, "focusable", FALSE, NULL);

    gtk_widget_add_css_class(icon, severity->style);
    gtk_accessible_update_property(GTK_ACCESSIBLE(icon), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _(severity->label), -1);
    gtk_box_append(GTK_BOX(row), icon);
    gtk_box_append(GTK_BOX(row), label);
    gtk_box_append(GTK_BOX(list), row);
}

static void add_messages(GtkWidget *list, MwImportSession *session)
{
    const MwAttempt *attempt = mw_import_session_get_attempt(session);
    const MwReading *reading = attempt->reading;
    const GError *failure = mw_import_session_get_failure(session);
    int unlisted = reading->n_errors - (int)reading->errors->len;

    if (failure)
        add_message(list, &as_error, failure->message);
    for (guint i = 0; i < reading->errors->len; i++)
        add_message(list, &as_error, reading->errors->pdata[i]);
    if (unlisted > 0) {
        g_autofree char *text = g_strdup_printf(
            ngettext("There is %d more error.", "There are %d more errors.", unlisted), unlisted);
        add_message(list, &as_error, text);
    }
    for (guint i = 0; i < MIN(reading->warnings->len, MW_MAX_READING_ERRORS); i++)
        add_message(list, &as_warning, reading->warnings->pdata[i]);
    if (attempt->has_recalled)
        add_message(list, &as_note,
                    _("This header is known, so it is read the way you last chose."));
}

GtkWidget *mw_message_list_new(MwImportSession *session)
{
    g_autoptr(GtkWidget) list = g_object_ref_sink(gtk_box_new(GTK_ORIENTATION_VERTICAL, 6));

    add_messages(list, session);
    if (!gtk_widget_get_first_child(list))
        return NULL;

    GtkWidget *scroller =
        g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", list, "hscrollbar-policy", GTK_POLICY_NEVER,
                     "propagate-natural-height", TRUE, "max-content-height", MOST_HEIGHT,
                     "overlay-scrolling", FALSE, NULL);
    gtk_widget_set_valign(list, GTK_ALIGN_CENTER);
    gtk_widget_add_css_class(list, "import-part");
    gtk_widget_add_css_class(scroller, "import-messages");
    gtk_accessible_update_property(GTK_ACCESSIBLE(scroller), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Errors and warnings"), -1);
    return scroller;
}
