#include "ui/charts/gantt-chart.h"

#include "solver/model/calendar.h"
#include "ui/charts/gantt-paint.h"
#include "ui/charts/summary.h"

#include <math.h>

/* In multiples of the font size. */
#define LOWEST_PAPER_LANE 1.55
#define NATURAL_LANE 3.7
#define HIGHEST_LANE 6

#define MOST_PAGES 200

/* An average bar is this much wider than its label needs, so that most shorter ones have one too.
 */
#define ROOM_FOR_LABELS 1.5

typedef struct {
    MwAnalysis *analysis;
    MwGanttOptions options;
} GanttChart;

/* A stretch of time, as positions, over some of the rows. */
typedef struct {
    double from;
    double to;
    MwRowRange rows;
} Page;

static MwGanttFrame frame_for(const MwGantt *gantt, const MwCanvas *canvas, double lowest_lane)
{
    return mw_gantt_frame(gantt, canvas->theme, canvas->area, mw_gantt_names_width(gantt, canvas),
                          lowest_lane, HIGHEST_LANE * canvas->theme->font_size);
}

static void paint(gconstpointer data, const MwCanvas *canvas)
{
    const GanttChart *chart = data;
    g_autoptr(MwGantt) gantt = mw_gantt_new(chart->analysis, &chart->options);
    MwGanttFrame frame = frame_for(gantt, canvas, G_MINDOUBLE);
    mw_gantt_paint(canvas, &frame, MW_NO_SELECTION);
}

static void fill_legend(gconstpointer data, const MwTheme *theme, GArray *legend)
{
    const GanttChart *chart = data;
    mw_gantt_fill_legend(chart->analysis, &chart->options, TRUE, theme, legend);
}

static double natural_height(gconstpointer data, const MwCanvas *canvas)
{
    const GanttChart *chart = data;
    g_autoptr(MwGantt) gantt = mw_gantt_new(chart->analysis, &chart->options);
    MwGanttFrame frame = frame_for(gantt, canvas, LOWEST_PAPER_LANE * canvas->theme->font_size);
    frame.lane_height =
        MAX(frame.lane_height, MIN(NATURAL_LANE * canvas->theme->font_size,
                                   canvas->area.width * 0.6 / mw_gantt_n_rows(gantt)));
    return frame.axis.height + mw_gantt_frame_height(&frame);
}

/* Runs of rows that each fit the frame's plot, about equal in length. None ends with a heading. */
static GArray *split_rows(const MwGanttFrame *frame)
{
    const MwGantt *gantt = frame->gantt;
    GArray *runs = g_array_new(FALSE, FALSE, sizeof(MwRowRange));
    double total = mw_gantt_frame_height(frame);
    double room = frame->plot.height;
    if (total > room + 0.5) {
        room = MAX(room - (gantt->n_headings > 0 ? frame->heading_height : 0), frame->lane_height);
        room = MIN(room, total / ceil(total / room) + 2 * frame->lane_height);
    }

    for (MwRowRange run = {0}; run.first < mw_gantt_n_rows(gantt); run.first = run.end) {
        double bottom = mw_gantt_frame_row(frame, run.first).y + room + 0.5;
        run.end = MAX(mw_gantt_frame_row_at(frame, bottom), run.first + 1);
        if (mw_gantt_row(gantt, run.end - 1)->is_heading)
            run.end += run.end - 1 > run.first ? -1 : 1;
        g_array_append_val(runs, run);
    }
    return runs;
}

/* The mean over a sample of the operations. */
static double narrowest_labelled_bar(const MwGanttFrame *frame, const MwCanvas *canvas)
{
    const int n_samples = 16;
    const MwGantt *gantt = frame->gantt;
    double total = 0;
    for (gint64 sample = 0; sample < n_samples; sample++) {
        int slot = (int)(sample * gantt->analysis->schedule->n_slots / n_samples);
        MwBarLabel label = mw_gantt_label(gantt, slot);
        total += mw_bar_labels_narrowest_bar(gantt->labels, canvas, &label,
                                             mw_gantt_frame_bar(frame, slot).height);
    }
    return total / n_samples;
}

/* So many that an average bar is wide enough for its label. */
static int count_stretches(const MwGanttFrame *frame, const MwCanvas *canvas, int most)
{
    const MwAnalysis *analysis = frame->gantt->analysis;
    double working = 0;
    int n_bars = 0;
    for (int machine = 0; machine < mw_shop_n_machines(analysis->shop); machine++) {
        working += (double)analysis->machines[machine].working;
        n_bars += analysis->machines[machine].n_queued;
    }
    if (n_bars == 0)
        return 1;

    /* A few bars far apart are no reason for pages with nothing on them. */
    const int fewest_bars_a_page = 20;
    double mean_bar = working / n_bars * mw_time_scale_factor(&frame->scale);
    double needed = ceil(ROOM_FOR_LABELS * narrowest_labelled_bar(frame, canvas) / mean_bar);
    return (int)CLAMP(needed, 1, MAX(MIN(most, n_bars / fewest_bars_a_page), 1));
}

