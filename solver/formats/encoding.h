/* Bytes to text, however they were saved. Every text reader starts from here. */
#pragma once

#include "solver/formats/reader.h"

/* Whether the bytes could be text in some encoding. */
gboolean mw_is_text(GBytes *bytes);

/* Valid UTF-8 without a byte-order mark or a NUL, whose lines end with "\n"; or NULL, with an error
 * in the reader. An encoding that had to be guessed draws a warning. */
GString *mw_decode_text(MwReader *reader, GBytes *bytes);

/* How many of the bytes are UTF-8 without a NUL. Far quicker over ASCII than GLib. */
gsize mw_utf8_valid_length(const char *data, gsize size);

/* Narrows the range to leave out the spaces around it, no-break and zero-width ones included. */
void mw_trim(const char **start, const char **end);

/* What two spellings of one name have in common: no case, plain characters, single spaces. */
char *mw_fold_name(const char *name);

/* Whether the word is one of `words`, which have spaces between them. */
gboolean mw_is_among(const char *word, const char *words);

gboolean mw_is_same_name(const char *one, const char *other);

/* For folded names as keys, which it owns. */
GHashTable *mw_name_table_new(void);
