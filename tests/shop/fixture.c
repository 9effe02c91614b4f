#include "tests/shop/fixture.h"

#include "solver/formats/formats.h"
#include "tests/support/gui.h"

MwShop *load_shop(const char *name)
{
    g_autofree char *file_name = g_strconcat(name, ".millwright", NULL);
    g_autoptr(GFile) file =
        g_file_new_for_path(g_test_get_filename(G_TEST_DIST, "data", file_name, NULL));
    g_autoptr(GError) error = NULL;
    MwShop *shop = mw_shop_read_file(file, NULL, &error);
    g_assert_no_error(error);
    return shop;
}

char *file_of(const MwShop *shop)
{
    g_autoptr(GBytes) bytes = mw_shop_to_bytes(shop);
    return g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

static void append_step(GString *text, const MwShop *shop, const MwOperation *step)
{
    for (int i = 0; i < mw_operation_n_options(step); i++) {
        const MwOption *option = mw_operation_option(step, i);
        g_string_append_printf(text, "%s %s %s", i > 0 ? " |" : "",
                               mw_shop_machine(shop, option->machine)->name,
                               mw_decimal_text(option->time).text);
    }
}

void assert_routes(const MwShop *shop, const char *expected)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (int i = 0; i < mw_shop_n_jobs(shop); i++) {
        const MwJob *job = mw_shop_job(shop, i);
        g_string_append_printf(text, "%s%s:", i > 0 ? "; " : "", job->name);
        for (int step = 0; step < mw_job_n_steps(job); step++) {
            g_string_append(text, step > 0 ? "," : "");
            append_step(text, shop, mw_job_step(job, step));
        }
    }
    g_assert_cmpstr(text->str, ==, expected);
}

void assert_field(const MwShop *shop, MwField field, MwPlace place, const char *expected)
{
    g_autofree char *text = mw_field_get_text(shop, field, place);
    g_assert_cmpstr(text, ==, expected);
}

void assert_history_is_exact(MwDocument *document, const char *first)
{
    g_autofree char *last = file_of(mw_document_get_shop(document));
    int n_edits = 0;
    g_assert_cmpstr(last, !=, first);
    for (; mw_document_can_undo(document); n_edits++)
        mw_document_undo(document);
    g_autofree char *undone = file_of(mw_document_get_shop(document));
    g_assert_cmpstr(undone, ==, first);

    for (; n_edits > 0; n_edits--)
        mw_document_redo(document);
    g_autofree char *redone = file_of(mw_document_get_shop(document));
    g_assert_cmpstr(redone, ==, last);
}

int main(int argc, char **argv)
{
    mw_test_init_gui(&argc, &argv);
    add_typing_tests();
    add_edit_tests();
    add_sheet_tests();
    add_history_tests();
    add_page_tests();
    return g_test_run();
}
