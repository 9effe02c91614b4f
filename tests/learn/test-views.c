#include "tests/learn/suites.h"

#include "ui/charts/export.h"
#include "ui/charts/steps/board.h"

static GBytes *picture_of(const MwStep *step, MwView view, gboolean hides_answer)
{
    g_autoptr(MwChart) chart = mw_step_chart_new(step, view, hides_answer);
    MwExportOptions options = mw_export_options_default(MW_EXPORT_SVG);
    cairo_surface_t *surface = mw_chart_preview(chart, &options, 0, 480, 270, NULL);
    cairo_surface_flush(surface);
    GBytes *pixels = g_bytes_new(cairo_image_surface_get_data(surface),
                                 (gsize)cairo_image_surface_get_stride(surface) *
                                     cairo_image_surface_get_height(surface));
    cairo_surface_destroy(surface);
    return pixels;
}

/* Each family's question has a view that would give its answer away. */
static void test_answers_are_hidden(void)
{
    static const struct {
        const char *algorithm;
        MwView view;
    } cases[] = {
        {"tssa", MW_VIEW_CANDIDATES},   {"tabu", MW_VIEW_GRAPH},   {"samed", MW_VIEW_ACCEPTANCE},
        {"ga", MW_VIEW_POPULATION},     {"nsga2", MW_VIEW_FRONTS}, {"neh", MW_VIEW_GENES},
        {"dispatch", MW_VIEW_SCHEDULE},
    };
    g_autoptr(MwShop) shop = example_shop("due-6x3");
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        MwRequest request = request_for(cases[i].algorithm, "");
        if (cases[i].view == MW_VIEW_FRONTS)
            request.pareto = (MwObjectiveList){2, {MW_MAKESPAN, MW_TARDINESS}};
        g_autoptr(MwShop) hard = example_shop("job-6x6");
        g_autoptr(MwStepper) stepper =
            mw_stepper_new(request.pareto.length ? shop : hard, &request);
        g_autoptr(MwStep) step = seek_step(stepper, 0, MW_SIGN_QUESTION);
        g_assert_true(mw_step_has_view(step, cases[i].view));

        /* With one caption for both, only the view can differ. */
        g_string_assign(step->sentence, step->question);
        g_ptr_array_set_size(step->answers, 0);
        g_autoptr(GBytes) hidden = picture_of(step, cases[i].view, TRUE);
        g_autoptr(GBytes) revealed = picture_of(step, cases[i].view, FALSE);
        g_assert_false(g_bytes_equal(hidden, revealed));
    }
}

static void test_a_handout_has_every_step(void)
{
    g_autoptr(MwShop) shop = example_shop("job-4x4");
    MwRequest request = request_for("sar", "use_bound=off");
    g_autoptr(MwStepper) stepper = mw_stepper_new(shop, &request);
    g_autoptr(GPtrArray) steps = g_ptr_array_new_with_free_func((GDestroyNotify)mw_step_unref);
    for (int i = 0; i < 5; i++)
        g_ptr_array_add(steps, seek_step(stepper, i, 0));
    g_autoptr(MwChart) handout = mw_handout_new(steps, FALSE);
    MwExportOptions options = mw_export_options_default(MW_EXPORT_PDF);
    options.paper = MW_PAPER_A4;
    options.is_portrait = TRUE;
    int n_pages;
    cairo_surface_destroy(mw_chart_preview(handout, &options, 0, 200, 200, &n_pages));
    g_assert_cmpint(n_pages, ==, 3); /* two to a page */
}

void add_view_tests(void)
{
    g_test_add_func("/views/answers-are-hidden", test_answers_are_hidden);
    g_test_add_func("/views/a-handout-has-every-step", test_a_handout_has_every_step);
}
