#include "tests/algorithms/workbench.h"

Workbench *workbench_for(MwShop *shop, gboolean by_jobs, const MwRequest *request)
{
    Workbench *bench = g_new0(Workbench, 1);
    bench->shop = shop;
    bench->problem = mw_problem_new(shop);
    mw_team_init(&bench->team, bench->problem, request, g_get_monotonic_time());
    bench->team.lower_bound = -G_MAXDOUBLE;
    bench->run = mw_run_for_thread(&bench->team, 0);
    bench->encoding = mw_encoding_new(&bench->run, by_jobs, MW_DECODE_APPEND);
    bench->chromosomes = g_ptr_array_new_with_free_func((GDestroyNotify)mw_chromosome_free);
    return bench;
}

Workbench *workbench_new(MwShop *shop, gboolean by_jobs)
{
    MwRequest request = request_iterations(&mw_algorithm_csa, G_MAXINT64);
    return workbench_for(shop, by_jobs, &request);
}

Workbench *workbench_at_random(guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    ShopSize size = {1 + seed % 9, 5, 1 + seed % 5, MW_RULES_ALL & ~MW_RULE_PINNED_STARTS};
    MwRequest request = request_iterations(&mw_algorithm_csa, G_MAXINT64);
    request.seed = seed;
    return workbench_for(make_random_shop(random, size), seed % 2 == 1, &request);
}

void workbench_free(Workbench *bench)
{
    g_ptr_array_unref(bench->chromosomes);
    mw_encoding_free(bench->encoding);
    mw_team_clear(&bench->team);
    mw_problem_free(bench->problem);
    mw_shop_unref(bench->shop);
    g_free(bench);
}

static MwChromosome *add_chromosome(Workbench *bench)
{
    MwChromosome *chromosome = mw_chromosome_new(bench->encoding);
    g_ptr_array_add(bench->chromosomes, chromosome);
    mw_chromosome_draw(chromosome, bench->encoding);
    return chromosome;
}

MwChromosome *chromosome_of(Workbench *bench, const char *genes)
{
    MwChromosome *chromosome = add_chromosome(bench);
    g_auto(GStrv) numbers = g_strsplit(genes, " ", -1);
    g_assert_cmpint(g_strv_length(numbers), ==, bench->encoding->length);
    for (int i = 0; numbers[i]; i++)
        chromosome->genes[i] = (int)g_ascii_strtoll(numbers[i], NULL, 10) - 1;
    return chromosome;
}

MwChromosome *random_chromosome(Workbench *bench)
{
    MwChromosome *chromosome = add_chromosome(bench);
    mw_evaluate(bench->encoding, chromosome);
    return chromosome;
}

void assert_genes(const Workbench *bench, const MwChromosome *chromosome, const char *expected)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (int i = 0; i < bench->encoding->length; i++)
        g_string_append_printf(text, i > 0 ? " %d" : "%d", chromosome->genes[i] + 1);
    g_assert_cmpstr(text->str, ==, expected);
}

void assert_is_valid(const Workbench *bench, const MwChromosome *chromosome)
{
    const MwProblem *problem = bench->problem;
    for (int job = 0; job < problem->n_jobs; job++) {
        int count = 0;
        for (int i = 0; i < bench->encoding->length; i++)
            count += chromosome->genes[i] == job;
        int n_steps = mw_job_n_steps(mw_shop_job(bench->shop, job));
        g_assert_cmpint(count, ==, bench->encoding->by_jobs ? 1 : n_steps);
    }
    for (int i = 0; chromosome->choice && i < problem->n_operations; i++) {
        g_assert_cmpint(chromosome->choice[i], >=, problem->first_choice[i]);
        g_assert_cmpint(chromosome->choice[i], <, problem->first_choice[i + 1]);
    }
}

MwShop *make_uniform_shop(int jobs, int machines)
{
    g_autoptr(GString) routes = g_string_new(NULL);
    for (int i = 0; i < jobs * machines; i++)
        g_string_append_printf(routes, "%s %d:1", i > 0 && i % machines == 0 ? "," : "",
                               1 + i % machines);
    return make_job_shop(machines, routes->str);
}

MwRequest request_with(const MwAlgorithm *algorithm, guint64 iterations, const char *settings)
{
    MwRequest request = request_iterations(algorithm, iterations);
    g_auto(GStrv) assignments = g_strsplit(settings, " ", -1);
    for (int i = 0; assignments[i]; i++) {
        g_autoptr(GError) error = NULL;
        mw_request_set_parameter(&request, assignments[i], &error);
        g_assert_no_error(error);
    }
    return request;
}
