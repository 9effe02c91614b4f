/* The ways in which a shop can go beyond the textbook's job shop. */
#pragma once

#include "solver/model/shop.h"

typedef enum {
    MW_RULE_ALTERNATIVES = 1 << 0,
    MW_RULE_RELEASES = 1 << 1,
    MW_RULE_TRANSFERS = 1 << 2,
    MW_RULE_CALENDARS = 1 << 3, /* shifts or downtime */
    MW_RULE_SETUPS = 1 << 4,
    MW_RULE_PINNED_STARTS = 1 << 5,
    MW_RULE_PERMUTATION = 1 << 6,
    MW_RULES_ALL = (1 << 7) - 1,
} MwRule;

typedef guint MwRules;

MwRules mw_shop_rules(const MwShop *shop);

/* Translated, to stand within a sentence: "alternative machines, setups". Empty for none. */
char *mw_describe_rules(MwRules rules);
