/* Writes a .millwright file. What has its default value is left out. */
#include "solver/formats/dates.h"
#include "solver/formats/json/shop-file.h"
#include "solver/formats/json/writer.h"
#include "solver/model/calendar.h"

static void put_unless(MwJsonWriter *writer, const char *key, MwDecimal number, MwDecimal usual)
{
    if (number != usual)
        mw_json_put_decimal(writer, key, number);
}

typedef void (*PutItem)(MwJsonWriter *writer, const MwShop *shop, gconstpointer item);

/* Writes nothing for an empty list. */
static void put_list(MwJsonWriter *writer, const MwShop *shop, const char *key, GArray *items,
                     MwJsonStyle style, PutItem put)
{
    if (items->len == 0)
        return;
    gsize item_size = g_array_get_element_size(items);
    mw_json_begin_array(writer, key, style);
    for (guint i = 0; i < items->len; i++) {
        mw_json_begin_object(writer, NULL, MW_JSON_INLINE);
        put(writer, shop, items->data + i * item_size);
        mw_json_close(writer);
    }
    mw_json_close(writer);
}

static void put_position(MwJsonWriter *writer, MwPosition position)
{
    if (!position.is_set)
        return;
    mw_json_begin_object(writer, "position", MW_JSON_INLINE);
    mw_json_put_decimal(writer, "x", position.x * MW_ONE);
    mw_json_put_decimal(writer, "y", position.y * MW_ONE);
    mw_json_close(writer);
}

static void put_cell(MwJsonWriter *writer, const MwShop *shop, gconstpointer item)
{
    const MwCell *cell = item;
    mw_json_put_text(writer, "name", cell->name);
    put_position(writer, cell->position);
}

static void put_transfer(MwJsonWriter *writer, const MwShop *shop, gconstpointer item)
{
    const MwTransfer *transfer = item;
    mw_json_put_text(writer, "from", mw_shop_cell(shop, transfer->from)->name);
    mw_json_put_text(writer, "to", mw_shop_cell(shop, transfer->to)->name);
    mw_json_put_decimal(writer, "time", transfer->time);
}

static void put_time_of_day(MwJsonWriter *writer, const char *key, int minutes)
{
    char text[32];
    g_snprintf(text, sizeof text, "%02d:%02d", minutes / 60, minutes % 60);
    mw_json_put_text(writer, key, text);
}

static void put_shift(MwJsonWriter *writer, const MwShop *shop, gconstpointer item)
{
    const MwShift *shift = item;
    const char *const *days = MW_DAY_KEYS;
    mw_json_begin_array(writer, "days", MW_JSON_INLINE);
    for (int day = 0; days[day]; day++)
        if (shift->days & 1U << day)
            mw_json_put_text(writer, NULL, days[day]);
    mw_json_close(writer);
    put_time_of_day(writer, "from", shift->from);
    put_time_of_day(writer, "to", shift->to);
}

static void put_calendar(MwJsonWriter *writer, const MwShop *shop, gconstpointer item)
{
    const MwCalendar *calendar = item;
    mw_json_put_text(writer, "name", calendar->name);
    put_list(writer, shop, "shifts", calendar->shifts, MW_JSON_LINES, put_shift);
    if (calendar->holidays->len == 0)
        return;
    mw_json_begin_array(writer, "holidays", MW_JSON_INLINE);
    for (guint i = 0; i < calendar->holidays->len; i++) {
        int day = g_array_index(calendar->holidays, int, i);
        mw_json_put_text(writer, NULL, mw_day_text(day * MW_MS_PER_DAY).text);
    }
    mw_json_close(writer);
}

static void put_downtime(MwJsonWriter *writer, const MwShop *shop, gconstpointer item)
{
    const MwSpan *span = item;
    mw_json_put_decimal(writer, "start", span->start);
    mw_json_put_decimal(writer, "end", span->end);
}

static void put_setup(MwJsonWriter *writer, const MwShop *shop, gconstpointer item)
{
    const MwSetup *setup = item;
    mw_json_put_text(writer, "from", setup->from);
    mw_json_put_text(writer, "to", setup->to);
    mw_json_put_decimal(writer, "time", setup->time);
}

static void put_machine(MwJsonWriter *writer, const MwShop *shop, gconstpointer item)
{
    const MwMachine *machine = item;
    mw_json_put_text(writer, "name", machine->name);
    if (machine->cell != MW_NONE)
        mw_json_put_text(writer, "cell", mw_shop_cell(shop, machine->cell)->name);
    if (machine->calendar != MW_NONE)
        mw_json_put_text(writer, "calendar", mw_shop_calendar(shop, machine->calendar)->name);
    put_position(writer, machine->position);
    put_list(writer, shop, "downtime", machine->downtime, MW_JSON_INLINE, put_downtime);
    put_list(writer, shop, "setups", machine->setups, MW_JSON_LINES, put_setup);
}

static void put_options(MwJsonWriter *writer, const MwShop *shop, const MwOperation *operation)
{
    mw_json_begin_array(writer, "options", MW_JSON_INLINE);
    for (int i = 0; i < mw_operation_n_options(operation); i++) {
        const MwOption *option = mw_operation_option(operation, i);
        if (option->machine == MW_NONE)
            continue;
        mw_json_begin_object(writer, NULL, MW_JSON_INLINE);
        mw_json_put_text(writer, "machine", mw_shop_machine(shop, option->machine)->name);
        mw_json_put_decimal(writer, "time", option->time);
        put_unless(writer, "time_per_piece", option->time_per_piece, 0);
        mw_json_close(writer);
    }
    mw_json_close(writer);
}

