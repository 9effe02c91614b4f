#include "solver/examples/random-parts.h"

#include "solver/examples/taillard.h"

#include <math.h>

void mw_random_add_alternatives(MwOperation *operation, int first, int count, int most,
                                double flexibility, int *seed)
{
    MwOption usual = *mw_operation_option(operation, 0);
    int percent = (int)lround(flexibility * 100);
    int others = count - 1;

    if (others == 0)
        return;

    int offset = mw_taillard_draw(seed, 0, others - 1);
    for (int i = 0; i < MIN(count, most) - 1; i++) {
        if (mw_taillard_draw(seed, 1, 100) > percent)
            continue;
        int machine = first + (usual.machine - first + 1 + (offset + i) % others) % count;
        gint64 units = usual.time / MW_ONE * mw_taillard_draw(seed, 80, 140) / 100;
        mw_operation_add_option(operation, machine, MAX(units, 1) * MW_ONE);
    }
}
