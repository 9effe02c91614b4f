#include "ui/charts/study-report.h"

#include "solver/experiment/study-tables.h"
#include "solver/experiment/tuning.h"
#include "ui/charts/panels.h"
#include "ui/charts/study-plots.h"
#include "ui/charts/table-paint.h"

#include <glib/gi18n.h>
#include <math.h>

#define GAP 18
#define PADDING 6
#define VERDICT_SCALE 1.25
#define NOTE_SCALE 0.9
#define PANELS_PER_PLOT 4
#define FEWEST_ROWS 3

/* In multiples of the font size. */
#define HEADING_HEIGHT 2.4
#define PANEL_ROW_HEIGHT 17.5

/* The verdict, some rows of a table, or a plot of some shops. */
typedef struct {
    MwGrid *grid;
    gboolean is_plot;
    MwStudyPlot plot;
    int first; /* row or shop */
    int count;
    double y;
    double height;
} Block;

typedef struct {
    const MwCanvas *canvas;
    GArray *pages; /* each a GArray of Blocks */
    double y;
} Flow;

/* Plain text over as many lines as it needs. Returns its height, and paints it unless y is NAN. */
static double paragraph(const MwCanvas *canvas, const char *text, MwTextStyle style, double y)
{
    g_autoptr(PangoLayout) layout = pango_layout_copy(mw_lay_out_text(canvas, text, style));
    int height;

    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_NONE);
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_width(layout, (int)(canvas->area.width * PANGO_SCALE));
    pango_layout_get_pixel_size(layout, NULL, &height);
    if (!isnan(y)) {
        mw_set_colour(canvas->cr, style.colour ? *style.colour : canvas->theme->text);
        cairo_move_to(canvas->cr, canvas->area.x, y);
        pango_cairo_show_layout(canvas->cr, layout);
        cairo_new_path(canvas->cr);
    }
    return height;
}

static double write_verdict(const MwCanvas *canvas, const MwStudy *study, double y)
{
    return paragraph(canvas, mw_study_verdict(study), (MwTextStyle){.scale = VERDICT_SCALE}, y);
}

static double write_note(const MwCanvas *canvas, const MwGrid *grid, double y)
{
    return paragraph(canvas, grid->note, (MwTextStyle){&canvas->theme->dim_text, NOTE_SCALE}, y) +
           PADDING;
}

static char *text_at(const MwGrid *grid, int row, int column)
{
    return row == MW_NONE ? g_strdup(mw_grid_column(grid, column)->title)
                          : mw_grid_describe(grid, row, column);
}

/* Returns the scale at which the text fits. Room to spare is shared evenly. */
static double measure_columns(const MwCanvas *canvas, const Block *block, double *widths)
{
    int n_columns = mw_grid_n_columns(block->grid);
    double total = 0;

    for (int column = 0; column < n_columns; column++) {
        for (int place = -1; place < block->count; place++) {
            g_autofree char *text =
                text_at(block->grid, place < 0 ? MW_NONE : block->first + place, column);
            MwTextStyle style = {.is_bold = place < 0, .max_width = canvas->area.width / 2};
            widths[column] = MAX(widths[column], mw_text_width(canvas, text, style) + 3 * PADDING);
        }
        total += widths[column];
    }

    double scale = MIN(canvas->area.width / total, 1);
    for (int column = 0; column < n_columns; column++)
        widths[column] = widths[column] * scale + (canvas->area.width - total * scale) / n_columns;
    return scale;
}

static void paint_rows(const MwCanvas *canvas, const Block *block, MwRect rest)
{
    const MwTheme *theme = canvas->theme;
    const MwGrid *grid = block->grid;
    g_autofree double *widths = g_new0(double, mw_grid_n_columns(grid));
    double scale = measure_columns(canvas, block, widths);

    for (int place = -1; place < block->count; place++) {
        MwRect line = mw_rect_cut_top(&rest, mw_table_row_height(theme));
        if (place < 0)
            mw_fill_rect(canvas, line, theme->heading);
        mw_draw_horizontal(canvas, mw_rect_bottom(line), line.x, mw_rect_right(line),
                           place < 0 ? theme->border : theme->grid);
        for (int column = 0; column < mw_grid_n_columns(grid); column++) {
            MwRect cell = mw_rect_inset(mw_rect_cut_left(&line, widths[column]), PADDING * scale);
            gboolean is_text = mw_grid_holds_text(grid, column);
            g_autofree char *text =
                text_at(grid, place < 0 ? MW_NONE : block->first + place, column);
            mw_draw_text(canvas, is_text ? cell.x : mw_rect_right(cell), mw_rect_middle(cell), text,
                         (MwTextStyle){NULL, scale, place < 0,
                                       is_text ? MW_ALIGN_START : MW_ALIGN_END, cell.width});
        }
    }
}

