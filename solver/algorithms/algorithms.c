#include "solver/algorithms/algorithms.h"

#include "solver/model/error.h"

#include <glib/gi18n.h>

static const MwAlgorithm *const algorithms[] = {
    &mw_algorithm_auto, &mw_algorithm_tssa, &mw_algorithm_tabu, &mw_algorithm_dispatch, NULL,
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
