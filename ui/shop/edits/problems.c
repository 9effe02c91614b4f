#include "ui/shop/edits/problems.h"

#include "solver/model/fault-list.h"
#include "solver/model/limits.h"
#include "solver/model/wording.h"

#include <glib/gi18n.h>

/* With the shop to itself, on its quickest machines, and around the clock. */
static MwTime earliest_end(const MwJob *job)
{
    MwTime end = job->release;
    for (int i = 0; i < mw_job_n_steps(job) && end <= MW_MAX_TIME; i++) {
        const MwOperation *step = mw_job_step(job, i);
        MwTime least = 0;
        for (int option = 0; option < mw_operation_n_options(step); option++) {
            MwTime time = MAX(mw_option_duration(mw_operation_option(step, option), job), 0);
            least = option == 0 ? time : MIN(least, time);
        }
        end += least;
    }
    return end;
}

GArray *mw_shop_list_problems(const MwShop *shop, int *n_blocking)
{
    GArray *problems = mw_shop_find_faults(shop);
    *n_blocking = (int)problems->len;
    for (int index = 0; index < mw_shop_n_jobs(shop) && problems->len < MW_MAX_FAULTS; index++) {
        const MwJob *job = mw_shop_job(shop, index);
        MwFault place = mw_in_step(index, MW_NONE);
        if (mw_job_n_steps(job) == 0) {
            mw_add_fault(problems, shop, place, _("it has no steps yet"));
        } else if (job->due != MW_NO_TIME && earliest_end(job) > job->due) {
            g_autofree char *late = mw_describe_duration(shop, earliest_end(job) - job->due);
            mw_add_fault(problems, shop, place,
                         _("it would be at least %s late even with the shop to itself"), late);
        }
    }
    return problems;
}
