/* What keeps a shop from being solved, each fault with the place where it can be mended. */
#pragma once

#include "solver/model/error.h"
#include "solver/model/shop.h"

/* Indices that do not apply are MW_NONE; all of them, for a fault of the whole shop. */
typedef struct {
    MwError code;
    char *message; /* names the place too */
    int job;
    int step;
    int machine;
    int cell;
    int calendar;
} MwFault;

/* An array of MwFault, at most MW_MAX_FAULTS; empty for a shop that is ready to solve. */
GArray *mw_shop_find_faults(const MwShop *shop);
#define MW_MAX_FAULTS 100

/* Fails with the first few faults, one a line. */
gboolean mw_shop_check(const MwShop *shop, GError **error);
