#include "app/cli/report-text.h"

#include "app/cli/terminal.h"
#include "solver/experiment/study-tables.h"
#include "solver/experiment/tuning.h"

#define INDENT 2

/* Names come from a file, and must not steer the terminal. */
static char *make_printable(char *text)
{
    for (char *at = text; *at; at++)
        *at = g_ascii_iscntrl(*at) ? ' ' : *at;
    return text;
}

/* Figures line up at their ends. */
static void align_figures(GPtrArray *table, int column)
{
    int width = 0;

    for (guint row = 0; row < table->len; row++)
        width = MAX(width, mw_terminal_width(((GStrv)table->pdata[row])[column]));
    for (guint row = 0; row < table->len; row++) {
        GStrv cells = table->pdata[row];
        g_autofree char *figure = cells[column];
        cells[column] = g_strdup_printf("%*s%s", width - mw_terminal_width(figure), "", figure);
    }
}

static void print_grid(const MwGrid *grid)
{
    g_autoptr(GPtrArray) table = mw_table_new();
    int n_columns = mw_grid_n_columns(grid);

    for (int row = -1; row < mw_grid_n_rows(grid); row++) {
        GStrv cells = g_new0(char *, n_columns + 1);
        for (int column = 0; column < n_columns; column++)
            cells[column] = row < 0 ? g_strdup(mw_grid_column(grid, column)->title)
                                    : make_printable(mw_grid_describe(grid, row, column));
        g_ptr_array_add(table, cells);
    }
    for (int column = 0; column < n_columns; column++) {
        if (!mw_grid_holds_text(grid, column))
            align_figures(table, column);
    }
    g_print("%s\n", grid->title);
    mw_table_print(table, INDENT);
    mw_print_wrapped(grid->note, INDENT);
    g_print("\n");
}

void mw_print_study(const MwStudy *study)
{
    g_autofree char *description = mw_study_describe(study);
    g_autofree char *verdict = make_printable(g_strdup(mw_study_verdict(study)));
    g_autoptr(GPtrArray) grids = mw_study_tables(study);

    g_print("%s\n\n", description);
    for (guint i = 0; i < grids->len; i++)
        print_grid(grids->pdata[i]);
    g_print("%s\n\n", verdict);
}
