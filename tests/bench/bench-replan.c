/* Working with the plan of a plant of 300 jobs: a drag, a repair, and how much a breakdown moves.
 */
#include "solver/algorithms/algorithms.h"
#include "solver/formats/formats.h"
#include "solver/model/analysis.h"
#include "solver/model/calendar.h"
#include "solver/replan/difference.h"
#include "solver/replan/move.h"
#include "solver/replan/repair.h"
#include "solver/replan/replanner.h"
#include "tests/bench/bench.h"

#define SECONDS 3
#define BREAKDOWN_SECONDS 7200
#define REPEATS 21

typedef struct {
    const MwSchedule *plan;
    const MwShop *broken;
    MwRefitter *refitter;
    MwMove move;
    MwTime now;
} Morning;

/* All that the window works out for one position of the pointer. */
static void drag(gpointer data)
{
    Morning *morning = data;
    morning->move.start += 30 * MW_ONE;
    g_autoptr(MwSchedule) moved = mw_move(morning->refitter, morning->plan, morning->move, NULL);
    mw_analysis_unref(mw_analysis_new(moved));
}

static void repair(gpointer data)
{
    const Morning *morning = data;
    g_autoptr(MwOldPlan) old = mw_old_plan_from_schedule(morning->broken, morning->plan);
    mw_schedule_unref(mw_repair(old, morning->now, NULL));
}

static void report(const char *how, const MwOldPlan *old, const MwSchedule *schedule)
{
    g_autofree char *moved = g_strdup_printf("Moved by %s", how);
    g_autofree char *tardiness = g_strdup_printf("Tardiness after %s", how);
    mw_bench_note(moved, 100.0 * mw_count_moved(old, schedule) / schedule->n_slots, "%");
    mw_bench_note(tardiness, mw_value_to_double(schedule->objectives[MW_TARDINESS]), "min");
}

static void report_search(const char *how, const MwOldPlan *old, const MwRequest *request,
                          const MwReplanTerms *terms)
{
    g_autoptr(MwReplanner) replanner = mw_replanner_new(old->places->shop, request);
    if (terms)
        mw_replanner_start_from(replanner, old, *terms);
    g_autoptr(MwResult) result = mw_replanner_run(replanner, NULL);
    report(how, old, mw_result_schedule(result, 0));
}

int main(void)
{
    g_autoptr(GFile) file =
        g_file_new_build_filename(g_getenv("G_TEST_SRCDIR"), "data", "plant-300.millwright", NULL);
    g_autoptr(MwShop) shop = mw_shop_read_file(file, NULL, NULL);
    MwRequest request = mw_request_default(&mw_algorithm_auto);
    request.goal = mw_goal_of(MW_TARDINESS);
    request.seconds = SECONDS;
    g_autoptr(MwResult) solved = mw_solve(shop, &request, NULL);
    const MwSchedule *plan = mw_result_schedule(solved, 0);

    /* The busiest machine fails a fifth of the way through its queue. */
    g_autoptr(MwAnalysis) analysis = mw_analysis_new(plan);
    const MwMachineFacts *busiest = &analysis->machines[analysis->bottleneck];
    const MwQueued *victim = &busiest->queued[busiest->n_queued / 5];
    MwTime now = victim->start + MW_ONE;
    MwSpan down = {now, now + mw_shop_time_at(shop, shop->start + BREAKDOWN_SECONDS)};
    g_autoptr(MwShop) broken = mw_shop_copy(shop);
    g_array_append_val(mw_shop_machine(broken, analysis->bottleneck)->downtime, down);

    g_autoptr(MwRefitter) refitter = mw_refitter_new(shop, 0);
    Morning morning = {plan, broken, refitter, {victim->slot, analysis->bottleneck, now}, now};
    mw_bench_at_most("Feedback during a drag",
                     1000 * mw_bench_median_seconds(drag, &morning, REPEATS), 16, "ms");
    mw_bench_at_most("Repair", 1000 * mw_bench_median_seconds(repair, &morning, REPEATS), 100,
                     "ms");

    g_autoptr(MwOldPlan) old = mw_old_plan_from_schedule(broken, plan);
    g_autoptr(MwSchedule) repaired = mw_repair(old, now, NULL);
    report("the repair", old, repaired);
    report_search("replanning, steadiness 100", old, &request, &(MwReplanTerms){now, 1});
    report_search("replanning, steadiness 50", old, &request, &(MwReplanTerms){now, 0.5});
    report_search("replanning, steadiness 0", old, &request, &(MwReplanTerms){now, 0});
    report_search("solving afresh", old, &request, NULL);
    return mw_bench_exit_status();
}
