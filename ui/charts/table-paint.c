#include "ui/charts/table-paint.h"

#include <glib/gi18n.h>

#define ROW_HEIGHT 1.7
#define PADDING 8
#define SWATCH_ROOM 22
#define BAR_ROOM 160
#define BAR_TEXT_ROOM 48

typedef struct {
    const MwCanvas *canvas;
    const MwAnalysis *analysis;
    const MwColumn *columns[MW_MAX_COLUMNS];
    double widths[MW_MAX_COLUMNS];
    int n_columns;
} Layout;

double mw_table_row_height(const MwTheme *theme)
{
    return ROW_HEIGHT * theme->font_size;
}

static double natural_width(const Layout *layout, const MwColumn *column, const int *rows,
                            int n_rows)
{
    double width = 0;
    for (int place = 0; place < n_rows; place++) {
        g_autofree char *text = column->text(layout->analysis, rows[place]);
        width = MAX(width, mw_text_width(layout->canvas, text, (MwTextStyle){0}));
    }
    if (column->paint)
        width += column->has_bar ? BAR_ROOM : SWATCH_ROOM;
    double title = mw_text_width(layout->canvas, _(column->title), (MwTextStyle){.is_bold = TRUE});
    return MAX(width, title) + 2 * PADDING + 1;
}

/* Room to spare is shared evenly. Where there is too little, names give way and figures do not. */
static void fit_widths(Layout *layout)
{
    double total = 0;
    double of_names = 0;
    for (int index = 0; index < layout->n_columns; index++) {
        total += layout->widths[index];
        of_names += layout->columns[index]->number ? 0 : layout->widths[index];
    }

    double spare = layout->canvas->area.width - total;
    gboolean names_suffice = -spare < of_names * 0.8;
    for (int index = 0; index < layout->n_columns; index++) {
        if (spare >= 0)
            layout->widths[index] += spare / layout->n_columns;
        else if (!names_suffice)
            layout->widths[index] *= 1 + spare / total;
        else if (!layout->columns[index]->number)
            layout->widths[index] *= 1 + spare / of_names;
    }
}

static void paint_text(const Layout *layout, const MwColumn *column, MwRect cell, const char *text,
                       MwTextStyle style)
{
    style.align = column->number ? MW_ALIGN_END : MW_ALIGN_START;
    style.max_width = MAX(cell.width, 1);
    mw_draw_text(layout->canvas, column->number ? mw_rect_right(cell) : cell.x,
                 mw_rect_middle(cell), text, style);
}

static void paint_cell(const Layout *layout, const MwColumn *column, MwRect cell, int row)
{
    const MwTheme *theme = layout->canvas->theme;
    if (column->paint) {
        double room = column->has_bar ? MAX(cell.width - BAR_TEXT_ROOM, 1) : SWATCH_ROOM;
        MwCanvas part = mw_canvas_part(layout->canvas, mw_rect_cut_left(&cell, room));
        part.area.width -= column->has_bar ? 0 : PADDING - 2;
        column->paint(layout->analysis, row, &part);
    }

    g_autofree char *text = column->text(layout->analysis, row);
    gboolean is_alarming = column->is_alarming && column->is_alarming(layout->analysis, row);
    paint_text(layout, column, cell, text,
               (MwTextStyle){.colour = is_alarming ? &theme->bad : NULL});
}

/* With MW_NONE for the row, the titles. */
static void paint_line(const Layout *layout, MwRect line, int row)
{
    const MwTheme *theme = layout->canvas->theme;
    if (row == MW_NONE)
        mw_fill_rect(layout->canvas, line, theme->heading);
    mw_draw_horizontal(layout->canvas, mw_rect_bottom(line), line.x, mw_rect_right(line),
                       row == MW_NONE ? theme->border : theme->grid);

    for (int index = 0; index < layout->n_columns; index++) {
        const MwColumn *column = layout->columns[index];
        MwRect cell = mw_rect_cut_left(&line, layout->widths[index]);
        cell.x += PADDING;
        cell.width -= 2 * PADDING;
        if (row == MW_NONE)
            paint_text(layout, column, cell, _(column->title), (MwTextStyle){.is_bold = TRUE});
        else
            paint_cell(layout, column, cell, row);
    }
}

void mw_table_paint(const MwCanvas *canvas, const MwTable *table, const MwAnalysis *analysis,
                    const int *rows, int n_rows)
{
    Layout layout = {canvas, analysis};
    for (const MwColumn *const *column = table->columns; *column; column++) {
        if (mw_column_applies(*column, analysis)) {
            layout.widths[layout.n_columns] = natural_width(&layout, *column, rows, n_rows);
            layout.columns[layout.n_columns++] = *column;
        }
    }
    fit_widths(&layout);

    MwRect rest = canvas->area;
    double height = mw_table_row_height(canvas->theme);
    paint_line(&layout, mw_rect_cut_top(&rest, height), MW_NONE);
    for (int place = 0; place < n_rows; place++)
        paint_line(&layout, mw_rect_cut_top(&rest, height), rows[place]);
}
