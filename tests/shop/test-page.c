/* The Shop page's widgets, in this process. test_outside.py has the pointer and the keys. */
#include "tests/shop/fixture.h"

#include "tests/support/gui.h"
#include "ui/shop/shop-page.h"

#define N_RANDOM_ACTS 60

typedef struct {
    MwDocument *document;
    GtkWidget *page;
    GtkWindow *window;
} Desk;

static Desk open_desk(const char *name)
{
    g_autoptr(MwShop) shop = name ? load_shop(name) : mw_shop_new();
    Desk desk = {mw_document_new(shop), mw_shop_page_new()};
    mw_shop_page_set_document(MW_SHOP_PAGE(desk.page), desk.document);
    desk.window = mw_test_show(desk.page, 790, 540);
    return desk;
}

static void close_desk(Desk *desk)
{
    mw_test_destroy_window(desk->window);
    g_object_add_weak_pointer(G_OBJECT(desk->document), (gpointer *)&desk->document);
    g_object_unref(desk->document);
    MW_WAIT_UNTIL(desk->document == NULL);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Desk, close_desk)

static const MwShop *shop_on(const Desk *desk)
{
    return mw_document_get_shop(desk->document);
}

static void act(const Desk *desk, const char *action)
{
    g_assert_true(gtk_widget_activate_action(desk->page, action, NULL));
}

static void choose_row(const Desk *desk, const char *name)
{
    GtkWidget *row = NULL;
    MW_WAIT_UNTIL((row = mw_test_find(desk->page, GTK_TYPE_LIST_BOX_ROW, name)));
    gtk_widget_activate(row);
}

static void test_a_wrong_value_is_marked_and_the_old_one_stays(void)
{
    g_auto(Desk) desk = open_desk("rules/car-parts");
    mw_test_type(desk.page, "Search jobs", "p3");
    mw_test_type(desk.page, "Time", "<b>&");
    g_assert_true(mw_test_shows_text(desk.page, "“<b>&” is not a number"));
    g_assert_false(mw_document_can_undo(desk.document));

    mw_test_type(desk.page, "Time", "8");
    g_assert_false(mw_test_shows_text(desk.page, "is not a number"));
    assert_field(shop_on(&desk), MW_FIELD_TIME, (MwPlace){2}, "8");
}

static void test_what_is_being_typed_is_kept_on_saving(void)
{
    g_auto(Desk) desk = open_desk("rules/car-parts");
    gtk_editable_set_text(mw_test_find(desk.page, GTK_TYPE_ENTRY, "Name"), "Works");
    mw_shop_page_finish_typing(MW_SHOP_PAGE(desk.page));
    g_assert_cmpstr(shop_on(&desk)->name, ==, "Works");
}

static void test_a_route_is_built_from_lists_and_the_preview_follows(void)
{
    g_auto(Desk) desk = open_desk(NULL);
    for (int i = 0; i < 2; i++)
        mw_test_click(desk.page, "Add Machine");
    mw_test_click(desk.page, "Add Job");
    mw_test_click(desk.page, "Add Step");
    choose_row(&desk, "Machine 2");
    mw_test_type(desk.page, "Time", "12");
    MW_WAIT_UNTIL(mw_test_shows_text(desk.page, "Quick plan takes 12"));

    mw_test_click(desk.page, "Step Details");
    mw_test_click(desk.page, "Add Alternative Machine…");
    choose_row(&desk, "Machine 1");
    mw_test_click(desk.page, "Duplicate as a New Order");
    assert_routes(shop_on(&desk), "Job 1: Machine 2 12 | Machine 1 12; "
                                  "Job 2: Machine 2 12 | Machine 1 12");
}

static void test_deleting_machines_in_use_asks_and_can_be_undone(void)
{
    g_auto(Desk) desk = open_desk("rules/car-parts");
    gtk_widget_activate_action(mw_test_find(desk.page, GTK_TYPE_BUTTON, "Add Cell"),
                               "floor.select-all", NULL);
    act(&desk, "shop.delete");
    mw_test_answer("4 jobs are affected", "Cancel");
    g_assert_false(mw_document_can_undo(desk.document));

    act(&desk, "shop.delete");
    mw_test_answer("10 steps can run nowhere else", "Delete");
    MW_WAIT_UNTIL(mw_shop_n_machines(shop_on(&desk)) == 0);
    mw_test_click(desk.window, "Undo");
    MW_WAIT_UNTIL(mw_shop_count_operations(shop_on(&desk)) == 10);
}

