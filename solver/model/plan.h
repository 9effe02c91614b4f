/* A schedule as files keep it: by the names of jobs and machines, so that it outlives edits to its
 * shop. Nobody changes a plan once it has been handed on. schedule.h converts both ways. */
#pragma once

#include "solver/model/decimal.h"

typedef struct {
    const char *job;
    int step; /* from 1 */
    const char *machine;
    MwTime start;
    MwTime end;
} MwPlanEntry;

typedef struct {
    char *name;      /* or NULL */
    GArray *entries; /* MwPlanEntry */
    GStringChunk *names;
} MwPlan;

MwPlan *mw_plan_new(const char *name);
MwPlan *mw_plan_ref(const MwPlan *plan);
void mw_plan_unref(MwPlan *plan);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwPlan, mw_plan_unref)

/* Copies the entry and its names. */
void mw_plan_add(MwPlan *plan, MwPlanEntry entry);

/* The index of a job or machine that an entry names, in a table of names and their indices plus
 * one; or -1. “ä” matches “a” with a combining mark, which some systems write in its place. */
int mw_plan_look_up(GHashTable *names, const char *name);
