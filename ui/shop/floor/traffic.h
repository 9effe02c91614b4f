/* How much work flows through a floor plan. A step with alternatives counts evenly for each. */
#pragma once

#include "ui/shop/edits/floor-layout.h"

typedef struct {
    MwItem from;
    MwItem to;
    double weight; /* the number of times that a job goes this way */
} MwFlow;

typedef struct {
    GArray *flows; /* MwFlow, heaviest first, and no more than a plan can show */
    int *n_steps;  /* by machine: those that can run on it */
} MwTraffic;

/* In a small shop all flows join machines. In a larger one a cell stands for its machines. */
MwTraffic *mw_traffic_new(const MwShop *shop);
void mw_traffic_free(MwTraffic *traffic);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwTraffic, mw_traffic_free)
