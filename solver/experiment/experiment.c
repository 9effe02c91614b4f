#include "solver/experiment/experiment.h"

#include "solver/experiment/settings.h"
#include "solver/model/error.h"
#include "solver/search/random.h"
#include "solver/search/solver.h"

#include <glib/gi18n.h>

static void clear_case(gpointer data)
{
    mw_shop_unref(((MwCase *)data)->shop);
}

/* Takes the variants. */
static MwExperiment *experiment_new(GArray *variants, MwConditions conditions, int n_seeds)
{
    MwExperiment *self = g_new(MwExperiment, 1);

    *self = (MwExperiment){g_array_new(FALSE, FALSE, sizeof(MwCase)), variants, g_ptr_array_new(),
                           conditions, n_seeds};
    g_array_set_clear_func(self->cases, clear_case);
    for (guint i = 0; i < variants->len; i++)
        g_ptr_array_add(self->settings,
                        (char *)mw_settings_of(&g_array_index(variants, MwRequest, i)));
    return self;
}

void mw_experiment_free(MwExperiment *self)
{
    g_array_unref(self->cases);
    g_array_unref(self->variants);
    g_ptr_array_unref(self->settings);
    g_free(self);
}

static void add_case(MwExperiment *self, MwCase entry)
{
    mw_shop_ref(entry.shop);
    g_array_append_val(self->cases, entry);
}

/* Gathers faults, one a line. The first one's code stands for all. */
static void add_fault(GError **faults, const char *shop, const GError *fault)
{
    g_auto(GStrv) lines = g_strsplit(fault->message, "\n", -1);
    g_autoptr(GString) text = g_string_new(*faults ? (*faults)->message : NULL);

    for (int i = 0; lines[i]; i++)
        g_string_append_printf(text, "%s%s%s%s", text->len > 0 ? "\n" : "", shop ? shop : "",
                               shop ? ": " : "", lines[i]);
    if (!*faults)
        *faults = g_error_copy(fault);
    g_free((*faults)->message);
    (*faults)->message = g_strdup(text->str);
}

static void check_case(const MwExperiment *self, const MwCase *entry, GError **faults)
{
    const MwAlgorithm *checked = NULL;

    for (guint i = 0; i < self->variants->len; i++) {
        const MwRequest *variant = &g_array_index(self->variants, MwRequest, i);
        g_autoptr(GError) fault = NULL;
        if (variant->algorithm == checked)
            continue;

        checked = variant->algorithm;
        if (mw_request_check(variant, entry->shop, &fault))
            continue;
        add_fault(faults, entry->name, fault);
        if (fault->code != MW_ERROR_UNSUPPORTED)
            return;
    }
}

static gboolean load_cases(MwExperiment *self, const GPtrArray *names, MwShopLoader load,
                           gpointer data, GPtrArray *warnings, GError **error)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    GError *faults = NULL;

    for (guint i = 0; i < names->len; i++) {
        g_autoptr(GError) fault = NULL;
        g_autoptr(MwShop) shop = load(names->pdata[i], data, &fault);
        if (!shop) {
            add_fault(&faults, NULL, fault);
            continue;
        }

        g_autofree char *name = g_filename_display_name(names->pdata[i]);
        MwCase entry = {g_intern_string(name), mw_shop_fingerprint(shop), shop};
        const char *twin = g_hash_table_lookup(seen, entry.fingerprint);
        if (twin) {
            g_ptr_array_add(
                warnings,
                g_strdup_printf(_("%s is the same shop as %s, and runs only once."), name, twin));
            continue;
        }
        g_hash_table_insert(seen, (char *)entry.fingerprint, (char *)entry.name);
        check_case(self, &entry, &faults);
        add_case(self, entry);
    }
    if (faults)
        g_propagate_error(error, faults);
    return !faults;
}

static int count_confirming_seeds(int n_seeds)
{
    return MAX(n_seeds, MW_LEAST_CONFIRMATION_RUNS);
}

double mw_design_count_runs(const MwDesign *design, int n_variants)
{
    int confirming = design->kind == MW_DESIGN_TAGUCHI ? count_confirming_seeds(design->runs) : 0;

    return design->shops->len * ((double)n_variants * design->runs + 2 * confirming);
}

MwExperiment *mw_experiment_new(const MwDesign *design, MwShopLoader load, gpointer data,
                                GPtrArray *warnings, GError **error)
{
    GArray *variants = mw_design_variants(design, error);
    if (!variants)
        return NULL;

    g_autoptr(MwExperiment) self =
        experiment_new(variants, mw_conditions_of(&design->request), design->runs);
    if (design->kind == MW_DESIGN_TAGUCHI)
        self->conditions.factors = mw_design_factors(design);
    if (mw_design_count_runs(design, (int)variants->len) > MW_MAX_EXPERIMENT_RUNS) {
        mw_fail(error, MW_ERROR_USAGE, _("An experiment can have at most %d runs"),
                MW_MAX_EXPERIMENT_RUNS);
        return NULL;
    }
    if (!load_cases(self, design->shops, load, data, warnings, error))
        return NULL;
    return g_steal_pointer(&self);
}

