#include "solver/formats/table/book.h"

#include <glib/gi18n.h>

static void free_sheet(gpointer data)
{
    MwSheet *sheet = data;
    g_free(sheet->name);
    g_free(sheet->cells);
    g_array_unref(sheet->row_starts);
    g_array_unref(sheet->row_widths);
    g_free(sheet);
}

MwBook *mw_book_new(void)
{
    MwBook *book = g_new0(MwBook, 1);
    book->sheets = g_ptr_array_new_with_free_func(free_sheet);
    book->strings = g_string_chunk_new(1 << 16);
    return book;
}

void mw_book_free(MwBook *book)
{
    g_ptr_array_unref(book->sheets);
    g_string_chunk_free(book->strings);
    g_free(book);
}

MwSheet *mw_book_add_sheet(MwBook *book, const char *name)
{
    MwSheet *sheet = g_new0(MwSheet, 1);
    sheet->name = g_strdup(name);
    sheet->row_starts = g_array_new(FALSE, FALSE, sizeof(guint));
    sheet->row_widths = g_array_new(FALSE, FALSE, sizeof(guint));
    g_ptr_array_add(book->sheets, sheet);
    return sheet;
}

static MwBookCell *cell_at(const MwSheet *sheet, guint index)
{
    return &sheet->cells[index];
}

static void note_row_of(MwSheet *sheet, guint index)
{
    if (index == 0 || cell_at(sheet, index - 1)->row != cell_at(sheet, index)->row)
        g_array_append_val(sheet->row_starts, index);
}

gboolean mw_book_add(MwReader *reader, MwBook *book, MwBookCell cell)
{
    cell.sheet = book->sheets->len - 1;
    MwSheet *sheet = mw_book_sheet(book, cell.sheet);
    if (++book->n_cells > MW_MAX_VALUES)
        return mw_reader_fail_limit(reader, MW_LIMIT_VALUES);
    if (sheet->n_cells == sheet->room) {
        sheet->room = MAX(2 * sheet->room, 16);
        sheet->cells = g_renew(MwBookCell, sheet->cells, sheet->room);
    }
    sheet->cells[sheet->n_cells++] = cell;
    note_row_of(sheet, sheet->n_cells - 1);
    return mw_sheet_n_rows(sheet) <= MW_MAX_ROWS || mw_reader_fail_limit(reader, MW_LIMIT_TABLE);
}

static int compare_places(gconstpointer a, gconstpointer b, gpointer unused)
{
    const MwBookCell *one = a;
    const MwBookCell *other = b;
    if (one->row != other->row)
        return one->row < other->row ? -1 : 1;
    return one->column - other->column;
}

void mw_sheet_sort(MwSheet *sheet)
{
    guint n_sorted = 1;
    while (n_sorted < sheet->n_cells &&
           compare_places(cell_at(sheet, n_sorted - 1), cell_at(sheet, n_sorted), NULL) < 0)
        n_sorted++;
    if (n_sorted >= sheet->n_cells)
        return;

    g_qsort_with_data(sheet->cells, (int)sheet->n_cells, sizeof *sheet->cells, compare_places,
                      NULL);
    g_array_set_size(sheet->row_starts, 0);
    guint n_kept = 0;
    for (guint i = 0; i < sheet->n_cells; i++) {
        if (n_kept > 0 && compare_places(cell_at(sheet, n_kept - 1), cell_at(sheet, i), NULL) == 0)
            continue;
        *cell_at(sheet, n_kept) = *cell_at(sheet, i);
        note_row_of(sheet, n_kept++);
    }
    sheet->n_cells = n_kept;
}

MwBookRow mw_sheet_row(const MwSheet *sheet, guint index)
{
    const guint *starts = &g_array_index(sheet->row_starts, guint, index);
    guint end = index + 1 < mw_sheet_n_rows(sheet) ? starts[1] : sheet->n_cells;
    return (MwBookRow){cell_at(sheet, *starts), end - *starts, cell_at(sheet, *starts)->row};
}

guint mw_sheet_find_row(const MwSheet *sheet, guint number)
{
    guint low = 0;
    for (guint high = mw_sheet_n_rows(sheet); low < high;) {
        guint middle = (low + high) / 2;
        if (mw_sheet_row(sheet, middle).number < number)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

const MwBookCell *mw_row_cell(MwBookRow row, int column)
{
    if (column < 0)
        return NULL;
    if ((guint)column < row.n_cells && row.cells[column].column == column)
        return &row.cells[column];
    for (guint low = 0, high = row.n_cells; low < high;) {
        guint middle = (low + high) / 2;
        if (row.cells[middle].column == column)
            return &row.cells[middle];
        if (row.cells[middle].column < column)
            low = middle + 1;
        else
            high = middle;
    }
    return NULL;
}

MwNumberText mw_column_letters(int column)
{
    MwNumberText letters = {0};
    int length = 0;
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26)
        letters.text[length++] = (char)('A' + (rest - 1) % 26);
    g_strreverse(letters.text);
    return letters;
}

char *mw_book_describe_cell(const MwBook *book, const MwBookCell *cell)
{
    MwNumberText letters = mw_column_letters(cell->column);
    if (book->separator)
        return g_strdup_printf(_("Line %u, column %s"), cell->row, letters.text);
    return g_strdup_printf(_("Sheet “%s”, cell %s%u"), mw_book_sheet(book, cell->sheet)->name,
                           letters.text, cell->row);
}

char *mw_book_describe_row(const MwBook *book, const MwBookCell *cell)
{
    if (book->separator)
        return g_strdup_printf(_("Line %u"), cell->row);
    return g_strdup_printf(_("Sheet “%s”, row %u"), mw_book_sheet(book, cell->sheet)->name,
                           cell->row);
}

gboolean mw_book_fail(MwReader *reader, const MwBook *book, const MwBookCell *cell,
                      const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *place = mw_book_describe_cell(book, cell);
    return mw_reader_fail(reader, "%s: %s", place, cause);
}

void mw_book_warn(MwReader *reader, const MwBook *book, const MwBookCell *cell, const char *format,
                  ...)
{
    if (!mw_reader_takes_warnings(reader))
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *place = mw_book_describe_cell(book, cell);
    mw_reader_warn(reader, "%s: %s", place, cause);
}
