#include "ui/compare/repetition.h"

#include "solver/algorithms/algorithms.h"
#include "ui/charts/gantt-pair.h"

#include <glib/gi18n.h>

static gboolean was_cut_by_clock(const MwResult *result)
{
    return result->stopped == MW_STOP_TIME || result->stopped == MW_STOP_INTERRUPTED;
}

/* The papers' algorithms never look at the clock, so their count of iterations says where it
 * stopped them. `auto` paces itself by whichever budget it has. */
static gboolean can_be_recounted(const MwResult *result)
{
    return result->request.algorithm != &mw_algorithm_auto && result->iterations > 0;
}

static gboolean depends_on_clock(MwSearch *run)
{
    const MwResult *result = mw_search_get_result(run);

    if (result->request.algorithm == &mw_algorithm_auto && !mw_request_is_counted(&result->request))
        return TRUE;
    return mw_search_is_continuation(run) ||
           (was_cut_by_clock(result) && !can_be_recounted(result));
}

gboolean mw_run_repeats_exactly(MwSearch *run)
{
    return mw_search_get_result(run)->request.threads == 1 && !depends_on_clock(run);
}

MwSearch *mw_repeat_run(MwSearch *run)
{
    const MwResult *result = mw_search_get_result(run);
    MwRequest request = result->request;

    /* Lest a busier machine cut a run short that ended by itself. */
    if (mw_run_repeats_exactly(run))
        request.seconds = 0;
    if (was_cut_by_clock(result) && can_be_recounted(result) && !mw_search_is_continuation(run)) {
        request.iterations = result->iterations;
        request.evaluations = 0;
        request.seconds = 0;
    }
    return mw_search_start(mw_search_get_analysis(run)->shop, &request, mw_search_get_start(run),
                           mw_search_get_terms(run));
}

static gboolean have_same_plan(MwSearch *a, MwSearch *b)
{
    const MwAnalysis *first = mw_search_get_analysis(a);

    for (int slot = 0; slot < first->schedule->n_slots; slot++) {
        if (mw_change_of_slot(first, mw_search_get_analysis(b), slot) != MW_CHANGE_NONE)
            return FALSE;
    }
    return TRUE;
}

const char *mw_describe_repetition(MwSearch *run, MwSearch *repetition)
{
    if (have_same_plan(run, repetition))
        return _("The run gave the very same plan");
    if (mw_search_get_result(repetition)->stopped == MW_STOP_INTERRUPTED)
        return NULL;
    if (depends_on_clock(run))
        return _("The plan differs, because the clock steered this run");
    if (mw_search_get_result(run)->request.threads > 1)
        return _("The plan differs. For exact repeats, solve with one thread");
    return _("The plan differs, because the first run ended in the middle of an iteration");
}
