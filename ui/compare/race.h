/* Several searches of one shop at once, and how they stand. */
#pragma once

#include "solver/experiment/grid.h"
#include "ui/charts/chart.h"
#include "ui/state/search.h"

#define MW_MOST_LANES 8

typedef struct MwRace MwRace;

/* Starts a search for each of the MwRequests, which have the same goal and budget. */
MwRace *mw_race_start(const MwShop *shop, const GArray *requests);

/* Stops it too. */
void mw_race_free(MwRace *self);

/* The MwSearches, in the order of the requests. */
GPtrArray *mw_race_get_lanes(const MwRace *self);

void mw_race_stop(MwRace *self);
gboolean mw_race_is_running(const MwRace *self);

/* Of the lane that is furthest behind, from 0 to 1. */
double mw_race_progress(const MwRace *self);

/* These three are NULL until some lane has a schedule. The sentence says who leads, or has won. */
MwGrid *mw_race_leader_board(const MwRace *self);
MwChart *mw_race_chart(const MwRace *self);
char *mw_race_describe(const MwRace *self);
