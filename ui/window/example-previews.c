#include "ui/window/example-previews.h"

#include "solver/algorithms/algorithms.h"
#include "solver/examples/examples.h"
#include "solver/search/solver.h"

typedef struct {
    const char *example;
    MwThumbnail *thumbnail;
} Wanted;

struct MwExamplePreviews {
    GArray *wanted;
    guint n_done;
    GCancellable *cancellable; /* NULL while not active */
};

static void plan_example(GTask *task, gpointer source, gpointer name, GCancellable *cancellable)
{
    g_autoptr(MwShop) shop = mw_example_build(name, NULL);
    MwRequest request = mw_request_default(&mw_algorithm_dispatch);
    g_autoptr(MwResult) result = shop ? mw_solve(shop, &request, NULL) : NULL;

    g_task_return_pointer(task, result ? mw_analysis_new(mw_result_schedule(result, 0)) : NULL,
                          (GDestroyNotify)mw_analysis_unref);
}

static void start_next(MwExamplePreviews *previews);

static void on_planned(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(GError) cancellation = NULL;
    g_autoptr(MwAnalysis) analysis = g_task_propagate_pointer(G_TASK(result), &cancellation);
    MwExamplePreviews *previews = data;

    if (cancellation)
        return;
    mw_thumbnail_set_analysis(g_array_index(previews->wanted, Wanted, previews->n_done).thumbnail,
                              analysis);
    previews->n_done++;
    start_next(previews);
}

static void start_next(MwExamplePreviews *previews)
{
    if (previews->n_done == previews->wanted->len)
        return;

    g_autoptr(GTask) task = g_task_new(NULL, previews->cancellable, on_planned, previews);
    const char *example = g_array_index(previews->wanted, Wanted, previews->n_done).example;
    g_task_set_task_data(task, (gpointer)example, NULL);
    g_task_run_in_thread(task, plan_example);
}

void mw_example_previews_set_active(MwExamplePreviews *previews, gboolean is_active)
{
    g_cancellable_cancel(previews->cancellable);
    g_clear_object(&previews->cancellable);
    if (is_active) {
        previews->cancellable = g_cancellable_new();
        start_next(previews);
    }
}

MwExamplePreviews *mw_example_previews_new(void)
{
    MwExamplePreviews *previews = g_new0(MwExamplePreviews, 1);

    previews->wanted = g_array_new(FALSE, FALSE, sizeof(Wanted));
    return previews;
}

void mw_example_previews_free(MwExamplePreviews *previews)
{
    mw_example_previews_set_active(previews, FALSE);
    g_array_unref(previews->wanted);
    g_free(previews);
}

void mw_example_previews_add(MwExamplePreviews *previews, const char *example,
                             MwThumbnail *thumbnail)
{
    Wanted wanted = {example, thumbnail};

    g_array_append_val(previews->wanted, wanted);
}
