#include "solver/formats/table/header.h"

#include "solver/formats/encoding.h"
#include "solver/formats/table/spelling.h"

#include <glib/gi18n.h>

#define SEARCHED_COLUMNS 256
#define SAMPLED_ROWS 200
#define LONGEST_TITLE 1000

static gboolean is_titled(const MwBookCell *cell, const char *name)
{
    return cell && strnlen(cell->text, LONGEST_TITLE) < LONGEST_TITLE &&
           mw_is_same_name(cell->text, name);
}

static MwRole assigned_role(const char *assignment)
{
    return mw_role_named(assignment, strcspn(assignment, "="));
}

static const char *assigned_name(const char *assignment)
{
    return strchr(assignment, '=') + 1;
}

static int count_roles(MwBookRow row, const char *const *assignments)
{
    MwRoles roles = 0;
    for (guint i = 0; i < MIN(row.n_cells, SEARCHED_COLUMNS); i++) {
        MwRole role = mw_heading_parse(row.cells[i].text).role;
        for (const char *const *each = assignments; each && *each; each++)
            if (*assigned_name(*each) != '#' && assigned_role(*each) != MW_ROLE_SKIP &&
                is_titled(&row.cells[i], assigned_name(*each)))
                role = assigned_role(*each);
        roles |= 1U << role;
    }
    return __builtin_popcount(roles & ~(1U << MW_ROLE_SKIP));
}

static gboolean is_all_words(MwBookRow row)
{
    for (guint i = 0; i < MIN(row.n_cells, SEARCHED_COLUMNS); i++)
        if (row.cells[i].kind != MW_BOOK_TEXT || mw_is_measure(&row.cells[i]))
            return FALSE;
    return TRUE;
}

int mw_find_named_header(const MwSheet *sheet, const char *const *assignments, int *n_roles)
{
    int best = MW_NONE;
    *n_roles = 0;
    for (guint i = 0; i < MIN(mw_sheet_n_rows(sheet), MW_HEADER_SEARCH_ROWS); i++) {
        MwBookRow row = mw_sheet_row(sheet, i);
        int count = row.n_cells > 1 ? count_roles(row, assignments) : 0;

        /* Names can pass for headings, as in "Part, Machine, 12"; the number gives them away. */
        if (count > MAX(*n_roles, 1) && (is_all_words(row) || (count > 2 && *n_roles < 3))) {
            *n_roles = count;
            best = (int)i;
        }
    }
    return best;
}

int mw_guess_header(const MwSheet *sheet, const char *const *assignments)
{
    int n_roles = 0;
    int best = mw_find_named_header(sheet, assignments, &n_roles);
    guint widest = 1;
    for (guint i = 0; n_roles == 0 && i < MIN(mw_sheet_n_rows(sheet), MW_HEADER_SEARCH_ROWS); i++) {
        MwBookRow row = mw_sheet_row(sheet, i);
        if (row.n_cells > widest && is_all_words(row)) {
            widest = row.n_cells;
            best = (int)i;
        }
    }
    return best;
}

static guint end_of_sample(const MwHeader *header)
{
    return MIN(mw_sheet_n_rows(header->sheet), header->first_row + SAMPLED_ROWS);
}

gboolean mw_header_mostly(const MwHeader *header, int column,
                          gboolean (*passes)(const MwBookCell *cell), gboolean if_empty)
{
    int n_seen = 0;
    int n_passed = 0;
    for (guint i = header->first_row; i < end_of_sample(header); i++) {
        const MwBookCell *cell = mw_row_cell(mw_sheet_row(header->sheet, i), column);
        if (mw_is_nothing(cell))
            continue;
        n_seen++;
        n_passed += passes(cell);
    }
    return n_seen == 0 ? if_empty : 2 * n_passed >= n_seen;
}

/* "10" and "Op 10" number the steps; "Mill 1" is what a step is called. */
static gboolean is_step_number(const MwBookCell *cell)
{
    MwDecimal step = 0;
    int length = mw_step_parse(cell->text, &step);
    if (length <= 0)
        return length == 0;
    g_autofree char *prefix = g_ascii_strdown(cell->text, length);
    g_strstrip(g_strdelimit(prefix, "#.-_", ' '));
    return !*prefix || mw_is_among(prefix, "o s no nr") ||
           mw_heading_parse(prefix).role == MW_ROLE_STEP;
}

static gboolean is_unit(const MwBookCell *cell)
{
    return mw_unit_of_cell(cell) != MW_UNIT_NONE;
}

