#include "ui/solve/goal-picker.h"

#include "ui/solve/goals.h"
#include "ui/state/kept.h"
#include "ui/state/signals.h"
#include "ui/widgets/parameter-form.h"
#include "ui/widgets/picker.h"

#include <glib/gi18n.h>

#define MAX_WEIGHT 1000000

typedef enum {
    MODE_PRESET,
    MODE_MIX,
    MODE_TRADE_OFF,
} Mode;

struct _MwGoalPicker {
    AdwBin parent_instance;
    MwPicker *picker;
    MwParameterForm *form; /* weights for a mix, or switches for a trade-off */
    GtkLabel *complaint;

    MwShop *shop;
    Mode mode;
    MwGoal goal;
    MwObjectiveList trade_off;
    MwObjectiveList listed; /* the form's rows */
};

G_DEFINE_FINAL_TYPE(MwGoalPicker, mw_goal_picker, ADW_TYPE_BIN)

static guint changed_signal;

static gboolean list_has(const MwObjectiveList *list, MwObjective objective)
{
    for (int i = 0; i < list->length; i++) {
        if (list->items[i] == objective)
            return TRUE;
    }
    return FALSE;
}

static double form_value(MwGoalPicker *self, MwObjective objective)
{
    return self->mode == MODE_MIX ? self->goal.weights[objective]
                                  : list_has(&self->trade_off, objective);
}

/* Lists the objectives that the shop has, and any other that is in use, so that it can be unset. */
static void fill_form(MwGoalPicker *self)
{
    MwParameter parameters[MW_N_OBJECTIVES];
    double values[MW_N_OBJECTIVES];
    int count = 0;

    for (int objective = 0; objective < MW_N_OBJECTIVES && self->mode != MODE_PRESET; objective++) {
        const MwObjectiveInfo *info = mw_objective_info(objective);
        if (form_value(self, objective) == 0 && !mw_objective_applies(objective, self->shop, NULL))
            continue;

        parameters[count] = (MwParameter){
            .name = info->name,
            .label = info->label,
            .help = info->help,
            .kind = self->mode == MODE_MIX ? MW_PARAMETER_REAL : MW_PARAMETER_SWITCH,
            .maximum = MAX_WEIGHT,
        };
        values[count] = form_value(self, objective);
        self->listed.items[count++] = objective;
    }
    self->listed.length = count;
    mw_parameter_form_set_parameters(self->form, parameters, count, FALSE);
    mw_parameter_form_set_values(self->form, values);
    gtk_widget_set_visible(GTK_WIDGET(self->form), count > 0);
}

static const char *find_complaint(MwGoalPicker *self)
{
    double total = 0;

    if (self->mode == MODE_TRADE_OFF)
        return self->trade_off.length < 2 ? _("Switch on at least two of these.") : NULL;
    for (int i = 0; i < MW_N_OBJECTIVES; i++)
        total += self->goal.weights[i];
    return total > 0 ? NULL : _("Give at least one of these a weight above 0.");
}

static void show_complaint(MwGoalPicker *self)
{
    const char *complaint = find_complaint(self);

    gtk_label_set_text(self->complaint, complaint ? complaint : "");
    gtk_widget_set_visible(GTK_WIDGET(self->complaint), complaint != NULL);
}

static void on_form_changed(MwGoalPicker *self)
{
    double values[MW_N_OBJECTIVES];

    mw_parameter_form_get_values(self->form, values);
    if (self->mode == MODE_TRADE_OFF)
        self->trade_off.length = 0;
    for (int i = 0; i < self->listed.length; i++) {
        if (self->mode == MODE_MIX)
            self->goal.weights[self->listed.items[i]] = values[i];
        else if (values[i] != 0)
            self->trade_off.items[self->trade_off.length++] = self->listed.items[i];
    }
    show_complaint(self);
    g_signal_emit(self, changed_signal, 0);
}

static void suggest_trade_off(MwGoalPicker *self)
{
    self->trade_off.length = 0;
    for (int objective = 0; objective < MW_N_OBJECTIVES && self->trade_off.length < 2;
         objective++) {
        if (mw_objective_applies(objective, self->shop, NULL))
            self->trade_off.items[self->trade_off.length++] = objective;
    }
}

