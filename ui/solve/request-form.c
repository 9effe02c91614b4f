#include "ui/solve/request-form.h"

#include "solver/algorithms/algorithms.h"
#include "solver/learn/pseudocode.h"
#include "ui/solve/goal-picker.h"
#include "ui/solve/goals.h"
#include "ui/state/signals.h"
#include "ui/widgets/parameter-form.h"
#include "ui/widgets/picker.h"
#include "ui/widgets/style.h"
#include "ui/widgets/tab-stop.h"
#include "ui/widgets/toast.h"

#include <glib/gi18n.h>

#define SECONDS_PER_WEEK (7 * 24 * 3600)

struct _MwRequestForm {
    AdwBin parent_instance;
    MwGoalPicker *goal_picker;
    MwPicker *algorithm_picker;
    MwParameterForm *limits_form;
    GtkExpander *tuning;
    MwParameterForm *tuning_form;
    GtkLabel *contradiction;
    GtkLabel *citation;

    MwRequest request;
    MwRules rules;
    gboolean is_for_steps;
    const MwAlgorithm *tuned; /* the one whose parameters the tuning form has */
};

G_DEFINE_FINAL_TYPE(MwRequestForm, mw_request_form, ADW_TYPE_BIN)

static guint changed_signal;

enum {
    LIMIT_SECONDS,
    LIMIT_SEED,
    LIMIT_THREADS,
    N_LIMITS
};

static const MwParameter limits[N_LIMITS] = {
    [LIMIT_SECONDS] = {"time", N_("Time limit in seconds"),
                       N_("The search ends sooner if it proves that no plan can be better."),
                       MW_PARAMETER_REAL, MW_DEFAULT_SECONDS, 0.001, SECONDS_PER_WEEK},
    [LIMIT_SEED] = {"seed", N_("Seed"),
                    N_("Where the random choices start. Another seed takes another path."),
                    MW_PARAMETER_INTEGER, 1, 0, G_MAXUINT32},
    [LIMIT_THREADS] = {"threads", N_("Threads"),
                       N_("How many searches run side by side. Automatic is one on each core."),
                       MW_PARAMETER_INTEGER, MW_AUTOMATIC, 1, MW_MAX_THREADS},
};

static char *find_objection(MwRequestForm *self, const MwAlgorithm *algorithm)
{
    MwRequest trial = self->request;

    mw_request_set_algorithm(&trial, algorithm);
    return mw_request_find_objection(&trial, self->rules);
}

/* `auto` is the first of all. */
static const MwAlgorithm *const *offered_algorithms(MwRequestForm *self)
{
    return mw_algorithms() + self->is_for_steps;
}

/* Where the limits that the form has begin. */
static int first_limit(MwRequestForm *self)
{
    return self->is_for_steps ? LIMIT_SEED : 0;
}

static void show_algorithms(MwRequestForm *self)
{
    g_autoptr(GArray) entries = mw_picker_entries_new();
    int picked = 0;

    for (int i = 0; offered_algorithms(self)[i]; i++) {
        const MwAlgorithm *algorithm = offered_algorithms(self)[i];
        MwPickerEntry entry = {_(algorithm->label), _(algorithm->summary),
                               find_objection(self, algorithm)};

        if (algorithm == self->request.algorithm)
            picked = i;
        g_array_append_val(entries, entry);
    }
    mw_picker_set_entries(self->algorithm_picker, entries, picked);
}

static void show_text(GtkLabel *label, const char *text)
{
    gtk_label_set_text(label, text ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(label), text != NULL);
}

static void show_tuning(MwRequestForm *self)
{
    const MwAlgorithm *algorithm = self->request.algorithm;
    g_autoptr(GError) error = NULL;
    int n_changed = 0;

    if (algorithm != self->tuned)
        mw_parameter_form_set_parameters(self->tuning_form, algorithm->parameters,
                                         algorithm->n_parameters, TRUE);
    self->tuned = algorithm;
    mw_parameter_form_set_values(self->tuning_form, self->request.parameters);
    for (int i = 0; i < algorithm->n_parameters; i++)
        n_changed += self->request.parameters[i] != algorithm->parameters[i].default_value;
    if (algorithm->check_parameters)
        algorithm->check_parameters(self->request.parameters, &error);

    g_autofree char *label = g_strdup_printf(
        ngettext("_Tuning (%d change)", "_Tuning (%d changes)", n_changed), n_changed);
    gtk_expander_set_label(self->tuning, n_changed > 0 ? label : _("_Tuning"));
    gtk_widget_set_visible(GTK_WIDGET(self->tuning), algorithm->n_parameters > 0);
    show_text(self->contradiction, error ? error->message : NULL);
    show_text(self->citation, algorithm->citation);
}

static void announce_change(MwRequestForm *self)
{
    show_algorithms(self);
    show_tuning(self);
    g_signal_emit(self, changed_signal, 0);
}

