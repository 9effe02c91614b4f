#include "solver/formats/import.h"

#include "solver/formats/encoding.h"
#include "solver/formats/json/shop-file.h"
#include "solver/formats/sniff.h"
#include "solver/formats/table/conventions.h"
#include "solver/formats/table/delimited.h"
#include "solver/formats/table/table.h"
#include "solver/formats/text/text-formats.h"
#include "solver/formats/workbook/workbook.h"
#include "solver/model/limits.h"

#include <glib/gi18n.h>

/* When a file is read in one go, the share of the progress that opening it takes. */
#define OPENING_SHARE 0.6

/* A file, taken as far as it can be without knowing the user's choices. */
typedef struct {
    MwKind kind;
    GString *text; /* NULL for a table */
    MwBook *book;  /* NULL for anything else */
} Content;

struct MwImport {
    char *path; /* for messages */
    char *name;
    int suggested; /* the format of its extension, or MW_NONE */
    GBytes *bytes;
    GBytes *companion; /* the other file of a LEKIN pair, or NULL */
    Content content;   /* empty if the text could not be decoded or split */
    GPtrArray *warnings;
};

static void clear_content(Content *content)
{
    g_clear_pointer(&content->book, mw_book_free);
    if (content->text)
        g_string_free(g_steal_pointer(&content->text), TRUE);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Content, clear_content)

/* Returns why no choice could make the text readable, or NULL. Other faults go to the reader. */
static const char *open_text(MwReader *reader, const MwImport *import, int named, Content *content)
{
    g_autoptr(GString) text = mw_decode_text(reader, import->bytes);
    if (!text)
        return NULL;
    if (text->str[strspn(text->str, " \t\n")] == '\0')
        return _("The file is empty.");
    if (mw_describe_foreign_text(text))
        return mw_describe_foreign_text(text);

    content->kind =
        named != MW_NONE ? mw_kind_of_format(named) : mw_sniff_text(text, import->suggested);
    if (content->kind == MW_KIND_DELIMITED)
        content->book = mw_delimited_split(reader, text);
    else
        content->text = g_steal_pointer(&text);
    return NULL;
}

static gboolean open_content(MwReader *reader, MwImport *import, GError **error)
{
    const char *refusal = g_bytes_get_size(import->bytes) > MW_MAX_FILE_BYTES
                              ? mw_limit_message(MW_LIMIT_FILE_SIZE)
                              : mw_describe_foreign_bytes(import->bytes);
    if (!refusal && mw_is_zip(import->bytes)) {
        import->content =
            (Content){MW_KIND_WORKBOOK, .book = mw_read_workbook(reader, import->bytes)};
        return mw_reader_check(reader, import->path, error);
    }
    if (!refusal)
        refusal = open_text(reader, import, MW_NONE, &import->content);
    if (refusal)
        return mw_fail(error, MW_ERROR_INPUT, "%s: %s", import->path, refusal);
    if (reader->reading->code == MW_ERROR_LIMIT)
        return mw_reader_check(reader, import->path, error);
    return !g_cancellable_set_error_if_cancelled(reader->options.cancellable, error);
}

static MwImport *open_bytes(GBytes *bytes, const char *path, const MwReadOptions *options,
                            double up_to, GError **error)
{
    g_autoptr(MwImport) import = g_atomic_rc_box_new0(MwImport);
    import->path = g_utf8_make_valid(path, -1);
    import->name = g_path_get_basename(import->path);
    import->bytes = g_bytes_ref(bytes);

    /* Benchmarks of every layout are called .txt. */
    import->suggested = g_str_has_suffix(path, ".txt") || g_str_has_suffix(path, ".TXT")
                            ? MW_NONE
                            : mw_format_of_extension(path);

    g_auto(MwReader) reader = mw_reader_start(options);
    reader.options.encoding = NULL;
    import->warnings = g_ptr_array_ref(reader.reading->warnings);
    mw_reader_stage(&reader, up_to);
    return open_content(&reader, import, error) ? g_steal_pointer(&import) : NULL;
}

static GBytes *read_companion(GFile *file, MwLekinParts parts, GCancellable *cancellable)
{
    g_autoptr(GFile) folder = g_file_get_parent(file);
    g_autofree char *stem = g_file_get_basename(file);
    if (!folder)
        return NULL;
    if (strrchr(stem, '.'))
        *strrchr(stem, '.') = '\0';

    const char *const extensions[][2] = {{".job", ".JOB"}, {".mch", ".MCH"}};
    GBytes *bytes = NULL;
    for (int i = 0; i < 2 && !bytes; i++) {
        g_autofree char *name = g_strconcat(stem, extensions[parts == MW_LEKIN_JOBS][i], NULL);
        g_autoptr(GFile) companion = g_file_get_child(folder, name);
        bytes = mw_read_file(companion, cancellable, NULL);
    }
    return bytes;
}

