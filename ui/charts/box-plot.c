#include "ui/charts/box-plot.h"

#include "ui/charts/axis.h"
#include "ui/charts/legend.h"

#include <math.h>

#define WHISKER_REACH 1.5
#define LABEL_GAP 10
#define MOST_LABEL_SHARE 0.45

/* In multiples of the font size. */
#define HEADING_HEIGHT 2
#define HIGHEST_BOX 2.6
#define NATURAL_ROW 3.2

typedef struct {
    MwStudy *study;
    int shop;
    GArray *variants;
    char *title;
} BoxPlot;

static int variant_at(const BoxPlot *self, guint row)
{
    return g_array_index(self->variants, int, row);
}

/* Cut off at its end, a label would lose what tells it from the next. It loses the names of its
 * parameters instead: "tabu n7 12". */
static char *fit_label(const MwCanvas *canvas, const char *label, MwTextStyle style)
{
    g_auto(GStrv) words = g_strsplit(label, " ", -1);

    if (mw_text_width(canvas, label, (MwTextStyle){.scale = style.scale}) <= style.max_width)
        return g_strdup(label);
    for (int i = 0; words[i]; i++) {
        const char *sign = strchr(words[i], '=');
        if (sign)
            memmove(words[i], sign + 1, strlen(sign));
    }
    return g_strjoinv(" ", words);
}

/* Also finds where the whiskers end. */
static void paint_outliers(const MwCanvas *canvas, const MwGroup *group, const MwAxis *axis,
                           double y, double whiskers[2])
{
    const MwSummary *summary = &group->summary;
    double reach = WHISKER_REACH * (summary->upper_quartile - summary->lower_quartile);
    double last_dot = -INFINITY;

    whiskers[0] = summary->lower_quartile;
    whiskers[1] = summary->upper_quartile;
    for (int i = 0; i < group->values.count; i++) {
        double value = group->values.values[i];
        double x = mw_axis_place(axis, value);
        if (value >= summary->lower_quartile - reach && value <= summary->upper_quartile + reach) {
            whiskers[0] = MIN(whiskers[0], value);
            whiskers[1] = MAX(whiskers[1], value);
        } else if (x - last_dot >= 1) {
            mw_draw_swatch(canvas, MW_SWATCH_DOT,
                           mw_theme_series_colour(canvas->theme, group->variant), x, y);
            last_dot = x;
        }
    }
}

static void paint_box(const MwCanvas *canvas, const MwGroup *group, const MwAxis *axis, MwRect row)
{
    const MwTheme *theme = canvas->theme;
    MwColour colour = mw_theme_series_colour(theme, group->variant);
    double y = mw_snap(canvas, mw_rect_middle(row));
    double half = MIN(0.64 * row.height, HIGHEST_BOX * theme->font_size) / 2;
    double left = mw_axis_place(axis, group->summary.lower_quartile);
    double width = mw_axis_place(axis, group->summary.upper_quartile) - left;
    double median = mw_axis_place(axis, group->summary.median);
    double whiskers[2];

    paint_outliers(canvas, group, axis, y, whiskers);
    for (int side = 0; side < 2; side++) {
        double x = mw_axis_place(axis, whiskers[side]);
        cairo_move_to(canvas->cr, x, y - half / 2);
        cairo_line_to(canvas->cr, x, y + half / 2);
        cairo_move_to(canvas->cr, x, y);
        cairo_line_to(canvas->cr, left + side * width, y);
    }
    cairo_rectangle(canvas->cr, left, y - half, width, 2 * half);
    mw_set_colour(canvas->cr, mw_colour_mix(theme->background, colour, 0.35));
    cairo_fill_preserve(canvas->cr);
    mw_stroke(canvas, colour, 1.5, 0);
    cairo_move_to(canvas->cr, median, y - half);
    cairo_line_to(canvas->cr, median, y + half);
    mw_stroke(canvas, theme->text, 2, 0);
}

static void paint(gconstpointer data, const MwCanvas *canvas)
{
    const BoxPlot *self = data;
    const MwTheme *theme = canvas->theme;
    guint n_rows = self->variants->len;
    MwRect plot = canvas->area;
    MwRect heading = mw_rect_cut_top(&plot, HEADING_HEIGHT * theme->font_size);

    mw_rect_cut_bottom(&plot, mw_plot_foot_height(theme));

    double row_height = plot.height / n_rows;
    MwTextStyle style = {.scale = CLAMP(row_height / theme->font_size / 1.2, 0.5, 1),
                         .align = MW_ALIGN_END,
                         .max_width = MOST_LABEL_SHARE * plot.width};
    double label_width = 0;
    double worst = -INFINITY;
    double best = INFINITY;
    for (guint row = 0; row < n_rows; row++) {
        const MwGroup *group = mw_study_group(self->study, self->shop, variant_at(self, row));
        g_autofree char *label =
            fit_label(canvas, self->study->variants[variant_at(self, row)].label, style);
        label_width = MAX(label_width, mw_text_width(canvas, label, style));
        best = group ? MIN(best, group->summary.best) : best;
        worst = group ? MAX(worst, group->summary.worst) : worst;
    }
    mw_rect_cut_left(&plot, ceil(label_width) + LABEL_GAP);

    MwAxis axis = {.from = plot.x, .to = mw_rect_right(plot)};
    mw_axis_cover(&axis, isfinite(best) ? best : 0, isfinite(worst) ? worst : 0, 0.06);
    mw_draw_text(canvas, heading.x, heading.y + 0.7 * theme->font_size, self->title,
                 (MwTextStyle){.is_bold = TRUE, .max_width = heading.width});
    mw_axis_paint_level(&axis, canvas, plot, "");
    for (guint row = 0; row < n_rows; row++) {
        const MwGroup *group = mw_study_group(self->study, self->shop, variant_at(self, row));
        MwRect strip = mw_rect_cut_top(&plot, row_height);
        g_autofree char *label =
            fit_label(canvas, self->study->variants[variant_at(self, row)].label, style);
        mw_draw_text(canvas, strip.x - LABEL_GAP, mw_rect_middle(strip), label, style);
        if (group)
            paint_box(canvas, group, &axis, strip);
    }
}

static double natural_height(gconstpointer data, const MwCanvas *canvas)
{
    const BoxPlot *self = data;

    return (HEADING_HEIGHT + NATURAL_ROW * self->variants->len) * canvas->theme->font_size +
           mw_plot_foot_height(canvas->theme);
}

static void free_plot(gpointer data)
{
    BoxPlot *self = data;

    mw_study_unref(self->study);
    g_array_unref(self->variants);
    g_free(self->title);
    g_free(self);
}

MwChart *mw_box_plot_new(const MwStudy *study, int shop, const GArray *variants, const char *title)
{
    static const MwChartKind kind = {paint, .natural_height = natural_height, .free = free_plot};
    BoxPlot *self = g_new(BoxPlot, 1);

    *self = (BoxPlot){mw_study_ref(study), shop, g_array_copy((GArray *)variants), g_strdup(title)};
    return mw_chart_new(&kind, self, title, NULL);
}
