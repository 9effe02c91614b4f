/* Paints the part of a sheet that is in view. It uses GTK's own nodes rather than Cairo, so that
 * after an edit GTK redraws only the cells that differ. */
#include "ui/shop/sheets/sheet-view-private.h"

#include "ui/views/widget-theme.h"

#define MAX_LAYOUTS 4000
#define CURSOR_WIDTH 2

typedef struct {
    MwSheetView *view;
    GtkSnapshot *snapshot;
    MwTheme theme;
    MwSheetRange shown;
    MwSheetRange selected;
} Painter;

PangoLayout *mw_sheet_view_lay_out(MwSheetView *self, const char *text, int width, gboolean is_bold)
{
    g_autofree char *key = g_strdup_printf("%d %d %s", is_bold, width, text);
    PangoLayout *layout = g_hash_table_lookup(self->layouts, key);
    if (layout)
        return layout;
    if (g_hash_table_size(self->layouts) >= MAX_LAYOUTS)
        g_hash_table_remove_all(self->layouts);

    layout = gtk_widget_create_pango_layout(GTK_WIDGET(self), text);
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    if (is_bold)
        pango_attr_list_insert(attributes, pango_attr_weight_new(PANGO_WEIGHT_BOLD));
    pango_layout_set_attributes(layout, attributes);
    pango_layout_set_single_paragraph_mode(layout, TRUE);
    pango_layout_set_auto_dir(layout, FALSE);
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    pango_layout_set_width(layout, width * PANGO_SCALE);
    g_hash_table_insert(self->layouts, g_steal_pointer(&key), layout);
    return layout;
}

static GdkRGBA to_rgba(MwColour colour)
{
    return (GdkRGBA){(float)colour.red, (float)colour.green, (float)colour.blue,
                     (float)colour.alpha};
}

static graphene_rect_t to_bounds(GdkRectangle rect)
{
    return GRAPHENE_RECT_INIT(rect.x, rect.y, rect.width, rect.height);
}

static void fill(const Painter *painter, GdkRectangle rect, MwColour colour)
{
    GdkRGBA rgba = to_rgba(colour);
    graphene_rect_t bounds = to_bounds(rect);
    gtk_snapshot_append_color(painter->snapshot, &rgba, &bounds);
}

static void write_in(const Painter *painter, GdkRectangle rect, const char *text, MwTextStyle style)
{
    if (*text == '\0')
        return;
    int room = rect.width - 2 * MW_CELL_PADDING;
    PangoLayout *layout = mw_sheet_view_lay_out(painter->view, text, room, style.is_bold);
    PangoRectangle size;
    pango_layout_get_pixel_extents(layout, NULL, &size);
    int x =
        rect.x + MW_CELL_PADDING - size.x + (style.align == MW_ALIGN_END ? room - size.width : 0);
    int y = rect.y + (rect.height - size.height) / 2;
    GdkRGBA ink = to_rgba(*style.colour);
    gtk_snapshot_save(painter->snapshot);
    gtk_snapshot_translate(painter->snapshot, &GRAPHENE_POINT_INIT(x, y));
    gtk_snapshot_append_layout(painter->snapshot, layout, &ink);
    gtk_snapshot_restore(painter->snapshot);
}

/* Of the part of the range that is in view; empty if there is none. */
static GdkRectangle range_rect(const Painter *painter, MwSheetRange range)
{
    MwSheetCell first = {MAX(range.first.row, painter->shown.first.row), range.first.column};
    MwSheetCell last = {MIN(range.last.row, painter->shown.last.row), range.last.column};
    GdkRectangle from = mw_sheet_view_cell_rect(painter->view, first);
    GdkRectangle to = mw_sheet_view_cell_rect(painter->view, last);
    return (GdkRectangle){from.x, from.y, to.x + to.width - from.x,
                          MAX(to.y + to.height - from.y, 0)};
}

static MwAlign align_of(const Painter *painter, int column)
{
    return mw_sheet_column(painter->view->sheet, column)->is_numeric ? MW_ALIGN_END
                                                                     : MW_ALIGN_START;
}

static void paint_row(const Painter *painter, int row)
{
    const MwTheme *theme = &painter->theme;
    for (int column = painter->shown.first.column; column <= painter->shown.last.column; column++) {
        MwSheetCell cell = {row, column};
        MwCellLook look = MW_LOOK_PLAIN;
        g_autofree char *text = mw_sheet_text(painter->view->sheet, cell, &look);
        GdkRectangle rect = mw_sheet_view_cell_rect(painter->view, cell);
        if (look == MW_LOOK_CLOSED)
            fill(painter, rect, theme->closed);
        write_in(painter, rect, text,
                 (MwTextStyle){look == MW_LOOK_DIM ? &theme->dim_text : &theme->text,
                               .align = align_of(painter, column)});
    }
}

