#include "solver/model/shop.h"

#include "solver/model/limits.h"

static GArray *array_of(guint element_size, GDestroyNotify clear)
{
    GArray *array = g_array_new(FALSE, TRUE, element_size);
    g_array_set_clear_func(array, clear);
    return array;
}

static gpointer append(GArray *array, gconstpointer element)
{
    g_array_append_vals(array, element, 1);
    return array->data + (gsize)(array->len - 1) * g_array_get_element_size(array);
}

static void clear_cell(gpointer data)
{
    MwCell *cell = data;
    g_free(cell->name);
}

static void clear_calendar(gpointer data)
{
    MwCalendar *calendar = data;
    g_free(calendar->name);
    g_array_unref(calendar->shifts);
    g_array_unref(calendar->holidays);
}

static void clear_setup(gpointer data)
{
    MwSetup *setup = data;
    g_free(setup->from);
    g_free(setup->to);
}

static void clear_machine(gpointer data)
{
    MwMachine *machine = data;
    g_free(machine->name);
    g_array_unref(machine->downtime);
    g_array_unref(machine->setups);
}

static void clear_operation(gpointer data)
{
    MwOperation *operation = data;
    g_free(operation->name);
    g_free(operation->family);
    g_array_unref(operation->options);
}

static void unref_job(gpointer data)
{
    MwJob *job = data;
    if (!g_atomic_ref_count_dec(&job->references))
        return;
    g_free(job->name);
    g_array_unref(job->operations);
    g_free(job);
}

static void clear_shop(gpointer data)
{
    MwShop *shop = data;
    g_free(shop->name);
    g_array_unref(shop->cells);
    g_array_unref(shop->transfers);
    g_array_unref(shop->calendars);
    g_array_unref(shop->machines);
    g_ptr_array_unref(shop->jobs);
    g_ptr_array_unref(shop->plans);
    g_free(shop->settings.objective);
    g_free(shop->settings.pareto);
    g_free(shop->settings.algorithm);
    g_strfreev(shop->settings.parameters);
}

MwShop *mw_shop_new(void)
{
    MwShop *shop = g_atomic_rc_box_new0(MwShop);
    shop->start = MW_NO_TIME;
    shop->cells = array_of(sizeof(MwCell), clear_cell);
    shop->transfers = array_of(sizeof(MwTransfer), NULL);
    shop->calendars = array_of(sizeof(MwCalendar), clear_calendar);
    shop->machines = array_of(sizeof(MwMachine), clear_machine);
    shop->jobs = g_ptr_array_new_with_free_func(unref_job);
    shop->plans = g_ptr_array_new_with_free_func((GDestroyNotify)mw_plan_unref);
    shop->settings.seed = MW_NONE;
    return shop;
}

MwShop *mw_shop_ref(const MwShop *shop)
{
    return g_atomic_rc_box_acquire((MwShop *)shop);
}

void mw_shop_unref(MwShop *shop)
{
    g_atomic_rc_box_release_full(shop, clear_shop);
}

MwCell *mw_shop_add_cell(MwShop *shop, const char *name)
{
    return append(shop->cells, &(MwCell){.name = g_strdup(name)});
}

MwCalendar *mw_shop_add_calendar(MwShop *shop, const char *name)
{
    MwCalendar calendar = {
        .name = g_strdup(name),
        .shifts = array_of(sizeof(MwShift), NULL),
        .holidays = array_of(sizeof(int), NULL),
    };
    return append(shop->calendars, &calendar);
}

MwMachine *mw_shop_add_machine(MwShop *shop, const char *name)
{
    MwMachine machine = {
        .name = g_strdup(name),
        .cell = MW_NONE,
        .calendar = MW_NONE,
        .downtime = array_of(sizeof(MwSpan), NULL),
        .setups = array_of(sizeof(MwSetup), clear_setup),
    };
    return append(shop->machines, &machine);
}

