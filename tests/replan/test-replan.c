/* Repairing, moving, replanning and explaining: worked examples, then properties of random shops.
 */
#include "solver/algorithms/algorithms.h"
#include "solver/model/faults.h"
#include "solver/model/verify.h"
#include "solver/replan/causes.h"
#include "solver/replan/difference.h"
#include "solver/replan/move.h"
#include "solver/replan/past-hours.h"
#include "solver/replan/repair.h"
#include "solver/replan/replanner.h"
#include "tests/model/shops.h"

#define RANDOM_SHOPS (g_test_thorough() ? 3000 : 150)

/* Each operation on its first machine, at these starts. */
static MwSchedule *schedule_at(const MwShop *shop, const int *starts)
{
    MwSchedule *schedule = mw_schedule_new(shop);
    for (int index = 0; index < mw_shop_n_jobs(shop); index++) {
        const MwJob *job = mw_shop_job(shop, index);
        for (int step = 0; step < mw_job_n_steps(job); step++, starts++) {
            const MwOption *option = mw_operation_option(mw_job_step(job, step), 0);
            *mw_schedule_slot(schedule, index, step) =
                (MwSlot){option->machine, UNITS(*starts), UNITS(*starts) + option->time};
        }
    }
    g_assert_true(mw_verify(schedule, NULL));
    return schedule;
}

static void assert_starts(const MwSchedule *schedule, const int *starts)
{
    g_assert_nonnull(schedule);
    for (int i = 0; i < schedule->n_slots; i++)
        g_assert_cmpint(schedule->slots[i].start, ==, UNITS(starts[i]));
}

/* M1: J1 0-4, J2 4-6, J3 20-21. M2: J1 4-7, J2 7-9. */
static MwSchedule *three_jobs(void)
{
    g_autoptr(MwShop) shop = make_job_shop(2, "1:4 2:3,1:2 2:2,1:1");
    return schedule_at(shop, (int[]){0, 4, 4, 7, 20});
}

static void break_down(MwShop *shop, int machine, MwTime from, MwTime to)
{
    MwSpan down = {from, to};
    g_array_append_val(mw_shop_machine(shop, machine)->downtime, down);
}

static MwSchedule *repair(const MwShop *shop, const MwSchedule *plan, MwTime now, GError **error)
{
    g_autoptr(MwOldPlan) old = mw_old_plan_from_schedule(shop, plan);
    return mw_repair(old, now, error);
}

static void test_breakdown_pauses_started_work(void)
{
    g_autoptr(MwSchedule) plan = three_jobs();
    g_autoptr(MwShop) shop = mw_shop_copy(plan->shop);
    break_down(shop, 0, UNITS(2), UNITS(5));
    g_autoptr(MwSchedule) repaired = repair(shop, plan, UNITS(2), NULL);
    assert_starts(repaired, (int[]){0, 7, 7, 10, 20});
    g_assert_cmpint(repaired->slots[0].end, ==, UNITS(7));
}

static MwShop *with_daily_shift(const MwShop *old, int from_hour, int to_hour)
{
    MwShop *shop = mw_shop_copy(old);
    MwShift shift = {0x7F, 60 * from_hour, 60 * to_hour};
    shop->time_unit = MW_UNIT_HOURS;
    shop->start = A_MONDAY;
    g_array_append_val(
        mw_shop_add_calendar(shop, mw_shop_n_calendars(shop) ? "New" : "Old")->shifts, shift);
    mw_shop_machine(shop, 0)->calendar = mw_shop_n_calendars(shop) - 1;
    return shop;
}

/* In shifts from 8 to 16, J1 runs from 8 to 34, which is Tuesday at 10, and J2 from then to 58. */
static MwAnalysis *two_overnight_jobs(void)
{
    g_autoptr(MwShop) undated = make_job_shop(1, "1:10,1:8");
    g_autoptr(MwShop) shop = with_daily_shift(undated, 8, 16);
    g_autoptr(MwSchedule) plan = mw_schedule_new(shop);
    plan->slots[0] = (MwSlot){0, UNITS(8), UNITS(34)};
    plan->slots[1] = (MwSlot){0, UNITS(34), UNITS(58)};
    g_assert_true(mw_verify(plan, NULL));
    return mw_analysis_new(plan);
}

