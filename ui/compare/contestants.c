#include "ui/compare/contestants.h"

#include "solver/algorithms/algorithms.h"
#include "solver/experiment/settings.h"

#include <glib/gi18n.h>

MwRequest mw_contestant_request(const MwRequest *request, const MwAlgorithm *algorithm)
{
    MwRequest entered = mw_request_default(algorithm);

    if (algorithm == request->algorithm)
        memcpy(entered.parameters, request->parameters, sizeof entered.parameters);
    entered.goal = request->goal;
    entered.threads = 1;
    return entered;
}

GPtrArray *mw_first_contestants(const MwRequest *request, const MwShop *shop, int count)
{
    /* One of each school, where the list of all would give near relatives. */
    const char *const names[] = {request->algorithm->name, "tssa", "samed", "ga", "sa"};
    GPtrArray *chosen = g_ptr_array_new();
    MwRules rules = mw_shop_rules(shop);

    for (gsize i = 0; i < G_N_ELEMENTS(names) && (int)chosen->len < count; i++) {
        const MwAlgorithm *algorithm = mw_algorithm_find(names[i], NULL);
        MwRequest entered = mw_contestant_request(request, algorithm);
        if (algorithm->n_parameters > 0 && !algorithm->is_constructive &&
            mw_request_check_support(&entered, rules, NULL) &&
            !g_ptr_array_find(chosen, algorithm, NULL))
            g_ptr_array_add(chosen, (gpointer)algorithm);
    }
    return chosen;
}

char *mw_contestant_label(const MwRequest *request)
{
    g_autofree char *terse = mw_request_label(request);

    return g_strconcat(_(request->algorithm->label), terse + strlen(request->algorithm->name),
                       NULL);
}
