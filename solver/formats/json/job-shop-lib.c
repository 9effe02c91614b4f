/* JobShopLib's JSON: one instance, or a list or dictionary of them. Machines count from 0. */
#include "solver/formats/json/shop-file.h"
#include "solver/model/limits.h"

#include <glib/gi18n.h>

#define DURATIONS "duration_matrix"
#define MACHINES "machines_matrix"

static gboolean is_instance(const MwJsonTree *tree, const MwJson *value)
{
    return mw_json_member(tree, value, DURATIONS) || mw_json_member(tree, value, MACHINES);
}

static void add_option(MwFields *fields, MwShop *shop, MwOperation *operation,
                       const MwJson *machine, const MwJson *duration)
{
    int number = mw_value_whole(fields, machine, MACHINES, 0);
    if (!mw_is_credible_machine_count(number + (gint64)1, fields->tree->n_values)) {
        mw_fields_fail(fields, machine, _("Machine %d is past the limit for a file of this size."),
                       number);
        return;
    }
    mw_add_numbered_machines(shop, number + 1);
    mw_operation_add_option(operation, number, mw_value_amount(fields, duration, DURATIONS));
}

static gboolean are_lists_alike(MwFields *fields, const MwJson *machines, const MwJson *durations)
{
    if (machines->kind == MW_JSON_ARRAY && durations->kind == MW_JSON_ARRAY &&
        mw_json_length(machines) == mw_json_length(durations))
        return TRUE;
    mw_fields_fail(fields, machines, _("“%s” and “%s” must be lists of the same length here."),
                   DURATIONS, MACHINES);
    return FALSE;
}

/* A list of machines stands for alternatives, with one duration for all or one for each. */
static void add_step(MwFields *fields, MwShop *shop, MwJob *job, const MwJson *machines,
                     const MwJson *durations)
{
    MwOperation *operation = mw_job_add_operation(job);
    gboolean has_one_duration = durations->kind != MW_JSON_ARRAY;
    if (machines->kind != MW_JSON_ARRAY) {
        add_option(fields, shop, operation, machines, durations);
    } else if (has_one_duration || are_lists_alike(fields, machines, durations)) {
        const MwJson *duration = has_one_duration ? durations : mw_json_first(durations);
        for (const MwJson *item = mw_json_first(machines); item;
             item = mw_json_next(machines, item)) {
            add_option(fields, shop, operation, item, duration);
            duration = has_one_duration ? duration : mw_json_next(durations, duration);
        }
    }
}

static void add_job(MwFields *fields, MwShop *shop, const MwJson *machines, const MwJson *durations)
{
    MwJob *job = mw_add_numbered_job(shop);
    fields->job = job->name;
    fields->step = 0;
    if (!are_lists_alike(fields, machines, durations))
        return;
    const MwJson *duration = mw_json_first(durations);
    for (const MwJson *item = mw_json_first(machines); item; item = mw_json_next(machines, item)) {
        fields->step++;
        add_step(fields, shop, job, item, duration);
        duration = mw_json_next(durations, duration);
    }
}

/* JobShopLib gives each operation a release and a due date; a job here has one of each. */
static void read_dates(MwFields *fields, MwShop *shop, const MwJson *instance, const char *key,
                       gboolean is_release)
{
    const MwJson *rows = mw_field_array(fields, instance, key);
    gboolean has_dropped = FALSE;
    const MwJson *row = mw_json_first(rows);
    for (int j = 0; row && j < mw_shop_n_jobs(shop); j++, row = mw_json_next(rows, row)) {
        MwJob *job = mw_shop_edit_job(shop, j);
        for (const MwJson *item = mw_json_first(row); item; item = mw_json_next(row, item)) {
            if (item->kind == MW_JSON_NULL)
                continue;
            MwTime time = mw_value_amount(fields, item, key);
            if (is_release && item == mw_json_first(row))
                job->release = time;
            else if (!is_release && !mw_json_next(row, item))
                job->due = job->due == MW_NO_TIME ? time : job->due;
            else
                has_dropped |= !is_release || time > job->release;
        }
    }
    if (has_dropped)
        mw_reader_warn(fields->reader,
                       _("“%s” has dates for steps in mid-route, which were skipped."), key);
}

static gboolean check_size(MwFields *fields, const MwJson *machines)
{
    int n_operations = 0;
    for (const MwJson *row = mw_json_first(machines); row; row = mw_json_next(machines, row))
        n_operations += MAX(mw_json_length(row), 1);
    if (n_operations > MW_MAX_OPERATIONS)
        return mw_reader_fail_limit(fields->reader, MW_LIMIT_OPERATIONS);
    return machines->content <= MW_MAX_OPTIONS ||
           mw_reader_fail_limit(fields->reader, MW_LIMIT_OPTIONS);
}

static MwShop *read_instance(MwFields *fields, const MwJson *instance)
{
    mw_fields_expect(fields, instance,
                     MW_KEYS("name", DURATIONS, MACHINES, "release_dates_matrix",
                             "due_dates_matrix", "deadlines_matrix", "metadata"));
    if (!mw_fields_require(fields, instance, DURATIONS) ||
        !mw_fields_require(fields, instance, MACHINES))
        return NULL;
    const MwJson *durations = mw_json_member(fields->tree, instance, DURATIONS);
    const MwJson *machines = mw_json_member(fields->tree, instance, MACHINES);
    if (!check_size(fields, machines) || !are_lists_alike(fields, machines, durations))
        return NULL;

    MwShop *shop = mw_shop_new();
    shop->name = g_strdup(mw_field_text(fields, instance, "name"));
    const MwJson *row = mw_json_first(durations);
    for (const MwJson *item = mw_json_first(machines); item; item = mw_json_next(machines, item)) {
        if (!mw_reader_advance(fields->reader, item - machines, machines->content))
            break;
        add_job(fields, shop, item, row);
        row = mw_json_next(durations, row);
    }
    fields->job = NULL;
    read_dates(fields, shop, instance, "release_dates_matrix", TRUE);
    read_dates(fields, shop, instance, "due_dates_matrix", FALSE);
    read_dates(fields, shop, instance, "deadlines_matrix", FALSE);
    return shop;
}

MwShop *mw_read_job_shop_lib(MwFields *fields)
{
    const MwJsonTree *tree = fields->tree;
    const MwJson *root = mw_json_root(tree);
    g_autoptr(GPtrArray) instances = g_ptr_array_new();
    if (is_instance(tree, root))
        g_ptr_array_add(instances, (gpointer)root);
    else
        for (const MwJson *item = mw_json_first(root); item; item = mw_json_next(root, item))
            if (is_instance(tree, item))
                g_ptr_array_add(instances, (gpointer)item);
    if (instances->len == 0) {
        mw_reader_fail(fields->reader,
                       _("This JSON is not a shop: it has neither \"format\": \"%s\" nor "
                         "JobShopLib’s “%s”."),
                       MW_SHOP_FILE, DURATIONS);
        return NULL;
    }

    fields->reader->reading->format = MW_FORMAT_JOB_SHOP_LIB;
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (guint i = 0; i < instances->len; i++) {
        const char *key = mw_json_key(tree, instances->pdata[i]);
        const char *name = mw_json_text(tree, mw_json_member(tree, instances->pdata[i], "name"));
        g_ptr_array_add(names, (char *)(*key ? key : name));
    }
    int chosen = mw_reader_choose_instance(fields->reader, names);
    return chosen == MW_NONE ? NULL : read_instance(fields, instances->pdata[chosen]);
}
