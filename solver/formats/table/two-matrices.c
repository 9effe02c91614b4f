/* A job shop as two matrices of one shape: the times of each job's steps, and their machines. */
#include "solver/formats/encoding.h"
#include "solver/formats/table/layouts.h"
#include "solver/formats/table/spelling.h"
#include "solver/model/limits.h"

#include <glib/gi18n.h>

#define MOST_BLOCKS 16
#define CHECKED_ROWS 50
#define LONGEST_UPPER_BLOCK 5000

/* What a block is said to hold, by its sheet's name, its title or its corner. */
typedef enum {
    UNSAID,
    TIMES,
    MACHINES,
} Subject;

typedef struct {
    MwBlock block;
    Subject subject;
} Candidate;

static Subject subject_of(const char *text)
{
    static const char *const times[] = {"time",   "duration", "zeit", "dauer", "tiempo",
                                        "duraci", "时间",     "工时", NULL};
    static const char *const machines[] = {"machine", "sequence", "rout",      "maschine",
                                           "folge",   "quina",    "secuencia", "ruta",
                                           "机器",    "设备",     "顺序",      NULL};
    g_autofree char *folded = mw_fold_name(mw_excerpt(text).text);
    for (int i = 0; times[i]; i++)
        if (strstr(folded, times[i]))
            return TIMES;
    for (int i = 0; machines[i]; i++)
        if (strstr(folded, machines[i]))
            return MACHINES;
    return UNSAID;
}

/* "O1, O2, O3" or "1, 2, 3" beside a corner that is no job's name. */
static gboolean is_header(const MwSheet *sheet, guint index, gboolean is_first)
{
    if (index + 1 == mw_sheet_n_rows(sheet))
        return FALSE;
    MwBookRow row = mw_sheet_row(sheet, index);
    const char *corner = row.cells->text;
    MwRole role = mw_heading_parse(corner).role;
    if (row.cells->column > mw_sheet_row(sheet, index + 1).cells->column ||
        (!strpbrk(corner, "0123456789") && role != MW_ROLE_SKIP && !mw_role_is_job_fact(role)))
        return TRUE;
    return is_first && !mw_is_measure(mw_row_last(row)) && !mw_is_nothing(mw_row_last(row)) &&
           mw_heading_parse_numbered(corner).role != MW_ROLE_JOB;
}

static void measure_block(const MwSheet *sheet, MwBlock *block)
{
    const MwBookCell *first = mw_sheet_row(sheet, block->first_row).cells;
    gboolean has_labels = !mw_is_measure(first);
    if (block->header != MW_NONE) {
        const MwBookCell *corner = mw_row_cell(mw_sheet_row(sheet, block->header), first->column);
        has_labels |= !corner || mw_heading_parse(corner->text).role != MW_ROLE_SKIP ||
                      strpbrk(corner->text, "/\\");
    }
    block->label_column = has_labels ? first->column : MW_NONE;
    block->first_column = first->column + has_labels;
    for (guint i = block->first_row; i < block->first_row + block->n_rows; i++)
        block->n_columns = MAX(block->n_columns, mw_row_last(mw_sheet_row(sheet, i))->column + 1 -
                                                     block->first_column);

    /* Beside "O1, O2, O3", a column such as "Remarks" or "Total" is no step. */
    MwBookRow titles =
        block->header == MW_NONE ? (MwBookRow){0} : mw_sheet_row(sheet, block->header);
    const MwBookCell *title = mw_row_cell(titles, block->first_column);
    for (gboolean is_numbered = title && strpbrk(title->text, "0123456789");
         is_numbered && block->n_columns > 1; block->n_columns--) {
        title = mw_row_cell(titles, block->first_column + block->n_columns - 1);
        if (!title || strpbrk(title->text, "0123456789"))
            break;
    }
}

/* A title, which is a row of one cell, a header or a total ends the block above it. */
static guint end_of_block(const MwSheet *sheet, guint first)
{
    guint end = first;
    for (; end < mw_sheet_n_rows(sheet) && mw_sheet_row(sheet, end).n_cells > 1; end++) {
        gboolean may_end = end < first + LONGEST_UPPER_BLOCK || end + 1 == mw_sheet_n_rows(sheet);
        if (end > first && may_end &&
            (is_header(sheet, end, FALSE) ||
             mw_is_total_label(mw_sheet_row(sheet, end).cells->text)))
            break;
    }
    return end;
}

