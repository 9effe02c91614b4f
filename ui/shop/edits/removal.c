#include "ui/shop/edits/removal.h"

#include <glib/gi18n.h>

static void renumber(int *index, int removed)
{
    if (*index == removed)
        *index = MW_NONE;
    else if (*index > removed)
        (*index)--;
}

void mw_operation_remove_option(MwOperation *operation, int option)
{
    if (operation->pin_machine == mw_operation_option(operation, option)->machine)
        operation->pin_machine = MW_NONE;
    g_array_remove_index(operation->options, option);
}

/* Whether any option was lost. */
static gboolean renumber_options(MwOperation *operation, const int *new_index)
{
    int before = mw_operation_n_options(operation);
    for (int i = before - 1; i >= 0; i--) {
        MwOption *option = mw_operation_option(operation, i);
        option->machine = new_index[option->machine];
        if (option->machine == MW_NONE)
            g_array_remove_index(operation->options, i);
    }
    if (operation->pin_machine != MW_NONE)
        operation->pin_machine = new_index[operation->pin_machine];
    return mw_operation_n_options(operation) < before;
}

static void renumber_route(MwJob *job, const int *new_index, MwLoss *loss)
{
    gboolean is_affected = FALSE;
    for (int step = mw_job_n_steps(job) - 1; step >= 0; step--) {
        if (!renumber_options(mw_job_step(job, step), new_index))
            continue;
        is_affected = TRUE;
        if (mw_operation_n_options(mw_job_step(job, step)) > 0) {
            loss->steps_narrowed++;
        } else {
            loss->steps_removed++;
            g_array_remove_index(job->operations, step);
        }
    }
    loss->jobs += is_affected;
}

void mw_shop_remove_machines(MwShop *shop, const GArray *machines, MwLoss *loss)
{
    if (machines->len == 0)
        return;
    int count = mw_shop_n_machines(shop);
    g_autofree int *new_index = g_new0(int, count);
    for (guint i = 0; i < machines->len; i++)
        new_index[g_array_index(machines, int, i)] = MW_NONE;
    for (int machine = 0, kept = 0; machine < count; machine++) {
        if (new_index[machine] == MW_NONE)
            g_array_remove_index(shop->machines, kept);
        else
            new_index[machine] = kept++;
    }

    MwLoss unused = {0};
    for (int job = 0; job < mw_shop_n_jobs(shop); job++)
        renumber_route(mw_shop_edit_job(shop, job), new_index, loss ? loss : &unused);
}

void mw_shop_remove_cell(MwShop *shop, int cell)
{
    g_array_remove_index(shop->cells, cell);
    for (int machine = 0; machine < mw_shop_n_machines(shop); machine++)
        renumber(&mw_shop_machine(shop, machine)->cell, cell);
    for (int i = (int)shop->transfers->len - 1; i >= 0; i--) {
        MwTransfer *transfer = &g_array_index(shop->transfers, MwTransfer, i);
        renumber(&transfer->from, cell);
        renumber(&transfer->to, cell);
        if (transfer->from == MW_NONE || transfer->to == MW_NONE)
            g_array_remove_index(shop->transfers, i);
    }
}

void mw_shop_remove_calendar(MwShop *shop, int calendar)
{
    g_array_remove_index(shop->calendars, calendar);
    for (int machine = 0; machine < mw_shop_n_machines(shop); machine++)
        renumber(&mw_shop_machine(shop, machine)->calendar, calendar);
}

void mw_shop_remove_unfinished_steps(MwShop *shop)
{
    for (int job = mw_shop_n_jobs(shop) - 1; job >= 0; job--) {
        for (int step = mw_job_n_steps(mw_shop_job(shop, job)) - 1; step >= 0; step--) {
            if (mw_operation_n_options(mw_job_step(mw_shop_job(shop, job), step)) == 0)
                g_array_remove_index(mw_shop_edit_job(shop, job)->operations, step);
        }
    }
}

char *mw_loss_describe(const MwLoss *loss)
{
    if (loss->jobs == 0)
        return NULL;
    GString *text = g_string_new(NULL);
    g_string_append_printf(
        text, ngettext("%d job is affected.", "%d jobs are affected.", loss->jobs), loss->jobs);
    if (loss->steps_removed > 0) {
        g_string_append_c(text, ' ');
        g_string_append_printf(text,
                               ngettext("%d step can run nowhere else and will be removed.",
                                        "%d steps can run nowhere else and will be removed.",
                                        loss->steps_removed),
                               loss->steps_removed);
    }
    if (loss->steps_narrowed > 0) {
        g_string_append_c(text, ' ');
        g_string_append_printf(text,
                               ngettext("%d step will be left to its other machines.",
                                        "%d steps will be left to their other machines.",
                                        loss->steps_narrowed),
                               loss->steps_narrowed);
    }
    return g_string_free(text, FALSE);
}