static void paint_block(const MwStudy *study, const MwCanvas *canvas, const Block *block)
{
    MwRect rest = {canvas->area.x, canvas->area.y + block->y, canvas->area.width, block->height};

    if (!block->grid && !block->is_plot) {
        write_verdict(canvas, study, rest.y);
        return;
    }

    MwRect heading = mw_rect_cut_top(&rest, HEADING_HEIGHT * canvas->theme->font_size);
    mw_draw_text(canvas, heading.x, mw_rect_middle(heading),
                 block->grid ? block->grid->title : mw_study_plot_title(block->plot),
                 (MwTextStyle){.scale = VERDICT_SCALE, .is_bold = TRUE});
    if (block->grid) {
        mw_rect_cut_top(&rest, write_note(canvas, block->grid, rest.y));
        paint_rows(canvas, block, rest);
        return;
    }

    g_autoptr(MwChart) chart = mw_study_plot_new(study, block->plot, block->first, block->count);
    MwCanvas part = mw_canvas_part(canvas, rest);
    mw_chart_paint_with_legend(chart, &part);
}

static void clear_block(gpointer block)
{
    g_clear_pointer(&((Block *)block)->grid, mw_grid_unref);
}

static void clear_page(gpointer page)
{
    g_array_unref(*(GArray **)page);
}

/* Turns the page unless so much room is left, and returns the room. */
static double make_room(Flow *flow, double height)
{
    double page_height = flow->canvas->area.height;

    if (flow->pages->len == 0 || flow->y + height > page_height) {
        GArray *page = g_array_new(FALSE, FALSE, sizeof(Block));
        g_array_set_clear_func(page, clear_block);
        g_array_append_val(flow->pages, page);
        flow->y = 0;
    }
    return page_height - flow->y;
}

static void place(Flow *flow, Block block)
{
    block.height = MIN(block.height, flow->canvas->area.height);
    make_room(flow, block.height);
    block.y = flow->y;
    flow->y += block.height + GAP;
    g_array_append_val(g_array_index(flow->pages, GArray *, flow->pages->len - 1), block);
}

static void place_table(Flow *flow, const MwGrid *grid)
{
    const MwTheme *theme = flow->canvas->theme;
    double row = mw_table_row_height(theme);
    double head = HEADING_HEIGHT * theme->font_size + write_note(flow->canvas, grid, NAN) + row;

    for (int first = 0; first < mw_grid_n_rows(grid);) {
        int fitting = (int)((make_room(flow, head + FEWEST_ROWS * row) - head) / row);
        int count = CLAMP(fitting, 1, mw_grid_n_rows(grid) - first);
        place(flow, (Block){mw_grid_ref(grid), .first = first, .count = count,
                            .height = head + count * row});
        first += count;
    }
}

static void place_plot(Flow *flow, const MwStudy *study, MwStudyPlot plot)
{
    int n_shops = plot == MW_PLOT_EFFECTS ? 1 : study->n_shops;
    double row = MAX(PANEL_ROW_HEIGHT, plot == MW_PLOT_BOXES ? 6 + 1.4 * study->n_variants : 0);

    for (int first = 0; first < n_shops; first += PANELS_PER_PLOT) {
        int count = MIN(PANELS_PER_PLOT, n_shops - first);
        double height = (HEADING_HEIGHT + row * MIN(count, 2)) * flow->canvas->theme->font_size;
        place(flow, (Block){NULL, TRUE, plot, first, count, .height = height});
    }
}

static GArray *paginate(gconstpointer data, const MwCanvas *canvas)
{
    const MwStudy *study = data;
    g_autoptr(GPtrArray) grids = mw_study_tables(study);
    Flow flow = {canvas, g_array_new(FALSE, FALSE, sizeof(GArray *))};

    g_array_set_clear_func(flow.pages, clear_page);
    place(&flow, (Block){.height = write_verdict(canvas, study, NAN)});
    for (guint i = 0; i < grids->len; i++)
        place_table(&flow, grids->pdata[i]);
    for (MwStudyPlot plot = 0; plot < MW_N_STUDY_PLOTS; plot++) {
        if (mw_study_has_plot(study, plot))
            place_plot(&flow, study, plot);
    }
    return flow.pages;
}

static void paint_page(gconstpointer data, const MwCanvas *canvas, const GArray *pages, int page)
{
    const GArray *blocks = g_array_index(pages, GArray *, page);

    for (guint i = 0; i < blocks->len; i++)
        paint_block(data, canvas, &g_array_index(blocks, Block, i));
}

static void paint(gconstpointer data, const MwCanvas *canvas)
{
    g_autoptr(GArray) pages = paginate(data, canvas);

    paint_page(data, canvas, pages, 0);
}

MwChart *mw_study_report_new(const MwStudy *study)
{
    static const MwChartKind kind = {paint, .paginate = paginate, .paint_page = paint_page,
                                     .free = (GDestroyNotify)mw_study_unref};
    g_autofree char *description = mw_study_describe(study);

    return mw_chart_new(&kind, mw_study_ref(study), study->tuning ? _("Tuning") : _("Experiment"),
                        description);
}
