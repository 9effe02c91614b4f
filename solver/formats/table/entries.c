#include "solver/formats/table/entries.h"

MwEntries *mw_entries_new(const MwBook *book)
{
    MwEntries *entries = g_new0(MwEntries, 1);
    entries->book = book;
    entries->made_cells = g_ptr_array_new_with_free_func(g_free);
    return entries;
}

void mw_entries_free(MwEntries *entries)
{
    for (MwRole role = 0; role < MW_N_ROLES; role++) {
        g_clear_pointer(&entries->cells[role], g_ptr_array_unref);
        g_clear_pointer(&entries->units[role], g_ptr_array_unref);
    }
    g_ptr_array_unref(entries->made_cells);
    g_free(entries);
}

static void put(GPtrArray **cells, guint entry, const MwBookCell *cell)
{
    if (!cell)
        return;
    if (!*cells)
        *cells = g_ptr_array_new();
    if ((*cells)->len < entry)
        g_ptr_array_set_size(*cells, (int)entry);
    g_ptr_array_add(*cells, (gpointer)cell);
}

void mw_entries_add(MwEntries *entries, const MwEntry *entry)
{
    for (MwRole role = 0; role < MW_N_ROLES; role++) {
        put(&entries->cells[role], entries->length, entry->cells[role]);
        put(&entries->units[role], entries->length, entry->units[role]);
    }
    entries->length++;
}

void mw_entries_declare(MwEntries *entries, MwHeading heading)
{
    entries->roles |= 1U << heading.role;
    entries->headings[heading.role] = heading;
}

const MwBookCell *mw_entries_make_cell(MwEntries *entries, const MwBookCell *place,
                                       const char *text)
{
    gsize size = strlen(text) + 1;
    MwBookCell *cell = g_malloc(sizeof *cell + size);
    *cell = *place;
    cell->text = memcpy(cell + 1, text, size);
    cell->kind = MW_BOOK_TEXT;
    g_ptr_array_add(entries->made_cells, cell);
    return cell;
}

gboolean mw_entries_fail(MwReader *reader, const MwEntries *entries, guint entry, const char *cause)
{
    const MwBookCell *cell = mw_entries_cell(entries, entry, MW_ROLE_TIME);
    for (MwRole role = 0; role < MW_N_ROLES && !cell; role++)
        cell = mw_entries_cell(entries, entry, role);
    g_autofree char *place = mw_book_describe_row(entries->book, cell);
    return mw_reader_fail(reader, "%s: %s", place, cause);
}
