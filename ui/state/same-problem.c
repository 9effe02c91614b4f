/* Shops are compared by what would be saved of them, so that no rule added to the model can be
 * overlooked here. */
#include "ui/state/same-problem.h"

#include "solver/formats/formats.h"

static MwShop *copy_plant(const MwShop *shop)
{
    MwShop *plant = mw_shop_copy(shop);

    g_ptr_array_set_size(plant->jobs, 0);
    g_ptr_array_set_size(plant->plans, 0);
    for (int i = 0; i < mw_shop_n_cells(plant); i++)
        mw_shop_cell(plant, i)->position = (MwPosition){0};
    for (int i = 0; i < mw_shop_n_machines(plant); i++)
        mw_shop_machine(plant, i)->position = (MwPosition){0};
    return plant;
}

static gboolean are_saved_alike(const MwShop *a, const MwShop *b)
{
    g_autoptr(GBytes) file_a = mw_shop_to_bytes(a);
    g_autoptr(GBytes) file_b = mw_shop_to_bytes(b);

    return g_bytes_equal(file_a, file_b);
}

/* The indices of the jobs that the two do not share. Both have equally many. */
static GArray *find_edited_jobs(const MwShop *a, const MwShop *b)
{
    GArray *edited = g_array_new(FALSE, FALSE, sizeof(int));

    for (int job = 0; job < mw_shop_n_jobs(a); job++) {
        if (mw_shop_job(a, job) != mw_shop_job(b, job))
            g_array_append_val(edited, job);
    }
    return edited;
}

gboolean mw_shops_look_alike(const MwShop *a, const MwShop *b)
{
    if (a == b)
        return TRUE;
    if (mw_shop_n_jobs(a) != mw_shop_n_jobs(b))
        return FALSE;

    g_autoptr(GArray) edited = find_edited_jobs(a, b);
    if (edited->len > 0)
        return FALSE;

    g_autoptr(MwShop) plant_a = copy_plant(a);
    g_autoptr(MwShop) plant_b = copy_plant(b);
    return are_saved_alike(plant_a, plant_b);
}

static void replace_by_number(char **name, int number)
{
    g_free(*name);
    *name = g_strdup_printf("%d", number);
}

static MwJob *copy_bare_job(const MwJob *job)
{
    MwJob *bare = mw_job_copy(job);

    replace_by_number(&bare->name, 0);
    bare->colour = MW_NONE;
    for (int step = 0; step < mw_job_n_steps(bare); step++)
        g_clear_pointer(&mw_job_step(bare, step)->name, g_free);
    return bare;
}

/* The plant and the first few of these jobs, without names and colours. */
static MwShop *copy_bare_shop(const MwShop *shop, const GArray *jobs, guint n_jobs)
{
    MwShop *bare = copy_plant(shop);

    g_clear_pointer(&bare->name, g_free);
    for (int i = 0; i < mw_shop_n_cells(bare); i++)
        replace_by_number(&mw_shop_cell(bare, i)->name, i);
    for (int i = 0; i < mw_shop_n_calendars(bare); i++)
        replace_by_number(&mw_shop_calendar(bare, i)->name, i);
    for (int i = 0; i < mw_shop_n_machines(bare); i++)
        replace_by_number(&mw_shop_machine(bare, i)->name, i);
    for (guint i = 0; i < MIN(n_jobs, jobs->len); i++)
        g_ptr_array_add(bare->jobs, copy_bare_job(mw_shop_job(shop, g_array_index(jobs, int, i))));
    return bare;
}

static gboolean are_alike_when_bare(const MwShop *a, const MwShop *b, const GArray *jobs,
                                    guint n_jobs)
{
    g_autoptr(MwShop) bare_a = copy_bare_shop(a, jobs, n_jobs);
    g_autoptr(MwShop) bare_b = copy_bare_shop(b, jobs, n_jobs);

    return are_saved_alike(bare_a, bare_b);
}

/* Two equal orders that change places in the list must not change places in the plan. */
static gboolean has_reordered(const MwShop *a, const MwShop *b, const GArray *edited)
{
    g_autoptr(GHashTable) old_names = g_hash_table_new(g_str_hash, g_str_equal);

    for (guint i = 0; i < edited->len; i++)
        g_hash_table_add(old_names, mw_shop_job(a, g_array_index(edited, int, i))->name);
    for (guint i = 0; i < edited->len; i++) {
        int job = g_array_index(edited, int, i);
        const char *name = mw_shop_job(b, job)->name;
        if (!g_str_equal(name, mw_shop_job(a, job)->name) && g_hash_table_contains(old_names, name))
            return TRUE;
    }
    return FALSE;
}

gboolean mw_shops_pose_same_problem(const MwShop *a, const MwShop *b)
{
    /* These nearly always settle it, and spare a large shop from being written out. */
    const guint first_few = 20;

    if (a == b)
        return TRUE;
    if (mw_shop_n_jobs(a) != mw_shop_n_jobs(b))
        return FALSE;

    g_autoptr(GArray) edited = find_edited_jobs(a, b);
    return are_alike_when_bare(a, b, edited, first_few) && !has_reordered(a, b, edited) &&
           (edited->len <= first_few || are_alike_when_bare(a, b, edited, edited->len));
}
