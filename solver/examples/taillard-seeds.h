/* The sizes and seeds of Taillard's published instances, which come in sets of ten. */
#pragma once

#include <glib.h>

#define MW_TAILLARD_SET_SIZE 10
#define MW_TAILLARD_JOB_SHOP_SETS 8
#define MW_TAILLARD_FLOW_SHOP_SETS 12

typedef struct {
    int jobs;
    int machines;
    int time_seeds[MW_TAILLARD_SET_SIZE];
    int machine_seeds[MW_TAILLARD_SET_SIZE]; /* job shops only */
} MwTaillardSet;

/* ta01 to ta80, and ta001 to ta120. */
extern const MwTaillardSet mw_taillard_job_shops[MW_TAILLARD_JOB_SHOP_SETS];
extern const MwTaillardSet mw_taillard_flow_shops[MW_TAILLARD_FLOW_SHOP_SETS];
