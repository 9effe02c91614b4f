/* Makes the runs of a trade-off comparable, by the hypervolume of their fronts. */
#pragma once

#include "solver/experiment/study.h"

/* Sets the `values`, unsorted, and the `measures` of each of the shop's groups. */
void mw_score_fronts(MwStudyShop *shop, const MwConditions *conditions);
