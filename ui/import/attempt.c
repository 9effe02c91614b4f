#include "ui/import/attempt.h"

#include "ui/import/remembered.h"

/* The share of the work, in thousandths, that opening takes; interpreting takes the rest. */
#define OPENING_PERMILLE 600

MwAttempt *mw_attempt_new(void)
{
    return g_atomic_rc_box_new0(MwAttempt);
}

MwAttempt *mw_attempt_new_like(const MwAttempt *earlier)
{
    MwAttempt *attempt = mw_attempt_new();

    attempt->import = mw_import_ref(earlier->import);
    attempt->columns = g_strdupv(earlier->columns);
    attempt->has_recalled = earlier->has_recalled;
    for (int choice = 0; choice < MW_N_CHOICES; choice++)
        attempt->choices[choice] = g_strdup(earlier->choices[choice]);
    return attempt;
}

MwAttempt *mw_attempt_ref(MwAttempt *attempt)
{
    return g_atomic_rc_box_acquire(attempt);
}

static void attempt_clear(gpointer data)
{
    MwAttempt *attempt = data;

    g_clear_pointer(&attempt->import, mw_import_unref);
    g_clear_object(&attempt->file);
    g_free(attempt->text);
    for (int choice = 0; choice < MW_N_CHOICES; choice++)
        g_free(attempt->choices[choice]);
    g_strfreev(attempt->columns);
    g_clear_pointer(&attempt->open_shop, mw_shop_unref);
    g_clear_pointer(&attempt->reading, mw_reading_free);
    g_free(attempt->size);
    g_clear_pointer(&attempt->merge, mw_merge_free);
    g_clear_error(&attempt->merge_error);
}

void mw_attempt_unref(MwAttempt *attempt)
{
    g_atomic_rc_box_release_full(attempt, attempt_clear);
}

void mw_attempt_choose(MwAttempt *attempt, MwReadChoice choice, const char *value)
{
    g_free(attempt->choices[choice]);
    attempt->choices[choice] = g_strdup(value);
}

static void note_progress(double fraction, gpointer data)
{
    MwAttempt *attempt = data;
    int from = attempt->import ? OPENING_PERMILLE : 0;
    int to = attempt->import ? 1000 : OPENING_PERMILLE;

    g_atomic_int_set(&attempt->permille, from + (int)(fraction * (to - from)));
}

static MwReadOptions options_of(MwAttempt *attempt, GCancellable *cancellable)
{
    MwReadOptions options = {
        .columns = (const char *const *)attempt->columns,
        .cancellable = cancellable,
        .progress = note_progress,
        .progress_data = attempt,
    };

    for (int choice = 0; choice < MW_N_CHOICES; choice++)
        *mw_read_options_choice(&options, choice) = attempt->choices[choice];
    return options;
}

static gboolean open_source(MwAttempt *attempt, GCancellable *cancellable, GError **error)
{
    MwReadOptions options = options_of(attempt, cancellable);

    if (!attempt->import) {
        attempt->import = attempt->file ? mw_import_open_file(attempt->file, &options, error)
                                        : mw_import_open_text(attempt->text, error);
    }
    return attempt->import != NULL;
}

static MwReading *interpret(MwAttempt *attempt, GCancellable *cancellable, GError **error)
{
    MwReadOptions options = options_of(attempt, cancellable);

    return mw_import_read(attempt->import, &options, error);
}

/* Reads again with what is remembered for this header. If that no longer makes sense, as when
 * a role has been renamed, the first reading stands. */
static void recall(MwAttempt *attempt, GCancellable *cancellable)
{
    const char *key = attempt->reading->header_key;
    g_autofree char *unit = NULL;

    if (!key || !mw_remembered_find(key, &attempt->columns, &unit))
        return;

    mw_attempt_choose(attempt, MW_CHOICE_TIME_UNIT, unit);
    MwReading *reading = interpret(attempt, cancellable, NULL);
    attempt->has_recalled = reading != NULL;
    if (reading) {
        mw_reading_free(attempt->reading);
        attempt->reading = reading;
    } else {
        g_clear_pointer(&attempt->columns, g_strfreev);
        mw_attempt_choose(attempt, MW_CHOICE_TIME_UNIT, NULL);
    }
}

static void run(GTask *task, gpointer owner, gpointer data, GCancellable *cancellable)
{
    MwAttempt *attempt = data;
    GError *error = NULL;

    if (open_source(attempt, cancellable, &error))
        attempt->reading = interpret(attempt, cancellable, &error);
    if (!attempt->reading) {
        g_task_return_error(task, error);
        return;
    }

    if (attempt->recalls)
        recall(attempt, cancellable);
    if (attempt->reading->shop)
        attempt->size = mw_describe_shop_size(attempt->reading->shop);
    if (attempt->reading->shop && attempt->open_shop)
        attempt->merge =
            mw_merge_orders(attempt->open_shop, attempt->reading, &attempt->merge_error);
    g_task_return_boolean(task, TRUE);
}

void mw_attempt_run_async(MwAttempt *attempt, gpointer owner, GCancellable *cancellable,
                          GAsyncReadyCallback callback)
{
    g_autoptr(GTask) task = g_task_new(owner, cancellable, callback, NULL);

    g_task_set_task_data(task, mw_attempt_ref(attempt), (GDestroyNotify)mw_attempt_unref);
    g_task_run_in_thread(task, run);
}

gboolean mw_attempt_run_finish(GAsyncResult *result, GError **error)
{
    return g_task_propagate_boolean(G_TASK(result), error);
}
