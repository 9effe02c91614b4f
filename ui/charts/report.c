#include "ui/charts/report.h"

#include "solver/model/calendar.h"
#include "solver/model/wording.h"
#include "ui/charts/gantt-chart.h"
#include "ui/charts/gantt-paint.h"
#include "ui/charts/legend.h"
#include "ui/charts/summary.h"
#include "ui/charts/table-paint.h"

#include <glib/gi18n.h>

#define CARDS_HEIGHT 76
#define CARD_GAP 12
#define CARD_PADDING 14
#define MOST_CARDS 5
#define HEADING_HEIGHT 34
#define SECTION_GAP 14
#define LEGEND_GAP 10
#define LEGEND_LINES 2

/* A table starts on the next page rather than with fewer rows than this. */
#define FEWEST_ROWS 3

typedef struct {
    MwAnalysis *analysis;
    MwChart *gantt;
} Report;

/* Some rows of a table under their heading. */
typedef struct {
    const MwTable *table;
    char *heading;
    GArray *rows; /* int */
    double y;
} Section;

/* Either a page of the Gantt chart, or sections. The first page has the cards above those. */
typedef struct {
    GArray *gantt_pages;
    int gantt_page;
    GArray *sections;
} Page;

typedef struct {
    const MwCanvas *canvas;
    GArray *pages;
    MwRect rest; /* of the last page */
} Flow;

static void clear_section(gpointer data)
{
    Section *section = data;
    g_free(section->heading);
    g_array_unref(section->rows);
}

static void clear_page(gpointer data)
{
    Page *page = data;
    g_clear_pointer(&page->gantt_pages, g_array_unref);
    g_clear_pointer(&page->sections, g_array_unref);
}

static void start_page(Flow *flow)
{
    Page page = {.sections = g_array_new(FALSE, FALSE, sizeof(Section))};
    g_array_set_clear_func(page.sections, clear_section);
    g_array_append_val(flow->pages, page);
    flow->rest = flow->canvas->area;
}

static int rows_that_fit(const Flow *flow)
{
    return (int)((flow->rest.height - HEADING_HEIGHT) / mw_table_row_height(flow->canvas->theme)) -
           1;
}

/* Lets the table run over as many pages as it needs, with its heading on each. */
static void add_table(Flow *flow, const MwTable *table, const char *heading, const GArray *rows)
{
    int n_rows = (int)rows->len;
    int first = 0;
    do {
        if (rows_that_fit(flow) < MIN(n_rows - first, FEWEST_ROWS))
            start_page(flow);
        int count = MIN(n_rows - first, MAX(rows_that_fit(flow), 1));
        Section section = {
            .table = table,
            .heading =
                first == 0 ? g_strdup(heading) : g_strdup_printf(_("%s, continued"), heading),
            .rows = g_array_new(FALSE, FALSE, sizeof(int)),
            .y = flow->rest.y,
        };
        for (int place = first; place < first + count; place++)
            g_array_append_val(section.rows, g_array_index(rows, int, place));
        g_array_append_val(g_array_index(flow->pages, Page, flow->pages->len - 1).sections,
                           section);

        double lines = count > 0 ? count + 1 : 0;
        mw_rect_cut_top(&flow->rest, HEADING_HEIGHT + SECTION_GAP +
                                         lines * mw_table_row_height(flow->canvas->theme));
        first += count;
    } while (first < n_rows);
}

static int compare_lateness(gconstpointer first, gconstpointer second, gpointer analysis)
{
    const MwJobFacts *jobs = ((const MwAnalysis *)analysis)->jobs;
    MwTime a = jobs[*(const int *)first].late_by;
    MwTime b = jobs[*(const int *)second].late_by;
    return (a < b) - (a > b);
}

static void add_late_jobs(Flow *flow, MwAnalysis *analysis)
{
    g_autoptr(GArray) late = g_array_new(FALSE, FALSE, sizeof(int));
    for (int job = 0; job < mw_shop_n_jobs(analysis->shop); job++)
        if (analysis->jobs[job].late_by > 0)
            g_array_append_val(late, job);
    g_array_sort_with_data(late, compare_lateness, analysis);
    if (late->len > 0)
        add_table(flow, &mw_jobs_table, _("Late Jobs"), late);
}

