#include "solver/algorithms/algorithms.h"

#include "solver/model/error.h"

#include <glib/gi18n.h>

static const MwAlgorithm *const algorithms[] = {
    &mw_algorithm_auto,
    &mw_algorithm_tssa,
    &mw_algorithm_tabu,
    &mw_algorithm_sar,
    &mw_algorithm_samed,
    &mw_algorithm_samed_lb,
    &mw_algorithm_samed_fss,
    &mw_algorithm_csa,
    &mw_algorithm_tabu_sa,
    &mw_algorithm_sa,
    &mw_algorithm_ga,
    &mw_algorithm_ga_ls,
    &mw_algorithm_greedy_ga,
    &mw_algorithm_nsga2,
    &mw_algorithm_nrga,
    &mw_algorithm_neh,
    &mw_algorithm_shifting_bottleneck,
    &mw_algorithm_dispatch,
    NULL,
};

const MwAlgorithm *const *mw_algorithms(void)
{
    return algorithms;
}

const MwAlgorithm *mw_algorithm_find(const char *name, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);
    for (int i = 0; algorithms[i]; i++) {
        if (g_ascii_strcasecmp(algorithms[i]->name, name) == 0)
            return algorithms[i];
        g_string_append_printf(known, "%s%s", i > 0 ? ", " : "", algorithms[i]->name);
    }
    mw_fail(error, MW_ERROR_USAGE, _("There is no algorithm “%s”. Choose from: %s"), name,
            known->str);
    return NULL;
}

gboolean mw_check_below(const MwParameter *parameters, const double *values, int lower, int higher,
                        GError **error)
{
    if (values[lower] < values[higher] || values[higher] == MW_AUTOMATIC)
        return TRUE;
    g_autofree char *low = mw_parameter_to_text(&parameters[lower], values[lower]);
    g_autofree char *high = mw_parameter_to_text(&parameters[higher], values[higher]);
    return mw_fail(error, MW_ERROR_USAGE, _("“%s” is %s, but must be less than “%s”, which is %s"),
                   parameters[lower].name, low, parameters[higher].name, high);
}
