/* The layout with a row for each operation, and sheets that only tell of jobs. */
#include "solver/formats/dates.h"
#include "solver/formats/encoding.h"
#include "solver/formats/table/layouts.h"
#include "solver/formats/table/spelling.h"

#include <glib/gi18n.h>

#define ROWS_BETWEEN_CHECKS 4096
#define MOST_NAMED_COLUMNS 30

typedef struct {
    MwReader *reader;
    const MwHeader *header;
    MwEntries *entries;
    int unit_columns[MW_N_ROLES];
    int clock_columns[MW_N_ROLES]; /* "Due time" beside "Due date" */
    int part_column; /* one that might have been the job's, such as "Part" beside "Order" */
    guint last_full_row;
} Collector;

static gboolean is_anything(const MwBookCell *cell)
{
    return TRUE;
}

void mw_report_skipped_columns(MwReader *reader, const MwHeader *header, const gboolean *is_read)
{
    g_autoptr(GString) names = g_string_new(NULL);
    int n_skipped = 0;
    for (int i = 0; i < (int)header->columns->len && n_skipped < MOST_NAMED_COLUMNS; i++) {
        const MwHeaderColumn *column = mw_header_column(header, i);
        if (column->heading.role != MW_ROLE_SKIP || column->is_assigned || is_read[i] ||
            (!column->title && !mw_header_mostly(header, i, is_anything, FALSE)))
            continue;
        g_autofree char *name = mw_header_describe(header, i);
        g_string_append_printf(names, "%s%s", n_skipped++ > 0 ? ", " : "", name);
    }
    if (n_skipped > 0)
        mw_reader_warn(
            reader,
            ngettext("This column was skipped: %s.", "These columns were skipped: %s.", n_skipped),
            names->str);
}

static gboolean have_same_cells(const MwHeader *header, int one, int other)
{
    for (guint i = header->first_row; i < mw_sheet_n_rows(header->sheet); i++) {
        const MwBookCell *a = mw_row_cell(mw_sheet_row(header->sheet, i), one);
        const MwBookCell *b = mw_row_cell(mw_sheet_row(header->sheet, i), other);
        if (g_strcmp0(a ? a->text : NULL, b ? b->text : NULL) != 0)
            return FALSE;
    }
    return TRUE;
}

/* Of two columns with one heading, neither is likelier. */
static void check_rivals(Collector *collector)
{
    const MwHeader *header = collector->header;
    MwRoles checked = 1U << MW_ROLE_SKIP | 1U << MW_ROLE_OPERATION;
    for (int i = 0; i < (int)header->columns->len; i++) {
        const MwHeaderColumn *loser = mw_header_column(header, i);
        int winner = header->by_role[loser->lost_role];
        if (winner == MW_NONE || loser->is_assigned || (checked & 1U << loser->lost_role))
            continue;
        if (loser->lost_role == MW_ROLE_JOB && collector->part_column == MW_NONE)
            collector->part_column = i;
        if (loser->heading.rank != mw_header_column(header, winner)->heading.rank)
            continue;
        checked |= 1U << loser->lost_role;
        if (have_same_cells(header, i, winner))
            continue;
        mw_book_fail(collector->reader, collector->entries->book, loser->title,
                     _("“%s” means the same as the heading of column %s. Choose which of the two "
                       "to read."),
                     mw_excerpt(loser->title->text).text, mw_column_letters(winner).text);
        mw_reader_hint(collector->reader, _("Choose it by its number, as in --column %s=#%d."),
                       mw_role_info(loser->lost_role)->name, i + 1);
    }
}

/* Where each column of times has one of units, they pair up in their order. Else it is the next one
 * to the right, or the last one to the left. */
static int unit_column_of(const MwHeader *header, int column)
{
    g_autoptr(GArray) units = g_array_new(FALSE, FALSE, sizeof(int));
    guint n_times = 0;
    guint n_before = 0;
    for (int i = 0; i < (int)header->columns->len; i++) {
        MwRole role = mw_header_column(header, i)->heading.role;
        n_times += mw_role_is_duration(role);
        n_before += mw_role_is_duration(role) && i < column;
        if (role == MW_ROLE_TIME_UNIT && n_times > units->len)
            g_array_append_val(units, i);
    }
    if (units->len == n_times)
        return g_array_index(units, int, n_before);
    for (int i = column + 1; i < (int)header->columns->len; i++)
        if (mw_header_column(header, i)->heading.role == MW_ROLE_TIME_UNIT)
            return i;
    return header->by_role[MW_ROLE_TIME_UNIT];
}

