/* Reads a .millwright file. Whether the shop makes sense is for faults.h to say. */
#include "solver/formats/dates.h"
#include "solver/formats/json/shop-file.h"
#include "solver/model/calendar.h"
#include "solver/model/limits.h"

#include <glib/gi18n.h>

/* Names to indices, plus one. The names belong to the JSON tree. */
typedef struct {
    MwFields *fields;
    MwShop *shop;
    GHashTable *cells;
    GHashTable *calendars;
    GHashTable *machines;
} ShopReader;

typedef void (*ReadItem)(ShopReader *reader, const MwJson *item, gpointer owner);

static void read_list(ShopReader *reader, const MwJson *object, const char *key, ReadItem read,
                      gpointer owner)
{
    const MwJson *list = mw_field_array(reader->fields, object, key);
    for (const MwJson *item = mw_json_first(list); item; item = mw_json_next(list, item)) {
        if (reader->fields->reader->is_halted)
            return;
        read(reader, item, owner);
    }
}

static const char *required_text(MwFields *fields, const MwJson *object, const char *key)
{
    const char *text =
        mw_fields_require(fields, object, key) ? mw_field_text(fields, object, key) : NULL;
    return text ? text : "";
}

/* Others refer to these parts by name, so two of one name could not be told apart. */
static const char *read_unique_name(MwFields *fields, const MwJson *object, GHashTable *names,
                                    int index)
{
    const char *name = required_text(fields, object, "name");
    if (!g_hash_table_insert(names, (char *)name, GINT_TO_POINTER(index + 1)) && *name)
        mw_fields_fail(fields, object, _("The name “%s” is already in this list. Rename one."),
                       mw_excerpt(name).text);
    return name;
}

static int read_reference(MwFields *fields, const MwJson *object, const char *key,
                          GHashTable *names, const char *list)
{
    const char *name = mw_field_text(fields, object, key);
    int index = name ? GPOINTER_TO_INT(g_hash_table_lookup(names, name)) - 1 : MW_NONE;
    if (name && index == MW_NONE)
        mw_fields_fail(fields, mw_json_member(fields->tree, object, key),
                       _("“%s” is not listed under “%s”. Check its spelling, or add it there."),
                       mw_excerpt(name).text, list);
    return index;
}

static MwPosition read_position(MwFields *fields, const MwJson *owner)
{
    const MwJson *object = mw_json_member(fields->tree, owner, "position");
    if (!mw_fields_expect(fields, object, MW_KEYS("x", "y")))
        return (MwPosition){0};
    return (MwPosition){TRUE, mw_field_whole(fields, object, "x", G_MININT, 0),
                        mw_field_whole(fields, object, "y", G_MININT, 0)};
}

/* Seconds since 1970. Only the year-first spellings leave no doubt. */
static gint64 read_date(MwFields *fields, const MwJson *value)
{
    const char *text = mw_json_text(fields->tree, value);
    MwDate date;
    gint64 milliseconds = 0;
    if (value->kind == MW_JSON_STRING && mw_date_parse(text, &date) && !date.is_order_open &&
        mw_date_resolve(&date, FALSE, &milliseconds))
        return mw_floor_divide(milliseconds, 1000);
    mw_fields_fail(fields, value, _("“%s” is not a date such as 2027-03-01 or 2027-03-01T06:00."),
                   mw_excerpt(text).text);
    return 0;
}

static int read_time_of_day(MwFields *fields, const MwJson *shift, const char *key)
{
    const char *text = required_text(fields, shift, key);
    gint64 milliseconds = 0;
    if (mw_clock_parse(text, &milliseconds) && milliseconds % MW_MS_PER_MINUTE == 0 &&
        milliseconds <= MW_MS_PER_DAY)
        return (int)(milliseconds / MW_MS_PER_MINUTE);
    if (mw_json_member(fields->tree, shift, key))
        mw_fields_fail(fields, shift, _("“%s” is not a time of day from 00:00 to 24:00."),
                       mw_excerpt(text).text);
    return 0;
}

/* The index of `text` among `words`, or MW_NONE after an error. */
static int read_word(MwFields *fields, const MwJson *value, const char *const *words)
{
    const char *text = mw_json_text(fields->tree, value);
    for (int i = 0; words[i]; i++)
        if (g_ascii_strcasecmp(text, words[i]) == 0)
            return i;
    g_autofree char *known = g_strjoinv(", ", (GStrv)words);
    mw_fields_fail(fields, value, _("“%s” is none of these: %s."), mw_excerpt(text).text, known);
    return MW_NONE;
}

