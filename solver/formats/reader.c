#include "solver/formats/reader.h"

#include "solver/model/limits.h"

#include <glib/gi18n.h>

#define MAX_WARNINGS 100
#define MAX_INSTANCES 100000
#define MAX_IDLE_MACHINES 10000
#define ERRORS_BEFORE_HALT 10000
#define ERRORS_IN_MESSAGE 20
#define ANSWERS_IN_MESSAGE 100
#define EXCERPT_CHARACTERS 60
#define PROGRESS_STEP 0.005

static void clear_answer(gpointer data)
{
    MwAnswer *answer = data;
    g_free(answer->value);
    g_free(answer->label);
}

static void clear_column(gpointer data)
{
    MwTableColumn *column = data;
    g_free(column->header);
}

MwReader mw_reader_start(const MwReadOptions *options)
{
    MwReading *reading = g_new0(MwReading, 1);
    reading->errors = g_ptr_array_new_with_free_func(g_free);
    reading->warnings = g_ptr_array_new_with_free_func(g_free);
    reading->instances = g_ptr_array_new_with_free_func(g_free);
    reading->instance = MW_NONE;
    reading->sheets = g_ptr_array_new_with_free_func(g_free);
    reading->sheet = MW_NONE;
    reading->columns = g_array_new(FALSE, TRUE, sizeof(MwTableColumn));
    g_array_set_clear_func(reading->columns, clear_column);
    reading->sample_rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    return (MwReader){.options = options ? *options : (MwReadOptions){0}, .reading = reading};
}

void mw_reading_free(MwReading *reading)
{
    g_clear_pointer(&reading->shop, mw_shop_unref);
    g_ptr_array_unref(reading->errors);
    g_free(reading->flag_hint);
    g_ptr_array_unref(reading->warnings);
    if (reading->question) {
        g_free(reading->question->text);
        g_array_unref(reading->question->answers);
        g_free(reading->question);
    }
    g_ptr_array_unref(reading->instances);
    g_ptr_array_unref(reading->sheets);
    g_array_unref(reading->columns);
    g_ptr_array_unref(reading->sample_rows);
    g_free(reading->header_key);
    g_free(reading);
}

void mw_reader_clear(MwReader *reader)
{
    g_clear_pointer(&reader->reading, mw_reading_free);
}

gboolean mw_reader_fail(MwReader *reader, const char *format, ...)
{
    MwReading *reading = reader->reading;
    if (reader->is_halted)
        return FALSE;
    reader->is_halted = ++reading->n_errors >= ERRORS_BEFORE_HALT;
    if (reading->errors->len < MW_MAX_READING_ERRORS) {
        va_list arguments;
        va_start(arguments, format);
        g_ptr_array_add(reading->errors, g_strdup_vprintf(format, arguments));
        va_end(arguments);
    }
    return FALSE;
}

gboolean mw_reader_fail_on_line(MwReader *reader, guint line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return mw_reader_fail(reader, _("Line %u: %s"), line, cause);
}

const char *mw_limit_message(MwLimit limit)
{
    static const char *const messages[] = {
        [MW_LIMIT_FILE_SIZE] =
            N_("The file is larger than the limit of 128 MiB, packed or unpacked."),
        [MW_LIMIT_NESTING] = N_("The file is nested deeper than the limit of 64 levels."),
        [MW_LIMIT_OPERATIONS] = N_("The file has more than the limit of 1,000,000 operations."),
        [MW_LIMIT_PARTS] =
            N_("The file has more than the limit of 1,000,000 jobs, machines, cells or calendars."),
        [MW_LIMIT_OPTIONS] =
            N_("The file has more than the limit of 10,000,000 machine choices or setups."),
        [MW_LIMIT_VALUES] = N_("The file has more than the limit of 25,000,000 values."),
        [MW_LIMIT_TABLE] = N_("The file has more than the limit of 256 sheets, 16,384 columns or "
                              "3,000,000 rows, which hold up to 1,000,000 operations."),
    };
    return _(messages[limit]);
}

gboolean mw_reader_fail_limit(MwReader *reader, MwLimit limit)
{
    if (reader->reading->n_errors == 0)
        reader->reading->code = MW_ERROR_LIMIT;
    mw_reader_fail(reader, "%s", mw_limit_message(limit));
    reader->is_halted = TRUE;
    return FALSE;
}