MwJob *mw_shop_add_job(MwShop *shop, const char *name)
{
    MwJob *job = g_new(MwJob, 1);
    *job = (MwJob){
        .name = g_strdup(name),
        .quantity = MW_ONE,
        .due = MW_NO_TIME,
        .tardiness_weight = MW_ONE,
        .earliness_weight = MW_ONE,
        .trips = 1,
        .colour = MW_NONE,
        .operations = array_of(sizeof(MwOperation), clear_operation),
    };
    g_atomic_ref_count_init(&job->references);
    g_ptr_array_add(shop->jobs, job);
    return job;
}

MwOperation *mw_job_add_operation(MwJob *job)
{
    MwOperation operation = {
        .options = array_of(sizeof(MwOption), NULL),
        .pin_machine = MW_NONE,
        .pin_start = MW_NO_TIME,
    };
    return append(job->operations, &operation);
}

MwOption *mw_operation_add_option(MwOperation *operation, int machine, MwTime time)
{
    return append(operation->options, &(MwOption){.machine = machine, .time = time});
}

void mw_machine_add_setup(MwMachine *machine, const char *from, const char *to, MwTime time)
{
    append(machine->setups, &(MwSetup){g_strdup(from), g_strdup(to), time});
}

MwOperation mw_operation_copy(const MwOperation *operation)
{
    MwOperation copy = *operation;
    copy.name = g_strdup(operation->name);
    copy.family = g_strdup(operation->family);
    copy.options = g_array_copy(operation->options);
    return copy;
}

MwJob *mw_job_copy(const MwJob *job)
{
    MwJob *copy = g_memdup2(job, sizeof *job);
    g_atomic_ref_count_init(&copy->references);
    copy->name = g_strdup(job->name);
    copy->operations = array_of(sizeof(MwOperation), clear_operation);
    for (int step = 0; step < mw_job_n_steps(job); step++) {
        MwOperation operation = mw_operation_copy(mw_job_step(job, step));
        append(copy->operations, &operation);
    }
    return copy;
}

MwMachine mw_machine_copy(const MwMachine *machine)
{
    MwMachine copy = *machine;
    copy.name = g_strdup(machine->name);
    copy.downtime = g_array_copy(machine->downtime);
    copy.setups = array_of(sizeof(MwSetup), clear_setup);
    for (guint i = 0; i < machine->setups->len; i++) {
        const MwSetup *setup = &g_array_index(machine->setups, MwSetup, i);
        mw_machine_add_setup(&copy, setup->from, setup->to, setup->time);
    }
    return copy;
}

MwCalendar mw_calendar_copy(const MwCalendar *calendar)
{
    return (MwCalendar){
        .name = g_strdup(calendar->name),
        .shifts = g_array_copy(calendar->shifts),
        .holidays = g_array_copy(calendar->holidays),
    };
}

static MwSettings copy_settings(const MwSettings *settings)
{
    MwSettings copy = *settings;
    copy.objective = g_strdup(settings->objective);
    copy.pareto = g_strdup(settings->pareto);
    copy.algorithm = g_strdup(settings->algorithm);
    copy.parameters = g_strdupv(settings->parameters);
    return copy;
}

MwShop *mw_shop_copy(const MwShop *shop)
{
    MwShop *copy = mw_shop_new();
    copy->name = g_strdup(shop->name);
    copy->time_unit = shop->time_unit;
    copy->start = shop->start;
    copy->permutation = shop->permutation;
    copy->settings = copy_settings(&shop->settings);
    g_array_append_vals(copy->transfers, shop->transfers->data, shop->transfers->len);
    for (int i = 0; i < mw_shop_n_cells(shop); i++) {
        const MwCell *cell = mw_shop_cell(shop, i);
        mw_shop_add_cell(copy, cell->name)->position = cell->position;
    }
    for (int i = 0; i < mw_shop_n_calendars(shop); i++) {
        MwCalendar calendar = mw_calendar_copy(mw_shop_calendar(shop, i));
        append(copy->calendars, &calendar);
    }
    for (int i = 0; i < mw_shop_n_machines(shop); i++) {
        MwMachine machine = mw_machine_copy(mw_shop_machine(shop, i));
        append(copy->machines, &machine);
    }
    for (guint i = 0; i < shop->jobs->len; i++) {
        MwJob *job = g_ptr_array_index(shop->jobs, i);
        g_atomic_ref_count_inc(&job->references);
        g_ptr_array_add(copy->jobs, job);
    }
    for (guint i = 0; i < shop->plans->len; i++)
        g_ptr_array_add(copy->plans, mw_plan_ref(g_ptr_array_index(shop->plans, i)));
    return copy;
}

