/* Made-up shops of any size. One recipe gives the same shop on every machine. */
#pragma once

#include "solver/model/shop.h"

typedef enum {
    MW_SHOP_KIND_JOB,      /* every job visits every machine, in an order of its own */
    MW_SHOP_KIND_FLOW,     /* all jobs share one route, and all machines one job order */
    MW_SHOP_KIND_FLEXIBLE, /* a job shop whose steps have alternative machines */
    MW_SHOP_KIND_PLANT,    /* alternatives, cells, transfers, shifts, setups and real dates */
    MW_N_SHOP_KINDS,
} MwShopKind;

typedef struct {
    MwShopKind kind;
    int jobs;
    int machines;

    /* From 0, one machine for each step, to 1, as many as could do it: up to ten in a flexible
     * shop, and all of the step's cell in a plant. The other kinds ignore it. */
    double flexibility;

    /* From 0, where hardly a job need be late, to 1, where most must be. */
    gboolean has_due_dates;
    double tightness;

    guint32 seed;
} MwShopRecipe;

/* A small shop of this kind, with seed 1. Only a plant has due dates. */
MwShopRecipe mw_shop_recipe_default(MwShopKind kind);

/* Both are translated: "Flow shop", and one line on what that is. */
const char *mw_shop_kind_label(MwShopKind kind);
const char *mw_shop_kind_summary(MwShopKind kind);

/* Whether `flexibility` means anything for this kind. */
gboolean mw_shop_kind_is_flexible(MwShopKind kind);

/* A named shop that is ready to solve, with the goal that suits it in its settings. Fails on a
 * value out of range, or if jobs x machines is past MW_MAX_OPERATIONS. */
MwShop *mw_random_shop(const MwShopRecipe *recipe, GError **error);
