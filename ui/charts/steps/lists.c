/* The views that are mostly text: the pseudocode, the candidates and the memories. */
#include "ui/charts/steps/sketch.h"

#include "solver/learn/pseudocode.h"
#include "solver/model/wording.h"

#include <glib/gi18n.h>
#include <math.h>

#define SMALLEST_CODE 0.7

static MwRect code_line(const MwCanvas *canvas, const MwCodeLine *line, double y, double scale)
{
    double em = scale * mw_em(canvas);
    MwRect rect = {canvas->area.x, y + 0.12 * em, canvas->area.width - 0.3 * em};
    mw_rect_cut_left(&rect, (0.6 + 0.9 * line->indent) * em);
    return rect;
}

/* Paints only if there is a line to light. Returns the height. */
static double run_through_code(const MwCanvas *canvas, const MwStep *step, double scale, int lit)
{
    const MwTheme *theme = canvas->theme;
    const MwCodeLine *lines = mw_pseudocode(step->algorithm);
    double y = canvas->area.y;
    for (int i = 0; lines[i].text; i++) {
        MwRect rect = code_line(canvas, &lines[i], y, scale);
        MwTextStyle style = {.scale = scale};
        MwColour ink = i == lit ? mw_colour_for_text_on(theme->accent) : theme->text;
        double padding = 2 * (rect.y - y);
        if (i == lit)
            mw_paint_chip(
                canvas,
                (MwRect){canvas->area.x, y, canvas->area.width,
                         mw_paint_paragraph(canvas, rect, _(lines[i].text), style) + padding},
                theme->accent, NULL);
        style.colour = lit == MW_NONE ? NULL : &ink;
        y += mw_paint_paragraph(canvas, rect, _(lines[i].text), style) + padding;
    }
    return y - canvas->area.y;
}

double mw_pseudocode_height(const MwCanvas *canvas, const MwStep *step)
{
    return run_through_code(canvas, step, 1, MW_NONE);
}

void mw_paint_pseudocode(const MwCanvas *canvas, const MwLook *look)
{
    double scale = 1;
    while (scale > SMALLEST_CODE &&
           run_through_code(canvas, look->step, scale, MW_NONE) > canvas->area.height + 1)
        scale -= 0.08;
    run_through_code(canvas, look->step, scale, mw_pseudocode_line(look->step));
}

static void paint_candidate(const MwCanvas *canvas, const MwLook *look, int index, MwRect row,
                            double key_width)
{
    const MwTheme *theme = canvas->theme;
    const MwCandidate *candidate = &g_array_index(look->step->candidates, MwCandidate, index);
    double em = mw_em(canvas);
    double scale = MIN(1, row.height / (1.25 * em));
    double y = mw_rect_middle(row);
    gboolean is_chosen = candidate->is_chosen && !look->hides_answer;
    mw_add_spot(look, row, candidate->operation, index);
    if (is_chosen) {
        mw_paint_chip(canvas, row, mw_colour_mix(theme->background, theme->accent, 0.18), NULL);
        mw_outline(canvas, mw_rect_inset(row, 1), theme->accent, 0.13 * em);
    }

    row = mw_rect_inset(row, MIN(0.25 * em, 0.1 * row.height));
    MwColour colour = candidate->job == MW_NONE
                          ? theme->neutral
                          : mw_theme_job_colour(theme, look->step->shop, candidate->job);
    mw_paint_chip(canvas, mw_rect_cut_left(&row, key_width), colour, candidate->key);
    mw_rect_cut_left(&row, 0.5 * em);

    const MwColour *ink = candidate->is_tabu ? &theme->dim_text : &theme->text;
    g_autofree char *value =
        isfinite(candidate->value) ? mw_describe_number(candidate->value) : g_strdup("–");
    double right = mw_rect_right(row) - 0.3 * em;
    right -= mw_draw_text(canvas, right, y, value, (MwTextStyle){ink, scale, TRUE, MW_ALIGN_END});
    right -= 0.7 * em;
    if (candidate->note)
        right -= mw_draw_text(canvas, right, y, candidate->note,
                              (MwTextStyle){candidate->is_tabu ? &theme->bad : &theme->good,
                                            0.9 * scale, TRUE, MW_ALIGN_END});
    double width = mw_draw_text(canvas, row.x, y, candidate->label,
                                (MwTextStyle){ink, scale, .max_width = MAX(right - row.x, 1)});
    if (candidate->is_tabu)
        mw_draw_horizontal(canvas, y, row.x, row.x + width, theme->bad);
}

