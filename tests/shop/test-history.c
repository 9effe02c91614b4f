/* Random edits of every kind. Versions of a shop share their jobs, so an edit that wrote through to
 * an older version would show when it is undone. */
#include "tests/shop/fixture.h"

#include "solver/formats/formats.h"
#include "ui/shop/edits/families.h"
#include "ui/shop/edits/floor-edits.h"
#include "ui/shop/edits/matrices.h"
#include "ui/shop/edits/routes.h"
#include "ui/shop/edits/shifts.h"
#include "ui/shop/edits/table.h"
#include "ui/shop/edits/unit-change.h"

#define N_EDITS 120

/* Each changes the copy, or puts another in its place; FALSE if the edit was refused. */
typedef gboolean (*Edit)(MwShop **shop, GRand *dice);

/* MW_NONE if there is nothing to pick from. */
static int pick(GRand *dice, guint count)
{
    return count > 0 ? g_rand_int_range(dice, 0, (int)count) : MW_NONE;
}

static const char *any_text(GRand *dice)
{
    static const char *const texts[] = {"",      "0",    "1",  "2",   "7",     "1.5",
                                        "1:30",  "2 h",  "-1", "M1",  "P2",    "2027-03-04",
                                        "14:00", "1e11", "锯", "<&>", "\"q\"", "a\\b"};
    return texts[pick(dice, G_N_ELEMENTS(texts))];
}

static gboolean edit_floor(MwShop **edited, GRand *dice)
{
    MwShop *shop = *edited;
    g_autoptr(MwFloor) floor = mw_floor_new(shop);
    g_autoptr(GArray) items = g_array_new(FALSE, FALSE, sizeof(MwItem));
    for (int i = 0; i < 2 && floor->n_cards > 0; i++) {
        MwItem item = mw_floor_item(floor, pick(dice, floor->n_boxes + floor->n_cards));
        if (mw_items_find(items, item) == MW_NONE)
            g_array_append_val(items, item);
    }
    MwPosition position = {g_rand_boolean(dice), pick(dice, 800) - 400, pick(dice, 800) - 400};
    int cell = pick(dice, shop->cells->len + 1) - 1;
    switch (items->len > 0 ? pick(dice, 7) : 0) {
    case 0:
        mw_floor_add_machine(shop, cell, position);
        break;
    case 1:
        mw_floor_add_cell(shop, items, position);
        break;
    case 2:
        mw_floor_move(shop, items, position.x, position.y);
        break;
    case 3:
        mw_floor_set_cell(shop, items, cell);
        break;
    case 4:
        g_array_unref(mw_floor_duplicate(shop, items));
        break;
    case 5:
        mw_floor_remove(shop, items, NULL);
        break;
    default:
        mw_floor_tidy(shop);
    }
    return TRUE;
}

static gboolean edit_route(MwShop **edited, GRand *dice)
{
    MwShop *shop = *edited;
    int index = pick(dice, shop->jobs->len);
    int machine = pick(dice, shop->machines->len);
    if (index == MW_NONE || machine == MW_NONE) {
        g_autofree char *name = mw_part_fresh_name(shop, MW_PART_JOB, NULL);
        return mw_shop_add_job(shop, name) != NULL;
    }
    MwJob *job = mw_shop_edit_job(shop, index);
    int step = pick(dice, job->operations->len);
    switch (step == MW_NONE ? 0 : pick(dice, 6)) {
    case 0:
        mw_job_add_step(job, machine);
        return TRUE;
    case 1:
        mw_job_move_step(job, step, pick(dice, job->operations->len));
        return TRUE;
    case 2:
        mw_job_duplicate_step(job, step);
        return TRUE;
    case 3:
        mw_shop_duplicate_job(shop, index);
        return TRUE;
    case 4:
        return mw_step_add_machine(shop, mw_job_step(job, step), machine, NULL);
    default:
        return mw_operation_n_options(mw_job_step(job, step)) > 0 &&
               mw_step_change_machine(shop, mw_job_step(job, step), 0, machine, NULL);
    }
}

static gboolean edit_name_or_unit(MwShop **edited, GRand *dice)
{
    MwShop *shop = *edited;
    g_autoptr(GPtrArray) families = mw_shop_list_families(shop);
    int family = pick(dice, families->len);
    MwPart part = pick(dice, MW_PART_CALENDAR + 1);
    int index = pick(dice, mw_part_count(shop, part));
    int n_rounded = 0;
    switch (pick(dice, 5)) {
    case 0:
        return mw_shop_convert_unit(shop, pick(dice, MW_UNIT_DAYS + 1), &n_rounded, NULL);
    case 1:
        return mw_field_set(shop, pick(dice, MW_FIELD_START + 1), (MwPlace){0}, any_text(dice),
                            NULL);
    case 2:
        return family != MW_NONE &&
               mw_shop_rename_family(shop, families->pdata[family], any_text(dice), NULL);
    case 3:
        if (family != MW_NONE)
            mw_shop_remove_family(shop, families->pdata[family]);
        return TRUE;
    default:
        return index != MW_NONE && mw_part_rename(shop, part, index, any_text(dice), NULL);
    }
}

