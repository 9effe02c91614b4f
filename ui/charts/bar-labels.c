#include "ui/charts/bar-labels.h"

#include "ui/charts/type-case.h"

#define MOST_KEPT 4096
#define LABEL_SCALE 0.9
#define DETAIL_SCALE 0.8
#define SMALL_PRINT_SCALE 0.66
#define PADDING 1.5

/* In multiples of the font size. */
#define TWO_LINES_HEIGHT 2.6
#define NARROWEST_ELLIPSIZED 3.5

typedef enum {
    FORM_WHOLE,
    FORM_SHORT,
    FORM_SMALL_PRINT,
    FORM_ELLIPSIZED,
    FORM_DETAIL,
    FORM_ROW_NAME,
    N_FORMS,
} Form;

static const double scales[N_FORMS] = {
    [FORM_WHOLE] = LABEL_SCALE,
    [FORM_SHORT] = LABEL_SCALE,
    [FORM_SMALL_PRINT] = SMALL_PRINT_SCALE,
    [FORM_ELLIPSIZED] = LABEL_SCALE,
    [FORM_DETAIL] = DETAIL_SCALE,
    [FORM_ROW_NAME] = 1,
};

/* From the easiest to read. */
static const struct {
    Form form;
    gboolean is_upright;
} attempts[] = {
    {FORM_WHOLE, FALSE}, {FORM_SHORT, FALSE},       {FORM_WHOLE, TRUE},
    {FORM_SHORT, TRUE},  {FORM_SMALL_PRINT, FALSE}, {FORM_SMALL_PRINT, TRUE},
};

typedef struct {
    PangoLayout *layout;
    double width;
    int max_width;
} Shaped;

typedef struct {
    Shaped forms[N_FORMS];
} Name;

/* A text that is ready to be painted: from a type case, or else from its layout. */
typedef struct {
    const char *text; /* NULL for no line */
    const MwTypeCase *type_case;
    PangoLayout *layout;
    double width;
} Line;

struct MwBarLabels {
    GHashTable *names; /* from the string's address to Name */
    MwTypeCase *type_cases[N_FORMS];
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

static void forget_fonts(MwBarLabels *self)
{
    g_hash_table_remove_all(self->names);
    for (int form = 0; form < N_FORMS; form++)
        g_clear_pointer(&self->type_cases[form], mw_type_case_free);
}

void mw_bar_labels_free(MwBarLabels *self)
{
    forget_fonts(self);
    g_hash_table_unref(self->names);
    g_free(self);
}

void mw_bar_labels_prepare(MwBarLabels *self, const MwCanvas *canvas)
{
    if (g_hash_table_size(self->names) > MOST_KEPT || canvas->density != self->density ||
        canvas->theme->font_size != self->theme.font_size ||
        !g_str_equal(canvas->theme->font, self->theme.font))
        forget_fonts(self);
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
        g_clear_object(&shaped->layout);
        shaped->max_width = (int)max_width;
        shaped->layout = pango_layout_copy(mw_lay_out_text(
            canvas, text, (MwTextStyle){.scale = scales[form], .max_width = shaped->max_width}));
        shaped->width = mw_layout_width(shaped->layout);
    }
    return shaped;
}

/* Ellipsized to `max_width`, unless that is 0. */
static Line set_line(MwBarLabels *self, const MwCanvas *canvas, const char *text, Form form,
                     double max_width)
{
    if (canvas->density > 0) {
        if (!self->type_cases[form])
            self->type_cases[form] = mw_type_case_new(scales[form]);
        Line line = {text, self->type_cases[form]};
        if (mw_type_case_measure(self->type_cases[form], canvas, text, &line.width) &&
            (max_width == 0 || line.width <= max_width))
            return line;
    }
    const Shaped *shaped = shape(self, canvas, text, form, max_width);
    return (Line){text, NULL, shaped->layout, shaped->width};
}

static void show_line(const MwCanvas *canvas, Line line, double x, double y)
{
    if (line.type_case)
        mw_type_case_show(line.type_case, canvas, line.text, x, y);
    else
        mw_show_layout(canvas, line.layout, x, y);
}

static const char *short_name(const MwBarLabels *self, const MwBarLabel *label)
{
    return label->name + (label->is_job ? self->prefix_length : 0);
}

/* Small print is legible on paper, but not in pixels. */
static Form smallest_form(const MwCanvas *canvas)
{
    return canvas->density > 0 ? FORM_SHORT : FORM_SMALL_PRINT;
}

