#include "solver/search/problem.h"

#include "solver/model/calendar.h"

static MwTime common_divisor(MwTime a, MwTime b)
{
    b = b == MW_NO_TIME ? 0 : ABS(b);
    while (a != 0) {
        MwTime rest = b % a;
        b = a;
        a = rest;
    }
    return b;
}

static MwTime unit_of_machine(const MwShop *shop, const MwMachine *machine, MwTime unit)
{
    for (guint i = 0; i < machine->setups->len; i++)
        unit = common_divisor(unit, g_array_index(machine->setups, MwSetup, i).time);
    for (guint i = 0; i < machine->downtime->len; i++) {
        MwSpan down = g_array_index(machine->downtime, MwSpan, i);
        unit = common_divisor(common_divisor(unit, down.start), down.end);
    }
    if (machine->calendar == MW_NONE)
        return unit;
    const GArray *shifts = mw_shop_calendar(shop, machine->calendar)->shifts;
    gint64 midnight = shop->start - shop->start % MW_SECONDS_PER_DAY;
    for (guint i = 0; i < shifts->len; i++) {
        const MwShift *shift = &g_array_index(shifts, MwShift, i);
        unit = common_divisor(unit, mw_shop_time_at(shop, midnight + shift->from * 60));
        unit = common_divisor(unit, mw_shop_time_at(shop, midnight + shift->to * 60));
    }
    return common_divisor(unit, mw_shop_time_at(shop, shop->start + MW_SECONDS_PER_DAY));
}

static MwTime find_unit(const MwShop *shop)
{
    MwTime unit = MW_ONE;
    for (guint i = 0; i < shop->transfers->len; i++)
        unit = common_divisor(unit, g_array_index(shop->transfers, MwTransfer, i).time);
    for (int i = 0; i < mw_shop_n_machines(shop); i++)
        unit = unit_of_machine(shop, mw_shop_machine(shop, i), unit);
    for (int i = 0; i < mw_shop_n_jobs(shop); i++) {
        const MwJob *job = mw_shop_job(shop, i);
        unit = common_divisor(common_divisor(unit, job->release), job->due);
        for (int step = 0; step < mw_job_n_steps(job); step++) {
            const MwOperation *operation = mw_job_step(job, step);
            unit = common_divisor(unit, operation->pin_start);
            for (int k = 0; k < mw_operation_n_options(operation); k++)
                unit = common_divisor(unit,
                                      mw_option_duration(mw_operation_option(operation, k), job));
        }
    }
    return unit;
}

static MwTime in_units(const MwProblem *problem, MwTime ticks)
{
    return ticks == MW_NO_TIME ? MW_NO_TIME : ticks / problem->unit;
}

static int number_family(GHashTable *families, char *name)
{
    if (!g_hash_table_contains(families, name))
        g_hash_table_insert(families, name,
                            GINT_TO_POINTER(MW_COLD + 1 + g_hash_table_size(families)));
    return GPOINTER_TO_INT(g_hash_table_lookup(families, name));
}

/* Returns the numbers of the families that the machine's setups name. Any other family needs no
 * setup there and causes none, just like no family. */
static GHashTable *compile_setups(MwProblem *problem, int index)
{
    const GArray *setups = mw_shop_machine(problem->shop, index)->setups;
    GHashTable *families = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < setups->len; i++) {
        const MwSetup *setup = &g_array_index(setups, MwSetup, i);
        number_family(families, setup->to);
        if (setup->from)
            number_family(families, setup->from);
    }
    MwProblemMachine *machine = &problem->machines[index];
    machine->n_families = MW_COLD + 1 + (int)g_hash_table_size(families);
    if (setups->len > 0)
        machine->setups = g_new0(MwTime, (gsize)machine->n_families * machine->n_families);
    for (guint i = 0; i < setups->len; i++) {
        const MwSetup *setup = &g_array_index(setups, MwSetup, i);
        gsize from = setup->from ? number_family(families, setup->from) : MW_COLD;
        machine->setups[from * machine->n_families + number_family(families, setup->to)] =
            in_units(problem, setup->time);
    }
    return families;
}

static void compile_transfers(MwProblem *problem)
{
    if (!(problem->rules & MW_RULE_TRANSFERS))
        return;
    const GArray *transfers = problem->shop->transfers;
    gsize n_cells = problem->n_cells;
    problem->transfers = g_new0(MwTime, n_cells * n_cells);
    for (guint i = 0; i < transfers->len; i++) {
        const MwTransfer *way = &g_array_index(transfers, MwTransfer, i);
        problem->transfers[way->to * n_cells + way->from] = in_units(problem, way->time);
    }
    for (guint i = 0; i < transfers->len; i++) {
        const MwTransfer *way = &g_array_index(transfers, MwTransfer, i);
        problem->transfers[way->from * n_cells + way->to] = in_units(problem, way->time);
    }
}

static gboolean pin_allows(const MwShop *shop, const MwOperation *operation, int machine,
                           MwTime duration)
{
    if (operation->pin_machine != MW_NONE && operation->pin_machine != machine)
        return FALSE;
    if (operation->pin_start == MW_NO_TIME || duration == 0)
        return TRUE;
    MwSpan first_tick = {operation->pin_start, operation->pin_start + 1};
    g_autoptr(GArray) working = mw_machine_working_spans(shop, machine, first_tick);
    return working->len > 0;
}

