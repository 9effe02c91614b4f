#include "ui/state/source.h"

#include "solver/examples/examples.h"
#include "solver/formats/import.h"
#include "solver/model/faults.h"
#include "solver/replan/repair.h"
#include "ui/state/file-watch.h"
#include "ui/state/kept.h"
#include "ui/state/preferences.h"

#include <glib/gi18n.h>

/* The source, in memory of its own, and what has been made of it so far. */
typedef struct {
    char *example;
    MwShopRecipe *recipe;
    double usual_seconds;
    MwLoaded *loaded;
} Loading;

void mw_loaded_free(MwLoaded *loaded)
{
    g_clear_pointer(&loaded->shop, mw_shop_unref);
    g_clear_pointer(&loaded->plan, mw_analysis_unref);
    g_clear_object(&loaded->file);
    g_ptr_array_unref(loaded->warnings);
    g_free(loaded->etag);
    g_free(loaded->draft_id);
    g_free(loaded);
}

static void loading_free(gpointer data)
{
    Loading *loading = data;

    g_clear_pointer(&loading->loaded, mw_loaded_free);
    g_free(loading->example);
    g_free(loading->recipe);
    g_free(loading);
}

/* Unlike the command line, the window has room for every error, and no flags to suggest. */
static void explain_refusal(const char *name, const MwReading *reading, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    int n_unlisted = reading->n_errors - (int)reading->errors->len;

    if (reading->question) {
        mw_fail(error, MW_ERROR_AMBIGUOUS, "%s: %s", name, reading->question->text);
        return;
    }
    g_string_append_printf(text, "%s:", name);
    for (guint i = 0; i < reading->errors->len; i++) {
        g_string_append_c(text, reading->errors->len > 1 ? '\n' : ' ');
        g_string_append(text, g_ptr_array_index(reading->errors, i));
    }
    if (n_unlisted > 0) {
        g_string_append_c(text, '\n');
        g_string_append_printf(text, ngettext("And %d more.", "And %d more.", n_unlisted),
                               n_unlisted);
    }
    mw_fail(error, MW_ERROR_INPUT, "%s", text->str);
}

static MwShop *read_file(MwLoaded *loaded, GCancellable *cancellable, GError **error)
{
    MwReadOptions options = {.cancellable = cancellable};

    /* Taken first, so that a change in mid-read counts as one since the read. */
    loaded->etag = mw_file_etag(loaded->file);

    g_autoptr(MwImport) import = mw_import_open_file(loaded->file, &options, error);
    g_autoptr(MwReading) reading = import ? mw_import_read(import, &options, error) : NULL;
    if (!reading)
        return NULL;
    if (!reading->shop) {
        explain_refusal(mw_import_name(import), reading, error);
        return NULL;
    }
    for (guint i = 0; i < reading->warnings->len; i++)
        g_ptr_array_add(loaded->warnings, g_strdup(g_ptr_array_index(reading->warnings, i)));
    loaded->is_shop_file = reading->format == MW_FORMAT_MILLWRIGHT;
    return mw_shop_ref(reading->shop);
}

static MwShop *make_shop(Loading *loading, GCancellable *cancellable, GError **error)
{
    MwLoaded *loaded = loading->loaded;

    if (loaded->shop)
        return g_steal_pointer(&loaded->shop);
    if (loaded->draft_id)
        return mw_draft_read(loaded->draft_id, error);
    if (loaded->file)
        return read_file(loaded, cancellable, error);
    if (loading->example)
        return mw_example_build(loading->example, error);
    if (loading->recipe)
        return mw_random_shop(loading->recipe, error);

    MwShop *shop = mw_shop_new();
    shop->time_unit = MW_UNIT_MINUTES;
    return shop;
}

static void recall_plan(MwLoaded *loaded)
{
    const MwPlan *plan = mw_kept_plan(loaded->shop);
    g_autoptr(GError) error = NULL;

    if (!plan || loaded->has_faults)
        return;

    g_autoptr(MwOldPlan) old = mw_old_plan_new(loaded->shop, plan);
    g_autoptr(MwSchedule) schedule = old->is_foreign ? NULL : mw_repair(old, 0, &error);
    g_autofree char *repair = schedule ? mw_describe_repair(old, schedule, 0) : NULL;
    if (schedule)
        loaded->plan = mw_analysis_new(schedule);
    else
        g_ptr_array_add(loaded->warnings,
                        g_strdup_printf(_("The saved plan no longer fits the shop, so solve it "
                                          "again. %s"),
                                        error ? error->message : _("It is of another shop.")));
    if (repair)
        g_ptr_array_add(loaded->warnings,
                        g_strdup_printf(_("The saved plan no longer fitted the shop, and was "
                                          "repaired. %s"),
                                        repair));
}

static void load(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    Loading *loading = data;
    MwLoaded *loaded = loading->loaded;
    GError *error = NULL;

    loaded->shop = make_shop(loading, cancellable, &error);
    if (!loaded->shop) {
        g_task_return_error(task, error);
        return;
    }
    loaded->request = mw_kept_request(loaded->shop, loaded->warnings);
    if (loaded->shop->settings.seconds <= 0)
        loaded->request.seconds = loading->usual_seconds;
    loaded->has_faults = !mw_shop_check(loaded->shop, NULL);
    recall_plan(loaded);
    g_task_return_pointer(task, g_steal_pointer(&loading->loaded), (GDestroyNotify)mw_loaded_free);
}

void mw_source_load_async(const MwSource *source, GCancellable *cancellable,
                          GAsyncReadyCallback callback, gpointer data)
{
    g_autoptr(GTask) task = g_task_new(NULL, cancellable, callback, data);
    Loading *loading = g_new0(Loading, 1);
    MwLoaded *loaded = g_new0(MwLoaded, 1);

    loaded->warnings = g_ptr_array_new_with_free_func(g_free);
    loaded->shop = source->shop ? mw_shop_ref(source->shop) : NULL;
    g_set_object(&loaded->file, source->file);
    if (source->draft) {
        loaded->draft_id = g_strdup(source->draft->id);
        loaded->etag = g_strdup(source->draft->etag);
        loaded->is_shop_file = source->draft->is_shop_file;
        g_set_object(&loaded->file, source->draft->file);
    }
    loading->loaded = loaded;
    loading->usual_seconds =
        mw_preferences() ? g_settings_get_int(mw_preferences(), "time-limit") : MW_DEFAULT_SECONDS;
    loading->example = g_strdup(source->example);
    loaded->example = g_intern_string(source->example);
    loading->recipe = g_memdup2(source->recipe, sizeof(MwShopRecipe));
    g_task_set_task_data(task, loading, loading_free);
    g_task_run_in_thread(task, load);
}

MwLoaded *mw_source_load_finish(GAsyncResult *result, GError **error)
{
    return g_task_propagate_pointer(G_TASK(result), error);
}
