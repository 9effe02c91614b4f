#include "solver/formats/table/header.h"

#include "solver/formats/table/roles.h"
#include "solver/formats/table/spelling.h"

#include <glib/gi18n.h>

#define SAMPLED_ROWS 200

guint mw_header_end_of_sample(const MwHeader *header)
{
    return MIN(mw_sheet_n_rows(header->sheet), header->first_row + SAMPLED_ROWS);
}

gboolean mw_header_mostly(const MwHeader *header, int column,
                          gboolean (*passes)(const MwBookCell *cell), gboolean if_empty)
{
    int n_seen = 0;
    int n_passed = 0;
    for (guint i = header->first_row; i < mw_header_end_of_sample(header); i++) {
        const MwBookCell *cell = mw_row_cell(mw_sheet_row(header->sheet, i), column);
        if (mw_is_nothing(cell))
            continue;
        n_seen++;
        n_passed += passes(cell);
    }
    return n_seen == 0 ? if_empty : 2 * n_passed >= n_seen;
}

int mw_header_find(const MwHeader *header, const char *name)
{
    guint64 number = 0;
    if (*name == '#' && header->columns->len > 0 &&
        g_ascii_string_to_unsigned(name + 1, 10, 1, header->columns->len, &number, NULL))
        return (int)number - 1;
    for (guint i = 0; i < header->columns->len; i++)
        if (mw_is_titled(mw_header_column(header, (int)i)->title, name))
            return (int)i;
    return MW_NONE;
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
        has_units |= mw_role_is_duration(role) && mw_is_unit(&row.cells[i]);
    }
    if (!has_units)
        return;
    for (guint i = 0; i < row.n_cells; i++)
        if (mw_is_unit(&row.cells[i]))
            mw_header_column(header, row.cells[i].column)->heading.unit =
                mw_unit_of_cell(&row.cells[i]);
    header->first_row++;
}

/* A title such as "Times in minutes", or a heading that spans several, holds for all times. */
static void take_unit_from_above(MwHeader *header)
{
    for (int i = 0; i < MIN(header->row, MW_HEADER_SEARCH_ROWS); i++) {
        MwBookRow row = mw_sheet_row(header->sheet, i);
        for (guint k = 0; k < MIN(row.n_cells, MW_HEADER_SEARCH_COLUMNS); k++) {
            MwHeading above = mw_heading_parse(row.cells[k].text);
            if (above.role == MW_ROLE_TIME && above.unit && above.rank < MW_RANK_OF_BARE_UNIT &&
                !above.is_total)
                header->unit_above = above.unit;
        }
    }
    for (MwRole role = MW_ROLE_TIME; role <= MW_ROLE_TIME_PER_PIECE; role++) {
        if (!mw_header_has(header, role) || mw_header_has(header, MW_ROLE_TIME_UNIT))
            continue;
        MwHeading *heading = &mw_header_column(header, header->by_role[role])->heading;
        heading->unit = heading->unit ? heading->unit : header->unit_above;
    }
}

/* The lower cell may be NULL, or the upper one's copy where the two are merged. */
static MwHeading join_headings(const MwBookCell *upper, const MwBookCell *lower)
{
    if (!lower || g_str_equal(lower->text, upper->text))
        return mw_heading_parse(upper->text);
    g_autofree char *both = g_strjoin(" ", upper->text, lower->text, NULL);
    return mw_heading_parse(both);
}

/* Headings in two rows, as "Time" above "Setup, Run". The first column tells, by naming the jobs in
 * both together. */
static gboolean has_second_row(const MwSheet *sheet, int row)
{
    if (row < 0 || row + 2 >= (int)mw_sheet_n_rows(sheet))
        return FALSE;
    MwBookRow upper = mw_sheet_row(sheet, row);
    MwBookRow lower = mw_sheet_row(sheet, row + 1);
    if (MIN(upper.n_cells, lower.n_cells) < 2 || lower.number != upper.number + 1 ||
        !mw_row_is_all_words(upper) || !mw_row_is_all_words(lower))
        return FALSE;
    return join_headings(upper.cells, mw_row_cell(lower, upper.cells->column)).role == MW_ROLE_JOB;
}

/* "Setup" above "time (min)" is one heading. The lower one counts alone if the upper one spans
 * several columns, or if only it means anything. */
static void join_upper_titles(MwHeader *header, MwBookRow upper, MwBookRow lower)
{
    for (guint i = 0; i < upper.n_cells; i++) {
        const MwBookCell *title = &upper.cells[i];
        MwHeaderColumn *column = mw_header_column(header, title->column);
        int next = title->column + 1;
        if (column->title && !mw_row_cell(upper, next) && mw_row_cell(lower, next))
            continue;
        MwHeading joined = join_headings(title, column->title);
        if (joined.role != MW_ROLE_SKIP)
            *column = (MwHeaderColumn){title, joined};
        else if (mw_is_unit(column->title))
            *column =
                (MwHeaderColumn){title, mw_heading_parse(title->text), .unit_below = column->title};
        else if (column->heading.role == MW_ROLE_SKIP)
            *column = (MwHeaderColumn){title, mw_heading_parse(title->text)};
    }
}

static void take_titles(MwHeader *header)
{
    gboolean has_upper = has_second_row(header->sheet, header->row - 1);
    for (guint i = MAX(header->row - has_upper, 0); i < mw_header_end_of_sample(header); i++) {
        guint width = mw_row_last(mw_sheet_row(header->sheet, i))->column + 1;
        g_array_set_size(header->columns, MAX(header->columns->len, width));
    }
    if (header->row == MW_NONE)
        return;
    MwBookRow titles = mw_sheet_row(header->sheet, header->row);
    for (guint i = 0; i < titles.n_cells; i++)
        *mw_header_column(header, titles.cells[i].column) =
            (MwHeaderColumn){&titles.cells[i], mw_heading_parse(titles.cells[i].text)};
    if (has_upper)
        join_upper_titles(header, mw_sheet_row(header->sheet, header->row - 1), titles);
}

MwHeader *mw_header_new(const MwSheet *sheet, int row, const char *const *assignments)
{
    row += has_second_row(sheet, row);
    MwHeader *header = g_new0(MwHeader, 1);
    *header = (MwHeader){sheet, row, row + 1, g_array_new(FALSE, TRUE, sizeof(MwHeaderColumn))};
    take_titles(header);
    mw_give_roles(header, assignments);
    take_row_of_units(header);
    take_unit_from_above(header);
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
