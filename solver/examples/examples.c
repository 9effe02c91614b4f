#include "solver/examples/examples.h"

#include "solver/examples/random-shop.h"
#include "solver/examples/taillard-seeds.h"
#include "solver/examples/taillard.h"
#include "solver/formats/formats.h"
#include "solver/model/error.h"

#include <glib/gi18n.h>

#define RESOURCE_FOLDER "/io/github/millwright/Millwright/examples/"

/* Generated from examples.gresource.xml. */
GResource *mw_example_files_get_resource(void);

/* Shops that are files in data/examples. */
static const MwExample written[] = {
    {"machine-shop", N_("Workshops"), N_("Machine shop"),
     N_("Shafts, gears and housings on ten machines, over two shifts"), TRUE},
    {"print-shop", N_("Workshops"), N_("Print shop"),
     N_("More orders than the presses can deliver on time"), TRUE},
    {"bakery", N_("Workshops"), N_("Bakery"),
     N_("One night of mixing, proving and baking before the vans leave"), TRUE},
    {"three-by-three", N_("For class"), N_("Three by three"),
     N_("Three jobs on three machines, small enough to solve by hand"), TRUE},
    {"car-parts", N_("For class"), N_("Car parts"),
     N_("Four parts in two cells, from Rezaeipanah, Sarhangnia and Abdollahi"), TRUE},
};

/* Shops in the sizes that textbooks use, from seeds of our own. */
static const struct {
    const char *name;
    const char *summary;
    gboolean is_featured;
    MwShopRecipe recipe;
} drawn[] = {
    {"job-4x4",
     N_("Small enough to follow from the back row"),
     FALSE,
     {MW_SHOP_KIND_JOB, 4, 4, .seed = 7}},
    {"job-6x6", N_("Solved in the blink of an eye"), FALSE, {MW_SHOP_KIND_JOB, 6, 6, .seed = 1}},
    {"due-6x3",
     N_("Due dates that cannot all be met"),
     FALSE,
     {MW_SHOP_KIND_JOB, 6, 3, .has_due_dates = TRUE, .tightness = 0.6, .seed = 9}},
    {"job-10x10",
     N_("The size that defied researchers for 25 years"),
     TRUE,
     {MW_SHOP_KIND_JOB, 10, 10, .seed = 2}},
    {"job-20x5",
     N_("Many jobs queue for a few machines"),
     FALSE,
     {MW_SHOP_KIND_JOB, 20, 5, .seed = 3}},
    {"job-20x20",
     N_("Hard enough to keep a search busy for minutes"),
     TRUE,
     {MW_SHOP_KIND_JOB, 20, 20, .seed = 4}},
    {"flow-6x4",
     N_("Few enough jobs to try each in every place"),
     FALSE,
     {MW_SHOP_KIND_FLOW, 6, 4, .seed = 8}},
    {"flow-20x10",
     N_("One route for all, so only the order of the jobs counts"),
     TRUE,
     {MW_SHOP_KIND_FLOW, 20, 10, .seed = 5}},
    {"flexible-15x8",
     N_("Each step has a choice of machines"),
     FALSE,
     {MW_SHOP_KIND_FLEXIBLE, 15, 8, .flexibility = 0.25, .seed = 6}},
};

#define N_WRITTEN ((int)G_N_ELEMENTS(written))
#define N_DRAWN ((int)G_N_ELEMENTS(drawn))
#define N_JOB_SHOPS (MW_TAILLARD_JOB_SHOP_SETS * MW_TAILLARD_SET_SIZE)
#define N_FLOW_SHOPS (MW_TAILLARD_FLOW_SHOP_SETS * MW_TAILLARD_SET_SIZE)

/* Where each kind begins in the list. */
enum {
    FIRST_DRAWN = N_WRITTEN,
    FIRST_JOB_SHOP = FIRST_DRAWN + N_DRAWN,
    FIRST_FLOW_SHOP = FIRST_JOB_SHOP + N_JOB_SHOPS,
    N_EXAMPLES = FIRST_FLOW_SHOP + N_FLOW_SHOPS,
};

/* The text lasts as long as the program. */
static const char *keep(char *text)
{
    const char *kept = g_intern_string(text);

    g_free(text);
    return kept;
}

