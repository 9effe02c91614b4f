#include "ui/shop/edits/table.h"

#include "solver/model/calendar.h"
#include "ui/shop/edits/names.h"
#include "ui/shop/edits/table-write.h"
#include "ui/shop/edits/typed-times.h"

#include <glib/gi18n.h>

#define NAME_WIDTH 14
#define NUMBER_WIDTH 8
#define DATE_WIDTH 16

typedef struct {
    MwSheet sheet;
    GArray *rows;
    char *filter;
    MwPlace written; /* the last write's first row, until the shop with it is shown */
} Table;

static void add_column(MwSheet *sheet, char *title, const char *help, int width,
                       gboolean is_numeric)
{
    MwSheetColumn column = {title, help, width, is_numeric};
    g_array_append_val(sheet->columns, column);
}

static void add_field_column(MwSheet *sheet, const MwFieldInfo *field)
{
    gboolean is_date = field->type == MW_TAKES_MOMENT && mw_shop_has_dates(sheet->shop);
    gboolean is_numeric = field->type >= MW_TAKES_NUMBER && !is_date;
    gboolean has_unit = is_numeric && field->type != MW_TAKES_NUMBER;
    const char *label = _(field->label);
    add_column(sheet, has_unit ? mw_title_with_unit(sheet->shop, label) : g_strdup(label),
               field->help ? _(field->help) : NULL,
               is_date      ? DATE_WIDTH
               : is_numeric ? NUMBER_WIDTH
                            : NAME_WIDTH,
               is_numeric);
}

static void list_rows(Table *table)
{
    MwSheet *sheet = &table->sheet;
    g_clear_pointer(&table->rows, g_array_unref);
    table->rows = mw_rows_list(sheet->shop, table->filter);
    if (sheet->sorted_by != MW_NONE)
        mw_rows_sort(table->rows, sheet->shop, sheet->sorted_by, sheet->is_descending);
    sheet->n_rows = (int)table->rows->len + 1;
}

/* A row that was just typed stays in sight, even if the filter would hide it. */
static int find_or_append_row(Table *table, MwPlace wanted)
{
    for (int i = 0; i < (int)table->rows->len; i++) {
        MwPlace row = g_array_index(table->rows, MwPlace, i);
        if (row.part == wanted.part && (wanted.item == MW_NONE || row.item == wanted.item) &&
            (wanted.option == MW_NONE || row.option == wanted.option))
            return i;
    }
    g_autoptr(GArray) all = mw_rows_list(table->sheet.shop, NULL);
    for (guint i = 0; i < all->len; i++) {
        if (memcmp(&g_array_index(all, MwPlace, i), &wanted, sizeof wanted) == 0) {
            g_array_append_val(table->rows, wanted);
            return table->sheet.n_rows++ - 1;
        }
    }
    return MW_NONE;
}

static void update(MwSheet *sheet, const MwShop *old)
{
    Table *table = (Table *)sheet;
    add_column(sheet, g_strdup(_("Job")), _("Another name moves the row to that job"), NAME_WIDTH,
               FALSE);
    add_column(sheet, g_strdup(_("Step")),
               _("Rows with the same step are alternatives. Type 1.5 to go between 1 and 2."), 0,
               TRUE);
    add_column(sheet, g_strdup(_("Machine")), NULL, NAME_WIDTH, FALSE);
    for (int column = MW_COLUMN_FIRST_FIELD; column < MW_N_COLUMNS; column++)
        add_field_column(sheet, mw_field_info(mw_column_field(column)));

    if (!old || !mw_rows_are_the_same(old, sheet->shop))
        list_rows(table);
    if (table->written.part != MW_NONE)
        sheet->moved_to_row = find_or_append_row(table, table->written);
    table->written.part = MW_NONE;
}

/* Whether the cell only repeats what the row above says of the same job or step. */
static gboolean repeats(MwPlace above, MwPlace row, int column)
{
    MwPlace job_alone = {row.part, MW_NONE, MW_NONE};
    MwPlace step_alone = {row.part, row.item, MW_NONE};
    return above.part == row.part &&
           mw_row_has_column(above.item == row.item ? step_alone : job_alone, column);
}

static char *text(const MwSheet *sheet, MwSheetCell cell, MwCellLook *look)
{
    const GArray *rows = mw_operations_rows(sheet);
    if (cell.row >= (int)rows->len)
        return NULL;
    MwPlace row = g_array_index(rows, MwPlace, cell.row);
    if (cell.row > 0 && repeats(g_array_index(rows, MwPlace, cell.row - 1), row, cell.column))
        *look = MW_LOOK_DIM;
    return mw_row_text(sheet->shop, row, cell.column);
}

static gboolean write_rows(MwSheet *sheet, MwShop *copy, MwSheetWrite *write, GError **error)
{
    Table *table = (Table *)sheet;
    MwPlace first;
    if (!mw_rows_write(sheet->shop, table->rows, copy, write, &first, error))
        return FALSE;
    if (write->has_changed)
        table->written = first;
    return TRUE;
}

static void clear(MwSheet *sheet)
{
    Table *table = (Table *)sheet;
    g_clear_pointer(&table->rows, g_array_unref);
    g_free(table->filter);
}

MwSheet *mw_operations_new(void)
{
    static const MwSheetKind kind = {update, text, write_rows, clear};
    Table *table = mw_sheet_new(&kind, sizeof(Table));
    table->sheet.grows = TRUE;
    table->written.part = MW_NONE;
    return &table->sheet;
}

void mw_operations_sort(MwSheet *sheet, int column, gboolean is_descending)
{
    sheet->sorted_by = column;
    sheet->is_descending = is_descending;
    list_rows((Table *)sheet);
}

void mw_operations_filter(MwSheet *sheet, const char *words)
{
    mw_replace_text(&((Table *)sheet)->filter, words);
    list_rows((Table *)sheet);
}

const GArray *mw_operations_rows(const MwSheet *sheet)
{
    return ((const Table *)sheet)->rows;
}
