/* The window in the language that LANGUAGE names, under a locale with a decimal comma. */
#include "config.h"

#include "solver/model/wording.h"
#include "tests/support/gui.h"
#include "ui/shop/edits/typed-times.h"
#include "ui/window/pages.h"
#include "ui/window/window.h"

#include <glib/gi18n.h>

#define LEAST_WIDTH 800
#define LEAST_HEIGHT 600

static void test_numbers_are_shown_and_typed_with_a_comma(void)
{
    static const struct {
        const char *text;
        MwDecimal number;
    } cases[] = {{"1,5", 1500}, {"1.5", 1500}, {"1,500", 1500}, {"1.500", 1500 * MW_ONE}};
    g_autofree char *shown = mw_describe_number(1234.5);
    g_autofree char *editable = mw_spell_number(1234500);

    g_assert_cmpstr(shown, ==, "1.234,5");
    g_assert_cmpstr(editable, ==, "1234,5");
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        MwDecimal number = 0;
        g_assert_true(mw_typed_number(cases[i].text, &number, NULL));
        g_assert_cmpint(number, ==, cases[i].number);
    }
}

static void assert_fits(GtkWidget *window, const char *page)
{
    int width;
    int height;

    mw_test_wait_for_frame(window);
    gtk_widget_measure(window, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
    gtk_widget_measure(window, GTK_ORIENTATION_VERTICAL, MAX(width, LEAST_WIDTH), &height, NULL,
                       NULL, NULL);
    if (width > LEAST_WIDTH || height > LEAST_HEIGHT)
        g_test_fail_printf("The page “%s” needs %d × %d", page, width, height);
}

static void assert_tabs_fit(GtkWidget *window, GtkStackSwitcher *switcher)
{
    GtkStack *stack = gtk_stack_switcher_get_stack(switcher);
    g_autoptr(GtkSelectionModel) tabs = gtk_stack_get_pages(stack);

    for (guint i = 1; i < g_list_model_get_n_items(G_LIST_MODEL(tabs)); i++) {
        gtk_selection_model_select_item(tabs, i, TRUE);
        assert_fits(window, gtk_stack_get_visible_child_name(stack));
    }
}

static void open_and_solve(MwWindow *window)
{
    mw_window_open(window, &(MwSource){.example = "machine-shop"}, MW_OPEN_TO_SOLVE);
    MW_WAIT_UNTIL(mw_window_get_project(window));

    MwPlanner *planner = mw_project_get_planner(mw_window_get_project(window));
    MW_WAIT_UNTIL(mw_planner_get_plan(planner));
    gtk_widget_activate_action(GTK_WIDGET(window), "win.stop", NULL);
    MW_WAIT_UNTIL(!mw_planner_is_running(planner));
}

static void test_every_page_fits_800_by_600(void)
{
    int count;
    const MwPage *pages = mw_pages(&count);
    MwWindow *window = mw_window_new(NULL);

    gtk_window_set_default_size(GTK_WINDOW(window), LEAST_WIDTH, LEAST_HEIGHT);
    gtk_window_present(GTK_WINDOW(window));
    assert_fits(GTK_WIDGET(window), "welcome");
    g_assert_nonnull(mw_test_find(window, GTK_TYPE_MENU_BUTTON, _("Main Menu")));
    g_assert_null(mw_test_find(window, GTK_TYPE_MENU_BUTTON, "Main Menu"));

    open_and_solve(window);
    for (int i = 0; i < count; i++) {
        gtk_widget_activate_action(GTK_WIDGET(window), "win.show-page", "s", pages[i].name);
        assert_fits(GTK_WIDGET(window), pages[i].name);

        GtkWidget *page = mw_test_find(window, pages[i].get_type(), NULL);
        g_assert_nonnull(page);
        GtkStackSwitcher *switcher = mw_test_find(page, GTK_TYPE_STACK_SWITCHER, NULL);
        if (switcher)
            assert_tabs_fit(GTK_WIDGET(window), switcher);
    }
    mw_project_close(mw_window_get_project(window));
    mw_test_destroy_window(GTK_WINDOW(window));
}

int main(int argc, char **argv)
{
    bindtextdomain(GETTEXT_PACKAGE, MW_TEST_CATALOGUES);
    textdomain(GETTEXT_PACKAGE);
    mw_test_init_gui(&argc, &argv);
    g_test_add_func("/languages/numbers-are-shown-and-typed-with-a-comma",
                    test_numbers_are_shown_and_typed_with_a_comma);
    g_test_add_func("/languages/every-page-fits-800-by-600", test_every_page_fits_800_by_600);
    return g_test_run();
}
