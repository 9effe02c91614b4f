/* A search in the foreground of a terminal: its progress line, and Ctrl+C. */
#pragma once

#include "solver/search/result.h"

/* Like mw_solve(). Ctrl+C ends the search with its best so far; a later one ends the program. */
MwResult *mw_solve_watched(const MwShop *shop, const MwRequest *request, GError **error);
