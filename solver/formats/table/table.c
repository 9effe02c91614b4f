#include "solver/formats/table/table.h"

#include "solver/formats/encoding.h"
#include "solver/formats/table/builder.h"
#include "solver/formats/table/conventions.h"
#include "solver/formats/table/delimited.h"
#include "solver/formats/table/layouts.h"

#include <glib/gi18n.h>

#define MOST_PREVIEW_COLUMNS 256

static const char *const layout_names[] = {NULL, "rows", "matrix", "two-matrices"};

const char *mw_layout_name(MwLayout layout)
{
    return layout_names[layout];
}

static MwLayout layout_named(const char *name)
{
    for (MwLayout layout = MW_LAYOUT_ROWS; name && layout <= MW_LAYOUT_TWO_MATRICES; layout++)
        if (g_ascii_strcasecmp(name, layout_names[layout]) == 0)
            return layout;
    return MW_LAYOUT_NONE;
}

static gboolean check_choice(MwReadChoice choice, const char *value, gboolean is_valid,
                             GError **error)
{
    return !value || is_valid ||
           mw_fail(error, MW_ERROR_USAGE, _("--%s takes %s, and not “%s”."),
                   mw_choice_info(choice)->flag, mw_choice_info(choice)->argument, value);
}

static gboolean is_one_of(const char *value, const char *words)
{
    g_autofree char *lower = g_ascii_strdown(value ? value : "", -1);
    return mw_is_among(lower, words);
}

gboolean mw_check_table_options(const MwReadOptions *options, GError **error)
{
    for (const char *const *each = options->columns; each && *each; each++) {
        if (g_utf8_validate(*each, -1, NULL) && strchr(*each, '=') &&
            mw_role_named(*each, strcspn(*each, "=")) != MW_NONE)
            continue;
        g_autoptr(GString) names = g_string_new(NULL);
        for (MwRole role = 0; role < MW_N_ROLES; role++)
            g_string_append_printf(names, "%s%s", role > 0 ? ", " : "", mw_role_info(role)->name);
        return mw_fail(error, MW_ERROR_USAGE,
                       _("--column takes ROLE=HEADER, and not “%s”. The roles are: %s."), *each,
                       names->str);
    }
    const char *row = options->header_row;
    return check_choice(MW_CHOICE_LAYOUT, options->layout, layout_named(options->layout), error) &&
           check_choice(MW_CHOICE_DATES, options->dates,
                        is_one_of(options->dates, "dmy mdy serial none"), error) &&
           check_choice(MW_CHOICE_DECIMAL, options->decimal,
                        is_one_of(options->decimal, "point comma"), error) &&
           check_choice(MW_CHOICE_TIME_UNIT, options->time_unit,
                        mw_time_unit_named(options->time_unit), error) &&
           check_choice(MW_CHOICE_HEADER_ROW, row,
                        row && g_ascii_string_to_unsigned(row, 10, 0, G_MAXINT, NULL, NULL), error);
}

/* How well a sheet can be read; of several, the best wins. */
typedef enum {
    FIT_EMPTY,
    FIT_UNKNOWN,
    FIT_PARTIAL, /* some headings are known */
    FIT_MATRIX,
    FIT_ROWS,
} Fit;

static int chosen_header(const MwReadOptions *options, const MwSheet *sheet)
{
    guint number = g_ascii_strtoull(options->header_row, NULL, 10);
    guint index = mw_sheet_find_row(sheet, number);
    return number > 0 && index < mw_sheet_n_rows(sheet) ? (int)index : MW_NONE;
}

static gboolean is_assigned_for_rows(const MwHeader *header)
{
    for (MwRole role = MW_ROLE_STEP; role <= MW_ROLE_TIME_PER_PIECE; role++)
        if (mw_header_has(header, role) &&
            mw_header_column(header, header->by_role[role])->is_assigned)
            return TRUE;
    return FALSE;
}

/* "Job, Cut, Sew, Total time" is a matrix, and so is "Time, M1, M2". */
static gboolean has_rows(const MwHeader *header)
{
    int time = header->by_role[MW_ROLE_TIME];
    if (mw_header_has(header, MW_ROLE_MACHINE))
        return mw_header_has_times(header);
    return mw_header_has(header, MW_ROLE_JOB) && mw_header_has_times(header) &&
           (time == MW_NONE || !mw_header_column(header, time)->heading.is_total);
}

/* In "Job, Washing, Processing, Packing", what passes for the time's heading is one of the stages.
 */