/* The nearest midnight, if there is one within reach. */
static double page_break_near(const MwGantt *gantt, double position, double reach)
{
    const MwShop *shop = gantt->analysis->shop;
    g_autoptr(GDateTime) date = mw_shop_has_dates(shop)
                                    ? mw_shop_date_at(shop, mw_folds_time(gantt->folds, position))
                                    : NULL;
    if (!date)
        return position;

    double days = round((double)g_date_time_to_unix(date) / MW_SECONDS_PER_DAY);
    double midnight =
        mw_folds_position(gantt->folds, mw_shop_time_at(shop, (gint64)days * MW_SECONDS_PER_DAY));
    return fabs(midnight - position) <= reach ? midnight : position;
}

static GArray *paginate(gconstpointer data, const MwCanvas *canvas)
{
    const GanttChart *chart = data;
    double font_size = canvas->theme->font_size;
    g_autoptr(MwGantt) gantt = mw_gantt_new(chart->analysis, &chart->options);
    MwGanttFrame frame = frame_for(gantt, canvas, LOWEST_PAPER_LANE * font_size);
    g_autoptr(GArray) runs = split_rows(&frame);
    int n_stretches = count_stretches(&frame, canvas, MOST_PAGES / (int)MAX(runs->len, 1));
    double length = frame.scale.to / n_stretches;

    GArray *pages = g_array_new(FALSE, FALSE, sizeof(Page));
    Page page = {0};
    for (int stretch = 1; stretch <= n_stretches; stretch++) {
        page.from = page.to;
        page.to = stretch < n_stretches ? page_break_near(gantt, stretch * length, length / 4)
                                        : frame.scale.to;
        for (guint run = 0; run < MAX(runs->len, 1); run++) {
            page.rows = runs->len > 0 ? g_array_index(runs, MwRowRange, run) : page.rows;
            g_array_append_val(pages, page);
        }
    }
    return pages;
}

static void paint_page(gconstpointer data, const MwCanvas *canvas, const GArray *pages, int number)
{
    const GanttChart *chart = data;
    const Page *page = &g_array_index(pages, Page, number);
    g_autoptr(MwGantt) gantt = mw_gantt_new(chart->analysis, &chart->options);

    /* Pages that hang side by side or one below the other must line up. */
    double names_width = mw_gantt_names_width(gantt, canvas);
    int longest_run = g_array_index(pages, Page, 0).rows.end;
    double highest_lane = MIN(HIGHEST_LANE * canvas->theme->font_size,
                              canvas->area.height / MAX(longest_run - gantt->n_headings, 1));
    mw_gantt_keep_rows(gantt, page->rows.first, page->rows.end);
    MwGanttFrame frame =
        mw_gantt_frame(gantt, canvas->theme, canvas->area, names_width, G_MINDOUBLE, highest_lane);
    frame.scale.from = page->from;
    frame.scale.to = page->to;
    mw_gantt_paint(canvas, &frame, MW_NO_SELECTION);
}

static void free_chart(gpointer data)
{
    mw_analysis_unref(((GanttChart *)data)->analysis);
    g_free(data);
}

MwChart *mw_gantt_chart_new(const MwAnalysis *analysis, const MwGanttOptions *options)
{
    static const MwChartKind kind = {paint,      fill_legend,    paginate,
                                     paint_page, natural_height, .free = free_chart};
    GanttChart *chart = g_new(GanttChart, 1);
    chart->analysis = mw_analysis_ref(analysis);
    chart->options = options ? *options : (MwGanttOptions){.folds_closed_time = TRUE};

    g_autofree char *subtitle = mw_summarise_plan(analysis);
    return mw_chart_new(&kind, chart, mw_title_of_shop(analysis->shop), subtitle);
}

void mw_gantt_paint_thumbnail(const MwAnalysis *analysis, const MwCanvas *canvas)
{
    const double highest_lane = 28;
    g_autoptr(MwGantt) gantt = mw_gantt_new(analysis, &(MwGanttOptions){.folds_closed_time = TRUE});
    int n_lanes = MAX(mw_gantt_n_rows(gantt) - gantt->n_headings, 1);
    MwGanttFrame frame = {
        .gantt = gantt,
        .plot = canvas->area,
        .scale = {gantt->folds, 0, mw_gantt_length(gantt), canvas->area.x, canvas->area.width},
        .lane_height = MIN(canvas->area.height / n_lanes, highest_lane),
    };
    if (frame.plot.width < 1 || frame.plot.height < 1)
        return;
    frame.scroll = (mw_gantt_frame_height(&frame) - frame.plot.height) / 2;

    mw_push_clip(canvas, frame.plot);
    mw_gantt_paint_bars(canvas, &frame, MW_NO_SELECTION);
    cairo_restore(canvas->cr);
}
