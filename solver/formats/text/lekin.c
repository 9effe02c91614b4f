/* LEKIN keeps a shop in two files of "Key: value" lines. A work centre's machines become the
 * options of its operations, and a "status" is what is called a family here. */
#include "solver/formats/encoding.h"
#include "solver/formats/text/text-formats.h"
#include "solver/model/limits.h"

#include <glib/gi18n.h>

typedef struct {
    char *name;
    MwTime release;
    char *status;
    guint line;
} Station;

/* The centre's own release and status stand for those of machines that state none. */
typedef struct {
    Station own;
    GArray *machines;  /* Station */
    GPtrArray *setups; /* each a GStrv: from, to and time */
    int first_machine; /* in the shop */
} Centre;

typedef struct {
    MwReader *reader;
    MwShop *shop;
    const char *extension;
    guint line;
    GPtrArray *centres;
    GHashTable *centre_named;
    GHashTable *taken_names; /* of the machines, and then of the jobs */
    Centre *centre;          /* the one being read, like `job` */
    MwJob *job;
    int n_machines;
    int n_operations;
    gint64 n_options; /* and setups */
} Lekin;

typedef void (*TakeLine)(Lekin *lekin, const char *key, const char *value);

G_GNUC_PRINTF(2, 3) static void fail(Lekin *lekin, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    mw_reader_fail(lekin->reader, _("Line %u of the %s file: %s"), lekin->line, lekin->extension,
                   cause);
}

static char *trimmed(const char *start, const char *end)
{
    mw_trim(&start, &end);
    return g_strndup(start, end - start);
}

static void read_lines(Lekin *lekin, const GString *text, const char *extension, TakeLine take)
{
    lekin->extension = extension;
    lekin->line = 0;
    for (const char *start = text->str, *end = NULL; *start; start = end + (*end == '\n')) {
        end = start + strcspn(start, "\n");
        lekin->line++;
        const char *last = end;
        mw_trim(&start, &last);
        if (start == last || *start == '#')
            continue;
        if (!mw_reader_advance(lekin->reader, start - text->str, text->len))
            return;
        const char *colon = memchr(start, ':', end - start);
        g_autofree char *key = trimmed(start, colon ? colon : end);
        g_autofree char *value = trimmed(colon ? colon + 1 : end, end);
        g_autofree char *folded = mw_fold_name(key);
        if (colon)
            take(lekin, folded, value);
        else
            fail(lekin, _("“%s” is not of the form “Key: value”."), mw_excerpt(key).text);
    }
}

static MwDecimal read_number(Lekin *lekin, const char *text)
{
    g_autofree char *spelling = g_strdelimit(g_strdup(text), ",", '.');
    MwDecimal number = 0;
    if (mw_decimal_parse(spelling, -1, &number) > MW_DECIMAL_ROUNDED)
        fail(lekin, _("“%s” is not a number, or is past the limit of 10¹²."),
             mw_excerpt(text).text);
    else if (number < 0)
        fail(lekin, _("%s is negative."), mw_excerpt(text).text);
    return number;
}

static GStrv split_fields(const char *text)
{
    GStrv fields = g_strsplit(text, ";", 4);
    for (int i = 0; fields[i]; i++)
        g_strstrip(fields[i]);
    return fields;
}

static void skip_key(Lekin *lekin, const char *key)
{
    /* The shop's kind, colours and comments; and the other half, where one text holds both. */
    static const char *const harmless[] = {
        "shop",    "single",     "parallel",    "ordinary", "flexible", "rgb",
        "comment", "workcenter", "workstation", "machine",  "setup",    "status",
        "release", "job",        "due",         "weight",   "oper",     NULL};
    if (mw_reader_takes_warnings(lekin->reader) && !g_strv_contains(harmless, key))
        mw_reader_warn(lekin->reader,
                       _("Line %u of the %s file: The unknown key “%s” was skipped."), lekin->line,
                       lekin->extension, mw_excerpt(key).text);
}

static void clear_station(gpointer data)
{
    Station *station = data;
    g_free(station->name);
    g_free(station->status);
}

static void free_centre(gpointer data)
{
    Centre *centre = data;
    clear_station(&centre->own);
    g_array_unref(centre->machines);
    g_ptr_array_unref(centre->setups);
    g_free(centre);
}

static void add_centre(Lekin *lekin, const char *name)
{
    Centre *centre = g_new0(Centre, 1);
    centre->own = (Station){g_strdup(name), .line = lekin->line};
    centre->machines = g_array_new(FALSE, FALSE, sizeof(Station));
    g_array_set_clear_func(centre->machines, clear_station);
    centre->setups = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    g_ptr_array_add(lekin->centres, centre);
    lekin->centre = centre;
    if (!g_hash_table_insert(lekin->centre_named, mw_fold_name(name), centre))
        fail(lekin, _("The work centre “%s” is listed twice."), mw_excerpt(name).text);
}