void mw_paint_candidates(const MwCanvas *canvas, const MwLook *look)
{
    const MwStep *step = look->step;
    double em = mw_em(canvas);
    int count = (int)step->candidates->len;
    if (count == 0) {
        mw_paint_hint(canvas, _("Nothing is chosen in this step"));
        return;
    }
    double key_width = 1.6 * em;
    for (int i = 0; i < count; i++) {
        const char *key = g_array_index(step->candidates, MwCandidate, i).key;
        key_width =
            MAX(key_width, mw_text_width(canvas, key, (MwTextStyle){.is_bold = TRUE}) + 0.8 * em);
    }

    MwRect rest = canvas->area;
    rest.width = MIN(rest.width, 34 * em);
    double height = MIN(rest.height / (count + (step->n_left_out > 0)), 2.2 * em);
    for (int i = 0; i < count; i++)
        paint_candidate(canvas, look, i, mw_rect_cut_top(&rest, height),
                        MIN(key_width, rest.width / 3));
    if (step->n_left_out == 0)
        return;
    g_autofree char *more =
        g_strdup_printf(ngettext("and %d more", "and %d more", step->n_left_out), step->n_left_out);
    mw_draw_text(canvas, rest.x, rest.y + height / 2, more,
                 (MwTextStyle){&canvas->theme->dim_text, 0.9});
}

/* Entries flow like words; those without room are counted. Returns the height that it took. */
static double paint_memory(const MwCanvas *canvas, const MwMemory *memory, MwRect area)
{
    const MwTheme *theme = canvas->theme;
    double em = mw_em(canvas);
    double line = 1.65 * em;
    mw_draw_text(canvas, area.x, area.y + 0.6 * em, memory->title,
                 (MwTextStyle){&theme->dim_text, 0.9, .max_width = area.width});
    MwRect chip = {area.x, area.y + 1.35 * em, 0, 1.45 * em};
    if (memory->entries->len == 0)
        mw_draw_text(canvas, chip.x, mw_rect_middle(chip), _("empty"), (MwTextStyle){0});

    for (guint i = 0; i < memory->entries->len; i++) {
        const char *entry = memory->entries->pdata[i];
        MwTextStyle style = {.max_width = area.width - 3.4 * em};
        gboolean is_last_line = chip.y + 2 * line > mw_rect_bottom(area);
        chip.width = mw_text_width(canvas, entry, style) + 0.8 * em;
        if (mw_rect_right(chip) > mw_rect_right(area) - (is_last_line ? 2.4 * em : 0)) {
            if (is_last_line) {
                g_autofree char *more = g_strdup_printf("+%u", memory->entries->len - i);
                mw_draw_text(canvas, chip.x, mw_rect_middle(chip), more,
                             (MwTextStyle){&theme->dim_text});
                break;
            }
            chip.x = area.x;
            chip.y += line;
        }
        mw_paint_chip(canvas, chip,
                      i == 0 ? mw_colour_with_alpha(theme->accent, 0.25) : theme->grid, NULL);
        mw_draw_text(canvas, chip.x + 0.4 * em, mw_rect_middle(chip), entry, style);
        chip.x += chip.width + 0.25 * em;
    }
    return chip.y + line + 0.2 * em - area.y;
}

void mw_paint_memories(const MwCanvas *canvas, const MwLook *look)
{
    MwRect rest = canvas->area;
    for (int i = 0; i < look->step->n_memories; i++) {
        MwRect share = rest;
        share.height /= look->step->n_memories - i;
        mw_rect_cut_top(&rest, paint_memory(canvas, &look->step->memories[i], share));
    }
}
