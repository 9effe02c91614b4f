#include "ui/shop/edits/sheet.h"

#include "ui/shop/edits/typed-times.h"

#include <glib/gi18n.h>

static void clear_column(gpointer column)
{
    g_free(((MwSheetColumn *)column)->title);
}

gpointer mw_sheet_new(const MwSheetKind *kind, gsize size)
{
    MwSheet *sheet = g_malloc0(size);
    sheet->kind = kind;
    sheet->columns = g_array_new(FALSE, TRUE, sizeof(MwSheetColumn));
    g_array_set_clear_func(sheet->columns, clear_column);
    sheet->row_titles = g_ptr_array_new_with_free_func(g_free);
    sheet->moved_to_row = MW_NONE;
    sheet->sorted_by = MW_NONE;
    return sheet;
}

void mw_sheet_free(MwSheet *sheet)
{
    if (sheet->kind->clear)
        sheet->kind->clear(sheet);
    g_clear_pointer(&sheet->shop, mw_shop_unref);
    g_array_unref(sheet->columns);
    g_ptr_array_unref(sheet->row_titles);
    g_free(sheet);
}

void mw_sheet_show(MwSheet *sheet, const MwShop *shop)
{
    g_autoptr(MwShop) old = sheet->shop;
    sheet->shop = mw_shop_ref(shop);
    sheet->moved_to_row = MW_NONE;
    g_array_set_size(sheet->columns, 0);
    g_ptr_array_set_size(sheet->row_titles, 0);
    sheet->kind->update(sheet, old);
}

char *mw_sheet_text(const MwSheet *sheet, MwSheetCell cell, MwCellLook *look)
{
    MwCellLook found = MW_LOOK_PLAIN;
    char *text = sheet->kind->text(sheet, cell, &found);
    if (look)
        *look = found;
    return text ? text : g_strdup("");
}

char *mw_sheet_copy(const MwSheet *sheet, MwSheetRange range)
{
    GString *all = g_string_new(NULL);
    for (int row = range.first.row; row <= range.last.row; row++) {
        for (int column = range.first.column; column <= range.last.column; column++) {
            g_autofree char *text = mw_sheet_text(sheet, (MwSheetCell){row, column}, NULL);
            if (strpbrk(text, "\t\r\n\"")) {
                g_autoptr(GString) quoted = g_string_new(text);
                g_string_replace(quoted, "\"", "\"\"", 0);
                g_string_append_printf(all, "\"%s\"", quoted->str);
            } else {
                g_string_append(all, text);
            }
            g_string_append_c(all, column < range.last.column ? '\t' : '\n');
        }
    }
    return g_string_free(all, FALSE);
}

/* Where the text goes on after a cell in quotes; NULL if the quote is part of a plain cell. */
static const char *read_quoted(const char *text, GString *cell)
{
    if (*text != '"')
        return NULL;
    for (text++; *text; text++) {
        if (text[0] == '"' && text[1] != '"')
            return strchr("\t\r\n", text[1]) ? text + 1 : NULL;
        text += *text == '"';
        g_string_append_c(cell, *text);
    }
    return NULL;
}

static GStrv read_line(const char **text)
{
    g_autoptr(GPtrArray) cells = g_ptr_array_new();
    g_autoptr(GString) cell = g_string_new(NULL);
    const char *next = *text;
    for (;; next++) {
        const char *end = read_quoted(next, g_string_truncate(cell, 0));
        if (!end) {
            end = next + strcspn(next, "\t\r\n");
            g_string_append_len(g_string_truncate(cell, 0), next, end - next);
        }
        g_ptr_array_add(cells, mw_trimmed_copy(cell->str));
        next = end;
        if (*next != '\t')
            break;
    }
    next += *next == '\r';
    *text = next + (*next == '\n');
    g_ptr_array_add(cells, NULL);
    return (GStrv)g_ptr_array_steal(cells, NULL);
}

static MwSheetWrite new_write(MwSheetCell corner)
{
    return (MwSheetWrite){corner, g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev),
                          .fault = corner};
}

void mw_sheet_write_clear(MwSheetWrite *write)
{
    g_clear_pointer(&write->lines, g_ptr_array_unref);
}