static void compile_operation(MwProblem *problem, const MwJob *job, const MwOperation *operation,
                              const GPtrArray *families, GArray *choices)
{
    MwTime slowest = 0;
    for (int i = 0; i < mw_operation_n_options(operation); i++) {
        const MwOption *option = mw_operation_option(operation, i);
        MwChoiceOfMachine choice = {in_units(problem, mw_option_duration(option, job)),
                                    option->machine, MW_NO_FAMILY};
        if (!pin_allows(problem->shop, operation, choice.machine, choice.duration))
            continue;
        if (operation->family)
            choice.family = GPOINTER_TO_INT(
                g_hash_table_lookup(families->pdata[choice.machine], operation->family));
        g_array_append_val(choices, choice);
        problem->machines[choice.machine].n_choices++;
        slowest = MAX(slowest, choice.duration);
    }
    problem->total_work += slowest;
}

static void compile_jobs(MwProblem *problem, const GPtrArray *families)
{
    GArray *choices =
        g_array_sized_new(FALSE, FALSE, sizeof(MwChoiceOfMachine), problem->n_operations);
    int operation = 0;
    for (int i = 0; i < problem->n_jobs; i++) {
        const MwJob *job = mw_shop_job(problem->shop, i);
        problem->jobs[i] = (MwProblemJob){
            .first_operation = operation,
            .last_operation = operation + mw_job_n_steps(job) - 1,
            .release = in_units(problem, job->release),
            .due = in_units(problem, job->due),
            .tardiness_weight = job->tardiness_weight,
            .earliness_weight = job->earliness_weight,
            .trips = job->trips,
        };
        for (int step = 0; step < mw_job_n_steps(job); step++, operation++) {
            problem->job_of[operation] = i;
            problem->pin[operation] = in_units(problem, mw_job_step(job, step)->pin_start);
            compile_operation(problem, job, mw_job_step(job, step), families, choices);
            problem->first_choice[operation + 1] = (int)choices->len;
        }
    }
    problem->choices = (MwChoiceOfMachine *)g_array_free(choices, FALSE);
}

/* Machines on one calendar share a timeline unless they have downtime. */
static void compile_timelines(MwProblem *problem)
{
    const MwShop *shop = problem->shop;
    g_autofree MwTimeline **by_calendar = g_new0(MwTimeline *, mw_shop_n_calendars(shop));
    /* Only a guess: beyond it a look-up is slower, but still right. */
    MwTime horizon = 4 * problem->total_work * problem->unit;
    for (int i = 0; i < problem->n_machines; i++) {
        const MwMachine *machine = mw_shop_machine(shop, i);
        gboolean shares = machine->downtime->len == 0;
        if (shares && machine->calendar == MW_NONE)
            continue;
        MwTimeline *timeline = shares ? by_calendar[machine->calendar] : NULL;
        if (!timeline) {
            timeline = mw_timeline_new(shop, i, problem->unit, horizon);
            g_ptr_array_add(problem->timelines, timeline);
        }
        if (shares)
            by_calendar[machine->calendar] = timeline;
        problem->machines[i].timeline = timeline;
    }
}

static MwProblem *compile(const MwShop *shop, MwTime unit)
{
    int n_operations = mw_shop_count_operations(shop);
    MwProblem *problem = g_new(MwProblem, 1);
    *problem = (MwProblem){
        .shop = mw_shop_ref(shop),
        .rules = mw_shop_rules(shop),
        .unit = unit,
        .n_jobs = mw_shop_n_jobs(shop),
        .n_machines = mw_shop_n_machines(shop),
        .n_operations = n_operations,
        .n_cells = mw_shop_n_cells(shop),
        .jobs = g_new(MwProblemJob, mw_shop_n_jobs(shop)),
        .machines = g_new0(MwProblemMachine, mw_shop_n_machines(shop)),
        .job_of = g_new(int, n_operations),
        .first_choice = g_new0(int, n_operations + 1),
        .pin = g_new(MwTime, n_operations),
        .timelines = g_ptr_array_new_with_free_func((GDestroyNotify)mw_timeline_free),
    };
    g_autoptr(GPtrArray) families =
        g_ptr_array_new_with_free_func((GDestroyNotify)g_hash_table_unref);
    for (int i = 0; i < problem->n_machines; i++) {
        problem->machines[i].cell = mw_shop_machine(shop, i)->cell;
        g_ptr_array_add(families, compile_setups(problem, i));
    }
    compile_transfers(problem);
    compile_jobs(problem, families);
    compile_timelines(problem);
    return problem;
}

MwProblem *mw_problem_new(const MwShop *shop)
{
    return compile(shop, find_unit(shop));
}

MwProblem *mw_problem_new_in_ticks(const MwShop *shop)
{
    return compile(shop, 1);
}

void mw_problem_free(MwProblem *problem)
{
    for (int i = 0; i < problem->n_machines; i++)
        g_free(problem->machines[i].setups);
    mw_shop_unref(problem->shop);
    g_free(problem->jobs);
    g_free(problem->machines);
    g_free(problem->job_of);
    g_free(problem->first_choice);
    g_free(problem->pin);
    g_free(problem->choices);
    g_free(problem->transfers);
    g_ptr_array_unref(problem->timelines);
    g_free(problem);
}

int mw_problem_quickest(const MwProblem *problem, int operation)
{
    int quickest = problem->first_choice[operation];
    for (int choice = quickest + 1; choice < problem->first_choice[operation + 1]; choice++) {
        if (problem->choices[choice].duration < problem->choices[quickest].duration)
            quickest = choice;
    }
    return quickest;
}