static gboolean is_clock(const MwBookCell *cell)
{
    MwDate date;
    g_autofree char *text = g_strconcat("2000-01-01 ", mw_excerpt(cell->text).text, NULL);
    return mw_date_parse(text, &date) && date.n_clock_parts > 0;
}

static gboolean is_bare_date(const MwBookCell *cell)
{
    MwDate date;
    return mw_date_parse(cell->text, &date) && date.n_clock_parts == 0;
}

static int clock_column_of(const MwHeader *header, MwRole role)
{
    for (int i = 0; mw_role_is_moment(role) && i < (int)header->columns->len; i++) {
        const MwHeaderColumn *column = mw_header_column(header, i);
        if (column->lost_role == role)
            return mw_header_mostly(header, i, is_clock, FALSE) &&
                           mw_header_mostly(header, header->by_role[role], is_bare_date, FALSE)
                       ? i
                       : MW_NONE;
    }
    return MW_NONE;
}

static void add_times_of_day(const Collector *collector, MwBookRow row, MwEntry *entry)
{
    for (MwRole role = MW_ROLE_RELEASE; role <= MW_ROLE_DUE; role++) {
        const MwBookCell *date = entry->cells[role];
        const MwBookCell *clock = date ? mw_row_cell(row, collector->clock_columns[role]) : NULL;
        if (!clock || mw_is_nothing(clock) || !is_bare_date(date))
            continue;
        g_autofree char *text = g_strconcat(date->text, " ", clock->text, NULL);
        entry->cells[role] = mw_entries_make_cell(collector->entries, date, text);
    }
}

/* "Records:, 12" or "Printed by:, Ann" below the table. */
static gboolean is_footer(MwBookRow row, const MwEntry *entry)
{
    return !entry->cells[MW_ROLE_TIME] && !entry->cells[MW_ROLE_TIME_PER_PIECE] &&
           row.n_cells == 2 && g_str_has_suffix(row.cells->text, ":");
}

static gboolean is_rule_or_comment(MwBookRow row)
{
    if (row.n_cells == 1 && g_str_has_prefix(row.cells[0].text, "# "))
        return TRUE;
    for (guint i = 0; i < row.n_cells; i++)
        if (g_ascii_isalnum(*row.cells[i].text) ||
            row.cells[i].text[strspn(row.cells[i].text, "-=_+:*")] != '\0')
            return FALSE;
    return TRUE;
}

static gboolean repeats_header(const MwHeader *header, const MwEntry *entry)
{
    MwRole role = mw_header_has(header, MW_ROLE_TIME) ? MW_ROLE_TIME : MW_ROLE_TIME_PER_PIECE;
    const MwBookCell *title = mw_header_column(header, header->by_role[role])->title;
    return title && entry->cells[role] && !g_ascii_isdigit(*title->text) &&
           g_ascii_strcasecmp(title->text, entry->cells[role]->text) == 0;
}

static MwFine rough_amount(const MwBookCell *cell, char mark)
{
    MwMeasure measure;
    return cell && mw_measure_parse(cell->text, mark, &measure) ? measure.amount : 0;
}

/* Whether the row's time is the sum of all those above. */
static gboolean is_sum(const MwEntries *entries, const MwEntry *entry)
{
    MwRole role = entry->cells[MW_ROLE_TIME] ? MW_ROLE_TIME : MW_ROLE_SETUP;
    for (const char *mark = ".,"; *mark && entries->length > 1; mark++) {
        MwFine total = rough_amount(entry->cells[role], *mark);
        MwFine sum = 0;
        for (guint i = 0; i < entries->length; i++)
            sum += rough_amount(mw_entries_cell(entries, i, role), *mark);
        if (total > 0 && ABS(total - sum) < 10 * MW_FINE_PER_TICK)
            return TRUE;
    }
    return FALSE;
}

/* The cell that shows the row to be a total, or NULL. A job may well be called "Total", but then it
 * has a machine. Only the last row of several cells is added up, to find a total that says less. */
