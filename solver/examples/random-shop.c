#include "solver/examples/random-shop.h"

#include "solver/examples/random-parts.h"
#include "solver/examples/taillard.h"
#include "solver/model/faults.h"
#include "solver/model/limits.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_OPTIONS 10

/* The mean due date, in percent of the time that the whole shop is likely to take. */
#define LOOSEST_DUE 150
#define TIGHTEST_DUE 30

static const struct {
    const char *label;
    const char *summary;
    int jobs;
    int machines;
} kinds[MW_N_SHOP_KINDS] = {
    [MW_SHOP_KIND_JOB] = {N_("Job shop"), N_("Each job has a route of its own"), 10, 6},
    [MW_SHOP_KIND_FLOW] = {N_("Flow shop"), N_("All jobs follow one route, in one order"), 15, 5},
    [MW_SHOP_KIND_FLEXIBLE] = {N_("Flexible job shop"), N_("Steps can run on several machines"), 10,
                               6},
    [MW_SHOP_KIND_PLANT] = {N_("Plant"), N_("Cells, shifts, setups and real dates"), 24, 10},
};

MwShopRecipe mw_shop_recipe_default(MwShopKind kind)
{
    return (MwShopRecipe){
        .kind = kind,
        .jobs = kinds[kind].jobs,
        .machines = kinds[kind].machines,
        .flexibility = 0.5,
        .has_due_dates = kind == MW_SHOP_KIND_PLANT,
        .tightness = 0.75,
        .seed = 1,
    };
}

const char *mw_shop_kind_label(MwShopKind kind)
{
    return _(kinds[kind].label);
}

const char *mw_shop_kind_summary(MwShopKind kind)
{
    return _(kinds[kind].summary);
}

gboolean mw_shop_kind_is_flexible(MwShopKind kind)
{
    return kind == MW_SHOP_KIND_FLEXIBLE || kind == MW_SHOP_KIND_PLANT;
}

static gboolean is_share(double value)
{
    return value >= 0 && value <= 1;
}

static gboolean check_recipe(const MwShopRecipe *recipe, GError **error)
{
    if (recipe->jobs < 1 || recipe->machines < 1)
        return mw_fail(error, MW_ERROR_USAGE, _("A shop needs at least one job and one machine"));
    if ((gint64)recipe->jobs * recipe->machines > MW_MAX_OPERATIONS) {
        return mw_fail(error, MW_ERROR_LIMIT,
                       ngettext("%d jobs on %d machine are past the limit of %d operations",
                                "%d jobs on %d machines are past the limit of %d operations",
                                recipe->machines),
                       recipe->jobs, recipe->machines, MW_MAX_OPERATIONS);
    }
    if (!is_share(recipe->flexibility) || !is_share(recipe->tightness))
        return mw_fail(error, MW_ERROR_USAGE, _("Flexibility and tightness run from 0 to 1"));
    return TRUE;
}

/* Taillard's generator starts alike from seeds that are close, so they are scattered first. */
static int scatter(guint32 seed, guint32 stream)
{
    guint64 bits = ((guint64)stream << 32 | seed) + 1;

    for (int round = 0; round < 2; round++) {
        bits *= G_GUINT64_CONSTANT(0x9e3779b97f4a7c15);
        bits ^= bits >> 31;
    }
    return (int)(bits % MW_TAILLARD_MAX_SEED) + 1;
}

static void make_flexible(MwShop *shop, double flexibility, int seed)
{
    for (int index = 0; index < mw_shop_n_jobs(shop); index++) {
        MwJob *job = mw_shop_edit_job(shop, index);
        for (int step = 0; step < mw_job_n_steps(job); step++) {
            mw_random_add_alternatives(mw_job_step(job, step), 0, mw_shop_n_machines(shop),
                                       MOST_OPTIONS, flexibility, &seed);
        }
    }
}

static MwShop *draw_routes(const MwShopRecipe *recipe)
{
    int seed = scatter(recipe->seed, 0);

    if (recipe->kind == MW_SHOP_KIND_PLANT)
        return mw_random_plant(recipe, &seed);
    if (recipe->kind == MW_SHOP_KIND_FLOW)
        return mw_taillard_flow_shop(recipe->jobs, recipe->machines, seed);

    MwShop *shop =
        mw_taillard_job_shop(recipe->jobs, recipe->machines, seed, scatter(recipe->seed, 1));
    if (recipe->kind == MW_SHOP_KIND_FLEXIBLE)
        make_flexible(shop, recipe->flexibility, scatter(recipe->seed, 2));
    return shop;
}

static MwTime usual_work(const MwJob *job)
{
    MwTime work = 0;

    for (int step = 0; step < mw_job_n_steps(job); step++)
        work += mw_operation_option(mw_job_step(job, step), 0)->time;
    return work;
}

/* The machines' mean load, and the time that a job needs to pass through. */
static MwTime likely_makespan(const MwShop *shop)
{
    MwTime work = 0;

    for (int job = 0; job < mw_shop_n_jobs(shop); job++)
        work += usual_work(mw_shop_job(shop, job));
    return work / mw_shop_n_machines(shop) + work / mw_shop_n_jobs(shop);
}

/* No job is due before it could be done if it had the shop to itself. */
static void draw_due_dates(MwShop *shop, const MwShopRecipe *recipe)
{
    int seed = scatter(recipe->seed, 3);
    gint64 percent = LOOSEST_DUE - lround(recipe->tightness * (LOOSEST_DUE - TIGHTEST_DUE));
    MwTime mean = likely_makespan(shop) * percent / 100;

    for (int index = 0; index < mw_shop_n_jobs(shop); index++) {
        MwJob *job = mw_shop_edit_job(shop, index);
        MwTime drawn = mean * mw_taillard_draw(&seed, 50, 150) / 100 / MW_ONE * MW_ONE;
        MwTime due = MAX(drawn, usual_work(job));

        job->due = recipe->kind == MW_SHOP_KIND_PLANT ? mw_random_plant_day_end(due) : due;
    }
}

MwShop *mw_random_shop(const MwShopRecipe *recipe, GError **error)
{
    if (!check_recipe(recipe, error))
        return NULL;

    g_autoptr(MwShop) shop = draw_routes(recipe);
    /* Translators: the kind of shop, its jobs and machines, and the seed it was drawn from. */
    shop->name = g_strdup_printf(_("%s %d × %d, seed %u"), mw_shop_kind_label(recipe->kind),
                                 recipe->jobs, recipe->machines, recipe->seed);
    if (recipe->has_due_dates) {
        draw_due_dates(shop, recipe);
        shop->settings.objective = g_strdup("tardiness");
    }

    /* Only a plant can be too large still: its calendar has a limit of its own. */
    if (recipe->kind == MW_SHOP_KIND_PLANT && !mw_shop_check(shop, error))
        return NULL;
    return g_steal_pointer(&shop);
}
