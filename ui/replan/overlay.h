/* What working with a plan adds to its Gantt chart: the "now" line, pins, the ghosts of an older
 * plan, the causes of a delay, and a drag under way. */
#pragma once

#include "solver/replan/causes.h"
#include "solver/replan/move.h"
#include "solver/replan/old-plan.h"
#include "ui/charts/gantt-paint.h"

/* It owns what it points to, and all of that may be NULL. */
typedef struct {
    MwTime now;
    MwSchedule *ghosts; /* places by the chart's own slots, as in an MwOldPlan */
    MwExplanation *explanation;

    /* While a bar is carried. */
    MwSchedule *origin;
    MwMove carried;
    char *verdict;
    gboolean is_refused;

    /* The pinned slots of the shop last painted. */
    MwShop *pins_of;
    GArray *pins;
} MwOverlay;

void mw_overlay_clear(MwOverlay *self);
void mw_overlay_paint(MwOverlay *self, const MwCanvas *canvas, const MwGanttFrame *frame);

/* The time at x, as round a number as the zoom allows. */
MwTime mw_pointed_time(const MwGanttFrame *frame, double x);
