#include "tests/model/shops.h"

#include "solver/formats/formats.h"

#define EVERY_DAY 0x7f

static char *const families[] = {NULL, (char *)"red", (char *)"green", (char *)"blue"};

static int draw(GRand *random, int low, int high)
{
    return g_rand_int_range(random, low, high + 1);
}

static void add_calendar(GRand *random, MwShop *shop)
{
    MwCalendar *calendar = mw_shop_add_calendar(shop, "Shifts");
    for (int i = draw(random, 1, 2); i > 0; i--) {
        MwShift shift = {draw(random, 0, 1) ? EVERY_DAY : draw(random, 1, EVERY_DAY),
                         60 * draw(random, 0, 23), 60 * draw(random, 0, 24)};
        g_array_append_val(calendar->shifts, shift);
    }
    int holiday = (int)(A_MONDAY / 86400) + draw(random, 0, 4);
    g_array_append_val(calendar->holidays, holiday);
}

static void add_machine(GRand *random, MwShop *shop, MwRules rules)
{
    g_autofree char *name = g_strdup_printf("M%d", mw_shop_n_machines(shop) + 1);
    MwMachine *machine = mw_shop_add_machine(shop, name);
    machine->cell = draw(random, MW_NONE, 1);
    if (rules & MW_RULE_CALENDARS) {
        machine->calendar = draw(random, MW_NONE, 0);
        for (int i = draw(random, 0, 2); i > 0; i--) {
            MwSpan down = {.start = UNITS(draw(random, 0, 20))};
            down.end = down.start + UNITS(draw(random, 0, 5));
            g_array_append_val(machine->downtime, down);
        }
    }
    for (gsize from = 0; from < G_N_ELEMENTS(families) && rules & MW_RULE_SETUPS; from++) {
        for (gsize to = 1; to < G_N_ELEMENTS(families); to++) {
            if (draw(random, 0, 2) > 0)
                mw_machine_add_setup(machine, families[from], families[to],
                                     UNITS(draw(random, 0, 5)));
        }
    }
}

static void add_step(GRand *random, const MwShop *shop, MwJob *job, MwRules rules)
{
    MwOperation *operation = mw_job_add_operation(job);
    operation->family = g_strdup(families[draw(random, 0, 3)]);
    int n_machines = mw_shop_n_machines(shop);
    int machine = draw(random, 0, n_machines - 1);
    int n_options = rules & MW_RULE_ALTERNATIVES ? draw(random, 1, MIN(n_machines, 2)) : 1;
    for (int i = 0; i < n_options; i++) {
        MwTime time = draw(random, 0, 9) == 0 ? 0 : UNITS(draw(random, 1, 6));
        MwOption *option = mw_operation_add_option(operation, (machine + i) % n_machines, time);
        option->time_per_piece = draw(random, 0, 4) == 0 ? UNITS(1) : 0;
    }
    if (draw(random, 0, 9) == 0)
        operation->pin_machine = machine;
    if (rules & MW_RULE_PINNED_STARTS && draw(random, 0, 2 * mw_shop_n_jobs(shop) + 1) == 0)
        operation->pin_start =
            UNITS(draw(random, 0, 12) + 8 * (mw_job_n_steps(job) - 1) + 2 * mw_shop_n_jobs(shop));
}

MwShop *make_random_shop(GRand *random, ShopSize size)
{
    MwRules rules = size.rules & g_rand_int(random);
    MwShop *shop = mw_shop_new();
    shop->time_unit = MW_UNIT_HOURS;
    shop->start = A_MONDAY + 3600 * draw(random, 0, 23);
    shop->permutation = rules & MW_RULE_PERMUTATION && draw(random, 0, 1);
    mw_shop_add_cell(shop, "North");
    mw_shop_add_cell(shop, "South");
    for (int i = rules & MW_RULE_TRANSFERS ? draw(random, 0, 1) : 2; i < 2; i++) {
        MwTransfer transfer = {i, 1 - i, UNITS(draw(random, 1, 3))};
        g_array_append_val(shop->transfers, transfer);
    }
    add_calendar(random, shop);
    for (int i = 0; i < size.machines; i++)
        add_machine(random, shop, rules);

    for (int i = 0; i < size.jobs; i++) {
        g_autofree char *name = g_strdup_printf("J%d", i + 1);
        MwJob *job = mw_shop_add_job(shop, name);
        job->quantity = UNITS(draw(random, 1, 2));
        job->release = rules & MW_RULE_RELEASES ? UNITS(draw(random, 0, 6)) : 0;
        job->due =
            i > 0 && draw(random, 0, 5) == 0 ? MW_NO_TIME : UNITS(draw(random, 2, 6 * size.jobs));
        job->tardiness_weight = UNITS(0.5) * draw(random, 0, 6);
        job->earliness_weight = UNITS(0.5) * draw(random, 0, 4);
        job->trips = draw(random, 1, 2);
        for (int step = i > 0 && draw(random, 0, 19) == 0 ? 0 : draw(random, 1, size.most_steps);
             step > 0; step--)
            add_step(random, shop, job, rules);
    }
    return shop;
}

MwGoal make_random_goal(GRand *random, const MwShop *shop)
{
    MwGoal goal = {0};
    for (int terms = draw(random, 1, 3); terms > 0;) {
        MwObjective objective = draw(random, 0, MW_N_OBJECTIVES - 1);
        if (mw_objective_applies(objective, shop, NULL))
            goal.weights[objective] = terms-- == 1 ? 1 : 0.25 * draw(random, 1, 8);
    }
    return goal;
}

MwShop *make_job_shop(int machines, const char *routes)
{
    MwShop *shop = mw_shop_new();
    for (int i = 0; i < machines; i++) {
        g_autofree char *name = g_strdup_printf("M%d", i + 1);
        mw_shop_add_machine(shop, name);
    }
    g_auto(GStrv) jobs = g_strsplit(routes, ",", -1);
    for (int i = 0; jobs[i]; i++) {
        g_autofree char *name = g_strdup_printf("J%d", i + 1);
        MwJob *job = mw_shop_add_job(shop, name);
        for (char *cursor = jobs[i]; *cursor;) {
            int machine = (int)g_ascii_strtoll(cursor, &cursor, 10) - 1;
            MwTime time = UNITS(g_ascii_strtod(cursor + 1, &cursor));
            mw_operation_add_option(mw_job_add_operation(job), machine, time);
        }
    }
    return shop;
}

MwShop *load_shop(const char *name)
{
    g_autofree char *base = g_strconcat(name, ".millwright", NULL);
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "data", base, NULL);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GError) error = NULL;
    MwShop *shop = mw_shop_read_file(file, NULL, &error);
    g_assert_no_error(error);
    return shop;
}

MwRequest request_iterations(const MwAlgorithm *algorithm, guint64 iterations)
{
    MwRequest request = mw_request_default(algorithm);
    request.seconds = 0;
    request.iterations = iterations;
    request.threads = 1;
    return request;
}

MwResult *solve_or_abort(const MwShop *shop, const MwRequest *request)
{
    g_autoptr(GError) error = NULL;
    MwResult *result = mw_solve(shop, request, &error);
    g_assert_no_error(error);
    return result;
}
