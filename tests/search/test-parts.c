/* The small parts of the search, each on cases worked out on paper. */
#include "solver/algorithms/algorithms.h"
#include "solver/model/calendar.h"
#include "solver/model/error.h"
#include "solver/search/archive.h"
#include "solver/search/arithmetic.h"
#include "solver/search/bounds.h"
#include "solver/search/dispatching.h"
#include "solver/search/history.h"
#include "tests/model/shops.h"

#include <math.h>
#include <string.h>

static void test_a_timeline_agrees_with_the_calendar_beyond_its_table(void)
{
    for (guint32 seed = 0; seed < 40; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(MwShop) shop = make_random_shop(random, (ShopSize){1, 1, 1, MW_RULE_CALENDARS});
        g_autoptr(GArray) spans = mw_machine_working_spans(shop, 0, (MwSpan){0, UNITS(5000)});
        MwTimeline *timeline = mw_timeline_new(shop, 0, MW_ONE, 0);
        for (MwTime time = 0; time < 1000; time++) {
            MwTime worked = mw_timeline_worked(timeline, time);
            MwSpan fit = mw_spans_fit(spans, UNITS(time), UNITS(3));
            g_assert_cmpint(UNITS(worked), ==, mw_spans_cover(spans, (MwSpan){0, UNITS(time)}));
            g_assert_cmpint(UNITS(mw_timeline_start(timeline, worked)), ==, fit.start);
            g_assert_cmpint(UNITS(mw_timeline_end(timeline, worked + 3)), ==, fit.end);
        }
        mw_timeline_free(timeline);
    }
}

static double decode_job_order(const MwShop *shop, const int *jobs, MwDecodeFlags flags,
                               MwGoal goal)
{
    g_autoptr(MwProblem) problem = mw_problem_new(shop);
    g_autoptr(MwDecoder) decoder = mw_decoder_new(problem, &goal, flags);
    g_autoptr(MwSolution) solution = mw_solution_new(problem);
    mw_solution_set_job_order(solution, problem, jobs);
    return mw_decode(decoder, solution);
}

static void test_filling_gaps_uses_idle_time(void)
{
    g_autoptr(MwShop) shop = make_job_shop(2, "1:5 2:1, 2:4");
    MwGoal goal = mw_goal_of(MW_MAKESPAN);
    g_assert_cmpfloat(decode_job_order(shop, (int[]){0, 1}, MW_DECODE_APPEND, goal), ==, 10);
    g_assert_cmpfloat(decode_job_order(shop, (int[]){0, 1}, MW_DECODE_FILL_GAPS, goal), ==, 6);
}

/* A takes 3 and B takes 4, both are due at 20, and B's earliness counts twice. */
static void test_the_timing_pass_waits_for_the_due_date(void)
{
    g_autoptr(MwShop) shop = load_shop("rules/just-in-time");
    MwGoal goal = mw_goal_of(MW_EARLINESS);
    g_assert_cmpfloat(decode_job_order(shop, (int[]){0, 1}, MW_DECODE_APPEND, goal), ==,
                      17 + 2 * 13);
    g_assert_cmpfloat(decode_job_order(shop, (int[]){0, 1}, MW_DECODE_WAIT, goal), ==, 4);
}

/* On M2, J1 comes at 0 for 4 with nothing to follow, and J2 comes at 1 for 2 with 5 to follow.
 * Interrupting J1 lets J2 end at 8; J3 comes at 3 for 3 with 4 to follow, and ends at 10. */
static void test_jacksons_bound_interrupts_for_a_longer_tail(void)
{
    g_autoptr(MwShop) shop = make_job_shop(6, "2:4, 1:1 2:2 3:5, 4:2 2:3 5:4");
    g_autoptr(MwProblem) problem = mw_problem_new(shop);
    double bounds[MW_N_OBJECTIVES];
    mw_lower_bounds(problem, bounds);
    g_assert_cmpfloat(bounds[MW_MAKESPAN], ==, 10);
    g_assert_cmpfloat(bounds[MW_FLOW_TIME], ==, 4 + 8 + 9);
}

static void test_each_dispatching_rule_picks_its_own_favourite(void)
{
    /* The job that each rule favours has the rule's number; the critical ratio, the slack and ATCS
     * agree with no simpler rule. All wait for M1, and go on to M2 for the second time given. */
    g_autoptr(MwShop) shop = make_job_shop(
        2, "1:5 2:1, 1:2 2:1, 1:9 2:1, 1:4 2:1, 1:3 2:1, 1:5 2:9, 1:5 2:45, 1:5 2:60, 1:5 2:1");
    const int due[] = {900, 900, 900, 900, 10, 19, 58, 900, 12};
    for (int i = 0; i < MW_N_DISPATCH_RULES; i++)
        mw_shop_edit_job(shop, i)->due = UNITS(due[i]);
    mw_shop_edit_job(shop, MW_WSPT)->tardiness_weight = UNITS(8);
    mw_shop_edit_job(shop, MW_ATCS)->tardiness_weight = UNITS(6);

    g_autoptr(MwProblem) problem = mw_problem_new(shop);
    MwGoal goal = mw_goal_of(MW_TARDINESS);
    g_autoptr(MwDecoder) decoder = mw_decoder_new(problem, &goal, MW_DECODE_APPEND);
    for (int rule = 0; rule < MW_N_DISPATCH_RULES; rule++) {
        mw_dispatch(decoder, mw_dispatching(rule));
        g_assert_cmpint(problem->job_of[decoder->placed[0]], ==, rule);
    }
}

