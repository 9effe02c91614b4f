#include "ui/state/same-problem.h"

#include "solver/formats/formats.h"

/* Comparing what would be saved means that no rule added to the model can be overlooked here. */
static GBytes *describe_plant(const MwShop *shop)
{
    g_autoptr(MwShop) plant = mw_shop_copy(shop);

    g_clear_pointer(&plant->name, g_free);
    g_ptr_array_set_size(plant->jobs, 0);
    g_ptr_array_set_size(plant->plans, 0);
    for (int i = 0; i < mw_shop_n_cells(plant); i++)
        mw_shop_cell(plant, i)->position = (MwPosition){0};
    for (int i = 0; i < mw_shop_n_machines(plant); i++)
        mw_shop_machine(plant, i)->position = (MwPosition){0};
    return mw_shop_to_bytes(plant);
}

gboolean mw_shops_pose_same_problem(const MwShop *a, const MwShop *b)
{
    if (a == b)
        return TRUE;
    if (mw_shop_n_jobs(a) != mw_shop_n_jobs(b))
        return FALSE;
    for (int job = 0; job < mw_shop_n_jobs(a); job++) {
        if (mw_shop_job(a, job) != mw_shop_job(b, job))
            return FALSE;
    }

    g_autoptr(GBytes) plant_a = describe_plant(a);
    g_autoptr(GBytes) plant_b = describe_plant(b);
    return g_bytes_equal(plant_a, plant_b);
}
