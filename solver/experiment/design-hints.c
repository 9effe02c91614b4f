/* Values of a parameter that are worth trying. */
#include "solver/experiment/design.h"
#include "solver/experiment/orthogonal-array.h"
#include "solver/experiment/statistics.h"

#include <math.h>

/* Half and twice the default; for a share that is near 1, half and twice what it leaves. */
static void find_neighbours(const MwParameter *parameter, double values[MW_ARRAY_LEVELS])
{
    double usual = parameter->default_value;
    gboolean is_large_share = parameter->maximum <= 1 && usual > 0.5;
    double rest = usual < 1 ? 1 - usual : 0.2;

    values[0] = is_large_share ? 1 - 2 * rest : usual / 2;
    values[1] = usual;
    values[2] = is_large_share ? 1 - rest / 2 : usual * 2;
    for (int i = 0; i < MW_ARRAY_LEVELS; i++) {
        double value = parameter->kind == MW_PARAMETER_INTEGER ? round(values[i]) : values[i];
        values[i] = CLAMP(value, parameter->minimum, parameter->maximum);
    }
}

static void find_choices(const MwParameter *parameter, double values[MW_ARRAY_LEVELS])
{
    int count = parameter->kind == MW_PARAMETER_SWITCH ? 2 : 0;

    while (parameter->choices && parameter->choices[count].name)
        count++;

    int middle = parameter->default_value == MW_AUTOMATIC ? count : (int)parameter->default_value;
    int first = MAX(MIN(middle - 1, count - MW_ARRAY_LEVELS), 0);
    for (int i = 0; i < MW_ARRAY_LEVELS; i++)
        values[i] = MIN(first + i, count - 1);
}

char *mw_parameter_suggest_values(const MwParameter *parameter)
{
    g_autoptr(GString) list = g_string_new(NULL);
    double values[MW_ARRAY_LEVELS];

    if (parameter->kind == MW_PARAMETER_CHOICE || parameter->kind == MW_PARAMETER_SWITCH)
        find_choices(parameter, values);
    else if (parameter->default_value > 0)
        find_neighbours(parameter, values);
    else
        return NULL;

    mw_sort_values(values, MW_ARRAY_LEVELS);
    for (int i = 0; i < MW_ARRAY_LEVELS; i++) {
        g_autofree char *text = mw_parameter_to_text(parameter, values[i]);
        if (i == 0 || values[i] != values[i - 1])
            g_string_append_printf(list, "%s%s", i > 0 ? "," : "", text);
    }
    return values[0] < values[MW_ARRAY_LEVELS - 1] ? g_strdup(list->str) : NULL;
}