static void find_blocks(const MwBook *book, guint index, GArray *candidates)
{
    const MwSheet *sheet = mw_book_sheet(book, index);
    Subject subject = subject_of(sheet->name);
    for (guint i = 0, n_tries = 0; i < mw_sheet_n_rows(sheet) && n_tries < MW_HEADER_SEARCH_ROWS;
         n_tries++) {
        MwBookRow row = mw_sheet_row(sheet, i);
        const char *corner = row.cells->text;
        if (row.n_cells == 1 || mw_is_total_label(corner)) {
            subject = subject_of(corner) ? subject_of(corner) : subject;
            i++;
            continue;
        }
        MwBlock block = {index, is_header(sheet, i, TRUE) ? (int)i++ : MW_NONE};
        if (block.header != MW_NONE && !subject && !strpbrk(corner, "/\\0123456789"))
            subject = subject_of(corner);
        block.first_row = i;
        i = end_of_block(sheet, i);
        block.n_rows = i - block.first_row;
        if (block.n_rows > 0 && candidates->len < MOST_BLOCKS) {
            measure_block(sheet, &block);
            Candidate candidate = {block, subject};
            g_array_append_val(candidates, candidate);
        }
        subject = UNSAID;
    }
}

static const MwBookCell *cell_at(const MwBook *book, const MwBlock *block, guint row, int column)
{
    const MwSheet *sheet = mw_book_sheet(book, block->sheet);
    const MwBookCell *cell =
        mw_row_cell(mw_sheet_row(sheet, block->first_row + row), block->first_column + column);
    return mw_is_nothing(cell) ? NULL : cell;
}

/* The 2 in "2" or "M2"; else MW_NONE. */
static int machine_number(const MwBookCell *cell)
{
    MwDecimal number = 0;
    if (mw_step_parse(cell->text, &number) == MW_NONE || number < 0 || number % MW_ONE != 0 ||
        number > MW_MAX_OPERATIONS * MW_ONE)
        return MW_NONE;
    return (int)(number / MW_ONE);
}

/* Whether each row visits machines that the shop could have, and none twice. */
static gboolean holds_routes(const MwBook *book, const MwBlock *block)
{
    for (guint row = 0; row < MIN(block->n_rows, CHECKED_ROWS); row++) {
        g_autofree gboolean *seen = g_new0(gboolean, block->n_columns + 1);
        for (int column = 0; column < block->n_columns; column++) {
            const MwBookCell *cell = cell_at(book, block, row, column);
            int number = cell ? machine_number(cell) : 0;
            if (number == MW_NONE || number > block->n_columns || (cell && seen[number]))
                return FALSE;
            seen[number] |= cell != NULL;
        }
    }
    return TRUE;
}

static gboolean are_pair(const MwBook *book, const Candidate *times, const Candidate *machines)
{
    const MwBookCell *first_time = cell_at(book, &times->block, 0, 0);
    if (times == machines || times->subject == MACHINES || machines->subject == TIMES ||
        MIN(times->block.n_columns, machines->block.n_columns) < 2)
        return FALSE;
    if (times->subject == TIMES && machines->subject == MACHINES)
        return TRUE;
    if ((first_time && !mw_is_measure(first_time)) ||
        times->block.n_rows != machines->block.n_rows ||
        times->block.n_columns != machines->block.n_columns)
        return FALSE;
    return machines->subject == MACHINES ||
           (holds_routes(book, &machines->block) &&
            (times->subject == TIMES || !holds_routes(book, &times->block)));
}

