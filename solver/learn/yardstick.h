/* What to hold a student's schedule, or a step's, against. */
#pragma once

#include "solver/search/request.h"

typedef struct {
    double optimum;     /* NAN in a shop that is too large to find out at a glance */
    gboolean is_proven; /* else it is only the best that a short search found */
    double algorithm;   /* what the request's algorithm reaches in a short run; or NAN */
} MwYardstick;

/* Blocks while it searches. */
MwYardstick mw_yardstick(const MwShop *shop, const MwRequest *request);
