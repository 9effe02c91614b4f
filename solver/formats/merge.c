#include "solver/formats/merge.h"

#include "solver/formats/encoding.h"
#include "solver/model/calendar.h"
#include "solver/model/limits.h"
#include "solver/model/wording.h"

#include <glib/gi18n.h>

typedef struct {
    const MwShop *orders;
    MwRoles roles;
    MwMerge *merge;
    int *machines;        /* the shop's machine for each of the orders' */
    GHashTable *families; /* a folded name to the shop's spelling */
    gint64 offset;        /* from the shop's time 0 to the orders', in seconds */
} Merger;

static gboolean speaks_of(const Merger *merger, MwRole role)
{
    return (merger->roles & 1U << role) != 0;
}

static MwTime divide(MwValue number, MwValue divisor)
{
    MwValue rounded = (number + (number < 0 ? -divisor : divisor) / 2) / divisor;
    return (MwTime)CLAMP(rounded, -MW_MAX_TIME - 1, MW_MAX_TIME + 1);
}

/* How many seconds each side's unit has; orders that name none count in the shop's. */
static void get_units(const Merger *merger, int *theirs, int *ours)
{
    *ours = MAX(mw_time_unit_seconds(merger->merge->shop->time_unit), 1);
    *theirs = merger->orders->time_unit ? mw_time_unit_seconds(merger->orders->time_unit) : *ours;
}

static MwTime convert_moment(const Merger *merger, MwTime time)
{
    int theirs = 0;
    int ours = 0;
    get_units(merger, &theirs, &ours);
    return time == MW_NO_TIME ? time
                              : divide((MwValue)time * theirs + merger->offset * MW_ONE, ours);
}

static MwOption convert_option(const Merger *merger, const MwOption *option, MwDecimal quantity)
{
    int theirs = 0;
    int ours = 0;
    get_units(merger, &theirs, &ours);
    MwOption result = {merger->machines[option->machine],
                       divide((MwValue)option->time * theirs, ours),
                       divide((MwValue)option->time_per_piece * theirs, ours)};
    if ((MwValue)result.time_per_piece * ours == (MwValue)option->time_per_piece * theirs &&
        (MwValue)result.time_per_piece * quantity % MW_ONE == 0)
        return result;

    /* A rounded time per piece would be wrong once for every piece, so the product is rounded. */
    MwValue whole = (MwValue)option->time * MW_ONE + (MwValue)option->time_per_piece * quantity;
    return (MwOption){result.machine, divide(whole * theirs, (MwValue)ours * MW_ONE)};
}

/* The name as it is spelt wins over one that only folds to the same. */
static void index_name(GHashTable *indices, const char *name, int index)
{
    g_hash_table_insert(indices, g_strconcat("=", name, NULL), GINT_TO_POINTER(index + 1));
    g_autofree char *folded = mw_fold_name(name);
    g_hash_table_insert(indices, g_strconcat("~", folded, NULL), GINT_TO_POINTER(index + 1));
}

static int find_name(GHashTable *indices, const char *name)
{
    g_autofree char *folded = mw_fold_name(name);
    g_autofree char *exact = g_strconcat("=", name, NULL);
    g_autofree char *alike = g_strconcat("~", folded, NULL);
    gpointer found = g_hash_table_lookup(indices, exact);
    return GPOINTER_TO_INT(found ? found : g_hash_table_lookup(indices, alike)) - 1;
}

static void match_machines(Merger *merger)
{
    MwShop *shop = merger->merge->shop;
    g_autoptr(GHashTable) machines = mw_name_table_new();
    g_autoptr(GHashTable) cells = mw_name_table_new();
    for (int i = 0; i < mw_shop_n_machines(shop); i++)
        index_name(machines, mw_shop_machine(shop, i)->name, i);
    for (int i = 0; i < mw_shop_n_cells(shop); i++)
        index_name(cells, mw_shop_cell(shop, i)->name, i);

    gboolean is_sole = !speaks_of(merger, MW_ROLE_MACHINE) && mw_shop_n_machines(shop) == 1;
    for (int i = 0; i < mw_shop_n_machines(merger->orders); i++) {
        const MwMachine *theirs = mw_shop_machine(merger->orders, i);
        merger->machines[i] = is_sole ? 0 : find_name(machines, theirs->name);
        if (merger->machines[i] != MW_NONE)
            continue;
        merger->machines[i] = mw_shop_n_machines(shop);
        g_ptr_array_add(merger->merge->new_machines, g_strdup(theirs->name));
        MwMachine *machine = mw_shop_add_machine(shop, theirs->name);
        if (theirs->cell == MW_NONE)
            continue;
        const char *cell = mw_shop_cell(merger->orders, theirs->cell)->name;
        if (find_name(cells, cell) == MW_NONE) {
            index_name(cells, cell, mw_shop_n_cells(shop));
            mw_shop_add_cell(shop, cell);
        }
        machine->cell = find_name(cells, cell);
    }
}