static MwExample describe_written(const MwExample *example)
{
    return (MwExample){example->name, _(example->group), _(example->title), _(example->summary),
                       example->is_featured};
}

static MwExample describe_drawn(int index)
{
    const MwShopRecipe *recipe = &drawn[index].recipe;
    char *title = g_strdup_printf("%s %d × %d", mw_shop_kind_label(recipe->kind), recipe->jobs,
                                  recipe->machines);

    return (MwExample){drawn[index].name, _("Classic sizes"), keep(title), _(drawn[index].summary),
                       drawn[index].is_featured};
}

static MwExample describe_taillard(const MwTaillardSet *sets, int index, int digits,
                                   const char *group)
{
    const MwTaillardSet *set = &sets[index / MW_TAILLARD_SET_SIZE];
    const char *name = keep(g_strdup_printf("ta%0*d", digits, index + 1));
    char *summary = g_strdup_printf(_("%d jobs on %d machines"), set->jobs, set->machines);

    return (MwExample){name, group, name, keep(summary), FALSE};
}

static MwExample describe(int index)
{
    if (index < FIRST_DRAWN)
        return describe_written(&written[index]);
    if (index < FIRST_JOB_SHOP)
        return describe_drawn(index - FIRST_DRAWN);
    if (index < FIRST_FLOW_SHOP) {
        return describe_taillard(mw_taillard_job_shops, index - FIRST_JOB_SHOP, 2,
                                 _("Taillard’s job shops"));
    }
    return describe_taillard(mw_taillard_flow_shops, index - FIRST_FLOW_SHOP, 3,
                             _("Taillard’s flow shops"));
}

const MwExample *mw_examples(int *count)
{
    static MwExample examples[N_EXAMPLES];
    static gsize is_filled;

    if (g_once_init_enter(&is_filled)) {
        for (int i = 0; i < N_EXAMPLES; i++)
            examples[i] = describe(i);
        g_once_init_leave(&is_filled, 1);
    }
    *count = N_EXAMPLES;
    return examples;
}

static MwShop *read_written(const char *name, GError **error)
{
    g_autofree char *path = g_strconcat(RESOURCE_FOLDER, name, ".millwright", NULL);
    g_autoptr(GBytes) bytes =
        g_resource_lookup_data(mw_example_files_get_resource(), path, 0, error);

    return bytes ? mw_shop_read_bytes(bytes, name, NULL, error) : NULL;
}

static MwShop *generate_taillard(const MwTaillardSet *sets, int index)
{
    const MwTaillardSet *set = &sets[index / MW_TAILLARD_SET_SIZE];
    int time_seed = set->time_seeds[index % MW_TAILLARD_SET_SIZE];
    int machine_seed = set->machine_seeds[index % MW_TAILLARD_SET_SIZE];

    if (sets == mw_taillard_flow_shops)
        return mw_taillard_flow_shop(set->jobs, set->machines, time_seed);
    return mw_taillard_job_shop(set->jobs, set->machines, time_seed, machine_seed);
}

static MwShop *generate(int index, GError **error)
{
    if (index < FIRST_JOB_SHOP)
        return mw_random_shop(&drawn[index - FIRST_DRAWN].recipe, error);
    if (index < FIRST_FLOW_SHOP)
        return generate_taillard(mw_taillard_job_shops, index - FIRST_JOB_SHOP);
    return generate_taillard(mw_taillard_flow_shops, index - FIRST_FLOW_SHOP);
}

MwShop *mw_example_build(const char *name, GError **error)
{
    int count;
    const MwExample *examples = mw_examples(&count);
    int index = 0;

    while (index < count && g_ascii_strcasecmp(examples[index].name, name) != 0)
        index++;
    if (index == count) {
        mw_fail(error, MW_ERROR_INPUT, _("There is no example called “%s”"), name);
        return NULL;
    }
    if (index < FIRST_DRAWN)
        return read_written(examples[index].name, error);

    MwShop *shop = generate(index, error);
    if (shop) {
        g_free(shop->name);
        shop->name = g_strdup(examples[index].title);
    }
    return shop;
}
