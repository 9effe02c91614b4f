#include "solver/experiment/design.h"

#include "solver/algorithms/algorithms.h"
#include "solver/experiment/orthogonal-array.h"
#include "solver/experiment/settings.h"
#include "solver/model/error.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

const char *const mw_design_names[] = {"full", "taguchi", NULL};

typedef struct {
    int parameter;
    GArray *levels; /* double */
} Factor;

/* One algorithm's part of the design. */
typedef struct {
    MwRequest base;
    GArray *factors;
} Family;

MwDesign *mw_design_new(void)
{
    MwDesign *self = g_new0(MwDesign, 1);

    self->shops = g_ptr_array_new_with_free_func(g_free);
    self->algorithms = g_ptr_array_new_with_free_func(g_free);
    self->fixed = g_ptr_array_new_with_free_func(g_free);
    self->varied = g_ptr_array_new_with_free_func(g_free);
    self->runs = MW_DEFAULT_RUNS;
    self->request = mw_request_default(&mw_algorithm_auto);
    self->request.threads = 1;
    return self;
}

static gpointer copy_text(gconstpointer text, gpointer data)
{
    return g_strdup(text);
}

MwDesign *mw_design_copy(const MwDesign *design)
{
    MwDesign *self = g_memdup2(design, sizeof *design);

    self->shops = g_ptr_array_copy(design->shops, copy_text, NULL);
    self->algorithms = g_ptr_array_copy(design->algorithms, copy_text, NULL);
    self->fixed = g_ptr_array_copy(design->fixed, copy_text, NULL);
    self->varied = g_ptr_array_copy(design->varied, copy_text, NULL);
    return self;
}

void mw_design_free(MwDesign *self)
{
    g_ptr_array_unref(self->shops);
    g_ptr_array_unref(self->algorithms);
    g_ptr_array_unref(self->fixed);
    g_ptr_array_unref(self->varied);
    g_free(self);
}

void mw_design_add(GPtrArray *array, const char *const *texts)
{
    for (; texts && *texts; texts++)
        g_ptr_array_add(array, g_strdup(*texts));
}

static void clear_factor(gpointer factor)
{
    g_array_unref(((Factor *)factor)->levels);
}

static void clear_family(gpointer family)
{
    g_array_unref(((Family *)family)->factors);
}

static const Factor *factor_at(const Family *family, guint index)
{
    return &g_array_index(family->factors, Factor, index);
}

static gboolean add_family(GArray *families, const MwDesign *self, const char *name, GError **error)
{
    const MwAlgorithm *algorithm = mw_algorithm_find(name, error);
    if (!algorithm)
        return FALSE;

    Family family = {self->request, g_array_new(FALSE, FALSE, sizeof(Factor))};
    g_array_set_clear_func(family.factors, clear_factor);
    mw_request_set_algorithm(&family.base, algorithm);
    g_array_append_val(families, family);
    return TRUE;
}

static gboolean has_level(const Factor *factor, double value)
{
    for (guint i = 0; i < factor->levels->len; i++) {
        if (g_array_index(factor->levels, double, i) == value)
            return TRUE;
    }
    return FALSE;
}

static gboolean add_factor(Family *family, int index, const char *list, GError **error)
{
    const MwParameter *parameter = &family->base.algorithm->parameters[index];
    g_auto(GStrv) values = g_strsplit(list, ",", -1);

    for (guint i = 0; i < family->factors->len; i++) {
        if (factor_at(family, i)->parameter == index)
            return mw_fail(error, MW_ERROR_USAGE,
                           _("The parameter %s is varied twice. List all its values together."),
                           parameter->name);
    }
    if (!values[0])
        return mw_fail(error, MW_ERROR_USAGE, _("The parameter %s is given no values to try"),
                       parameter->name);

    Factor factor = {index, g_array_new(FALSE, FALSE, sizeof(double))};
    g_array_append_val(family->factors, factor);
    for (int i = 0; values[i]; i++) {
        double value;
        if (!mw_parameter_parse(parameter, g_strstrip(values[i]), &value, error))
            return FALSE;
        if (!has_level(&factor, value))
            g_array_append_val(factor.levels, value);
    }
    return TRUE;
}