static MwImport *open_file(GFile *file, const MwReadOptions *options, double up_to, GError **error)
{
    GCancellable *cancellable = options ? options->cancellable : NULL;
    g_autofree char *path = mw_file_display_name(file);
    g_autoptr(GBytes) bytes = mw_read_file(file, cancellable, error);
    MwImport *import = bytes ? open_bytes(bytes, path, options, up_to, error) : NULL;
    if (import && import->content.kind == MW_KIND_LEKIN)
        import->companion = read_companion(file, mw_lekin_parts(import->content.text), cancellable);
    return import;
}

MwImport *mw_import_open_file(GFile *file, const MwReadOptions *options, GError **error)
{
    return open_file(file, options, 1, error);
}

MwImport *mw_import_open_bytes(GBytes *bytes, const char *file_name, const MwReadOptions *options,
                               GError **error)
{
    return open_bytes(bytes, file_name, options, 1, error);
}

MwImport *mw_import_open_text(const char *text, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    return open_bytes(bytes, _("Clipboard"), NULL, 1, error);
}

MwImport *mw_import_ref(MwImport *import)
{
    return g_atomic_rc_box_acquire(import);
}

static void clear_import(gpointer data)
{
    MwImport *import = data;
    g_free(import->path);
    g_free(import->name);
    g_bytes_unref(import->bytes);
    g_clear_pointer(&import->companion, g_bytes_unref);
    clear_content(&import->content);
    g_ptr_array_unref(import->warnings);
}

void mw_import_unref(MwImport *import)
{
    g_atomic_rc_box_release_full(import, clear_import);
}

const char *mw_import_name(const MwImport *import)
{
    return import->name;
}

static MwShop *read_lekin_pair(MwReader *reader, const MwImport *import, const GString *text)
{
    reader->reading->format = MW_FORMAT_LEKIN;
    MwLekinParts parts = mw_lekin_parts(text);
    if (parts == (MW_LEKIN_JOBS | MW_LEKIN_MACHINES))
        return mw_read_lekin(reader, text, text);
    if (parts == 0 || !import->companion) {
        mw_reader_fail(reader,
                       _("LEKIN keeps a shop’s jobs in a .job file and its machines in a .mch "
                         "file. Put both in one folder, under the same name."));
        return NULL;
    }
    g_autoptr(GString) other = mw_decode_text(reader, import->companion);
    if (!other)
        return NULL;
    return parts == MW_LEKIN_JOBS ? mw_read_lekin(reader, text, other)
                                  : mw_read_lekin(reader, other, text);
}

static MwShop *read_content(MwReader *reader, const MwImport *import, const Content *content,
                            int named)
{
    switch (content->kind) {
    case MW_KIND_JSON:
        return mw_read_json_shop(reader, content->text);
    case MW_KIND_NUMBERS:
        reader->reading->format = MW_FORMAT_OR_LIBRARY;
        return mw_read_numbered_text(reader, content->text, named, import->suggested);
    case MW_KIND_LEKIN:
        return read_lekin_pair(reader, import, content->text);
    default:
        return mw_read_table(reader, content->book);
    }
}

static MwShop *read_shop(MwReader *reader, const MwImport *import, int named)
{
    const Content *content = &import->content;
    gboolean is_workbook = content->kind == MW_KIND_WORKBOOK;
    if (named != MW_NONE && is_workbook != (named == MW_FORMAT_XLSX)) {
        mw_reader_fail(reader, _("The file is not of the format “%s”."),
                       _(mw_format_info(named)->label));
        return NULL;
    }
    if (is_workbook || ((content->text || content->book) && !reader->options.encoding &&
                        (named == MW_NONE || mw_kind_of_format(named) == content->kind))) {
        for (guint i = 0; i < import->warnings->len; i++)
            mw_reader_warn(reader, "%s", (char *)import->warnings->pdata[i]);
        return read_content(reader, import, content, named);
    }

    g_auto(Content) reopened = {0};
    const char *refusal = open_text(reader, import, named, &reopened);
    if (refusal)
        mw_reader_fail(reader, "%s", refusal);
    return mw_reader_is_clean(reader) ? read_content(reader, import, &reopened, named) : NULL;
}

static gboolean check_options(const MwReadOptions *options, int *named, GError **error)
{
    MwFormat format = 0;
    if (options->format && !mw_format_parse(options->format, &format, error))
        return FALSE;
    *named = options->format ? (int)format : MW_NONE;

    g_autofree char *nothing =
        options->encoding ? g_convert("", 0, "UTF-8", options->encoding, NULL, NULL, NULL) : NULL;
    if (options->encoding && !nothing)
        return mw_fail(error, MW_ERROR_USAGE,
                       _("There is no encoding “%s”. Try UTF-8, windows-1252 or GB18030."),
                       options->encoding);
    return mw_check_table_options(options, error);
}

