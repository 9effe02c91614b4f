/* Shell completion. The programs complete their own words, so the shells' scripts know no option.
 *
 * `PROGRAM --complete WORD…` takes the words of a command line up to the cursor, the last of which
 * may be empty. It prints a line for each way to finish that word, with a tab before its
 * description, and the line ":files" if a file's name would do too. */
#pragma once

#include <glib.h>

#define MW_COMPLETE_FLAG "--complete"

/* The word at the cursor. Only `rest` is completed: "tab" of "--algorithm=tab". */
typedef struct {
    const char *word;
    const char *rest;
} MwTyped;

/* The last of `words`, which end with NULL. */
MwTyped mw_typed_last(char *const *words);

/* Moves `rest` past the last of these characters in it. */
MwTyped mw_typed_after(MwTyped typed, const char *separators);

/* These print what fits the typed text. `description` is translated already, or NULL. */
void mw_offer(MwTyped typed, const char *candidate, const char *description);
void mw_offer_flags(MwTyped typed, const GOptionEntry *entries);
void mw_offer_shops(MwTyped typed);
void mw_offer_files(void);
