/* The figures that are not worked out in a comment are those of SciPy 1.17 and NumPy. */
#include "tests/experiment/suites.h"

#include "solver/experiment/orthogonal-array.h"
#include "solver/experiment/statistics.h"

#include <math.h>

#define VALUES(...) ((MwValues){(double[]){__VA_ARGS__}, G_N_ELEMENTS(((double[]){__VA_ARGS__}))})
#define TWELVE VALUES(930, 930, 930, 934, 937, 937, 938, 940, 945, 945, 951, 951)
#define THIRTEEN VALUES(930, 937, 940, 940, 945, 951, 951, 955, 955, 960, 967, 967, 970)
#define assert_near(a, b) g_assert_cmpfloat_with_epsilon(a, b, 1e-10)

static void test_summary(void)
{
    MwSummary summary = mw_summarise(TWELVE);

    assert_near(summary.best, 930);
    assert_near(summary.worst, 951);
    assert_near(summary.mean, 939);
    assert_near(summary.deviation, 7.615773105863909);
    assert_near(summary.lower_quartile, 933);
    assert_near(summary.median, 937.5);
    assert_near(summary.upper_quartile, 945);
    g_assert_true(isnan(mw_summarise(VALUES(5)).deviation));
}

/* mannwhitneyu(), with PermutationMethod over all permutations. */
static void test_exact_mann_whitney(void)
{
    MwMannWhitney plain = mw_mann_whitney(VALUES(19, 22, 16, 29, 24), VALUES(20, 11, 17, 12));
    MwMannWhitney tied = mw_mann_whitney(VALUES(930, 930, 937, 937, 940, 951),
                                         VALUES(937, 940, 940, 951, 955, 960, 960));

    assert_near(plain.u, 17);
    assert_near(plain.p, 0.1111111111111111);
    assert_near(plain.chance_to_win, 3.0 / 20);
    assert_near(tied.u, 6.5);
    assert_near(tied.p, 0.047785547785547784);
    assert_near(mw_mann_whitney(VALUES(7, 7, 7), VALUES(7, 7)).p, 1);

    /* Two of the 70 ways to interleave four and four keep them wholly apart. */
    assert_near(mw_mann_whitney_least_p(4, 4), 2.0 / 70);
}

/* mannwhitneyu(method='asymptotic') */
static void test_approximate_mann_whitney(void)
{
    double same[15] = {0};

    assert_near(mw_mann_whitney(TWELVE, THIRTEEN).u, 31.5);
    assert_near(mw_mann_whitney(TWELVE, THIRTEEN).p, 0.01178250786451523);
    assert_near(mw_mann_whitney(THIRTEEN, TWELVE).p, 0.01178250786451523);
    assert_near(mw_mann_whitney((MwValues){same, 15}, (MwValues){same, 15}).p, 1);
}

/* friedmanchisquare(), rankdata() and norm.sf() */
static void test_friedman(void)
{
    const double values[7][4] = {
        {55, 55, 58, 60},     {930, 937, 951, 951}, {1165, 1173, 1165, 1180},
        {666, 666, 666, 666}, {842, 850, 848, 860}, {1046, 1055, 1060, 1058},
        {977, 985, 985, 999},
    };
    const double rank_sums[] = {9.5, 16.5, 19, 25};
    double ranks[4];
    MwFriedman found = mw_friedman((const double *)values, 7, 4, ranks);

    assert_near(found.chi_squared, 13.232142857142861);
    assert_near(found.p, 0.004160554159848366);
    assert_near(found.concordance, 13.232142857142861 / 21);
    for (int i = 0; i < 4; i++)
        assert_near(ranks[i], rank_sums[i] / 7);
    assert_near(mw_rank_difference_p(1.5, 7, 4), 0.0297271833060546);
    assert_near(mw_friedman(values[3], 1, 4, ranks).p, 1);
}

/* In order, they are multiplied by 5, 4, 3, 2 and 1, and none may fall below the one before. */
static void test_holm(void)
{
    double p[] = {0.04, 0.01, 0.7, 0.01, 0.03};
    const double corrected[] = {0.09, 0.05, 0.7, 0.05, 0.09};

    mw_holm(p, 5);
    for (int i = 0; i < 5; i++)
        assert_near(p[i], corrected[i]);
}

static void test_arrays_are_orthogonal(void)
{
    for (int n_factors = 2; n_factors <= MW_MAX_FACTORS; n_factors++) {
        int n_rows = mw_array_rows(n_factors);
        g_assert_cmpint(n_rows, ==, n_factors <= 4 ? 9 : 27);
        for (int a = 0; a < n_factors; a++) {
            for (int b = 0; b < a; b++) {
                int pairs[9] = {0};
                for (int row = 0; row < n_rows; row++)
                    pairs[3 * mw_array_level(n_factors, row, a) +
                          mw_array_level(n_factors, row, b)]++;
                for (int pair = 0; pair < 9; pair++)
                    g_assert_cmpint(pairs[pair], ==, n_rows / 9);
            }
        }
    }
}

static void test_l9_is_the_textbooks(void)
{
    const char *const rows[] = {"1111", "1222", "1333", "2123", "2231",
                                "2312", "3132", "3213", "3321"};

    for (int row = 0; row < 9; row++) {
        for (int column = 0; column < 4; column++)
            g_assert_cmpint(mw_array_level(4, row, column), ==, rows[row][column] - '1');
    }
}

void add_statistics_tests(void)
{
    g_test_add_func("/statistics/summary", test_summary);
    g_test_add_func("/statistics/exact-mann-whitney", test_exact_mann_whitney);
    g_test_add_func("/statistics/approximate-mann-whitney", test_approximate_mann_whitney);
    g_test_add_func("/statistics/friedman", test_friedman);
    g_test_add_func("/statistics/holm", test_holm);
    g_test_add_func("/arrays/are-orthogonal", test_arrays_are_orthogonal);
    g_test_add_func("/arrays/l9-is-the-textbooks", test_l9_is_the_textbooks);
}
