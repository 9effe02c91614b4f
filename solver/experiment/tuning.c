#include "solver/experiment/tuning.h"

#include "solver/algorithms/algorithms.h"
#include "solver/experiment/comparison.h"
#include "solver/experiment/settings.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

typedef struct {
    double sum_of_squares;
    double count;
} Noise;

/* For a response of which less is better. */
static double ratio_of(Noise noise)
{
    return noise.count > 0 ? -10 * log10(noise.sum_of_squares / noise.count) : NAN;
}

static void add_noise(Noise *sum, Noise more)
{
    sum->sum_of_squares += more.sum_of_squares;
    sum->count += more.count;
}

/* Squares need values above 0, and a large shop must not drown out a small one. */
static double response_of(const MwStudy *study, const MwStudyShop *shop, double value)
{
    double shift = shop->best > 0 ? 0 : 1 - shop->best;

    return (value + shift) / (study->n_shops > 1 ? shop->best + shift : 1);
}

static Noise *measure_variants(const MwStudy *study)
{
    Noise *noise = g_new0(Noise, study->n_variants);

    for (const MwGroup *group = study->groups; group < study->groups + study->n_groups; group++) {
        for (int run = 0; run < group->values.count; run++) {
            double response =
                response_of(study, &study->shops[group->shop], group->values.values[run]);
            add_noise(&noise[group->variant], (Noise){response * response, 1});
        }
    }
    return noise;
}

static gboolean read_factors(MwTuning *self, const char *text)
{
    g_auto(GStrv) factors = g_strsplit(text, " ", -1);

    for (int i = 0; factors[i]; i++) {
        const char *sign = strchr(factors[i], '=');
        if (!sign || i == MW_MAX_FACTORS)
            return FALSE;

        MwFactor *factor = &self->factors[self->n_factors++];
        factor->name = g_strndup(factors[i], sign - factors[i]);
        factor->levels = g_strsplit(sign + 1, ",", -1);
        factor->n_levels = (int)g_strv_length(factor->levels);
        if (factor->n_levels < 2 || factor->n_levels > MW_ARRAY_LEVELS)
            return FALSE;
    }
    return self->n_factors > 0;
}

/* The settings, with each factor at the given level. */
static const char *settings_at(const MwTuning *self, const char *settings, const int *levels)
{
    g_auto(GStrv) assignments = g_strsplit(settings, " ", -1);

    for (int column = 0; column < self->n_factors; column++) {
        const MwFactor *factor = &self->factors[column];
        g_autofree char *start = g_strconcat(factor->name, "=", NULL);
        for (int i = 0; assignments[i]; i++) {
            if (g_str_has_prefix(assignments[i], start)) {
                g_free(assignments[i]);
                assignments[i] = g_strconcat(start, factor->levels[levels[column]], NULL);
            }
        }
    }
    return mw_settings_join((const char *const *)assignments);
}

static int find_variant(const MwStudy *study, const char *algorithm, const char *settings)
{
    for (int i = 0; i < study->n_variants; i++) {
        if (study->variants[i].algorithm == algorithm && study->variants[i].settings == settings)
            return i;
    }
    return MW_NONE;
}

static void choose_level(MwFactor *factor, const Noise *by_level)
{
    double lowest = NAN;
    double highest = NAN;

    for (int level = 0; level < factor->n_levels; level++) {
        double ratio = factor->ratios[level] = ratio_of(by_level[level]);
        if (!isnan(ratio) && !(ratio <= highest))
            factor->best = level;
        highest = fmax(highest, ratio);
        lowest = fmin(lowest, ratio);
    }
    factor->range = highest - lowest;
}

/* Goes by the rows of the array, so that a variant that stands in two of them counts twice.
 * Returns how many of the study's variants lie in it. */
static int measure_factors(MwTuning *self, const MwStudy *trials, const Noise *by_variant)
{
    Noise by_level[MW_MAX_FACTORS][MW_ARRAY_LEVELS] = {0};
    g_autoptr(GHashTable) used = g_hash_table_new(NULL, NULL);

    self->is_complete = trials->n_groups == (gint64)trials->n_shops * trials->n_variants;
    for (int row = 0; row < mw_array_rows(self->n_factors); row++) {
        int levels[MW_MAX_FACTORS];
        for (int column = 0; column < self->n_factors; column++)
            levels[column] =
                mw_array_level(self->n_factors, row, column) % self->factors[column].n_levels;

        int variant = find_variant(trials, self->algorithm,
                                   settings_at(self, trials->variants[0].settings, levels));
        if (variant == MW_NONE) {
            self->is_complete = FALSE;
            continue;
        }
        g_hash_table_add(used, &trials->variants[variant]);
        for (int column = 0; column < self->n_factors; column++)
            add_noise(&by_level[column][levels[column]], by_variant[variant]);
    }
    for (int column = 0; column < self->n_factors; column++)
        choose_level(&self->factors[column], by_level[column]);
    return (int)g_hash_table_size(used);
}