/* The parameter of this algorithm that KEY or ALGORITHM.KEY names, or MW_NONE. */
static int find_key(const MwAlgorithm *algorithm, const char *key)
{
    gsize length = strlen(algorithm->name);

    if (g_ascii_strncasecmp(key, algorithm->name, length) == 0 && key[length] == '.')
        key += length + 1;
    return mw_algorithm_find_parameter(algorithm, key);
}

static gboolean fail_unknown_key(const GArray *families, const char *key, GError **error)
{
    g_autoptr(GString) lines = g_string_new(NULL);
    g_autofree char *assignment = g_strconcat(key, "=", NULL);

    for (guint i = 0; i < families->len; i++) {
        MwRequest request = g_array_index(families, Family, i).base;
        g_autoptr(GError) cause = NULL;
        if (!mw_request_set_parameter(&request, assignment, &cause))
            g_string_append_printf(lines, "%s%s", lines->len > 0 ? "\n" : "", cause->message);
    }
    return mw_fail(error, MW_ERROR_USAGE, "%s", lines->str);
}

static gboolean assign(GArray *families, const char *text, gboolean is_varied, GError **error)
{
    g_auto(GStrv) sides = g_strsplit(text, "=", 2);
    gboolean is_known = FALSE;

    if (g_strv_length(sides) != 2)
        return mw_fail(error, MW_ERROR_USAGE,
                       is_varied ? _("A parameter is varied as KEY=A,B,C, not “%s”")
                                 : _("A parameter is set as KEY=VALUE, not “%s”"),
                       text);

    const char *key = g_strstrip(sides[0]);
    const char *values = g_strstrip(sides[1]);
    for (guint i = 0; i < families->len; i++) {
        Family *family = &g_array_index(families, Family, i);
        const MwAlgorithm *algorithm = family->base.algorithm;
        int index = find_key(algorithm, key);
        if (index == MW_NONE)
            continue;

        is_known = TRUE;
        if (is_varied ? !add_factor(family, index, values, error)
                      : !mw_parameter_parse(&algorithm->parameters[index], values,
                                            &family->base.parameters[index], error)) {
            g_prefix_error(error, "%s: ", algorithm->name);
            return FALSE;
        }
    }
    return is_known || fail_unknown_key(families, key, error);
}

static GArray *read_families(const MwDesign *self, GError **error)
{
    g_autoptr(GArray) families = g_array_new(FALSE, FALSE, sizeof(Family));

    g_array_set_clear_func(families, clear_family);
    if (self->algorithms->len == 0)
        add_family(families, self, mw_algorithm_auto.name, NULL);
    for (guint i = 0; i < self->algorithms->len; i++) {
        if (!add_family(families, self, self->algorithms->pdata[i], error))
            return NULL;
    }
    for (guint i = 0; i < self->fixed->len; i++) {
        if (!assign(families, self->fixed->pdata[i], FALSE, error))
            return NULL;
    }
    for (guint i = 0; i < self->varied->len; i++) {
        if (!assign(families, self->varied->pdata[i], TRUE, error))
            return NULL;
    }
    return g_steal_pointer(&families);
}

static gboolean check_taguchi(const GArray *families, GError **error)
{
    const Family *family = &g_array_index(families, Family, 0);

    if (families->len > 1)
        return mw_fail(error, MW_ERROR_USAGE, _("A Taguchi design tunes one algorithm at a time"));
    if (family->base.pareto.length > 0)
        return mw_fail(error, MW_ERROR_USAGE,
                       _("A Taguchi design needs one goal, and cannot tune for a trade-off"));
    if (family->factors->len == 0 || family->factors->len > MW_MAX_FACTORS)
        return mw_fail(error, MW_ERROR_USAGE, _("A Taguchi design varies from 1 to %d parameters"),
                       MW_MAX_FACTORS);
    for (guint i = 0; i < family->factors->len; i++) {
        const Factor *factor = factor_at(family, i);
        if (factor->levels->len < 2 || factor->levels->len > MW_ARRAY_LEVELS)
            return mw_fail(error, MW_ERROR_USAGE,
                           _("A Taguchi design needs three different values for %s, or two"),
                           family->base.algorithm->parameters[factor->parameter].name);
    }
    return TRUE;
}

