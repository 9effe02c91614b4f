#include "solver/experiment/grid-files.h"

#include "solver/formats/delimited-writer.h"
#include "solver/formats/table-writer.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define LEAST_LATEX_P 0.001

static const char *const extensions[MW_N_GRID_FORMATS] = {"xlsx", "csv", "tex"};

const char *mw_grid_format_extension(MwGridFormat format)
{
    return extensions[format];
}

gboolean mw_grid_format_of_name(const char *file_name, MwGridFormat *format)
{
    const char *dot = strrchr(file_name, '.');

    for (MwGridFormat known = 0; dot && known < MW_N_GRID_FORMATS; known++) {
        if (g_ascii_strcasecmp(dot + 1, extensions[known]) == 0) {
            *format = known;
            return TRUE;
        }
    }
    return FALSE;
}

static void append_csv(GString *out, const MwGrid *grid)
{
    int n_columns = mw_grid_n_columns(grid);

    for (int column = 0; column < n_columns; column++)
        g_string_append_printf(out, "%s%c", mw_grid_column(grid, column)->key,
                               column + 1 < n_columns ? ',' : '\n');
    for (int row = 0; row < mw_grid_n_rows(grid); row++) {
        for (int column = 0; column < n_columns; column++) {
            const MwGridCell *cell = mw_grid_cell(grid, row, column);
            if (cell->text)
                mw_delimited_append_text(out, cell->text);
            else if (!isnan(cell->number))
                g_string_append(out, mw_double_text(cell->number).text);
            g_string_append_c(out, column + 1 < n_columns ? ',' : '\n');
        }
    }
}

/* A bracket or a star at the start of a row would be read as part of the line break before it. */
static void append_latex_text(GString *out, const char *text)
{
    static const char *const spellings[][2] = {
        {"\\", "\\textbackslash{}"},
        {"~", "\\textasciitilde{}"},
        {"^", "\\textasciicircum{}"},
        {"<", "\\textless{}"},
        {">", "\\textgreater{}"},
        {"|", "\\textbar{}"},
        {"[", "{[}"},
        {"*", "{*}"},
        {"χ²", "$\\chi^2$"},
    };

    while (*text) {
        gsize found = 0;
        while (found < G_N_ELEMENTS(spellings) && !g_str_has_prefix(text, spellings[found][0]))
            found++;
        if (found < G_N_ELEMENTS(spellings)) {
            g_string_append(out, spellings[found][1]);
            text += strlen(spellings[found][0]);
            continue;
        }
        if (strchr("#$%&_{}", *text))
            g_string_append_c(out, '\\');
        g_string_append_c(out, g_ascii_iscntrl(*text) ? ' ' : *text);
        text++;
    }
}

static void append_latex_number(GString *out, double number, int decimals)
{
    double scale = pow(10, decimals >= 0 ? decimals : 3);
    char format[] = {'%', '.', (char)('0' + (decimals >= 0 ? decimals : 3)), 'f', '\0'};
    char digits[64];

    if (isnan(number))
        g_string_append(out, "--");
    else if (decimals == MW_GRID_AS_NEEDED)
        g_string_append_printf(out, "$%s$", mw_double_text(round(number * scale) / scale).text);
    else if (decimals == MW_GRID_P_VALUE && number < LEAST_LATEX_P)
        g_string_append_printf(out, "$<%s$", mw_double_text(LEAST_LATEX_P).text);
    else
        g_string_append_printf(out, "$%s$", g_ascii_formatd(digits, sizeof digits, format, number));
}

/* It needs no package, but with graphicx a table that is wider than the text shrinks to fit. */
static void append_latex(GString *out, const MwGrid *grid)
{
    int n_columns = mw_grid_n_columns(grid);

    g_string_append(out, "\\begin{table}\n\\centering\\small\n\\caption{");
    append_latex_text(out, grid->title);
    g_string_append(out, ". ");
    append_latex_text(out, grid->note);
    g_string_append(out, "}\n\\sbox0{\\begin{tabular}{");
    for (int column = 0; column < n_columns; column++)
        g_string_append_c(out, mw_grid_holds_text(grid, column) ? 'l' : 'r');
    g_string_append(out, "}\n\\hline\n");
    for (int column = 0; column < n_columns; column++) {
        append_latex_text(out, mw_grid_column(grid, column)->title);
        g_string_append(out, column + 1 < n_columns ? " & " : " \\\\\n\\hline\n");
    }
    for (int row = 0; row < mw_grid_n_rows(grid); row++) {
        for (int column = 0; column < n_columns; column++) {
            const MwGridCell *cell = mw_grid_cell(grid, row, column);
            if (cell->text)
                append_latex_text(out, cell->text);
            else
                append_latex_number(out, cell->number, mw_grid_column(grid, column)->decimals);
            g_string_append(out, column + 1 < n_columns ? " & " : " \\\\\n");
        }
    }
    g_string_append(out, "\\hline\n\\end{tabular}}\n"
                         "\\ifdefined\\resizebox\\ifdim\\wd0>\\linewidth"
                         "\\sbox0{\\resizebox{\\linewidth}{!}{\\usebox0}}\\fi\\fi\n"
                         "\\smallskip\\makebox[\\linewidth]{\\usebox0}\n\\end{table}\n");
}

static void add_sheet(MwTableWriter *writer, const MwGrid *grid)
{
    mw_table_begin_sheet(writer, grid->title);
    for (int column = 0; column < mw_grid_n_columns(grid); column++)
        mw_table_put_text(writer, mw_grid_column(grid, column)->title);
    mw_table_end_row(writer);
    for (int row = 0; row < mw_grid_n_rows(grid); row++) {
        for (int column = 0; column < mw_grid_n_columns(grid); column++) {
            const MwGridCell *cell = mw_grid_cell(grid, row, column);
            if (isnan(cell->number))
                mw_table_put_text(writer, cell->text);
            else
                mw_table_put_double(writer, cell->number);
        }
        mw_table_end_row(writer);
    }
}

static GBytes *to_workbook(const GPtrArray *grids, GError **error)
{
    MwTableWriter *writer = mw_table_writer_new(MW_FORMAT_XLSX);

    for (guint i = 0; i < grids->len; i++)
        add_sheet(writer, grids->pdata[i]);
    mw_table_begin_sheet(writer, _("Notes"));
    for (guint i = 0; i <= grids->len; i++) {
        const MwGrid *grid = i > 0 ? grids->pdata[i - 1] : NULL;
        mw_table_put_text(writer, grid ? grid->title : _("Table"));
        mw_table_put_text(writer, grid ? grid->note : _("Notes"));
        mw_table_end_row(writer);
    }
    return mw_table_writer_finish(writer, error);
}

GBytes *mw_grids_to_bytes(const GPtrArray *grids, MwGridFormat format, GError **error)
{
    if (format == MW_GRID_XLSX)
        return to_workbook(grids, error);

    GString *out = g_string_new(NULL);
    if (format == MW_GRID_CSV)
        append_csv(out, grids->pdata[0]);
    for (guint i = 0; format == MW_GRID_LATEX && i < grids->len; i++)
        append_latex(out, grids->pdata[i]);
    return g_string_free_to_bytes(out);
}