static void test_added_hours_count_from_now_on(void)
{
    const MwTime now = UNITS(36);
    g_autoptr(MwAnalysis) plan = two_overnight_jobs();
    g_autoptr(MwShop) longer = with_daily_shift(plan->shop, 6, 22);
    g_autoptr(MwShop) kept = mw_keep_past_pauses(longer, plan, now);
    g_autoptr(MwSchedule) repaired = repair(kept, plan->schedule, now, NULL);
    assert_starts(repaired, (int[]){8, 34});
    g_assert_cmpint(repaired->slots[0].end, ==, UNITS(34));
    g_assert_cmpint(repaired->slots[1].end, ==, UNITS(42));
    g_assert_cmpint(mw_count_work_in_lost_hours(longer, plan, now), ==, 0);
    g_assert_null(mw_keep_past_pauses(kept, plan, now));
}

static void test_work_in_lost_hours_is_counted(void)
{
    g_autoptr(MwAnalysis) plan = two_overnight_jobs();
    g_autoptr(MwShop) shorter = with_daily_shift(plan->shop, 8, 14);
    g_assert_cmpint(mw_count_work_in_lost_hours(shorter, plan, UNITS(14)), ==, 0);
    g_assert_cmpint(mw_count_work_in_lost_hours(shorter, plan, UNITS(36)), ==, 1);
    g_assert_cmpint(mw_count_work_in_lost_hours(shorter, plan, UNITS(39)), ==, 2);
}

static void test_names_match_however_accents_are_encoded(void)
{
    g_autoptr(MwShop) shop = make_job_shop(1, "1:4");
    g_autoptr(MwPlan) plan = mw_plan_new(NULL);
    g_free(mw_shop_machine(shop, 0)->name);
    mw_shop_machine(shop, 0)->name = g_strdup("S\u00e4ge");
    mw_plan_add(plan, (MwPlanEntry){"J1", 1, "Sa\u0308ge", 0, UNITS(4)});
    g_autoptr(MwSchedule) checked = mw_schedule_from_plan(shop, plan, NULL);
    g_autoptr(MwOldPlan) old = mw_old_plan_new(shop, plan);
    g_assert_nonnull(checked);
    g_assert_cmpint(old->places->slots[0].machine, ==, 0);
}

static void test_work_that_could_not_start_waits_until_now(void)
{
    g_autoptr(MwSchedule) plan = three_jobs();
    g_autoptr(MwShop) shop = mw_shop_copy(plan->shop);
    break_down(shop, 0, UNITS(2), UNITS(3));
    g_autoptr(MwSchedule) repaired = repair(shop, plan, UNITS(6), NULL);
    assert_starts(repaired, (int[]){0, 6, 6, 9, 20});
}

static void test_repair_adds_and_drops(void)
{
    g_autoptr(MwSchedule) schedule = three_jobs();
    g_autoptr(MwPlan) plan = mw_schedule_to_plan(schedule, NULL);

    /* J1 loses its first step; J4 is too long for any gap before the one from 6 to 20. */
    g_autoptr(MwShop) shop = make_job_shop(2, "2:3,1:2 2:2,1:1,1:5");
    g_autoptr(MwOldPlan) old = mw_old_plan_new(shop, plan);
    g_assert_false(old->is_foreign);
    g_autoptr(MwSchedule) repaired = mw_repair(old, 0, NULL);
    assert_starts(repaired, (int[]){4, 4, 7, 20, 6});
    g_autofree char *told = mw_describe_repair(old, repaired, 0);
    g_assert_cmpstr(told, ==, "1 operation was added. 1 operation was dropped.");

    g_autoptr(MwShop) other = make_job_shop(3, "3:4 1:3,2:2 3:2,1:1");
    g_autoptr(MwOldPlan) foreign = mw_old_plan_new(other, plan);
    g_assert_true(foreign->is_foreign);
}

static void test_move_pushes_just_enough(void)
{
    g_autoptr(MwSchedule) plan = three_jobs();
    g_autoptr(MwRefitter) refitter = mw_refitter_new(plan->shop, 0);
    g_autoptr(MwSchedule) ahead = mw_move(refitter, plan, (MwMove){4, 0, UNITS(1)}, NULL);
    assert_starts(ahead, (int[]){1, 5, 5, 8, 0});
    g_autoptr(MwSchedule) behind = mw_move(refitter, plan, (MwMove){4, 0, UNITS(3)}, NULL);
    assert_starts(behind, (int[]){0, 4, 5, 7, 4});
}

