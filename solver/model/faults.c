#include "solver/model/fault-list.h"

#include "solver/model/calendar.h"
#include "solver/model/wording.h"

#include <glib/gi18n.h>

#define FAULTS_IN_AN_ERROR 5

MwFault mw_in_step(int job, int step)
{
    MwFault place = MW_IN_SHOP;
    place.job = job;
    place.step = step;
    return place;
}

MwFault mw_in_machine(int machine)
{
    MwFault place = MW_IN_SHOP;
    place.machine = machine;
    return place;
}

static char *describe_place(const MwShop *shop, const MwFault *place)
{
    if (place->step != MW_NONE)
        return mw_describe_step(shop, place->job, place->step);
    if (place->job != MW_NONE)
        return g_strdup(mw_shop_job(shop, place->job)->name);
    if (place->machine != MW_NONE)
        return g_strdup(mw_shop_machine(shop, place->machine)->name);
    if (place->cell != MW_NONE)
        return g_strdup(mw_shop_cell(shop, place->cell)->name);
    if (place->calendar != MW_NONE)
        return g_strdup(mw_shop_calendar(shop, place->calendar)->name);
    return NULL;
}

void mw_add_fault(GArray *faults, const MwShop *shop, MwFault place, const char *format, ...)
{
    if (faults->len >= MW_MAX_FAULTS)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *name = describe_place(shop, &place);
    place.message = name && *name ? g_strdup_printf("%s: %s", name, cause) : g_strdup(cause);
    g_array_append_val(faults, place);
}

static void check_name(GArray *faults, const MwShop *shop, MwFault place, GHashTable *taken,
                       const char *name)
{
    if (!name || !*name)
        mw_add_fault(faults, shop, place, _("A name is missing"));
    else if (!g_hash_table_add(taken, (char *)name))
        mw_add_fault(faults, shop, place, _("this name is used twice; rename one"));
}

static void check_cells(GArray *faults, const MwShop *shop)
{
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    MwFault place = MW_IN_SHOP;
    for (place.cell = 0; place.cell < mw_shop_n_cells(shop); place.cell++)
        check_name(faults, shop, place, names, mw_shop_cell(shop, place.cell)->name);

    g_autoptr(GHashTable) ways = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < shop->transfers->len; i++) {
        const MwTransfer *transfer = &g_array_index(shop->transfers, MwTransfer, i);
        const char *to = mw_shop_cell(shop, transfer->to)->name;
        place.cell = transfer->from;
        if (transfer->time < 0)
            mw_add_fault(faults, shop, place, _("the transfer time to %s is negative"), to);
        if (!g_hash_table_add(ways, g_strdup_printf("%d %d", transfer->from, transfer->to)))
            mw_add_fault(faults, shop, place, _("the transfer to %s is listed twice"), to);
    }
}

static gboolean is_exact(const MwShop *shop, int minute_of_day)
{
    gint64 seconds = minute_of_day * 60 - shop->start % MW_SECONDS_PER_DAY;
    return seconds * MW_ONE % mw_time_unit_seconds(shop->time_unit) == 0;
}

static void check_calendar_of(GArray *faults, const MwShop *shop, int machine)
{
    MwFault place = MW_IN_SHOP;
    place.calendar = mw_shop_machine(shop, machine)->calendar;
    if (!mw_shop_has_dates(shop)) {
        mw_add_fault(faults, shop, place,
                     _("a calendar needs the shop’s start date and time unit"));
        return;
    }
    const GArray *shifts = mw_shop_calendar(shop, place.calendar)->shifts;
    guint days = 0;
    for (guint i = 0; i < shifts->len; i++) {
        const MwShift *shift = &g_array_index(shifts, MwShift, i);
        days |= shift->days;
        if (!is_exact(shop, shift->from) || !is_exact(shop, shift->to))
            mw_add_fault(faults, shop, place,
                         _("the shift from %02d:%02d to %02d:%02d cannot be counted exactly in "
                           "the shop’s time unit; use minutes"),
                         shift->from / 60, shift->from % 60, shift->to / 60, shift->to % 60);
    }
    if (days == 0)
        mw_add_fault(faults, shop, place, _("this calendar has no shift, so %s never works"),
                     mw_shop_machine(shop, machine)->name);
}

static void check_calendars(GArray *faults, const MwShop *shop)
{
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    MwFault place = MW_IN_SHOP;
    for (place.calendar = 0; place.calendar < mw_shop_n_calendars(shop); place.calendar++)
        check_name(faults, shop, place, names, mw_shop_calendar(shop, place.calendar)->name);

    g_autofree gboolean *checked = g_new0(gboolean, mw_shop_n_calendars(shop));
    for (int machine = 0; machine < mw_shop_n_machines(shop); machine++) {
        int calendar = mw_shop_machine(shop, machine)->calendar;
        if (calendar == MW_NONE || checked[calendar])
            continue;
        checked[calendar] = TRUE;
        check_calendar_of(faults, shop, machine);
    }
}

static guint hash_setup(gconstpointer key)
{
    const MwSetup *setup = key;
    return g_str_hash(setup->to) * 31 + (setup->from ? g_str_hash(setup->from) : 0);
}

static gboolean same_families(gconstpointer a, gconstpointer b)
{
    const MwSetup *first = a;
    const MwSetup *second = b;
    return g_strcmp0(first->from, second->from) == 0 && g_strcmp0(first->to, second->to) == 0;
}