gboolean mw_find_two_matrices(const MwBook *book, int sheet, MwBlock *times, MwBlock *machines)
{
    g_autoptr(GArray) candidates = g_array_new(FALSE, FALSE, sizeof(Candidate));
    for (guint i = 0; i < book->sheets->len && candidates->len < MOST_BLOCKS; i++)
        find_blocks(book, i, candidates);
    const Candidate *all = (const Candidate *)candidates->data;
    for (guint t = 0; t < candidates->len; t++) {
        for (guint m = 0; m < candidates->len; m++) {
            gboolean is_wanted = sheet == MW_NONE || sheet == (int)all[t].block.sheet ||
                                 sheet == (int)all[m].block.sheet;
            if (!is_wanted || !are_pair(book, &all[t], &all[m]))
                continue;
            *times = all[t].block;
            *machines = all[m].block;
            return TRUE;
        }
    }
    return FALSE;
}

static const MwBookCell *title_at(const MwBook *book, const MwBlock *block, int column)
{
    if (block->header == MW_NONE)
        return NULL;
    return mw_row_cell(mw_sheet_row(mw_book_sheet(book, block->sheet), block->header), column);
}

static gboolean is_headed_by_machines(const MwBook *book, const MwBlock *block)
{
    const MwBookCell *title = title_at(book, block, block->first_column);
    return title && mw_heading_parse_numbered(title->text).role == MW_ROLE_MACHINE;
}

typedef struct {
    MwReader *reader;
    MwEntries *entries;
    const MwBlock *times;
    const MwBlock *machines;
    int first_machine;
    gboolean is_by_machine; /* a column of times belongs to a machine, and not to a step */
} Pair;

static const MwBookCell *numbered_cell(const Pair *pair, const MwBookCell *place, char letter,
                                       int number)
{
    char name[16];
    g_snprintf(name, sizeof name, "%c%d", letter, number);
    return mw_entries_make_cell(pair->entries, place, name);
}

static MwBookRow row_of(const Pair *pair, const MwBlock *block, guint row)
{
    return mw_sheet_row(mw_book_sheet(pair->entries->book, block->sheet), block->first_row + row);
}

static void collect_step(const Pair *pair, guint row, int step)
{
    const MwBook *book = pair->entries->book;
    const MwBookCell *machine = cell_at(book, pair->machines, row, step);
    int number = machine ? machine_number(machine) : MW_NONE;
    if (number == 0 && pair->first_machine == 1)
        return;
    int column = pair->is_by_machine ? number - pair->first_machine : step;
    const MwBookCell *time = column >= 0 ? cell_at(book, pair->times, row, column) : NULL;
    if (machine && mw_is_measure(machine) && number == MW_NONE) {
        mw_book_fail(pair->reader, book, machine, _("“%s” is not the number of a machine."),
                     mw_excerpt(machine->text).text);
        return;
    }
    if (machine && mw_is_measure(machine))
        machine = numbered_cell(pair, machine, 'M', number + 1 - pair->first_machine);
    if (machine && time)
        mw_entries_add(pair->entries,
                       &(MwEntry){.cells[MW_ROLE_MACHINE] = machine, .cells[MW_ROLE_TIME] = time});
    else if (machine)
        mw_book_fail(pair->reader, book, machine, _("This step has no time in the other matrix."));
    else if (time && !g_str_equal(time->text, "0"))
        mw_book_fail(pair->reader, book, time, _("This step has no machine in the other matrix."));
}

static void collect_job(const Pair *pair, guint row, GHashTable *taken)
{
    const MwBook *book = pair->entries->book;
    MwBookRow times = row_of(pair, pair->times, row);
    const MwBookCell *job = mw_row_cell(times, pair->times->label_column);
    const MwBookCell *other =
        mw_row_cell(row_of(pair, pair->machines, row), pair->machines->label_column);
    if (job && other && !mw_is_same_name(job->text, other->text))
        mw_book_fail(pair->reader, book, other,
                     _("This row is “%s”, but in the other matrix it is “%s”. List the same jobs "
                       "in the same order."),
                     mw_excerpt(other->text).text, mw_excerpt(job->text).text);
    if (!job)
        job = other ? other : numbered_cell(pair, times.cells, 'J', (int)row + 1);
    if (!g_hash_table_add(taken, mw_fold_name(job->text)))
        mw_book_fail(pair->reader, book, job, _("“%s” has two rows. Rename or remove one."),
                     mw_excerpt(job->text).text);
    mw_entries_add(pair->entries, &(MwEntry){.cells[MW_ROLE_JOB] = job});
    for (int step = 0; step < MAX(pair->times->n_columns, pair->machines->n_columns); step++)
        collect_step(pair, row, step);
}