static void test_a_problem_leads_to_its_place(void)
{
    g_auto(Desk) desk = open_desk("rules/car-parts");
    g_autoptr(MwShop) shop = mw_shop_copy(shop_on(&desk));
    g_array_set_size(mw_job_step(mw_shop_edit_job(shop, 2), 1)->options, 0);
    mw_document_commit(desk.document, shop, "Spoil");
    act(&desk, "shop.show-table");
    mw_shop_page_show_problems(MW_SHOP_PAGE(desk.page));
    choose_row(&desk, "P3, step 2: it has no machine; choose one");

    mw_test_click(desk.page, "Add Alternative Machine…");
    choose_row(&desk, "M2");
    g_assert_cmpint(mw_operation_n_options(mw_job_step(mw_shop_job(shop_on(&desk), 2), 1)), ==, 1);
    MW_WAIT_UNTIL(mw_test_shows_text(desk.page, "No Problems"));
}

static void test_a_preset_gives_all_machines_shifts(void)
{
    g_auto(Desk) desk = open_desk("rules/car-parts");
    act(&desk, "shop.show-shifts");
    mw_test_click(desk.page, "Two shifts");
    g_assert_true(mw_test_shows_text(desk.page, "80 h"));
    g_assert_cmpint(mw_shop_machine(shop_on(&desk), 4)->calendar, ==, 0);

    mw_test_click(desk.page, "Sat");
    mw_test_type(desk.page, "Begins", "5:30");
    MW_WAIT_UNTIL(mw_test_shows_text(desk.page, "91 h")); /* 6 x 8.5 + 5 x 8 */
    mw_test_type(desk.page, "New holiday", "2031-12-25");
    mw_test_click(desk.page, "Remove Holiday");
    MW_WAIT_UNTIL(mw_shop_calendar(shop_on(&desk), 0)->holidays->len == 0);
}

static void test_a_paste_is_one_step(void)
{
    g_auto(Desk) desk = open_desk(NULL);
    act(&desk, "shop.show-table");
    gdk_clipboard_set_text(gtk_widget_get_clipboard(desk.page), "A\t1\tSaw\t5\nA\t2\tMill\t6\n");
    gtk_widget_activate_action(gtk_window_get_focus(desk.window), "sheet.paste", NULL);
    MW_WAIT_UNTIL(mw_document_can_undo(desk.document));
    assert_routes(shop_on(&desk), "A: Saw 5, Mill 6");
    mw_document_undo(desk.document);
    g_assert_false(mw_document_can_undo(desk.document));
}

static void test_every_editor_fits_a_small_window(void)
{
    static const char *const actions[] = {"shop.add-machine", "shop.add-job",
                                          "shop.show-table",  "shop.show-shifts",
                                          "shop.show-setups", "shop.show-transfers"};
    g_auto(Desk) desk = open_desk("plant-60");
    for (gsize i = 0; i < G_N_ELEMENTS(actions); i++) {
        GtkRequisition least;
        act(&desk, actions[i]);
        gtk_widget_get_preferred_size(desk.page, &least, NULL);
        g_assert_cmpint(least.width, <=, 790);
        g_assert_cmpint(least.height, <=, 500);
    }
}

/* While a popover is open, only its controls can be reached. */
static gboolean collect_controls(GtkWidget *widget, GPtrArray *controls)
{
    if (!gtk_widget_get_mapped(widget) || !gtk_widget_is_sensitive(widget) ||
        GTK_IS_COLOR_BUTTON(widget) || GTK_IS_MENU_BUTTON(widget))
        return FALSE;
    if (GTK_IS_POPOVER(widget))
        g_ptr_array_set_size(controls, 0);
    gboolean is_menu_item =
        gtk_accessible_get_accessible_role(GTK_ACCESSIBLE(widget)) == GTK_ACCESSIBLE_ROLE_MENU_ITEM;
    if (GTK_IS_BUTTON(widget) || GTK_IS_ENTRY(widget) || GTK_IS_SEARCH_ENTRY(widget) ||
        GTK_IS_CHECK_BUTTON(widget) || GTK_IS_LIST_BOX_ROW(widget) || is_menu_item) {
        g_ptr_array_add(controls, widget);
    }
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child)) {
        if (collect_controls(child, controls))
            return TRUE;
    }
    return GTK_IS_POPOVER(widget);
}

