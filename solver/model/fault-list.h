/* What the files behind faults.h share. */
#pragma once

#include "solver/model/faults.h"

/* Places, to pass to mw_add_fault(). */
#define MW_IN_SHOP ((MwFault){MW_ERROR_INPUT, NULL, MW_NONE, MW_NONE, MW_NONE, MW_NONE, MW_NONE})
MwFault mw_in_step(int job, int step);
MwFault mw_in_machine(int machine);

/* Puts the name of the place before the cause. Past MW_MAX_FAULTS it does nothing. */
void mw_add_fault(GArray *faults, const MwShop *shop, MwFault place, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* Each relies on the checks before it having found nothing. */
void mw_find_limit_faults(GArray *faults, const MwShop *shop);
void mw_find_pin_faults(GArray *faults, const MwShop *shop);
