/* The calendars: each one's week of shifts, its holidays and the machines that follow it. */
#pragma once

#include "ui/shop/editor.h"

#include <adwaita.h>

#define MW_TYPE_SHIFTS_EDITOR (mw_shifts_editor_get_type())
G_DECLARE_FINAL_TYPE(MwShiftsEditor, mw_shifts_editor, MW, SHIFTS_EDITOR, AdwBin)

GtkWidget *mw_shifts_editor_new(MwEditor *editor);
