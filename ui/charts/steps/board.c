#include "ui/charts/steps/board.h"

#include <glib/gi18n.h>

/* Sizes in ems. A board that is smaller than roomy shows only the view that matters most. */
#define ROOMY_WIDTH 68
#define ROOMY_HEIGHT 32
#define GAP 0.9
#define HEADING_HEIGHT 1.7
#define SMALLEST_ASIDE 8
#define SHORTEST_KEY 12 /* that is worth showing cut short */
#define GENE_STRIP_HEIGHT 4.6

#define ROUGH_CURVES 0.4 /* pixels; finer corners cost time that nobody sees */

#define EXPORT_EMS 84
#define HANDOUT_STEP_HEIGHT 420

static const struct {
    const char *label;
    const char *key;
    void (*paint)(const MwCanvas *canvas, const MwLook *look);
} views[MW_N_VIEWS] = {
    [MW_VIEW_NONE] = {N_("Overview")},
    [MW_VIEW_PSEUDOCODE] = {N_("Pseudocode"), NULL, mw_paint_pseudocode},
    [MW_VIEW_SCHEDULE] = {N_("Schedule"), NULL, mw_paint_step_schedule},
    [MW_VIEW_GRAPH] = {N_("Graph"), N_("head | tail · bold: critical path · shaded: block"),
                       mw_paint_graph},
    [MW_VIEW_CANDIDATES] = {N_("Candidates"), NULL, mw_paint_candidates},
    [MW_VIEW_ACCEPTANCE] = {N_("Chance of acceptance"), NULL, mw_paint_acceptance},
    [MW_VIEW_TEMPERATURE] = {N_("Temperature"), N_("lines: reheats and restarts"),
                             mw_paint_temperature},
    [MW_VIEW_MEMORIES] = {N_("Memories"), N_("newest first"), mw_paint_memories},
    [MW_VIEW_GENES] = {N_("Genes"), NULL, mw_paint_genes},
    [MW_VIEW_POPULATION] = {N_("Population"), N_("cost of each member"), mw_paint_population},
    [MW_VIEW_FRONTS] = {N_("Fronts"), N_("hollow: dropped · halo: room around it"),
                        mw_paint_fronts},
};

const char *mw_view_label(MwView view)
{
    return _(views[view].label);
}

gboolean mw_step_has_view(const MwStep *step, MwView view)
{
    return view <= MW_VIEW_SCHEDULE || view == step->views[0] || view == step->views[1] ||
           view == step->views[2] || (view == MW_VIEW_GENES && step->n_genes > 0);
}

static void paint_view(const MwCanvas *canvas, const MwLook *look, MwView view, MwRect area)
{
    double em = mw_em(canvas);
    if (view == MW_VIEW_NONE || area.height < 3 * em || area.width < 6 * em)
        return;
    double y = mw_rect_cut_top(&area, HEADING_HEIGHT * em).y + 0.6 * em;
    double taken = mw_draw_text(canvas, area.x, y, mw_view_label(view),
                                (MwTextStyle){.is_bold = TRUE, .max_width = area.width});
    const char *key = views[view].key ? _(views[view].key) : NULL;
    if (view == MW_VIEW_CANDIDATES)
        key = look->step->measure;
    MwTextStyle style = {&canvas->theme->dim_text, 0.85, .max_width = area.width - taken - em};
    gboolean is_whole =
        key && mw_text_width(canvas, key, (MwTextStyle){.scale = style.scale}) <= style.max_width;
    if (is_whole || (key && style.max_width > SHORTEST_KEY * em))
        mw_draw_text(canvas, area.x + taken + 0.8 * em, y, key, style);

    MwCanvas part = mw_canvas_part(canvas, area);
    mw_push_clip(canvas, mw_rect_inset(area, -0.4 * em));
    if (canvas->density > 0)
        cairo_set_tolerance(canvas->cr, ROUGH_CURVES);
    if (!mw_step_has_view(look->step, view))
        mw_paint_hint(&part, _("This step has no such view"));
    else if (!mw_step_fits_view(look->step, view))
        mw_paint_hint(&part, _("This shop is too large for this view"));
    else
        views[view].paint(&part, look);
    cairo_restore(canvas->cr);
}

