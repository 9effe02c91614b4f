#include "ui/compare/run-row.h"

#include "ui/compare/contestants.h"
#include "ui/compare/pane.h"
#include "ui/compare/repetition.h"
#include "ui/solve/goals.h"
#include "ui/solve/run-list.h"

#include <glib/gi18n.h>

#define UNTICKED "mw-unticked"

struct _MwRunRow {
    GtkListBoxRow parent_instance;
    MwSearch *run;
    GtkCheckButton *tick;
    GtkEditable *name;
};

G_DEFINE_FINAL_TYPE(MwRunRow, mw_run_row, GTK_TYPE_LIST_BOX_ROW)

static guint changed_signal;

gboolean mw_run_is_ticked(MwSearch *run)
{
    return !g_object_get_data(G_OBJECT(run), UNTICKED);
}

static char *describe_unnamed(MwSearch *run)
{
    const MwRequest *request = &mw_search_get_result(run)->request;
    g_autofree char *label = mw_contestant_label(request);

    return g_strdup_printf(_("%s, seed %.0f"), label, (double)request->seed);
}

char *mw_run_dup_label(MwSearch *run)
{
    return mw_search_get_name(run) ? g_strdup(mw_search_get_name(run)) : describe_unnamed(run);
}

static void on_ticked(MwRunRow *self)
{
    g_object_set_data(G_OBJECT(self->run), UNTICKED,
                      GINT_TO_POINTER(!gtk_check_button_get_active(self->tick)));
    g_signal_emit(self, changed_signal, 0);
}

static void on_renamed(MwRunRow *self)
{
    g_autofree char *name = g_strstrip(g_strdup(gtk_editable_get_text(self->name)));

    mw_search_set_name(self->run, *name ? name : NULL);
    g_signal_emit(self, changed_signal, 0);
}

/* The row's index changes as runs come and go, so the menu is made when it opens. */
static void make_menu(GtkMenuButton *button, gpointer row)
{
    const char *again = mw_run_repeats_exactly(MW_RUN_ROW(row)->run)
                            ? _("Run _Again Exactly")
                            : _("Run _Again (the Plan May Differ)");
    const char *const items[][2] = {
        {again, "repeat"}, {_("_Show on the Solve Page"), "show"}, {_("_Delete"), "delete"}};
    g_autoptr(GMenu) menu = g_menu_new();

    for (gsize i = 0; i < G_N_ELEMENTS(items); i++) {
        g_autofree char *action =
            g_strdup_printf("runs.%s(%d)", items[i][1], gtk_list_box_row_get_index(row));
        g_menu_append(menu, items[i][0], action);
    }
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

static void mw_run_row_finalize(GObject *object)
{
    g_object_unref(MW_RUN_ROW(object)->run);
    G_OBJECT_CLASS(mw_run_row_parent_class)->finalize(object);
}

static void mw_run_row_class_init(MwRunRowClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mw_run_row_finalize;
    changed_signal = mw_signal_new(MW_TYPE_RUN_ROW, "changed");
}

static void mw_run_row_init(MwRunRow *self)
{
    g_object_set(self, "activatable", FALSE, "focusable", FALSE, NULL);
}

static GtkWidget *make_text(MwRunRow *self)
{
    const MwResult *result = mw_search_get_result(self->run);
    const char *name = mw_search_get_name(self->run);
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
    g_autofree char *value = mw_request_describe_value(
        &result->request, mw_search_get_analysis(self->run)->shop, result->value);
    g_autofree char *settings = mw_run_describe_settings(self->run);

    self->name = g_object_new(GTK_TYPE_ENTRY, "text", name ? name : "", "placeholder-text",
                              _("Add a name"), "has-frame", FALSE, "width-chars", 8, NULL);
    mw_set_accessible_name(self->name, _("Name of the run"));
    mw_signal_follow(self->name, "changed", on_renamed, self);
    gtk_widget_add_css_class(GTK_WIDGET(box), "run-text");
    gtk_widget_set_tooltip_text(GTK_WIDGET(mw_append_label(box, value, "heading", NULL)),
                                mw_request_goal_label(&result->request));
    mw_append_label(box, settings, "caption", NULL);
    gtk_box_append(box, GTK_WIDGET(self->name));
    return GTK_WIDGET(box);
}

MwRunRow *mw_run_row_new(MwSearch *run)
{
    MwRunRow *self = g_object_new(MW_TYPE_RUN_ROW, NULL);
    GtkBox *line = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 3));
    g_autofree char *unnamed = describe_unnamed(run);
    g_autofree char *compare = g_strdup_printf(_("Compare “%s”"), unnamed);
    GtkMenuButton *more =
        g_object_new(GTK_TYPE_MENU_BUTTON, "icon-name", "view-more-symbolic", "has-frame", FALSE,
                     "valign", GTK_ALIGN_CENTER, "tooltip-text", _("Actions of This Run"), NULL);

    self->run = g_object_ref(run);
    self->tick = g_object_new(GTK_TYPE_CHECK_BUTTON, "active", mw_run_is_ticked(run), "valign",
                              GTK_ALIGN_CENTER, NULL);
    mw_set_accessible_name(self->tick, compare);
    mw_signal_follow(self->tick, "toggled", on_ticked, self);
    mw_set_accessible_name(more, _("Actions of This Run"));
    gtk_menu_button_set_create_popup_func(more, make_menu, self, NULL);

    gtk_widget_add_css_class(GTK_WIDGET(line), "compare-entry");
    gtk_box_append(line, GTK_WIDGET(self->tick));
    gtk_box_append(line, make_text(self));
    gtk_box_append(line, GTK_WIDGET(more));
    gtk_list_box_row_set_child(GTK_LIST_BOX_ROW(self), GTK_WIDGET(line));
    return self;
}
