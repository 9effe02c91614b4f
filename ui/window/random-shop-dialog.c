#include "ui/window/random-shop-dialog.h"

#include "solver/examples/random-shop.h"
#include "solver/model/limits.h"
#include "solver/model/wording.h"
#include "ui/widgets/parameter-form.h"
#include "ui/widgets/picker.h"
#include "ui/widgets/style.h"

#include <glib/gi18n.h>

#define MAX_JOBS 100000
#define MAX_MACHINES 1000

struct _MwRandomShopDialog {
    AdwWindow parent_instance;
    MwPicker *kind_picker;
    MwParameterForm *form;
    GtkLabel *complaint;
};

G_DEFINE_FINAL_TYPE(MwRandomShopDialog, mw_random_shop_dialog, ADW_TYPE_WINDOW)

static guint chosen_signal;

/* Flexibility comes last, so that it can be left off. */
enum {
    JOBS,
    MACHINES,
    SEED,
    HAS_DUE_DATES,
    TIGHTNESS,
    FLEXIBILITY,
    N_FIELDS
};

static const MwParameter fields[N_FIELDS] = {
    [JOBS] = {"jobs", N_("Jobs"), N_("How many orders there are to plan."), MW_PARAMETER_INTEGER,
              10, 1, MAX_JOBS},
    [MACHINES] = {"machines", N_("Machines"), N_("How many machines the shop has."),
                  MW_PARAMETER_INTEGER, 5, 1, MAX_MACHINES},
    [SEED] = {"seed", N_("Seed"), N_("The same seed gives the same shop on every computer."),
              MW_PARAMETER_INTEGER, 1, 0, G_MAXUINT32},
    [HAS_DUE_DATES] = {"due-dates", N_("Due dates"), N_("Whether each job has a due date."),
                       MW_PARAMETER_SWITCH, 0, 0, 1},
    [TIGHTNESS] = {"tightness", N_("Tightness of due dates, in %"),
                   N_("At 0 hardly a job need be late; at 100 most must be."), MW_PARAMETER_REAL,
                   50, 0, 100},
    [FLEXIBILITY] = {"flexibility", N_("Flexibility, in %"),
                     N_("At 0 each step has one machine; at 100, as many as could do it."),
                     MW_PARAMETER_REAL, 50, 0, 100},
};

static void on_kind_picked(MwRandomShopDialog *self)
{
    MwShopRecipe recipe = mw_shop_recipe_default(mw_picker_get_picked(self->kind_picker));
    const double values[N_FIELDS] = {
        [JOBS] = recipe.jobs,
        [MACHINES] = recipe.machines,
        [SEED] = recipe.seed,
        [HAS_DUE_DATES] = recipe.has_due_dates,
        [TIGHTNESS] = 100 * recipe.tightness,
        [FLEXIBILITY] = 100 * recipe.flexibility,
    };
    int count = mw_shop_kind_is_flexible(recipe.kind) ? N_FIELDS : FLEXIBILITY;

    mw_parameter_form_set_parameters(self->form, fields, count, FALSE);
    mw_parameter_form_set_values(self->form, values);
}

static void on_create(MwRandomShopDialog *self)
{
    double values[N_FIELDS] = {0};

    if (!mw_parameter_form_commit(self->form))
        return;
    mw_parameter_form_get_values(self->form, values);
    if (values[JOBS] * values[MACHINES] > MW_MAX_OPERATIONS) {
        g_autofree char *limit = mw_describe_number(MW_MAX_OPERATIONS);
        g_autofree char *text = g_strdup_printf(
            _("Jobs times machines may be at most %s, the limit on operations."), limit);
        gtk_label_set_text(self->complaint, text);
        gtk_widget_set_visible(GTK_WIDGET(self->complaint), TRUE);
        return;
    }

    MwShopRecipe recipe = {
        .kind = mw_picker_get_picked(self->kind_picker),
        .jobs = (int)values[JOBS],
        .machines = (int)values[MACHINES],
        .flexibility = values[FLEXIBILITY] / 100,
        .has_due_dates = values[HAS_DUE_DATES] != 0,
        .tightness = values[TIGHTNESS] / 100,
        .seed = (guint32)values[SEED],
    };
    g_signal_emit(self, chosen_signal, 0, &recipe);
    gtk_window_destroy(GTK_WINDOW(self));
}

static void mw_random_shop_dialog_class_init(MwRandomShopDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    chosen_signal = g_signal_new("chosen", MW_TYPE_RANDOM_SHOP_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);

    g_type_ensure(MW_TYPE_PARAMETER_FORM);
    g_type_ensure(MW_TYPE_PICKER);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_RESOURCE_PATH "/window/random-shop-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, MwRandomShopDialog, kind_picker);
    gtk_widget_class_bind_template_child(widget_class, MwRandomShopDialog, form);
    gtk_widget_class_bind_template_child(widget_class, MwRandomShopDialog, complaint);
    gtk_widget_class_bind_template_callback(widget_class, on_kind_picked);
    gtk_widget_class_bind_template_callback(widget_class, on_create);
}

static void mw_random_shop_dialog_init(MwRandomShopDialog *self)
{
    g_autoptr(GArray) kinds = mw_picker_entries_new();

    gtk_widget_init_template(GTK_WIDGET(self));
    for (int kind = 0; kind < MW_N_SHOP_KINDS; kind++) {
        MwPickerEntry entry = {mw_shop_kind_label(kind), mw_shop_kind_summary(kind)};
        g_array_append_val(kinds, entry);
    }
    mw_picker_set_entries(self->kind_picker, kinds, MW_SHOP_KIND_JOB);
    on_kind_picked(self);
}