static void read_cell(ShopReader *reader, const MwJson *object, gpointer unused)
{
    MwFields *fields = reader->fields;
    if (!mw_fields_expect(fields, object, MW_KEYS("name", "position")))
        return;
    const char *name =
        read_unique_name(fields, object, reader->cells, mw_shop_n_cells(reader->shop));
    mw_shop_add_cell(reader->shop, name)->position = read_position(fields, object);
}

static void read_transfer(ShopReader *reader, const MwJson *object, gpointer unused)
{
    MwFields *fields = reader->fields;
    if (!mw_fields_expect(fields, object, MW_KEYS("from", "to", "time")) ||
        !mw_fields_require(fields, object, "from") || !mw_fields_require(fields, object, "to"))
        return;
    MwTransfer transfer;
    transfer.from = read_reference(fields, object, "from", reader->cells, "cells");
    transfer.to = read_reference(fields, object, "to", reader->cells, "cells");
    transfer.time = mw_field_amount(fields, object, "time", 0);
    g_array_append_val(reader->shop->transfers, transfer);
}

static void read_day(ShopReader *reader, const MwJson *value, gpointer owner)
{
    MwShift *shift = owner;
    int day = read_word(reader->fields, value, MW_DAY_KEYS);
    if (day != MW_NONE)
        shift->days |= 1U << day;
}

static void read_shift(ShopReader *reader, const MwJson *object, gpointer owner)
{
    MwCalendar *calendar = owner;
    if (!mw_fields_expect(reader->fields, object, MW_KEYS("days", "from", "to")))
        return;
    MwShift shift = {0};
    mw_fields_require(reader->fields, object, "days");
    read_list(reader, object, "days", read_day, &shift);
    shift.from = read_time_of_day(reader->fields, object, "from");
    shift.to = read_time_of_day(reader->fields, object, "to");
    g_array_append_val(calendar->shifts, shift);
}

static void read_holiday(ShopReader *reader, const MwJson *value, gpointer owner)
{
    MwCalendar *calendar = owner;
    int day = (int)mw_floor_divide(read_date(reader->fields, value), MW_SECONDS_PER_DAY);
    g_array_append_val(calendar->holidays, day);
}

static void read_calendar(ShopReader *reader, const MwJson *object, gpointer unused)
{
    if (!mw_fields_expect(reader->fields, object, MW_KEYS("name", "shifts", "holidays")))
        return;
    const char *name = read_unique_name(reader->fields, object, reader->calendars,
                                        mw_shop_n_calendars(reader->shop));
    MwCalendar *calendar = mw_shop_add_calendar(reader->shop, name);
    read_list(reader, object, "shifts", read_shift, calendar);
    read_list(reader, object, "holidays", read_holiday, calendar);
}

static void read_downtime(ShopReader *reader, const MwJson *object, gpointer owner)
{
    MwFields *fields = reader->fields;
    MwMachine *machine = owner;
    if (!mw_fields_expect(fields, object, MW_KEYS("start", "end")) ||
        !mw_fields_require(fields, object, "start") || !mw_fields_require(fields, object, "end"))
        return;
    MwSpan span;
    span.start = mw_field_number(fields, object, "start", 0);
    span.end = mw_field_number(fields, object, "end", 0);
    g_array_append_val(machine->downtime, span);
}

static void read_setup(ShopReader *reader, const MwJson *object, gpointer machine)
{
    MwFields *fields = reader->fields;
    if (!mw_fields_expect(fields, object, MW_KEYS("to", "from", "time")))
        return;
    const char *from = mw_field_text(fields, object, "from");
    const char *to = required_text(fields, object, "to");
    mw_machine_add_setup(machine, from, to, mw_field_amount(fields, object, "time", 0));
}

static void read_machine(ShopReader *reader, const MwJson *object, gpointer unused)
{
    MwFields *fields = reader->fields;
    if (!mw_fields_expect(fields, object,
                          MW_KEYS("name", "cell", "calendar", "downtime", "setups", "position")))
        return;
    fields->machine =
        read_unique_name(fields, object, reader->machines, mw_shop_n_machines(reader->shop));
    MwMachine *machine = mw_shop_add_machine(reader->shop, fields->machine);
    machine->cell = read_reference(fields, object, "cell", reader->cells, "cells");
    machine->calendar = read_reference(fields, object, "calendar", reader->calendars, "calendars");
    machine->position = read_position(fields, object);
    read_list(reader, object, "downtime", read_downtime, machine);
    read_list(reader, object, "setups", read_setup, machine);
    fields->machine = NULL;
}