static gboolean edit_calendar(MwShop **edited, GRand *dice)
{
    MwShop *shop = *edited;
    int index = pick(dice, shop->calendars->len);
    int machine = pick(dice, shop->machines->len);
    if (index == MW_NONE || machine == MW_NONE) {
        g_autofree char *name = mw_part_fresh_name(shop, MW_PART_CALENDAR, NULL);
        mw_shop_ensure_dates(shop, 0);
        mw_calendar_apply_preset(mw_shop_add_calendar(shop, name),
                                 &mw_shift_presets[pick(dice, MW_N_SHIFT_PRESETS)]);
        return TRUE;
    }
    MwCalendar *calendar = mw_shop_calendar(shop, index);
    int shift = pick(dice, calendar->shifts->len);
    switch (shift == MW_NONE ? 0 : pick(dice, 6)) {
    case 0:
        mw_calendar_add_next_shift(calendar);
        return TRUE;
    case 1:
        mw_calendar_toggle_day(calendar, shift, pick(dice, MW_DAYS_PER_WEEK));
        return TRUE;
    case 2:
        return mw_calendar_add_holidays(calendar, "4 Mar to 6 Mar", 0, NULL);
    case 3:
        mw_shop_remove_calendar(shop, index);
        return TRUE;
    case 4:
        mw_shop_machine(shop, machine)->calendar = index;
        mw_machine_add_downtime(shop, mw_shop_machine(shop, machine));
        return TRUE;
    default:
        return mw_field_set(shop, MW_FIELD_SHIFT_FROM + pick(dice, 2), (MwPlace){index, shift},
                            any_text(dice), NULL);
    }
}

static gboolean edit_sheet(MwShop **edited, GRand *dice)
{
    MwSheet *(*const makers[])(void) = {mw_operations_new, mw_operations_new, mw_operations_new,
                                        mw_setup_sheet_new, mw_transfer_sheet_new};
    g_autoptr(MwSheet) sheet = makers[pick(dice, G_N_ELEMENTS(makers))]();
    g_autoptr(MwShop) shown = mw_shop_copy(*edited);
    mw_sheet_show(sheet, shown);
    if (sheet->n_rows == 0)
        return FALSE;
    if (sheet->grows && g_rand_boolean(dice))
        mw_operations_sort(sheet, pick(dice, MW_N_COLUMNS), g_rand_boolean(dice));
    MwSheetCell first = {pick(dice, sheet->n_rows), pick(dice, sheet->columns->len)};
    int last_row = first.row + pick(dice, MIN(3, sheet->n_rows - first.row));
    MwSheetRange range = {first, {last_row, first.column}};
    if (sheet->grows && last_row < sheet->n_rows - 1 && pick(dice, 6) == 0) {
        mw_rows_remove(*edited, &g_array_index(mw_operations_rows(sheet), MwPlace, first.row),
                       last_row - first.row + 1);
        return TRUE;
    }
    g_auto(MwSheetWrite) write = pick(dice, 4) == 0 ? mw_sheet_fill_down(sheet, range)
                                                    : mw_sheet_paste(sheet, range, any_text(dice));
    MwShop *written = mw_sheet_apply(sheet, &write, NULL);
    if (written) {
        mw_shop_unref(*edited);
        *edited = written;
    }
    return written != NULL;
}

static void assert_reopens_unchanged(const MwShop *shop)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *saved = file_of(shop);
    g_autoptr(GBytes) bytes = g_bytes_new_static(saved, strlen(saved));
    g_autoptr(MwShop) reopened = mw_shop_read_bytes(bytes, "edited.millwright", NULL, &error);
    g_assert_no_error(error);
    g_autofree char *again = file_of(reopened);
    g_assert_cmpstr(again, ==, saved);
}

static void edit_at_random(const MwShop *first, guint32 seed)
{
    static const Edit edits[] = {edit_floor,    edit_route, edit_name_or_unit,
                                 edit_calendar, edit_sheet, edit_sheet};
    g_autoptr(GRand) dice = g_rand_new_with_seed(seed);
    g_autoptr(MwDocument) document = mw_document_new(first);
    g_autofree char *first_file = file_of(first);
    g_test_message("Seed %u", seed);
    for (int i = 0; i < N_EDITS; i++) {
        if (pick(dice, 12) == 0)
            mw_document_undo(document);
        g_autoptr(MwShop) shop = mw_shop_copy(mw_document_get_shop(document));
        if (edits[pick(dice, G_N_ELEMENTS(edits))](&shop, dice))
            mw_document_commit(document, shop, "Edit");
        if (i % 10 == 0)
            assert_reopens_unchanged(mw_document_get_shop(document));
    }
    assert_history_is_exact(document, first_file);
}

static void test_any_edits_undo_and_redo_byte_for_byte(void)
{
    static const char *const names[] = {NULL,         "rules/car-parts",   "rules/setups",
                                        "rules/pins", "rules/night-shift", "rules/transfers"};
    guint32 n_seeds = g_test_thorough() ? 3000 : 30;
    for (guint32 seed = 0; seed < n_seeds; seed++) {
        const char *name = names[seed % G_N_ELEMENTS(names)];
        g_autoptr(MwShop) shop = name ? load_shop(name) : mw_shop_new();
        edit_at_random(shop, seed);
    }
}

void add_history_tests(void)
{
    g_test_add_func("/shop/history/any-edits-undo-and-redo-byte-for-byte",
                    test_any_edits_undo_and_redo_byte_for_byte);
}
