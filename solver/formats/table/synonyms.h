/* The headings by which each role is known, in English, German, Spanish and Chinese. */
#pragma once

#include "solver/formats/table/heading.h"

/* If `key` is known, sets the heading's role and rank, and what else the word implies. A
 * key is a heading without its unit, spaces, accents and case. */
void mw_look_up_synonym(const char *key, MwHeading *heading);
