/* Plans and results for the tests and benchmarks of charts and views. */
#pragma once

#include "solver/examples/random-shop.h"
#include "solver/model/analysis.h"
#include "solver/search/result.h"

#define MINUTES(count) ((MwTime)(count)*MW_ONE)

/* A plan small enough to work out on paper. Time 0 is Monday 1 March 2027, 06:00, in minutes.
 *
 * The saw (in the cell Cutting) and the lathe (in Turning) work from 06:00 to 10:00 and from 10:30
 * to 14:00, which is 0-240 and 270-480, then 1440-1680. The bench has neither cell nor calendar.
 * A transfer takes 20. The lathe needs 10 to set up for steel at first, and then 30 for brass.
 *
 *     "<b>Axle & pin", steel, due 600:  saw 0-100,    lathe 120-350
 *     "=1+1", brass, due 480:           saw 100-460,  lathe 1440-1500,  bench 1500-1500
 */
MwAnalysis *mw_test_paper_plan(void);

enum {
    AXLE,
    SUM
};
enum {
    SAW,
    LATHE,
    BENCH
};
enum {
    AXLE_ON_SAW,
    AXLE_ON_LATHE,
    SUM_ON_SAW,
    SUM_ON_LATHE,
    SUM_ON_BENCH
};

/* The shop's plan by a dispatching rule. */
MwAnalysis *mw_test_dispatched_plan(const MwShop *shop);
MwAnalysis *mw_test_random_plan(MwShopKind kind, int jobs, int machines);

/* The same plan, with every operation so much later. For shops without calendars. */
MwAnalysis *mw_test_delayed_plan(const MwAnalysis *plan, MwTime delay);

/* A finished search of ten seconds for the plan's makespan. Its best value is 100,000 at first,
 * 1,100 after 0.1 s, and falls evenly to 1,000; the current one lies 20 above. The bound is 950. */
MwResult *mw_test_result(const MwAnalysis *plan);

/* A front of three: the plan delayed by 0, 10 and 20, with made-up tardiness of 90, 40 and 30 and
 * flow times of 5, 9 and 1. The result is for the first `n_objectives` of those three. */
MwResult *mw_test_front(const MwAnalysis *plan, int n_objectives);
