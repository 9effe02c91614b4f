#include "ui/charts/axis.h"

#include "ui/charts/ticks.h"

#include <glib/gi18n.h>
#include <math.h>

#define LABEL_GAP 6
#define LABEL_SCALE 0.9
#define MOST_TICKS 100
#define TIGHTEST_SHARE 0.65 /* of the spacing that ticks should have */

/* In multiples of the font size. */
#define UPRIGHT_SPACING 2.1
#define LEVEL_SPACING 5.5
#define FOOT_HEIGHT 1.8

static double transform(const MwAxis *axis, double value)
{
    return axis->is_log ? log10(MAX(value, G_MINDOUBLE)) : value;
}

static double transform_back(const MwAxis *axis, double value)
{
    return axis->is_log ? pow(10, value) : value;
}

static double unit_of(const MwAxis *axis)
{
    return axis->unit > 0 ? axis->unit : 1;
}

void mw_axis_cover(MwAxis *axis, double low, double high, double room)
{
    if (axis->is_log) {
        high = high > 0 ? high : 1;
        low = low > 0 ? low : high / 1000;
    }
    gboolean stays_positive = !axis->is_log && low >= 0;
    low = transform(axis, low);
    high = transform(axis, high);
    if (high - low <= fabs(high) * 1e-12) {
        double half = axis->is_log ? 0.1 : MAX(fabs(high) * 0.02, 1);
        low = stays_positive ? MAX(low - half, 0) : low - half;
        high += half;
    }
    axis->low = transform_back(axis, low - (high - low) * room);
    axis->high = transform_back(axis, high + (high - low) * room);
}

char *mw_axis_fit_objective(MwAxis *axis, const MwShop *shop, MwObjective objective)
{
    const MwObjectiveInfo *info = mw_objective_info(objective);
    MwAxisUnit unit = mw_axis_unit(shop, MAX(fabs(axis->high), fabs(axis->low)));
    axis->is_whole = !info->is_time;
    if (!info->is_time || !unit.label)
        return g_strdup(_(info->label));

    axis->unit = unit.size;
    return g_strdup_printf(C_("axis title and unit", "%s (%s)"), _(info->label), unit.label);
}

double mw_axis_place(const MwAxis *axis, double value)
{
    double low = transform(axis, axis->low);
    double share = (transform(axis, value) - low) / (transform(axis, axis->high) - low);
    return axis->from + (axis->to - axis->from) * CLAMP(share, -10, 10);
}

double mw_axis_value(const MwAxis *axis, double place)
{
    double low = transform(axis, axis->low);
    double share = (place - axis->from) / (axis->to - axis->from);
    return transform_back(axis, low + share * (transform(axis, axis->high) - low));
}

static void add_even_ticks(const MwAxis *axis, double spacing, GArray *ticks)
{
    double unit = unit_of(axis);
    double length = MAX(fabs(axis->to - axis->from), 2 * spacing);
    double least = (axis->high - axis->low) / unit * spacing / length;
    double finest = axis->is_whole ? 1 : 0;
    double step = mw_round_step(MAX(least, finest)) * unit;

    /* One tick tells no scale, so they may move closer to make room for a second. */
    if (floor(axis->high / step) <= ceil(axis->low / step))
        step = mw_round_step(MAX(TIGHTEST_SHARE * least, finest)) * unit;

    double first = ceil(axis->low / step);
    for (int count = 0; count < MOST_TICKS && (first + count) * step <= axis->high; count++) {
        double value = (first + count) * step;
        g_array_append_val(ticks, value);
    }
}

/* Powers of ten, some of them left out or with 2 and 5 between them, as room allows. */
static void add_log_ticks(const MwAxis *axis, double spacing, GArray *ticks)
{
    static const double multiples[] = {1, 2, 5};
    double unit = unit_of(axis);
    double decade = MAX(fabs(axis->to - axis->from), 1) / log10(axis->high / axis->low);
    int n_multiples = decade * log10(2) >= spacing ? G_N_ELEMENTS(multiples) : 1;
    int stride = (int)ceil(spacing / decade);
    int last = (int)floor(log10(axis->high / unit) + 1e-9);

    for (int power = (int)floor(log10(axis->low / unit)); power <= last; power++) {
        for (int index = 0; index < n_multiples && power % stride == 0; index++) {
            double value = multiples[index] * pow(10, power) * unit;
            if (value >= axis->low * (1 - 1e-9) && value <= axis->high * (1 + 1e-9))
                g_array_append_val(ticks, value);
        }
    }
}

GArray *mw_axis_ticks(const MwAxis *axis, double spacing)
{
    const double narrowest_log_range = 5;
    GArray *ticks = g_array_new(FALSE, FALSE, sizeof(double));
    if (!axis->is_log)
        add_even_ticks(axis, spacing, ticks);
    else if (axis->high / axis->low < narrowest_log_range)
        add_even_ticks(axis, spacing * sqrt(axis->high / axis->low), ticks);
    else
        add_log_ticks(axis, spacing, ticks);
    return ticks;
}

