/* A form made from a table of parameters, such as an algorithm's.
 *
 * Signal "changed" (): the user gave one of them another valid value. */
#pragma once

#include "solver/search/algorithm.h"

#include <adwaita.h>

#define MW_TYPE_PARAMETER_FORM (mw_parameter_form_get_type())
G_DECLARE_FINAL_TYPE(MwParameterForm, mw_parameter_form, MW, PARAMETER_FORM, AdwBin)

/* Makes a row for each, at its default. The table is copied, but not its strings. Help that is not
 * shown becomes a tooltip. */
void mw_parameter_form_set_parameters(MwParameterForm *self, const MwParameter *parameters,
                                      int count, gboolean shows_help);

/* Both take one value for each parameter. A row whose value stays keeps what is being typed. */
void mw_parameter_form_set_values(MwParameterForm *self, const double *values);
void mw_parameter_form_get_values(MwParameterForm *self, double *values);

/* Hides a row that does not apply, or shows it again. */
void mw_parameter_form_set_shown(MwParameterForm *self, int index, gboolean is_shown);

/* Takes what has been typed. Fails if some of it is wrong, and puts the focus there. */
gboolean mw_parameter_form_commit(MwParameterForm *self);

/* Back to the defaults, as if the user had entered them. */
void mw_parameter_form_reset(MwParameterForm *self);
