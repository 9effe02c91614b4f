#include "ui/charts/type-case.h"

#define N_LETTERS 128
#define LONGEST_TEXT 48

typedef struct {
    gboolean was_looked_up;
    gboolean is_usable;
    PangoGlyph glyph;
    double advance;
} Letter;

struct MwTypeCase {
    double scale;
    PangoFont *font; /* that of the first letter; those of any other font are not used */
    Letter letters[N_LETTERS];
};

MwTypeCase *mw_type_case_new(double scale)
{
    MwTypeCase *self = g_new0(MwTypeCase, 1);
    self->scale = scale;
    return self;
}

void mw_type_case_free(MwTypeCase *self)
{
    g_clear_object(&self->font);
    g_free(self);
}

static Letter look_up(MwTypeCase *self, const MwCanvas *canvas, char character)
{
    const char text[] = {character, '\0'};
    PangoLayout *layout = mw_lay_out_text(canvas, text, (MwTextStyle){.scale = self->scale});
    const GSList *runs = pango_layout_get_line_readonly(layout, 0)->runs;
    const PangoGlyphItem *run = runs ? runs->data : NULL;
    if (!run || !run->item->analysis.font || run->glyphs->num_glyphs != 1)
        return (Letter){.was_looked_up = TRUE};

    const PangoGlyphInfo *info = &run->glyphs->glyphs[0];
    if (!self->font)
        self->font = g_object_ref(run->item->analysis.font);
    return (Letter){
        .was_looked_up = TRUE,
        .is_usable = run->item->analysis.font == self->font && info->glyph < PANGO_GLYPH_EMPTY,
        .glyph = info->glyph,
        .advance = pango_units_to_double(info->geometry.width),
    };
}

gboolean mw_type_case_measure(MwTypeCase *self, const MwCanvas *canvas, const char *text,
                              double *width)
{
    *width = 0;
    for (int index = 0; text[index]; index++) {
        if (index == LONGEST_TEXT || !g_ascii_isprint(text[index]))
            return FALSE;
        Letter *letter = &self->letters[(guchar)text[index]];
        if (!letter->was_looked_up)
            *letter = look_up(self, canvas, text[index]);
        if (!letter->is_usable)
            return FALSE;
        *width += letter->advance;
    }
    return *text != '\0';
}

void mw_type_case_show(const MwTypeCase *self, const MwCanvas *canvas, const char *text, double x,
                       double y)
{
    cairo_glyph_t glyphs[LONGEST_TEXT];
    double baseline = mw_text_baseline(canvas, y, self->scale * canvas->theme->font_size);
    int count = 0;
    for (x = mw_snap(canvas, x); text[count]; count++) {
        const Letter *letter = &self->letters[(guchar)text[count]];
        glyphs[count] = (cairo_glyph_t){letter->glyph, x, baseline};
        x += letter->advance;
    }
    cairo_set_scaled_font(canvas->cr,
                          pango_cairo_font_get_scaled_font(PANGO_CAIRO_FONT(self->font)));
    cairo_show_glyphs(canvas->cr, glyphs, count);
}
