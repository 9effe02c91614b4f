/* An entry for each of an algorithm's parameters, for the values to try.
 *
 * Signal "changed" (). */
#pragma once

#include "solver/experiment/design.h"

#include <adwaita.h>

#define MW_TYPE_VALUES_LIST (mw_values_list_get_type())
G_DECLARE_FINAL_TYPE(MwValuesList, mw_values_list, MW, VALUES_LIST, AdwBin)

MwValuesList *mw_values_list_new(const MwAlgorithm *algorithm);
const MwAlgorithm *mw_values_list_get_algorithm(MwValuesList *self);

/* Enters "KEY=A,B,C", if the algorithm has that key. */
void mw_values_list_enter(MwValuesList *self, const char *assignment);

/* Enters three values each for the first few parameters. */
void mw_values_list_suggest(MwValuesList *self);

/* Adds the algorithm and what has been entered, as it stands. The keys of an algorithm that is one
 * of several carry its name. */
void mw_values_list_add_to(MwValuesList *self, MwDesign *design, gboolean is_one_of_several);
