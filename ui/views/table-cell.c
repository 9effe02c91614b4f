#include "ui/views/table-cell.h"

#include "ui/views/widget-theme.h"
#include "ui/widgets/direction.h"

#define SWATCH_WIDTH 18
#define BAR_WIDTH 90
#define SPACING 6

/* In characters. */
#define WIDEST_NAME 30
#define BAR_TEXT_WIDTH 5

struct _MwTableCell {
    GtkBox parent_instance;
    const MwColumn *column;
    GtkWidget *picture; /* or NULL */
    GtkLabel *label;
    MwAnalysis *analysis;
    int row;
};

G_DEFINE_FINAL_TYPE(MwTableCell, mw_table_cell, GTK_TYPE_BOX)

static void mw_table_cell_finalize(GObject *object)
{
    g_clear_pointer(&MW_TABLE_CELL(object)->analysis, mw_analysis_unref);
    G_OBJECT_CLASS(mw_table_cell_parent_class)->finalize(object);
}

static void mw_table_cell_class_init(MwTableCellClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = mw_table_cell_finalize;
}

static void mw_table_cell_init(MwTableCell *self)
{
    self->label = GTK_LABEL(gtk_label_new(NULL));
    gtk_label_set_single_line_mode(self->label, TRUE);
    gtk_box_set_spacing(GTK_BOX(self), SPACING);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->label));
}

static void draw_picture(GtkDrawingArea *picture, cairo_t *cr, int width, int height, gpointer data)
{
    MwTableCell *self = data;
    if (!self->analysis)
        return;

    MwTheme theme = mw_widget_theme(GTK_WIDGET(self));
    g_auto(MwCanvas) canvas = mw_canvas_begin(cr, &theme, (MwRect){0, 0, width, height},
                                              gtk_widget_get_scale_factor(GTK_WIDGET(self)));
    self->column->paint(self->analysis, self->row, &canvas);
}

GtkWidget *mw_table_cell_new(const MwColumn *column)
{
    MwTableCell *self = g_object_new(MW_TYPE_TABLE_CELL, NULL);
    self->column = column;
    gtk_label_set_xalign(self->label, column->number ? 1 : 0);
    gtk_widget_set_hexpand(GTK_WIDGET(self->label), !column->has_bar);
    if (column->has_bar)
        gtk_label_set_width_chars(self->label, BAR_TEXT_WIDTH);
    if (column->number)
        gtk_widget_add_css_class(GTK_WIDGET(self->label), "numeric");

    if (column->paint) {
        self->picture =
            g_object_new(GTK_TYPE_DRAWING_AREA, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION,
                         "content-width", column->has_bar ? BAR_WIDTH : SWATCH_WIDTH, "hexpand",
                         column->has_bar, NULL);
        gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->picture), draw_picture, self, NULL);
        mw_widget_follow_theme(self->picture);
        gtk_box_prepend(GTK_BOX(self), self->picture);
    }
    mw_keep_left_to_right(GTK_WIDGET(self));
    return GTK_WIDGET(self);
}

/* Only a very long name may be shortened: in a narrow window the table scrolls instead. */
static void set_text(MwTableCell *self, const char *text)
{
    gtk_label_set_text(self->label, text);
    if (self->column->number)
        return;

    gboolean is_long = g_utf8_strlen(text, -1) > WIDEST_NAME;
    gtk_label_set_ellipsize(self->label, is_long ? PANGO_ELLIPSIZE_MIDDLE : PANGO_ELLIPSIZE_NONE);
    gtk_label_set_width_chars(self->label, is_long ? WIDEST_NAME : -1);
    gtk_label_set_max_width_chars(self->label, is_long ? WIDEST_NAME : -1);
}

void mw_table_cell_show(MwTableCell *self, const MwAnalysis *analysis, int row)
{
    const MwColumn *column = self->column;
    mw_analysis_set(&self->analysis, analysis);
    self->row = row;
    if (!analysis)
        return;

    g_autofree char *text = column->text(analysis, row);
    if (!g_str_equal(text, gtk_label_get_text(self->label)))
        set_text(self, text);
    if (column->is_alarming && column->is_alarming(analysis, row))
        gtk_widget_add_css_class(GTK_WIDGET(self->label), "error");
    else
        gtk_widget_remove_css_class(GTK_WIDGET(self->label), "error");
    if (self->picture)
        gtk_widget_queue_draw(self->picture);
}
