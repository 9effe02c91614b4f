#include "solver/formats/workbook/plain-rows.h"

#include <string.h>

#define NOTHING ((MwSlice){"", 0})

typedef struct {
    const char *at;
    const char *end;
} Cursor;

static inline gboolean take(Cursor *cursor, const char *text)
{
    gsize length = strlen(text);
    if ((gsize)(cursor->end - cursor->at) < length || memcmp(cursor->at, text, length) != 0)
        return FALSE;
    cursor->at += length;
    return TRUE;
}

/* Up to the first `stop`, which it passes. Both are plain ASCII without markup. */
static inline gboolean take_word(Cursor *cursor, char stop, MwSlice *word)
{
    const char *at = cursor->at;
    while (at < cursor->end && *at != stop && (signed char)*at >= ' ' && *at != '<' && *at != '&')
        at++;
    if (at == cursor->end || *at != stop)
        return FALSE;
    *word = (MwSlice){cursor->at, at - cursor->at};
    cursor->at = at + 1;
    return TRUE;
}

static inline gboolean take_attribute(Cursor *cursor, MwSlice *name, MwSlice *value)
{
    Cursor ahead = *cursor;
    if (!take(&ahead, " ") || ahead.at == ahead.end || !g_ascii_isalpha(*ahead.at) ||
        !take_word(&ahead, '=', name) || !take(&ahead, "\"") || !take_word(&ahead, '"', value))
        return FALSE;
    *cursor = ahead;
    return TRUE;
}

static inline gboolean is(MwSlice slice, const char *text)
{
    return slice.length == strlen(text) && memcmp(slice.start, text, slice.length) == 0;
}

static inline gboolean take_empty_ending(Cursor *cursor)
{
    return take(cursor, "/>") || take(cursor, " />");
}

static gboolean take_entity(Cursor *cursor)
{
    return take(cursor, "&amp;") || take(cursor, "&lt;") || take(cursor, "&gt;") ||
           take(cursor, "&quot;") || take(cursor, "&apos;");
}

/* Up to the next tag. */
static inline gboolean take_text(Cursor *cursor, MwSlice *text)
{
    gboolean is_ascii = TRUE;
    text->start = cursor->at;
    while (cursor->at < cursor->end && *cursor->at != '<') {
        guchar byte = *cursor->at;
        is_ascii &= byte < 0x80;
        if (byte != '&' && (byte >= ' ' || byte == '\n' || byte == '\t'))
            cursor->at++;
        else if (!take_entity(cursor))
            return FALSE;
    }
    text->length = cursor->at - text->start;
    return is_ascii || g_utf8_validate_len(text->start, text->length, NULL);
}

static gboolean skip_formula(Cursor *cursor)
{
    MwSlice name;
    MwSlice unused;
    while (take_attribute(cursor, &name, &unused))
        continue;
    return take_empty_ending(cursor) ||
           (take(cursor, ">") && take_text(cursor, &unused) && take(cursor, "</f>"));
}

static gboolean take_content(Cursor *cursor, MwPlainCell *cell)
{
    cell->has_formula = take(cursor, "<f");
    if (cell->has_formula && !skip_formula(cursor))
        return FALSE;
    cell->has_value = TRUE;
    if (take(cursor, "<v>"))
        return take_text(cursor, &cell->text) && take(cursor, "</v>");
    if (take(cursor, "<is><t>") || take(cursor, "<is><t xml:space=\"preserve\">"))
        return take_text(cursor, &cell->text) && take(cursor, "</t></is>");
    cell->has_value = FALSE;
    return TRUE;
}

static gboolean take_cell(Cursor *cursor, MwPlainCell *cell)
{
    *cell = (MwPlainCell){NOTHING, NOTHING, NOTHING, NOTHING};
    MwSlice name;
    MwSlice value;
    while (take_attribute(cursor, &name, &value)) {
        if (is(name, "r"))
            cell->place = value;
        else if (is(name, "t"))
            cell->type = value;
        else if (is(name, "s"))
            cell->style = value;
    }
    if (take(cursor, ">"))
        return take_content(cursor, cell) && take(cursor, "</c>");
    return take_empty_ending(cursor);
}

const char *mw_take_plain_row(const char *at, const char *end, MwPlainRow *row)
{
    Cursor cursor = {at, end};
    while (cursor.at < end && g_ascii_isspace(*cursor.at))
        cursor.at++;
    if (!take(&cursor, "<row"))
        return NULL;
    row->number = NOTHING;
    row->is_hidden = FALSE;
    row->n_cells = 0;
    MwSlice name;
    MwSlice value;
    while (take_attribute(&cursor, &name, &value)) {
        if (is(name, "r"))
            row->number = value;
        else if (is(name, "hidden"))
            row->is_hidden = is(value, "1") || is(value, "true");
    }
    if (!take(&cursor, ">"))
        return take_empty_ending(&cursor) ? cursor.at : NULL;
    for (; take(&cursor, "<c"); row->n_cells++)
        if (row->n_cells == MW_MOST_PLAIN_CELLS || !take_cell(&cursor, &row->cells[row->n_cells]))
            return NULL;
    return take(&cursor, "</row>") ? cursor.at : NULL;
}

const char *mw_find_plain_rows(const char *xml, const char *end)
{
    static const char opening[] = "<sheetData>";
    const char *found = xml < end ? g_strstr_len(xml, end - xml, opening) : NULL;
    if (!found)
        return NULL;

    /* In a comment it would mean nothing, and in another encoding something else. */
    g_autofree char *head = g_ascii_strdown(xml, found - xml);
    if (strstr(head, "<!") || (strstr(head, "encoding") && !strstr(head, "encoding=\"utf-8\"")))
        return NULL;
    return found + strlen(opening);
}
