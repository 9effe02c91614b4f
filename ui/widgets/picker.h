/* A heading, a drop-down whose entries explain themselves, and a line on the one that is picked.
 *
 * Property "title": the heading, with a mnemonic.
 * Signal "picked" (): the user picked another entry. */
#pragma once

#include <adwaita.h>

typedef struct {
    const char *label;
    const char *summary;
    char *objection; /* why it will not do, or NULL; it takes the summary's place, as a warning */
} MwPickerEntry;

#define MW_TYPE_PICKER (mw_picker_get_type())
G_DECLARE_FINAL_TYPE(MwPicker, mw_picker, MW, PICKER, AdwBin)

/* An array for MwPickerEntries, which owns their objections. */
GArray *mw_picker_entries_new(void);

/* Takes a reference to the array. Labels and summaries must last as long as the picker. */
void mw_picker_set_entries(MwPicker *self, GArray *entries, int picked);

int mw_picker_get_picked(MwPicker *self);