/* The name in this form, if a line of it fits in the room. */
static Line fit(MwBarLabels *self, const MwCanvas *canvas, const MwBarLabel *label, Form form,
                double length, double thickness)
{
    if (thickness < scales[form] * canvas->theme->font_size)
        return (Line){0};
    gboolean is_whole = form == FORM_WHOLE;
    Line line = set_line(self, canvas, is_whole ? label->name : short_name(self, label), form, 0);
    return line.width + (is_whole ? 4 : 2) * PADDING <= length ? line : (Line){0};
}

/* The fullest form that fits: across if it can be, else upright. */
static Line choose(MwBarLabels *self, const MwCanvas *canvas, MwRect bar, const MwBarLabel *label,
                   gboolean *is_upright)
{
    double font_size = canvas->theme->font_size;
    gboolean is_tall = canvas->density <= 0 || bar.height >= TWO_LINES_HEIGHT * font_size;
    for (guint index = 0; index < G_N_ELEMENTS(attempts); index++) {
        Form form = attempts[index].form;
        *is_upright = attempts[index].is_upright;
        if (form > smallest_form(canvas) || (*is_upright && !is_tall))
            continue;
        Line line = *is_upright ? fit(self, canvas, label, form, bar.height, bar.width)
                                : fit(self, canvas, label, form, bar.width, bar.height);
        if (line.text)
            return line;
    }

    *is_upright = FALSE;
    if (bar.width < NARROWEST_ELLIPSIZED * font_size || bar.height < LABEL_SCALE * font_size)
        return (Line){0};
    return set_line(self, canvas, label->name, FORM_ELLIPSIZED, bar.width - 4 * PADDING);
}

double mw_bar_labels_narrowest_bar(MwBarLabels *self, const MwCanvas *canvas,
                                   const MwBarLabel *label, double height)
{
    double font_size = canvas->theme->font_size;
    Form form = smallest_form(canvas);
    double length = set_line(self, canvas, short_name(self, label), form, 0).width + 2 * PADDING;
    return length <= height ? scales[form] * font_size
                            : MIN(length, NARROWEST_ELLIPSIZED * font_size);
}

/* When the font that was in use before a rotation is set again, Cairo takes it as it was, with its
 * letters unturned. It remembers only one font, so a turned one is made to take that place. */
static void turn_upright(cairo_t *cr)
{
    cairo_rotate(cr, -G_PI_2);
    cairo_get_scaled_font(cr);
    cairo_translate(cr, 0, 0);
}

static void paint_upright(const MwCanvas *canvas, MwRect bar, Line line)
{
    cairo_save(canvas->cr);
    cairo_translate(canvas->cr, mw_snap(canvas, bar.x + bar.width / 2),
                    mw_snap(canvas, mw_rect_middle(bar)));
    turn_upright(canvas->cr);
    show_line(canvas, line, -line.width / 2, 0);
    cairo_restore(canvas->cr);
}

static void paint_across(MwBarLabels *self, const MwCanvas *canvas, MwRect bar, Line line,
                         const char *detail)
{
    double font_size = canvas->theme->font_size;
    double centre = bar.x + bar.width / 2;
    double y = mw_rect_middle(bar);

    if (detail && bar.height >= TWO_LINES_HEIGHT * font_size) {
        Line second = set_line(self, canvas, detail, FORM_DETAIL, 0);
        if (second.width + 2 * PADDING <= bar.width) {
            show_line(canvas, second, centre - second.width / 2, y + 0.58 * font_size);
            y -= 0.52 * font_size;
        }
    }
    show_line(canvas, line, centre - line.width / 2, y);
}

void mw_bar_labels_paint(MwBarLabels *self, const MwCanvas *canvas, MwRect bar,
                         const MwBarLabel *label)
{
    gboolean is_upright;
    Line line = choose(self, canvas, bar, label, &is_upright);
    if (!line.text)
        return;

    MwColour ink = mw_colour_for_text_on(label->background);
    gboolean is_faint = label->is_faint && !canvas->theme->is_high_contrast;
    mw_set_colour(canvas->cr, is_faint ? mw_colour_mix(label->background, ink, 0.55) : ink);
    if (is_upright)
        paint_upright(canvas, bar, line);
    else
        paint_across(self, canvas, bar, line, label->detail);
}

void mw_bar_labels_paint_name(MwBarLabels *self, const MwCanvas *canvas, MwRect room,
                              const char *name, MwColour colour)
{
    mw_set_colour(canvas->cr, colour);
    show_line(canvas, set_line(self, canvas, name, FORM_ROW_NAME, MAX(room.width, 1)), room.x,
              mw_rect_middle(room));
}
