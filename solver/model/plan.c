#include "solver/model/plan.h"

#define NAME_BLOCK_BYTES 1024

MwPlan *mw_plan_new(const char *name)
{
    MwPlan *plan = g_atomic_rc_box_new0(MwPlan);
    plan->name = g_strdup(name);
    plan->entries = g_array_new(FALSE, FALSE, sizeof(MwPlanEntry));
    plan->names = g_string_chunk_new(NAME_BLOCK_BYTES);
    return plan;
}

MwPlan *mw_plan_ref(const MwPlan *plan)
{
    return g_atomic_rc_box_acquire((MwPlan *)plan);
}

static void clear_plan(gpointer data)
{
    MwPlan *plan = data;
    g_free(plan->name);
    g_array_unref(plan->entries);
    g_string_chunk_free(plan->names);
}

void mw_plan_unref(MwPlan *plan)
{
    g_atomic_rc_box_release_full(plan, clear_plan);
}

void mw_plan_add(MwPlan *plan, MwPlanEntry entry)
{
    entry.job = g_string_chunk_insert_const(plan->names, entry.job);
    entry.machine = g_string_chunk_insert_const(plan->names, entry.machine);
    g_array_append_val(plan->entries, entry);
}

int mw_plan_look_up(GHashTable *names, const char *name)
{
    const GNormalizeMode forms[] = {G_NORMALIZE_NFC, G_NORMALIZE_NFD};
    gpointer found = g_hash_table_lookup(names, name);
    for (gsize i = 0; !found && i < G_N_ELEMENTS(forms); i++) {
        g_autofree char *respelt = g_utf8_normalize(name, -1, forms[i]);
        found = respelt ? g_hash_table_lookup(names, respelt) : NULL;
    }
    return GPOINTER_TO_INT(found) - 1;
}