static char *label_of(const MwAxis *axis, const GArray *ticks, guint index)
{
    const double *values = (const double *)ticks->data;
    double step = ticks->len > 1 ? values[1] - values[0] : fabs(values[0]);
    if (axis->is_log)
        step = index > 0 ? values[index] - values[index - 1] : MIN(step, values[0]);
    return mw_describe_tick(values[index] / unit_of(axis), (step > 0 ? step : 1) / unit_of(axis));
}

static GArray *upright_ticks(const MwAxis *axis, const MwCanvas *canvas)
{
    double length = fabs(axis->to - axis->from);
    return mw_axis_ticks(axis, MAX(UPRIGHT_SPACING * canvas->theme->font_size, length / 12));
}

double mw_axis_labels_width(const MwAxis *axis, const MwCanvas *canvas)
{
    g_autoptr(GArray) ticks = upright_ticks(axis, canvas);
    double width = 0;
    for (guint index = 0; index < ticks->len; index++) {
        g_autofree char *label = label_of(axis, ticks, index);
        width = MAX(width, mw_text_width(canvas, label, (MwTextStyle){.scale = LABEL_SCALE}));
    }
    return ceil(width) + LABEL_GAP;
}

void mw_axis_paint_labels(const MwAxis *axis, const MwCanvas *canvas, double x, MwAlign align,
                          MwColour colour)
{
    g_autoptr(GArray) ticks = upright_ticks(axis, canvas);
    MwTextStyle style = {.colour = &colour, .scale = LABEL_SCALE, .align = align};
    double height = canvas->theme->font_size;
    x += align == MW_ALIGN_END ? -LABEL_GAP : LABEL_GAP;
    for (guint index = 0; index < ticks->len; index++) {
        g_autofree char *label = label_of(axis, ticks, index);
        double y = mw_axis_place(axis, g_array_index(ticks, double, index));
        double width = mw_text_width(canvas, label, style);

        /* Lines may pass behind a label. */
        MwRect patch = {align == MW_ALIGN_END ? x - width : x, y - height / 2, width, height};
        mw_fill_rect(canvas, patch, mw_colour_with_alpha(canvas->theme->background, 0.8));
        mw_draw_text(canvas, x, y, label, style);
    }
}

double mw_plot_foot_height(const MwTheme *theme)
{
    return round(FOOT_HEIGHT * theme->font_size);
}

/* The title stands at the end of the line of labels, in place of those that it would touch. */
void mw_axis_paint_level(const MwAxis *axis, const MwCanvas *canvas, MwRect plot, const char *title)
{
    const MwTheme *theme = canvas->theme;
    double y = mw_rect_bottom(plot) + mw_plot_foot_height(theme) / 2 + 1;
    double title_width = mw_draw_text(
        canvas, mw_rect_right(plot), y, title,
        (MwTextStyle){.scale = LABEL_SCALE, .align = MW_ALIGN_END, .max_width = plot.width / 2});
    MwTextStyle style = {&theme->dim_text, LABEL_SCALE, .align = MW_ALIGN_CENTRE};

    g_autoptr(GArray) ticks = mw_axis_ticks(axis, LEVEL_SPACING * theme->font_size);
    for (guint index = 0; index < ticks->len; index++) {
        double x = mw_axis_place(axis, g_array_index(ticks, double, index));
        g_autofree char *label = label_of(axis, ticks, index);
        mw_draw_vertical(canvas, x, plot.y, mw_rect_bottom(plot), theme->grid);
        if (x + mw_text_width(canvas, label, style) / 2 + 2 * LABEL_GAP <
            mw_rect_right(plot) - title_width)
            mw_draw_text(canvas, x, y, label, style);
    }
}

void mw_axis_paint_grid(const MwAxis *axis, const MwCanvas *canvas, MwRect plot)
{
    g_autoptr(GArray) ticks = upright_ticks(axis, canvas);
    for (guint index = 0; index < ticks->len; index++)
        mw_draw_horizontal(canvas, mw_axis_place(axis, g_array_index(ticks, double, index)), plot.x,
                           mw_rect_right(plot), canvas->theme->grid);
}

void mw_plot_paint_axes(const MwCanvas *canvas, MwRect plot, const MwAxis *x, const MwAxis *y,
                        const char *x_title)
{
    const MwTheme *theme = canvas->theme;
    mw_axis_paint_grid(y, canvas, plot);
    mw_axis_paint_labels(y, canvas, plot.x, MW_ALIGN_END, theme->dim_text);
    mw_axis_paint_level(x, canvas, plot, x_title);
    mw_draw_horizontal(canvas, mw_rect_bottom(plot), plot.x, mw_rect_right(plot), theme->border);
}
