/* Jobs by machines: a flow shop with a time in each cell. Also its common relatives: the same
 * turned on its side, a job's route along its row as "Machine 1, Time 1, Machine 2, Time 2", and
 * steps by machines. */
#include "solver/formats/encoding.h"
#include "solver/formats/table/layouts.h"
#include "solver/formats/table/spelling.h"
#include "solver/model/calendar.h"
#include "solver/model/limits.h"

#include <glib/gi18n.h>

#define CHECKED_ROWS 200

/* The first column, unless a heading says otherwise. */
static int label_column(const MwHeader *header)
{
    if (mw_header_has(header, MW_ROLE_JOB))
        return header->by_role[MW_ROLE_JOB];
    return MIN(mw_sheet_row(header->sheet, header->row).cells->column,
               mw_sheet_row(header->sheet, header->first_row).cells->column);
}

static MwRole numbered_role(const MwBookCell *title)
{
    return title ? mw_heading_parse_numbered(title->text).role : MW_ROLE_SKIP;
}

/* A failed formula or "about 5" was meant as a time, and must draw an error. */
static gboolean is_meant_as_time(const MwBookCell *cell)
{
    const char *last_space = strrchr(cell->text, ' ');
    return cell->kind >= MW_BOOK_ERROR || *cell->text == '#' || mw_is_measure(cell) ||
           (last_space && g_ascii_islower(*cell->text) && g_ascii_isdigit(last_space[1]));
}

static gboolean is_time_column(const MwHeader *header, int index, int labels)
{
    const MwHeaderColumn *column = mw_header_column(header, index);
    return index > labels && column->title && !column->is_assigned &&
           !mw_role_is_job_fact(column->heading.role) && !mw_role_is_job_fact(column->lost_role) &&
           column->lost_role != MW_ROLE_JOB && !column->heading.is_total &&
           !mw_is_total_label(column->title->text) &&
           mw_header_mostly(header, index, is_meant_as_time, FALSE);
}

/* Whether this column and the next are "Machine 1" and "Time 1". */
static gboolean begins_pair(const MwHeader *header, int column)
{
    return column >= 0 && column + 1 < (int)header->columns->len &&
           numbered_role(mw_header_column(header, column)->title) == MW_ROLE_MACHINE &&
           numbered_role(mw_header_column(header, column + 1)->title) == MW_ROLE_TIME;
}

static gboolean has_labels_of_its_own(const MwHeader *header, int labels)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    guint end = MIN(mw_sheet_n_rows(header->sheet), header->first_row + CHECKED_ROWS);
    for (guint i = header->first_row; i < end; i++) {
        const MwBookCell *label = mw_row_cell(mw_sheet_row(header->sheet, i), labels);
        if (label && !g_hash_table_add(seen, (gpointer)label->text))
            return FALSE;
    }
    const MwHeaderColumn *corner = mw_header_column(header, labels);
    return g_hash_table_size(seen) > 0 && (!corner->title || corner->heading.role != MW_ROLE_SKIP ||
                                           strpbrk(corner->title->text, "/\\") ||
                                           !mw_header_mostly(header, labels, mw_is_measure, FALSE));
}

/* "Job, Step, M1, M2, M3" has a row for each step, with its time on each machine that can do it.
 * Returns the column of steps, or MW_NONE for any other header. */
static int choices_step_column(const MwHeader *header)
{
    int column = header->by_role[MW_ROLE_STEP];
    gboolean is_one =
        column != MW_NONE && column + 1 < (int)header->columns->len &&
        mw_header_has(header, MW_ROLE_JOB) && !mw_header_has(header, MW_ROLE_MACHINE) &&
        numbered_role(mw_header_column(header, column + 1)->title) == MW_ROLE_MACHINE &&
        !begins_pair(header, column + 1);
    return is_one ? column : MW_NONE;
}

static gboolean is_matrix(const MwHeader *header)
{
    if (choices_step_column(header) != MW_NONE)
        return TRUE;
    int labels = label_column(header);
    int n_times = 0;
    for (int i = labels + 1; i < (int)header->columns->len; i++) {
        MwRole role = mw_header_column(header, i)->heading.role;
        if (role == MW_ROLE_MACHINE || role == MW_ROLE_STEP)
            return FALSE;
        n_times += n_times < 2 && is_time_column(header, i, labels);
    }
    return n_times >= 2 && has_labels_of_its_own(header, labels);
}

