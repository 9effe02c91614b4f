/* Makes a shop of a table's entries. */
#pragma once

#include "solver/formats/table/entries.h"

/* What it returns counts only if the reader stays clean. */
MwShop *mw_build_shop(MwReader *reader, const MwEntries *entries);