static void use_any_control(const Desk *desk, GRand *dice)
{
    static const char *const texts[] = {"", "3", "1:30", "p", "<&>", "2031-03-04", "-1"};
    g_autoptr(GPtrArray) controls = g_ptr_array_new();
    collect_controls(desk->page, controls);
    g_autoptr(GtkWidget) control =
        g_object_ref(controls->pdata[g_rand_int_range(dice, 0, (int)controls->len)]);
    gtk_widget_grab_focus(control);
    /* Nobody can press a button before it has been laid out and scrolled to. */
    if (GTK_IS_BUTTON(control))
        mw_test_wait_for_frame(desk->page);
    if (!gtk_widget_get_mapped(control))
        return;
    if (GTK_IS_EDITABLE(control)) {
        gtk_editable_set_text(GTK_EDITABLE(control),
                              texts[g_rand_int_range(dice, 0, G_N_ELEMENTS(texts))]);
        if (g_rand_boolean(dice))
            g_signal_emit_by_name(control, "activate");
    } else if (GTK_IS_BUTTON(control)) {
        g_signal_emit_by_name(control, "clicked");
    } else {
        gtk_widget_activate(control);
    }
}

static void test_random_use_undoes_and_redoes_byte_for_byte(void)
{
    static const char *const names[] = {"rules/setups", "rules/car-parts", "rules/night-shift",
                                        NULL};
    for (guint32 seed = 0; seed < (g_test_thorough() ? 60 : 2); seed++) {
        g_autoptr(GRand) dice = g_rand_new_with_seed(seed);
        g_auto(Desk) desk = open_desk(names[seed % G_N_ELEMENTS(names)]);
        g_autofree char *first = file_of(shop_on(&desk));
        g_test_message("Seed %u", seed);
        for (int i = 0; i < N_RANDOM_ACTS; i++) {
            use_any_control(&desk, dice);
            if (mw_test_find_window(ADW_TYPE_MESSAGE_DIALOG))
                mw_test_answer("Delete", "Delete");
            if (g_rand_int_range(dice, 0, 12) == 0)
                mw_document_undo(desk.document);
        }
        act(&desk, "shop.add-job");
        assert_history_is_exact(desk.document, first);
    }
}

void add_page_tests(void)
{
    g_test_add_func("/shop/page/a-wrong-value-is-marked-and-the-old-one-stays",
                    test_a_wrong_value_is_marked_and_the_old_one_stays);
    g_test_add_func("/shop/page/what-is-being-typed-is-kept-on-saving",
                    test_what_is_being_typed_is_kept_on_saving);
    g_test_add_func("/shop/page/a-route-is-built-from-lists-and-the-preview-follows",
                    test_a_route_is_built_from_lists_and_the_preview_follows);
    g_test_add_func("/shop/page/deleting-machines-in-use-asks-and-can-be-undone",
                    test_deleting_machines_in_use_asks_and_can_be_undone);
    g_test_add_func("/shop/page/a-problem-leads-to-its-place", test_a_problem_leads_to_its_place);
    g_test_add_func("/shop/page/a-preset-gives-all-machines-shifts",
                    test_a_preset_gives_all_machines_shifts);
    g_test_add_func("/shop/page/a-paste-is-one-step", test_a_paste_is_one_step);
    g_test_add_func("/shop/page/every-editor-fits-a-small-window",
                    test_every_editor_fits_a_small_window);
    g_test_add_func("/shop/page/random-use-undoes-and-redoes-byte-for-byte",
                    test_random_use_undoes_and_redoes_byte_for_byte);
}