static const char *default_settings(const MwTuning *self)
{
    const MwAlgorithm *algorithm = mw_algorithm_find(self->algorithm, NULL);
    MwRequest usual = algorithm ? mw_request_default(algorithm) : (MwRequest){0};

    return algorithm ? mw_settings_of(&usual) : NULL;
}

/* With fewer trials, the same tuning may once have confirmed other settings. */
static MwStudy *study_confirmation(const MwTuning *self, const GPtrArray *confirming)
{
    g_autoptr(GPtrArray) records = mw_record_list_new();
    const char *defaults = default_settings(self);
    gboolean has_tuned = FALSE;

    for (guint i = 0; confirming && i < confirming->len; i++) {
        const MwRecord *record = confirming->pdata[i];
        const char *settings = record->key.algorithm == self->algorithm ? record->key.settings : "";
        has_tuned |= settings == self->settings;
        if (settings == self->settings || settings == defaults)
            g_ptr_array_add(records, mw_record_ref(record));
    }
    return has_tuned ? mw_study_new(records, NAN) : NULL;
}

static char *describe(const MwTuning *self)
{
    g_autofree char *label = mw_settings_label(self->algorithm, self->settings, self->settings);
    const MwStudy *confirmation = self->confirmation;
    MwRequest request = {0};

    if (!self->is_complete)
        return g_strdup(_("The runs are too few to tell: not every trial has run yet."));
    if (!mw_tuning_apply(self, &request))
        return g_strdup_printf(_("The trials point to “%s”, but the algorithm does not take these "
                                 "values together."),
                               label);
    if (self->settings == default_settings(self))
        return g_strdup(_("The trials point to the default settings, so there is nothing to "
                          "change."));

    MwOutcome outcome = confirmation ? confirmation->comparison->outcome : MW_OUTCOME_ALONE;
    if (outcome == MW_OUTCOME_ALONE || outcome == MW_OUTCOME_TOO_FEW)
        return g_strdup_printf(_("The trials point to “%s”, but the runs on new seeds are too few "
                                 "to confirm it."),
                               label);
    if (outcome == MW_OUTCOME_MIXED)
        return g_strdup_printf(_("The trials point to “%s”, but on new seeds it depends on the "
                                 "shop whether that beats the defaults."),
                               label);
    if (outcome != MW_OUTCOME_WINNER)
        return g_strdup_printf(_("The trials point to “%s”, but on new seeds that is not clearly "
                                 "better or worse than the defaults."),
                               label);
    if (confirmation->variants[confirmation->comparison->ranking[0]].settings != self->settings)
        return g_strdup_printf(
            _("The trials point to “%s”, but on new seeds the defaults are better."), label);
    return g_strdup_printf(_("The trials point to “%s”, and on new seeds that beats the defaults."),
                           label);
}

MwTuning *mw_tuning_new(const MwStudy *trials, const GPtrArray *confirming)
{
    MwTuning *self = g_new0(MwTuning, 1);
    g_autofree Noise *by_variant = measure_variants(trials);
    int best[MW_MAX_FACTORS];

    self->algorithm = trials->variants[0].algorithm;
    if (!read_factors(self, trials->conditions.factors) ||
        measure_factors(self, trials, by_variant) < trials->n_variants) {
        mw_tuning_free(self);
        return NULL;
    }
    self->ratios = g_new(double, trials->n_variants);
    for (int i = 0; i < trials->n_variants; i++)
        self->ratios[i] = ratio_of(by_variant[i]);
    for (int column = 0; column < self->n_factors; column++)
        best[column] = self->factors[column].best;
    self->settings = settings_at(self, trials->variants[0].settings, best);
    self->confirmation = study_confirmation(self, confirming);
    self->verdict = describe(self);
    return self;
}

void mw_tuning_free(MwTuning *self)
{
    for (int i = 0; i < self->n_factors; i++) {
        g_free(self->factors[i].name);
        g_strfreev(self->factors[i].levels);
    }
    g_clear_pointer(&self->confirmation, mw_study_unref);
    g_free(self->ratios);
    g_free(self->verdict);
    g_free(self);
}

gboolean mw_tuning_apply(const MwTuning *self, MwRequest *request)
{
    MwRequest tuned = *request;

    if (!self->is_complete || !mw_settings_apply(self->algorithm, self->settings, &tuned, NULL))
        return FALSE;
    if (tuned.algorithm->check_parameters &&
        !tuned.algorithm->check_parameters(tuned.parameters, NULL))
        return FALSE;
    *request = tuned;
    return TRUE;
}

const char *mw_study_verdict(const MwStudy *study)
{
    return study->tuning ? study->tuning->verdict : study->comparison->verdict;
}
