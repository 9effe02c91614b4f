/* A drop-down list of the values of one of a reader's choices. Picking one reads the file again. */
#pragma once

#include "ui/import/session.h"

#include <adwaita.h>

#define MW_TYPE_CHOICE_PICKER (mw_choice_picker_get_type())
G_DECLARE_FINAL_TYPE(MwChoicePicker, mw_choice_picker, MW, CHOICE_PICKER, GtkBox)

/* The title stands above the list if `shows_title`; either way it is the accessible name. */
MwChoicePicker *mw_choice_picker_new(MwImportSession *session, MwReadChoice choice,
                                     const char *title, gboolean shows_title);

/* To fill it: add every value in order, NULL for the reader's own choice, then show one of them.
 * That starts no reading, and the next add begins a new list. */
void mw_choice_picker_add(MwChoicePicker *self, const char *value, const char *label);
void mw_choice_picker_show(MwChoicePicker *self, const char *value);
