#include "solver/experiment/record-json.h"
#include "solver/experiment/settings.h"
#include "solver/formats/encoding.h"
#include "solver/formats/json/tree.h"
#include "solver/model/error.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define LEAST_LINES_FOR_A_HELPER 200

/* Well beyond any objective of a shop within the limits, and well within an MwValue. */
#define LARGEST_NUMBER 1e30

struct MwRecordParser {
    GHashTable *settings; /* from the way they were written to the interned text */
    GHashTable *texts;    /* a set of interned ones */
    GString *scratch;
    GArray *trace; /* doubles */

    /* The last line's goal, which is nearly always the next one's. */
    const char *goal_as_written;
    MwConditions goal_conditions;
    MwRequest goal_request;

    const MwJsonTree *tree;
    const char *faulty_key; /* the first of this line that is missing or wrong */
};

MwRecordParser *mw_record_parser_new(void)
{
    MwRecordParser *self = g_new0(MwRecordParser, 1);

    self->settings = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    self->texts = g_hash_table_new(g_str_hash, g_str_equal);
    self->scratch = g_string_new(NULL);
    self->trace = g_array_new(FALSE, FALSE, sizeof(double));
    return self;
}

void mw_record_parser_free(MwRecordParser *self)
{
    g_hash_table_unref(self->settings);
    g_hash_table_unref(self->texts);
    g_string_free(self->scratch, TRUE);
    g_array_unref(self->trace);
    g_free(self);
}

static void require(MwRecordParser *self, gboolean holds, const char *key)
{
    if (!holds && !self->faulty_key)
        self->faulty_key = key;
}

/* NULL if it is absent, and also, with a fault, if it is of another kind. */
static const MwJson *member(MwRecordParser *self, const MwJson *object, const char *key,
                            MwJsonKind kind)
{
    const MwJson *value = mw_json_member(self->tree, object, key);

    require(self, !value || value->kind == kind, key);
    return mw_json_is(value, kind) ? value : NULL;
}

/* Most lines repeat the texts of the one before, and interning takes a lock that threads share. */
static const char *text_of(MwRecordParser *self, const MwJson *object, const char *key)
{
    const MwJson *value = member(self, object, key, MW_JSON_STRING);
    const char *text = mw_json_text(self->tree, value);
    const char *interned = value ? g_hash_table_lookup(self->texts, text) : NULL;

    if (value && !interned) {
        interned = g_intern_string(text);
        g_hash_table_add(self->texts, (char *)interned);
    }
    return interned;
}

/* Reads up to 15 digits with a point among them, for which one division is exact, and far quicker
 * than strtod(). Returns where they end, or NULL for any other spelling. */
static const char *read_plain_number(const char *text, double *number)
{
    const int most_digits = 15;
    const char *start = text + (*text == '-');
    const char *at = start;
    guint64 digits = 0;
    double scale = 1;

    for (; g_ascii_isdigit(*at); at++)
        digits = 10 * digits + (*at - '0');
    if (at > start && *at == '.') {
        for (at++; g_ascii_isdigit(*at); at++, scale *= 10)
            digits = 10 * digits + (*at - '0');
    }
    if (at == start || at - start > most_digits || *at == 'e' || *at == 'E')
        return NULL;
    *number = (*text == '-' ? -1 : 1) * ((double)digits / scale);
    return at;
}

/* The trace is most of a line. If it is laid out as we write it, this takes it out into `trace`,
 * and leaves the JSON parser an empty one. */
static void lift_trace(GString *line, GArray *trace)
{
    static const char opening[] = "\"trace\": [";
    const char *found = strstr(line->str, opening);
    const char *first = found ? found + strlen(opening) : NULL;
    MwImprovement steps[MW_MAX_IMPROVEMENTS];
    const char *at = first;

    for (int count = 0; at && *at == '[' && count < MW_MAX_IMPROVEMENTS; at += 3) {
        MwImprovement *step = &steps[count++];
        at = read_plain_number(at + 1, &step->seconds);
        at = at && at[0] == ',' && at[1] == ' ' ? read_plain_number(at + 2, &step->best) : NULL;
        if (at && strncmp(at, "]]", 2) == 0) {
            g_array_append_vals(trace, steps, 2 * count);
            g_string_erase(line, first - line->str, at + 1 - first);
            return;
        }
        if (!at || strncmp(at, "], ", 3) != 0)
            return;
    }
}

static double to_number(MwRecordParser *self, const MwJson *value, const char *key)
{
    const char *text = mw_json_text(self->tree, value);
    double number;

    if (!read_plain_number(text, &number))
        number = g_ascii_strtod(text, NULL);

    gboolean is_usable = value->kind == MW_JSON_NUMBER && fabs(number) <= LARGEST_NUMBER;

    require(self, is_usable, key);
    return is_usable ? number : 0;
}

