#include "solver/experiment/record.h"

#include "solver/formats/formats.h"
#include "solver/model/calendar.h"
#include "solver/model/wording.h"
#include "solver/search/random.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define FINGERPRINT_DIGITS 16

MwRecord *mw_record_new(void)
{
    return g_atomic_rc_box_new0(MwRecord);
}

MwRecord *mw_record_ref(const MwRecord *record)
{
    return g_atomic_rc_box_acquire((MwRecord *)record);
}

static void clear_record(gpointer data)
{
    MwRecord *record = data;

    g_free(record->improvements);
    g_clear_pointer(&record->front, g_array_unref);
}

void mw_record_unref(MwRecord *record)
{
    g_atomic_rc_box_release_full(record, clear_record);
}

static double to_microseconds(double seconds)
{
    return round(seconds * 1e6) / 1e6;
}

/* The last improvements decide the time to a target, so half of the room goes to them. */
static void keep_improvements(MwRecord *record, const GArray *samples)
{
    g_autoptr(GArray) all = g_array_new(FALSE, FALSE, sizeof(MwImprovement));
    double best = INFINITY;

    for (guint i = 0; i < samples->len; i++) {
        const MwSample *sample = &g_array_index(samples, MwSample, i);
        MwImprovement step = {to_microseconds(sample->seconds), sample->best};
        if (sample->best < best)
            g_array_append_val(all, step);
        best = MIN(best, sample->best);
    }

    int count = MIN((int)all->len, MW_MAX_IMPROVEMENTS);
    int n_early = count / 2;
    int first_late = (int)all->len - (count - n_early);
    record->n_improvements = count;
    record->improvements = g_new(MwImprovement, count);
    for (int i = 0; i < count; i++) {
        int source = i < n_early ? i * first_late / n_early : first_late + i - n_early;
        record->improvements[i] = g_array_index(all, MwImprovement, source);
    }
}

static GArray *front_of(const MwResult *result)
{
    const MwObjectiveList *pareto = &result->request.pareto;
    GArray *front = g_array_new(FALSE, FALSE, sizeof(double));

    for (guint point = 0; point < result->schedules->len; point++) {
        const MwValue *objectives = mw_result_schedule(result, (int)point)->objectives;
        for (int i = 0; i < pareto->length; i++) {
            double value = mw_value_to_double(objectives[pareto->items[i]]);
            g_array_append_val(front, value);
        }
    }
    return front;
}

MwRecord *mw_record_of_result(const MwRunKey *key, const char *shop, const MwResult *result)
{
    const MwSchedule *schedule = mw_result_schedule(result, 0);
    MwRecord *record = mw_record_new();

    *record = (MwRecord){
        .key = *key,
        .shop = g_intern_string(shop),
        .time_unit = g_intern_string(mw_time_unit_name(schedule->shop->time_unit)),
        .value = result->value,
        .lower_bound = result->lower_bound,
        .stopped = g_intern_string(mw_stop_name(result->stopped)),
        .seconds = to_microseconds(result->seconds),
        .iterations = result->iterations,
        .evaluations = result->evaluations,
        .front = key->conditions.is_trade_off ? front_of(result) : NULL,
    };
    memcpy(record->objectives, schedule->objectives, sizeof record->objectives);
    keep_improvements(record, result->samples);
    return record;
}

double mw_record_best_at(const MwRecord *record, double seconds)
{
    if (seconds >= record->seconds)
        return record->value;

    double best = INFINITY;
    for (int i = 0; i < record->n_improvements && record->improvements[i].seconds <= seconds; i++)
        best = record->improvements[i].best;
    return best;
}

double mw_record_time_to(const MwRecord *record, double target)
{
    /* A weighted sum may differ in its last digits after a trip through a file. */
    double level = target + 1e-13 * fabs(target);

    if (!(record->value <= level))
        return INFINITY;
    for (int i = 0; i < record->n_improvements; i++) {
        if (record->improvements[i].best <= level)
            return record->improvements[i].seconds;
    }
    return record->seconds;
}

const char *mw_shop_fingerprint(const MwShop *shop)
{
    g_autoptr(MwShop) bare = mw_shop_copy(shop);
    MwSettings settings = bare->settings;

    g_clear_pointer(&bare->name, g_free);
    g_ptr_array_set_size(bare->plans, 0);
    for (int i = 0; i < mw_shop_n_cells(bare); i++)
        mw_shop_cell(bare, i)->position = (MwPosition){0};
    for (int i = 0; i < mw_shop_n_machines(bare); i++)
        mw_shop_machine(bare, i)->position = (MwPosition){0};
    for (int i = 0; i < mw_shop_n_jobs(bare); i++) {
        if (mw_shop_job(bare, i)->colour != MW_NONE)
            mw_shop_edit_job(bare, i)->colour = MW_NONE;
    }

    bare->settings = (MwSettings){.seed = MW_NONE};
    g_autoptr(GBytes) bytes = mw_shop_to_bytes(bare);
    bare->settings = settings;

    g_autofree char *hash = g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, bytes);
    hash[FINGERPRINT_DIGITS] = '\0';
    return g_intern_string(hash);
}