MwSheetWrite mw_sheet_fill(MwSheetRange range, const char *text)
{
    MwSheetWrite write = new_write(range.first);
    int width = range.last.column - range.first.column + 1;
    for (int row = range.first.row; row <= range.last.row; row++) {
        GStrv line = g_new0(char *, width + 1);
        for (int i = 0; i < width; i++)
            line[i] = mw_trimmed_copy(text);
        g_ptr_array_add(write.lines, line);
    }
    return write;
}

static gboolean is_heading(const MwSheet *sheet, int first_column, GStrv line)
{
    int count = MIN((int)g_strv_length(line), mw_sheet_n_columns(sheet) - first_column);
    for (int i = 0; i < count; i++) {
        const char *title = mw_sheet_column(sheet, first_column + i)->title;
        /* The heading may lack the unit: "Time" for "Time (min)". */
        gsize length = strlen(line[i]);
        if (length == 0 || g_ascii_strncasecmp(title, line[i], length) != 0 ||
            (title[length] != '\0' && title[length] != ' '))
            return FALSE;
    }
    return sheet->grows && count > 1;
}

MwSheetWrite mw_sheet_paste(const MwSheet *sheet, MwSheetRange range, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    MwSheetWrite write = new_write(range.first);
    for (const char *next = valid; *next;)
        g_ptr_array_add(write.lines, read_line(&next));

    GStrv first = write.lines->len > 0 ? g_ptr_array_index(write.lines, 0) : NULL;
    if (write.lines->len == 1 && g_strv_length(first) == 1) {
        g_auto(MwSheetWrite) single = write;
        write = mw_sheet_fill(range, first[0]);
    } else if (first && is_heading(sheet, range.first.column, first)) {
        g_ptr_array_remove_index(write.lines, 0);
    }
    write.is_paste = TRUE;
    return write;
}

MwSheetWrite mw_sheet_fill_down(const MwSheet *sheet, MwSheetRange range)
{
    int source = range.first.row - (range.first.row == range.last.row);
    /* The blank row at the end is filled only when it is asked for alone. */
    int last = range.last.row;
    if (sheet->grows && last == sheet->n_rows - 1 && last > range.first.row)
        last--;

    MwSheetWrite write = new_write((MwSheetCell){source + 1, range.first.column});
    int width = range.last.column - range.first.column + 1;
    for (int row = source + 1; source >= 0 && row <= last; row++) {
        GStrv line = g_new0(char *, width + 1);
        for (int i = 0; i < width; i++)
            line[i] = mw_sheet_text(sheet, (MwSheetCell){source, range.first.column + i}, NULL);
        g_ptr_array_add(write.lines, line);
    }
    return write;
}

const char *mw_sheet_write_text(const MwSheetWrite *write, MwSheetCell cell)
{
    int row = cell.row - write->corner.row;
    int column = cell.column - write->corner.column;
    if (row < 0 || row >= (int)write->lines->len || column < 0)
        return NULL;
    GStrv line = g_ptr_array_index(write->lines, row);
    return column < (int)g_strv_length(line) ? line[column] : NULL;
}

/* Empty cells may hang over the edge, since spreadsheets copy many of them. */
static gboolean fits(const MwSheet *sheet, const MwSheetWrite *write)
{
    for (int row = 0; row < (int)write->lines->len; row++) {
        GStrv line = g_ptr_array_index(write->lines, row);
        gboolean is_below = !sheet->grows && write->corner.row + row >= sheet->n_rows;
        for (int i = 0; line[i]; i++) {
            if (*line[i] && (is_below || write->corner.column + i >= mw_sheet_n_columns(sheet)))
                return FALSE;
        }
    }
    return TRUE;
}

MwShop *mw_sheet_apply(MwSheet *sheet, MwSheetWrite *write, GError **error)
{
    if (!fits(sheet, write)) {
        mw_fail(error, MW_ERROR_INPUT, _("From this cell on, the pasted range does not fit."));
        return NULL;
    }
    g_autoptr(MwShop) copy = mw_shop_copy(sheet->shop);
    return sheet->kind->write(sheet, copy, write, error) ? g_steal_pointer(&copy) : NULL;
}