static void note_families(GHashTable *families, const MwShop *shop)
{
    for (int i = 0; i < mw_shop_n_machines(shop); i++) {
        const GArray *setups = mw_shop_machine(shop, i)->setups;
        for (guint k = 0; k < setups->len; k++) {
            const MwSetup *setup = &g_array_index(setups, MwSetup, k);
            g_hash_table_insert(families, mw_fold_name(setup->to), setup->to);
            if (setup->from)
                g_hash_table_insert(families, mw_fold_name(setup->from), setup->from);
        }
    }
}

static gboolean share_machine(const MwOperation *one, const MwOperation *other)
{
    for (int i = 0; i < mw_operation_n_options(one); i++)
        if (mw_operation_find_option(other, mw_operation_option(one, i)->machine))
            return TRUE;
    return FALSE;
}

/* The old step that the new one continues: the next that shares a machine with it. */
static const MwOperation *find_old_step(const MwJob *old, const MwOperation *operation, int *cursor)
{
    const int furthest = 50;
    for (int step = *cursor; step < MIN(mw_job_n_steps(old), *cursor + furthest); step++) {
        if (share_machine(operation, mw_job_step(old, step))) {
            *cursor = step + 1;
            return mw_job_step(old, step);
        }
    }
    return NULL;
}

static void add_step(const Merger *merger, MwJob *job, const MwOperation *theirs, const MwJob *old,
                     int *cursor)
{
    MwOperation *operation = mw_job_add_operation(job);
    for (int i = 0; i < mw_operation_n_options(theirs); i++) {
        MwOption option = convert_option(merger, mw_operation_option(theirs, i), job->quantity);
        *mw_operation_add_option(operation, option.machine, 0) = option;
    }
    const MwOperation *before = find_old_step(old, operation, cursor);
    operation->name =
        g_strdup(before && !speaks_of(merger, MW_ROLE_OPERATION) ? before->name : theirs->name);

    g_autofree char *folded = theirs->family ? mw_fold_name(theirs->family) : NULL;
    const char *family = folded ? g_hash_table_lookup(merger->families, folded) : NULL;
    if (before && !speaks_of(merger, MW_ROLE_FAMILY))
        family = before->family;
    operation->family = g_strdup(family ? family : theirs->family);

    if (before && (before->pin_machine == MW_NONE ||
                   mw_operation_find_option(operation, before->pin_machine))) {
        operation->pin_machine = before->pin_machine;
        operation->pin_start = before->pin_start >= job->release ? before->pin_start : MW_NO_TIME;
    }
}

static void update_job(const Merger *merger, MwJob *job, const MwJob *theirs, const MwJob *old)
{
    if (speaks_of(merger, MW_ROLE_QUANTITY))
        job->quantity = theirs->quantity;
    if (speaks_of(merger, MW_ROLE_RELEASE))
        job->release = MAX(convert_moment(merger, theirs->release), 0);
    if (speaks_of(merger, MW_ROLE_DUE))
        job->due = convert_moment(merger, theirs->due);
    if (speaks_of(merger, MW_ROLE_WEIGHT))
        job->tardiness_weight = theirs->tardiness_weight;
    if (speaks_of(merger, MW_ROLE_EARLINESS_WEIGHT))
        job->earliness_weight = theirs->earliness_weight;
    if (speaks_of(merger, MW_ROLE_TRIPS))
        job->trips = theirs->trips;

    g_array_set_size(job->operations, 0);
    int cursor = 0;
    for (int step = 0; step < mw_job_n_steps(theirs); step++)
        add_step(merger, job, mw_job_step(theirs, step), old, &cursor);
}

static gboolean is_same_step(const MwOperation *one, const MwOperation *other)
{
    for (int i = 0; i < mw_operation_n_options(one); i++) {
        const MwOption *option = mw_operation_option(one, i);
        const MwOption *twin = mw_operation_find_option(other, option->machine);
        if (!twin || twin->time != option->time || twin->time_per_piece != option->time_per_piece)
            return FALSE;
    }
    return one->options->len == other->options->len && g_strcmp0(one->name, other->name) == 0 &&
           g_strcmp0(one->family, other->family) == 0 && one->pin_machine == other->pin_machine &&
           one->pin_start == other->pin_start;
}

static gboolean is_same_job(const MwJob *one, const MwJob *other)
{
    if (one->quantity != other->quantity || one->release != other->release ||
        one->due != other->due || one->tardiness_weight != other->tardiness_weight ||
        one->earliness_weight != other->earliness_weight || one->trips != other->trips ||
        mw_job_n_steps(one) != mw_job_n_steps(other))
        return FALSE;
    for (int step = 0; step < mw_job_n_steps(one); step++)
        if (!is_same_step(mw_job_step(one, step), mw_job_step(other, step)))
            return FALSE;
    return TRUE;
}

