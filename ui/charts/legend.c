#include "ui/charts/legend.h"

#include <glib/gi18n.h>
#include <math.h>

#define SWATCH_WIDTH 16
#define SWATCH_HEIGHT 11
#define SWATCH_GAP 6
#define ENTRY_GAP 16
#define MARK_RADIUS 4

/* In multiples of the font size. */
#define LINE_HEIGHT 1.5
#define MAX_LABEL_WIDTH 18
#define REMAINDER_WIDTH 7

typedef struct {
    MwSwatch swatch;
    MwColour colour;
    char *label;
} Entry;

static void clear_entry(gpointer entry)
{
    g_free(((Entry *)entry)->label);
}

GArray *mw_legend_new(void)
{
    GArray *legend = g_array_new(FALSE, FALSE, sizeof(Entry));
    g_array_set_clear_func(legend, clear_entry);
    return legend;
}

void mw_legend_add(GArray *legend, MwSwatch swatch, MwColour colour, const char *label)
{
    Entry entry = {swatch, colour, g_strdup(label)};
    g_array_append_val(legend, entry);
}

MwSwatch mw_series_swatch(guint index)
{
    static const MwSwatch marks[] = {
        MW_SWATCH_DOT,        MW_SWATCH_TRIANGLE,       MW_SWATCH_HOLLOW_SQUARE,
        MW_SWATCH_CROSS,      MW_SWATCH_HOLLOW_DIAMOND, MW_SWATCH_SQUARE,
        MW_SWATCH_HOLLOW_DOT, MW_SWATCH_DIAMOND,        MW_SWATCH_HOLLOW_TRIANGLE,
    };
    return marks[index % G_N_ELEMENTS(marks)];
}

MwColour mw_tint_of(const MwTheme *theme, MwColour colour)
{
    return mw_colour_mix(theme->background, colour, theme->is_high_contrast ? 0.5 : 0.28);
}

static void path_mark(cairo_t *cr, MwSwatch swatch, double x, double y)
{
    const double radius = MARK_RADIUS;
    if (swatch == MW_SWATCH_DOT) {
        cairo_new_sub_path(cr);
        cairo_arc(cr, x, y, radius, 0, 2 * G_PI);
    } else if (swatch == MW_SWATCH_DIAMOND) {
        cairo_move_to(cr, x, y - radius - 1);
        cairo_line_to(cr, x + radius + 1, y);
        cairo_line_to(cr, x, y + radius + 1);
        cairo_line_to(cr, x - radius - 1, y);
    } else if (swatch == MW_SWATCH_TRIANGLE) {
        cairo_move_to(cr, x, y - radius);
        cairo_line_to(cr, x + radius, y + radius - 1);
        cairo_line_to(cr, x - radius, y + radius - 1);
    } else {
        cairo_rectangle(cr, x - radius + 1, y - radius + 1, 2 * radius - 2, 2 * radius - 2);
    }
    cairo_close_path(cr);
}

static void draw_mark(const MwCanvas *canvas, MwSwatch swatch, MwColour colour, double x, double y)
{
    cairo_t *cr = canvas->cr;
    if (swatch == MW_SWATCH_CROSS) {
        for (int side = -1; side <= 1; side += 2) {
            cairo_move_to(cr, x - MARK_RADIUS, y - side * MARK_RADIUS);
            cairo_line_to(cr, x + MARK_RADIUS, y + side * MARK_RADIUS);
        }
        mw_stroke(canvas, colour, 2, 0);
    } else if (swatch >= MW_SWATCH_HOLLOW_DOT) {
        path_mark(cr, swatch - MW_SWATCH_HOLLOW_DOT + MW_SWATCH_DOT, x, y);
        mw_set_colour(cr, canvas->theme->background);
        cairo_fill_preserve(cr);
        mw_stroke(canvas, colour, 2, 0);
    } else {
        path_mark(cr, swatch, x, y);
        cairo_fill(cr);
    }
}

static void draw_line(const MwCanvas *canvas, MwSwatch swatch, MwColour colour, MwRect box,
                      double y)
{
    double dash = swatch == MW_SWATCH_DASHED ? MW_DASH : swatch == MW_SWATCH_DOTTED ? MW_DOT : 0;
    if (swatch == MW_SWATCH_BANDED_LINE)
        mw_fill_rect(canvas, box, mw_colour_with_alpha(colour, 0.2));
    cairo_move_to(canvas->cr, box.x, y);
    cairo_line_to(canvas->cr, mw_rect_right(box), y);
    mw_stroke(canvas, colour, swatch == MW_SWATCH_THICK_LINE ? 3 : 1.5, dash);
}