static double number_of(MwRecordParser *self, const MwJson *object, const char *key,
                        double fallback)
{
    const MwJson *value = mw_json_member(self->tree, object, key);

    return value ? to_number(self, value, key) : fallback;
}

static guint64 count_of(MwRecordParser *self, const MwJson *object, const char *key)
{
    const MwJson *value = member(self, object, key, MW_JSON_NUMBER);
    guint64 count = 0;

    if (!value || g_ascii_string_to_unsigned(mw_json_text(self->tree, value), 10, 0, G_MAXUINT64,
                                             &count, NULL))
        return count;

    /* Some tools write 100000 back as 1e5. */
    double number = to_number(self, value, key);
    gboolean is_whole = number >= 0 && number < 0x1p63 && number == floor(number);
    require(self, is_whole, key);
    return is_whole ? (guint64)number : 0;
}

static const char *settings_of(MwRecordParser *self, const MwJson *root)
{
    const MwJson *object = member(self, root, "parameters", MW_JSON_OBJECT);
    GString *written = g_string_truncate(self->scratch, 0);

    for (const MwJson *item = mw_json_first(object); item; item = mw_json_next(object, item)) {
        g_string_append(written, written->len > 0 ? " " : "");
        g_string_append(written, mw_json_key(self->tree, item));
        g_string_append_c(written, '=');
        if (item->kind == MW_JSON_TRUE || item->kind == MW_JSON_FALSE)
            g_string_append(written, item->kind == MW_JSON_TRUE ? "on" : "off");
        g_string_append(written, mw_json_text(self->tree, item));
    }

    const char *settings = g_hash_table_lookup(self->settings, written->str);
    if (!settings) {
        g_auto(GStrv) assignments = g_strsplit(written->str, " ", -1);
        settings = mw_settings_join((const char *const *)assignments);
        g_hash_table_insert(self->settings, g_strdup(written->str), (char *)settings);
    }
    return settings;
}

static void read_goal(MwRecordParser *self, const MwJson *root)
{
    const char *pareto = text_of(self, root, "pareto");
    const char *objective = text_of(self, root, "objective");
    const char *written = pareto ? pareto : objective;
    MwRequest request = {.goal = mw_goal_of(MW_MAKESPAN)};

    if (self->goal_conditions.goal && written == self->goal_as_written)
        return;
    if (pareto)
        require(self, mw_objective_list_parse(pareto, &request.pareto, NULL), "pareto");
    else if (objective)
        require(self, mw_goal_parse(objective, &request.goal, NULL), "objective");
    if (self->faulty_key)
        return;
    if (pareto)
        request.goal = mw_goal_of(request.pareto.items[0]);
    self->goal_as_written = written;
    self->goal_request = request;
    self->goal_conditions = mw_conditions_of(&request);
}

static MwConditions conditions_of(MwRecordParser *self, const MwJson *root)
{
    const MwJson *limits = member(self, root, "limits", MW_JSON_OBJECT);

    read_goal(self, root);

    MwConditions conditions = self->goal_conditions;
    guint64 threads = count_of(self, limits, "threads");
    conditions.seconds = number_of(self, limits, "time", 0);
    conditions.iterations = count_of(self, limits, "iterations");
    conditions.evaluations = count_of(self, limits, "evaluations");
    conditions.target = number_of(self, limits, "target", NAN);
    conditions.threads = (int)CLAMP(threads, 1, MW_MAX_THREADS);
    conditions.factors = text_of(self, root, "factors");
    conditions.is_confirmation = g_strcmp0(text_of(self, root, "stage"), "confirmation") == 0;
    return conditions;
}

static void read_objectives(MwRecordParser *self, const MwJson *root, MwRecord *record)
{
    const MwJson *object = member(self, root, "objectives", MW_JSON_OBJECT);
    const MwGoal *goal = &self->goal_request.goal;

    require(self, object != NULL, "objectives");
    for (MwObjective objective = 0; objective < MW_N_OBJECTIVES; objective++) {
        const char *name = mw_objective_info(objective)->name;
        double value = number_of(self, object, name, NAN);
        require(self, !isnan(value) || goal->weights[objective] == 0, name);
        record->objectives[objective] = isnan(value) ? 0 : (MwValue)round(value * MW_VALUE_ONE);
    }
    record->value = mw_goal_value(goal, record->objectives);
}

