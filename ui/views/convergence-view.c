#include "ui/views/convergence-view.h"

#include "ui/views/plot-area.h"
#include "ui/views/widget-theme.h"
#include "ui/widgets/direction.h"
#include "ui/widgets/style.h"

#include <glib/gi18n.h>

/* The legend keeps clear of the button that lies over the plot's corner. */
#define BUTTON_ROOM 32

#define N_DESCRIBED_MOMENTS 4

struct _MwConvergenceView {
    AdwBin parent_instance;
    MwPlotArea *area;
    MwResult *result;
    GPtrArray *earlier;
    MwConvergenceOptions options;
    MwConvergenceFrame frame; /* as last painted */
};

enum {
    PROP_BY_ITERATIONS = 1,
    PROP_LOG_PROGRESS,
    PROP_LOG_VALUES,
};

G_DEFINE_FINAL_TYPE(MwConvergenceView, mw_convergence_view, ADW_TYPE_BIN)

static MwConvergence convergence_of(MwConvergenceView *self)
{
    return (MwConvergence){self->result, self->earlier, self->options};
}

static void paint(gpointer owner, const MwCanvas *canvas)
{
    MwConvergenceView *self = owner;
    MwConvergence convergence = convergence_of(self);
    MwRect area = canvas->area;
    if (!self->result) {
        mw_draw_text(canvas, area.x + area.width / 2, mw_rect_middle(area),
                     _("Solve again to see how the search improves on this plan"),
                     (MwTextStyle){&canvas->theme->dim_text, 1.1, .align = MW_ALIGN_CENTRE,
                                   .max_width = area.width});
        return;
    }

    self->frame = mw_convergence_frame(&convergence, canvas);
    self->frame.heading.width -= BUTTON_ROOM;
    mw_convergence_paint(&convergence, canvas, &self->frame);
    mw_convergence_paint_legend(&convergence, canvas, &self->frame);
}

static gboolean on_query_tooltip(MwConvergenceView *self, int x, int y, gboolean by_keyboard,
                                 GtkTooltip *tooltip)
{
    if (!self->result || !mw_rect_contains(self->frame.plot, x, y))
        return FALSE;

    MwConvergence convergence = convergence_of(self);
    const MwSample *sample = mw_convergence_sample_at(&convergence, &self->frame, x);
    g_autofree char *summary = sample ? mw_convergence_summarise(&convergence, sample) : NULL;
    return mw_tooltip_set_summary(tooltip, x, y, summary);
}

/* The figures at a few moments of the search, the last of which is its end. */
static char *describe(MwConvergenceView *self)
{
    const MwResult *result = self->result;
    if (!result || result->samples->len == 0)
        return g_strdup(_("Solve again to see how the search improves on this plan"));

    MwConvergence convergence = convergence_of(self);
    GString *text = g_string_new(NULL);
    guint count = MIN(result->samples->len, N_DESCRIBED_MOMENTS);
    for (guint moment = 0; moment < count; moment++) {
        guint index = moment * (result->samples->len - 1) / MAX(count - 1, 1);
        g_autofree char *summary =
            mw_convergence_summarise(&convergence, mw_result_sample(result, index));
        g_string_append_printf(text, "%s\n", summary);
    }
    return g_string_free(text, FALSE);
}

void mw_convergence_view_set_result(MwConvergenceView *self, const MwResult *result)
{
    g_autoptr(MwResult) before = self->result;
    self->result = result ? mw_result_ref(result) : NULL;

    gboolean is_live = result && result->stopped == MW_STOP_NOT_YET;
    g_autofree char *description = is_live ? NULL : describe(self);
    mw_plot_area_update(self->area, description);
}

void mw_convergence_view_set_earlier(MwConvergenceView *self, const GPtrArray *results)
{
    g_autoptr(GPtrArray) before = self->earlier;
    self->earlier = mw_results_copy(results);
    mw_plot_area_update(self->area, NULL);
}

MwChart *mw_convergence_view_create_chart(MwConvergenceView *self)
{
    MwConvergence convergence = convergence_of(self);
    return self->result ? mw_convergence_chart_new(&convergence) : NULL;
}

static gboolean *option_of(GObject *object, guint id)
{
    MwConvergenceOptions *options = &MW_CONVERGENCE_VIEW(object)->options;
    if (id == PROP_BY_ITERATIONS)
        return &options->by_iterations;
    return id == PROP_LOG_PROGRESS ? &options->has_log_progress : &options->has_log_values;
}

static void mw_convergence_view_get_property(GObject *object, guint id, GValue *value,
                                             GParamSpec *spec)
{
    g_value_set_boolean(value, *option_of(object, id));
}

static void mw_convergence_view_set_property(GObject *object, guint id, const GValue *value,
                                             GParamSpec *spec)
{
    *option_of(object, id) = g_value_get_boolean(value);
    mw_plot_area_update(MW_CONVERGENCE_VIEW(object)->area, NULL);
}

static void mw_convergence_view_finalize(GObject *object)
{
    MwConvergenceView *self = MW_CONVERGENCE_VIEW(object);
    g_clear_pointer(&self->result, mw_result_unref);
    g_clear_pointer(&self->earlier, g_ptr_array_unref);
    G_OBJECT_CLASS(mw_convergence_view_parent_class)->finalize(object);
}

static void install_option(MwConvergenceViewClass *klass, guint id, const char *action)
{
    const char *name = strchr(action, '.') + 1;
    g_object_class_install_property(
        G_OBJECT_CLASS(klass), id,
        g_param_spec_boolean(name, NULL, NULL, FALSE, G_PARAM_READWRITE));
    gtk_widget_class_install_property_action(GTK_WIDGET_CLASS(klass), action, name);
}

static void mw_convergence_view_class_init(MwConvergenceViewClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->get_property = mw_convergence_view_get_property;
    object_class->set_property = mw_convergence_view_set_property;
    object_class->finalize = mw_convergence_view_finalize;
    install_option(klass, PROP_BY_ITERATIONS, "convergence.by-iterations");
    install_option(klass, PROP_LOG_PROGRESS, "convergence.log-progress");
    install_option(klass, PROP_LOG_VALUES, "convergence.log-values");

    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    g_type_ensure(MW_TYPE_PLOT_AREA);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_RESOURCE_PATH "/views/convergence-view.ui");
    gtk_widget_class_bind_template_child(widget_class, MwConvergenceView, area);
    gtk_widget_class_bind_template_callback(widget_class, on_query_tooltip);
}

static void mw_convergence_view_init(MwConvergenceView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    mw_keep_left_to_right(GTK_WIDGET(self));
    mw_plot_area_set_painter(self->area, paint, self);
}
