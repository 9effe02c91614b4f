#include "solver/experiment/settings.h"

#include "solver/algorithms/algorithms.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

gboolean mw_text_to_number(const char *text, double *number)
{
    char *end;

    *number = g_ascii_strtod(text, &end);
    return end != text && *end == '\0' && isfinite(*number);
}

/* Another program may have rewritten 0.5 as 0.50 or 5e-1. */
static char *respell(const char *assignment)
{
    const char *sign = strchr(assignment, '=');
    double number;

    if (!sign || !mw_text_to_number(sign + 1, &number))
        return g_strdup(assignment);
    return g_strdup_printf("%.*s=%s", (int)(sign - assignment), assignment,
                           mw_double_text(number).text);
}

static int compare_texts(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

const char *mw_settings_join(const char *const *assignments)
{
    guint count = g_strv_length((GStrv)assignments);
    g_auto(GStrv) sorted = g_new0(char *, count + 1);

    for (guint i = 0; i < count; i++)
        sorted[i] = respell(assignments[i]);
    qsort(sorted, count, sizeof *sorted, compare_texts);

    g_autofree char *text = g_strjoinv(" ", sorted);
    return g_intern_string(text);
}

const char *mw_settings_of(const MwRequest *request)
{
    const MwAlgorithm *algorithm = request->algorithm;
    g_auto(GStrv) assignments = g_new0(char *, algorithm->n_parameters + 1);

    for (int i = 0; i < algorithm->n_parameters; i++) {
        const MwParameter *parameter = &algorithm->parameters[i];
        g_autofree char *value = mw_parameter_to_text(parameter, request->parameters[i]);
        assignments[i] = g_strconcat(parameter->name, "=", value, NULL);
    }
    return mw_settings_join((const char *const *)assignments);
}

gboolean mw_settings_apply(const char *algorithm, const char *settings, MwRequest *request,
                           GError **error)
{
    const MwAlgorithm *found = mw_algorithm_find(algorithm, error);
    g_auto(GStrv) assignments = g_strsplit(settings, " ", -1);
    MwRequest changed = *request;

    if (!found)
        return FALSE;
    mw_request_set_algorithm(&changed, found);
    for (int i = 0; assignments[i]; i++) {
        if (!mw_request_set_parameter(&changed, assignments[i], error))
            return FALSE;
    }
    *request = changed;
    return TRUE;
}

const char *mw_settings_in_common(const char *a, const char *b)
{
    g_auto(GStrv) first = g_strsplit(a, " ", -1);
    g_auto(GStrv) second = g_strsplit(b, " ", -1);
    g_autoptr(GString) both = g_string_new(NULL);

    for (int i = 0; first[i]; i++) {
        if (g_strv_contains((const char *const *)second, first[i]))
            g_string_append_printf(both, "%s%s", both->len > 0 ? " " : "", first[i]);
    }
    return g_intern_string(both->str);
}

char *mw_settings_label(const char *algorithm, const char *settings, const char *common)
{
    const MwAlgorithm *found = mw_algorithm_find(algorithm, NULL);
    MwRequest usual = found ? mw_request_default(found) : (MwRequest){0};
    g_auto(GStrv) unsaid =
        g_strsplit(found ? mw_settings_in_common(mw_settings_of(&usual), common) : "", " ", -1);
    g_auto(GStrv) assignments = g_strsplit(settings, " ", -1);
    GString *label = g_string_new(algorithm);

    for (int i = 0; assignments[i]; i++) {
        if (!g_strv_contains((const char *const *)unsaid, assignments[i]))
            g_string_append_printf(label, " %s", assignments[i]);
    }
    return g_string_free(label, FALSE);
}

char *mw_request_label(const MwRequest *request)
{
    const char *settings = mw_settings_of(request);

    return mw_settings_label(request->algorithm->name, settings, settings);
}

int mw_algorithm_find_parameter(const MwAlgorithm *algorithm, const char *name)
{
    for (int i = 0; i < algorithm->n_parameters; i++) {
        if (g_ascii_strcasecmp(algorithm->parameters[i].name, name) == 0)
            return i;
    }
    return MW_NONE;
}