static void test_move_pulls_earlier_steps(void)
{
    /* M1: J1 0-4, J2 4-6. M2: J2 8-10. M3: J2 12-13. */
    g_autoptr(MwShop) shop = make_job_shop(3, "1:4,1:2 2:2 3:1");
    g_autoptr(MwSchedule) plan = schedule_at(shop, (int[]){0, 4, 8, 12});
    g_autoptr(MwRefitter) refitter = mw_refitter_new(shop, 0);
    g_autoptr(MwSchedule) a_little = mw_move(refitter, plan, (MwMove){3, 2, UNITS(9)}, NULL);
    assert_starts(a_little, (int[]){0, 4, 7, 9});
    g_autoptr(MwSchedule) past_another = mw_move(refitter, plan, (MwMove){3, 2, UNITS(5)}, NULL);
    assert_starts(past_another, (int[]){2, 0, 3, 5});

    g_autoptr(MwRefitter) under_way = mw_refitter_new(shop, UNITS(1));
    g_autoptr(MwSchedule) held = mw_move(under_way, plan, (MwMove){3, 2, UNITS(5)}, NULL);
    assert_starts(held, (int[]){0, 4, 6, 8});
}

static void assert_refused(const MwSchedule *plan, MwTime now, MwMove move, const char *message)
{
    g_autoptr(MwRefitter) refitter = mw_refitter_new(plan->shop, now);
    g_autoptr(GError) error = NULL;
    g_assert_null(mw_move(refitter, plan, move, &error));
    g_assert_cmpstr(error->message, ==, message);
}

static void test_refusal_names_the_rule(void)
{
    g_autoptr(MwShop) shop = make_job_shop(2, "1:4 2:3,1:2 2:2,1:1");
    mw_job_step(mw_shop_edit_job(shop, 1), 1)->pin_start = UNITS(7);
    g_autoptr(MwSchedule) plan = schedule_at(shop, (int[]){0, 4, 4, 7, 20});
    assert_refused(plan, 0, (MwMove){4, 1, 0}, "J3, step 1 cannot run on M2");
    assert_refused(plan, 0, (MwMove){1, 1, 0}, "J1, step 2 has to wait for step 1, until 4");
    assert_refused(plan, 0, (MwMove){3, 1, UNITS(9)}, "J2, step 2 is pinned to its time");
    assert_refused(plan, 0, (MwMove){2, 0, UNITS(9)}, "That would push J2, step 2 off its pin");
    assert_refused(plan, UNITS(1), (MwMove){0, 0, UNITS(9)}, "J1, step 1 has already started");
    assert_refused(plan, UNITS(1), (MwMove){4, 0, 0}, "Nothing can start before now, 1");
}

static void test_explanation_of_a_wait(void)
{
    g_autoptr(MwSchedule) plan = three_jobs();
    g_autoptr(MwShop) shop = mw_shop_copy(plan->shop);
    break_down(shop, 0, UNITS(2), UNITS(5));
    g_autoptr(MwSchedule) repaired = repair(shop, plan, 0, NULL);
    g_autoptr(MwAnalysis) analysis = mw_analysis_new(repaired);

    /* J2 waits 4 for J1 and 3 for the repair, then 1 for J1 again. Alone: 0-2 and 2-4. */
    g_autoptr(MwExplanation) why = mw_explain(analysis, 3);
    g_assert_cmpint(why->totals[MW_CAUSE_BEHIND], ==, UNITS(5));
    g_assert_cmpint(why->totals[MW_CAUSE_DOWNTIME], ==, UNITS(3));
    g_assert_cmpint(why->totals[MW_CAUSE_WORK], ==, UNITS(4));
    g_assert_cmpint(why->end_alone, ==, UNITS(4));
    g_assert_cmpint(why->bottleneck, ==, 0);
}

static MwResult *replan(const MwOldPlan *old, MwGoal goal, MwReplanTerms terms, GError **error)
{
    MwRequest request = request_iterations(&mw_algorithm_auto, 200);
    request.goal = goal;
    g_autoptr(MwReplanner) replanner = mw_replanner_new(old->places->shop, &request);
    mw_replanner_start_from(replanner, old, terms);
    return mw_replanner_run(replanner, error);
}

