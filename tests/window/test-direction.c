/* The window as in a language that is written from right to left. */
#include "tests/window/fixture.h"

#include "tests/support/widgets.h"
#include "ui/compare/displays.h"
#include "ui/views/gantt-area.h"
#include "ui/views/table-view.h"

static float left_of(MwWindow *window, gpointer widget)
{
    graphene_rect_t bounds;

    g_assert_true(gtk_widget_compute_bounds(widget, GTK_WIDGET(window), &bounds));
    return bounds.origin.x;
}

static void assert_left_of(MwWindow *window, gpointer first, gpointer second)
{
    g_assert_cmpfloat(left_of(window, first), <, left_of(window, second));
}

static gpointer wait_for(gpointer root, GType type, const char *name)
{
    MW_WAIT_UNTIL(mw_test_find(root, type, name));
    mw_test_wait_for_frame(root);
    return mw_test_find(root, type, name);
}

static void show_page(MwWindow *window, const char *name)
{
    gtk_widget_activate_action(GTK_WIDGET(window), "win.show-page", "s", name);
}

/* Mirrored, a wide table would open at its last column, and a minus would follow its number. */
static void check_table(MwWindow *window, GType type, const char *first, const char *later)
{
    GtkWidget *table = wait_for(window, type, NULL);
    GtkWidget *first_label = wait_for(table, GTK_TYPE_LABEL, first);
    g_autoptr(GPtrArray) parts =
        mw_test_widgets_in(mw_test_find(table, GTK_TYPE_COLUMN_VIEW, NULL));

    assert_left_of(window, first_label, wait_for(table, GTK_TYPE_LABEL, later));
    for (guint i = 0; i < parts->len; i++) {
        if (GTK_IS_LABEL(parts->pdata[i]))
            g_assert_cmpint(gtk_widget_get_direction(parts->pdata[i]), ==, GTK_TEXT_DIR_LTR);
    }
}

static void check_solve_page(MwWindow *window)
{
    show_page(window, "solve");
    solve(window);
    assert_left_of(window, wait_for(window, MW_TYPE_GANTT_AREA, NULL),
                   wait_for(window, GTK_TYPE_DROP_DOWN, "Goal"));
    mw_test_click(window, "Machine Load");
    check_table(window, MW_TYPE_TABLE_VIEW, "Machine", "Busy");
}

static void check_compare_page(MwWindow *window)
{
    show_page(window, "compare");
    mw_test_click(window, "Race");
    mw_test_pick(window, "All get equal", "Evaluations");
    mw_test_type(window, "Evaluations", "100");
    mw_test_click(window, "Start Race");
    MW_WAIT_UNTIL(mw_test_shows_text(window, "wins this race"));
    check_table(window, MW_TYPE_GRID_DISPLAY, "Place", "Algorithm");
}

static void check_learn_page(MwWindow *window)
{
    show_page(window, "learn");

    GtkWidget *back = wait_for(window, GTK_TYPE_BUTTON, "Step Back");
    GtkWidget *next = wait_for(window, GTK_TYPE_BUTTON, "Next Step");
    assert_left_of(window, back, next);
    assert_left_of(window, next, wait_for(window, GTK_TYPE_DROP_DOWN, "Goal"));
}

static void test_forms_are_mirrored_but_not_time_or_tables(MwWindow *window)
{
    gtk_widget_set_default_direction(GTK_TEXT_DIR_RTL);
    open_source(window, (MwSource){.example = "three-by-three"});
    check_solve_page(window);
    check_compare_page(window);
    check_learn_page(window);
    gtk_widget_set_default_direction(GTK_TEXT_DIR_LTR);
}

void add_direction_tests(void)
{
    add_window_test("/right-to-left/forms-are-mirrored-but-not-time-or-tables",
                    test_forms_are_mirrored_but_not_time_or_tables);
}