/* The goal is what the user wants; the algorithm is only a means to it. */
static void find_fitting_algorithm(MwRequestForm *self)
{
    if (mw_request_check_support(&self->request, self->rules, NULL))
        return;
    const MwAlgorithm *algorithm =
        self->is_for_steps ? mw_plain_algorithm(&self->request, self->rules) : &mw_algorithm_auto;
    mw_request_set_algorithm(&self->request, algorithm);
    mw_toast(GTK_WIDGET(self), _("Switched to “%s”, which can work towards this goal"),
             _(algorithm->label));
}

static void on_goal_changed(MwRequestForm *self)
{
    mw_goal_picker_apply(self->goal_picker, &self->request);
    find_fitting_algorithm(self);
    announce_change(self);
}

static void on_algorithm_picked(MwRequestForm *self)
{
    mw_request_set_algorithm(
        &self->request, offered_algorithms(self)[mw_picker_get_picked(self->algorithm_picker)]);
    announce_change(self);
}

static void on_limits_changed(MwRequestForm *self)
{
    double values[N_LIMITS] = {self->request.seconds, 0, self->request.threads};

    mw_parameter_form_get_values(self->limits_form, values + first_limit(self));
    self->request.seconds = values[LIMIT_SECONDS];
    self->request.threads = values[LIMIT_THREADS] == MW_AUTOMATIC ? 0 : (int)values[LIMIT_THREADS];

    /* A seed from a file may be too large to survive the trip through a double. */
    if (values[LIMIT_SEED] != (double)self->request.seed)
        self->request.seed = (guint64)values[LIMIT_SEED];
    announce_change(self);
}

static void on_tuning_changed(MwRequestForm *self)
{
    mw_parameter_form_get_values(self->tuning_form, self->request.parameters);
    announce_change(self);
}

void mw_request_form_show(MwRequestForm *self, const MwShop *shop, const MwRequest *request)
{
    const double values[N_LIMITS] = {
        [LIMIT_SECONDS] = request->seconds,
        [LIMIT_SEED] = (double)request->seed,
        [LIMIT_THREADS] = request->threads > 0 ? request->threads : MW_AUTOMATIC,
    };

    self->request = *request;
    self->rules = mw_shop_rules(shop);
    mw_goal_picker_show(self->goal_picker, shop, request);
    mw_parameter_form_set_values(self->limits_form, values + first_limit(self));
    show_algorithms(self);
    show_tuning(self);
}

const MwRequest *mw_request_form_get_request(MwRequestForm *self)
{
    return &self->request;
}

gboolean mw_request_form_commit(MwRequestForm *self)
{
    if (!mw_goal_picker_commit(self->goal_picker) || !mw_parameter_form_commit(self->limits_form))
        return FALSE;
    if (mw_parameter_form_commit(self->tuning_form) &&
        !gtk_widget_get_visible(GTK_WIDGET(self->contradiction)))
        return TRUE;
    gtk_expander_set_expanded(self->tuning, TRUE);
    return FALSE;
}

void mw_request_form_drop_typing(MwRequestForm *self)
{
    self->tuned = NULL;
    mw_parameter_form_set_parameters(self->tuning_form, NULL, 0, TRUE);
    mw_parameter_form_set_parameters(self->limits_form, limits + first_limit(self),
                                     self->is_for_steps ? 1 : N_LIMITS, FALSE);
}

void mw_request_form_limit_to_steps(MwRequestForm *self)
{
    self->is_for_steps = TRUE;
    mw_request_form_drop_typing(self);
}

static void mw_request_form_class_init(MwRequestFormClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    changed_signal = mw_signal_new(MW_TYPE_REQUEST_FORM, "changed");

    g_type_ensure(MW_TYPE_GOAL_PICKER);
    g_type_ensure(MW_TYPE_PARAMETER_FORM);
    g_type_ensure(MW_TYPE_PICKER);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_RESOURCE_PATH "/solve/request-form.ui");
    gtk_widget_class_bind_template_child(widget_class, MwRequestForm, goal_picker);
    gtk_widget_class_bind_template_child(widget_class, MwRequestForm, algorithm_picker);
    gtk_widget_class_bind_template_child(widget_class, MwRequestForm, limits_form);
    gtk_widget_class_bind_template_child(widget_class, MwRequestForm, tuning);
    gtk_widget_class_bind_template_child(widget_class, MwRequestForm, tuning_form);
    gtk_widget_class_bind_template_child(widget_class, MwRequestForm, contradiction);
    gtk_widget_class_bind_template_child(widget_class, MwRequestForm, citation);
    gtk_widget_class_bind_template_callback(widget_class, on_goal_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_algorithm_picked);
    gtk_widget_class_bind_template_callback(widget_class, on_limits_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_tuning_changed);
    gtk_widget_class_bind_template_callback(widget_class, mw_parameter_form_reset);
}

static void mw_request_form_init(MwRequestForm *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    mw_skip_when_closed(self->tuning);
    mw_request_form_drop_typing(self);
}