static int compare_starts(gconstpointer first, gconstpointer second, gpointer schedule)
{
    const MwSlot *a = &((const MwSchedule *)schedule)->slots[*(const int *)first];
    const MwSlot *b = &((const MwSchedule *)schedule)->slots[*(const int *)second];
    return a->start != b->start ? (a->start > b->start) - (a->start < b->start)
                                : (a->end > b->end) - (a->end < b->end);
}

/* A list that would not fit on the rest of a page starts a new one, so that it can be handed out
 * whole. */
static void add_work_list(Flow *flow, const MwAnalysis *analysis, int machine)
{
    const MwMachineFacts *facts = &analysis->machines[machine];
    g_autoptr(GArray) slots = g_array_new(FALSE, FALSE, sizeof(int));
    g_array_append_vals(slots, facts->queue, facts->n_queued);
    g_array_append_vals(slots, facts->instants, facts->n_instants);
    g_array_sort_with_data(slots, compare_starts, analysis->schedule);

    const char *name = mw_shop_machine(analysis->shop, machine)->name;
    g_autofree char *heading =
        g_strdup_printf(slots->len > 0 ? _("Work List for %s") : _("No Work for %s"), name);
    if (rows_that_fit(flow) < (int)slots->len && flow->rest.y > flow->canvas->area.y)
        start_page(flow);
    add_table(flow, &mw_work_list_table, heading, slots);
}

/* Returns the chart's part of the canvas, and leaves the legend's in `key`. */
static MwCanvas divide_gantt_page(const MwCanvas *canvas, const GArray *legend, MwCanvas *key)
{
    MwCanvas chart = *canvas;
    *key = mw_canvas_part(
        canvas, mw_rect_cut_bottom(&chart.area, mw_legend_height(legend, canvas, LEGEND_LINES)));
    mw_rect_cut_bottom(&chart.area, LEGEND_GAP);
    return chart;
}

/* Without the jobs' colours, which stand in the work lists. */
static GArray *gantt_legend(const Report *report, const MwTheme *theme)
{
    GArray *legend = mw_legend_new();
    mw_gantt_fill_legend(report->analysis, &(MwGanttOptions){0}, FALSE, theme, legend);
    return legend;
}

static void add_gantt_pages(Flow *flow, const Report *report)
{
    g_autoptr(GArray) legend = gantt_legend(report, flow->canvas->theme);
    MwCanvas key;
    MwCanvas chart = divide_gantt_page(flow->canvas, legend, &key);
    g_autoptr(GArray) pages = report->gantt->kind->paginate(report->gantt->data, &chart);
    for (guint index = 0; index < pages->len; index++) {
        Page page = {g_array_ref(pages), (int)index};
        g_array_append_val(flow->pages, page);
    }
}

static GArray *paginate(gconstpointer data, const MwCanvas *canvas)
{
    const Report *report = data;
    MwAnalysis *analysis = report->analysis;
    Flow flow = {canvas, g_array_new(FALSE, FALSE, sizeof(Page))};
    g_array_set_clear_func(flow.pages, clear_page);

    start_page(&flow);
    mw_rect_cut_top(&flow.rest, CARDS_HEIGHT + SECTION_GAP);
    g_autoptr(GArray) machines = mw_table_sort(&mw_machines_table, analysis, NULL, FALSE);
    add_table(&flow, &mw_machines_table, _(mw_machines_table.title), machines);
    add_late_jobs(&flow, analysis);
    add_gantt_pages(&flow, report);

    start_page(&flow);
    for (int machine = 0; machine < mw_shop_n_machines(analysis->shop); machine++)
        add_work_list(&flow, analysis, machine);
    return flow.pages;
}

typedef struct {
    const char *label;
    char *figure;
    gboolean is_alarming;
} Card;