/* "Operation" may number the steps or name them, and "Unit" may be that of the quantity. */
static void check_against_content(const MwHeader *header, int column)
{
    MwHeading *heading = &mw_header_column(header, column)->heading;
    if (heading->role == MW_ROLE_STEP && !mw_header_mostly(header, column, is_step_number, TRUE))
        *heading = (MwHeading){MW_ROLE_OPERATION, .rank = 1};
    if (heading->role == MW_ROLE_QUANTITY && mw_header_mostly(header, column, is_unit, FALSE))
        heading->role = MW_ROLE_TIME_UNIT;
    if ((heading->role == MW_ROLE_TIME_UNIT && !mw_header_mostly(header, column, is_unit, FALSE)) ||
        (heading->is_priority && !mw_header_mostly(header, column, mw_is_measure, TRUE)))
        heading->role = MW_ROLE_SKIP;
}

int mw_header_find(const MwHeader *header, const char *name)
{
    guint64 number = 0;
    if (*name == '#' && header->columns->len > 0 &&
        g_ascii_string_to_unsigned(name + 1, 10, 1, header->columns->len, &number, NULL))
        return (int)number - 1;
    for (guint i = 0; i < header->columns->len; i++)
        if (is_titled(mw_header_column(header, (int)i)->title, name))
            return (int)i;
    return MW_NONE;
}

static void take_assignments(MwHeader *header, const char *const *assignments)
{
    for (int i = 0; assignments && assignments[i]; i++) {
        int index = mw_header_find(header, assigned_name(assignments[i]));
        if (index == MW_NONE)
            continue;
        MwHeaderColumn *column = mw_header_column(header, index);
        column->is_assigned = TRUE;
        column->heading.role = assigned_role(assignments[i]);
        column->heading.rank = -1 - i;
    }
}

static void drop_column(MwHeader *header, int index)
{
    MwHeaderColumn *column = mw_header_column(header, index);
    if (header->by_role[column->heading.role] == index)
        header->by_role[column->heading.role] = MW_NONE;
    column->lost_role = column->heading.role;
    column->heading.role = MW_ROLE_SKIP;
}

static void contest_role(MwHeader *header, int index)
{
    MwHeading *heading = &mw_header_column(header, index)->heading;
    MwRole role = heading->role;
    int holder = header->by_role[role];
    if (role == MW_ROLE_SKIP)
        return;
    if (holder != MW_NONE && role != MW_ROLE_TIME_UNIT) {
        gboolean wins = heading->rank < mw_header_column(header, holder)->heading.rank;
        drop_column(header, wins ? holder : index);
        if (!wins)
            return;
    }
    header->by_role[role] = index;
}

static gboolean is_free(const MwHeader *header, MwRole role)
{
    return mw_header_has(header, role) &&
           !mw_header_column(header, header->by_role[role])->is_assigned;
}

/* Whether the column holds numbers that change from each row of a job to the next. */
static gboolean counts_within_jobs(const MwHeader *header, int column)
{
    int n_changes = 0;
    for (guint i = header->first_row + 1; i < end_of_sample(header); i++) {
        MwBookRow rows[] = {mw_sheet_row(header->sheet, i - 1), mw_sheet_row(header->sheet, i)};
        const MwBookCell *job_above = mw_row_cell(rows[0], header->by_role[MW_ROLE_JOB]);
        const MwBookCell *job = mw_row_cell(rows[1], header->by_role[MW_ROLE_JOB]);
        const MwBookCell *above = mw_row_cell(rows[0], column);
        const MwBookCell *cell = mw_row_cell(rows[1], column);
        if (!cell || !above || (job && !(job_above && g_str_equal(job->text, job_above->text))))
            continue;
        if (g_str_equal(cell->text, above->text) || !is_step_number(cell))
            return FALSE;
        n_changes++;
    }
    return n_changes > 0;
}

/* Beside "Job", a column "Order" may be the order of the steps. Beside "Step", a column "Operation"
 * holds names even if they are numbers. */
static MwRole second_role(const MwHeader *header, int index)
{
    const MwHeaderColumn *column = mw_header_column(header, index);
    if (column->is_assigned)
        return MW_ROLE_SKIP;
    if (column->lost_role == MW_ROLE_JOB &&
        (is_titled(column->title, "order") || is_titled(column->title, "orden")))
        return counts_within_jobs(header, index) ? MW_ROLE_STEP : MW_ROLE_SKIP;
    if (column->lost_role == MW_ROLE_STEP &&
        column->heading.rank !=
            mw_header_column(header, header->by_role[MW_ROLE_STEP])->heading.rank)
        return MW_ROLE_OPERATION;
    return MW_ROLE_SKIP;
}