static const MwBookCell *sign_of_total(const Collector *collector, guint index,
                                       const MwEntry *entry)
{
    MwBookRow row = mw_sheet_row(collector->header->sheet, index);
    const MwBookCell *job = entry->cells[MW_ROLE_JOB];
    const MwBookCell *machine = entry->cells[MW_ROLE_MACHINE];
    gboolean is_last = index >= collector->last_full_row && index < collector->last_full_row + 3;
    gboolean is_nameless = !job && !entry->cells[MW_ROLE_STEP] && !entry->cells[MW_ROLE_OPERATION];
    if (machine && is_nameless && mw_is_total_label(machine->text))
        return machine;
    if (machine && !(is_last && (mw_is_measure(machine) || mw_is_nothing(machine)) &&
                     is_sum(collector->entries, entry)))
        return NULL;
    if (job && mw_is_total_label(job->text))
        return job;
    for (guint i = 0; i < row.n_cells && (!job || i == 0); i++)
        if (!g_ascii_isdigit(*row.cells[i].text) && mw_is_total_label(row.cells[i].text))
            return &row.cells[i];
    return is_nameless && !machine && is_last && is_sum(collector->entries, entry) ? row.cells
                                                                                   : NULL;
}

void mw_check_row_width(MwReader *reader, const MwBook *book, const MwHeader *header, guint index)
{
    if (!book->separator || header->row == MW_NONE)
        return;
    const guint *widths = (const guint *)header->sheet->row_widths->data;
    const MwBookCell *last = mw_row_last(mw_sheet_row(header->sheet, index));
    if (last->column >= widths[header->row])
        mw_book_fail(reader, book, last,
                     _("“%s” lies beyond the last heading. If a name or a number in this line "
                       "holds the separator, put it in quotation marks."),
                     mw_excerpt(last->text).text);
    else if (book->ends_in_mid_line && index + 1 == mw_sheet_n_rows(header->sheet) &&
             widths[index] < widths[index - 1])
        mw_book_warn(reader, book, last,
                     _("The last line ends early. The file may have been cut short."));
}

static void check_part(Collector *collector, guint index, const MwBookCell *job)
{
    if (collector->part_column == MW_NONE || index == collector->header->first_row)
        return;
    const MwSheet *sheet = collector->header->sheet;
    MwBookRow above = mw_sheet_row(sheet, index - 1);
    const MwBookCell *job_above = mw_row_cell(above, collector->header->by_role[MW_ROLE_JOB]);
    const MwBookCell *part_above = mw_row_cell(above, collector->part_column);
    const MwBookCell *part = mw_row_cell(mw_sheet_row(sheet, index), collector->part_column);
    if (!part || !part_above || g_str_equal(part->text, part_above->text) ||
        (job && !(job_above && g_str_equal(job->text, job_above->text))))
        return;
    mw_book_warn(collector->reader, collector->entries->book, part,
                 _("“%s” and “%s” were read as one job. If they are made apart, choose this column "
                   "for the job."),
                 mw_excerpt(part_above->text).text, mw_excerpt(part->text).text);
    collector->part_column = MW_NONE;
}

static void collect_row(Collector *collector, guint index)
{
    const MwHeader *header = collector->header;
    MwBookRow row = mw_sheet_row(header->sheet, index);
    MwEntry entry = {0};
    int n_filled = 0;
    for (MwRole role = MW_ROLE_JOB; role < MW_ROLE_TIME_UNIT; role++) {
        if (!mw_header_has(header, role))
            continue;
        entry.cells[role] = mw_row_cell(row, header->by_role[role]);
        entry.units[role] = mw_row_cell(row, collector->unit_columns[role]);
        n_filled += entry.cells[role] != NULL;
    }
    if (n_filled == 0 || is_rule_or_comment(row) || repeats_header(header, &entry))
        return;

    const MwBook *book = collector->entries->book;
    const MwBookCell *total = sign_of_total(collector, index, &entry);
    if (total) {
        mw_book_warn(collector->reader, book, total, _("The row “%s” was skipped as a total."),
                     mw_excerpt(total->text).text);
        return;
    }
    gboolean may_be_step = entry.cells[MW_ROLE_MACHINE] && index < collector->last_full_row;
    if (is_footer(row, &entry) || (row.n_cells == 1 && !entry.cells[MW_ROLE_JOB] && !may_be_step &&
                                   !mw_is_measure(row.cells))) {
        mw_book_warn(collector->reader, book, row.cells, _("The row “%s” was skipped as a note."),
                     mw_excerpt(row.cells->text).text);
        return;
    }
    mw_check_row_width(collector->reader, book, header, index);
    check_part(collector, index, entry.cells[MW_ROLE_JOB]);
    add_times_of_day(collector, row, &entry);
    mw_entries_add(collector->entries, &entry);
}

