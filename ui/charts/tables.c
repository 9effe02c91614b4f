#include "ui/charts/tables.h"

#include "solver/formats/delimited-writer.h"

#include <glib/gi18n.h>

typedef struct {
    double number;
    char *text;
    int row;
} Key;

gboolean mw_column_applies(const MwColumn *column, const MwAnalysis *analysis)
{
    return !column->applies || column->applies(analysis);
}

static int compare_keys(gconstpointer first, gconstpointer second, gpointer is_descending)
{
    const Key *a = first;
    const Key *b = second;
    int order =
        a->text ? strcmp(a->text, b->text) : (a->number > b->number) - (a->number < b->number);
    return is_descending ? -order : order;
}

GArray *mw_table_sort(const MwTable *table, const MwAnalysis *analysis, const MwColumn *column,
                      gboolean is_descending)
{
    int count = table->count(analysis);
    g_autofree Key *keys = g_new0(Key, count);
    for (int row = 0; row < count; row++) {
        keys[row].row = row;
        if (column && column->number) {
            keys[row].number = column->number(analysis, row);
        } else if (column) {
            g_autofree char *text = column->text(analysis, row);
            keys[row].text = g_utf8_collate_key_for_filename(text, -1);
        }
    }
    if (column)
        g_qsort_with_data(keys, count, sizeof(Key), compare_keys, GINT_TO_POINTER(is_descending));

    GArray *rows = g_array_sized_new(FALSE, FALSE, sizeof(int), count);
    for (int place = 0; place < count; place++) {
        g_array_append_val(rows, keys[place].row);
        g_free(keys[place].text);
    }
    return rows;
}

/* With MW_NONE for the row, the titles. */
static void append_line(GString *out, const MwTable *table, const MwAnalysis *analysis,
                        const gboolean *applies, int row)
{
    for (int index = 0; table->columns[index]; index++) {
        const MwColumn *column = table->columns[index];
        if (!applies[index])
            continue;

        g_autofree char *text =
            row == MW_NONE ? g_strdup(_(column->title)) : column->text(analysis, row);
        if (index > 0)
            g_string_append_c(out, '\t');
        mw_delimited_append_text(out, text);
    }
    g_string_append_c(out, '\n');
}

char *mw_table_to_text(const MwTable *table, const MwAnalysis *analysis, const GArray *rows)
{
    gboolean applies[MW_MAX_COLUMNS] = {0};
    for (int index = 0; table->columns[index]; index++)
        applies[index] = mw_column_applies(table->columns[index], analysis);

    GString *out = g_string_new(NULL);
    append_line(out, table, analysis, applies, MW_NONE);
    for (guint place = 0; place < rows->len; place++)
        append_line(out, table, analysis, applies, g_array_index(rows, int, place));
    return g_string_free(out, FALSE);
}