static void paint_cursor(const Painter *painter)
{
    GdkRectangle rect = mw_sheet_view_cell_rect(painter->view, painter->view->cursor);
    MwColour colour =
        gtk_widget_get_visible(painter->view->reason) ? painter->theme.bad : painter->theme.accent;
    int right = rect.x + rect.width - CURSOR_WIDTH;
    int bottom = rect.y + rect.height - CURSOR_WIDTH;
    fill(painter, (GdkRectangle){rect.x, rect.y, rect.width, CURSOR_WIDTH}, colour);
    fill(painter, (GdkRectangle){rect.x, bottom, rect.width, CURSOR_WIDTH}, colour);
    fill(painter, (GdkRectangle){rect.x, rect.y, CURSOR_WIDTH, rect.height}, colour);
    fill(painter, (GdkRectangle){right, rect.y, CURSOR_WIDTH, rect.height}, colour);
}

static void paint_cells(const Painter *painter)
{
    GdkRectangle all = range_rect(painter, painter->shown);
    MwSheetRange shown = painter->shown;
    fill(painter, range_rect(painter, painter->selected),
         mw_colour_with_alpha(painter->theme.accent, 0.14));
    for (int row = shown.first.row; row <= shown.last.row; row++) {
        GdkRectangle cell = mw_sheet_view_cell_rect(painter->view, (MwSheetCell){row, 0});
        paint_row(painter, row);
        fill(painter, (GdkRectangle){all.x, cell.y + cell.height - 1, all.width, 1},
             painter->theme.grid);
    }
    for (int column = shown.first.column; column <= shown.last.column; column++) {
        GdkRectangle cell = mw_sheet_view_cell_rect(painter->view, (MwSheetCell){0, column});
        fill(painter, (GdkRectangle){cell.x + cell.width - 1, all.y, 1, all.height},
             painter->theme.grid);
    }
    paint_cursor(painter);
}

static MwColour heading_colour(const Painter *painter, gboolean is_selected)
{
    const MwTheme *theme = &painter->theme;
    return mw_colour_mix(theme->background, is_selected ? theme->accent : theme->text,
                         is_selected ? 0.18 : 0.05);
}

static void paint_titles(const Painter *painter)
{
    const MwSheet *sheet = painter->view->sheet;
    for (int row = painter->shown.first.row; row <= painter->shown.last.row; row++) {
        GdkRectangle rect = mw_sheet_view_cell_rect(painter->view, (MwSheetCell){row, 0});
        rect.x = 0;
        rect.width = painter->view->gutter;
        fill(painter, rect,
             heading_colour(painter, row >= painter->selected.first.row &&
                                         row <= painter->selected.last.row));
        if (sheet->row_titles->len > 0) {
            write_in(painter, rect, g_ptr_array_index(sheet->row_titles, row),
                     (MwTextStyle){&painter->theme.text, .is_bold = TRUE});
            continue;
        }
        g_autofree char *number = g_strdup_printf("%d", row + 1);
        write_in(painter, rect, sheet->grows && row == sheet->n_rows - 1 ? "+" : number,
                 (MwTextStyle){&painter->theme.dim_text, .align = MW_ALIGN_END});
    }
}

static void paint_headings(const Painter *painter)
{
    const MwSheet *sheet = painter->view->sheet;
    for (int column = painter->shown.first.column; column <= painter->shown.last.column; column++) {
        GdkRectangle rect = mw_sheet_view_cell_rect(painter->view, (MwSheetCell){0, column});
        rect.y = 0;
        fill(painter, rect,
             heading_colour(painter, column >= painter->selected.first.column &&
                                         column <= painter->selected.last.column));
        const char *mark = sheet->is_descending ? " ▾" : " ▴";
        g_autofree char *title = g_strconcat(mw_sheet_column(sheet, column)->title,
                                             column == sheet->sorted_by ? mark : NULL, NULL);
        write_in(painter, rect, title,
                 (MwTextStyle){&painter->theme.text, .is_bold = TRUE,
                               .align = align_of(painter, column)});
    }
    fill(painter, (GdkRectangle){0, 0, painter->view->gutter, painter->view->row_height},
         heading_colour(painter, FALSE));
}

void mw_sheet_view_paint(MwSheetView *self, GtkSnapshot *snapshot)
{
    GtkWidget *widget = GTK_WIDGET(self);
    Painter painter = {
        self,
        snapshot,
        mw_widget_theme(widget),
        {mw_sheet_view_cell_at(self, self->gutter, self->row_height),
         mw_sheet_view_cell_at(self, MAX(gtk_widget_get_width(widget), self->gutter),
                               MAX(gtk_widget_get_height(widget), self->row_height))},
        mw_sheet_view_get_range(self),
    };
    paint_cells(&painter);
    paint_titles(&painter);
    paint_headings(&painter);
}