static void paint_side(const MwCanvas *canvas, const MwLook *look, MwRect side, MwView aside)
{
    double em = mw_em(canvas);
    if (aside != MW_VIEW_NONE) {
        MwCanvas part = mw_canvas_part(canvas, side);
        double height = mw_pseudocode_height(&part, look->step) + (HEADING_HEIGHT + GAP) * em;
        if (side.height - height >= SMALLEST_ASIDE * em)
            paint_view(canvas, look, aside, mw_rect_cut_bottom(&side, side.height - height));
    }
    paint_view(canvas, look, MW_VIEW_PSEUDOCODE, side);
}

/* Of the height, at most. A queue is seldom long, and leaves the schedule more. */
static double schedule_share(const MwStep *step, gboolean is_roomy)
{
    if (step->kind == MW_PICK && step->algorithm)
        return 0.6;
    return is_roomy ? 0.42 : 0.45;
}

/* The overview has no room to spare for a view that would only say that the shop is too large. */
static MwView if_it_fits(const MwStep *step, MwView view)
{
    return mw_step_fits_view(step, view) ? view : MW_VIEW_NONE;
}

static void paint_overview(const MwCanvas *canvas, const MwLook *look)
{
    const MwStep *step = look->step;
    double em = mw_em(canvas);
    MwRect rest = canvas->area;
    gboolean is_roomy = rest.width >= ROOMY_WIDTH * em && rest.height >= ROOMY_HEIGHT * em;
    MwView first = if_it_fits(step, is_roomy ? step->views[0] : step->focus);
    MwView second = is_roomy ? if_it_fits(step, step->views[1]) : MW_VIEW_NONE;
    if (first == MW_VIEW_NONE) {
        first = second;
        second = MW_VIEW_NONE;
    }
    MwView aside = step->views[2] == first ? MW_VIEW_NONE : step->views[2];
    paint_side(canvas, look, mw_rect_cut_left(&rest, CLAMP(0.26 * rest.width, 11 * em, 19 * em)),
               aside);
    mw_rect_cut_left(&rest, 1.4 * GAP * em);

    double lanes = (2.8 * mw_shop_n_machines(step->shop) + 2 * HEADING_HEIGHT) * em;
    double height = CLAMP(lanes, 0.3 * rest.height, schedule_share(step, is_roomy) * rest.height);
    paint_view(canvas, look, MW_VIEW_SCHEDULE,
               mw_rect_cut_top(&rest, first == MW_VIEW_NONE ? rest.height : height));
    if (is_roomy && step->rows->len > 0 && first != MW_VIEW_GENES) {
        paint_view(canvas, look, MW_VIEW_GENES,
                   mw_rect_cut_top(&rest, (GENE_STRIP_HEIGHT + HEADING_HEIGHT) * em));
        mw_rect_cut_top(&rest, GAP * em);
    }
    if (second != MW_VIEW_NONE) {
        double share = first == MW_VIEW_GENES ? 0.64 : 0.56;
        paint_view(canvas, look, first, mw_rect_cut_left(&rest, share * rest.width));
        mw_rect_cut_left(&rest, 1.4 * GAP * em);
    }
    paint_view(canvas, look, second != MW_VIEW_NONE ? second : first, rest);
}

void mw_paint_board(const MwCanvas *canvas, const MwLook *look, MwView view)
{
    if (view == MW_VIEW_NONE) {
        paint_overview(canvas, look);
        return;
    }
    /* On its own, a view has room for larger type. */
    MwTheme theme = *canvas->theme;
    theme.font_size *= CLAMP(canvas->area.height / (22 * theme.font_size), 1, 1.5);
    MwCanvas large = *canvas;
    large.theme = &theme;
    paint_view(&large, look, view, canvas->area);
}