static void give_roles(MwHeader *header)
{
    for (MwRole role = 0; role < MW_N_ROLES; role++)
        header->by_role[role] = MW_NONE;
    for (guint i = 0; i < header->columns->len; i++)
        contest_role(header, (int)i);

    for (int i = 0; i < (int)header->columns->len; i++) {
        MwRole role = second_role(header, i);
        if (role == MW_ROLE_SKIP || mw_header_has(header, role))
            continue;
        MwHeaderColumn *column = mw_header_column(header, i);
        *column = (MwHeaderColumn){column->title, {role}};
        header->by_role[role] = i;
    }

    /* A total must not be added to its own parts. */
    int time = header->by_role[MW_ROLE_TIME];
    if (is_free(header, MW_ROLE_TIME) && mw_header_column(header, time)->heading.is_total) {
        if (mw_header_has(header, MW_ROLE_TIME_PER_PIECE) &&
            mw_header_has(header, MW_ROLE_QUANTITY)) {
            drop_column(header, time);
        } else {
            for (MwRole part = MW_ROLE_SETUP; part <= MW_ROLE_TIME_PER_PIECE; part++)
                if (is_free(header, part))
                    drop_column(header, header->by_role[part]);
        }
    }

    /* A list of tasks for one machine calls its jobs tasks. */
    if (!mw_header_has(header, MW_ROLE_JOB) && !mw_header_has(header, MW_ROLE_MACHINE) &&
        !mw_header_has(header, MW_ROLE_STEP) && is_free(header, MW_ROLE_OPERATION) &&
        header->by_role[MW_ROLE_OPERATION] == 0) {
        header->by_role[MW_ROLE_JOB] = 0;
        header->by_role[MW_ROLE_OPERATION] = MW_NONE;
        mw_header_column(header, 0)->heading.role = MW_ROLE_JOB;
    }
}

/* Some exports give the units a row of their own, under the headings. */
static void take_row_of_units(MwHeader *header)
{
    if (header->first_row >= mw_sheet_n_rows(header->sheet))
        return;
    MwBookRow row = mw_sheet_row(header->sheet, header->first_row);
    gboolean has_units = FALSE;
    for (guint i = 0; i < row.n_cells; i++) {
        MwRole role = mw_header_column(header, row.cells[i].column)->heading.role;
        if (mw_is_measure(&row.cells[i]))
            return;
        has_units |= mw_role_is_duration(role) && is_unit(&row.cells[i]);
    }
    if (!has_units)
        return;
    for (guint i = 0; i < row.n_cells; i++)
        if (is_unit(&row.cells[i]))
            mw_header_column(header, row.cells[i].column)->heading.unit =
                mw_unit_of_cell(&row.cells[i]);
    header->first_row++;
}

MwHeader *mw_header_new(const MwSheet *sheet, int row, const char *const *assignments)
{
    MwHeader *header = g_new0(MwHeader, 1);
    *header = (MwHeader){sheet, row, row + 1, g_array_new(FALSE, TRUE, sizeof(MwHeaderColumn))};
    for (guint i = MAX(row, 0); i < end_of_sample(header); i++) {
        guint width = mw_row_last(mw_sheet_row(sheet, i))->column + 1;
        g_array_set_size(header->columns, MAX(header->columns->len, width));
    }
    MwBookRow titles = row == MW_NONE ? (MwBookRow){0} : mw_sheet_row(sheet, row);
    for (guint i = 0; i < titles.n_cells; i++) {
        MwHeaderColumn *column = mw_header_column(header, titles.cells[i].column);
        column->title = &titles.cells[i];
        column->heading = mw_heading_parse(column->title->text);
        check_against_content(header, column->title->column);
    }
    take_assignments(header, assignments);
    give_roles(header);
    take_row_of_units(header);
    return header;
}

void mw_header_free(MwHeader *header)
{
    g_array_unref(header->columns);
    g_free(header);
}

gboolean mw_header_has_times(const MwHeader *header)
{
    return mw_header_has(header, MW_ROLE_TIME) || mw_header_has(header, MW_ROLE_TIME_PER_PIECE);
}

char *mw_header_describe(const MwHeader *header, int column)
{
    const MwBookCell *title = mw_header_column(header, column)->title;
    if (!title)
        return g_strdup_printf("#%d", column + 1);
    /* Translators: quotation marks around a column's heading. */
    return g_strdup_printf(_("“%s”"), mw_excerpt(title->text).text);
}