static void test_replan_moves_only_what_gains(void)
{
    /* J1 decides the makespan, and gains 5. The others could start sooner too, to no avail. */
    g_autoptr(MwShop) shop = make_job_shop(2, "1:20,2:2,2:2");
    g_autoptr(MwSchedule) plan = schedule_at(shop, (int[]){5, 9, 3});
    g_autoptr(MwOldPlan) old = mw_old_plan_from_schedule(shop, plan);
    MwGoal goal = mw_goal_of(MW_MAKESPAN);
    g_autoptr(MwResult) best = replan(old, goal, (MwReplanTerms){0, 0}, NULL);
    assert_starts(mw_result_schedule(best, 0), (int[]){0, 9, 3});
    g_autoptr(MwResult) later = replan(old, goal, (MwReplanTerms){UNITS(2.5), 0}, NULL);
    g_assert_cmpfloat(later->value, ==, 22.5);
    g_autoptr(MwResult) steadiest = replan(old, goal, (MwReplanTerms){0, 1}, NULL);
    assert_starts(mw_result_schedule(steadiest, 0), (int[]){5, 9, 3});
}

/* Calls `check` with plans of shops under all rules, and a moment within each. */
static void for_random_plans(gconstpointer data)
{
    gboolean (*check)(GRand *, const MwSchedule *, MwTime) = data;
    g_autoptr(GRand) random = g_rand_new_with_seed(10);
    int n_passed = 0;
    for (int i = 0; i < RANDOM_SHOPS; i++) {
        g_autoptr(MwShop) shop = make_random_shop(random, (ShopSize){6, 4, 4, MW_RULES_ALL});
        MwRequest request = request_iterations(&mw_algorithm_auto, 20);
        request.goal = make_random_goal(random, shop);
        g_autoptr(MwResult) result = mw_solve(shop, &request, NULL);
        if (!result)
            continue;
        const MwSchedule *plan = mw_result_schedule(result, 0);
        MwTime now = plan->slots[g_rand_int_range(random, 0, plan->n_slots)].start +
                     g_rand_int_range(random, 0, 3) * UNITS(0.25);
        n_passed += check(random, plan, i % 4 == 0 ? 0 : now);
    }
    g_assert_cmpint(n_passed, >, RANDOM_SHOPS / 2);
}

/* The verifier vouches for the pins. */
static void assert_valid_and_frozen(const MwSchedule *before, MwSchedule *after, MwTime now)
{
    g_assert_true(mw_verify(after, NULL));
    for (int i = 0; i < before->n_slots; i++) {
        if (before->slots[i].start < now)
            g_assert_false(
                mw_has_moved(&before->slots[i], after->slots[i].machine, after->slots[i].start));
        else
            g_assert_cmpint(after->slots[i].start, >=, now);
    }
}

static gboolean check_valid_plan_stays(GRand *random, const MwSchedule *plan, MwTime now)
{
    g_autoptr(MwSchedule) repaired = repair(plan->shop, plan, now, NULL);
    assert_valid_and_frozen(plan, repaired, G_MAXINT64);
    return TRUE;
}

static gboolean check_moves(GRand *random, const MwSchedule *plan, MwTime now)
{
    g_autoptr(MwRefitter) refitter = mw_refitter_new(plan->shop, now);
    g_autoptr(MwSchedule) current = mw_schedule_ref(plan);
    for (int i = 0; i < 60; i++) {
        MwMove move = {g_rand_int_range(random, 0, plan->n_slots),
                       g_rand_int_range(random, 0, mw_shop_n_machines(plan->shop)),
                       now + g_rand_int_range(random, -5, 80) * UNITS(0.5)};
        g_autoptr(GError) error = NULL;
        MwSchedule *moved = mw_move(refitter, current, move, &error);
        if (!moved) {
            /* The verifier's complaints have a colon; a refusal is never one of those. */
            g_assert_null(strstr(error->message, ": "));
            continue;
        }
        assert_valid_and_frozen(plan, moved, now);
        g_assert_cmpint(moved->slots[move.slot].machine, ==, move.machine);
        mw_schedule_unref(current);
        current = moved;
    }
    return current != plan;
}

