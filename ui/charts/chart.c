#include "ui/charts/chart.h"

MwChart *mw_chart_new(const MwChartKind *kind, gpointer data, const char *title,
                      const char *subtitle)
{
    MwChart *chart = g_atomic_rc_box_new(MwChart);
    *chart = (MwChart){kind, data, g_strdup(title ? title : ""), g_strdup(subtitle)};
    return chart;
}

MwChart *mw_chart_ref(const MwChart *chart)
{
    return g_atomic_rc_box_acquire((MwChart *)chart);
}

static void clear_chart(gpointer data)
{
    MwChart *chart = data;
    if (chart->kind->free)
        chart->kind->free(chart->data);
    g_free(chart->title);
    g_free(chart->subtitle);
}

void mw_chart_unref(MwChart *chart)
{
    g_atomic_rc_box_release_full(chart, clear_chart);
}

char *mw_chart_describe(const MwChart *chart)
{
    GString *text = g_string_new(chart->subtitle);
    if (chart->kind->describe)
        chart->kind->describe(chart->data, text);
    return g_strchug(g_string_free(text, FALSE));
}
