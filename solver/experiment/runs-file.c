#include "solver/experiment/runs-file.h"

#include "solver/experiment/record-json.h"
#include "solver/formats/reader.h"
#include "solver/model/error.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#define CHUNK_BYTES 65536
#define BATCH_BYTES (2 << 20)
#define LONGEST_LINE (1 << 20)
#define MOST_LINE_WARNINGS 5
#define BYTE_ORDER_MARK "\xef\xbb\xbf"

typedef struct {
    char *name;
    MwRecords *records;
    GPtrArray *warnings;
    GArray *batch; /* MwRecordLines that wait to be parsed */
    gsize batch_bytes;
    gboolean is_converted; /* from UTF-16 */

    GString *line;
    guint64 line_bytes; /* in the file; `line` leaves out what is past LONGEST_LINE */
    guint line_number;
    guint n_runs;
    guint n_skipped;
    char *first_fault;
    gboolean ends_torn;
} Reading;

static Reading reading_start(GFile *file, MwRecords *records, GPtrArray *warnings)
{
    return (Reading){mw_file_display_name(file), records, warnings, mw_record_lines_new(),
                     .line = g_string_new(NULL)};
}

static void reading_clear(Reading *reading)
{
    g_free(reading->name);
    g_free(reading->first_fault);
    g_string_free(reading->line, TRUE);
    g_array_unref(reading->batch);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reading, reading_clear)

static void skip_line(Reading *reading, const MwRecordLine *line)
{
    const char *fault = line->fault->message;

    if (!reading->first_fault)
        reading->first_fault = g_strdup_printf(_("Line %u: %s"), line->number, fault);
    if (++reading->n_skipped <= MOST_LINE_WARNINGS)
        g_ptr_array_add(reading->warnings, g_strdup_printf(_("%s: Line %u is skipped. %s"),
                                                           reading->name, line->number, fault));
}

/* With `lacks_break`, it is the file's last line, which a killed writer may have left unfinished.
 */
static gboolean take_batch(Reading *reading, gboolean lacks_break, GError **error)
{
    mw_record_lines_parse(reading->batch);
    for (guint i = 0; i < reading->batch->len; i++) {
        const MwRecordLine *line = &g_array_index(reading->batch, MwRecordLine, i);
        if (line->record) {
            mw_records_add(reading->records, line->record);
            reading->n_runs++;
        } else if (g_error_matches(line->fault, MW_ERROR, MW_ERROR_UNSUPPORTED)) {
            return mw_fail(error, MW_ERROR_INPUT, "%s: %s", reading->name, line->fault->message);
        } else if (lacks_break && line->fault->domain == G_IO_ERROR &&
                   (reading->n_runs > 0 || line->text->str[0] == '{')) {
            reading->ends_torn = TRUE;
            g_ptr_array_add(
                reading->warnings,
                g_strdup_printf(_("%s: The last line, %u, is half written and is skipped."),
                                reading->name, line->number));
        } else {
            skip_line(reading, line);
        }
    }
    g_array_set_size(reading->batch, 0);
    reading->batch_bytes = 0;
    return TRUE;
}

static void add_to_batch(Reading *reading)
{
    GString *text = reading->line;

    reading->line_number++;
    if (strncmp(text->str, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)) == 0)
        g_string_erase(text, 0, strlen(BYTE_ORDER_MARK));
    if (strspn(text->str, " \t\r") == text->len)
        return;

    MwRecordLine line = {g_string_new_len(text->str, (gssize)text->len), reading->line_number};
    g_array_append_val(reading->batch, line);
    reading->batch_bytes += text->len + sizeof line;
}

/* A carriage return on its own ends a line too. */
static void mend_line_breaks(char *chunk, gsize length)
{
    char *end = chunk + length;

    for (char *at = chunk; (at = memchr(at, '\r', end - at)); at++) {
        if (at + 1 == end || at[1] != '\n')
            *at = '\n';
    }
}

static gboolean take_chunk(Reading *reading, char *chunk, gsize length, GError **error)
{
    mend_line_breaks(chunk, length);
    for (const char *at = chunk, *end = chunk + length; at < end;) {
        const char *line_break = memchr(at, '\n', end - at);
        gsize part = (line_break ? line_break : end) - at;

        if (reading->line->len < LONGEST_LINE)
            g_string_append_len(reading->line, at, (gssize)part);
        reading->line_bytes += part;
        if (!line_break)
            break;
        add_to_batch(reading);
        g_string_truncate(reading->line, 0);
        reading->line_bytes = 0;
        at = line_break + 1;
    }

    gboolean is_due = reading->batch_bytes >= BATCH_BYTES || reading->line_bytes > LONGEST_LINE;
    return !is_due || take_batch(reading, FALSE, error);
}

/* PowerShell's redirection, for one, writes UTF-16. */
static GInputStream *open_as_utf8(Reading *reading, GFile *file, GError **error)
{
    g_autoptr(GFileInputStream) raw = g_file_read(file, NULL, error);
    if (!raw)
        return NULL;

    g_autoptr(GInputStream) stream = g_buffered_input_stream_new(G_INPUT_STREAM(raw));
    guint16 mark = 0;
    if (g_buffered_input_stream_fill(G_BUFFERED_INPUT_STREAM(stream), -1, NULL, error) < 0)
        return NULL;
    g_buffered_input_stream_peek(G_BUFFERED_INPUT_STREAM(stream), &mark, 0, sizeof mark);
    reading->is_converted = mark == 0xfeff || mark == 0xfffe;
    if (!reading->is_converted)
        return g_steal_pointer(&stream);

    g_autoptr(GCharsetConverter) converter = g_charset_converter_new("UTF-8", "UTF-16", error);
    return converter ? g_converter_input_stream_new(stream, G_CONVERTER(converter)) : NULL;
}

