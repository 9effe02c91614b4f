#include "ui/charts/steps/board-text.h"

#include "solver/learn/pseudocode.h"
#include "solver/model/wording.h"
#include "ui/charts/steps/board.h"

#include <glib/gi18n.h>
#include <math.h>

/* Nobody listens to a longer list. */
#define MOST_ITEMS 100

/* Takes the item, and puts it on the current line. */
static void add_item(GString *text, char *item)
{
    g_string_append_printf(text, "%s%s", text->str[text->len - 1] == ':' ? " " : "; ", item);
    g_free(item);
}

static void add_remark(GString *text, const char *remark)
{
    g_string_append_printf(text, ", %s", remark);
}

static void begin_line(GString *text, const char *title)
{
    g_string_append_printf(text, "\n%s:", title);
}

static char *describe_figure(double number)
{
    return isfinite(number) ? mw_describe_number(round(100 * number) / 100) : g_strdup("–");
}

static void describe_pseudocode(GString *text, const MwLook *look)
{
    const MwCodeLine *lines = mw_pseudocode(look->step->algorithm);
    add_item(text, g_strdup(_(lines[mw_pseudocode_line(look->step)].text)));
}

static int by_machine_and_start(gconstpointer first, gconstpointer second, gpointer bars)
{
    const MwBar *a = (const MwBar *)bars + *(const int *)first;
    const MwBar *b = (const MwBar *)bars + *(const int *)second;
    if (a->machine != b->machine)
        return a->machine - b->machine;
    return (a->start > b->start) - (a->start < b->start);
}

static void describe_bars(GString *text, const MwLook *look, gboolean has_tails)
{
    const MwStep *step = look->step;
    const MwBar *bars = mw_look_bars(look);
    g_autofree int *jobs = mw_jobs_of_operations(step);
    g_autoptr(GArray) placed = g_array_new(FALSE, FALSE, sizeof(int));
    for (int operation = 0; operation < step->n_operations; operation++) {
        if (bars[operation].machine != MW_NONE)
            g_array_append_val(placed, operation);
    }
    g_array_sort_with_data(placed, by_machine_and_start, (gpointer)bars);

    int machine = MW_NONE;
    for (guint i = 0; i < MIN(placed->len, MOST_ITEMS); i++) {
        int operation = g_array_index(placed, int, i);
        const MwBar *bar = &bars[operation];
        const char *job = mw_shop_job(step->shop, jobs[operation])->name;
        g_autofree char *start = describe_figure(bar->start);
        g_autofree char *other = describe_figure(has_tails ? bar->tail : bar->end);
        if (bar->machine != machine)
            begin_line(text, mw_shop_machine(step->shop, bar->machine)->name);
        machine = bar->machine;
        /* Translators: for screen readers: a job's name and two numbers */
        add_item(text, has_tails
                           ? g_strdup_printf(_("%s with head %s and tail %s"), job, start, other)
                           : g_strdup_printf(_("%s from %s to %s"), job, start, other));
        if (bar->is_critical)
            add_remark(text, _("Critical path"));
    }
    if (placed->len > MOST_ITEMS) {
        guint rest = placed->len - MOST_ITEMS;
        add_item(text, g_strdup_printf(ngettext("and %u more", "and %u more", rest), rest));
    }
}

static void describe_schedule(GString *text, const MwLook *look)
{
    describe_bars(text, look, FALSE);
}

static void describe_graph(GString *text, const MwLook *look)
{
    describe_bars(text, look, TRUE);
}

static void describe_candidates(GString *text, const MwLook *look)
{
    for (guint i = 0; i < look->step->candidates->len; i++) {
        const MwCandidate *candidate = &g_array_index(look->step->candidates, MwCandidate, i);
        begin_line(text, candidate->key);
        add_item(text, g_strdup(candidate->label));
        add_item(text, describe_figure(candidate->value));
        if (candidate->note)
            add_remark(text, candidate->note);
    }
}