void mw_reader_warn(MwReader *reader, const char *format, ...)
{
    GPtrArray *warnings = reader->reading->warnings;
    if (warnings->len == MAX_WARNINGS)
        g_ptr_array_add(warnings, g_strdup(_("There are more warnings than these.")));
    if (!mw_reader_takes_warnings(reader))
        return;
    va_list arguments;
    va_start(arguments, format);
    g_ptr_array_add(warnings, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

void mw_reader_warn_of_rounding(MwReader *reader, const char *place, const char *number)
{
    mw_reader_warn(reader, _("%s: %s was rounded to three decimals, as is any other such number."),
                   place, mw_excerpt(number).text);
}

gboolean mw_reader_takes_warnings(const MwReader *reader)
{
    return reader->reading->warnings->len <= MAX_WARNINGS;
}

void mw_reader_hint(MwReader *reader, const char *format, ...)
{
    if (reader->reading->flag_hint)
        return;
    va_list arguments;
    va_start(arguments, format);
    reader->reading->flag_hint = g_strdup_vprintf(format, arguments);
    va_end(arguments);
}

void mw_reader_ask(MwReader *reader, MwReadChoice choice, const char *format, ...)
{
    g_return_if_fail(reader->reading->question == NULL);

    MwQuestion *question = g_new0(MwQuestion, 1);
    question->choice = choice;
    question->answers = g_array_new(FALSE, FALSE, sizeof(MwAnswer));
    g_array_set_clear_func(question->answers, clear_answer);
    va_list arguments;
    va_start(arguments, format);
    question->text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    reader->reading->question = question;
}

void mw_reader_offer(MwReader *reader, const char *value, const char *label)
{
    MwAnswer answer = {g_strdup(value), g_strdup(label)};
    g_array_append_val(reader->reading->question->answers, answer);
}

gboolean mw_reader_is_clean(const MwReader *reader)
{
    return reader->reading->n_errors == 0 && !reader->reading->question &&
           !g_cancellable_is_cancelled(reader->options.cancellable);
}

void mw_reader_stage(MwReader *reader, double up_to)
{
    reader->progress_from = reader->progress_to;
    reader->progress_to = MAX(up_to, reader->progress_to);
}

gboolean mw_reader_advance(MwReader *reader, gsize done, gsize total)
{
    double share = done < total ? (double)done / (double)total : 1;
    double fraction = reader->progress_from + share * (reader->progress_to - reader->progress_from);
    if (reader->options.progress && fraction >= reader->progress_told + PROGRESS_STEP) {
        reader->progress_told = fraction;
        reader->options.progress(fraction, reader->options.progress_data);
    }
    return !reader->is_halted && !g_cancellable_is_cancelled(reader->options.cancellable);
}

static void append_question(GString *message, const MwQuestion *question, const char *file_name)
{
    g_string_append_printf(message, "%s: %s\n%s\n", file_name, question->text, _("Choose one:"));
    for (guint i = 0; i < MIN(question->answers->len, ANSWERS_IN_MESSAGE); i++) {
        const MwAnswer *answer = &g_array_index(question->answers, MwAnswer, i);
        const char *quote = strchr(answer->value, ' ') ? "\"" : "";
        g_string_append_printf(message, "  --%s %s%s%s", mw_choice_info(question->choice)->flag,
                               quote, answer->value, quote);
        if (!g_str_equal(answer->label, answer->value))
            g_string_append_printf(message, "  (%s)", answer->label);
        g_string_append_c(message, '\n');
    }
    if (question->answers->len > ANSWERS_IN_MESSAGE)
        g_string_append(message, "  …\n");
}

gboolean mw_reading_check(const MwReading *reading, const char *file_name, GError **error)
{
    if (reading->n_errors == 0 && !reading->question)
        return TRUE;

    g_autoptr(GString) message = g_string_new(NULL);
    int n_listed = MIN(reading->n_errors, ERRORS_IN_MESSAGE);
    for (int i = 0; i < n_listed; i++)
        g_string_append_printf(message, "%s: %s\n", file_name, (char *)reading->errors->pdata[i]);
    int n_more = reading->n_errors - n_listed;
    if (n_more > 0) {
        g_string_append_printf(
            message, ngettext("There is %d more error.", "There are %d more errors.", n_more),
            n_more);
        g_string_append_c(message, '\n');
    }
    if (reading->n_errors > 0 && reading->flag_hint)
        g_string_append_printf(message, "%s\n", reading->flag_hint);
    if (reading->question)
        append_question(message, reading->question, file_name);
    return mw_fail(error, reading->n_errors > 0 ? reading->code : MW_ERROR_AMBIGUOUS, "%s",
                   g_strchomp(message->str));
}

gboolean mw_reader_check(const MwReader *reader, const char *file_name, GError **error)
{
    return !g_cancellable_set_error_if_cancelled(reader->options.cancellable, error) &&
           mw_reading_check(reader->reading, file_name, error);
}

int mw_find_by_name_or_number(const GPtrArray *names, const char *name)
{
    g_autofree char *wanted = g_utf8_casefold(name, -1);
    for (guint i = 0; i < names->len; i++) {
        g_autofree char *folded = g_utf8_casefold(names->pdata[i], -1);
        if (g_str_equal(folded, wanted))
            return (int)i;
    }
    guint64 number = 0;
    if (names->len > 0 && g_ascii_string_to_unsigned(name, 10, 1, names->len, &number, NULL))
        return (int)number - 1;
    return MW_NONE;
}

int mw_reader_choose_instance(MwReader *reader, const GPtrArray *names)
{
    g_autoptr(GPtrArray) labels = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < MIN(names->len, MAX_INSTANCES); i++) {
        char *name = names->pdata[i];
        gboolean is_usable = *name && g_hash_table_add(taken, name);
        g_ptr_array_add(labels, is_usable ? g_strdup(name) : g_strdup_printf("%u", i + 1));
    }

    MwReading *reading = reader->reading;
    const char *wanted = reader->options.instance;
    int chosen = wanted ? mw_find_by_name_or_number(labels, wanted) : MW_NONE;
    if (names->len == 1 && (!wanted || chosen == 0))
        return 0;
    if (names->len == 1) {
        mw_reader_fail(reader, _("The file holds one instance only, and not “%s”."), wanted);
        return MW_NONE;
    }

    g_ptr_array_unref(reading->instances);
    reading->instances = g_ptr_array_ref(labels);
    reading->instance = chosen;
    if (chosen != MW_NONE)
        return chosen;
    if (wanted)
        mw_reader_ask(reader, MW_CHOICE_INSTANCE, _("The file has no instance “%s”."), wanted);
    else
        mw_reader_ask(
            reader, MW_CHOICE_INSTANCE,
            ngettext("The file holds %u instance.", "The file holds %u instances.", names->len),
            names->len);
    for (guint i = 0; i < labels->len; i++)
        mw_reader_offer(reader, labels->pdata[i], labels->pdata[i]);
    return MW_NONE;
}

gboolean mw_is_credible_machine_count(gint64 count, gsize n_values)
{
    return count <= MIN(MW_MAX_OPERATIONS, (gint64)n_values + MAX_IDLE_MACHINES);
}

void mw_add_numbered_machines(MwShop *shop, int count)
{
    while (mw_shop_n_machines(shop) < count) {
        char name[16];
        g_snprintf(name, sizeof name, "M%d", mw_shop_n_machines(shop) + 1);
        mw_shop_add_machine(shop, name);
    }
}

MwJob *mw_add_numbered_job(MwShop *shop)
{
    char name[16];
    g_snprintf(name, sizeof name, "J%d", mw_shop_n_jobs(shop) + 1);
    return mw_shop_add_job(shop, name);
}

MwExcerpt mw_excerpt(const char *text)
{
    MwExcerpt excerpt = {0};
    char *out = excerpt.text;
    for (int i = 0; i < EXCERPT_CHARACTERS && *text && *text != '\n'; i++) {
        gunichar character = g_utf8_get_char(text);
        out += g_unichar_to_utf8(g_unichar_iscntrl(character) ? ' ' : character, out);
        text = g_utf8_next_char(text);
    }
    if (*text && *text != '\n')
        g_stpcpy(out, "…");
    return excerpt;
}