/* What the tables' reader does for itself, done for the other formats. */
static void complete_reading(MwReader *reader, MwShop *shop)
{
    MwReading *reading = reader->reading;
    reading->states_unit = shop->time_unit != MW_UNIT_NONE;
    if (!reading->states_unit)
        shop->time_unit = mw_time_unit_named(reader->options.time_unit);
    reading->roles = 1U << MW_ROLE_JOB | 1U << MW_ROLE_MACHINE | 1U << MW_ROLE_TIME;
    if (reading->format == MW_FORMAT_LEKIN)
        reading->roles |=
            1U << MW_ROLE_RELEASE | 1U << MW_ROLE_DUE | 1U << MW_ROLE_WEIGHT | 1U << MW_ROLE_FAMILY;
    if (reading->format == MW_FORMAT_MILLWRIGHT)
        reading->roles = (1U << MW_N_ROLES) - 1;
}

static void name_shop(MwShop *shop, const MwImport *import, const MwReading *reading)
{
    if (shop->name || reading->format == MW_FORMAT_MILLWRIGHT)
        return;
    const char *dot = strrchr(import->name, '.');
    int length = dot && dot > import->name ? (int)(dot - import->name) : (int)strlen(import->name);
    shop->name = reading->instance == MW_NONE
                     ? g_strndup(import->name, length)
                     : g_strdup_printf("%.*s %d", length, import->name, reading->instance + 1);
}

static MwReading *read_import(const MwImport *import, const MwReadOptions *options, double from,
                              GError **error)
{
    g_auto(MwReader) reader = mw_reader_start(options);
    int named = MW_NONE;
    if (!check_options(&reader.options, &named, error))
        return NULL;

    reader.progress_from = reader.progress_to = from;
    g_autoptr(MwShop) shop = read_shop(&reader, import, named);
    if (g_cancellable_set_error_if_cancelled(reader.options.cancellable, error))
        return NULL;
    if (mw_reader_is_clean(&reader)) {
        if (reader.reading->layout == MW_LAYOUT_NONE)
            complete_reading(&reader, shop);
        name_shop(shop, import, reader.reading);
        reader.reading->time_unit = shop->time_unit;
        reader.reading->shop = g_steal_pointer(&shop);
    }
    if (reader.options.progress)
        reader.options.progress(1, reader.options.progress_data);
    return g_steal_pointer(&reader.reading);
}

MwReading *mw_import_read(MwImport *import, const MwReadOptions *options, GError **error)
{
    return read_import(import, options, 0, error);
}

static MwShop *read_in_one_go(const MwImport *import, const MwReadOptions *options, GError **error)
{
    double from = import->content.book ? OPENING_SHARE : 0;
    g_autoptr(MwReading) reading = read_import(import, options, from, error);
    if (!reading)
        return NULL;
    for (guint i = 0; options && options->warnings && i < reading->warnings->len; i++)
        g_ptr_array_add(options->warnings, g_strdup_printf("%s: %s", import->path,
                                                           (char *)reading->warnings->pdata[i]));
    return mw_reading_check(reading, import->path, error) ? g_steal_pointer(&reading->shop) : NULL;
}

MwShop *mw_shop_read_file(GFile *file, const MwReadOptions *options, GError **error)
{
    g_autoptr(MwImport) import = open_file(file, options, OPENING_SHARE, error);
    return import ? read_in_one_go(import, options, error) : NULL;
}

MwShop *mw_shop_read_bytes(GBytes *bytes, const char *file_name, const MwReadOptions *options,
                           GError **error)
{
    g_autoptr(MwImport) import = open_bytes(bytes, file_name, options, OPENING_SHARE, error);
    return import ? read_in_one_go(import, options, error) : NULL;
}

char *mw_describe_shop_size(const MwShop *shop)
{
    int n_jobs = mw_shop_n_jobs(shop);
    int n_machines = mw_shop_n_machines(shop);
    int n_operations = mw_shop_count_operations(shop);
    g_autofree char *jobs = g_strdup_printf(ngettext("%'d job", "%'d jobs", n_jobs), n_jobs);
    g_autofree char *machines =
        g_strdup_printf(ngettext("%'d machine", "%'d machines", n_machines), n_machines);
    g_autofree char *operations =
        g_strdup_printf(ngettext("%'d operation", "%'d operations", n_operations), n_operations);
    /* Translators: as in "14 jobs, 6 machines, 52 operations". */
    return g_strdup_printf(_("%s, %s, %s"), jobs, machines, operations);
}