MwExperiment *mw_experiment_new_confirmation(const MwExperiment *trials, const MwRequest *chosen)
{
    GArray *variants = g_array_new(FALSE, FALSE, sizeof(MwRequest));
    MwRequest variant = g_array_index(trials->variants, MwRequest, 0);
    MwConditions conditions = trials->conditions;

    variant.seed += MW_CONFIRMATION_SEED_OFFSET;
    mw_request_set_algorithm(&variant, chosen->algorithm);
    g_array_append_val(variants, variant);
    if (mw_settings_of(&variant) != mw_settings_of(chosen)) {
        memcpy(variant.parameters, chosen->parameters, sizeof variant.parameters);
        g_array_append_val(variants, variant);
    }
    conditions.is_confirmation = TRUE;

    MwExperiment *self =
        experiment_new(variants, conditions, count_confirming_seeds(trials->n_seeds));
    for (guint i = 0; i < trials->cases->len; i++)
        add_case(self, g_array_index(trials->cases, MwCase, i));
    return self;
}

static int runs_per_seed(const MwExperiment *self)
{
    return (int)(self->cases->len * self->variants->len);
}

int mw_experiment_count(const MwExperiment *self)
{
    return runs_per_seed(self) * self->n_seeds;
}

const MwCase *mw_experiment_case(const MwExperiment *self, int run)
{
    return &g_array_index(self->cases, MwCase, run / self->variants->len % self->cases->len);
}

MwRequest mw_experiment_request(const MwExperiment *self, int run)
{
    MwRequest request = g_array_index(self->variants, MwRequest, run % self->variants->len);

    request.seed += run / runs_per_seed(self);
    return request;
}

MwRunKey mw_experiment_key(const MwExperiment *self, int run)
{
    MwRequest request = mw_experiment_request(self, run);

    return (MwRunKey){
        .fingerprint = mw_experiment_case(self, run)->fingerprint,
        .algorithm = g_intern_static_string(request.algorithm->name),
        .settings = self->settings->pdata[run % self->variants->len],
        .conditions = self->conditions,
        .seed = request.seed,
    };
}

GArray *mw_experiment_share(const MwExperiment *self, MwShard shard)
{
    GArray *share = g_array_new(FALSE, FALSE, sizeof(int));
    int per_seed = runs_per_seed(self);
    g_autofree int *places = g_new(int, per_seed);
    MwRandom random = mw_random_seeded(0, 0);

    for (int i = 0; i < per_seed; i++)
        places[i] = i;
    for (int first = 0; first < mw_experiment_count(self); first += per_seed) {
        mw_random_shuffle(&random, places, per_seed);
        for (int run = first; run < first + per_seed; run++) {
            if ((first + places[run - first]) % shard.count == shard.number - 1)
                g_array_append_val(share, run);
        }
    }
    return share;
}

/* In either stage of a tuning. */
static gboolean has_conditions(const MwExperiment *self, const MwRecord *record)
{
    MwConditions conditions = record->key.conditions;

    conditions.is_confirmation = self->conditions.is_confirmation;
    return mw_conditions_equal(&conditions, &self->conditions);
}

static gboolean has_shop(const MwExperiment *self, const char *fingerprint)
{
    for (guint i = 0; i < self->cases->len; i++) {
        if (g_array_index(self->cases, MwCase, i).fingerprint == fingerprint)
            return TRUE;
    }
    return FALSE;
}

void mw_experiment_warn_of_strangers(const MwExperiment *self, const MwRecords *records,
                                     GPtrArray *warnings)
{
    g_autoptr(GHashTable) unchanged = g_hash_table_new(NULL, NULL);
    gboolean has_other_limits = FALSE;

    for (guint i = 0; i < self->cases->len; i++) {
        const MwCase *entry = &g_array_index(self->cases, MwCase, i);
        g_hash_table_insert(unchanged, (char *)entry->name, (char *)entry->fingerprint);
    }
    for (guint i = 0; i < records->list->len; i++) {
        const MwRecord *record = records->list->pdata[i];
        const char *fingerprint = g_hash_table_lookup(unchanged, record->shop);
        if (fingerprint == record->key.fingerprint) {
            has_other_limits |= !has_conditions(self, record);
        } else if (fingerprint) {
            g_hash_table_remove(unchanged, record->shop);
            g_ptr_array_add(
                warnings,
                g_strdup_printf(_("%s has changed. The runs of its earlier content do not count."),
                                record->shop));
        }
    }
    if (has_other_limits)
        g_ptr_array_add(
            warnings,
            g_strdup(_("The earlier runs with another goal or other limits do not count.")));
}

GPtrArray *mw_experiment_select(const MwExperiment *self, const MwRecords *records)
{
    GPtrArray *selected = mw_record_list_new();

    for (int run = 0; run < mw_experiment_count(self); run++) {
        MwRunKey key = mw_experiment_key(self, run);
        const MwRecord *record = mw_records_find(records, &key);
        if (record)
            g_ptr_array_add(selected, mw_record_ref(record));
    }
    for (guint i = 0; self->conditions.factors && i < records->list->len; i++) {
        const MwRecord *record = records->list->pdata[i];
        if (record->key.conditions.is_confirmation && has_conditions(self, record) &&
            has_shop(self, record->key.fingerprint))
            g_ptr_array_add(selected, mw_record_ref(record));
    }
    return selected;
}