static void test_a_full_archive_keeps_its_extremes(void)
{
    g_autoptr(MwArchive) archive = mw_archive_new(2, 12, g_free);
    for (int i = 0; i <= 100; i++)
        mw_archive_add(archive, &(MwPoint){{i * 37 % 101, 100 - i * 37 % 101}});
    g_assert_cmpint(archive->length, ==, 12);
    g_assert_null(mw_archive_add(archive, &(MwPoint){{0, 100}}));
    g_assert_null(mw_archive_add(archive, &(MwPoint){{100, 0}}));
    g_assert_nonnull(mw_archive_add(archive, &(MwPoint){{0, 0}}));
    g_assert_cmpint(archive->length, ==, 1);
}

static void test_history_stays_bounded_and_keeps_both_ends(void)
{
    MwHistory history;
    mw_history_init(&history);
    for (guint64 i = 0; i <= 500000; i++) {
        mw_history_add_sample(&history, (MwSample){.seconds = (double)i / 100, .iteration = i});
        mw_history_add_mark(&history, (MwMark){.iteration = i, .kind = i % 2});
    }
    g_assert_cmpuint(history.samples->len, <=, 6000);
    g_assert_cmpuint(history.marks->len, <=, 1000);
    g_assert_cmpuint(g_array_index(history.samples, MwSample, 0).iteration, ==, 0);
    g_assert_cmpuint(g_array_index(history.samples, MwSample, history.samples->len - 1).iteration,
                     ==, 500000);
    mw_history_clear(&history);
}

static void test_exp_and_log_agree_with_the_c_library(void)
{
    for (int i = -300; i <= 300; i++) {
        g_assert_cmpfloat_with_epsilon(mw_exp(i / 7.0) / exp(i / 7.0), 1, 1e-11);
        g_assert_cmpfloat_with_epsilon(mw_log(exp(i / 7.0)), i / 7.0, 1e-11);
    }
}

static void assert_refused(const char *assignment, const char *clue)
{
    MwRequest request = mw_request_default(&mw_algorithm_tssa);
    g_autoptr(GError) error = NULL;
    g_assert_false(mw_request_set_parameter(&request, assignment, &error));
    g_assert_error(error, MW_ERROR, MW_ERROR_USAGE);
    g_assert_nonnull(strstr(error->message, clue));
}

static void test_a_bad_parameter_is_explained(void)
{
    assert_refused("elite_size=0", "from 1 to 1000");
    assert_refused("elite_size=2.5", "whole number");
    assert_refused("elite_size=auto", "whole number");
    assert_refused("temperature_divisor=nan", "from 1");
    assert_refused("neighbourhood=n9", "n1, n4");
    assert_refused("colour=red", "elite_size");
    assert_refused("tenure", "KEY=VALUE");
}

static void test_every_default_reads_back(void)
{
    for (const MwAlgorithm *const *algorithm = mw_algorithms(); *algorithm; algorithm++) {
        for (int i = 0; i < (*algorithm)->n_parameters; i++) {
            const MwParameter *parameter = &(*algorithm)->parameters[i];
            g_autofree char *text = mw_parameter_to_text(parameter, parameter->default_value);
            double value;
            g_assert_true(mw_parameter_parse(parameter, text, &value, NULL));
            g_assert_cmpfloat(value, ==, parameter->default_value);
        }
    }
}

static void test_a_refusal_names_the_rule_and_a_way_out(void)
{
    g_autoptr(MwShop) shop = load_shop("rules/night-shift");
    MwRequest request = mw_request_default(&mw_algorithm_tssa);
    g_autoptr(GError) error = NULL;
    g_assert_null(mw_solve(shop, &request, &error));
    g_assert_error(error, MW_ERROR, MW_ERROR_UNSUPPORTED);
    g_assert_true(strstr(error->message, "calendars") && strstr(error->message, "setups") &&
                  strstr(error->message, "auto"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/timeline/agrees-with-the-calendar",
                    test_a_timeline_agrees_with_the_calendar_beyond_its_table);
    g_test_add_func("/decoder/fills-gaps", test_filling_gaps_uses_idle_time);
    g_test_add_func("/decoder/waits", test_the_timing_pass_waits_for_the_due_date);
    g_test_add_func("/bounds/jackson", test_jacksons_bound_interrupts_for_a_longer_tail);
    g_test_add_func("/dispatch/rules", test_each_dispatching_rule_picks_its_own_favourite);
    g_test_add_func("/archive/keeps-extremes", test_a_full_archive_keeps_its_extremes);
    g_test_add_func("/history/bounded", test_history_stays_bounded_and_keeps_both_ends);
    g_test_add_func("/arithmetic/accurate", test_exp_and_log_agree_with_the_c_library);
    g_test_add_func("/parameters/bad-value", test_a_bad_parameter_is_explained);
    g_test_add_func("/parameters/defaults-read-back", test_every_default_reads_back);
    g_test_add_func("/request/refusal", test_a_refusal_names_the_rule_and_a_way_out);
    return g_test_run();
}