MwJob *mw_shop_edit_job(MwShop *shop, int job)
{
    MwJob *shared = g_ptr_array_index(shop->jobs, job);
    if (g_atomic_ref_count_compare(&shared->references, 1))
        return shared;
    MwJob *own = mw_job_copy(shared);
    g_ptr_array_index(shop->jobs, job) = own;
    unref_job(shared);
    return own;
}

int mw_shop_count_operations(const MwShop *shop)
{
    int count = 0;
    for (int job = 0; job < mw_shop_n_jobs(shop); job++)
        count += mw_job_n_steps(mw_shop_job(shop, job));
    return count;
}

/* Cells, calendars and machines all begin with their name. */
static int find_by_name(GArray *parts, const char *name)
{
    gsize size = g_array_get_element_size(parts);
    for (guint i = 0; i < parts->len; i++) {
        if (g_strcmp0(*(char **)(parts->data + i * size), name) == 0)
            return (int)i;
    }
    return MW_NONE;
}

int mw_shop_find_cell(const MwShop *shop, const char *name)
{
    return find_by_name(shop->cells, name);
}

int mw_shop_find_calendar(const MwShop *shop, const char *name)
{
    return find_by_name(shop->calendars, name);
}

int mw_shop_find_machine(const MwShop *shop, const char *name)
{
    return find_by_name(shop->machines, name);
}

int mw_shop_find_job(const MwShop *shop, const char *name)
{
    for (int job = 0; job < mw_shop_n_jobs(shop); job++) {
        if (g_strcmp0(mw_shop_job(shop, job)->name, name) == 0)
            return job;
    }
    return MW_NONE;
}

const MwOption *mw_operation_find_option(const MwOperation *operation, int machine)
{
    for (int i = 0; i < mw_operation_n_options(operation); i++) {
        if (mw_operation_option(operation, i)->machine == machine)
            return mw_operation_option(operation, i);
    }
    return NULL;
}

MwTime mw_option_duration(const MwOption *option, const MwJob *job)
{
    if (option->time_per_piece == 0)
        return option->time;
    MwValue duration = option->time + (MwValue)job->quantity * option->time_per_piece / MW_ONE;
    return (MwTime)CLAMP(duration, -MW_MAX_TIME, MW_MAX_TIME + 1);
}

MwTime mw_shop_transfer_time(const MwShop *shop, int from, int to)
{
    if (from == to || from == MW_NONE || to == MW_NONE)
        return 0;
    MwTime way_back = 0;
    for (guint i = 0; i < shop->transfers->len; i++) {
        const MwTransfer *transfer = &g_array_index(shop->transfers, MwTransfer, i);
        if (transfer->from == from && transfer->to == to)
            return transfer->time;
        if (transfer->from == to && transfer->to == from)
            way_back = transfer->time;
    }
    return way_back;
}

MwTime mw_machine_setup_time(const MwMachine *machine, const MwOperation *before,
                             const MwOperation *after)
{
    if (!after->family || (before && !before->family))
        return 0;
    const char *from = before ? before->family : NULL;
    for (guint i = 0; i < machine->setups->len; i++) {
        const MwSetup *setup = &g_array_index(machine->setups, MwSetup, i);
        if (g_strcmp0(setup->to, after->family) == 0 && g_strcmp0(setup->from, from) == 0)
            return setup->time;
    }
    return 0;
}
