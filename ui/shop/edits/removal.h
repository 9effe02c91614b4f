/* Taking parts out of a shop, and renumbering whatever refers to those that stay. */
#pragma once

#include "solver/model/shop.h"

/* What went with a machine. */
typedef struct {
    int steps_removed;  /* that could run nowhere else */
    int steps_narrowed; /* that lost an alternative */
    int jobs;           /* with a step of either kind */
} MwLoss;

/* Adds to `loss`, which may be NULL. `machines` holds ints, each once. */
void mw_shop_remove_machines(MwShop *shop, const GArray *machines, MwLoss *loss);

/* Its machines stay, in no cell. Its transfers go. */
void mw_shop_remove_cell(MwShop *shop, int cell);

/* Its machines then work around the clock. */
void mw_shop_remove_calendar(MwShop *shop, int calendar);

/* A pin to the option's machine goes with it. */
void mw_operation_remove_option(MwOperation *operation, int option);

/* Drops the steps without a machine, leaving what can be planned. */
void mw_shop_remove_unfinished_steps(MwShop *shop);

/* A sentence on the loss, or NULL if there was none. */
char *mw_loss_describe(const MwLoss *loss);