/* As it will be after a trip through a file. */
static double as_written(double number)
{
    return isnan(number) ? number : g_ascii_strtod(mw_double_text(number).text, NULL);
}

MwConditions mw_conditions_of(const MwRequest *request)
{
    gboolean is_trade_off = request->pareto.length > 0;
    g_autofree char *goal = is_trade_off ? mw_objective_list_to_text(&request->pareto)
                                         : mw_goal_to_text(&request->goal);

    return (MwConditions){
        .goal = g_intern_string(goal),
        .is_trade_off = is_trade_off,
        .seconds = as_written(request->seconds),
        .iterations = request->iterations,
        .evaluations = request->evaluations,
        .target = as_written(request->target),
        .threads = request->threads,
    };
}

gboolean mw_conditions_equal(const MwConditions *a, const MwConditions *b)
{
    return a->goal == b->goal && a->seconds == b->seconds && a->iterations == b->iterations &&
           a->evaluations == b->evaluations && a->threads == b->threads &&
           (a->target == b->target || (isnan(a->target) && isnan(b->target))) &&
           a->factors == b->factors && a->is_confirmation == b->is_confirmation;
}

guint mw_conditions_hash(const MwConditions *conditions)
{
    guint64 hash = mw_mix(GPOINTER_TO_SIZE(conditions->goal) + conditions->iterations);

    hash = mw_mix(hash + GPOINTER_TO_SIZE(conditions->factors) + conditions->evaluations);
    return (guint)mw_mix(hash + g_double_hash(&conditions->seconds));
}

G_GNUC_PRINTF(2, 3) static void add_phrase(GString *text, const char *format, ...)
{
    va_list arguments;

    g_string_append(text, " · ");
    va_start(arguments, format);
    g_string_append_vprintf(text, format, arguments);
    va_end(arguments);
}

char *mw_conditions_describe(const MwConditions *conditions)
{
    GString *text = g_string_new(conditions->goal);
    g_autofree char *seconds = mw_describe_number(conditions->seconds);
    g_autofree char *iterations = mw_describe_number((double)conditions->iterations);
    g_autofree char *evaluations = mw_describe_number((double)conditions->evaluations);
    g_autofree char *target = mw_describe_number(conditions->target);

    if (conditions->seconds > 0)
        add_phrase(text, _("%s s a run"), seconds);
    if (conditions->iterations > 0)
        add_phrase(text,
                   ngettext("%s iteration a run", "%s iterations a run", conditions->iterations),
                   iterations);
    if (conditions->evaluations > 0)
        add_phrase(text,
                   ngettext("%s evaluation a run", "%s evaluations a run", conditions->evaluations),
                   evaluations);
    if (!isnan(conditions->target))
        add_phrase(text, _("stopping at %s"), target);
    if (conditions->threads > 1)
        add_phrase(text, ngettext("%d thread a run", "%d threads a run", conditions->threads),
                   conditions->threads);
    if (conditions->factors)
        add_phrase(text, "%s", conditions->is_confirmation ? _("confirmation") : _("tuning"));
    return g_string_free(text, FALSE);
}

static guint hash_key(gconstpointer data)
{
    const MwRunKey *key = data;
    guint64 hash = mw_mix(GPOINTER_TO_SIZE(key->fingerprint) + mw_mix(key->seed));

    hash = mw_mix(hash + GPOINTER_TO_SIZE(key->algorithm));
    hash = mw_mix(hash + GPOINTER_TO_SIZE(key->settings));
    return (guint)hash ^ mw_conditions_hash(&key->conditions);
}

static gboolean keys_equal(gconstpointer first, gconstpointer second)
{
    const MwRunKey *a = first;
    const MwRunKey *b = second;

    return a->fingerprint == b->fingerprint && a->algorithm == b->algorithm &&
           a->settings == b->settings && a->seed == b->seed &&
           mw_conditions_equal(&a->conditions, &b->conditions);
}

MwRecords *mw_records_new(void)
{
    MwRecords *self = g_new(MwRecords, 1);

    self->list = mw_record_list_new();
    self->keys = g_hash_table_new(hash_key, keys_equal);
    return self;
}

void mw_records_free(MwRecords *self)
{
    g_hash_table_unref(self->keys);
    g_ptr_array_unref(self->list);
    g_free(self);
}

gboolean mw_records_add(MwRecords *self, const MwRecord *record)
{
    if (mw_records_find(self, &record->key))
        return FALSE;

    MwRecord *kept = mw_record_ref(record);
    g_ptr_array_add(self->list, kept);
    g_hash_table_insert(self->keys, &kept->key, kept);
    return TRUE;
}

const MwRecord *mw_records_find(const MwRecords *self, const MwRunKey *key)
{
    return g_hash_table_lookup(self->keys, key);
}

GPtrArray *mw_record_list_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)mw_record_unref);
}

GPtrArray *mw_record_list_copy(const GPtrArray *list)
{
    GPtrArray *copy = mw_record_list_new();

    for (guint i = 0; i < list->len; i++)
        g_ptr_array_add(copy, mw_record_ref(list->pdata[i]));
    return copy;
}