static double count_rows(const Family *family, MwDesignKind kind)
{
    double count = 1;

    if (kind == MW_DESIGN_TAGUCHI)
        return mw_array_rows((int)family->factors->len);
    for (guint i = 0; i < family->factors->len; i++)
        count *= factor_at(family, i)->levels->len;
    return count;
}

/* In an array, a factor with two values has its first stand in for the third level. */
static MwRequest variant_at(const Family *family, MwDesignKind kind, int row)
{
    MwRequest variant = family->base;
    int n_factors = (int)family->factors->len;
    int rest = row;

    for (int column = n_factors - 1; column >= 0; column--) {
        const Factor *factor = factor_at(family, column);
        int n_levels = (int)factor->levels->len;
        int level = kind == MW_DESIGN_TAGUCHI ? mw_array_level(n_factors, row, column) : rest;
        variant.parameters[factor->parameter] =
            g_array_index(factor->levels, double, level % n_levels);
        rest /= n_levels;
    }
    return variant;
}

static gboolean add_variants(const Family *family, MwDesignKind kind, GArray *variants,
                             GHashTable *seen, GError **error)
{
    const MwAlgorithm *algorithm = family->base.algorithm;
    double n_rows = count_rows(family, kind);

    if (variants->len + n_rows > MW_MAX_VARIANTS)
        return mw_fail(error, MW_ERROR_USAGE,
                       _("These values make more than %d combinations. Vary fewer, or use a "
                         "Taguchi design."),
                       MW_MAX_VARIANTS);
    for (int row = 0; row < n_rows; row++) {
        MwRequest variant = variant_at(family, kind, row);
        if (algorithm->check_parameters &&
            !algorithm->check_parameters(variant.parameters, error)) {
            g_autofree char *label = mw_request_label(&variant);
            g_prefix_error(error, "%s: ", label);
            return FALSE;
        }
        if (g_hash_table_add(seen, g_strjoin(" ", algorithm->name, mw_settings_of(&variant), NULL)))
            g_array_append_val(variants, variant);
    }
    return TRUE;
}

GArray *mw_design_variants(const MwDesign *self, GError **error)
{
    g_autoptr(GArray) families = read_families(self, error);
    g_autoptr(GArray) variants = g_array_new(FALSE, FALSE, sizeof(MwRequest));
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    if (!families || (self->kind == MW_DESIGN_TAGUCHI && !check_taguchi(families, error)))
        return NULL;
    for (guint i = 0; i < families->len; i++) {
        if (!add_variants(&g_array_index(families, Family, i), self->kind, variants, seen, error))
            return NULL;
    }
    return g_steal_pointer(&variants);
}

const char *mw_design_factors(const MwDesign *self)
{
    g_autoptr(GArray) families = read_families(self, NULL);
    const Family *family = &g_array_index(families, Family, 0);
    g_autoptr(GString) text = g_string_new(NULL);

    for (guint i = 0; i < family->factors->len; i++) {
        const Factor *factor = factor_at(family, i);
        const MwParameter *parameter = &family->base.algorithm->parameters[factor->parameter];
        g_string_append_printf(text, "%s%s", i > 0 ? " " : "", parameter->name);
        for (guint level = 0; level < factor->levels->len; level++) {
            g_autofree char *value =
                mw_parameter_to_text(parameter, g_array_index(factor->levels, double, level));
            g_string_append_printf(text, "%c%s", level > 0 ? ',' : '=', value);
        }
    }
    return g_intern_string(text->str);
}
