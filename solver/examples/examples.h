/* The built-in shops. */
#pragma once

#include "solver/model/shop.h"

/* What tells an example from a file, where either may be named. */
#define MW_EXAMPLE_PREFIX "example:"

typedef struct {
    const char *name;  /* as in example:NAME */
    const char *group; /* translated, like the title and summary */
    const char *title;
    const char *summary;
    gboolean is_featured; /* shown with a thumbnail on the welcome page */
} MwExample;

/* Group by group, a newcomer's first. The array lasts as long as the program. */
const MwExample *mw_examples(int *count);

/* Its settings hold the goal that suits it. */
MwShop *mw_example_build(const char *name, GError **error);
