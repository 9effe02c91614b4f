/* The largest inputs that Millwright takes. Past one, it refuses and names the limit. */
#pragma once

#include "solver/model/decimal.h"

#define MW_MAX_OPERATIONS 1000000
#define MW_MAX_FILE_BYTES ((gsize)128 * 1024 * 1024)
#define MW_MAX_NESTING 64
#define MW_MAX_CALENDAR_YEARS 100

/* All of a shop's times together: 10^12 units. */
#define MW_MAX_TIME (G_GINT64_CONSTANT(1000000000000) * MW_ONE)
