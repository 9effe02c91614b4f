#include "ui/shop/edits/table-rows.h"

#include "ui/shop/edits/names.h"
#include "ui/shop/edits/removal.h"

static const MwField column_fields[MW_N_COLUMNS - MW_COLUMN_FIRST_FIELD] = {
    MW_FIELD_TIME,      MW_FIELD_PER_PIECE, MW_FIELD_STEP_NAME, MW_FIELD_FAMILY,
    MW_FIELD_QUANTITY,  MW_FIELD_RELEASE,   MW_FIELD_DUE,       MW_FIELD_PRIORITY,
    MW_FIELD_EARLINESS, MW_FIELD_TRIPS,     MW_FIELD_PIN_START,
};

MwField mw_column_field(int column)
{
    return column_fields[column - MW_COLUMN_FIRST_FIELD];
}

gboolean mw_row_has_column(MwPlace row, int column)
{
    if (column < MW_COLUMN_FIRST_FIELD) {
        const int members[] = {row.part, row.item, row.option};
        return members[column] != MW_NONE;
    }
    MwField field = mw_column_field(column);
    if (field == MW_FIELD_TIME || field == MW_FIELD_PER_PIECE)
        return row.option != MW_NONE;
    if (field == MW_FIELD_STEP_NAME || field == MW_FIELD_FAMILY || field == MW_FIELD_PIN_START)
        return row.item != MW_NONE;
    return row.part != MW_NONE;
}

static const char *machine_name(const MwShop *shop, MwPlace row)
{
    const MwOperation *step = mw_job_step(mw_shop_job(shop, row.part), row.item);
    return mw_shop_machine(shop, mw_operation_option(step, row.option)->machine)->name;
}

char *mw_row_text(const MwShop *shop, MwPlace row, int column)
{
    if (!mw_row_has_column(row, column))
        return g_strdup("");
    switch (column) {
    case MW_COLUMN_JOB:
        return g_strdup(mw_shop_job(shop, row.part)->name);
    case MW_COLUMN_STEP:
        return g_strdup_printf("%d", row.item + 1);
    case MW_COLUMN_MACHINE:
        return g_strdup(machine_name(shop, row));
    default:
        return mw_field_get_text(shop, mw_column_field(column), row);
    }
}

/* Remembers its answers, since the same few names fill most rows. */
static gboolean holds_word(GHashTable *answers, const char *text, const char *word)
{
    gpointer answer = NULL;
    if (text && !g_hash_table_lookup_extended(answers, text, NULL, &answer)) {
        answer = GINT_TO_POINTER(mw_text_matches(text, word));
        g_hash_table_insert(answers, (gpointer)text, answer);
    }
    return answer != NULL;
}

static void keep_rows_with(GArray *rows, const MwShop *shop, const char *word)
{
    g_autoptr(GHashTable) answers = g_hash_table_new(g_str_hash, g_str_equal);
    guint kept = 0;
    for (guint i = 0; i < rows->len; i++) {
        MwPlace row = g_array_index(rows, MwPlace, i);
        const MwJob *job = mw_shop_job(shop, row.part);
        const MwOperation *step = row.item == MW_NONE ? NULL : mw_job_step(job, row.item);
        if (holds_word(answers, job->name, word) ||
            (step && holds_word(answers, step->name, word)) ||
            (step && holds_word(answers, step->family, word)) ||
            (row.option != MW_NONE && holds_word(answers, machine_name(shop, row), word)))
            g_array_index(rows, MwPlace, kept++) = row;
    }
    g_array_set_size(rows, kept);
}

static void add_row(GArray *rows, int job, int step, int option)
{
    MwPlace row = {job, step, option};
    g_array_append_val(rows, row);
}

GArray *mw_rows_list(const MwShop *shop, const char *filter)
{
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(MwPlace));
    for (int j = 0; j < mw_shop_n_jobs(shop); j++) {
        const MwJob *job = mw_shop_job(shop, j);
        if (mw_job_n_steps(job) == 0)
            add_row(rows, j, MW_NONE, MW_NONE);
        for (int step = 0; step < mw_job_n_steps(job); step++) {
            int n_options = mw_operation_n_options(mw_job_step(job, step));
            for (int option = n_options == 0 ? MW_NONE : 0; option < n_options; option++)
                add_row(rows, j, step, option);
        }
    }

    g_autofree char *folded = g_utf8_casefold(filter ? filter : "", -1);
    g_auto(GStrv) words = g_strsplit(folded, " ", -1);
    for (int i = 0; words[i]; i++) {
        if (*words[i])
            keep_rows_with(rows, shop, words[i]);
    }
    return rows;
}