static gboolean check_never_worse(GRand *random, const MwSchedule *plan, MwTime now)
{
    MwGoal goal = make_random_goal(random, plan->shop);
    g_autoptr(MwOldPlan) old = mw_old_plan_from_schedule(plan->shop, plan);
    g_autoptr(GError) error = NULL;
    g_autoptr(MwResult) result =
        replan(old, goal, (MwReplanTerms){now, 0.5 * g_rand_int_range(random, 0, 3)}, &error);
    g_assert_no_error(error);
    MwSchedule *schedule = mw_result_schedule(result, 0);
    double before = mw_goal_value(&goal, plan->objectives);
    assert_valid_and_frozen(plan, schedule, now);
    g_assert_cmpfloat(result->value, ==, mw_goal_value(&goal, schedule->objectives));
    g_assert_cmpfloat(result->value, <=, before);
    g_assert_false(result->lower_bound > result->value + 1e-6);
    g_assert_true(result->value < before || mw_count_moved(old, schedule) == 0);
    return TRUE;
}

static gboolean check_breakdown_and_order(GRand *random, const MwSchedule *plan, MwTime now)
{
    g_autoptr(MwShop) shop = mw_shop_copy(plan->shop);
    break_down(shop, g_rand_int_range(random, 0, mw_shop_n_machines(shop)), now, now + UNITS(3));
    MwJob *order = mw_shop_add_job(shop, "Rush");
    for (int machine = 0; machine < 2; machine++)
        mw_operation_add_option(mw_job_add_operation(order), machine, UNITS(2));

    g_autoptr(MwOldPlan) old = mw_old_plan_from_schedule(shop, plan);
    g_autoptr(GError) error = NULL;
    g_autoptr(MwResult) result =
        replan(old, make_random_goal(random, shop), (MwReplanTerms){now, 0}, &error);
    if (!result) {
        g_assert_nonnull(strstr(error->message, "pin"));
        return FALSE;
    }
    MwSchedule *schedule = mw_result_schedule(result, 0);
    assert_valid_and_frozen(plan, schedule, now);
    g_assert_cmpint(schedule->slots[plan->n_slots].start, >=, now);
    return TRUE;
}

static gboolean check_explanations(GRand *random, const MwSchedule *plan, MwTime now)
{
    g_autoptr(MwAnalysis) analysis = mw_analysis_new(plan);
    for (int slot = 0; slot < plan->n_slots; slot++) {
        g_autoptr(MwExplanation) why = mw_explain(analysis, slot);
        MwTime sum = 0;
        for (guint i = 0; i < why->causes->len; i++) {
            g_assert_cmpint(g_array_index(why->causes, MwCause, i).duration, >, 0);
            sum += g_array_index(why->causes, MwCause, i).duration;
        }
        g_assert_cmpint(sum, ==,
                        plan->slots[slot].end - mw_shop_job(plan->shop, why->job)->release);
        g_assert_cmpint(why->end_alone, <=, why->end);
        if (slot + 1 == plan->first_slot[why->job + 1])
            g_assert_cmpint(why->totals[MW_CAUSE_WORK], ==, analysis->jobs[why->job].working);
    }
    return TRUE;
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/repair/breakdown-pauses-started-work", test_breakdown_pauses_started_work);
    g_test_add_func("/repair/work-that-could-not-start-waits-until-now",
                    test_work_that_could_not_start_waits_until_now);
    g_test_add_func("/repair/added-hours-count-from-now-on", test_added_hours_count_from_now_on);
    g_test_add_func("/repair/work-in-lost-hours-is-counted", test_work_in_lost_hours_is_counted);
    g_test_add_func("/repair/names-match-however-accents-are-encoded",
                    test_names_match_however_accents_are_encoded);
    g_test_add_func("/repair/adds-and-drops", test_repair_adds_and_drops);
    g_test_add_data_func("/repair/valid-plan-stays", check_valid_plan_stays, for_random_plans);
    g_test_add_func("/move/pushes-just-enough", test_move_pushes_just_enough);
    g_test_add_func("/move/pulls-earlier-steps", test_move_pulls_earlier_steps);
    g_test_add_func("/move/refusal-names-the-rule", test_refusal_names_the_rule);
    g_test_add_data_func("/move/is-valid-or-refused", check_moves, for_random_plans);
    g_test_add_func("/replan/moves-only-what-gains", test_replan_moves_only_what_gains);
    g_test_add_data_func("/replan/is-never-worse", check_never_worse, for_random_plans);
    g_test_add_data_func("/replan/keeps-started-work", check_breakdown_and_order, for_random_plans);
    g_test_add_func("/why/a-wait", test_explanation_of_a_wait);
    g_test_add_data_func("/why/parts-add-up", check_explanations, for_random_plans);
    return g_test_run();
}
