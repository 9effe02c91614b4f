#include "solver/formats/table/roles.h"

#include "solver/formats/encoding.h"
#include "solver/formats/table/spelling.h"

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

/* "Operation" may number the steps or name them, and "Unit" may be that of the quantity. */
static void check_against_content(const MwHeader *header, int column)
{
    MwHeading *heading = &mw_header_column(header, column)->heading;
    if (heading->role == MW_ROLE_STEP && !mw_header_mostly(header, column, is_step_number, TRUE))
        *heading =
            (MwHeading){MW_ROLE_OPERATION, .rank = 1, .may_name_work = heading->may_name_work,
                        .names_steps = !heading->may_name_work};
    if ((heading->role == MW_ROLE_QUANTITY ||
         (heading->role == MW_ROLE_SKIP && heading->says_unit)) &&
        mw_header_mostly(header, column, mw_is_unit, FALSE))
        heading->role = MW_ROLE_TIME_UNIT;
    if ((heading->role == MW_ROLE_TIME_UNIT &&
         !mw_header_mostly(header, column, mw_is_unit, FALSE)) ||
        (heading->is_priority && !mw_header_mostly(header, column, mw_is_measure, TRUE)))
        heading->role = MW_ROLE_SKIP;
}

/* Textbooks head a job's time p; only beside that is d its due date, and not a machine. */
static void take_textbook_symbols(const MwHeader *header)
{
    static const char *const symbols[MW_N_ROLES] = {
        [MW_ROLE_TIME] = "p", [MW_ROLE_RELEASE] = "r", [MW_ROLE_DUE] = "d", [MW_ROLE_WEIGHT] = "w"};
    for (MwRole role = MW_ROLE_TIME; role <= MW_ROLE_WEIGHT; role++) {
        int column = symbols[role] ? mw_header_find(header, symbols[role]) : MW_NONE;
        MwHeaderColumn *found = column == MW_NONE ? NULL : mw_header_column(header, column);
        if (found && g_ascii_islower(*found->title->text))
            found->heading = (MwHeading){role, .rank = G_MAXINT};
        else if (role == MW_ROLE_TIME)
            return;
    }
}

static void take_assignments(MwHeader *header, const char *const *assignments)
{
    for (int i = 0; assignments && assignments[i]; i++) {
        int index = mw_header_find(header, mw_assigned_name(assignments[i]));
        if (index == MW_NONE)
            continue;
        MwHeaderColumn *column = mw_header_column(header, index);
        column->is_assigned = TRUE;
        column->heading.role = mw_assigned_role(assignments[i]);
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
    for (guint i = header->first_row + 1; i < mw_header_end_of_sample(header); i++) {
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

static gboolean may_order_steps(const MwBookCell *title)
{
    static const char *const words[] = {"order", "orden", "position", "pos", "pos.", "posición"};
    for (gsize i = 0; i < G_N_ELEMENTS(words); i++)
        if (mw_is_titled(title, words[i]))
            return TRUE;
    return FALSE;
}

/* Beside "Job", a column "Order" may be the order of the steps. Beside "Step", a column "Operation"
 * holds names even if they are numbers. */
static MwRole second_role(const MwHeader *header, int index)
{
    const MwHeaderColumn *column = mw_header_column(header, index);
    if (column->is_assigned)
        return MW_ROLE_SKIP;
    if (column->heading.role == MW_ROLE_SKIP && may_order_steps(column->title))
        return counts_within_jobs(header, index) ? MW_ROLE_STEP : MW_ROLE_SKIP;
    if (column->lost_role == MW_ROLE_STEP &&
        column->heading.rank !=
            mw_header_column(header, header->by_role[MW_ROLE_STEP])->heading.rank)
        return MW_ROLE_OPERATION;
    return MW_ROLE_SKIP;
}

/* A total must not be added to its own parts. */
static void drop_total_or_parts(MwHeader *header)
{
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
}

static void recast(MwHeader *header, MwRole from, MwRole to)
{
    header->by_role[to] = header->by_role[from];
    header->by_role[from] = MW_NONE;
    mw_header_column(header, header->by_role[to])->heading.role = to;
}

/* Where no column names machines, departments stand for them; and a list of tasks for one machine
 * calls its jobs tasks. */
static void recast_for_missing_roles(MwHeader *header)
{
    if (mw_header_has(header, MW_ROLE_MACHINE))
        return;
    if (is_free(header, MW_ROLE_CELL) && mw_header_has_times(header))
        recast(header, MW_ROLE_CELL, MW_ROLE_MACHINE);
    else if (!mw_header_has(header, MW_ROLE_JOB) && !mw_header_has(header, MW_ROLE_STEP) &&
             is_free(header, MW_ROLE_OPERATION) && header->by_role[MW_ROLE_OPERATION] == 0)
        recast(header, MW_ROLE_OPERATION, MW_ROLE_JOB);
}

void mw_give_roles(MwHeader *header, const char *const *assignments)
{
    for (int i = 0; i < (int)header->columns->len; i++)
        check_against_content(header, i);
    take_textbook_symbols(header);
    take_assignments(header, assignments);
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

    drop_total_or_parts(header);
    recast_for_missing_roles(header);
}
