/* Reads the schedules of a result file or a shop file. */
#include "solver/formats/encoding.h"
#include "solver/formats/json/shop-file.h"
#include "solver/formats/results.h"

#include <glib/gi18n.h>

static void read_entry(MwFields *fields, const MwJson *object, MwPlan *plan)
{
    const char *const *keys = MW_KEYS("job", "step", "machine", "start", "end");
    if (!mw_fields_expect(fields, object, keys))
        return;
    for (int i = 0; keys[i]; i++)
        if (!mw_fields_require(fields, object, keys[i]))
            return;

    MwPlanEntry entry;
    entry.job = mw_field_text(fields, object, "job");
    entry.step = mw_field_whole(fields, object, "step", 1, 1);
    entry.machine = mw_field_text(fields, object, "machine");
    entry.start = mw_field_number(fields, object, "start", 0);
    entry.end = mw_field_number(fields, object, "end", 0);
    if (entry.job && entry.machine)
        mw_plan_add(plan, entry);
}

void mw_read_plans(MwFields *fields, GPtrArray *plans)
{
    const int max_plans = 100000;
    const MwJson *list = mw_field_array(fields, mw_json_root(fields->tree), "schedules");
    if (mw_json_length(list) > max_plans) {
        mw_fields_fail(fields, list, _("There are more than the limit of %d schedules."),
                       max_plans);
        return;
    }
    for (const MwJson *item = mw_json_first(list); item; item = mw_json_next(list, item)) {
        /* The objectives are worked out anew whenever a plan is used. */
        if (!mw_fields_expect(fields, item, MW_KEYS("operations", "name", "objectives")) ||
            !mw_fields_require(fields, item, "operations"))
            continue;
        MwPlan *plan = mw_plan_new(mw_field_text(fields, item, "name"));
        g_ptr_array_add(plans, plan);
        const MwJson *entries = mw_field_array(fields, item, "operations");
        for (const MwJson *entry = mw_json_first(entries); entry;
             entry = mw_json_next(entries, entry))
            read_entry(fields, entry, plan);
    }
}

static void read_file_of_plans(MwReader *reader, GBytes *bytes, GPtrArray *plans)
{
    g_autoptr(GString) text = mw_decode_text(reader, bytes);
    if (text && text->len == 0)
        mw_reader_fail(reader, _("The file is empty."));
    g_autoptr(MwJsonTree) tree = mw_reader_is_clean(reader) ? mw_json_parse(reader, text) : NULL;
    if (!tree)
        return;

    MwFields fields = {.reader = reader, .tree = tree};
    const char *format = mw_json_text(tree, mw_json_member(tree, mw_json_root(tree), "format"));
    if (!g_str_equal(format, MW_RESULT_FILE) && !g_str_equal(format, MW_SHOP_FILE))
        mw_reader_fail(reader, _("This is not a result: it lacks \"format\": \"%s\"."),
                       MW_RESULT_FILE);
    else if (mw_fields_check_version(&fields))
        mw_read_plans(&fields, plans);
    if (mw_reader_is_clean(reader) && plans->len == 0)
        mw_reader_fail(reader, _("The file holds no schedule."));
}

GPtrArray *mw_plans_read_bytes(GBytes *bytes, const char *file_name, GError **error)
{
    g_auto(MwReader) reader = mw_reader_start(NULL);
    g_autoptr(GPtrArray) plans = g_ptr_array_new_with_free_func((GDestroyNotify)mw_plan_unref);
    read_file_of_plans(&reader, bytes, plans);
    return mw_reader_check(&reader, file_name, error) ? g_steal_pointer(&plans) : NULL;
}

GPtrArray *mw_plans_read_file(GFile *file, GCancellable *cancellable, GError **error)
{
    g_autoptr(GBytes) bytes = mw_read_file(file, cancellable, error);
    g_autofree char *name = mw_file_display_name(file);
    return bytes ? mw_plans_read_bytes(bytes, name, error) : NULL;
}
