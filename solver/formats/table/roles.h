/* Gives each column of a header a role: by the user's word, else by its heading and by what stands
 * below it. Of two columns for one role, the likelier wins. */
#pragma once

#include "solver/formats/table/header.h"

/* The columns must have their titles and headings. `assignments` is as MwReadOptions.columns. */
void mw_give_roles(MwHeader *header, const char *const *assignments);