typedef struct {
    MwPlace row;
    gboolean is_empty;
    MwDecimal number;
    const char *text; /* a collation key, in a column of text */
} SortKey;

static int compare_keys(gconstpointer first, gconstpointer second, gpointer is_descending)
{
    const SortKey *a = first;
    const SortKey *b = second;
    if (a->is_empty || b->is_empty)
        return a->is_empty - b->is_empty;
    int order =
        a->text ? strcmp(a->text, b->text) : (a->number > b->number) - (a->number < b->number);
    return is_descending ? -order : order;
}

static SortKey sort_key(const MwShop *shop, MwPlace row, int column, GHashTable *collation_keys)
{
    SortKey key = {row, .is_empty = !mw_row_has_column(row, column), .number = row.item};
    if (key.is_empty || column == MW_COLUMN_STEP)
        return key;
    if (column >= MW_COLUMN_FIRST_FIELD &&
        mw_field_info(mw_column_field(column))->type >= MW_TAKES_NUMBER) {
        key.number = mw_field_get_number(shop, mw_column_field(column), row);
        key.is_empty = key.number == MW_NO_TIME;
        return key;
    }

    g_autofree char *text = mw_row_text(shop, row, column);
    key.is_empty = *text == '\0';
    key.text = g_hash_table_lookup(collation_keys, text);
    if (!key.text) {
        key.text = g_utf8_collate_key_for_filename(text, -1);
        g_hash_table_insert(collation_keys, g_steal_pointer(&text), (gpointer)key.text);
    }
    return key;
}

void mw_rows_sort(GArray *rows, const MwShop *shop, int column, gboolean is_descending)
{
    g_autoptr(GHashTable) collation_keys =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GArray) keys = g_array_sized_new(FALSE, FALSE, sizeof(SortKey), rows->len);
    for (guint i = 0; i < rows->len; i++) {
        SortKey key = sort_key(shop, g_array_index(rows, MwPlace, i), column, collation_keys);
        g_array_append_val(keys, key);
    }
    g_array_sort_with_data(keys, compare_keys, GINT_TO_POINTER(is_descending));
    for (guint i = 0; i < rows->len; i++)
        g_array_index(rows, MwPlace, i) = g_array_index(keys, SortKey, i).row;
}

static gboolean have_same_rows(const MwJob *a, const MwJob *b)
{
    if (a == b)
        return TRUE;
    if (mw_job_n_steps(a) != mw_job_n_steps(b))
        return FALSE;
    for (int step = 0; step < mw_job_n_steps(a); step++) {
        if (mw_job_step(a, step)->options->len != mw_job_step(b, step)->options->len)
            return FALSE;
    }
    return TRUE;
}

gboolean mw_rows_are_the_same(const MwShop *a, const MwShop *b)
{
    if (mw_shop_n_jobs(a) != mw_shop_n_jobs(b))
        return FALSE;
    for (int job = 0; job < mw_shop_n_jobs(a); job++) {
        if (!have_same_rows(mw_shop_job(a, job), mw_shop_job(b, job)))
            return FALSE;
    }
    return TRUE;
}

static int compare_last_first(gconstpointer first, gconstpointer second)
{
    const MwPlace *a = first;
    const MwPlace *b = second;
    if (a->part != b->part)
        return b->part - a->part;
    return a->item != b->item ? b->item - a->item : b->option - a->option;
}

void mw_rows_remove(MwShop *shop, const MwPlace *rows, int n_rows)
{
    g_autoptr(GArray) sorted = g_array_new(FALSE, FALSE, sizeof(MwPlace));
    g_array_append_vals(sorted, rows, n_rows);
    g_array_sort(sorted, compare_last_first);
    for (int i = 0; i < n_rows; i++) {
        MwPlace row = g_array_index(sorted, MwPlace, i);
        MwJob *job = mw_shop_edit_job(shop, row.part);
        if (row.option != MW_NONE)
            mw_operation_remove_option(mw_job_step(job, row.item), row.option);
        if (row.item != MW_NONE && mw_operation_n_options(mw_job_step(job, row.item)) == 0)
            g_array_remove_index(job->operations, row.item);
        if (mw_job_n_steps(job) == 0)
            g_ptr_array_remove_index(shop->jobs, row.part);
    }
}
