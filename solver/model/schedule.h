/* Where and when each operation of one shop runs. Nobody changes a schedule once it is verified. */
#pragma once

#include "solver/model/objective.h"

typedef struct {
    int machine;
    MwTime start;
    MwTime end;
} MwSlot;

typedef struct {
    MwShop *shop;
    int n_slots;
    MwSlot *slots;                       /* job by job, step by step */
    int *first_slot;                     /* by job, with one more at the end */
    MwValue objectives[MW_N_OBJECTIVES]; /* set by mw_verify() */
} MwSchedule;

/* Holds a reference to the shop. Every slot starts out on machine MW_NONE. */
MwSchedule *mw_schedule_new(const MwShop *shop);
MwSchedule *mw_schedule_ref(const MwSchedule *schedule);
void mw_schedule_unref(MwSchedule *schedule);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwSchedule, mw_schedule_unref)

static inline MwSlot *mw_schedule_slot(const MwSchedule *schedule, int job, int step)
{
    return &schedule->slots[schedule->first_slot[job] + step];
}

/* The plan as a verified schedule of this shop; fails if it does not fit or breaks a rule. */
MwSchedule *mw_schedule_from_plan(const MwShop *shop, const MwPlan *plan, GError **error);
MwPlan *mw_schedule_to_plan(const MwSchedule *schedule, const char *name);

/* The same verified schedule for a shop that differs only in what no rule or objective heeds. */
MwSchedule *mw_schedule_carry_over(const MwSchedule *schedule, const MwShop *shop);

/* Whether they put each operation on the same machine at the same time. */
gboolean mw_schedules_coincide(const MwSchedule *a, const MwSchedule *b);
