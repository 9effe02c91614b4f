#include "solver/search/history.h"

#define MOST_SAMPLES 6000
#define MOST_MARKS 1000

void mw_history_init(MwHistory *history)
{
    *history = (MwHistory){
        .samples = g_array_new(FALSE, FALSE, sizeof(MwSample)),
        .marks = g_array_new(FALSE, FALSE, sizeof(MwMark)),
        .mark_stride = 1,
    };
}

void mw_history_clear(MwHistory *history)
{
    g_array_unref(history->samples);
    g_array_unref(history->marks);
}

static gboolean is_close(const MwSample *earlier, const MwSample *later)
{
    return (later->iteration - earlier->iteration) * MW_SAMPLE_DENSITY <= later->iteration &&
           (later->seconds - earlier->seconds) * MW_SAMPLE_DENSITY <= later->seconds;
}

void mw_history_add_sample(MwHistory *history, MwSample sample)
{
    MwSample *samples = (MwSample *)history->samples->data;
    guint length = history->samples->len;
    if (length >= 2 && is_close(&samples[length - 2], &sample)) {
        samples[length - 1] = sample;
        return;
    }
    if (length == MOST_SAMPLES) {
        for (guint i = 0; i < length / 2; i++)
            samples[i] = samples[2 * i];
        g_array_set_size(history->samples, length / 2);
    }
    g_array_append_val(history->samples, sample);
}

/* Each kind is thinned on its own, or kinds that alternate would lose one of the two. */
static void halve_marks(MwHistory *history)
{
    MwMark *marks = (MwMark *)history->marks->data;
    guint seen[MW_N_MARK_KINDS] = {0};
    guint kept = 0;
    for (guint i = 0; i < history->marks->len; i++) {
        if (seen[marks[i].kind]++ % 2 == 0)
            marks[kept++] = marks[i];
    }
    g_array_set_size(history->marks, kept);
    history->mark_stride *= 2;
}

void mw_history_add_mark(MwHistory *history, MwMark mark)
{
    if (history->marks_seen[mark.kind]++ % history->mark_stride != 0)
        return;
    g_array_append_val(history->marks, mark);
    if (history->marks->len >= MOST_MARKS)
        halve_marks(history);
}