static gboolean may_name_machine(const MwHeader *header)
{
    int time = header->by_role[MW_ROLE_TIME];
    if (time == MW_NONE || mw_header_has(header, MW_ROLE_MACHINE) ||
        !mw_header_column(header, time)->heading.is_stage)
        return FALSE;
    for (int i = MAX(time - 1, 0); i < MIN(time + 2, (int)header->columns->len); i++) {
        const MwHeaderColumn *column = mw_header_column(header, i);
        if (column->title && column->heading.role == MW_ROLE_SKIP &&
            mw_header_mostly(header, i, mw_is_measure, FALSE))
            return TRUE;
    }
    return FALSE;
}

static Fit fit_sheet(const MwReadOptions *options, const MwSheet *sheet, MwHeader **header)
{
    MwLayout layout = layout_named(options->layout);
    int row = options->header_row ? chosen_header(options, sheet)
                                  : mw_guess_header(sheet, options->columns);
    *header = mw_header_new(sheet, row, options->columns);
    if (mw_sheet_n_rows(sheet) == 0)
        return FIT_EMPTY;
    if (layout != MW_LAYOUT_MATRIX && has_rows(*header) && (layout || !may_name_machine(*header)))
        return FIT_ROWS;

    gboolean may_be_matrix =
        layout == MW_LAYOUT_MATRIX || (layout == MW_LAYOUT_NONE && !is_assigned_for_rows(*header));
    gboolean is_row_certain = options->header_row || (*header)->row != row; /* or it has two */
    MwHeader *matrix = may_be_matrix ? mw_find_matrix(sheet, is_row_certain ? row : MW_NONE,
                                                      options->columns, layout == MW_LAYOUT_MATRIX)
                                     : NULL;
    if (matrix) {
        mw_header_free(*header);
        *header = matrix;
        return FIT_MATRIX;
    }
    if (layout != MW_LAYOUT_MATRIX && has_rows(*header))
        return FIT_ROWS;
    for (MwRole role = MW_ROLE_JOB; role < MW_N_ROLES; role++)
        if (mw_header_has(*header, role))
            return FIT_PARTIAL;
    return FIT_UNKNOWN;
}

/* Unlike "jobs, machines" above a benchmark's counts, a header spans the rows below it. */
static gboolean spans_its_rows(const MwHeader *header)
{
    guint n_rows = mw_sheet_n_rows(header->sheet);
    if (header->row == MW_NONE || header->first_row >= n_rows)
        return FALSE;
    const guint *widths = (const guint *)header->sheet->row_widths->data;
    for (guint i = header->first_row; i < header->sheet->row_widths->len; i++)
        if (widths[i] != widths[header->row] || mw_sheet_row(header->sheet, i).n_cells == 1)
            return FALSE;
    return widths[header->row] > 2 &&
           mw_sheet_row(header->sheet, header->row).n_cells == header->columns->len;
}

gboolean mw_looks_like_table(const GString *text)
{
    g_autoptr(MwBook) book = mw_delimited_peek(text);
    g_autoptr(MwHeader) header = NULL;
    MwBlock times;
    MwBlock machines;
    return fit_sheet(&(MwReadOptions){0}, mw_book_sheet(book, 0), &header) >= FIT_MATRIX ||
           spans_its_rows(header) ||
           (mw_find_two_matrices(book, MW_NONE, &times, &machines) && times.header != MW_NONE &&
            times.label_column != MW_NONE);
}

static void describe_sheet(MwReading *reading, const MwHeader *header, gboolean has_roles)
{
    const MwSheet *sheet = header->sheet;
    int n_columns = (int)MIN(header->columns->len, MOST_PREVIEW_COLUMNS);
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    for (int i = 0; i < n_columns; i++) {
        const MwHeaderColumn *source = mw_header_column(header, i);
        MwTableColumn column = {g_strdup(source->title ? source->title->text : ""),
                                has_roles ? source->heading.role : MW_ROLE_SKIP};
        g_array_append_val(reading->columns, column);
        g_autofree char *folded = mw_fold_name(column.header);
        g_checksum_update(checksum, (const guchar *)folded, (gssize)strlen(folded) + 1);
    }
    if (header->row != MW_NONE) {
        reading->header_row = (int)mw_sheet_row(sheet, header->row).number;
        reading->header_key = g_strdup(g_checksum_get_string(checksum));
    }
    for (guint i = header->first_row;
         i < MIN(mw_sheet_n_rows(sheet), header->first_row + MW_SAMPLE_ROWS); i++) {
        GStrv texts = g_new0(char *, n_columns + 1);
        for (int column = 0; column < n_columns; column++) {
            const MwBookCell *cell = mw_row_cell(mw_sheet_row(sheet, i), column);
            texts[column] = g_strdup(cell ? mw_excerpt(cell->text).text : "");
        }
        g_ptr_array_add(reading->sample_rows, texts);
    }
}

