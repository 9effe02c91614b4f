/* Every action of the window, with its shortcut and the condition under which it is enabled. */
#include "ui/window/window-private.h"

#include "ui/shop/shop-page.h"
#include "ui/solve/solve-page.h"
#include "ui/state/preferences.h"
#include "ui/widgets/toast.h"
#include "ui/window/about.h"
#include "ui/window/help.h"
#include "ui/window/pages.h"
#include "ui/window/preferences-window.h"
#include "ui/window/random-shop-dialog.h"
#include "ui/window/shortcuts.h"

#include <glib/gi18n.h>

typedef struct {
    const char *name;
    const char *shortcut; /* as for gtk_shortcut_trigger_parse_string(), or NULL */
    void (*activate)(MwWindow *self);
    gboolean (*is_enabled)(MwWindow *self); /* NULL for always */
} Action;

static MwPlanner *planner_of(MwWindow *self)
{
    return mw_project_get_planner(self->project);
}

static MwDocument *document_of(MwWindow *self)
{
    return mw_project_get_document(self->project);
}

static gboolean has_project(MwWindow *self)
{
    return self->project != NULL;
}

static gboolean can_save(MwWindow *self)
{
    return mw_window_shows_project(self) && !mw_project_is_saving(self->project);
}

static gboolean can_reload(MwWindow *self)
{
    return self->project && mw_project_get_disk_state(self->project) == MW_DISK_CHANGED;
}

static gboolean can_undo(MwWindow *self)
{
    return mw_window_shows_project(self) && mw_document_can_undo(document_of(self));
}

static gboolean can_redo(MwWindow *self)
{
    return mw_window_shows_project(self) && mw_document_can_redo(document_of(self));
}

static gboolean can_continue(MwWindow *self)
{
    return mw_window_shows_project(self) && mw_planner_can_continue(planner_of(self));
}

static gboolean is_solving(MwWindow *self)
{
    return self->project && mw_planner_is_running(planner_of(self));
}

static gboolean has_plan(MwWindow *self)
{
    return mw_window_shows_project(self) && mw_planner_get_plan(planner_of(self));
}

static gboolean has_preferences(MwWindow *self)
{
    return mw_preferences() != NULL;
}

static void new_window(MwWindow *self)
{
    gtk_window_present(GTK_WINDOW(mw_window_new(gtk_window_get_application(GTK_WINDOW(self)))));
}

static void new_shop(MwWindow *self)
{
    mw_window_open(self, &(MwSource){0}, MW_OPEN_TO_VIEW);
}

static void open_random_shop(MwWindow *self, const MwShopRecipe *recipe)
{
    mw_window_open(self, &(MwSource){.recipe = recipe}, MW_OPEN_TO_VIEW);
}

static void new_random_shop(MwWindow *self)
{
    GtkWindow *dialog = g_object_new(MW_TYPE_RANDOM_SHOP_DIALOG, "transient-for", self, NULL);

    g_signal_connect_object(dialog, "chosen", G_CALLBACK(open_random_shop), self,
                            G_CONNECT_SWAPPED);
    gtk_window_present(dialog);
}

static void show_lessons(MwWindow *self)
{
    mw_window_show_lessons(self, NULL);
}

static void undo(MwWindow *self)
{
    mw_document_undo(document_of(self));
}

static void redo(MwWindow *self)
{
    mw_document_redo(document_of(self));
}

static void go_back(MwWindow *self)
{
    mw_window_show_page(self, NULL);
}

static void show_shifts(MwWindow *self)
{
    mw_window_show_page(self, "shop");
    gtk_widget_activate_action(mw_window_get_page(self, "shop"), "shop.show-shifts", NULL);
}

static MwSolvePage *show_solve_page(MwWindow *self)
{
    mw_window_show_page(self, "solve");
    return MW_SOLVE_PAGE(mw_window_get_page(self, "solve"));
}