void mw_collect_rows(MwReader *reader, const MwHeader *header, MwEntries *entries)
{
    Collector collector = {reader, header, entries, .part_column = MW_NONE};
    g_autofree gboolean *is_read = g_new0(gboolean, header->columns->len);
    for (MwRole role = MW_ROLE_JOB; role < MW_N_ROLES; role++) {
        int column = header->by_role[role];
        if (column == MW_NONE)
            continue;
        MwHeading heading = mw_header_column(header, column)->heading;
        mw_entries_declare(entries, heading);
        collector.unit_columns[role] =
            mw_role_is_duration(role) && !heading.unit ? unit_column_of(header, column) : MW_NONE;
        collector.clock_columns[role] = clock_column_of(header, role);
        if (collector.clock_columns[role] != MW_NONE)
            is_read[collector.clock_columns[role]] = TRUE;
    }
    check_rivals(&collector);
    mw_report_skipped_columns(reader, header, is_read);

    guint n_rows = mw_sheet_n_rows(header->sheet);
    for (guint i = n_rows; i > header->first_row && collector.last_full_row == 0; i--)
        if (mw_sheet_row(header->sheet, i - 1).n_cells > 1)
            collector.last_full_row = i - 1;
    for (guint i = header->first_row; i < n_rows; i++) {
        if (i % ROWS_BETWEEN_CHECKS == 0 && !mw_reader_advance(reader, i, n_rows))
            return;
        collect_row(&collector, i);
    }
}

static gboolean names_known_job(const MwHeader *header, int column, const MwEntries *entries)
{
    const guint enough = 1000;
    g_autoptr(GHashTable) listed = mw_name_table_new();
    for (guint i = header->first_row; i < mw_sheet_n_rows(header->sheet); i++) {
        const MwBookCell *job = mw_row_cell(mw_sheet_row(header->sheet, i), column);
        if (job)
            g_hash_table_add(listed, mw_fold_name(job->text));
    }
    for (guint i = 0; i < MIN(entries->n_own, enough); i++) {
        const MwBookCell *job = mw_entries_cell(entries, i, MW_ROLE_JOB);
        g_autofree char *name = job ? mw_fold_name(job->text) : NULL;
        if (name && g_hash_table_contains(listed, name))
            return TRUE;
    }
    return FALSE;
}

gboolean mw_collect_job_facts(MwReader *reader, const MwSheet *sheet, MwEntries *entries)
{
    int row = mw_guess_header(sheet, NULL);
    if (row == MW_NONE)
        return FALSE;
    g_autoptr(MwHeader) header = mw_header_new(sheet, row, NULL);
    MwRoles wanted = 0;
    for (MwRole role = 0; role < MW_N_ROLES; role++)
        if (mw_role_is_job_fact(role) && mw_header_has(header, role) &&
            !mw_entries_have(entries, role))
            wanted |= 1U << role;
    int job_column = MAX(header->by_role[MW_ROLE_JOB], 0);
    if (!wanted || mw_header_has(header, MW_ROLE_MACHINE) || mw_header_has_times(header) ||
        !names_known_job(header, job_column, entries))
        return FALSE;

    for (MwRole role = 0; role < MW_N_ROLES; role++) {
        if (!(wanted & 1U << role))
            continue;
        const MwHeaderColumn *column = mw_header_column(header, header->by_role[role]);
        mw_entries_declare(entries, column->heading);
        mw_reader_warn(reader, _("The column “%s” was taken from the sheet “%s”."),
                       mw_excerpt(column->title->text).text, sheet->name);
    }
    for (guint i = header->first_row; i < mw_sheet_n_rows(sheet); i++) {
        MwEntry entry = {.cells[MW_ROLE_JOB] = mw_row_cell(mw_sheet_row(sheet, i), job_column)};
        for (MwRole role = 0; role < MW_N_ROLES; role++)
            if (wanted & 1U << role)
                entry.cells[role] = mw_row_cell(mw_sheet_row(sheet, i), header->by_role[role]);
        if (entry.cells[MW_ROLE_JOB])
            mw_entries_add(entries, &entry);
    }
    return TRUE;
}