static void check_machine(GArray *faults, const MwShop *shop, int index)
{
    const MwMachine *machine = mw_shop_machine(shop, index);
    MwFault place = mw_in_machine(index);
    for (guint i = 0; i < machine->downtime->len; i++) {
        MwSpan down = g_array_index(machine->downtime, MwSpan, i);
        if (down.end < down.start)
            mw_add_fault(faults, shop, place, _("the downtime from %s ends before it starts"),
                         mw_with_local_mark(mw_decimal_text(down.start)).text);
    }
    g_autoptr(GHashTable) listed = g_hash_table_new(hash_setup, same_families);
    for (guint i = 0; i < machine->setups->len; i++) {
        MwSetup *setup = &g_array_index(machine->setups, MwSetup, i);
        if (setup->time < 0)
            mw_add_fault(faults, shop, place, _("a setup time for %s is negative"), setup->to);
        if (!g_hash_table_add(listed, setup))
            mw_add_fault(faults, shop, place, _("a setup for %s is listed twice"), setup->to);
    }
}

/* `seen_in` remembers, for each machine, the last operation that listed it. */
static void check_step(GArray *faults, const MwShop *shop, MwFault place,
                       const MwOperation **seen_in)
{
    const MwJob *job = mw_shop_job(shop, place.job);
    const MwOperation *operation = mw_job_step(job, place.step);
    if (mw_operation_n_options(operation) == 0)
        mw_add_fault(faults, shop, place, _("it has no machine; choose one"));
    for (int i = 0; i < mw_operation_n_options(operation); i++) {
        const MwOption *option = mw_operation_option(operation, i);
        const char *machine = mw_shop_machine(shop, option->machine)->name;
        if (seen_in[option->machine] == operation)
            mw_add_fault(faults, shop, place, _("%s is listed twice"), machine);
        seen_in[option->machine] = operation;
        if (option->time < 0 || option->time_per_piece < 0)
            mw_add_fault(faults, shop, place, _("its time on %s is negative"), machine);
        if (job->quantity % MW_ONE * (option->time_per_piece % MW_ONE) % MW_ONE != 0)
            mw_add_fault(faults, shop, place,
                         _("%s × %s on %s has more than three decimals; use a smaller time unit"),
                         mw_with_local_mark(mw_decimal_text(job->quantity)).text,
                         mw_with_local_mark(mw_decimal_text(option->time_per_piece)).text, machine);
    }
    if (operation->pin_machine != MW_NONE && seen_in[operation->pin_machine] != operation)
        mw_add_fault(faults, shop, place, _("it is pinned to %s, where it cannot run"),
                     mw_shop_machine(shop, operation->pin_machine)->name);
}

static void check_job(GArray *faults, const MwShop *shop, int index, const MwOperation **seen_in)
{
    const MwJob *job = mw_shop_job(shop, index);
    MwFault place = mw_in_step(index, MW_NONE);
    if (job->quantity < 0)
        mw_add_fault(faults, shop, place, _("its quantity is negative"));
    if (job->release < 0)
        mw_add_fault(faults, shop, place, _("its release is negative, before the plan starts"));
    if (job->tardiness_weight < 0 || job->earliness_weight < 0)
        mw_add_fault(faults, shop, place, _("its weight is negative"));
    if (job->trips < 0)
        mw_add_fault(faults, shop, place, _("its number of trips is negative"));
    for (int step = 0; step < mw_job_n_steps(job); step++)
        check_step(faults, shop, mw_in_step(index, step), seen_in);
}

static void check_machines_and_jobs(GArray *faults, const MwShop *shop)
{
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    for (int i = 0; i < mw_shop_n_machines(shop); i++) {
        check_name(faults, shop, mw_in_machine(i), names, mw_shop_machine(shop, i)->name);
        check_machine(faults, shop, i);
    }
    g_hash_table_remove_all(names);
    g_autofree const MwOperation **seen_in = g_new0(const MwOperation *, mw_shop_n_machines(shop));
    for (int i = 0; i < mw_shop_n_jobs(shop); i++) {
        check_name(faults, shop, mw_in_step(i, MW_NONE), names, mw_shop_job(shop, i)->name);
        check_job(faults, shop, i, seen_in);
    }
    if (mw_shop_count_operations(shop) == 0)
        mw_add_fault(faults, shop, MW_IN_SHOP,
                     _("There is nothing to schedule: no job has a step"));
}

static void clear_fault(gpointer data)
{
    MwFault *fault = data;
    g_free(fault->message);
}

GArray *mw_shop_find_faults(const MwShop *shop)
{
    GArray *faults = g_array_new(FALSE, FALSE, sizeof(MwFault));
    g_array_set_clear_func(faults, clear_fault);
    check_cells(faults, shop);
    check_calendars(faults, shop);
    check_machines_and_jobs(faults, shop);
    if (faults->len == 0)
        mw_find_limit_faults(faults, shop);
    if (faults->len == 0)
        mw_find_pin_faults(faults, shop);
    return faults;
}

gboolean mw_shop_check(const MwShop *shop, GError **error)
{
    g_autoptr(GArray) faults = mw_shop_find_faults(shop);
    if (faults->len == 0)
        return TRUE;
    const MwFault *fault = (const MwFault *)faults->data;
    g_autoptr(GString) text = g_string_new(fault[0].message);
    for (guint i = 1; i < MIN(faults->len, FAULTS_IN_AN_ERROR); i++)
        g_string_append_printf(text, "\n%s", fault[i].message);
    if (faults->len > FAULTS_IN_AN_ERROR)
        g_string_append_printf(text, "\n%s", _("There are more problems than these."));
    return mw_fail(error, fault[0].code, "%s", text->str);
}