static gboolean prepare_to_solve(MwWindow *self)
{
    mw_window_finish_typing(self);
    if (mw_solve_page_finish_typing(show_solve_page(self)))
        return TRUE;
    mw_toast(GTK_WIDGET(self), _("Correct the setting that is marked in red first"));
    return FALSE;
}

void mw_window_solve(MwWindow *self)
{
    if (prepare_to_solve(self))
        mw_planner_solve(planner_of(self));
}

static void continue_solving(MwWindow *self)
{
    if (prepare_to_solve(self))
        mw_planner_continue(planner_of(self));
}

static void toggle_pause(MwWindow *self)
{
    mw_planner_set_paused(planner_of(self), !mw_planner_is_paused(planner_of(self)));
}

static void stop(MwWindow *self)
{
    mw_planner_stop(planner_of(self));
}

static void toggle_sidebar(MwWindow *self)
{
    mw_solve_page_toggle_sidebar(show_solve_page(self));
}

static MwResultView *result_view(MwWindow *self)
{
    /* The page says if the plan is stale, which should be seen before it is handed out. */
    return mw_solve_page_get_result_view(show_solve_page(self));
}

static void export(MwWindow *self)
{
    mw_result_view_export(result_view(self), MW_SUBJECT_GANTT);
}

static void export_report(MwWindow *self)
{
    mw_result_view_export(result_view(self), MW_SUBJECT_REPORT);
}

static void export_table(MwWindow *self)
{
    mw_result_view_export(result_view(self), MW_SUBJECT_TABLE);
}

static void export_floor_plan(MwWindow *self)
{
    mw_shop_page_export_floor_plan(MW_SHOP_PAGE(mw_window_get_page(self, "shop")));
}

static void print(MwWindow *self)
{
    mw_result_view_print(result_view(self));
}

static void copy_chart(MwWindow *self)
{
    mw_result_view_copy(result_view(self));
}

static void show_preferences(MwWindow *self)
{
    mw_show_preferences(GTK_WINDOW(self));
}

static void show_shortcuts(MwWindow *self)
{
    mw_show_shortcuts(GTK_WINDOW(self));
}

static void show_help(MwWindow *self)
{
    mw_show_help(GTK_WINDOW(self));
}

static void show_about(MwWindow *self)
{
    mw_show_about(GTK_WINDOW(self));
}

static void close_window(MwWindow *self)
{
    gtk_window_close(GTK_WINDOW(self));
}

static const Action actions[] = {
    {"win.new", "<Control>n", new_shop},
    {"win.new-random", "<Control><Shift>r", new_random_shop},
    {"win.new-window", "<Control><Shift>n", new_window},
    {"win.open", "<Control>o", mw_window_choose_file},
    {"win.import", "<Control>i", mw_window_import_file},
    {"win.import-clipboard", "<Control><Shift>v|<Control>v", mw_window_import_clipboard},
    {"win.save-template", NULL, mw_window_save_template},
    {"win.cancel-loading", NULL, mw_window_cancel_loading},
    {"win.show-warnings", NULL, mw_window_show_warnings},
    {"win.restore-draft", NULL, mw_window_restore_draft},
    {"win.discard-draft", NULL, mw_window_discard_draft},
    {"win.reload", NULL, mw_window_reload, can_reload},
    {"win.save", "<Control>s", mw_window_save, can_save},
    {"win.save-as", "<Control><Shift>s", mw_window_save_as, can_save},
    {"win.save-copy", NULL, mw_window_save_copy, mw_window_shows_project},
    {"win.undo", "<Control>z", undo, can_undo},
    {"win.redo", "<Control><Shift>z|<Control>y", redo, can_redo},
    {"win.show-welcome", "<Alt>Home", mw_window_show_welcome},
    {"win.show-lessons", NULL, show_lessons},
    {"win.back", NULL, go_back, has_project},
    {"win.show-problems", NULL, mw_window_show_problems, has_project},
    {"win.show-shifts", NULL, show_shifts, has_project},
    {"win.toggle-sidebar", "F9", toggle_sidebar, mw_window_shows_project},
    {"win.solve", "<Control>Return|F5", mw_window_solve, mw_window_shows_project},
    {"win.continue", "<Control><Shift>Return|<Shift>F5", continue_solving, can_continue},
    {"win.pause", "<Control><Shift>k", toggle_pause, is_solving},
    {"win.stop", "<Control>k", stop, is_solving},
    {"win.export", "<Control>e", export, has_plan},
    {"win.export-report", "<Control><Shift>e", export_report, has_plan},
    {"win.export-table", NULL, export_table, has_plan},
    {"win.export-floor-plan", NULL, export_floor_plan, mw_window_shows_project},
    {"win.print", "<Control>p", print, has_plan},
    {"win.copy-chart", "<Control><Shift>c", copy_chart, has_plan},
    {"win.preferences", "<Control>comma", show_preferences, has_preferences},
    {"win.shortcuts", "<Control>question", show_shortcuts},
    {"win.help", "F1", show_help},
    {"win.about", NULL, show_about},
    {"win.close", "<Control>w", close_window},
};

