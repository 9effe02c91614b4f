/* Families, and the setups between them. A family exists while a step or a setup names it. */
#pragma once

#include "solver/model/error.h"
#include "solver/model/shop.h"

/* Newly allocated names, each once, sorted as people would. */
GPtrArray *mw_shop_list_families(const MwShop *shop);

/* The index of the machine's entry, or MW_NONE. `from` is NULL for its first operation. */
int mw_machine_find_setup(const MwMachine *machine, const char *from, const char *to);
void mw_machine_set_setup(MwMachine *machine, const char *from, const char *to, MwTime time);

/* Replaces all setups of the machine `to`. */
void mw_shop_copy_setups(MwShop *shop, int from, int to);

/* Records the family as a setup of no time on this machine. Fails on an empty or taken name. */
gboolean mw_shop_add_family(MwShop *shop, int machine, const char *name, GError **error);

/* In every step and setup. Fails likewise. */
gboolean mw_shop_rename_family(MwShop *shop, const char *family, const char *name, GError **error);
void mw_shop_remove_family(MwShop *shop, const char *family);
