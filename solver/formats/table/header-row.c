#include "solver/formats/table/header-row.h"

#include "solver/formats/encoding.h"
#include "solver/formats/table/heading.h"
#include "solver/formats/table/spelling.h"

#define LONGEST_TITLE 1000

gboolean mw_is_titled(const MwBookCell *cell, const char *name)
{
    return cell && strnlen(cell->text, LONGEST_TITLE) < LONGEST_TITLE &&
           mw_is_same_name(cell->text, name);
}

MwRole mw_assigned_role(const char *assignment)
{
    return mw_role_named(assignment, strcspn(assignment, "="));
}

const char *mw_assigned_name(const char *assignment)
{
    return strchr(assignment, '=') + 1;
}

static int count_roles(MwBookRow row, const char *const *assignments)
{
    MwRoles roles = 0;
    for (guint i = 0; i < MIN(row.n_cells, MW_HEADER_SEARCH_COLUMNS); i++) {
        MwRole role = mw_heading_parse(row.cells[i].text).role;
        for (const char *const *each = assignments; each && *each; each++)
            if (*mw_assigned_name(*each) != '#' && mw_assigned_role(*each) != MW_ROLE_SKIP &&
                mw_is_titled(&row.cells[i], mw_assigned_name(*each)))
                role = mw_assigned_role(*each);
        roles |= 1U << role;
    }
    return __builtin_popcount(roles & ~(1U << MW_ROLE_SKIP));
}

gboolean mw_row_is_all_words(MwBookRow row)
{
    for (guint i = 0; i < MIN(row.n_cells, MW_HEADER_SEARCH_COLUMNS); i++)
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
        if (count > MAX(*n_roles, 1) && (mw_row_is_all_words(row) || (count > 2 && *n_roles < 3))) {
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
        if (row.n_cells > widest && mw_row_is_all_words(row)) {
            widest = row.n_cells;
            best = (int)i;
        }
    }
    return best;
}