static void activate(GtkWidget *widget, const char *name, GVariant *parameter)
{
    for (gsize i = 0; i < G_N_ELEMENTS(actions); i++) {
        if (g_str_equal(actions[i].name, name))
            actions[i].activate(MW_WINDOW(widget));
    }
}

static void open_example(GtkWidget *widget, const char *action, GVariant *name)
{
    MwSource source = {.example = g_variant_get_string(name, NULL)};

    mw_window_open(MW_WINDOW(widget), &source, MW_OPEN_TO_SOLVE);
}

static void open_uri(GtkWidget *widget, const char *action, GVariant *uri)
{
    g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(uri, NULL));

    mw_window_open(MW_WINDOW(widget), &(MwSource){.file = file}, MW_OPEN_TO_VIEW);
}

static void show_page(GtkWidget *widget, const char *action, GVariant *name)
{
    if (has_project(MW_WINDOW(widget)))
        mw_window_show_page(MW_WINDOW(widget), g_variant_get_string(name, NULL));
}

static void add_shortcut(GtkWidgetClass *widget_class, const char *keys, const char *action,
                         GVariant *target)
{
    g_autoptr(GtkShortcut) shortcut =
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string(keys), gtk_named_action_new(action));

    gtk_shortcut_set_arguments(shortcut, target);
    gtk_widget_class_add_shortcut(widget_class, shortcut);
}

void mw_window_install_actions(GtkWidgetClass *widget_class)
{
    int n_pages;
    const MwPage *pages = mw_pages(&n_pages);

    gtk_widget_class_install_action(widget_class, "win.show-page", "s", show_page);
    gtk_widget_class_install_action(widget_class, "win.open-example", "s", open_example);
    gtk_widget_class_install_action(widget_class, "win.open-uri", "s", open_uri);
    for (gsize i = 0; i < G_N_ELEMENTS(actions); i++) {
        gtk_widget_class_install_action(widget_class, actions[i].name, NULL, activate);
        if (actions[i].shortcut)
            add_shortcut(widget_class, actions[i].shortcut, actions[i].name, NULL);
    }
    for (int i = 0; i < n_pages; i++) {
        g_autofree char *keys = mw_page_shortcut(i);
        add_shortcut(widget_class, keys, "win.show-page", g_variant_new_string(pages[i].name));
    }
}

void mw_window_update_actions(MwWindow *self)
{
    for (gsize i = 0; i < G_N_ELEMENTS(actions); i++) {
        if (actions[i].is_enabled)
            gtk_widget_action_set_enabled(GTK_WIDGET(self), actions[i].name,
                                          actions[i].is_enabled(self));
    }
}