void mw_draw_swatch(const MwCanvas *canvas, MwSwatch swatch, MwColour colour, double x, double y)
{
    cairo_t *cr = canvas->cr;
    MwRect box = {mw_snap(canvas, x - SWATCH_WIDTH / 2.0), mw_snap(canvas, y - SWATCH_HEIGHT / 2.0),
                  SWATCH_WIDTH, SWATCH_HEIGHT};
    mw_set_colour(cr, colour);

    switch (swatch) {
    case MW_SWATCH_BOX:
        mw_path_rounded(cr, box, 2.5);
        cairo_fill(cr);
        break;
    case MW_SWATCH_HATCHED:
        mw_path_rounded(cr, box, 0);
        mw_fill_hatched(canvas, colour);
        break;
    case MW_SWATCH_OUTLINE:
    case MW_SWATCH_DASHED_OUTLINE:
        mw_path_rounded(cr, mw_rect_inset(box, 1), 2);
        mw_stroke(canvas, colour, 2, swatch == MW_SWATCH_OUTLINE ? 0 : MW_DASH);
        break;
    case MW_SWATCH_FRAMED:
        mw_fill_rect(canvas, box, colour);
        mw_fill_rect(canvas, mw_rect_inset(box, 1), mw_tint_of(canvas->theme, colour));
        break;
    case MW_SWATCH_UNDERLINED:
        mw_fill_rect(canvas, mw_rect_cut_bottom(&box, 2), colour);
        box.height -= 1;
        mw_fill_rect(canvas, box, canvas->theme->border);
        break;
    case MW_SWATCH_LINE:
    case MW_SWATCH_THICK_LINE:
    case MW_SWATCH_BANDED_LINE:
    case MW_SWATCH_DASHED:
    case MW_SWATCH_DOTTED:
        draw_line(canvas, swatch, colour, box, y);
        break;
    default:
        draw_mark(canvas, swatch, colour, x, y);
    }
}

static void paint_remainder(const MwCanvas *canvas, double x, double y, guint count)
{
    g_autofree char *text = g_strdup_printf(ngettext("and %u more", "and %u more", count), count);
    mw_draw_text(canvas, x, y, text, (MwTextStyle){.colour = &canvas->theme->dim_text});
}

static MwTextStyle label_style(const MwTheme *theme)
{
    return (MwTextStyle){.colour = &theme->dim_text,
                         .max_width = MAX_LABEL_WIDTH * theme->font_size};
}

static double entry_width(const MwCanvas *canvas, const GArray *legend, guint index)
{
    const char *label = g_array_index(legend, Entry, index).label;
    return SWATCH_WIDTH + SWATCH_GAP + mw_text_width(canvas, label, label_style(canvas->theme));
}

/* Of the entries from `first` on, side by side. */
static double width_from(const MwCanvas *canvas, const GArray *legend, guint first)
{
    double total = -ENTRY_GAP;
    for (guint index = first; index < legend->len; index++)
        total += entry_width(canvas, legend, index) + ENTRY_GAP;
    return total;
}

/* A long legend is easier to search in columns, if its lines have room for that; else 0. */
static double column_width(const GArray *legend, const MwCanvas *canvas, int max_lines)
{
    double widest = 0;
    for (guint index = 0; index < legend->len; index++)
        widest = fmax(widest, entry_width(canvas, legend, index));
    int n_columns = (int)(canvas->area.width / (widest + ENTRY_GAP));
    gboolean fits = n_columns * max_lines >= (int)legend->len;
    return fits && width_from(canvas, legend, 0) > canvas->area.width
               ? canvas->area.width / n_columns
               : 0;
}

/* Returns the number of lines. */
static int flow(const GArray *legend, const MwCanvas *canvas, int max_lines, gboolean paints)
{
    const MwTheme *theme = canvas->theme;
    double column = column_width(legend, canvas, max_lines);
    double right = mw_rect_right(canvas->area);
    double x = canvas->area.x;
    int line = 0;

    for (guint index = 0; index < legend->len; index++) {
        const Entry *entry = &g_array_index(legend, Entry, index);
        double width = entry_width(canvas, legend, index);
        if (x + width > right && line + 1 < max_lines && index > 0) {
            x = canvas->area.x;
            line++;
        }

        double y = canvas->area.y + (line + 0.5) * LINE_HEIGHT * theme->font_size;
        double reserve = REMAINDER_WIDTH * theme->font_size;
        if (line + 1 == max_lines && x + width + reserve > right && column == 0 &&
            x + width_from(canvas, legend, index) > right) {
            if (paints && x + reserve <= right + ENTRY_GAP)
                paint_remainder(canvas, x, y, legend->len - index);
            break;
        }
        if (paints) {
            mw_draw_swatch(canvas, entry->swatch, entry->colour, x + SWATCH_WIDTH / 2.0, y);
            mw_draw_text(canvas, x + SWATCH_WIDTH + SWATCH_GAP, y, entry->label,
                         label_style(theme));
        }
        x += MAX(width + ENTRY_GAP, column);
    }
    return legend->len > 0 ? line + 1 : 0;
}

double mw_legend_height(const GArray *legend, const MwCanvas *canvas, int max_lines)
{
    return flow(legend, canvas, max_lines, FALSE) * LINE_HEIGHT * canvas->theme->font_size;
}

void mw_legend_paint(const GArray *legend, const MwCanvas *canvas, int max_lines)
{
    flow(legend, canvas, max_lines, TRUE);
}
