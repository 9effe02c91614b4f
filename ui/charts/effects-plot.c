#include "ui/charts/effects-plot.h"

#include "solver/experiment/tuning.h"
#include "ui/charts/axis.h"
#include "ui/charts/legend.h"

#include <glib/gi18n.h>
#include <math.h>

#define GAP 10

/* In multiples of the font size. */
#define NARROWEST_PANEL 10
#define LINE_HEIGHT 1.8
#define NATURAL_ROW 22

static int count_rows(const MwTuning *tuning, const MwCanvas *canvas)
{
    int most = MAX((int)(canvas->area.width / (NARROWEST_PANEL * canvas->theme->font_size)), 1);

    return (tuning->n_factors + most - 1) / most;
}

static MwAxis cover_ratios(const MwTuning *tuning)
{
    double lowest = NAN;
    double highest = NAN;
    MwAxis axis = {0};

    for (int i = 0; i < tuning->n_factors; i++) {
        for (int level = 0; level < tuning->factors[i].n_levels; level++) {
            lowest = fmin(lowest, tuning->factors[i].ratios[level]);
            highest = fmax(highest, tuning->factors[i].ratios[level]);
        }
    }
    mw_axis_cover(&axis, lowest, highest, 0.12);
    return axis;
}

static void paint_factor(const MwCanvas *canvas, const MwFactor *factor, MwRect plot,
                         const MwAxis *axis)
{
    const MwTheme *theme = canvas->theme;
    double line = LINE_HEIGHT * theme->font_size;
    double step = plot.width / factor->n_levels;

    mw_fill_rect(canvas, plot, theme->heading);
    mw_axis_paint_grid(axis, canvas, plot);
    mw_draw_text(canvas, plot.x + plot.width / 2, mw_rect_bottom(plot) + 1.35 * line, factor->name,
                 (MwTextStyle){.is_bold = TRUE, .align = MW_ALIGN_CENTRE, .max_width = plot.width});
    for (int level = 0; level < factor->n_levels; level++) {
        if (!isnan(factor->ratios[level]))
            cairo_line_to(canvas->cr, plot.x + (level + 0.5) * step,
                          mw_axis_place(axis, factor->ratios[level]));
    }
    mw_stroke(canvas, theme->accent, 2, 0);

    for (int level = 0; level < factor->n_levels; level++) {
        double x = plot.x + (level + 0.5) * step;
        gboolean is_best = level == factor->best;
        mw_draw_text(canvas, x, mw_rect_bottom(plot) + line / 2, factor->levels[level],
                     (MwTextStyle){is_best ? &theme->good : &theme->dim_text, 0.9, is_best,
                                   MW_ALIGN_CENTRE, step});
        if (!isnan(factor->ratios[level]))
            mw_draw_swatch(canvas, is_best ? MW_SWATCH_DIAMOND : MW_SWATCH_DOT,
                           is_best ? theme->good : theme->accent, x,
                           mw_axis_place(axis, factor->ratios[level]));
    }
}

static void paint(gconstpointer data, const MwCanvas *canvas)
{
    const MwTuning *tuning = ((const MwStudy *)data)->tuning;
    double line = LINE_HEIGHT * canvas->theme->font_size;
    int n_rows = count_rows(tuning, canvas);
    int per_row = (tuning->n_factors + n_rows - 1) / n_rows;
    MwAxis axis = cover_ratios(tuning);
    MwRect rest = canvas->area;

    mw_draw_text(canvas, rest.x, rest.y + 0.7 * canvas->theme->font_size,
                 _("Signal-to-noise ratio (dB), higher is better"),
                 (MwTextStyle){.is_bold = TRUE, .max_width = rest.width});
    mw_rect_cut_top(&rest, line);

    double row_height = rest.height / n_rows;
    for (int first = 0; first < tuning->n_factors; first += per_row) {
        MwRect row = mw_rect_cut_top(&rest, row_height);
        mw_rect_cut_bottom(&row, 2 * line);
        axis.from = mw_rect_bottom(row);
        axis.to = row.y;
        mw_rect_cut_left(&row, mw_axis_labels_width(&axis, canvas));
        mw_axis_paint_labels(&axis, canvas, row.x, MW_ALIGN_END, canvas->theme->dim_text);

        double width = (row.width + GAP) / per_row - GAP;
        for (int i = first; i < MIN(first + per_row, tuning->n_factors); i++) {
            paint_factor(canvas, &tuning->factors[i], mw_rect_cut_left(&row, width), &axis);
            mw_rect_cut_left(&row, GAP);
        }
    }
}

static void fill_legend(gconstpointer data, const MwTheme *theme, GArray *legend)
{
    mw_legend_add(legend, MW_SWATCH_DIAMOND, theme->good, _("The best value of a parameter"));
}

static double natural_height(gconstpointer data, const MwCanvas *canvas)
{
    return count_rows(((const MwStudy *)data)->tuning, canvas) * NATURAL_ROW *
           canvas->theme->font_size;
}

MwChart *mw_effects_plot_new(const MwStudy *study, const char *title, const char *subtitle)
{
    static const MwChartKind kind = {paint, fill_legend, .natural_height = natural_height,
                                     .free = (GDestroyNotify)mw_study_unref};

    return mw_chart_new(&kind, mw_study_ref(study), title, subtitle);
}