static void describe_acceptance(GString *text, const MwLook *look)
{
    g_autofree char *rise = describe_figure(look->step->facts[MW_FACT_RISE]);
    g_autofree char *chance = describe_figure(look->step->facts[MW_FACT_CHANCE]);
    if (!isnan(look->step->facts[MW_FACT_CHANCE]))
        add_item(text,
                 g_strdup_printf(_("%s per cent for a move that is worse by %s"), chance, rise));
}

static void describe_temperature(GString *text, const MwLook *look)
{
    add_item(text, describe_figure(look->step->facts[MW_FACT_TEMPERATURE]));
}

static void describe_memories(GString *text, const MwLook *look)
{
    for (int i = 0; i < look->step->n_memories; i++) {
        const MwMemory *memory = &look->step->memories[i];
        begin_line(text, memory->title);
        for (guint k = 0; k < MIN(memory->entries->len, MOST_ITEMS); k++)
            add_item(text, g_strdup(memory->entries->pdata[k]));
        if (memory->entries->len == 0)
            add_item(text, g_strdup(_("empty")));
    }
}

static void describe_genes(GString *text, const MwLook *look)
{
    const MwStep *step = look->step;
    guint n_shown = look->hides_answer && step->kind == MW_INSERT ? 1 : step->rows->len;
    for (guint i = 0; i < MIN(n_shown, step->rows->len); i++) {
        const MwGeneRow *row = &g_array_index(step->rows, MwGeneRow, i);
        begin_line(text, row->label);
        for (int place = 0; place < step->n_genes; place++) {
            if (row->genes[place] != MW_NONE)
                add_item(text, g_strdup(mw_shop_job(step->shop, row->genes[place])->name));
        }
        if (row->cost && !(look->hides_answer && step->kind == MW_DECODE && i + 1 == n_shown))
            g_string_append_printf(text, " (%s)", row->cost);
    }
}

static void describe_members(GString *text, const MwLook *look)
{
    const MwStep *step = look->step;
    guint count = step->members->len - (look->hides_answer && step->kind == MW_DECODE);
    for (guint i = 0; i < MIN(count, MOST_ITEMS); i++) {
        const MwMember *member = &g_array_index(step->members, MwMember, i);
        add_item(text, describe_figure(member->x));
        if (step->pareto.length > 1) {
            g_autofree char *second = describe_figure(member->y);
            /* Translators: a rank among trade-offs; front 1 is the best */
            g_autofree char *front = g_strdup_printf(_("front %d"), member->front + 1);
            g_string_append_printf(text, " / %s", second);
            if (member->front != MW_NONE && !look->hides_answer)
                add_remark(text, front);
        }
        if (member->tag)
            add_remark(text, member->tag);
    }
}

static void (*const describers[MW_N_VIEWS])(GString *text, const MwLook *look) = {
    [MW_VIEW_PSEUDOCODE] = describe_pseudocode, [MW_VIEW_SCHEDULE] = describe_schedule,
    [MW_VIEW_GRAPH] = describe_graph,           [MW_VIEW_CANDIDATES] = describe_candidates,
    [MW_VIEW_ACCEPTANCE] = describe_acceptance, [MW_VIEW_TEMPERATURE] = describe_temperature,
    [MW_VIEW_MEMORIES] = describe_memories,     [MW_VIEW_GENES] = describe_genes,
    [MW_VIEW_POPULATION] = describe_members,    [MW_VIEW_FRONTS] = describe_members,
};

char *mw_describe_board(const MwLook *look, MwView view)
{
    GString *text = g_string_new(NULL);
    for (MwView each = MW_VIEW_NONE + 1; each < MW_N_VIEWS; each++) {
        if ((view != MW_VIEW_NONE && view != each) || !mw_step_has_view(look->step, each))
            continue;
        begin_line(text, mw_view_label(each));
        if (mw_step_fits_view(look->step, each))
            describers[each](text, look);
        else
            add_item(text, g_strdup(_("This shop is too large for this view")));
    }
    if (text->len == 0)
        g_string_append(text, _("This step has no such view"));
    return g_strchug(g_string_free(text, FALSE));
}
