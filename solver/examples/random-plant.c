/* A machining plant: cells of like machines in a row, two shifts, and setups between materials. */
#include "solver/examples/random-parts.h"
#include "solver/examples/taillard.h"

#include <glib/gi18n.h>

#define MACHINES_PER_CELL 3
#define MINUTES_TO_NEXT_CELL 10
#define FIRST_MONDAY G_GINT64_CONSTANT(1803859200) /* 1 March 2027 */
#define SHIFT_FROM (6 * 60)
#define SHIFT_TO (22 * 60)
#define WORKDAYS 5

static const struct {
    const char *cell;
    const char *machine;
} trades[] = {
    {NC_("part of a plant", "Cutting"), NC_("machine", "Saw")},
    {NC_("part of a plant", "Turning"), NC_("machine", "Lathe")},
    {NC_("part of a plant", "Milling"), NC_("machine", "Mill")},
    {NC_("part of a plant", "Drilling"), NC_("machine", "Drill")},
    {NC_("part of a plant", "Grinding"), NC_("machine", "Grinder")},
    {NC_("part of a plant", "Finishing"), NC_("machine", "Bench")},
};

static const char *const materials[] = {N_("steel"), N_("aluminium"), N_("brass"), N_("cast iron")};
#define N_MATERIALS ((int)G_N_ELEMENTS(materials))

/* The cells share the machines out evenly, in order. */
static int first_machine(const MwShop *shop, const MwShopRecipe *recipe, int cell)
{
    return cell * recipe->machines / mw_shop_n_cells(shop);
}

static void add_cells(MwShop *shop, int count)
{
    for (int cell = 0; cell < count; cell++) {
        mw_shop_add_cell(shop, g_dpgettext2(NULL, "part of a plant", trades[cell].cell));
        for (int earlier = 0; earlier < cell; earlier++) {
            MwTransfer transfer = {earlier, cell, (cell - earlier) * MINUTES_TO_NEXT_CELL * MW_ONE};
            g_array_append_val(shop->transfers, transfer);
        }
    }
}

static void add_machine(MwShop *shop, int cell, int number, int *seed)
{
    const char *kind = g_dpgettext2(NULL, "machine", trades[cell].machine);
    g_autofree char *name = g_strdup_printf("%s %d", kind, number);
    MwMachine *machine = mw_shop_add_machine(shop, name);

    machine->cell = cell;
    machine->calendar = 0;
    for (int from = 0; from < N_MATERIALS; from++) {
        for (int to = 0; to < N_MATERIALS; to++) {
            MwTime time = mw_taillard_draw(seed, 2, 9) * 5 * MW_ONE;
            mw_machine_add_setup(machine, from == to ? NULL : _(materials[from]), _(materials[to]),
                                 time);
        }
    }
}

static void add_step(MwShop *shop, MwJob *job, int cell, int material, const MwShopRecipe *recipe,
                     int *seed)
{
    int first = first_machine(shop, recipe, cell);
    int count = first_machine(shop, recipe, cell + 1) - first;
    int machine = mw_taillard_draw(seed, first, first + count - 1);
    MwOperation *operation = mw_job_add_operation(job);

    operation->family = g_strdup(_(materials[material]));
    mw_operation_add_option(operation, machine, mw_taillard_draw(seed, 6, 48) * 5 * MW_ONE);
    mw_random_add_alternatives(operation, first, count, count, recipe->flexibility, seed);
}

/* An order passes through the cells in their order, and skips one in five after the first. */
static void add_order(MwShop *shop, const MwShopRecipe *recipe, int *seed)
{
    g_autofree char *name = g_strdup_printf("WO-%d", 101 + mw_shop_n_jobs(shop));
    MwJob *job = mw_shop_add_job(shop, name);
    int material = mw_taillard_draw(seed, 0, N_MATERIALS - 1);

    for (int cell = 0; cell < mw_shop_n_cells(shop); cell++) {
        if (cell == 0 || mw_taillard_draw(seed, 1, 5) > 1)
            add_step(shop, job, cell, material, recipe, seed);
    }
}

MwShop *mw_random_plant(const MwShopRecipe *recipe, int *seed)
{
    MwShop *shop = mw_shop_new();
    MwShift shift = {(1U << WORKDAYS) - 1, SHIFT_FROM, SHIFT_TO};
    int cells = (recipe->machines + MACHINES_PER_CELL - 1) / MACHINES_PER_CELL;

    shop->time_unit = MW_UNIT_MINUTES;
    shop->start = FIRST_MONDAY + SHIFT_FROM * 60;
    g_array_append_val(mw_shop_add_calendar(shop, _("Two shifts"))->shifts, shift);
    add_cells(shop, MIN(cells, (int)G_N_ELEMENTS(trades)));
    for (int cell = 0; cell < mw_shop_n_cells(shop); cell++) {
        int count = first_machine(shop, recipe, cell + 1) - first_machine(shop, recipe, cell);
        for (int number = 1; number <= count; number++)
            add_machine(shop, cell, number, seed);
    }
    for (int job = 0; job < recipe->jobs; job++)
        add_order(shop, recipe, seed);
    return shop;
}

MwTime mw_random_plant_day_end(MwTime working_time)
{
    gint64 workday = working_time / ((SHIFT_TO - SHIFT_FROM) * MW_ONE);
    gint64 day = workday / WORKDAYS * 7 + workday % WORKDAYS;

    return (day * MW_MINUTES_PER_DAY + SHIFT_TO - SHIFT_FROM) * MW_ONE;
}
