#include "ui/shop/edits/routes.h"

#include "solver/model/wording.h"
#include "ui/shop/edits/names.h"
#include "ui/shop/edits/table-rows.h"

#include <glib/gi18n.h>

#define MAX_DESCRIBED_STEPS 8

void mw_shop_duplicate_job(MwShop *shop, int job)
{
    MwJob *copy = mw_job_copy(mw_shop_job(shop, job));
    g_autofree char *name = mw_part_fresh_name(shop, MW_PART_JOB, copy->name);
    mw_replace_text(&copy->name, name);
    copy->colour = MW_NONE;
    for (int step = 0; step < mw_job_n_steps(copy); step++)
        mw_job_step(copy, step)->pin_start = MW_NO_TIME;
    g_ptr_array_insert(shop->jobs, job + 1, copy);
}

void mw_job_add_step(MwJob *job, int machine)
{
    int before = mw_job_n_steps(job) - 1;
    MwOperation *step = mw_job_add_operation(job);
    if (before >= 0)
        step->family = g_strdup(mw_job_step(job, before)->family);
    mw_operation_add_option(step, machine, MW_ONE);
}

void mw_job_move_step(MwJob *job, int from, int to)
{
    MwOperation moved = *mw_job_step(job, from);
    int direction = to > from ? 1 : -1;
    for (int step = from; step != to; step += direction)
        *mw_job_step(job, step) = *mw_job_step(job, step + direction);
    *mw_job_step(job, to) = moved;
}

void mw_job_duplicate_step(MwJob *job, int step)
{
    MwOperation copy = mw_operation_copy(mw_job_step(job, step));
    copy.pin_start = MW_NO_TIME;
    g_array_insert_val(job->operations, step + 1, copy);
}

static gboolean check_machine_is_new(const MwShop *shop, const MwOperation *step, int machine,
                                     GError **error)
{
    return !mw_operation_find_option(step, machine) ||
           mw_fail(error, MW_ERROR_INPUT, _("This step can already run on “%s”."),
                   mw_shop_machine(shop, machine)->name);
}

gboolean mw_step_add_machine(const MwShop *shop, MwOperation *step, int machine, GError **error)
{
    if (!check_machine_is_new(shop, step, machine, error))
        return FALSE;
    MwOption option = {.time = MW_ONE};
    if (mw_operation_n_options(step) > 0)
        option = *mw_operation_option(step, 0);
    option.machine = machine;
    g_array_append_val(step->options, option);
    return TRUE;
}

gboolean mw_step_change_machine(const MwShop *shop, MwOperation *step, int option, int machine,
                                GError **error)
{
    MwOption *changed = mw_operation_option(step, option);
    if (changed->machine != machine && !check_machine_is_new(shop, step, machine, error))
        return FALSE;
    if (step->pin_machine == changed->machine)
        step->pin_machine = machine;
    changed->machine = machine;
    return TRUE;
}

char *mw_job_describe_route(const MwShop *shop, const MwJob *job)
{
    if (mw_job_n_steps(job) == 0)
        return g_strdup(_("No steps yet"));
    GString *text = g_string_new(NULL);
    for (int i = 0; i < MIN(mw_job_n_steps(job), MAX_DESCRIBED_STEPS); i++) {
        const MwOperation *step = mw_job_step(job, i);
        const char *machine = "?";
        if (mw_operation_n_options(step) > 0)
            machine = mw_shop_machine(shop, mw_operation_option(step, 0)->machine)->name;
        g_string_append_printf(text, "%s%s", i > 0 ? " → " : "", machine);
    }
    if (mw_job_n_steps(job) > MAX_DESCRIBED_STEPS)
        g_string_append(text, " …");
    return g_string_free(text, FALSE);
}

static void add_remark(GString *line, const char *remark)
{
    if (remark)
        g_string_append_printf(line, "%s%s", line->len > 0 ? " · " : "", remark);
}

char *mw_step_summarise(const MwShop *shop, const MwOperation *step, int n_shown)
{
    int n_options = mw_operation_n_options(step);
    if (n_options == 0)
        return g_strdup(_("No machine yet"));
    GString *line = g_string_new(NULL);
    add_remark(line, step->name);
    if (mw_operation_option(step, 0)->time_per_piece != 0) {
        g_autofree char *time =
            mw_describe_duration(shop, mw_operation_option(step, 0)->time_per_piece);
        g_autofree char *remark = g_strdup_printf(_("plus %s a piece"), time);
        add_remark(line, remark);
    }
    if (n_options > n_shown) {
        int more = n_options - n_shown;
        g_autofree char *remark =
            g_strdup_printf(ngettext("%d more machine", "%d more machines", more), more);
        add_remark(line, remark);
    }
    if (step->pin_machine != MW_NONE || step->pin_start != MW_NO_TIME)
        add_remark(line, _("pinned"));
    add_remark(line, step->family);
    return g_string_free(line, FALSE);
}

GArray *mw_shop_search_jobs(const MwShop *shop, const char *words)
{
    GArray *jobs = g_array_new(FALSE, FALSE, sizeof(int));
    if (*words == '\0') {
        for (int job = 0; job < mw_shop_n_jobs(shop); job++)
            g_array_append_val(jobs, job);
        return jobs;
    }
    g_autoptr(GArray) rows = mw_rows_list(shop, words);
    for (guint i = 0; i < rows->len; i++) {
        int job = g_array_index(rows, MwPlace, i).part;
        if (i == 0 || job != g_array_index(rows, MwPlace, i - 1).part)
            g_array_append_val(jobs, job);
    }
    return jobs;
}
