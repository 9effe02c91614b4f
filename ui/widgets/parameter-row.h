/* One row of a parameter form: a label, the control that suits the parameter, and its help.
 *
 * Signal "changed" (): the user gave it another valid value. */
#pragma once

#include "solver/search/algorithm.h"

#include <adwaita.h>

#define MW_TYPE_PARAMETER_ROW (mw_parameter_row_get_type())
G_DECLARE_FINAL_TYPE(MwParameterRow, mw_parameter_row, MW, PARAMETER_ROW, GtkListBoxRow)

/* Copies the descriptor, but not its strings. Help that is not shown becomes a tooltip. */
MwParameterRow *mw_parameter_row_new(const MwParameter *parameter, gboolean shows_help);

double mw_parameter_row_get_value(MwParameterRow *self);

/* Also drops what was being typed. */
void mw_parameter_row_set_value(MwParameterRow *self, double value);

/* Takes what has been typed. If that is wrong, the row says why and keeps its old value. */
gboolean mw_parameter_row_commit(MwParameterRow *self);