static void read_option(ShopReader *reader, const MwJson *object, gpointer operation)
{
    MwFields *fields = reader->fields;
    if (!mw_fields_expect(fields, object, MW_KEYS("machine", "time", "time_per_piece")) ||
        !mw_fields_require(fields, object, "machine"))
        return;
    int machine = read_reference(fields, object, "machine", reader->machines, "machines");
    MwOption *option =
        mw_operation_add_option(operation, machine, mw_field_amount(fields, object, "time", 0));
    option->time_per_piece = mw_field_amount(fields, object, "time_per_piece", 0);
}

static void read_operation(ShopReader *reader, const MwJson *object, gpointer job)
{
    MwFields *fields = reader->fields;
    fields->step++;
    if (!mw_fields_expect(fields, object, MW_KEYS("options", "name", "family", "pin")))
        return;
    MwOperation *operation = mw_job_add_operation(job);
    operation->name = g_strdup(mw_field_text(fields, object, "name"));
    operation->family = g_strdup(mw_field_text(fields, object, "family"));
    read_list(reader, object, "options", read_option, operation);

    const MwJson *pin = mw_json_member(fields->tree, object, "pin");
    if (mw_fields_expect(fields, pin, MW_KEYS("machine", "start"))) {
        operation->pin_machine =
            read_reference(fields, pin, "machine", reader->machines, "machines");
        operation->pin_start = mw_field_number(fields, pin, "start", MW_NO_TIME);
    }
}

static int read_colour(MwFields *fields, const MwJson *job)
{
    const char *text = mw_field_text(fields, job, "colour");
    guint64 colour = 0;
    if (!text)
        return MW_NONE;
    if (text[0] != '#' || strlen(text) != strlen("#rrggbb") ||
        !g_ascii_string_to_unsigned(text + 1, 16, 0, 0xffffff, &colour, NULL))
        mw_fields_fail(fields, job, _("“%s” is not a colour such as #3584e4."),
                       mw_excerpt(text).text);
    return (int)colour;
}

static void read_job(ShopReader *reader, const MwJson *object, gpointer unused)
{
    MwFields *fields = reader->fields;
    const MwJson *name = mw_json_member(fields->tree, object, "name");
    fields->job = name ? mw_json_text(fields->tree, name) : NULL;
    if (mw_fields_expect(fields, object,
                         MW_KEYS("name", "quantity", "release", "due", "tardiness_weight",
                                 "earliness_weight", "trips", "colour", "operations"))) {
        MwJob *job = mw_shop_add_job(reader->shop, required_text(fields, object, "name"));
        job->quantity = mw_field_amount(fields, object, "quantity", MW_ONE);
        job->release = mw_field_number(fields, object, "release", 0);
        job->due = mw_field_number(fields, object, "due", MW_NO_TIME);
        job->tardiness_weight = mw_field_amount(fields, object, "tardiness_weight", MW_ONE);
        job->earliness_weight = mw_field_amount(fields, object, "earliness_weight", MW_ONE);
        job->trips = mw_field_whole(fields, object, "trips", 0, 1);
        job->colour = read_colour(fields, object);
        read_list(reader, object, "operations", read_operation, job);
    }
    fields->job = NULL;
    fields->step = 0;
    if (!mw_reader_advance(fields->reader, object - mw_json_root(fields->tree),
                           fields->tree->n_values))
        fields->reader->is_halted = TRUE;
}

static GStrv read_parameters(MwFields *fields, const MwJson *object)
{
    if (object && object->kind != MW_JSON_OBJECT)
        mw_fields_fail(fields, object, _("“%s” must be an object in { }."), "parameters");
    if (!mw_json_is(object, MW_JSON_OBJECT) || !mw_json_first(object))
        return NULL;

    GPtrArray *parameters = g_ptr_array_new();
    for (const MwJson *item = mw_json_first(object); item; item = mw_json_next(object, item)) {
        const char *value = item->kind == MW_JSON_TRUE    ? "true"
                            : item->kind == MW_JSON_FALSE ? "false"
                                                          : mw_json_text(fields->tree, item);
        g_ptr_array_add(parameters, g_strconcat(mw_json_key(fields->tree, item), "=", value, NULL));
    }
    g_ptr_array_add(parameters, NULL);
    return (GStrv)g_ptr_array_free(parameters, FALSE);
}

