/* Writes the benchmark formats, which know only numbered machines and times. */
#include "solver/formats/text/text-formats.h"

#include <glib/gi18n.h>

static void append_number(GString *out, MwDecimal number)
{
    if (out->len > 0 && out->str[out->len - 1] != '\n')
        g_string_append_c(out, ' ');
    g_string_append(out, mw_decimal_text(number).text);
}

/* For formats without alternatives: the pinned machine, else the quickest. */
static const MwOption *sole_option(const MwJob *job, int step)
{
    const MwOperation *operation = mw_job_step(job, step);
    const MwOption *best = mw_operation_option(operation, 0);
    for (int i = 0; i < mw_operation_n_options(operation); i++) {
        const MwOption *option = mw_operation_option(operation, i);
        if (option->machine == operation->pin_machine)
            return option;
        if (mw_option_duration(option, job) < mw_option_duration(best, job))
            best = option;
    }
    return best;
}

static void write_pairs(GString *out, const MwShop *shop)
{
    gboolean needs_closing = FALSE;
    for (int j = 0; j < mw_shop_n_jobs(shop); j++)
        needs_closing |= mw_job_n_steps(mw_shop_job(shop, j)) != mw_shop_n_machines(shop);

    for (int j = 0; j < mw_shop_n_jobs(shop); j++) {
        const MwJob *job = mw_shop_job(shop, j);
        g_string_append_c(out, '\n');
        for (int step = 0; step < mw_job_n_steps(job); step++) {
            append_number(out, sole_option(job, step)->machine * MW_ONE);
            append_number(out, mw_option_duration(sole_option(job, step), job));
        }
        for (int i = 0; needs_closing && i < 2; i++)
            append_number(out, -MW_ONE);
    }
}

static void write_flexible(GString *out, const MwShop *shop)
{
    gint64 n_options = 0;
    g_autoptr(GString) routes = g_string_new(NULL);
    for (int j = 0; j < mw_shop_n_jobs(shop); j++) {
        const MwJob *job = mw_shop_job(shop, j);
        g_string_append_c(routes, '\n');
        append_number(routes, mw_job_n_steps(job) * MW_ONE);
        for (int step = 0; step < mw_job_n_steps(job); step++) {
            const MwOperation *operation = mw_job_step(job, step);
            append_number(routes, mw_operation_n_options(operation) * MW_ONE);
            for (int i = 0; i < mw_operation_n_options(operation); i++, n_options++) {
                const MwOption *option = mw_operation_option(operation, i);
                append_number(routes, (option->machine + 1) * MW_ONE);
                append_number(routes, mw_option_duration(option, job));
            }
        }
    }
    append_number(out, n_options * MW_ONE / mw_shop_count_operations(shop));
    g_string_append(out, routes->str);
}

static void write_taillard(GString *out, const MwShop *shop)
{
    for (int block = 0; block < 2; block++) {
        g_string_append(out, block == 0 ? "\nTimes" : "\nMachines");
        for (int j = 0; j < mw_shop_n_jobs(shop); j++) {
            const MwJob *job = mw_shop_job(shop, j);
            g_string_append_c(out, '\n');
            for (int step = 0; step < mw_job_n_steps(job); step++) {
                const MwOption *option = sole_option(job, step);
                append_number(out, block == 0 ? mw_option_duration(option, job)
                                              : (option->machine + 1) * MW_ONE);
            }
        }
    }
}

static void write_flow_shop(GString *out, const MwShop *shop)
{
    for (int step = 0; step < mw_shop_n_machines(shop); step++) {
        g_string_append_c(out, '\n');
        for (int j = 0; j < mw_shop_n_jobs(shop); j++) {
            const MwJob *job = mw_shop_job(shop, j);
            append_number(out, mw_option_duration(sole_option(job, step), job));
        }
    }
}

static gboolean check_rectangle(const MwShop *shop, GError **error)
{
    for (int j = 0; j < mw_shop_n_jobs(shop); j++)
        if (mw_job_n_steps(mw_shop_job(shop, j)) != mw_shop_n_machines(shop))
            return mw_fail(error, MW_ERROR_INPUT,
                           _("In this format every job has one step for each machine, which “%s” "
                             "has not. Write a .jsp or .fjs file instead."),
                           mw_shop_job(shop, j)->name);
    return TRUE;
}

static gboolean check_one_route(const MwShop *shop, GError **error)
{
    g_autofree gboolean *is_visited = g_new0(gboolean, mw_shop_n_machines(shop));
    for (int step = 0; step < mw_shop_n_machines(shop); step++) {
        int machine = sole_option(mw_shop_job(shop, 0), step)->machine;
        for (int j = 0; j < mw_shop_n_jobs(shop); j++)
            if (is_visited[machine] || sole_option(mw_shop_job(shop, j), step)->machine != machine)
                return mw_fail(error, MW_ERROR_INPUT,
                               _("In a flow shop all jobs pass each machine once, in one order, "
                                 "which “%s” does not. Write a .jsp or .fjs file instead."),
                               mw_shop_job(shop, j)->name);
        is_visited[machine] = TRUE;
    }
    return TRUE;
}

GBytes *mw_write_numbered_text(const MwShop *shop, MwFormat format, GError **error)
{
    gboolean is_flow_shop = format == MW_FORMAT_FLOW_SHOP;
    if (((is_flow_shop || format == MW_FORMAT_TAILLARD) && !check_rectangle(shop, error)) ||
        (is_flow_shop && !check_one_route(shop, error)))
        return NULL;

    GString *out = g_string_new(NULL);
    append_number(out, mw_shop_n_jobs(shop) * MW_ONE);
    append_number(out, mw_shop_n_machines(shop) * MW_ONE);
    if (is_flow_shop)
        write_flow_shop(out, shop);
    else if (format == MW_FORMAT_TAILLARD)
        write_taillard(out, shop);
    else if (format == MW_FORMAT_FLEXIBLE)
        write_flexible(out, shop);
    else
        write_pairs(out, shop);
    return g_string_free_to_bytes(g_string_append_c(out, '\n'));
}