static void add_setups(Lekin *lekin, Centre *centre, const char *text)
{
    while (*text && !lekin->reader->is_halted) {
        g_autofree char *entry = g_strndup(text, strcspn(text, " \t"));
        text += strlen(entry);
        text += strspn(text, " \t");
        g_auto(GStrv) fields = split_fields(entry);
        if (g_strv_length(fields) != 3)
            fail(lekin, _("“%s” is not a setup such as A;B;5."), mw_excerpt(entry).text);
        else if (centre->setups->len == MW_MAX_OPERATIONS || ++lekin->n_options > MW_MAX_OPTIONS)
            mw_reader_fail_limit(lekin->reader, MW_LIMIT_OPTIONS);
        else if (read_number(lekin, fields[2]) > 0)
            g_ptr_array_add(centre->setups, g_steal_pointer(&fields));
    }
}

static gboolean is_centre_key(const char *key)
{
    return g_str_equal(key, "workcenter") || g_str_equal(key, "workstation");
}

static void take_machine_line(Lekin *lekin, const char *key, const char *value)
{
    if ((is_centre_key(key) || g_str_equal(key, "machine")) &&
        ++lekin->n_machines > MW_MAX_OPERATIONS)
        mw_reader_fail_limit(lekin->reader, MW_LIMIT_PARTS);
    if (is_centre_key(key)) {
        add_centre(lekin, value);
        return;
    }
    if (g_str_equal(key, "job"))
        lekin->centre = NULL;
    Centre *centre = lekin->centre;
    if (!centre) {
        skip_key(lekin, key);
        return;
    }

    GArray *machines = centre->machines;
    Station *last =
        machines->len > 0 ? &g_array_index(machines, Station, machines->len - 1) : &centre->own;
    if (g_str_equal(key, "machine")) {
        Station machine = {g_strdup(value), centre->own.release, g_strdup(centre->own.status),
                           lekin->line};
        g_array_append_val(machines, machine);
    } else if (g_str_equal(key, "release")) {
        last->release = read_number(lekin, value);
    } else if (g_str_equal(key, "status")) {
        g_free(last->status);
        last->status = g_strdup(value);
    } else if (g_str_equal(key, "setup")) {
        add_setups(lekin, centre, value);
    } else {
        skip_key(lekin, key);
    }
}

static void check_name(Lekin *lekin, const char *name)
{
    if (!g_hash_table_add(lekin->taken_names, g_strdup(name)))
        fail(lekin, _("The name “%s” is used twice. Rename one."), mw_excerpt(name).text);
}

static void add_machine(Lekin *lekin, const Centre *centre, const Station *station)
{
    lekin->n_options += centre->setups->len;
    if (lekin->n_options > MW_MAX_OPTIONS) {
        mw_reader_fail_limit(lekin->reader, MW_LIMIT_OPTIONS);
        return;
    }
    lekin->line = station->line;
    check_name(lekin, station->name);
    MwMachine *machine = mw_shop_add_machine(lekin->shop, station->name);
    MwSpan absence = {0, station->release};
    if (station->release > 0)
        g_array_append_val(machine->downtime, absence);
    for (guint i = 0; i < centre->setups->len; i++) {
        GStrv setup = centre->setups->pdata[i];
        MwTime time = read_number(lekin, setup[2]);
        mw_machine_add_setup(machine, setup[0], setup[1], time);
        if (g_strcmp0(setup[0], station->status) == 0)
            mw_machine_add_setup(machine, NULL, setup[1], time);
    }
}

/* A centre that lists no machines is one itself. */
static void add_machines(Lekin *lekin)
{
    for (guint i = 0; i < lekin->centres->len && !lekin->reader->is_halted; i++) {
        Centre *centre = lekin->centres->pdata[i];
        centre->first_machine = mw_shop_n_machines(lekin->shop);
        if (centre->machines->len == 0)
            add_machine(lekin, centre, &centre->own);
        for (guint k = 0; k < centre->machines->len; k++)
            add_machine(lekin, centre, &g_array_index(centre->machines, Station, k));
    }
}

