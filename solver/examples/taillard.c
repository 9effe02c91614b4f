#include "solver/examples/taillard.h"

#define MODULUS 2147483647
#define MULTIPLIER 16807
#define LONGEST_TIME 99

int mw_taillard_draw(int *seed, int low, int high)
{
    *seed = (int)((gint64)*seed * MULTIPLIER % MODULUS);
    return low + (int)((gint64)*seed * (high - low + 1) / MODULUS);
}

/* Every job visits the machines in order, and takes no time yet. */
static MwShop *blank_shop(int jobs, int machines)
{
    MwShop *shop = mw_shop_new();
    char name[16];

    for (int machine = 0; machine < machines; machine++) {
        g_snprintf(name, sizeof name, "M%d", machine + 1);
        mw_shop_add_machine(shop, name);
    }
    for (int index = 0; index < jobs; index++) {
        g_snprintf(name, sizeof name, "J%d", index + 1);
        MwJob *job = mw_shop_add_job(shop, name);
        for (int machine = 0; machine < machines; machine++)
            mw_operation_add_option(mw_job_add_operation(job), machine, 0);
    }
    return shop;
}

static MwOption *only_option(MwShop *shop, int job, int step)
{
    return mw_operation_option(mw_job_step(mw_shop_edit_job(shop, job), step), 0);
}

MwShop *mw_taillard_job_shop(int jobs, int machines, int time_seed, int machine_seed)
{
    MwShop *shop = blank_shop(jobs, machines);

    for (int job = 0; job < jobs; job++) {
        for (int step = 0; step < machines; step++) {
            MwOption *option = only_option(shop, job, step);
            MwOption *other =
                only_option(shop, job, mw_taillard_draw(&machine_seed, step, machines - 1));
            int machine = other->machine;

            other->machine = option->machine;
            option->machine = machine;
            option->time = mw_taillard_draw(&time_seed, 1, LONGEST_TIME) * MW_ONE;
        }
    }
    return shop;
}

MwShop *mw_taillard_flow_shop(int jobs, int machines, int time_seed)
{
    MwShop *shop = blank_shop(jobs, machines);

    shop->permutation = TRUE;
    for (int step = 0; step < machines; step++) {
        for (int job = 0; job < jobs; job++) {
            only_option(shop, job, step)->time =
                mw_taillard_draw(&time_seed, 1, LONGEST_TIME) * MW_ONE;
        }
    }
    return shop;
}
