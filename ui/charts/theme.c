#include "ui/charts/theme.h"

#include <math.h>

#define DEFAULT_FONT "Cantarell, Sans"
#define DEFAULT_FONT_SIZE 12

/* After the first six, each colour lies as far as it can from all before it, in OKLab and as seen
 * with normal sight, protanopia and deuteranopia alike. */
static const guint32 palette[] = {
    0x3575c6, 0xf2a33c, 0x4fb89a, 0xb8546e, 0x9ccdf5, 0xf3dd7a, 0x3f7a1e, 0xc98eed,
    0x8df2cf, 0x7649a5, 0xd87339, 0xf7a9cb, 0x0d9298, 0xabca84, 0x739dc5, 0x479c49,
    0xef8a84, 0xaf4e05, 0x993a77, 0x806daf, 0xa2eef2, 0xd3699b, 0x8286e8, 0xfdc1ac,
    0xb67a76, 0x137b5e, 0x30d0cc, 0xa53746, 0x50abfa, 0xb8f19d, 0x5fe1a3, 0xe0c344,
};

static const MwColour black = {0, 0, 0, 1};
static const MwColour white = {1, 1, 1, 1};

MwTheme mw_theme_new(gboolean is_dark, gboolean is_high_contrast)
{
    MwColour paper = is_dark ? mw_colour_from_rgb(0x1e1e1e) : white;
    MwColour ink = is_dark ? white : black;
    double strength = is_high_contrast ? 2.5 : 1;

    return (MwTheme){
        .is_dark = is_dark,
        .is_high_contrast = is_high_contrast,
        .font = DEFAULT_FONT,
        .font_size = DEFAULT_FONT_SIZE,
        .background = paper,
        .text = mw_colour_mix(paper, ink, is_high_contrast ? 1 : 0.86),
        .dim_text = mw_colour_mix(paper, ink, is_high_contrast ? 0.85 : 0.6),
        .grid = mw_colour_with_alpha(ink, 0.065 * strength),
        .border = mw_colour_with_alpha(ink, 0.17 * strength),
        .heading = mw_colour_mix(paper, ink, is_high_contrast ? 0.1 : 0.04),
        .closed = mw_colour_mix(paper, mw_colour_from_rgb(0x76839a), is_high_contrast ? 0.4 : 0.2),
        .neutral = mw_colour_mix(paper, ink, is_high_contrast ? 0.65 : 0.42),
        .accent = mw_colour_from_rgb(is_dark ? 0x78aeed : 0x1c71d8),
        .good = mw_colour_from_rgb(is_dark ? 0x57e389 : 0x1b8553),
        .warning = mw_colour_from_rgb(is_dark ? 0xffa348 : 0xc86400),
        .bad = mw_colour_from_rgb(is_dark ? 0xff6b5e : 0xd3141f),
    };
}

MwColour mw_theme_series_colour(const MwTheme *theme, int index)
{
    /* Each further round through the palette is a shade lighter or darker. */
    static const double shades[] = {0, 0.3, -0.2};
    int size = G_N_ELEMENTS(palette);
    double shade = shades[index / size % G_N_ELEMENTS(shades)];
    MwColour colour = mw_colour_from_rgb(palette[index % size]);
    colour = mw_colour_mix(colour, shade > 0 ? white : black, fabs(shade));
    return theme->is_dark && !theme->is_high_contrast ? mw_colour_mix(colour, black, 0.08) : colour;
}

MwColour mw_theme_job_colour(const MwTheme *theme, const MwShop *shop, int job)
{
    int own = mw_shop_job(shop, job)->colour;
    return own == MW_NONE ? mw_theme_series_colour(theme, job) : mw_colour_from_rgb(own);
}

static double linear(double channel)
{
    return channel <= 0.04045 ? channel / 12.92 : pow((channel + 0.055) / 1.055, 2.4);
}

MwColour mw_colour_for_text_on(MwColour colour)
{
    /* Below this luminance, white has the higher contrast ratio by WCAG's measure. */
    const double turning_point = 0.179;
    double luminance =
        0.2126 * linear(colour.red) + 0.7152 * linear(colour.green) + 0.0722 * linear(colour.blue);
    return luminance < turning_point ? white : black;
}

MwColour mw_colour_from_rgb(guint32 rgb)
{
    return (MwColour){(rgb >> 16 & 0xff) / 255.0, (rgb >> 8 & 0xff) / 255.0, (rgb & 0xff) / 255.0,
                      1};
}

MwColour mw_colour_mix(MwColour from, MwColour to, double share)
{
    return (MwColour){
        from.red + (to.red - from.red) * share,
        from.green + (to.green - from.green) * share,
        from.blue + (to.blue - from.blue) * share,
        from.alpha + (to.alpha - from.alpha) * share,
    };
}

MwColour mw_colour_with_alpha(MwColour colour, double alpha)
{
    colour.alpha = alpha;
    return colour;
}

void mw_set_colour(cairo_t *cr, MwColour colour)
{
    cairo_set_source_rgba(cr, colour.red, colour.green, colour.blue, colour.alpha);
}
