/* How many schedules or moves each algorithm evaluates in a second of processor time, and how much
 * memory it needs, on one thread and on the largest kinds of shop that the papers use. */
#include "solver/algorithms/algorithms.h"
#include "solver/search/solver.h"
#include "tests/bench/bench.h"

#define SECONDS 0.3
#define MOST_MEGABYTES 100

static void measure(const MwAlgorithm *algorithm, const MwShop *shop, const char *kind)
{
    MwRequest request = mw_request_default(algorithm);
    request.threads = 1;
    request.seconds = SECONDS;
    request.counts_processor_time = TRUE;
    if (!mw_request_check_support(&request, mw_shop_rules(shop), NULL))
        return;
    double began = mw_bench_cpu_seconds();
    g_autoptr(GError) error = NULL;
    g_autoptr(MwResult) result = mw_solve(shop, &request, &error);
    g_assert_no_error(error);
    double seconds = mw_bench_cpu_seconds() - began;
    g_autofree char *what = g_strdup_printf("%s on a %s", algorithm->name, kind);
    mw_bench_note(what, (double)result->evaluations / seconds / 1000, "thousand evaluations/s");
}

int main(void)
{
    MwShopRecipe like_mk10 = {MW_SHOP_KIND_FLEXIBLE, 20, 12, 0.3, .seed = 1};
    g_autoptr(MwShop) job_shop = mw_bench_shop("ta11", NULL);
    g_autoptr(MwShop) flow_shop = mw_bench_shop("ta041", NULL);
    g_autoptr(MwShop) flexible_shop = mw_bench_shop("mk10", &like_mk10);
    for (const MwAlgorithm *const *algorithm = mw_algorithms(); *algorithm; algorithm++) {
        mw_bench_reset_peak();
        measure(*algorithm, job_shop, "job shop");
        measure(*algorithm, flow_shop, "flow shop");
        measure(*algorithm, flexible_shop, "flexible shop");
        g_autofree char *what = g_strdup_printf("%s, peak memory", (*algorithm)->name);
        mw_bench_at_most(what, mw_bench_peak_megabytes(), MOST_MEGABYTES, "MB");
    }
    return mw_bench_exit_status();
}