GStrv mw_reading_assignment(const MwReading *reading, int column, MwRole role)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (int i = 0; i < (int)reading->columns->len; i++) {
        MwRole own = g_array_index(reading->columns, MwTableColumn, i).role;
        if (i == column)
            own = role;
        else if (reading->layout != MW_LAYOUT_ROWS)
            continue;
        else if (column != MW_NONE && own == role && role != MW_ROLE_TIME_UNIT)
            own = MW_ROLE_SKIP;
        g_autofree char *item = g_strdup_printf("%s=#%d", mw_role_info(own)->name, i + 1);
        g_strv_builder_add(builder, item);
    }
    return g_strv_builder_end(builder);
}

static char *list_headings(const MwHeader *header)
{
    const int most = 20;
    GString *names = g_string_new(NULL);
    for (int i = 0; i < MIN((int)header->columns->len, most); i++) {
        g_autofree char *name = mw_header_describe(header, i);
        g_string_append_printf(names, "%s%s", i > 0 ? ", " : "", name);
    }
    return g_string_free(names, FALSE);
}

static gboolean check_header(MwReader *reader, const MwHeader *header, gboolean needs_roles)
{
    g_autofree char *headings = list_headings(header);
    for (const char *const *each = reader->options.columns; each && *each; each++)
        if (mw_header_find(header, strchr(*each, '=') + 1) == MW_NONE &&
            !g_str_has_prefix(*each, "skip=#"))
            mw_reader_fail(reader, _("There is no column “%s”. The columns are: %s."),
                           strchr(*each, '=') + 1, headings);
    if (!needs_roles || !mw_reader_is_clean(reader))
        return mw_reader_is_clean(reader);

    if (header->row == MW_NONE && !reader->options.columns) {
        mw_reader_hint(reader, _("Name the format with --format, or the columns with --column "
                                 "job=#1 --column time=#3."));
        return mw_reader_fail(reader,
                              _("No shop was recognised in the file. A table needs a header "
                                "row with names such as Job, Machine and Time."));
    }
    if (!mw_header_has(header, MW_ROLE_JOB)) {
        mw_reader_fail(reader, _("No column names the jobs. Choose one of: %s."), headings);
        mw_reader_hint(reader, _("Choose it with --column %s=HEADER."), "job");
    }
    if (!mw_header_has_times(header)) {
        mw_reader_fail(reader, _("No column gives the times. Choose one of: %s."), headings);
        mw_reader_hint(reader, _("Choose it with --column %s=HEADER."), "time");
    }
    return mw_reader_is_clean(reader);
}

/* The sheets that are read best; visible ones before hidden ones. */
static GArray *find_best_sheets(const MwReader *reader, const MwBook *book, Fit *best_fit)
{
    GArray *best = g_array_new(FALSE, FALSE, sizeof(int));
    int best_score = -1;
    for (int i = 0; i < (int)book->sheets->len; i++) {
        g_autoptr(MwHeader) header = NULL;
        Fit fit = fit_sheet(&reader->options, mw_book_sheet(book, i), &header);
        gboolean has_data = header->first_row < mw_sheet_n_rows(header->sheet);
        gboolean names_jobs = fit != FIT_ROWS || mw_header_has(header, MW_ROLE_JOB);
        int score = 8 * (int)fit + 4 * names_jobs + 2 * has_data + !header->sheet->is_hidden;
        if (score > best_score) {
            g_array_set_size(best, 0);
            best_score = score;
            *best_fit = fit;
        }
        if (score == best_score)
            g_array_append_val(best, i);
    }
    return best;
}

/* The sheet that the user chose; MW_NONE if none, or if there is no such sheet. */
static int wanted_sheet(const MwReader *reader)
{
    const char *name = reader->options.sheet;
    return name ? mw_find_by_name_or_number(reader->reading->sheets, name) : MW_NONE;
}

/* Sets the reading's sheet, even if it has to ask. */
static void choose_sheet(MwReader *reader, const MwBook *book, const GArray *best, Fit fit)
{
    MwReading *reading = reader->reading;
    const char *wanted = book->separator ? NULL : reader->options.sheet;
    reading->sheet = wanted_sheet(reader);
    if (reading->sheet != MW_NONE)
        return;
    reading->sheet = g_array_index(best, int, 0);
    if (wanted)
        mw_reader_ask(reader, MW_CHOICE_SHEET, _("The workbook has no sheet “%s”."), wanted);
    else if (best->len > 1 && fit >= FIT_MATRIX)
        mw_reader_ask(reader, MW_CHOICE_SHEET, _("More than one sheet holds a table of jobs."));
    for (guint i = 0; reading->question && i < (wanted ? book->sheets->len : best->len); i++) {
        const char *name = mw_book_sheet(book, wanted ? i : g_array_index(best, guint, i))->name;
        mw_reader_offer(reader, name, name);
    }
}