/* Shorter routes may be padded with zeros in both matrices, which says nothing of the count. */
static int find_first_machine(const MwBook *book, const MwBlock *times, const MwBlock *machines)
{
    for (guint row = 0; row < machines->n_rows; row++) {
        for (int step = 0; step < machines->n_columns; step++) {
            const MwBookCell *cell = cell_at(book, machines, row, step);
            const MwBookCell *time = cell_at(book, times, row, step);
            if (cell && machine_number(cell) == 0 && time && !g_str_equal(time->text, "0"))
                return 0;
        }
    }
    return 1;
}

/* "O2, O1" beside "O1, O2" would give each step the time of the other. */
static void check_order_of_columns(const Pair *pair)
{
    const MwBook *book = pair->entries->book;
    g_autoptr(GHashTable) unmatched = g_hash_table_new(g_str_hash, g_str_equal);
    for (int i = 0; i < pair->times->n_columns; i++) {
        const MwBookCell *title = title_at(book, pair->times, pair->times->first_column + i);
        const MwBookCell *other = title_at(book, pair->machines, pair->machines->first_column + i);
        if (!title || !other || g_str_equal(title->text, other->text))
            continue;
        if (g_hash_table_contains(unmatched, other->text) &&
            g_hash_table_contains(unmatched, title->text)) {
            mw_book_fail(pair->reader, book, title,
                         _("“%s” is another column in the other matrix. Give both the same order."),
                         mw_excerpt(title->text).text);
            return;
        }
        g_hash_table_add(unmatched, (char *)title->text);
        g_hash_table_add(unmatched, (char *)other->text);
    }
}

void mw_collect_two_matrices(MwReader *reader, const MwBlock *times, const MwBlock *machines,
                             MwEntries *entries)
{
    const MwBook *book = entries->book;
    if (times->n_rows != machines->n_rows) {
        mw_reader_fail(reader,
                       _("The matrices of times and of machines have different numbers of rows: %u "
                         "and %u. Give each job a row in both."),
                       times->n_rows, machines->n_rows);
        return;
    }
    if ((gint64)times->n_rows * MAX(times->n_columns, machines->n_columns) > MW_MAX_OPERATIONS) {
        mw_reader_fail_limit(reader, MW_LIMIT_OPERATIONS);
        return;
    }
    Pair pair = {reader,
                 entries,
                 times,
                 machines,
                 find_first_machine(book, times, machines),
                 is_headed_by_machines(book, times) && !is_headed_by_machines(book, machines)};
    if (is_headed_by_machines(book, times))
        mw_reader_warn(reader, pair.is_by_machine
                                   ? _("Each column of times was read as that of one machine.")
                                   : _("Each column of times was read as that of one step."));

    check_order_of_columns(&pair);
    const MwBookCell *beyond = title_at(book, times, times->first_column + times->n_columns);
    if (beyond)
        mw_book_warn(reader, book, beyond, _("The columns from “%s” on were skipped."),
                     mw_excerpt(beyond->text).text);

    const MwBookCell *corner = title_at(book, times, times->label_column);
    MwTimeUnit unit = corner ? mw_heading_parse(corner->text).unit : MW_UNIT_NONE;
    MwHeading sheet = mw_heading_parse(mw_book_sheet(book, times->sheet)->name);
    if (!unit && sheet.role == MW_ROLE_TIME) /* "Times (d)" names a unit, and "Plan D" does not */
        unit = sheet.unit;
    mw_entries_declare(entries, (MwHeading){MW_ROLE_JOB});
    mw_entries_declare(entries, (MwHeading){MW_ROLE_MACHINE});
    mw_entries_declare(entries, (MwHeading){MW_ROLE_TIME, .unit = unit});
    g_autoptr(GHashTable) taken = mw_name_table_new();
    for (guint row = 0; row < times->n_rows && mw_reader_advance(reader, row, times->n_rows); row++)
        collect_job(&pair, row, taken);
}