static void put_operation(MwJsonWriter *writer, const MwShop *shop, gconstpointer item)
{
    const MwOperation *operation = item;
    mw_json_put_text(writer, "name", operation->name);
    mw_json_put_text(writer, "family", operation->family);
    put_options(writer, shop, operation);
    if (operation->pin_machine == MW_NONE && operation->pin_start == MW_NO_TIME)
        return;
    mw_json_begin_object(writer, "pin", MW_JSON_INLINE);
    if (operation->pin_machine != MW_NONE)
        mw_json_put_text(writer, "machine", mw_shop_machine(shop, operation->pin_machine)->name);
    put_unless(writer, "start", operation->pin_start, MW_NO_TIME);
    mw_json_close(writer);
}

/* Scripts may count on these lists being there. */
static void put_list_even_if_empty(MwJsonWriter *writer, const MwShop *shop, const char *key,
                                   GArray *items, PutItem put)
{
    if (items->len == 0)
        mw_json_put_literal(writer, key, "[]");
    put_list(writer, shop, key, items, MW_JSON_LINES, put);
}

static void put_job(MwJsonWriter *writer, const MwShop *shop, const MwJob *job)
{
    mw_json_begin_object(writer, NULL, MW_JSON_INLINE);
    mw_json_put_text(writer, "name", job->name);
    put_unless(writer, "quantity", job->quantity, MW_ONE);
    put_unless(writer, "release", job->release, 0);
    put_unless(writer, "due", job->due, MW_NO_TIME);
    put_unless(writer, "tardiness_weight", job->tardiness_weight, MW_ONE);
    put_unless(writer, "earliness_weight", job->earliness_weight, MW_ONE);
    put_unless(writer, "trips", job->trips * MW_ONE, MW_ONE);
    if (job->colour != MW_NONE) {
        char colour[16];
        g_snprintf(colour, sizeof colour, "#%06x", job->colour);
        mw_json_put_text(writer, "colour", colour);
    }
    put_list_even_if_empty(writer, shop, "operations", job->operations, put_operation);
    mw_json_close(writer);
}

static void put_settings(MwJsonWriter *writer, const MwSettings *settings)
{
    gboolean has_parameters = settings->parameters && settings->parameters[0];
    if (!settings->objective && !settings->pareto && !settings->algorithm && !has_parameters &&
        settings->seconds == 0 && settings->seed == MW_NONE && settings->now == 0 &&
        settings->steadiness == 0)
        return;

    mw_json_begin_object(writer, "settings", MW_JSON_INLINE);
    mw_json_put_text(writer, "objective", settings->objective);
    mw_json_put_text(writer, "pareto", settings->pareto);
    mw_json_put_text(writer, "algorithm", settings->algorithm);
    if (has_parameters) {
        mw_json_begin_object(writer, "parameters", MW_JSON_INLINE);
        for (GStrv parameter = settings->parameters; *parameter; parameter++) {
            g_auto(GStrv) sides = g_strsplit(*parameter, "=", 2);
            if (sides[0])
                mw_json_put_text(writer, sides[0], sides[1]);
        }
        mw_json_close(writer);
    }
    put_unless(writer, "seconds", settings->seconds, 0);
    if (settings->seed != MW_NONE)
        mw_json_put_count(writer, "seed", settings->seed);
    put_unless(writer, "now", settings->now, 0);
    put_unless(writer, "steadiness", settings->steadiness, 0);
    mw_json_close(writer);
}

static void put_plans(MwJsonWriter *writer, const GPtrArray *plans)
{
    if (plans->len == 0)
        return;
    mw_json_begin_array(writer, "schedules", MW_JSON_LINES);
    for (guint i = 0; i < plans->len; i++) {
        const MwPlan *plan = plans->pdata[i];
        mw_json_begin_object(writer, NULL, MW_JSON_INLINE);
        mw_json_put_text(writer, "name", plan->name);
        mw_json_put_plan(writer, plan);
        mw_json_close(writer);
    }
    mw_json_close(writer);
}

GBytes *mw_shop_to_bytes(const MwShop *shop)
{
    MwJsonWriter writer = mw_json_writer_start();
    mw_json_begin_object(&writer, NULL, MW_JSON_LINES);
    mw_json_put_text(&writer, "format", MW_SHOP_FILE);
    mw_json_put_count(&writer, "version", MW_FILE_VERSION);
    mw_json_put_text(&writer, "name", shop->name);
    mw_json_put_text(&writer, "time_unit", mw_time_unit_name(shop->time_unit));
    if (shop->start != MW_NO_TIME)
        mw_json_put_text(&writer, "start", mw_moment_text(shop->start * 1000, 'T').text);
    if (shop->permutation)
        mw_json_put_literal(&writer, "permutation", "true");
    put_settings(&writer, &shop->settings);
    put_list(&writer, shop, "cells", shop->cells, MW_JSON_LINES, put_cell);
    put_list(&writer, shop, "transfers", shop->transfers, MW_JSON_LINES, put_transfer);
    put_list(&writer, shop, "calendars", shop->calendars, MW_JSON_LINES, put_calendar);
    put_list_even_if_empty(&writer, shop, "machines", shop->machines, put_machine);

    mw_json_begin_array(&writer, "jobs", MW_JSON_LINES);
    for (int job = 0; job < mw_shop_n_jobs(shop); job++)
        put_job(&writer, shop, mw_shop_job(shop, job));
    mw_json_close(&writer);

    put_plans(&writer, shop->plans);
    mw_json_close(&writer);
    return mw_json_writer_finish(&writer);
}