/* The first row of words, or of a corner and numbers, that is about as wide as the next. */
static int find_header(const MwSheet *sheet)
{
    for (guint i = 0; i + 1 < MIN(mw_sheet_n_rows(sheet), MW_HEADER_SEARCH_ROWS); i++) {
        MwBookRow row = mw_sheet_row(sheet, i);
        MwBookRow next = mw_sheet_row(sheet, i + 1);
        gboolean has_numbers = FALSE;
        for (guint k = 0; k < next.n_cells && !has_numbers; k++)
            has_numbers = mw_is_measure(&next.cells[k]);
        gboolean is_titled = !mw_is_measure(mw_row_last(row)) ||
                             row.cells->column > next.cells->column ||
                             mw_heading_parse(row.cells->text).role != MW_ROLE_SKIP ||
                             strpbrk(row.cells->text, "/\\");
        if (row.n_cells >= 2 && has_numbers && is_titled &&
            mw_row_last(row)->column >= mw_row_last(next)->column)
            return (int)i;
    }
    return MW_NONE;
}

MwHeader *mw_find_matrix(const MwSheet *sheet, int row, const char *const *assignments,
                         gboolean is_certain)
{
    row = row == MW_NONE ? find_header(sheet) : row;
    if (row == MW_NONE)
        return NULL;
    g_autoptr(MwHeader) header = mw_header_new(sheet, row, assignments);
    return header->first_row < mw_sheet_n_rows(sheet) && (is_certain || is_matrix(header))
               ? g_steal_pointer(&header)
               : NULL;
}

typedef struct {
    MwReader *reader;
    const MwHeader *header;
    MwEntries *entries;
    int labels;
    int step_column;          /* or MW_NONE */
    gboolean *holds_times;    /* by column, like the three below */
    const MwBookCell **names; /* NULL where the machine stands in the cell to the left */
    const MwBookCell **units;
    MwRole *roles;     /* a time, or a time per piece */
    GHashTable *taken; /* the folded names of rows so far */
    int n_machines;    /* the rows of times so far, in a turned matrix */
} Matrix;

/* The "(min)" of "Cut (min)", as a cell of its own; or NULL. */
static const MwBookCell *unit_of(Matrix *matrix, const MwBookCell *title)
{
    const char *remark = strpbrk(title->text, "([");
    MwTimeUnit unit = remark ? mw_heading_parse(remark).unit : MW_UNIT_NONE;
    return unit ? mw_entries_make_cell(matrix->entries, title, mw_time_unit_name(unit)) : NULL;
}

/* "Cut (min/pc)" holds times per piece. */
static MwRole role_of(Matrix *matrix, const MwBookCell *title)
{
    const char *remark = strpbrk(title->text, "([");
    if (!remark || mw_heading_parse(remark).role != MW_ROLE_TIME_PER_PIECE)
        return MW_ROLE_TIME;
    mw_entries_declare(matrix->entries, (MwHeading){MW_ROLE_TIME_PER_PIECE});
    return MW_ROLE_TIME_PER_PIECE;
}

/* "Cut (min)" is the machine "Cut", and a bare 2 is "M2". */
static const MwBookCell *name_of(Matrix *matrix, const MwBookCell *title, const char *letter)
{
    const char *start = title->text;
    const char *end = strpbrk(start, "([");
    g_autofree char *name = NULL;
    if (start[strspn(start, "0123456789")] == '\0') {
        name = g_strconcat(letter, start, NULL);
    } else if (unit_of(matrix, title)) {
        mw_trim(&start, &end);
        name = g_strndup(start, end - start);
    }
    return name && *name ? mw_entries_make_cell(matrix->entries, title, name) : title;
}

/* "M1" or "Machine A". */
static gboolean is_numbered_machine(const MwBookCell *label)
{
    g_autofree char *first_word = g_strndup(label->text, strcspn(label->text, " "));
    return numbered_role(label) == MW_ROLE_MACHINE ||
           mw_heading_parse(first_word).role == MW_ROLE_MACHINE;
}

/* "Processing time" or "Due date", which is neither a job nor a machine. */
static gboolean tells_of_jobs(const MwBookCell *label)
{
    MwRole role = mw_heading_parse(label->text).role;
    return role == MW_ROLE_TIME || mw_role_is_moment(role);
}

/* "1, 2, 3" or "A, B, C", where machines would have names. */
static gboolean has_bare_titles(MwBookRow titles)
{
    const MwBookCell *title = &titles.cells[titles.n_cells / 2];
    return title->text[1] == '\0' || mw_is_measure(title);
}

