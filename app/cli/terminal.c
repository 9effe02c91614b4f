#include "app/cli/terminal.h"

#include <glib/gi18n.h>
#include <stdio.h>

#define LINE_WIDTH 80
#define COLUMN_GAP 2
#define MEANING_COLUMN 26

void mw_print_notice(const char *message)
{
    g_autofree char *valid = g_utf8_make_valid(message, -1);
    g_auto(GStrv) lines = g_strsplit(valid, "\n", -1);

    for (char **line = lines; *line; line++)
        g_printerr("millwright-cli: %s\n", *line);
}

void mw_print_warnings(const GPtrArray *warnings)
{
    for (guint i = 0; i < warnings->len; i++) {
        g_autofree char *line = g_strdup_printf(_("warning: %s"), (char *)warnings->pdata[i]);
        mw_print_notice(line);
    }
}

void mw_print_bytes(GBytes *bytes)
{
    /* main() looks at the stream's error flag before it exits. */
    fwrite(g_bytes_get_data(bytes, NULL), 1, g_bytes_get_size(bytes), stdout);
}

int mw_terminal_width(const char *text)
{
    int width = 0;

    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        if (!g_unichar_iszerowidth(character))
            width += g_unichar_iswide(character) ? 2 : 1;
    }
    return width;
}

/* Chinese has no spaces, and breaks after any wide character that no punctuation follows. */
static const char *end_of_word(const char *at)
{
    gboolean may_break = FALSE;

    for (; *at && *at != ' '; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        if (may_break && !g_unichar_ispunct(character))
            break;
        may_break =
            g_unichar_iswide(character) && g_unichar_type(character) != G_UNICODE_OPEN_PUNCTUATION;
    }
    return at;
}

/* Goes on from a line that is already `column` wide. */
static void print_hanging(const char *text, int column, int indent)
{
    while (*text) {
        int space = (int)strspn(text, " ");
        const char *start = text + space;
        text = end_of_word(start);
        g_autofree char *word = g_strndup(start, text - start);

        if (column > indent && column + space + mw_terminal_width(word) > LINE_WIDTH) {
            g_print("\n");
            column = 0;
        }
        if (column <= indent)
            space = indent - column;
        g_print("%*s%s", space, "", word);
        column += space + mw_terminal_width(word);
    }
    g_print("\n");
}

void mw_print_wrapped(const char *text, int indent)
{
    print_hanging(text, 0, indent);
}

void mw_print_definition(const char *term, const char *meaning)
{
    int column = COLUMN_GAP + mw_terminal_width(term);
    gboolean fits = column + COLUMN_GAP <= MEANING_COLUMN;

    g_print("%*s%s%s", COLUMN_GAP, "", term, fits ? "" : "\n");
    print_hanging(meaning, fits ? column : 0, MEANING_COLUMN);
}

GPtrArray *mw_table_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
}

void mw_table_add_row(GPtrArray *table, GStrvBuilder *cells)
{
    g_ptr_array_add(table, g_strv_builder_end(cells));
}

void mw_table_add(GPtrArray *table, const char *first_cell, ...)
{
    g_autoptr(GStrvBuilder) cells = g_strv_builder_new();
    va_list rest;

    va_start(rest, first_cell);
    for (const char *cell = first_cell; cell; cell = va_arg(rest, const char *))
        g_strv_builder_add(cells, cell);
    va_end(rest);
    mw_table_add_row(table, cells);
}

/* A row's last cell may run on, and so widens no column. */
static GArray *column_widths(const GPtrArray *table)
{
    GArray *widths = g_array_new(FALSE, TRUE, sizeof(int));

    for (guint row = 0; row < table->len; row++) {
        char **cells = g_ptr_array_index(table, row);
        g_array_set_size(widths, MAX(widths->len, g_strv_length(cells)));
        for (int column = 0; cells[column] && cells[column + 1]; column++) {
            int *width = &g_array_index(widths, int, column);
            *width = MAX(*width, mw_terminal_width(cells[column]));
        }
    }
    return widths;
}

void mw_table_print(const GPtrArray *table, int indent)
{
    g_autoptr(GArray) widths = column_widths(table);

    for (guint row = 0; row < table->len; row++) {
        char **cells = g_ptr_array_index(table, row);
        int space = indent;

        for (int column = 0; cells[column]; column++) {
            g_print("%*s%s", space, "", cells[column]);
            space =
                g_array_index(widths, int, column) - mw_terminal_width(cells[column]) + COLUMN_GAP;
        }
        g_print("\n");
    }
}