static gboolean finish_reading(Reading *reading, GError **error)
{
    if (reading->n_runs == 0 && reading->n_skipped > 0) {
        g_ptr_array_set_size(reading->warnings, 0);
        return mw_fail(error, MW_ERROR_INPUT,
                       _("%s: This is not a file of runs, as “experiment” writes them. %s"),
                       reading->name, reading->first_fault);
    }
    if (reading->n_skipped > MOST_LINE_WARNINGS) {
        guint more = reading->n_skipped - MOST_LINE_WARNINGS;
        g_ptr_array_add(reading->warnings,
                        g_strdup_printf(ngettext("%s: %u more line is skipped.",
                                                 "%s: %u more lines are skipped.", more),
                                        reading->name, more));
    }
    return TRUE;
}

static gboolean read_lines(Reading *reading, GFile *file, GError **error)
{
    g_autoptr(GError) cause = NULL;
    g_autoptr(GInputStream) stream = open_as_utf8(reading, file, &cause);
    g_autofree char *chunk = g_malloc(CHUNK_BYTES);
    gssize length;

    while (stream && (length = g_input_stream_read(stream, chunk, CHUNK_BYTES, NULL, &cause)) > 0) {
        if (!take_chunk(reading, chunk, length, error))
            return FALSE;

        /* A device such as /dev/zero has no end to wait for. */
        if (reading->n_runs == 0 && reading->line_bytes > LONGEST_LINE)
            break;
    }
    if (g_error_matches(cause, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
        return mw_fail(error, MW_ERROR_INPUT, _("%s: There is no such file."), reading->name);
    if (cause)
        return mw_fail(error, MW_ERROR_INPUT, "%s: %s", reading->name, cause->message);
    if (!take_batch(reading, FALSE, error))
        return FALSE;
    add_to_batch(reading);
    return take_batch(reading, reading->line_bytes <= LONGEST_LINE, error) &&
           finish_reading(reading, error);
}

gboolean mw_runs_read(GFile *file, MwRecords *records, GPtrArray *warnings, GError **error)
{
    g_auto(Reading) reading = reading_start(file, records, warnings);

    return read_lines(&reading, file, error);
}

GBytes *mw_runs_to_bytes(const GPtrArray *records)
{
    GByteArray *all = g_byte_array_new();

    for (guint i = 0; i < records->len; i++) {
        g_autoptr(GBytes) line = mw_record_to_line(records->pdata[i]);
        g_byte_array_append(all, g_bytes_get_data(line, NULL), g_bytes_get_size(line));
    }
    return g_byte_array_free_to_bytes(all);
}

struct MwRunLog {
    int descriptor;
    char *name;
};

static gboolean fail_to_write(const MwRunLog *self, GError **error)
{
    const char *cause = g_strerror(errno);

    return mw_fail(error, MW_ERROR_INPUT, _("%s: The runs cannot be written there: %s"), self->name,
                   cause);
}

static gboolean write_all(const MwRunLog *self, const char *data, gsize length, GError **error)
{
    while (length > 0) {
        gssize written = write(self->descriptor, data, length);
        if (written < 0 && errno != EINTR)
            return fail_to_write(self, error);
        data += MAX(written, 0);
        length -= MAX(written, 0);
    }
    return TRUE;
}

static gboolean read_and_mend(const MwRunLog *self, Reading *reading, GFile *file, GError **error)
{
    struct stat status;

    /* A pipe or a terminal holds no earlier runs. */
    if (fstat(self->descriptor, &status) != 0 || !S_ISREG(status.st_mode))
        return TRUE;
    if (!read_lines(reading, file, error))
        return FALSE;
    if (reading->is_converted)
        return mw_fail(error, MW_ERROR_INPUT,
                       _("%s: Runs cannot be added to a file in UTF-16. Save it as UTF-8."),
                       self->name);
    if (reading->ends_torn)
        return ftruncate(self->descriptor, status.st_size - (off_t)reading->line_bytes) == 0 ||
               fail_to_write(self, error);
    return reading->line_bytes == 0 || write_all(self, "\n", 1, error);
}

MwRunLog *mw_run_log_open(const char *path, MwRecords *records, GPtrArray *warnings, GError **error)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_auto(Reading) reading = reading_start(file, records, warnings);
    g_autoptr(MwRunLog) self = g_new(MwRunLog, 1);

    self->name = g_strdup(reading.name);
    self->descriptor = open(path, O_WRONLY | O_APPEND | O_CREAT | O_CLOEXEC, 0666);
    if (self->descriptor < 0) {
        fail_to_write(self, error);
        return NULL;
    }

    /* The lock keeps a line that another process is writing from looking torn. A file system
     * without locks still serves one process. */
    flock(self->descriptor, LOCK_EX);
    if (!read_and_mend(self, &reading, file, error))
        return NULL;
    flock(self->descriptor, LOCK_UN);
    return g_steal_pointer(&self);
}

void mw_run_log_close(MwRunLog *self)
{
    if (self->descriptor >= 0)
        close(self->descriptor);
    g_free(self->name);
    g_free(self);
}

gboolean mw_run_log_append(MwRunLog *self, const MwRecord *record, GError **error)
{
    g_autoptr(GBytes) line = mw_record_to_line(record);

    flock(self->descriptor, LOCK_EX);
    gboolean is_written =
        write_all(self, g_bytes_get_data(line, NULL), g_bytes_get_size(line), error);
    flock(self->descriptor, LOCK_UN);
    return is_written;
}
