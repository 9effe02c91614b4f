/* Several machines in one cell: "Mill 1|Mill 2", and what people type instead. */
#pragma once

#include <glib.h>

/* The names in the cell. A bar or a semicolon always parts them, and "\|" is a bar in a name. A
 * comma, a slash or "or" parts them if they differ only in their numbers, or if all are in `known`,
 * a set of folded names. Where there is a bar, nothing else parts them. */
GStrv mw_split_machines(const char *text, GHashTable *known);

/* Whether one name has a mark in it that might have been meant to part it. */
gboolean mw_may_list_machines(const char *text);

/* The text that mw_split_machines() reads as this one name. */
char *mw_quote_machine(const char *name, GHashTable *known);
