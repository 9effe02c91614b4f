/* The methods behind `auto`, one for each kind of shop. Each runs on every thread until the run
 * ends, starting from `first`, a valid timetable that has already been offered. */
#pragma once

#include "solver/algorithms/auto/flow-line.h"
#include "solver/search/run.h"

/* These two are for the makespan, under MW_GRAPH_RULES. */
void mw_auto_job_shop(MwRun *run, const MwTimetable *first);
void mw_auto_large_shop(MwRun *run, const MwTimetable *first);

/* The makespan of a flow line, from the best that has been offered. */
void mw_auto_flow_shop(MwRun *run, const MwFlowLine *line);

/* One job order, where mw_lineup_suits() the shop and the goal. */
void mw_auto_ordered_shop(MwRun *run, const MwTimetable *first);

/* Any one goal, under MW_NETWORK_RULES. */
void mw_auto_plant(MwRun *run, const MwTimetable *first);

/* Any shop, any goal, and trade-offs. */
void mw_auto_any_shop(MwRun *run, const MwTimetable *first);
