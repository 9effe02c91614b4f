#include "ui/shop/floor/traffic.h"

#define FEW_MACHINES 10
#define MAX_FLOWS 36
/* Steps with more alternatives than this are counted for the first few. */
#define MAX_OPTIONS 8

typedef struct {
    const MwShop *shop;
    gboolean joins_cells;
    GArray *flows;
    GHashTable *places; /* a pair of items -> its place in `flows`, plus one */
} Count;

static MwItem item_of(const Count *count, const MwOperation *step, int option)
{
    int machine = step->pin_machine != MW_NONE ? step->pin_machine
                                               : mw_operation_option(step, option)->machine;
    int cell = count->joins_cells ? mw_shop_machine(count->shop, machine)->cell : MW_NONE;
    return cell == MW_NONE ? (MwItem){MW_PART_MACHINE, machine} : (MwItem){MW_PART_CELL, cell};
}

static gsize number_of(const MwShop *shop, MwItem item)
{
    return item.index + (item.part == MW_PART_CELL ? mw_shop_n_machines(shop) : 0);
}

static void add_flow(Count *count, MwFlow flow)
{
    const MwShop *shop = count->shop;
    gsize from = number_of(shop, flow.from);
    gsize to = number_of(shop, flow.to);
    if (from == to)
        return;
    gpointer pair = GSIZE_TO_POINTER(from * (shop->machines->len + shop->cells->len) + to);
    guint place = GPOINTER_TO_UINT(g_hash_table_lookup(count->places, pair));
    if (place > 0) {
        g_array_index(count->flows, MwFlow, place - 1).weight += flow.weight;
    } else {
        g_array_append_val(count->flows, flow);
        g_hash_table_insert(count->places, pair, GUINT_TO_POINTER(count->flows->len));
    }
}

static void add_flows(Count *count, const MwOperation *before, const MwOperation *after)
{
    int n_before = MIN(mw_operation_n_options(before), MAX_OPTIONS);
    int n_after = MIN(mw_operation_n_options(after), MAX_OPTIONS);
    for (int i = 0; i < n_before; i++) {
        for (int k = 0; k < n_after; k++)
            add_flow(count, (MwFlow){item_of(count, before, i), item_of(count, after, k),
                                     1.0 / (n_before * n_after)});
    }
}

static int compare_weights(gconstpointer first, gconstpointer second)
{
    const MwFlow *a = first;
    const MwFlow *b = second;
    return (a->weight < b->weight) - (a->weight > b->weight);
}

MwTraffic *mw_traffic_new(const MwShop *shop)
{
    MwTraffic *traffic = g_new0(MwTraffic, 1);
    traffic->flows = g_array_new(FALSE, FALSE, sizeof(MwFlow));
    traffic->n_steps = g_new0(int, mw_shop_n_machines(shop));

    g_autoptr(GHashTable) places = g_hash_table_new(NULL, NULL);
    Count count = {shop, mw_shop_n_machines(shop) > FEW_MACHINES && mw_shop_n_cells(shop) > 1,
                   traffic->flows, places};
    for (int j = 0; j < mw_shop_n_jobs(shop); j++) {
        const MwJob *job = mw_shop_job(shop, j);
        for (int s = 0; s < mw_job_n_steps(job); s++) {
            const MwOperation *step = mw_job_step(job, s);
            for (int i = 0; i < mw_operation_n_options(step); i++)
                traffic->n_steps[mw_operation_option(step, i)->machine]++;
            if (s > 0)
                add_flows(&count, mw_job_step(job, s - 1), step);
        }
    }
    g_array_sort(traffic->flows, compare_weights);
    g_array_set_size(traffic->flows, MIN(traffic->flows->len, MAX_FLOWS));
    return traffic;
}

void mw_traffic_free(MwTraffic *traffic)
{
    g_array_unref(traffic->flows);
    g_free(traffic->n_steps);
    g_free(traffic);
}
