#include "ui/learn/step-export.h"

#include "solver/learn/stepper.h"
#include "ui/charts/steps/board.h"
#include "ui/views/errand.h"
#include "ui/views/export-dialog.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/parameter-form.h"
#include "ui/widgets/style.h"

#include <glib/gi18n.h>

#define MOST_HANDOUT_STEPS 200

void mw_export_step(GtkWidget *parent, const MwSessionState *state)
{
    MwExportDialog *dialog = mw_export_dialog_new(parent);
    int selected = 0;
    for (MwView view = 0; view < MW_N_VIEWS; view++) {
        if (!mw_step_has_view(state->step, view))
            continue;
        g_autoptr(MwChart) chart = mw_step_chart_new(state->step, view, state->hides_answer);
        mw_export_dialog_add_chart(dialog, mw_view_label(view), chart);
        selected += view < state->view;
    }
    mw_export_dialog_select(dialog, mw_step_has_view(state->step, state->view) ? selected : 0);
    gtk_window_present(GTK_WINDOW(dialog));
}

enum {
    FIRST,
    COUNT,
    ONLY_DECISIONS,
    N_RANGE_PARAMETERS
};

static const MwParameter range_parameters[N_RANGE_PARAMETERS] = {
    [FIRST] = {"first", N_("From step"), N_("The first step of the handout"), MW_PARAMETER_INTEGER,
               1, 1, 1e9},
    [COUNT] = {"count", N_("Number of steps"), N_("How many steps it shows"), MW_PARAMETER_INTEGER,
               8, 1, MOST_HANDOUT_STEPS},
    [ONLY_DECISIONS] = {"decisions", N_("Only decisions"),
                        N_("Leaves out the steps that have no question"), MW_PARAMETER_SWITCH,
                        FALSE, 0, 1},
};

/* Shared by the dialog and its errand. */
typedef struct {
    MwShop *shop;
    MwRequest request;
    double range[N_RANGE_PARAMETERS];
} Handout;

typedef struct {
    Handout handout;
    GtkWindow *window;
    MwParameterForm *form;
    MwErrand *errand;
} HandoutDialog;

static void free_handout(gpointer data)
{
    mw_shop_unref(((Handout *)data)->shop);
    g_free(data);
}

static gpointer collect_steps(gpointer input, GCancellable *cancellable, GError **error)
{
    const Handout *handout = input;
    MwSigns signs = handout->range[ONLY_DECISIONS] ? MW_SIGN_QUESTION : 0;
    g_autoptr(MwStepper) stepper = mw_stepper_new(handout->shop, &handout->request);
    g_autoptr(GPtrArray) steps = g_ptr_array_new_with_free_func((GDestroyNotify)mw_step_unref);
    for (gint64 index = (gint64)handout->range[FIRST] - 1; steps->len < handout->range[COUNT];) {
        MwStep *step = mw_stepper_seek(stepper, index, signs, cancellable, error);
        if (!step)
            return NULL;
        g_ptr_array_add(steps, step);
        if (step->kind == MW_END)
            break;
        index = step->index + 1;
    }
    return g_steal_pointer(&steps);
}

static void on_collected(gpointer owner, gpointer input, gpointer steps, const GError *error)
{
    GtkWindow *window = ((HandoutDialog *)owner)->window;
    GtkWidget *parent = GTK_WIDGET(gtk_window_get_transient_for(window));
    gtk_window_destroy(window);
    if (!steps) {
        mw_show_message(parent, _("Could Not Make the Handout"), error->message);
        return;
    }
    g_autoptr(MwChart) questions = mw_handout_new(steps, FALSE);
    g_autoptr(MwChart) answers = mw_handout_new(steps, TRUE);
    MwExportDialog *dialog = mw_export_dialog_new(parent);
    mw_export_dialog_add_document(dialog, _("Without answers"), questions);
    mw_export_dialog_add_document(dialog, _("With answers"), answers);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void on_confirmed(GtkWidget *button, HandoutDialog *dialog)
{
    if (!mw_parameter_form_commit(dialog->form))
        return;
    Handout *handout = g_memdup2(&dialog->handout, sizeof *handout);
    mw_shop_ref(handout->shop);
    mw_parameter_form_get_values(dialog->form, handout->range);
    gtk_widget_set_sensitive(button, FALSE);
    mw_errand_run(dialog->errand, handout);
}

static void free_dialog(HandoutDialog *dialog)
{
    mw_errand_free(dialog->errand);
    mw_shop_unref(dialog->handout.shop);
    g_free(dialog);
}

void mw_export_handout(GtkWidget *parent, const MwSessionState *state)
{
    static const MwErrandKind collecting = {collect_steps, on_collected, free_handout,
                                            (GDestroyNotify)g_ptr_array_unref};
    g_type_ensure(MW_TYPE_PARAMETER_FORM);
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(MW_RESOURCE_PATH "/learn/handout.ui");
    HandoutDialog *dialog = g_new(HandoutDialog, 1);
    *dialog = (HandoutDialog){
        {mw_shop_ref(state->shop), state->request},
        GTK_WINDOW(gtk_builder_get_object(builder, "handout")),
        MW_PARAMETER_FORM(gtk_builder_get_object(builder, "form")),
        mw_errand_new(&collecting, dialog),
    };
    double *range = dialog->handout.range;
    mw_parameter_form_set_parameters(dialog->form, range_parameters, N_RANGE_PARAMETERS, FALSE);
    mw_parameter_form_get_values(dialog->form, range);
    range[FIRST] = (double)state->step->index + 1;
    mw_parameter_form_set_values(dialog->form, range);

    g_signal_connect(gtk_builder_get_object(builder, "confirm"), "clicked",
                     G_CALLBACK(on_confirmed), dialog);
    g_signal_connect_swapped(dialog->window, "unrealize", G_CALLBACK(free_dialog), dialog);
    gtk_window_set_transient_for(dialog->window, GTK_WINDOW(gtk_widget_get_root(parent)));
    gtk_window_present(dialog->window);
}
