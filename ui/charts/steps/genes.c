/* Strings of genes, one above the other. A gene that came from another row travels from there. */
#include "ui/charts/steps/sketch.h"

#include <glib/gi18n.h>

typedef struct {
    const MwCanvas *canvas;
    const MwLook *look;
    const MwGeneRow *rows;
    MwRect strings;
    double pitch; /* from one row to the next */
    double gene_width;
    double gene_height;
} Table;

static MwRect gene_rect(const Table *table, int row, int place)
{
    /* A child lies between its parents, so that no thread crosses a string. */
    if (table->look->step->kind == MW_CROSS && row > 0)
        row = 3 - row;
    return (MwRect){table->strings.x + place * table->gene_width,
                    table->strings.y + row * table->pitch, table->gene_width - 1,
                    table->gene_height};
}

/* Genes set off one after the other. */
static double progress_of(const Table *table, int place)
{
    double start = 0.7 * place / table->look->step->n_genes;
    return CLAMP((table->look->progress - start) / 0.3, 0, 1);
}

static MwColour colour_of(const Table *table, int job)
{
    return mw_theme_job_colour(table->canvas->theme, table->look->step->shop, job);
}

static void paint_threads(const Table *table, int row)
{
    const MwGeneRow *genes = &table->rows[row];
    for (int place = 0; place < table->look->step->n_genes; place++) {
        if (genes->from_row[place] == MW_NONE || progress_of(table, place) == 0)
            continue;
        MwRect from = gene_rect(table, genes->from_row[place], genes->from_place[place]);
        MwRect to = gene_rect(table, row, place);
        double x = from.x + from.width / 2;
        double y = from.y < to.y ? mw_rect_bottom(from) : from.y;
        double end_y = from.y < to.y ? to.y : mw_rect_bottom(to);
        cairo_move_to(table->canvas->cr, x, y);
        cairo_curve_to(table->canvas->cr, x, (y + end_y) / 2, to.x + to.width / 2, (y + end_y) / 2,
                       to.x + to.width / 2, end_y);
        mw_stroke(table->canvas, colour_of(table, genes->genes[place]), 0.14 * mw_em(table->canvas),
                  0);
    }
}

static gboolean is_passed_on(const Table *table, int row, int place)
{
    const MwGeneRow *last = &table->rows[table->look->step->rows->len - 1];
    for (int i = 0; i < table->look->step->n_genes; i++) {
        if (last->from_row[i] == row && last->from_place[i] == place)
            return TRUE;
    }
    return FALSE;
}

static void paint_gene(const Table *table, int row, int place)
{
    const MwCanvas *canvas = table->canvas;
    const MwStep *step = table->look->step;
    const MwGeneRow *genes = &table->rows[row];
    int job = genes->genes[place];
    gboolean is_last = row == (int)step->rows->len - 1;
    MwRect rect = gene_rect(table, row, place);
    if (job == MW_NONE || genes->from_row[place] != MW_NONE)
        mw_paint_chip(canvas, rect, canvas->theme->grid, NULL);
    if (job == MW_NONE)
        return;

    if (genes->from_row[place] != MW_NONE) {
        MwRect from = gene_rect(table, genes->from_row[place], genes->from_place[place]);
        rect.x = mw_between(from.x, rect.x, progress_of(table, place));
        rect.y = mw_between(from.y, rect.y, progress_of(table, place));
    }
    gboolean is_pale = step->kind == MW_CROSS ? !is_last && !is_passed_on(table, row, place)
                                              : step->kind == MW_DECODE && is_last &&
                                                    place >= table->look->progress * step->n_genes;
    MwColour colour =
        mw_colour_mix(colour_of(table, job), canvas->theme->background, is_pale * 0.7);
    mw_paint_chip(canvas, rect, colour, mw_shop_job(step->shop, job)->name);
    if (step->kind != MW_CROSS && step->kind != MW_INSERT && genes->from_row[place] != MW_NONE)
        mw_outline(canvas, rect, canvas->theme->text, 0.14 * mw_em(canvas));
}

void mw_paint_genes(const MwCanvas *canvas, const MwLook *look)
{
    const MwStep *step = look->step;
    const MwGeneRow *rows = (const MwGeneRow *)step->rows->data;
    double em = mw_em(canvas);
    int n_rows = (int)step->rows->len;
    if (n_rows == 0) {
        mw_paint_hint(canvas, _("This step has no genes"));
        return;
    }
    double label_width = 0;
    double cost_width = 0;
    for (int i = 0; i < n_rows; i++) {
        label_width = MAX(label_width, mw_text_width(canvas, rows[i].label, (MwTextStyle){0}));
        if (rows[i].cost)
            cost_width = MAX(cost_width,
                             mw_text_width(canvas, rows[i].cost, (MwTextStyle){.is_bold = TRUE}));
    }

    Table table = {canvas, look, rows, canvas->area};
    mw_rect_cut_left(&table.strings, MAX(label_width, 4.8 * em) + 0.4 * em);
    table.strings.width -= cost_width + 0.5 * em;
    table.gene_width = MIN(table.strings.width / step->n_genes, 3.5 * em);
    table.gene_height = MIN(table.strings.height / n_rows - 2, 1.8 * em);
    table.pitch =
        MIN((table.strings.height - table.gene_height - 2) / MAX(n_rows - 1, 1), 4.2 * em);
    table.strings.y += 1;

    /* NEH's second row is the answer to its question. */
    int n_shown = look->hides_answer && step->kind == MW_INSERT ? 1 : n_rows;
    paint_threads(&table, n_shown - 1);
    for (int i = 0; i < n_shown; i++) {
        MwRect end = gene_rect(&table, i, step->n_genes);
        gboolean hides_cost = look->hides_answer && step->kind == MW_DECODE && i == n_rows - 1;
        mw_draw_text(canvas, canvas->area.x, mw_rect_middle(end), rows[i].label, (MwTextStyle){0});
        if (rows[i].cost)
            mw_draw_text(canvas, end.x + 0.4 * em, mw_rect_middle(end),
                         hides_cost ? "?" : rows[i].cost, (MwTextStyle){.is_bold = TRUE});
        for (int place = 0; place < step->n_genes; place++)
            paint_gene(&table, i, place);
    }
}