typedef struct {
    GPtrArray *steps;
    MwView view;
    gboolean hides_answers;
} Sheets;

static char *caption_of(const MwLook *look)
{
    const MwStep *step = look->step;
    GString *caption = g_string_new(NULL);
    /* Translators: a step's number, and its sentence */
    g_string_printf(caption, _("%.0f. %s"), (double)step->index + 1,
                    look->hides_answer ? step->question : step->sentence->str);
    for (guint i = 0; look->hides_answer && i < step->answers->len; i++)
        g_string_append_printf(caption, "   ☐\u00a0%s", (const char *)step->answers->pdata[i]);
    return g_string_free(caption, FALSE);
}

static void paint_sheet(const Sheets *sheets, guint index, const MwCanvas *canvas, MwRect area)
{
    MwTheme theme = *canvas->theme;
    theme.font_size = CLAMP(MIN(area.width / EXPORT_EMS, area.height / 38), 8, 64);
    MwCanvas part = mw_canvas_part(canvas, area);
    part.theme = &theme;
    MwLook look = mw_still_look(sheets->steps->pdata[index], sheets->hides_answers);
    g_autofree char *caption = caption_of(&look);
    double height = mw_paint_paragraph(&part, area, caption, (MwTextStyle){&theme.text, 1.25});
    mw_rect_cut_top(&part.area, height + theme.font_size);
    mw_paint_board(&part, &look, sheets->view);
}

static void paint_first(gconstpointer data, const MwCanvas *canvas)
{
    paint_sheet(data, 0, canvas, canvas->area);
}

static guint steps_per_page(const MwCanvas *canvas)
{
    return MAX((guint)(canvas->area.height / HANDOUT_STEP_HEIGHT), 1);
}

static GArray *paginate(gconstpointer data, const MwCanvas *canvas)
{
    const Sheets *sheets = data;
    GArray *pages = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint first = 0; first < sheets->steps->len; first += steps_per_page(canvas))
        g_array_append_val(pages, first);
    return pages;
}

static void paint_page(gconstpointer data, const MwCanvas *canvas, const GArray *pages, int page)
{
    const Sheets *sheets = data;
    guint first = g_array_index(pages, guint, page);
    guint count = steps_per_page(canvas);
    MwRect rest = canvas->area;
    for (guint i = first; i < MIN(first + count, sheets->steps->len); i++) {
        MwRect area = mw_rect_cut_top(&rest, canvas->area.height / count);
        mw_draw_horizontal(canvas, area.y, area.x, mw_rect_right(area), canvas->theme->border);
        mw_rect_cut_top(&area, mw_em(canvas));
        mw_rect_cut_bottom(&area, mw_em(canvas));
        paint_sheet(sheets, i, canvas, area);
    }
}

static void free_sheets(gpointer data)
{
    Sheets *sheets = data;
    g_ptr_array_unref(sheets->steps);
    g_free(sheets);
}

static MwChart *new_chart(const MwChartKind *kind, Sheets sheets)
{
    const MwStep *step = sheets.steps->pdata[0];
    return mw_chart_new(kind, g_memdup2(&sheets, sizeof sheets),
                        step->algorithm ? _(step->algorithm->label) : _("By hand"),
                        step->shop->name);
}

MwChart *mw_step_chart_new(const MwStep *step, MwView view, gboolean hides_answer)
{
    static const MwChartKind kind = {.paint = paint_first, .free = free_sheets};
    GPtrArray *steps = g_ptr_array_new_with_free_func((GDestroyNotify)mw_step_unref);
    g_ptr_array_add(steps, mw_step_ref(step));
    return new_chart(&kind, (Sheets){steps, view, hides_answer});
}

MwChart *mw_handout_new(GPtrArray *steps, gboolean has_answers)
{
    static const MwChartKind kind = {
        .paint = paint_first, .paginate = paginate, .paint_page = paint_page, .free = free_sheets};
    return new_chart(&kind, (Sheets){g_ptr_array_ref(steps), MW_VIEW_NONE, !has_answers});
}