static void read_points(MwRecordParser *self, const MwJson *root, const char *key, int width,
                        GArray *numbers)
{
    const MwJson *list = member(self, root, key, MW_JSON_ARRAY);

    for (const MwJson *point = mw_json_first(list); point; point = mw_json_next(list, point)) {
        gboolean is_point = point->kind == MW_JSON_ARRAY && (int)point->content == width;
        require(self, is_point, key);
        for (int i = 0; is_point && i < width; i++) {
            double number = to_number(self, point + 1 + i, key);
            g_array_append_val(numbers, number);
        }
    }
}

static MwRecord *read_record(MwRecordParser *self, const MwJson *root)
{
    MwRecord *record = mw_record_new();
    MwRunKey *key = &record->key;

    record->shop = text_of(self, root, "shop");
    require(self, record->shop != NULL, "shop");
    key->fingerprint = text_of(self, root, "fingerprint");
    if (!key->fingerprint)
        key->fingerprint = record->shop;
    key->algorithm = text_of(self, root, "algorithm");
    require(self, key->algorithm != NULL, "algorithm");
    key->settings = settings_of(self, root);
    require(self, mw_json_member(self->tree, root, "seed") != NULL, "seed");
    key->seed = count_of(self, root, "seed");
    key->conditions = conditions_of(self, root);

    read_objectives(self, root, record);
    record->time_unit = text_of(self, root, "time_unit");
    record->lower_bound = number_of(self, root, "lower_bound", NAN);
    record->stopped = text_of(self, root, "stopped");
    record->seconds = number_of(self, root, "seconds", 0);
    record->iterations = count_of(self, root, "iterations");
    record->evaluations = count_of(self, root, "evaluations");

    read_points(self, root, "trace", 2, self->trace);
    record->n_improvements = (int)self->trace->len / 2;
    record->improvements = g_memdup2(self->trace->data, self->trace->len * sizeof(double));
    if (key->conditions.is_trade_off) {
        record->front = g_array_new(FALSE, FALSE, sizeof(double));
        read_points(self, root, "front", self->goal_request.pareto.length, record->front);
        require(self, record->front->len > 0, "front");
    }
    return record;
}

MwRecord *mw_record_parse(MwRecordParser *self, GString *line, GError **error)
{
    lift_trace(line, g_array_set_size(self->trace, 0));

    g_auto(MwReader) reader = mw_reader_start(NULL);
    g_autoptr(MwJsonTree) tree = mw_utf8_valid_length(line->str, line->len) == line->len
                                     ? mw_json_parse(&reader, line)
                                     : NULL;

    if (!tree) {
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_PARTIAL_INPUT,
                            _("It is cut short, or is not JSON."));
        return NULL;
    }
    self->tree = tree;
    self->faulty_key = NULL;

    const MwJson *root = mw_json_root(tree);
    const char *format = text_of(self, root, "format");
    require(self, !format || g_str_equal(format, MW_RUN_FORMAT), "format");
    if (!self->faulty_key && count_of(self, root, "version") > MW_RUN_VERSION) {
        mw_fail(error, MW_ERROR_UNSUPPORTED,
                _("It was written by a later release of Millwright. Update to read it."));
        return NULL;
    }

    g_autoptr(MwRecord) record = read_record(self, root);
    if (self->faulty_key) {
        mw_fail(error, MW_ERROR_INPUT, _("Its “%s” is missing or wrong."), self->faulty_key);
        return NULL;
    }
    return g_steal_pointer(&record);
}

static void clear_line(gpointer data)
{
    MwRecordLine *line = data;

    g_string_free(line->text, TRUE);
    g_clear_pointer(&line->record, mw_record_unref);
    g_clear_error(&line->fault);
}

GArray *mw_record_lines_new(void)
{
    GArray *lines = g_array_new(FALSE, FALSE, sizeof(MwRecordLine));

    g_array_set_clear_func(lines, clear_line);
    return lines;
}

typedef struct {
    GArray *lines;
    guint first;
    guint end;
} Part;

static gpointer parse_part(gpointer data)
{
    const Part *part = data;
    g_autoptr(MwRecordParser) parser = mw_record_parser_new();

    for (guint i = part->first; i < part->end; i++) {
        MwRecordLine *line = &g_array_index(part->lines, MwRecordLine, i);
        line->record = mw_record_parse(parser, line->text, &line->fault);
    }
    return NULL;
}

void mw_record_lines_parse(GArray *lines)
{
    guint middle = lines->len >= LEAST_LINES_FOR_A_HELPER ? lines->len / 2 : 0;
    Part first = {lines, 0, middle};
    GThread *helper = middle > 0 ? g_thread_new("parser", parse_part, &first) : NULL;

    parse_part(&(Part){lines, middle, lines->len});
    if (helper)
        g_thread_join(helper);
}