static void add_operation(Lekin *lekin, const char *value)
{
    g_auto(GStrv) fields = split_fields(value);
    if (g_strv_length(fields) < 2) {
        fail(lekin, _("“%s” is not an operation such as Cut;6;A."), mw_excerpt(value).text);
        return;
    }
    g_autofree char *folded = mw_fold_name(fields[0]);
    const Centre *centre = g_hash_table_lookup(lekin->centre_named, folded);
    if (!centre) {
        fail(lekin, _("The .mch file has no work centre “%s”."), mw_excerpt(fields[0]).text);
        return;
    }

    int n_machines = MAX((int)centre->machines->len, 1);
    lekin->n_options += n_machines;
    if (++lekin->n_operations > MW_MAX_OPERATIONS)
        mw_reader_fail_limit(lekin->reader, MW_LIMIT_OPERATIONS);
    if (lekin->n_options > MW_MAX_OPTIONS)
        mw_reader_fail_limit(lekin->reader, MW_LIMIT_OPTIONS);

    MwTime time = read_number(lekin, fields[1]);
    MwOperation *operation = mw_job_add_operation(lekin->job);
    operation->family = fields[2] && *fields[2] ? g_strdup(fields[2]) : NULL;
    for (int i = 0; i < n_machines; i++)
        mw_operation_add_option(operation, centre->first_machine + i, time);
}

static int read_colour(const char *value)
{
    g_auto(GStrv) fields = split_fields(value);
    int colour = 0;
    for (int i = 0; i < 3; i++) {
        guint64 level = 0;
        if (!fields[i] || !g_ascii_string_to_unsigned(fields[i], 10, 0, 255, &level, NULL))
            return MW_NONE;
        colour = colour << 8 | (int)level;
    }
    return colour;
}

static void take_job_line(Lekin *lekin, const char *key, const char *value)
{
    MwJob *job = lekin->job;
    if (g_str_equal(key, "job")) {
        if (mw_shop_n_jobs(lekin->shop) == MW_MAX_OPERATIONS)
            mw_reader_fail_limit(lekin->reader, MW_LIMIT_PARTS);
        check_name(lekin, value);
        lekin->job = mw_shop_add_job(lekin->shop, value);
    } else if (is_centre_key(key)) {
        lekin->job = NULL;
    } else if (!job && g_str_equal(key, "oper")) {
        fail(lekin, _("This operation belongs to no job."));
    } else if (job && g_str_equal(key, "oper")) {
        add_operation(lekin, value);
    } else if (job && g_str_equal(key, "release")) {
        job->release = read_number(lekin, value);
    } else if (job && g_str_equal(key, "due")) {
        job->due = read_number(lekin, value);
    } else if (job && g_str_equal(key, "weight")) {
        job->tardiness_weight = read_number(lekin, value);
    } else if (job && g_str_equal(key, "rgb")) {
        job->colour = read_colour(value);
    } else {
        skip_key(lekin, key);
    }
}

static gboolean has_key(const char *line, const char *key)
{
    gsize length = strlen(key);
    return g_ascii_strncasecmp(line, key, length) == 0 &&
           line[length + strspn(line + length, " \t")] == ':';
}

MwLekinParts mw_lekin_parts(const GString *text)
{
    const gsize telling_bytes = (gsize)256 * 1024;
    gboolean has_job = FALSE;
    MwLekinParts parts = 0;
    const char *end = text->str + MIN(text->len, telling_bytes);
    for (const char *line = text->str; line && line < end; line = strchr(line, '\n')) {
        line += strspn(line, " \t\n");
        has_job |= has_key(line, "job");
        if (has_job && has_key(line, "oper"))
            parts |= MW_LEKIN_JOBS;
        if (has_key(line, "workcenter") || has_key(line, "workstation"))
            parts |= MW_LEKIN_MACHINES;
    }
    return parts;
}

/* Far quicker than reading them, so that a shop past the limit is refused at once. */
static int count_operations(const GString *text)
{
    int count = 0;
    for (const char *line = text->str; line; line = strchr(line, '\n')) {
        line += strspn(line, " \t\n");
        count += has_key(line, "oper");
    }
    return count;
}

MwShop *mw_read_lekin(MwReader *reader, const GString *jobs, const GString *machines)
{
    if (count_operations(jobs) > MW_MAX_OPERATIONS) {
        mw_reader_fail_limit(reader, MW_LIMIT_OPERATIONS);
        return NULL;
    }
    g_autoptr(GPtrArray) centres = g_ptr_array_new_with_free_func(free_centre);
    g_autoptr(GHashTable) named = mw_name_table_new();
    g_autoptr(GHashTable) taken = mw_name_table_new();
    Lekin lekin = {reader, mw_shop_new(), .centres = centres, .centre_named = named,
                   .taken_names = taken};
    mw_reader_stage(reader, 0.3);
    read_lines(&lekin, machines, ".mch", take_machine_line);
    add_machines(&lekin);
    g_hash_table_remove_all(taken);
    mw_reader_stage(reader, 1);
    read_lines(&lekin, jobs, ".job", take_job_line);
    return lekin.shop;
}
