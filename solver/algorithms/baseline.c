#include "solver/algorithms/baseline.h"

#include "solver/algorithms/algorithms.h"
#include "solver/search/dispatching.h"
#include "solver/search/solver.h"

MwResult *mw_baseline(const MwShop *shop, const MwGoal *goal, GError **error)
{
    g_autoptr(MwResult) best = NULL;
    MwRequest request = mw_request_default(&mw_algorithm_dispatch);
    request.goal = *goal;
    for (int rule = 0; rule < MW_N_DISPATCH_RULES; rule++) {
        request.parameters[0] = rule;
        g_autoptr(MwResult) result = mw_solve(shop, &request, error);
        if (!result)
            return NULL;
        if (!best || result->value < best->value) {
            g_clear_pointer(&best, mw_result_unref);
            best = g_steal_pointer(&result);
        }
    }
    return g_steal_pointer(&best);
}
