#include "solver/formats/table/routes.h"

#include "solver/formats/encoding.h"
#include "solver/formats/table/values.h"
#include "solver/model/limits.h"

#include <glib/gi18n.h>

#define ENTRIES_BETWEEN_CHECKS 4096

static gboolean is_work(const MwEntries *entries, guint entry)
{
    return mw_entries_cell(entries, entry, MW_ROLE_STEP) ||
           mw_entries_cell(entries, entry, MW_ROLE_MACHINE) ||
           mw_entries_cell(entries, entry, MW_ROLE_TIME) ||
           mw_entries_cell(entries, entry, MW_ROLE_SETUP) ||
           mw_entries_cell(entries, entry, MW_ROLE_TIME_PER_PIECE);
}

static MwDecimal read_step(MwReader *reader, const MwEntries *entries, guint entry)
{
    const MwBookCell *cell = mw_entries_cell(entries, entry, MW_ROLE_STEP);
    MwDecimal step = 0;
    if (!mw_check_cell(reader, entries->book, cell))
        return MW_NO_TIME;
    if (mw_step_parse(cell->text, &step) != MW_NONE)
        return step;
    mw_book_fail(reader, entries->book, cell,
                 _("“%s” is not the number of a step. Write one such as 10, 20 or 30."),
                 mw_excerpt(cell->text).text);
    return MW_NO_TIME;
}

static gboolean has_named_steps(const MwEntries *entries)
{
    return !mw_entries_have(entries, MW_ROLE_STEP) && mw_entries_have(entries, MW_ROLE_MACHINE) &&
           entries->headings[MW_ROLE_OPERATION].names_steps;
}

/* Rows that follow each other under one word are one step, as rows with one number are. */
static MwDecimal number_named_step(const MwEntries *entries, guint entry, const GArray *items)
{
    const MwRouteItem *last =
        items->len > 0 ? &g_array_index(items, MwRouteItem, items->len - 1) : NULL;
    const MwBookCell *name = mw_entries_cell(entries, entry, MW_ROLE_OPERATION);
    const MwBookCell *above =
        last ? mw_entries_cell(entries, last->entry, MW_ROLE_OPERATION) : NULL;
    return name && above && mw_is_same_name(name->text, above->text) ? last->step
                                                                     : (MwDecimal)entry;
}

/* MW_NONE for a job that only another sheet lists. */
static int find_job(MwReader *reader, const MwEntries *entries, guint entry, GHashTable *jobs)
{
    const MwBookCell *cell = mw_entries_cell(entries, entry, MW_ROLE_JOB);
    mw_check_cell(reader, entries->book, cell);
    g_autofree char *name = mw_fold_name(cell->text);
    int job = GPOINTER_TO_INT(g_hash_table_lookup(jobs, name)) - 1;
    if (job != MW_NONE)
        return job;
    if (entry >= entries->n_own) {
        mw_book_warn(reader, entries->book, cell, _("“%s” has no steps, and was skipped."),
                     mw_excerpt(cell->text).text);
        return MW_NONE;
    }
    job = (int)g_hash_table_size(jobs);
    g_hash_table_insert(jobs, g_steal_pointer(&name), GINT_TO_POINTER(job + 1));
    return job;
}

static int compare_items(gconstpointer a, gconstpointer b)
{
    const MwRouteItem *one = a;
    const MwRouteItem *other = b;
    if (one->job != other->job)
        return one->job - other->job;
    return (one->step > other->step) - (one->step < other->step);
}

gboolean mw_is_alternative(const GArray *items, guint index)
{
    const MwRouteItem *item = &g_array_index(items, MwRouteItem, index);
    return index > 0 && item->step != MW_NO_TIME && compare_items(item - 1, item) == 0;
}

static gboolean is_sorted(const GArray *items)
{
    const MwRouteItem *item = (const MwRouteItem *)items->data;
    for (guint i = 1; i < items->len; i++)
        if (compare_items(&item[i - 1], &item[i]) > 0)
            return FALSE;
    return TRUE;
}

static gboolean has_too_many_unnumbered(const MwEntries *entries)
{
    guint n_steps = 0;
    for (guint i = 0; entries->length > MW_MAX_OPERATIONS && i < entries->length; i++)
        n_steps += is_work(entries, i) && !mw_entries_cell(entries, i, MW_ROLE_STEP);
    return n_steps > MW_MAX_OPERATIONS;
}

static gboolean list_items(MwReader *reader, const MwEntries *entries, GArray *items)
{
    g_autoptr(GHashTable) jobs = mw_name_table_new();
    const char *last_name = NULL;
    int job = MW_NONE;
    for (guint i = 0; i < entries->length; i++) {
        const MwBookCell *cell = mw_entries_cell(entries, i, MW_ROLE_JOB);
        if (cell && g_strcmp0(cell->text, last_name) != 0) {
            job = find_job(reader, entries, i, jobs);
            last_name = cell->text;
        }
        MwRouteItem item = {job, i, read_step(reader, entries, i), is_work(entries, i)};
        if (item.is_work && has_named_steps(entries))
            item.step = number_named_step(entries, i, items);
        if (job != MW_NONE)
            g_array_append_val(items, item);
        else if (item.is_work)
            mw_entries_fail(reader, entries, i,
                            _("The job is missing, and there is none above to continue."));
        if (job >= MW_MAX_OPERATIONS)
            return mw_reader_fail_limit(reader, MW_LIMIT_OPERATIONS);
        if (i % ENTRIES_BETWEEN_CHECKS == 0 && !mw_reader_advance(reader, i, entries->length))
            return FALSE;
    }
    return TRUE;
}

GArray *mw_sort_into_routes(MwReader *reader, const MwEntries *entries)
{
    if (!has_named_steps(entries) && has_too_many_unnumbered(entries)) {
        mw_reader_fail_limit(reader, MW_LIMIT_OPERATIONS);
        return NULL;
    }
    g_autoptr(GArray) items = g_array_sized_new(FALSE, FALSE, sizeof(MwRouteItem), entries->length);
    if (!list_items(reader, entries, items))
        return NULL;
    if (!is_sorted(items))
        g_array_sort(items, compare_items); /* stable, so the file's order breaks ties */

    guint n_operations = 0;
    for (guint i = 0; i < items->len; i++)
        n_operations +=
            g_array_index(items, MwRouteItem, i).is_work && !mw_is_alternative(items, i);
    if (n_operations <= MW_MAX_OPERATIONS)
        return g_steal_pointer(&items);
    mw_reader_fail_limit(reader, MW_LIMIT_OPERATIONS);
    return NULL;
}