static void read_settings(MwFields *fields, const MwJson *object, MwSettings *settings)
{
    if (!mw_fields_expect(fields, object,
                          MW_KEYS("algorithm", "objective", "pareto", "parameters", "seconds",
                                  "seed", "now", "steadiness")))
        return;
    settings->objective = g_strdup(mw_field_text(fields, object, "objective"));
    settings->pareto = g_strdup(mw_field_text(fields, object, "pareto"));
    settings->algorithm = g_strdup(mw_field_text(fields, object, "algorithm"));
    settings->parameters =
        read_parameters(fields, mw_json_member(fields->tree, object, "parameters"));
    settings->seconds = mw_field_amount(fields, object, "seconds", 0);
    settings->now = mw_field_amount(fields, object, "now", 0);
    settings->steadiness = mw_field_amount(fields, object, "steadiness", 0);

    const char *seed = mw_field_text(fields, object, "seed");
    guint64 bits = 0;
    if (seed && g_ascii_string_to_unsigned(seed, 10, 0, G_MAXUINT64, &bits, NULL))
        settings->seed = (gint64)bits;
    else if (seed)
        mw_fields_fail(fields, object, _("The seed must be a whole number, and not negative."));
}

/* Counting comes first, so that a shop past a limit is refused before it takes any memory. */
static gboolean check_size(MwFields *fields, const MwJson *root)
{
    const char *const *lists = MW_KEYS("cells", "calendars", "machines", "jobs");
    const MwJson *jobs = mw_json_member(fields->tree, root, "jobs");
    int n_operations = 0;
    for (const MwJson *job = mw_json_first(jobs); job; job = mw_json_next(jobs, job))
        n_operations += mw_json_length(mw_json_member(fields->tree, job, "operations"));
    if (n_operations > MW_MAX_OPERATIONS)
        return mw_reader_fail_limit(fields->reader, MW_LIMIT_OPERATIONS);
    for (int i = 0; lists[i]; i++)
        if (mw_json_length(mw_json_member(fields->tree, root, lists[i])) > MW_MAX_OPERATIONS)
            return mw_reader_fail_limit(fields->reader, MW_LIMIT_PARTS);
    return TRUE;
}

static void read_heading(MwFields *fields, const MwJson *root, MwShop *shop)
{
    mw_fields_expect(fields, root,
                     MW_KEYS("format", "version", "name", "time_unit", "start", "permutation",
                             "cells", "transfers", "calendars", "machines", "jobs", "schedules",
                             "settings"));
    mw_fields_require(fields, root, "machines");
    mw_fields_require(fields, root, "jobs");
    shop->name = g_strdup(mw_field_text(fields, root, "name"));
    shop->permutation = mw_field_flag(fields, root, "permutation");

    const MwJson *unit = mw_json_member(fields->tree, root, "time_unit");
    if (unit)
        shop->time_unit = MW_UNIT_SECONDS +
                          read_word(fields, unit, MW_KEYS("seconds", "minutes", "hours", "days"));
    const MwJson *start = mw_json_member(fields->tree, root, "start");
    if (start)
        shop->start = read_date(fields, start);
}

static MwShop *read_shop(MwFields *fields)
{
    const MwJson *root = mw_json_root(fields->tree);
    if (!mw_fields_check_version(fields) || !check_size(fields, root))
        return NULL;

    g_autoptr(GHashTable) cells = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) calendars = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) machines = g_hash_table_new(g_str_hash, g_str_equal);
    ShopReader reader = {fields, mw_shop_new(), cells, calendars, machines};
    read_heading(fields, root, reader.shop);
    read_list(&reader, root, "cells", read_cell, NULL);
    read_list(&reader, root, "transfers", read_transfer, NULL);
    read_list(&reader, root, "calendars", read_calendar, NULL);
    read_list(&reader, root, "machines", read_machine, NULL);
    read_list(&reader, root, "jobs", read_job, NULL);
    mw_read_plans(fields, reader.shop->plans);
    read_settings(fields, mw_json_member(fields->tree, root, "settings"), &reader.shop->settings);
    return reader.shop;
}

MwShop *mw_read_json_shop(MwReader *reader, const GString *text)
{
    mw_reader_stage(reader, 0.5);
    g_autoptr(MwJsonTree) tree = mw_json_parse(reader, text);
    if (!tree)
        return NULL;

    mw_reader_stage(reader, 1);
    MwFields fields = {.reader = reader, .tree = tree};
    const char *format = mw_json_text(tree, mw_json_member(tree, mw_json_root(tree), "format"));
    if (g_str_equal(format, MW_SHOP_FILE)) {
        reader->reading->format = MW_FORMAT_MILLWRIGHT;
        return read_shop(&fields);
    }
    if (g_str_equal(format, MW_RESULT_FILE)) {
        mw_reader_fail(reader, _("This is a result, not a shop. Open the shop that was solved."));
        return NULL;
    }
    return mw_read_job_shop_lib(&fields);
}
