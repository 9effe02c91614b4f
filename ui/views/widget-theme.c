#include "ui/views/widget-theme.h"

#include <adwaita.h>
#include <math.h>

/* Labels in charts are smaller than the interface's text by this much. */
#define LABEL_SCALE 0.84
#define SMALLEST_FONT 11
#define DEFAULT_DPI 96

MwTheme mw_widget_theme(GtkWidget *widget)
{
    AdwStyleManager *style = adw_style_manager_get_default();
    MwTheme theme =
        mw_theme_new(adw_style_manager_get_dark(style), adw_style_manager_get_high_contrast(style));

    PangoContext *context = gtk_widget_get_pango_context(widget);
    const PangoFontDescription *font = pango_context_get_font_description(context);
    double size = pango_units_to_double(pango_font_description_get_size(font));
    double dpi = pango_cairo_context_get_resolution(context);
    if (!pango_font_description_get_size_is_absolute(font))
        size *= (dpi > 0 ? dpi : DEFAULT_DPI) / 72;
    theme.font_size = MAX(round(size * LABEL_SCALE), SMALLEST_FONT);
    if (pango_font_description_get_family(font))
        g_strlcpy(theme.font, pango_font_description_get_family(font), sizeof theme.font);
    return theme;
}

void mw_widget_follow_theme(GtkWidget *widget)
{
    AdwStyleManager *style = adw_style_manager_get_default();
    g_signal_connect_object(style, "notify::dark", G_CALLBACK(gtk_widget_queue_draw), widget,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(style, "notify::high-contrast", G_CALLBACK(gtk_widget_queue_draw),
                            widget, G_CONNECT_SWAPPED);
}

GdkTexture *mw_texture_from_surface(cairo_surface_t *surface)
{
    int height = cairo_image_surface_get_height(surface);
    gsize stride = cairo_image_surface_get_stride(surface);
    cairo_surface_flush(surface);
    g_autoptr(GBytes) pixels =
        g_bytes_new_with_free_func(cairo_image_surface_get_data(surface), height * stride,
                                   (GDestroyNotify)cairo_surface_destroy, surface);
    return gdk_memory_texture_new(cairo_image_surface_get_width(surface), height,
                                  GDK_MEMORY_DEFAULT, pixels, stride);
}

void mw_snapshot_painting(GtkWidget *widget, GtkSnapshot *snapshot, MwPaintFunc paint)
{
    int width = gtk_widget_get_width(widget);
    int height = gtk_widget_get_height(widget);
    int density = gtk_widget_get_scale_factor(widget);
    if (width <= 0 || height <= 0)
        return;

    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width * density, height * density);
    cairo_surface_set_device_scale(surface, density, density);
    cairo_t *cr = cairo_create(surface);
    MwTheme theme = mw_widget_theme(widget);
    g_auto(MwCanvas) canvas = mw_canvas_begin(cr, &theme, (MwRect){0, 0, width, height}, density);
    paint(widget, &canvas);
    cairo_destroy(cr);

    g_autoptr(GdkTexture) texture = mw_texture_from_surface(surface);
    gtk_snapshot_append_texture(snapshot, texture, &GRAPHENE_RECT_INIT(0, 0, width, height));
}

gboolean mw_tooltip_set_summary(GtkTooltip *tooltip, int x, int y, const char *summary)
{
    if (!summary)
        return FALSE;

    /* Without this, the tooltip of a large widget would stay where it first appeared. */
    const int reach = 12;
    gtk_tooltip_set_tip_area(tooltip, &(GdkRectangle){x - reach, y - reach, 2 * reach, 2 * reach});

    gsize length = strcspn(summary, "\n");
    g_autofree char *heading = g_strndup(summary, length);
    g_autofree char *markup = g_markup_printf_escaped("<b>%s</b>%s", heading, summary + length);
    gtk_tooltip_set_markup(tooltip, markup);
    return TRUE;
}