static void on_picked(MwGoalPicker *self)
{
    int n_presets;
    const MwGoalPreset *presets = mw_goal_presets(&n_presets);
    int picked = mw_picker_get_picked(self->picker);

    self->mode = picked < n_presets ? MODE_PRESET : picked - n_presets + MODE_MIX;
    if (self->mode == MODE_PRESET)
        self->goal = presets[picked].goal;
    if (self->mode == MODE_TRADE_OFF && self->trade_off.length < 2)
        suggest_trade_off(self);
    fill_form(self);
    show_complaint(self);
    g_signal_emit(self, changed_signal, 0);
}

static void fill_picker(MwGoalPicker *self)
{
    g_autoptr(GArray) entries = mw_picker_entries_new();
    int n_presets;
    const MwGoalPreset *presets = mw_goal_presets(&n_presets);
    const MwPickerEntry others[] = {
        {_("A mix with weights"), _("Each figure counts times its weight, in the shop’s unit.")},
        {_("Explore trade-offs"), _("Several plans, each best at its own balance (Pareto front).")},
    };

    for (int i = 0; i < n_presets; i++) {
        MwPickerEntry entry = {_(presets[i].label), _(presets[i].summary),
                               g_strdup(mw_goal_find_objection(&presets[i].goal, self->shop))};
        g_array_append_val(entries, entry);
    }
    g_array_append_vals(entries, others, G_N_ELEMENTS(others));
    mw_picker_set_entries(self->picker, entries,
                          self->mode == MODE_PRESET ? mw_goal_find_preset(&self->goal)
                                                    : n_presets + (int)self->mode - MODE_MIX);
}

/* A mix that happens to equal a preset stays a mix, as long as it is the user's own. */
static gboolean shows_already(MwGoalPicker *self, const MwRequest *request)
{
    MwRequest applied = *request;

    mw_goal_picker_apply(self, &applied);
    return self->shop && mw_kept_requests_equal(&applied, request);
}

void mw_goal_picker_show(MwGoalPicker *self, const MwShop *shop, const MwRequest *request)
{
    gboolean is_shown = shows_already(self, request);

    if (is_shown && shop == self->shop)
        return;
    if (!is_shown || find_complaint(self)) {
        self->goal = request->goal;
        self->trade_off = request->pareto;
        self->mode = mw_goal_find_preset(&request->goal) == MW_NONE ? MODE_MIX : MODE_PRESET;
        if (request->pareto.length > 0)
            self->mode = MODE_TRADE_OFF;
    }
    g_clear_pointer(&self->shop, mw_shop_unref);
    self->shop = mw_shop_ref(shop);
    fill_picker(self);
    fill_form(self);
    show_complaint(self);
}

void mw_goal_picker_apply(MwGoalPicker *self, MwRequest *request)
{
    if (find_complaint(self))
        return;
    if (self->mode == MODE_TRADE_OFF) {
        request->pareto = self->trade_off;
    } else {
        request->pareto.length = 0;
        request->goal = self->goal;
    }
}

gboolean mw_goal_picker_commit(MwGoalPicker *self)
{
    return mw_parameter_form_commit(self->form) && !find_complaint(self);
}

static void mw_goal_picker_finalize(GObject *object)
{
    g_clear_pointer(&MW_GOAL_PICKER(object)->shop, mw_shop_unref);
    G_OBJECT_CLASS(mw_goal_picker_parent_class)->finalize(object);
}

static void mw_goal_picker_class_init(MwGoalPickerClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mw_goal_picker_finalize;
    changed_signal = mw_signal_new(MW_TYPE_GOAL_PICKER, "changed");
}

static void mw_goal_picker_init(MwGoalPicker *self)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 6));

    self->picker = g_object_new(MW_TYPE_PICKER, "title", _("_Goal"), NULL);
    self->form = g_object_new(MW_TYPE_PARAMETER_FORM, NULL);
    self->complaint = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "css-classes",
                                   (const char *[]){"caption", "error", NULL}, NULL);
    mw_signal_follow(self->picker, "picked", on_picked, self);
    mw_signal_follow(self->form, "changed", on_form_changed, self);

    gtk_box_append(box, GTK_WIDGET(self->picker));
    gtk_box_append(box, GTK_WIDGET(self->complaint));
    gtk_box_append(box, GTK_WIDGET(self->form));
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(box));
}
