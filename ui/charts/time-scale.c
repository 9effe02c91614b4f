#include "ui/charts/time-scale.h"

#include "solver/model/calendar.h"

#include <math.h>

#define SHORTEST_FOLD_SECONDS (3 * 3600)
#define SEAM_SECONDS (30 * 60)
#define OVERHANG 64

GArray *mw_folds_new(const MwShop *shop, const GArray *closed)
{
    GArray *folds = g_array_new(FALSE, FALSE, sizeof(MwFold));
    if (!mw_shop_has_dates(shop))
        return folds;

    double ticks_per_second = (double)MW_ONE / mw_time_unit_seconds(shop->time_unit);
    double taken_out = 0;
    for (guint index = 0; index < closed->len; index++) {
        MwSpan span = g_array_index(closed, MwSpan, index);
        double length = (double)(span.end - span.start);
        if (length < SHORTEST_FOLD_SECONDS * ticks_per_second)
            continue;

        /* A weekend keeps a wider seam than a night. */
        int seams = length > MW_SECONDS_PER_DAY * ticks_per_second ? 2 : 1;
        MwFold fold = {span, (double)span.start - taken_out,
                       round(seams * SEAM_SECONDS * ticks_per_second)};
        g_array_append_val(folds, fold);
        taken_out += length - fold.length;
    }
    return folds;
}

static double start_of(const GArray *folds, guint index, gboolean is_position)
{
    const MwFold *fold = &g_array_index(folds, MwFold, index);
    return is_position ? fold->position : (double)fold->span.start;
}

/* The last fold that starts before the value, which is a position or else a time; or NULL. */
static const MwFold *last_before(const GArray *folds, double value, gboolean is_position)
{
    if (folds->len == 0 || value <= start_of(folds, 0, is_position))
        return NULL;

    /* Nights come evenly, so a guess by proportion is close, and the search widens from there. */
    guint last = folds->len - 1;
    double share = value / MAX(start_of(folds, last, is_position), value);
    guint low = (guint)(share * last);
    guint high = low + 1;
    for (guint stride = 1; start_of(folds, low, is_position) >= value; stride *= 2) {
        high = low;
        low -= MIN(stride, low);
    }
    for (guint stride = 1; high <= last && start_of(folds, high, is_position) < value;
         stride *= 2) {
        low = high;
        high = MIN(high + stride, last + 1);
    }
    while (high - low > 1) {
        guint middle = low + (high - low) / 2;
        if (start_of(folds, middle, is_position) < value)
            low = middle;
        else
            high = middle;
    }
    return &g_array_index(folds, MwFold, low);
}

const MwFold *mw_folds_find(const GArray *folds, MwTime time)
{
    const MwFold *fold = last_before(folds, (double)time, FALSE);
    return fold && time < fold->span.end ? fold : NULL;
}

double mw_folds_position(const GArray *folds, MwTime time)
{
    const MwFold *fold = last_before(folds, (double)time, FALSE);
    if (!fold)
        return (double)time;
    if (time >= fold->span.end)
        return fold->position + fold->length + (double)(time - fold->span.end);

    double share = (double)(time - fold->span.start) / (double)(fold->span.end - fold->span.start);
    return fold->position + share * fold->length;
}

MwTime mw_folds_time(const GArray *folds, double position)
{
    const MwFold *fold = last_before(folds, position, TRUE);
    if (!fold)
        return (MwTime)floor(position);

    double into = position - fold->position;
    if (into >= fold->length)
        return fold->span.end + (MwTime)(into - fold->length);
    return fold->span.start +
           (MwTime)(into / fold->length * (double)(fold->span.end - fold->span.start));
}

double mw_time_scale_x(const MwTimeScale *scale, MwTime time)
{
    double x = (mw_folds_position(scale->folds, time) - scale->from) * mw_time_scale_factor(scale);
    return scale->left + CLAMP(x, -OVERHANG, scale->width + OVERHANG);
}

MwTime mw_time_scale_time(const MwTimeScale *scale, double x)
{
    return mw_folds_time(scale->folds,
                         scale->from + (x - scale->left) / mw_time_scale_factor(scale));
}

MwSpan mw_time_scale_range(const MwTimeScale *scale)
{
    return (MwSpan){mw_folds_time(scale->folds, scale->from),
                    mw_folds_time(scale->folds, scale->to) + 1};
}
