#include "solver/search/result.h"

#include <math.h>

MwResult *mw_result_new(const MwRequest *request)
{
    MwResult *result = g_atomic_rc_box_new0(MwResult);
    result->request = *request;
    result->schedules = g_ptr_array_new_with_free_func((GDestroyNotify)mw_schedule_unref);
    result->value = NAN;
    result->lower_bound = NAN;
    result->samples = g_array_new(FALSE, FALSE, sizeof(MwSample));
    result->marks = g_array_new(FALSE, FALSE, sizeof(MwMark));
    return result;
}

MwResult *mw_result_ref(const MwResult *result)
{
    return g_atomic_rc_box_acquire((MwResult *)result);
}

static void clear_result(gpointer data)
{
    MwResult *result = data;
    g_ptr_array_unref(result->schedules);
    g_array_unref(result->samples);
    g_array_unref(result->marks);
}

void mw_result_unref(MwResult *result)
{
    g_atomic_rc_box_release_full(result, clear_result);
}

const char *mw_stop_name(MwStop stop)
{
    static const char *const names[] = {
        [MW_STOP_NOT_YET] = "running",         [MW_STOP_TIME] = "time",
        [MW_STOP_ITERATIONS] = "iterations",   [MW_STOP_TARGET] = "target",
        [MW_STOP_OPTIMAL] = "optimal",         [MW_STOP_FINISHED] = "finished",
        [MW_STOP_INTERRUPTED] = "interrupted",
    };
    return names[stop];
}
