#include "ui/charts/bar-labels.h"

#define MOST_KEPT 4096
#define LABEL_SCALE 0.9
#define DETAIL_SCALE 0.8
#define PADDING 1.5

/* In multiples of the font size. */
#define LINE_HEIGHT 0.9
#define TWO_LINES_HEIGHT 2.6
#define NARROWEST_ELLIPSIZED 3.5

typedef enum {
    FORM_WHOLE,
    FORM_SHORT,
    FORM_ELLIPSIZED,
    FORM_DETAIL,
    FORM_ROW_NAME,
    N_FORMS,
} Form;

typedef struct {
    PangoLayout *layout;
    double width;
    int max_width;
} Shaped;

typedef struct {
    Shaped forms[N_FORMS];
} Name;

struct MwBarLabels {
    GHashTable *names; /* from the string's address to Name */
    gsize prefix_length;
    MwTheme theme;
    double density;
};

/* What all jobs' names begin with, such as "WO-" in "WO-1007": no number or word is cut apart. */
static gsize common_prefix_length(const MwShop *shop)
{
    if (mw_shop_n_jobs(shop) < 2)
        return 0;

    const char *first = mw_shop_job(shop, 0)->name;
    gsize length = strlen(first);
    gboolean digits_follow = TRUE;
    for (int job = 0; job < mw_shop_n_jobs(shop); job++) {
        const char *name = mw_shop_job(shop, job)->name;
        gsize same = 0;
        while (same < length && name[same] == first[same] && name[same + 1] != '\0')
            same++;
        length = same;
    }
    while (length > 0 && g_ascii_isdigit(first[length - 1]))
        length--;
    for (int job = 0; job < mw_shop_n_jobs(shop); job++)
        digits_follow &= g_ascii_isdigit(mw_shop_job(shop, job)->name[length]);
    while (!digits_follow && length > 0 && !strchr(" -_/.#", first[length - 1]))
        length--;
    return length;
}

static void free_name(gpointer data)
{
    Name *name = data;
    for (int form = 0; form < N_FORMS; form++)
        g_clear_object(&name->forms[form].layout);
    g_free(name);
}

MwBarLabels *mw_bar_labels_new(const MwShop *shop)
{
    MwBarLabels *self = g_new0(MwBarLabels, 1);
    self->names = g_hash_table_new_full(NULL, NULL, NULL, free_name);
    self->prefix_length = common_prefix_length(shop);
    return self;
}

void mw_bar_labels_free(MwBarLabels *self)
{
    g_hash_table_unref(self->names);
    g_free(self);
}

void mw_bar_labels_prepare(MwBarLabels *self, const MwCanvas *canvas)
{
    if (g_hash_table_size(self->names) > MOST_KEPT || canvas->density != self->density ||
        canvas->theme->font_size != self->theme.font_size ||
        !g_str_equal(canvas->theme->font, self->theme.font))
        g_hash_table_remove_all(self->names);
    self->theme = *canvas->theme;
    self->density = canvas->density;
}

static const Shaped *shape(MwBarLabels *self, const MwCanvas *canvas, const char *text, Form form,
                           double max_width)
{
    Name *name = g_hash_table_lookup(self->names, text);
    if (!name) {
        name = g_new0(Name, 1);
        g_hash_table_insert(self->names, (gpointer)text, name);
    }

    Shaped *shaped = &name->forms[form];
    if (!shaped->layout || shaped->max_width != (int)max_width) {
        double scale = form == FORM_ROW_NAME ? 1 : form == FORM_DETAIL ? DETAIL_SCALE : LABEL_SCALE;
        const char *shown = form == FORM_SHORT ? text + self->prefix_length : text;
        g_clear_object(&shaped->layout);
        shaped->max_width = (int)max_width;
        shaped->layout = pango_layout_copy(mw_lay_out_text(
            canvas, shown, (MwTextStyle){.scale = scale, .max_width = shaped->max_width}));
        shaped->width = mw_layout_width(shaped->layout);
    }
    return shaped;
}

/* The name in full or else in short, if either is no longer than the room. */
static const Shaped *fit(MwBarLabels *self, const MwCanvas *canvas, const MwBarLabel *label,
                         double room)
{
    const Shaped *shaped = shape(self, canvas, label->name, FORM_WHOLE, 0);
    if (shaped->width + 4 * PADDING > room && label->is_job && self->prefix_length > 0)
        shaped = shape(self, canvas, label->name, FORM_SHORT, 0);
    return shaped->width + 2 * PADDING <= room ? shaped : NULL;
}

static void paint_upright(const MwCanvas *canvas, MwRect bar, const Shaped *shaped)
{
    cairo_save(canvas->cr);
    cairo_translate(canvas->cr, mw_snap(canvas, bar.x + bar.width / 2),
                    mw_snap(canvas, mw_rect_middle(bar)));
    cairo_rotate(canvas->cr, -G_PI_2);
    mw_show_layout(canvas, shaped->layout, -shaped->width / 2, 0);
    cairo_restore(canvas->cr);
}

static void paint_across(MwBarLabels *self, const MwCanvas *canvas, MwRect bar,
                         const Shaped *shaped, const char *detail)
{
    double font_size = canvas->theme->font_size;
    double centre = bar.x + bar.width / 2;
    double y = mw_rect_middle(bar);

    if (detail && bar.height >= TWO_LINES_HEIGHT * font_size) {
        const Shaped *second = shape(self, canvas, detail, FORM_DETAIL, 0);
        if (second->width + 2 * PADDING <= bar.width) {
            mw_show_layout(canvas, second->layout, centre - second->width / 2,
                           y + 0.58 * font_size);
            y -= 0.52 * font_size;
        }
    }
    mw_show_layout(canvas, shaped->layout, centre - shaped->width / 2, y);
}

void mw_bar_labels_paint(MwBarLabels *self, const MwCanvas *canvas, MwRect bar,
                         const MwBarLabel *label)
{
    double font_size = canvas->theme->font_size;
    if (MIN(bar.width, bar.height) < LINE_HEIGHT * font_size)
        return;

    const Shaped *across = fit(self, canvas, label, bar.width);
    gboolean is_tall = bar.height >= TWO_LINES_HEIGHT * font_size;
    const Shaped *upright = across || !is_tall ? NULL : fit(self, canvas, label, bar.height);
    if (!across && !upright && bar.width >= NARROWEST_ELLIPSIZED * font_size)
        across = shape(self, canvas, label->name, FORM_ELLIPSIZED, bar.width - 4 * PADDING);
    if (!across && !upright)
        return;

    MwColour ink = mw_colour_for_text_on(label->background);
    gboolean is_faint = label->is_faint && !canvas->theme->is_high_contrast;
    mw_set_colour(canvas->cr, is_faint ? mw_colour_mix(label->background, ink, 0.55) : ink);
    if (across)
        paint_across(self, canvas, bar, across, label->detail);
    else
        paint_upright(canvas, bar, upright);
}

void mw_bar_labels_paint_name(MwBarLabels *self, const MwCanvas *canvas, MwRect room,
                              const char *name, MwColour colour)
{
    mw_set_colour(canvas->cr, colour);
    mw_show_layout(canvas, shape(self, canvas, name, FORM_ROW_NAME, MAX(room.width, 1))->layout,
                   room.x, mw_rect_middle(room));
}
