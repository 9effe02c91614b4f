/* What each format would not keep of a shop. */
#include "solver/formats/formats.h"
#include "solver/formats/table/shop-table.h"

#include <glib/gi18n.h>

typedef enum {
    NAMES,
    STEP_NAMES,
    ALTERNATIVES,
    QUANTITIES,
    RELEASES,
    DUE_DATES,
    WEIGHTS,
    TRIPS,
    FAMILIES,
    CELLS,
    TIME_UNIT,
    START,
    UNSTATED_START, /* a table's time 0 is its earliest release */
    TRANSFERS,
    CALENDARS,
    DOWNTIME,
    SETUPS,
    PINS,
    ONE_ORDER,
    FREE_ORDER,
    IDLE_PARTS,
    EMPTY_JOBS,
    COLOURS,
    POSITIONS,
    PLANS,
    SETTINGS,
    N_FEATURES,
} Feature;

#define HAS(feature) (1U << (feature))

static const char *const phrases[N_FEATURES] = {
    [NAMES] = N_("the names of jobs and machines"),
    [STEP_NAMES] = N_("the names of steps"),
    [ALTERNATIVES] = N_("alternative machines (the quickest is kept)"),
    [QUANTITIES] = N_("quantities (they are worked into the times)"),
    [RELEASES] = N_("release dates"),
    [DUE_DATES] = N_("due dates"),
    [WEIGHTS] = N_("the weights of jobs"),
    [TRIPS] = N_("the numbers of trips"),
    [FAMILIES] = N_("setup families"),
    [CELLS] = N_("cells"),
    [TIME_UNIT] = N_("the time unit"),
    [START] = N_("the start date"),
    [UNSTATED_START] = N_("the start date"),
    [TRANSFERS] = N_("transfer times"),
    [CALENDARS] = N_("shifts and holidays"),
    [DOWNTIME] = N_("downtime"),
    [SETUPS] = N_("setup times"),
    [PINS] = N_("pins"),
    [ONE_ORDER] = N_("the rule of one job order on all machines"),
    [FREE_ORDER] = N_("the freedom to order jobs differently on each machine"),
    [IDLE_PARTS] = N_("machines and cells without work"),
    [EMPTY_JOBS] = N_("jobs without steps"),
    [COLOURS] = N_("job colours"),
    [POSITIONS] = N_("the floor plan"),
    [PLANS] = N_("kept plans"),
    [SETTINGS] = N_("solver settings"),
};

static guint features_kept_by(MwFormat format)
{
    const guint by_all = HAS(FREE_ORDER) | HAS(UNSTATED_START);
    const guint by_numbered = by_all | HAS(IDLE_PARTS) | HAS(EMPTY_JOBS);
    if (mw_format_info(format)->is_table)
        return (HAS(START + 1) - 1) | HAS(FREE_ORDER);
    switch (format) {
    case MW_FORMAT_MILLWRIGHT:
        return G_MAXUINT;
    case MW_FORMAT_FLEXIBLE:
        return by_numbered | HAS(ALTERNATIVES);
    case MW_FORMAT_FLOW_SHOP:
        return (by_numbered | HAS(ONE_ORDER)) & ~HAS(FREE_ORDER);
    default:
        return by_numbered;
    }
}

static guint when(gboolean is_used, Feature feature)
{
    return is_used ? HAS(feature) : 0;
}

static gboolean is_numbered(const char *name, char letter, int index)
{
    char numbered[16];
    g_snprintf(numbered, sizeof numbered, "%c%d", letter, index + 1);
    return g_strcmp0(name, numbered) == 0;
}

static guint features_of_job(const MwJob *job, gboolean *has_work)
{
    guint used = when(job->quantity != MW_ONE, QUANTITIES) | when(job->release != 0, RELEASES) |
                 when(job->due != MW_NO_TIME, DUE_DATES) | when(job->trips != 1, TRIPS) |
                 when(job->tardiness_weight != MW_ONE || job->earliness_weight != MW_ONE, WEIGHTS) |
                 when(job->colour != MW_NONE, COLOURS) | when(mw_job_n_steps(job) == 0, EMPTY_JOBS);
    for (int step = 0; step < mw_job_n_steps(job); step++) {
        const MwOperation *operation = mw_job_step(job, step);
        used |= when(operation->name != NULL, STEP_NAMES) |
                when(operation->family != NULL, FAMILIES) |
                when(mw_operation_n_options(operation) > 1, ALTERNATIVES) |
                when(operation->pin_machine != MW_NONE || operation->pin_start != MW_NO_TIME, PINS);
        for (int i = 0; i < mw_operation_n_options(operation); i++) {
            used |= when(mw_operation_option(operation, i)->time_per_piece != 0, QUANTITIES);
            has_work[mw_operation_option(operation, i)->machine] = TRUE;
        }
    }
    return used;
}

static guint features_of_floor(const MwShop *shop, const gboolean *has_work)
{
    g_autofree gboolean *has_machine = g_new0(gboolean, mw_shop_n_cells(shop));
    guint used = 0;
    for (int i = 0; i < mw_shop_n_machines(shop); i++) {
        const MwMachine *machine = mw_shop_machine(shop, i);
        used |= when(!is_numbered(machine->name, 'M', i), NAMES) | when(!has_work[i], IDLE_PARTS) |
                when(machine->downtime->len > 0, DOWNTIME) |
                when(machine->setups->len > 0, SETUPS) | when(machine->position.is_set, POSITIONS);
        if (machine->cell != MW_NONE)
            has_machine[machine->cell] = TRUE;
    }
    for (int i = 0; i < mw_shop_n_cells(shop); i++)
        used |= HAS(CELLS) | when(!has_machine[i], IDLE_PARTS) |
                when(mw_shop_cell(shop, i)->position.is_set, POSITIONS);
    return used;
}

static guint features_of(const MwShop *shop)
{
    const MwSettings *settings = &shop->settings;
    guint used =
        when(shop->time_unit != MW_UNIT_NONE, TIME_UNIT) | when(shop->start != MW_NO_TIME, START) |
        when(shop->transfers->len > 0, TRANSFERS) | when(shop->calendars->len > 0, CALENDARS) |
        when(shop->plans->len > 0, PLANS) | HAS(shop->permutation ? ONE_ORDER : FREE_ORDER) |
        when(settings->objective || settings->pareto || settings->algorithm ||
                 settings->parameters || settings->seconds || settings->seed != MW_NONE ||
                 settings->now || settings->steadiness,
             SETTINGS);

    g_autofree gboolean *has_work = g_new0(gboolean, mw_shop_n_machines(shop));
    for (int i = 0; i < mw_shop_n_jobs(shop); i++) {
        const MwJob *job = mw_shop_job(shop, i);
        used |= features_of_job(job, has_work) | when(!is_numbered(job->name, 'J', i), NAMES);
    }
    return used | features_of_floor(shop, has_work) |
           when(shop->start != MW_NO_TIME && !mw_table_keeps_start(shop), UNSTATED_START);
}

GStrv mw_format_losses(MwFormat format, const MwShop *shop)
{
    guint lost = features_of(shop) & ~features_kept_by(format);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (Feature feature = 0; feature < N_FEATURES; feature++)
        if (lost & HAS(feature))
            g_strv_builder_add(builder, _(phrases[feature]));
    return g_strv_builder_end(builder);
}