static void merge_jobs(const Merger *merger, const MwShop *before)
{
    MwMerge *merge = merger->merge;
    g_autoptr(GHashTable) jobs = mw_name_table_new();
    for (int i = 0; i < mw_shop_n_jobs(before); i++)
        index_name(jobs, mw_shop_job(before, i)->name, i);

    merge->n_absent_jobs = mw_shop_n_jobs(before);
    for (int i = 0; i < mw_shop_n_jobs(merger->orders); i++) {
        const MwJob *theirs = mw_shop_job(merger->orders, i);
        int index = find_name(jobs, theirs->name);
        if (index == MW_NONE) {
            g_autoptr(GArray) no_steps = g_array_new(FALSE, FALSE, sizeof(MwOperation));
            update_job(merger, mw_shop_add_job(merge->shop, theirs->name), theirs,
                       &(MwJob){.operations = no_steps});
            g_ptr_array_add(merge->new_jobs, g_strdup(theirs->name));
            continue;
        }
        const MwJob *old = mw_shop_job(before, index);
        MwJob *job = mw_shop_edit_job(merge->shop, index);
        update_job(merger, job, theirs, old);
        merge->n_absent_jobs--;
        if (is_same_job(job, old))
            merge->n_unchanged_jobs++;
        else
            g_ptr_array_add(merge->changed_jobs, g_strdup(job->name));
    }
}

static gboolean has_moments(const MwShop *shop)
{
    for (int i = 0; i < mw_shop_n_machines(shop); i++)
        if (mw_shop_machine(shop, i)->downtime->len > 0)
            return TRUE;
    for (int i = 0; i < mw_shop_n_jobs(shop); i++) {
        const MwJob *job = mw_shop_job(shop, i);
        if (job->release != 0 || job->due != MW_NO_TIME)
            return TRUE;
        for (int step = 0; step < mw_job_n_steps(job); step++)
            if (mw_job_step(job, step)->pin_start != MW_NO_TIME)
                return TRUE;
    }
    return FALSE;
}

MwMerge *mw_merge_orders(const MwShop *shop, const MwReading *orders, GError **error)
{
    const MwShop *theirs = orders->shop;
    gboolean are_dated = mw_shop_has_dates(theirs);
    if (are_dated && shop->start == MW_NO_TIME && has_moments(shop)) {
        mw_fail(error, MW_ERROR_INPUT,
                _("The orders have dates, but this shop’s times have none. Give the shop a start "
                  "date, or import the orders as a new shop."));
        return NULL;
    }
    MwMerge *merge = g_new0(MwMerge, 1);
    *merge =
        (MwMerge){mw_shop_copy(shop), g_ptr_array_new_with_free_func(g_free),
                  g_ptr_array_new_with_free_func(g_free), g_ptr_array_new_with_free_func(g_free)};
    if (shop->time_unit == MW_UNIT_NONE)
        merge->shop->time_unit = theirs->time_unit;
    if (are_dated && shop->start == MW_NO_TIME)
        merge->shop->start = theirs->start;

    g_autofree int *machines = g_new(int, mw_shop_n_machines(theirs));
    g_autoptr(GHashTable) families = mw_name_table_new();
    note_families(families, shop);
    Merger merger = {theirs,   orders->roles, merge,
                     machines, families,      are_dated ? theirs->start - merge->shop->start : 0};
    match_machines(&merger);
    merge_jobs(&merger, shop);
    return merge;
}

void mw_merge_free(MwMerge *merge)
{
    g_clear_pointer(&merge->shop, mw_shop_unref);
    g_ptr_array_unref(merge->new_jobs);
    g_ptr_array_unref(merge->changed_jobs);
    g_ptr_array_unref(merge->new_machines);
    g_free(merge);
}

char *mw_merge_describe(const MwMerge *merge)
{
    guint n_new = merge->new_jobs->len;
    guint n_changed = merge->changed_jobs->len;
    guint n_machines = merge->new_machines->len;
    g_autoptr(GPtrArray) parts = g_ptr_array_new_null_terminated(3, g_free, TRUE);
    if (n_new > 0)
        g_ptr_array_add(parts,
                        g_strdup_printf(ngettext("%'u new job", "%'u new jobs", n_new), n_new));
    if (n_changed > 0)
        g_ptr_array_add(
            parts,
            g_strdup_printf(ngettext("%'u changed job", "%'u changed jobs", n_changed), n_changed));
    if (n_machines > 0)
        g_ptr_array_add(parts,
                        g_strdup_printf(ngettext("%'u new machine", "%'u new machines", n_machines),
                                        n_machines));
    return parts->len > 0 ? mw_describe_list((const char *const *)parts->pdata)
                          : g_strdup(_("Nothing changes"));
}