static gboolean is_turned(const Matrix *matrix)
{
    const MwHeader *header = matrix->header;
    const MwHeaderColumn *corner = mw_header_column(header, matrix->labels);
    MwBookRow titles = mw_sheet_row(header->sheet, header->row);
    MwRole across = numbered_role(&titles.cells[titles.n_cells / 2]);
    const MwBookCell *label =
        mw_row_cell(mw_sheet_row(header->sheet, header->first_row), matrix->labels);
    MwRole down = numbered_role(label);
    if (across == MW_ROLE_MACHINE || down == MW_ROLE_JOB)
        return FALSE;
    /* Textbooks put "Job" in the corner when the jobs run across, too. */
    if (corner->heading.role == MW_ROLE_JOB)
        return across == MW_ROLE_JOB || (label && tells_of_jobs(label)) ||
               (label && is_numbered_machine(label) && has_bare_titles(titles));
    g_autofree char *first_word =
        corner->title ? g_strndup(corner->title->text, strcspn(corner->title->text, "/\\")) : NULL;
    return across == MW_ROLE_JOB || down == MW_ROLE_MACHINE ||
           (first_word && mw_heading_parse(first_word).role == MW_ROLE_MACHINE);
}

static void find_time_columns(Matrix *matrix, gboolean are_jobs)
{
    const MwHeader *header = matrix->header;
    g_autoptr(GHashTable) taken = mw_name_table_new();
    for (int i = 0; i < (int)header->columns->len; i++) {
        const MwBookCell *title = mw_header_column(header, i)->title;
        gboolean ends_pair = begins_pair(header, i - 1);
        if (!ends_pair && (begins_pair(header, i) || i == matrix->step_column ||
                           !is_time_column(header, i, matrix->labels)))
            continue;
        matrix->holds_times[i] = TRUE;
        const MwBookCell *unit_below = mw_header_column(header, i)->unit_below;
        matrix->units[i] = unit_below ? unit_below : unit_of(matrix, title);
        matrix->roles[i] = role_of(matrix, title);
        if (ends_pair)
            continue;
        matrix->names[i] = name_of(matrix, title, are_jobs ? "" : "M");
        if (!g_hash_table_add(taken, mw_fold_name(matrix->names[i]->text)))
            mw_book_fail(matrix->reader, matrix->entries->book, title,
                         _("“%s” heads two columns. Rename or skip one."),
                         mw_excerpt(title->text).text);
        if (are_jobs)
            mw_entries_add(matrix->entries, &(MwEntry){.cells[MW_ROLE_JOB] = matrix->names[i]});
    }
}

/* The row's job, or its machine in a turned matrix; NULL if the row is to be left out. */
static const MwBookCell *take_label(Matrix *matrix, MwBookRow row)
{
    const MwBook *book = matrix->entries->book;
    const MwBookCell *label = mw_row_cell(row, matrix->labels);
    if (!label)
        mw_book_fail(matrix->reader, book, row.cells,
                     _("The row has no name. Write one, or remove the row."));
    else if (mw_is_total_label(label->text))
        mw_book_warn(matrix->reader, book, label, _("The row “%s” was skipped as a total."),
                     mw_excerpt(label->text).text);
    else if (!g_hash_table_add(matrix->taken, mw_fold_name(label->text)))
        mw_book_fail(matrix->reader, book, label, _("“%s” has two rows. Rename or remove one."),
                     mw_excerpt(label->text).text);
    else
        return label;
    return NULL;
}

static void collect_job(Matrix *matrix, MwBookRow row, const MwBookCell *job)
{
    MwEntry facts = {.cells[MW_ROLE_JOB] = job};
    for (MwRole role = 0; role < MW_N_ROLES; role++)
        if (mw_role_is_job_fact(role))
            facts.cells[role] = mw_row_cell(row, matrix->header->by_role[role]);
    mw_entries_add(matrix->entries, &facts);
    guint n_before = matrix->entries->length;

    for (guint i = 0; i < row.n_cells && row.cells[i].column < matrix->header->columns->len; i++) {
        int column = row.cells[i].column;
        if (!matrix->holds_times[column] || mw_is_nothing(&row.cells[i]))
            continue;
        MwEntry step = {.cells[MW_ROLE_STEP] = mw_row_cell(row, matrix->step_column)};
        step.cells[matrix->roles[column]] = &row.cells[i];
        step.cells[MW_ROLE_MACHINE] =
            matrix->names[column] ? matrix->names[column] : mw_row_cell(row, column - 1);
        step.units[matrix->roles[column]] = matrix->units[column];
        mw_entries_add(matrix->entries, &step);
    }
    const MwBookCell *number = mw_row_cell(row, matrix->step_column);
    if (number && matrix->entries->length == n_before)
        mw_book_fail(matrix->reader, matrix->entries->book, number,
                     _("The time is missing. Write one, or 0 for a step that takes none."));
}

