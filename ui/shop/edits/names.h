/* The names of a shop's parts. Like all in this folder, these work on a copy of the shop that
 * nobody else has seen yet. After a failure the copy is to be thrown away. */
#pragma once

#include "solver/model/error.h"
#include "solver/model/shop.h"

typedef enum {
    MW_PART_JOB,
    MW_PART_MACHINE,
    MW_PART_CELL,
    MW_PART_CALENDAR,
} MwPart;

int mw_part_count(const MwShop *shop, MwPart part);
const char *mw_part_name(const MwShop *shop, MwPart part, int index);

/* By the exact name or, failing that, in any letter case. MW_NONE if there is none. */
int mw_part_find(const MwShop *shop, MwPart part, const char *name);

/* `like` if it is free, else the next free one: "Saw 2" after "Saw" or "Saw 1", "WO-010" after
 * "WO-009". With NULL, it continues from the last such part, or begins with "Machine 1". */
char *mw_part_fresh_name(const MwShop *shop, MwPart part, const char *like);

/* Fails on an empty or taken name. Kept plans follow a job's or a machine's new name. */
gboolean mw_part_rename(MwShop *shop, MwPart part, int index, const char *name, GError **error);

/* Of a kept plan. Fails likewise. */
gboolean mw_shop_rename_plan(MwShop *shop, int index, const char *name, GError **error);

/* Whether the text holds `folded`, which has been through g_utf8_casefold(). NULL holds nothing. */
gboolean mw_text_matches(const char *text, const char *folded);

/* Frees what `*place` held. Empty text is stored as NULL. */
void mw_replace_text(char **place, const char *text);

/* Replaces each kept plan, which other shops may share, by one whose entries were changed. */
void mw_shop_rewrite_plans(MwShop *shop, void (*change)(MwPlanEntry *entry, gpointer data),
                           gpointer data);
