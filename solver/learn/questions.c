#include "solver/learn/questions.h"

#include "solver/model/error.h"
#include "solver/model/wording.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <math.h>
#include <string.h>

#define PER_CENT_TOLERANCE 3
#define ROUNDING_TOLERANCE 0.02

static const char *const ask_names[MW_N_ASKS] = {
    [MW_FACT_COST] = "cost",
    [MW_FACT_BEST] = "best",
    [MW_FACT_CRITICAL_STEPS] = "critical-steps",
    [MW_FACT_BLOCKS] = "blocks",
    [MW_FACT_CANDIDATES] = "candidates",
    [MW_FACT_TABU_MOVES] = "tabu-moves",
    [MW_FACT_TEMPERATURE] = "temperature",
    [MW_FACT_RISE] = "rise",
    [MW_FACT_CHANCE] = "chance",
    [MW_FACT_DRAW] = "draw",
    [MW_FACT_FRONT_SIZE] = "front-size",
    [MW_FACT_FIRST_PARENT_GENES] = "first-parent-genes",
    [MW_ASK_CHOICE] = "choice",
    [MW_ASK_ORDERS] = "orders",
    [MW_ASK_OVER_OPTIMUM] = "over-optimum",
};

static const struct {
    const char *name;
    MwSigns signs;
} sign_names[] = {
    {"end", MW_SIGN(MW_END)},
    {"question", MW_SIGN_QUESTION},
    {"improvement", MW_SIGN_IMPROVEMENT},
    {"round", MW_SIGNS_ROUND},
    {"restart", MW_SIGNS_RESTART},
    {"path", MW_SIGN(MW_PATH)},
    {"move", MW_SIGN(MW_MOVE)},
    {"local-optimum", MW_SIGN_LOCAL_OPTIMUM},
    {"tabu", MW_SIGN_TABU},
    {"aspiration", MW_SIGN_ASPIRATION},
    {"uphill", MW_SIGN_UPHILL},
    {"selection", MW_SIGN(MW_SELECT)},
    {"crossover", MW_SIGN(MW_CROSS)},
    {"mutation", MW_SIGN(MW_MUTATE)},
    {"decoding", MW_SIGN(MW_DECODE)},
};

gboolean mw_signs_parse(const char *name, MwSigns *signs, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(sign_names); i++) {
        if (g_ascii_strcasecmp(sign_names[i].name, name) == 0) {
            *signs = sign_names[i].signs;
            return TRUE;
        }
        g_string_append_printf(known, "%s%s", i > 0 ? ", " : "", sign_names[i].name);
    }
    return mw_fail(error, MW_ERROR_INPUT, _("There is no kind of step “%s”. Choose from: %s"), name,
                   known->str);
}

gboolean mw_ask_parse(const char *name, int *ask, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);
    for (*ask = 0; *ask < MW_N_ASKS; ++*ask) {
        if (g_ascii_strcasecmp(ask_names[*ask], name) == 0)
            return TRUE;
        g_string_append_printf(known, "%s%s", *ask > 0 ? ", " : "", ask_names[*ask]);
    }
    return mw_fail(error, MW_ERROR_INPUT, _("There is no answer “%s”. Choose from: %s"), name,
                   known->str);
}

/* The product of n! over the machines, with each step on the first of its machines. */
static double count_orders(const MwShop *shop)
{
    g_autofree int *n_steps = g_new0(int, mw_shop_n_machines(shop));
    double orders = 1;
    for (int i = 0; i < mw_shop_n_jobs(shop); i++) {
        const MwJob *job = mw_shop_job(shop, i);
        for (int step = 0; step < mw_job_n_steps(job); step++)
            orders *= ++n_steps[mw_operation_option(mw_job_step(job, step), 0)->machine];
    }
    return orders;
}

double mw_right_answer(int ask, const MwStep *step, const MwYardstick *yardstick)
{
    if (ask == MW_ASK_ORDERS)
        return count_orders(step->shop);
    if (ask == MW_ASK_OVER_OPTIMUM)
        return step->facts[MW_FACT_COST] - yardstick->optimum;
    return ask < MW_N_FACTS ? step->facts[ask] : NAN;
}

char *mw_clue_for(int ask, const MwStep *step)
{
    if (ask == MW_FACT_FIRST_PARENT_GENES)
        return g_strdup(_("The answer can be read off the views below."));
    if (ask != MW_FACT_CHANCE || step->facts[MW_FACT_RISE] <= 0)
        return NULL;

    g_autofree char *rise = mw_describe_number(step->facts[MW_FACT_RISE]);
    g_autofree char *temperature = mw_describe_number(step->facts[MW_FACT_TEMPERATURE]);
    return g_strdup_printf(_("The neighbour is %s worse, and the temperature is %s."), rise,
                           temperature);
}

double mw_read_answer(const char *text)
{
    g_autofree char *plain = g_utf8_normalize(text, -1, G_NORMALIZE_NFKC);
    g_autoptr(GString) number = g_string_new(plain);
    g_string_replace(number, "%", "", 0);
    g_string_replace(number, " ", "", 0);
    g_string_replace(number, "−", "-", 0);

    /* A mark before groups of three digits parts thousands, unless it is the locale's decimal one.
     */
    if (g_regex_match_simple("^-?[1-9][0-9]{0,2}([.,][0-9]{3})+$", number->str, 0, 0))
        g_string_replace(number, *localeconv()->decimal_point == ',' ? "." : ",", "", 0);
    g_string_replace(number, ",", ".", 0);

    char *end;
    double value = g_ascii_strtod(number->str, &end);
    return end == number->str || *end || !isfinite(value) ? NAN : value;
}

gboolean mw_answer_is_right(int ask, double given, double right)
{
    double miss = fabs(given - right);
    if (ask == MW_FACT_CHANCE || ask == MW_FACT_DRAW)
        return miss <= PER_CENT_TOLERANCE;
    if (ask == MW_FACT_TEMPERATURE)
        return miss <= ROUNDING_TOLERANCE * right;
    return miss < 0.5 / MW_ONE;
}
