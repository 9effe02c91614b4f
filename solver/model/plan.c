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