/* A row of a turned matrix is a machine, or a fact such as "Due" for each job. */
static void collect_machine(Matrix *matrix, MwBookRow row, const MwBookCell *label)
{
    MwHeading heading = mw_heading_parse(label->text);
    gboolean is_fact = mw_role_is_job_fact(heading.role);
    if (is_fact)
        mw_entries_declare(matrix->entries, heading);
    MwEntry entry = {.cells[MW_ROLE_MACHINE] = is_fact ? NULL : name_of(matrix, label, "M"),
                     .units[MW_ROLE_TIME] = is_fact ? NULL : unit_of(matrix, label)};
    if (heading.role == MW_ROLE_TIME && matrix->n_machines == 0)
        entry.cells[MW_ROLE_MACHINE] = mw_entries_make_cell(matrix->entries, label, "M1");
    matrix->n_machines += !is_fact;
    for (guint i = 0; i < row.n_cells && row.cells[i].column < matrix->header->columns->len; i++) {
        entry.cells[MW_ROLE_JOB] = matrix->names[row.cells[i].column];
        entry.cells[is_fact ? heading.role : MW_ROLE_TIME] = &row.cells[i];
        if (entry.cells[MW_ROLE_JOB] && !mw_is_nothing(&row.cells[i]))
            mw_entries_add(matrix->entries, &entry);
    }
}

static void declare_roles(const Matrix *matrix)
{
    const MwHeader *header = matrix->header;
    MwTimeUnit unit = mw_header_column(header, matrix->labels)->heading.unit;
    mw_entries_declare(matrix->entries, (MwHeading){MW_ROLE_JOB});
    mw_entries_declare(matrix->entries, (MwHeading){MW_ROLE_MACHINE});
    mw_entries_declare(matrix->entries,
                       (MwHeading){MW_ROLE_TIME, .unit = unit ? unit : header->unit_above});
    if (matrix->step_column != MW_NONE)
        mw_entries_declare(matrix->entries, (MwHeading){MW_ROLE_STEP});
    g_autofree gboolean *is_read = g_new0(gboolean, header->columns->len);
    for (int i = 0; i < (int)header->columns->len; i++) {
        MwHeading *heading = &mw_header_column(header, i)->heading;
        if (mw_role_is_job_fact(heading->role))
            mw_entries_declare(matrix->entries, *heading);
        else
            heading->role = MW_ROLE_SKIP;
        is_read[i] = i == matrix->labels || i == matrix->step_column || matrix->holds_times[i] ||
                     begins_pair(header, i);
    }
    mw_report_skipped_columns(matrix->reader, header, is_read);
}

void mw_collect_matrix(MwReader *reader, const MwHeader *header, MwEntries *entries)
{
    guint n_columns = header->columns->len;
    g_autofree gboolean *holds_times = g_new0(gboolean, n_columns);
    g_autofree const MwBookCell **names = g_new0(const MwBookCell *, n_columns);
    g_autofree const MwBookCell **units = g_new0(const MwBookCell *, n_columns);
    g_autoptr(GHashTable) taken = mw_name_table_new();
    g_autofree MwRole *roles = g_new0(MwRole, n_columns);
    Matrix matrix = {reader,
                     header,
                     entries,
                     label_column(header),
                     choices_step_column(header),
                     holds_times,
                     names,
                     units,
                     roles,
                     taken};
    gboolean turned = matrix.step_column == MW_NONE && is_turned(&matrix);
    find_time_columns(&matrix, turned);
    if (matrix.step_column == MW_NONE)
        mw_reader_warn(reader,
                       turned ? _("The table was read with a column for each job, which visits "
                                  "the machines from top to bottom.")
                              : _("The table was read with a row for each job, which visits "
                                  "the machines from left to right."));
    declare_roles(&matrix);

    guint n_rows = mw_sheet_n_rows(header->sheet);
    for (guint i = header->first_row; i < n_rows && mw_reader_advance(reader, i, n_rows); i++) {
        MwBookRow row = mw_sheet_row(header->sheet, i);
        gboolean is_step = mw_row_cell(row, matrix.step_column) != NULL;
        const MwBookCell *label =
            is_step ? mw_row_cell(row, matrix.labels) : take_label(&matrix, row);
        mw_check_row_width(reader, entries->book, header, i);
        if (label || is_step)
            (turned ? collect_machine : collect_job)(&matrix, row, label);
        guint most_entries = matrix.step_column == MW_NONE ? MW_MAX_OPERATIONS : MW_MAX_OPTIONS;
        if (entries->length > most_entries + i + n_columns ||
            i > MW_MAX_OPERATIONS + header->first_row)
            mw_reader_fail_limit(reader, MW_LIMIT_OPERATIONS);
    }
}