static void collect_sheet(MwReader *reader, MwEntries *entries)
{
    MwReading *reading = reader->reading;
    const MwSheet *sheet = mw_book_sheet(entries->book, reading->sheet);
    g_autoptr(MwHeader) header = NULL;
    Fit fit = fit_sheet(&reader->options, sheet, &header);
    reading->layout = fit == FIT_MATRIX ? MW_LAYOUT_MATRIX : MW_LAYOUT_ROWS;
    describe_sheet(reading, header, fit != FIT_MATRIX);
    if (fit == FIT_EMPTY)
        mw_reader_fail(reader, entries->book->separator ? _("The file is empty.")
                                                        : _("The sheet is empty."));
    if (!mw_reader_is_clean(reader) || !check_header(reader, header, fit != FIT_MATRIX))
        return;
    (fit == FIT_MATRIX ? mw_collect_matrix : mw_collect_rows)(reader, header, entries);
    if (sheet->n_hidden_rows > 0)
        mw_reader_warn(reader,
                       ngettext("%u hidden or filtered row was read too.",
                                "%u hidden or filtered rows were read too.", sheet->n_hidden_rows),
                       sheet->n_hidden_rows);
}

/* Previews the matrix whose sheet the user chose, and returns the sheet of the other. */
static int collect_pair(MwReader *reader, const MwBlock *times, const MwBlock *machines,
                        MwEntries *entries)
{
    gboolean shows_machines =
        machines->sheet != times->sheet && wanted_sheet(reader) == (int)machines->sheet;
    const MwBlock *shown = shows_machines ? machines : times;
    g_autoptr(MwHeader) header =
        mw_header_new(mw_book_sheet(entries->book, shown->sheet), shown->header, NULL);
    reader->reading->sheet = (int)shown->sheet;
    reader->reading->layout = MW_LAYOUT_TWO_MATRICES;
    describe_sheet(reader->reading, header, FALSE);
    mw_collect_two_matrices(reader, times, machines, entries);
    return (int)(shows_machines ? times : machines)->sheet;
}

/* Returns the second sheet of two matrices, or MW_NONE. */
static int collect_entries(MwReader *reader, MwEntries *entries)
{
    const MwBook *book = entries->book;
    MwLayout wanted = layout_named(reader->options.layout);
    Fit fit = FIT_EMPTY;
    g_autoptr(GArray) best = find_best_sheets(reader, book, &fit);
    MwBlock times;
    MwBlock machines;
    if ((wanted == MW_LAYOUT_TWO_MATRICES || (!wanted && fit != FIT_ROWS)) &&
        mw_find_two_matrices(book, wanted_sheet(reader), &times, &machines))
        return collect_pair(reader, &times, &machines, entries);
    choose_sheet(reader, book, best, fit);
    if (wanted == MW_LAYOUT_TWO_MATRICES)
        mw_reader_fail(reader, _("No pair of matrices was found. Call one sheet “Times” and the "
                                 "other “Machines”."));
    collect_sheet(reader, entries);
    return MW_NONE;
}

MwShop *mw_read_table(MwReader *reader, const MwBook *book)
{
    MwReading *reading = reader->reading;
    reading->format = book->separator == '\t' ? MW_FORMAT_TSV : MW_FORMAT_CSV;
    for (guint i = 0; !book->separator && i < book->sheets->len; i++) {
        reading->format = MW_FORMAT_XLSX;
        g_ptr_array_add(reading->sheets, g_strdup(mw_book_sheet(book, i)->name));
    }

    g_autoptr(MwEntries) entries = mw_entries_new(book);
    mw_reader_stage(reader, (1 + 4 * reader->progress_to) / 5);
    int second_sheet = collect_entries(reader, entries);
    int sheet = reading->sheet;
    reading->sheet = book->separator ? MW_NONE : sheet;
    if (entries->roles == 0 || !mw_reader_advance(reader, 1, 1))
        return NULL;

    entries->n_own = entries->length;
    for (int i = 0; i < (int)book->sheets->len; i++) {
        const MwSheet *other = mw_book_sheet(book, i);
        if (i != sheet && i != second_sheet && !other->is_hidden && mw_sheet_n_rows(other) > 0 &&
            !mw_collect_job_facts(reader, other, entries) && !reader->options.sheet)
            mw_reader_warn(reader, _("The sheet “%s” was not read."), other->name);
    }
    reading->roles = entries->roles;
    return mw_build_shop(reader, entries);
}