static int fill_cards(const MwAnalysis *analysis, Card cards[MOST_CARDS])
{
    const MwShop *shop = analysis->shop;
    int count = 0;
    cards[count++] = (Card){mw_shop_has_dates(shop) ? _("Finishes") : _("Takes"),
                            mw_describe_time(shop, analysis->makespan)};
    if (analysis->n_due > 0)
        cards[count++] = (Card){
            _("Late Jobs"), g_strdup_printf(_("%d of %d"), analysis->n_late, mw_shop_n_jobs(shop)),
            analysis->n_late > 0};
    cards[count++] = (Card){_("Operations"), mw_describe_number(analysis->schedule->n_slots)};
    cards[count++] = (Card){_("Machines Busy"), mw_describe_share(analysis->busy)};
    if (analysis->bottleneck != MW_NONE)
        cards[count++] =
            (Card){_("Bottleneck"), g_strdup(mw_shop_machine(shop, analysis->bottleneck)->name)};
    return count;
}

static void paint_cards(const MwAnalysis *analysis, const MwCanvas *canvas)
{
    const MwTheme *theme = canvas->theme;
    Card cards[MOST_CARDS];
    int count = fill_cards(analysis, cards);
    MwRect rest = {canvas->area.x, canvas->area.y, canvas->area.width, CARDS_HEIGHT};

    /* The first card, with its date, is wider than the others by a half. */
    double unit = (rest.width - (count - 1) * CARD_GAP) / (count + 0.5);
    for (int index = 0; index < count; index++) {
        MwRect card = mw_rect_cut_left(&rest, index == 0 ? 1.5 * unit : unit);
        mw_rect_cut_left(&rest, CARD_GAP);
        mw_path_rounded(canvas->cr, card, 8);
        mw_set_colour(canvas->cr, theme->heading);
        cairo_fill(canvas->cr);

        card = mw_rect_inset(card, CARD_PADDING);
        mw_draw_text(canvas, card.x, card.y + card.height * 0.2, cards[index].label,
                     (MwTextStyle){.colour = &theme->dim_text, .max_width = card.width});
        mw_draw_text(canvas, card.x, card.y + card.height * 0.72, cards[index].figure,
                     (MwTextStyle){.colour = cards[index].is_alarming ? &theme->bad : NULL,
                                   .scale = CLAMP(unit / 100, 1.2, 1.8),
                                   .is_bold = TRUE,
                                   .max_width = card.width});
        g_free(cards[index].figure);
    }
}

static void paint_section(const Report *report, const MwCanvas *canvas, const Section *section)
{
    MwCanvas part = *canvas;
    part.area.y = section->y;
    MwRect heading = mw_rect_cut_top(&part.area, HEADING_HEIGHT);
    mw_draw_text(canvas, heading.x, mw_rect_middle(heading), section->heading,
                 (MwTextStyle){.scale = 1.3, .is_bold = TRUE, .max_width = heading.width});
    if (section->rows->len > 0)
        mw_table_paint(&part, section->table, report->analysis, (const int *)section->rows->data,
                       (int)section->rows->len);
}

static void paint_page(gconstpointer data, const MwCanvas *canvas, const GArray *pages, int number)
{
    const Report *report = data;
    const Page *page = &g_array_index(pages, Page, number);
    if (number == 0)
        paint_cards(report->analysis, canvas);
    for (guint index = 0; page->sections && index < page->sections->len; index++)
        paint_section(report, canvas, &g_array_index(page->sections, Section, index));
    if (!page->gantt_pages)
        return;

    g_autoptr(GArray) legend = gantt_legend(report, canvas->theme);
    MwCanvas key;
    MwCanvas chart = divide_gantt_page(canvas, legend, &key);
    report->gantt->kind->paint_page(report->gantt->data, &chart, page->gantt_pages,
                                    page->gantt_page);
    mw_legend_paint(legend, &key, LEGEND_LINES);
}

static void paint_first_page(gconstpointer data, const MwCanvas *canvas)
{
    g_autoptr(GArray) pages = paginate(data, canvas);
    paint_page(data, canvas, pages, 0);
}

static void free_report(gpointer data)
{
    Report *report = data;
    mw_chart_unref(report->gantt);
    mw_analysis_unref(report->analysis);
    g_free(report);
}

MwChart *mw_report_new(const MwAnalysis *analysis)
{
    static const MwChartKind kind = {paint_first_page, NULL, paginate, paint_page,
                                     .free = free_report};
    Report *report = g_new(Report, 1);
    *report = (Report){mw_analysis_ref(analysis), mw_gantt_chart_new(analysis, NULL)};
    return mw_chart_new(&kind, report, report->gantt->title, report->gantt->subtitle);
}
