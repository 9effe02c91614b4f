/* The short-term memory of Azizi et al.: the changes that were accepted since it was last emptied
 * may not be made again. */
#pragma once

#include "solver/search/parts/change.h"

#define MW_MAX_TABU_LIST 1000

typedef enum {
    MW_TABU_JOB_PAIRS,
    MW_TABU_PLACE_PAIRS,
} MwTabuKind;

typedef struct {
    MwTabuKind kind;
    int length;
    guint64 keys[MW_MAX_TABU_LIST];
} MwTabuList;

/* What the list would remember of a change to this string: the same for the swap back. */
static inline guint64 mw_tabu_key(const MwTabuList *list, const int *genes, MwChange change)
{
    if (change.kind == MW_CHANGE_MACHINE)
        return ~(guint64)change.from;
    guint64 a = list->kind == MW_TABU_JOB_PAIRS ? genes[change.from] : change.from;
    guint64 b = list->kind == MW_TABU_JOB_PAIRS ? genes[change.to] : change.to;
    return MIN(a, b) << 32 | MAX(a, b);
}

static inline gboolean mw_tabu_forbids(const MwTabuList *list, guint64 key)
{
    for (int i = 0; i < list->length; i++) {
        if (list->keys[i] == key)
            return TRUE;
    }
    return FALSE;
}

static inline void mw_tabu_add(MwTabuList *list, guint64 key)
{
    list->keys[list->length++] = key;
}
