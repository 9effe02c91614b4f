#include "ui/compare/design-form.h"

#include "solver/algorithms/algorithms.h"
#include "solver/examples/examples.h"
#include "solver/experiment/ready-made.h"
#include "ui/compare/contestants.h"
#include "ui/compare/design-menus.h"
#include "ui/compare/pane.h"
#include "ui/compare/values-list.h"
#include "ui/solve/goal-picker.h"
#include "ui/widgets/file-chooser.h"
#include "ui/widgets/parameter-form.h"
#include "ui/widgets/picker.h"
#include "ui/widgets/style.h"
#include "ui/widgets/tab-stop.h"

#include <glib/gi18n.h>

#define N_FIRST_ALGORITHMS 2
#define TUNING_RUNS 3

struct _MwDesignForm {
    AdwBin parent_instance;
    MwPicker *ready_made;
    MwPicker *tuned;
    GtkLabel *algorithms_heading;
    GtkListBox *algorithms; /* each row has its MwValuesList as "entry" */
    GtkMenuButton *algorithm_adder;
    GtkListBox *shops; /* each row has its name as "entry" */
    GtkMenuButton *shop_adder;
    MwGoalPicker *goal_picker;
    MwParameterForm *limits_form;

    MwDesignKind kind;
    MwProject *project; /* weak */
    MwRequest goal;
    gboolean is_filling;
};

G_DEFINE_FINAL_TYPE(MwDesignForm, mw_design_form, ADW_TYPE_BIN)

static guint changed_signal;

enum {
    LIMIT_RUNS,
    LIMIT_SECONDS,
    LIMIT_ITERATIONS,
    N_LIMITS
};

static const MwParameter limits[N_LIMITS] = {
    [LIMIT_RUNS] = {"runs", N_("Runs of each"),
                    N_("Each has another seed. More runs can tell smaller differences."),
                    MW_PARAMETER_INTEGER, MW_DEFAULT_RUNS, 1, MW_MAX_SEEDS},
    [LIMIT_SECONDS] = {"time", N_("Seconds a run"), N_("Each run has one core for this long."),
                       MW_PARAMETER_REAL, 1, 0.001, 86400},
    [LIMIT_ITERATIONS] = {"iterations", N_("Iterations a run"),
                          N_("Ends a run sooner, and then with the same result on every computer. "
                             "With 0 there is no such limit."),
                          MW_PARAMETER_INTEGER, 0, 0, 1e12},
};

static void announce_change(MwDesignForm *self)
{
    if (!self->is_filling)
        g_signal_emit(self, changed_signal, 0);
}

static gpointer entry_at(GtkListBox *list, int index)
{
    GtkListBoxRow *row = gtk_list_box_get_row_at_index(list, index);

    return row ? g_object_get_data(G_OBJECT(row), "entry") : NULL;
}

static const MwShop *open_shop(MwDesignForm *self)
{
    return mw_document_get_shop(mw_project_get_document(self->project));
}

static void on_remove_clicked(MwDesignForm *self, GtkWidget *button)
{
    GtkWidget *row = gtk_widget_get_ancestor(button, GTK_TYPE_LIST_BOX_ROW);
    GtkListBox *list = GTK_LIST_BOX(gtk_widget_get_parent(row));

    gtk_widget_grab_focus(
        GTK_WIDGET(list == self->shops ? self->shop_adder : self->algorithm_adder));
    gtk_list_box_remove(list, row);
    announce_change(self);
}

static GObject *append_removable(MwDesignForm *self, GtkListBox *list, GtkWidget *child,
                                 const char *title)
{
    g_autofree char *name = g_strdup_printf(_("Remove “%s”"), title);
    GtkWidget *button =
        mw_icon_button_new("window-close-symbolic", name, G_CALLBACK(on_remove_clicked), self);
    GtkWidget *line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 3);

    gtk_widget_set_valign(button, GTK_ALIGN_START);
    gtk_widget_set_hexpand(child, TRUE);
    gtk_box_append(GTK_BOX(line), child);
    gtk_box_append(GTK_BOX(line), button);
    return G_OBJECT(mw_list_append(list, line));
}

static GtkWidget *make_title(const char *text)
{
    return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE, "lines", 2,
                        "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 1, "hexpand", TRUE,
                        "tooltip-text", text, NULL);
}

static MwValuesList *add_algorithm(MwDesignForm *self, const MwAlgorithm *algorithm,
                                   gboolean is_expanded)
{
    MwValuesList *values = mw_values_list_new(algorithm);
    GObject *row;

    if (self->kind == MW_DESIGN_TAGUCHI) {
        g_object_set(values, "margin-top", 6, "margin-bottom", 6, "margin-end", 6, NULL);
        row = G_OBJECT(mw_list_append(self->algorithms, GTK_WIDGET(values)));
    } else {
        GtkWidget *expander =
            g_object_new(GTK_TYPE_EXPANDER, "label-widget", make_title(_(algorithm->label)),
                         "child", values, "expanded", is_expanded, NULL);
        mw_set_accessible_name(expander, _(algorithm->label));
        mw_skip_when_closed(expander);
        row = append_removable(self, self->algorithms, expander, _(algorithm->label));
    }
    g_object_set_data(row, "entry", values);
    mw_signal_follow(values, "changed", announce_change, self);
    return values;
}

static void add_shop(MwDesignForm *self, const char *name)
{
    g_autofree char *title = *name ? g_filename_display_basename(name) : g_strdup(_("This shop"));
    const char *shown =
        g_str_has_prefix(title, MW_EXAMPLE_PREFIX) ? title + strlen(MW_EXAMPLE_PREFIX) : title;

    for (int i = 0; entry_at(self->shops, i); i++) {
        if (g_str_equal(entry_at(self->shops, i), name))
            return;
    }
    g_object_set_data_full(append_removable(self, self->shops, make_title(shown), shown), "entry",
                           g_strdup(name), g_free);
    announce_change(self);
}

static void on_add_algorithm(GtkWidget *widget, const char *action, GVariant *name)
{
    MwDesignForm *self = MW_DESIGN_FORM(widget);
    const MwAlgorithm *algorithm = mw_algorithm_find(g_variant_get_string(name, NULL), NULL);

    for (int i = 0; entry_at(self->algorithms, i); i++) {
        if (mw_values_list_get_algorithm(entry_at(self->algorithms, i)) == algorithm)
            return;
    }
    add_algorithm(self, algorithm, FALSE);
    announce_change(self);
}

static void on_add_shop(GtkWidget *widget, const char *action, GVariant *name)
{
    add_shop(MW_DESIGN_FORM(widget), g_variant_get_string(name, NULL));
}

static void on_file_chosen(GFile *file, gpointer self)
{
    if (file && g_file_peek_path(file))
        add_shop(self, g_file_peek_path(file));
}

static void on_add_file(GtkWidget *widget, const char *action, GVariant *parameter)
{
    mw_choose_file_to_open(widget, &(MwFileChoice){_("Add Shop")}, on_file_chosen, widget);
}

static void fill(MwDesignForm *self, const MwDesign *design)
{
    const double values[N_LIMITS] = {design->runs, design->request.seconds, 0};

    self->is_filling = TRUE;
    mw_list_clear(self->shops);
    mw_list_clear(self->algorithms);
    for (guint i = 0; i < design->shops->len; i++)
        add_shop(self, design->shops->pdata[i]);
    for (guint i = 0; i < design->algorithms->len; i++) {
        MwValuesList *list = add_algorithm(
            self, mw_algorithm_find(design->algorithms->pdata[i], NULL), design->varied->len > 0);
        for (guint k = 0; k < design->varied->len; k++)
            mw_values_list_enter(list, design->varied->pdata[k]);
        if (self->kind == MW_DESIGN_TAGUCHI)
            mw_values_list_suggest(list);
    }
    self->goal = design->request;
    mw_goal_picker_show(self->goal_picker, open_shop(self), &self->goal);
    mw_parameter_form_set_values(self->limits_form, values);
    self->is_filling = FALSE;
    announce_change(self);
}

static void offer_tuning(MwDesignForm *self, const MwAlgorithm *picked)
{
    g_autoptr(GArray) entries = mw_picker_entries_new();
    int position = 0;

    for (int i = 0; mw_algorithms()[i]; i++) {
        const MwAlgorithm *algorithm = mw_algorithms()[i];
        MwPickerEntry entry = {_(algorithm->label), _(algorithm->summary)};
        if (algorithm->n_parameters == 0)
            entry.objection = g_strdup(_("This algorithm has no parameters."));
        position = algorithm == picked ? i : position;
        g_array_append_val(entries, entry);
    }
    mw_picker_set_entries(self->tuned, entries, position);
}

static void fill_for_open_shop(MwDesignForm *self)
{
    const MwRequest *request = mw_planner_get_request(mw_project_get_planner(self->project));
    g_autoptr(MwDesign) design = mw_design_new();
    gboolean is_tuning = self->kind == MW_DESIGN_TAGUCHI;

    design->request.goal = request->goal;
    design->request.seconds = limits[LIMIT_SECONDS].default_value;
    design->runs = is_tuning ? TUNING_RUNS : MW_DEFAULT_RUNS;
    g_ptr_array_add(design->shops, g_strdup(MW_OPEN_SHOP));

    g_autoptr(GPtrArray) first =
        mw_first_contestants(request, open_shop(self), is_tuning ? 1 : N_FIRST_ALGORITHMS);
    for (guint i = 0; i < first->len; i++)
        g_ptr_array_add(design->algorithms, g_strdup(((MwAlgorithm *)first->pdata[i])->name));
    offer_tuning(self, first->len > 0 ? first->pdata[0] : NULL);
    fill(self, design);
}

static void on_ready_made_picked(MwDesignForm *self)
{
    int picked = mw_picker_get_picked(self->ready_made);
    int count;

    if (picked == 0) {
        fill_for_open_shop(self);
        return;
    }

    g_autoptr(MwDesign) design = mw_ready_made_design(&mw_ready_made(&count)[picked - 1]);
    fill(self, design);
}

static void on_tuned_picked(MwDesignForm *self)
{
    mw_list_clear(self->algorithms);
    mw_values_list_suggest(
        add_algorithm(self, mw_algorithms()[mw_picker_get_picked(self->tuned)], TRUE));
    announce_change(self);
}

static void on_goal_changed(MwDesignForm *self)
{
    mw_goal_picker_apply(self->goal_picker, &self->goal);
    announce_change(self);
}

static void offer_ready_made(MwDesignForm *self)
{
    g_autoptr(GArray) entries = mw_picker_entries_new();
    MwPickerEntry own = {_("This shop"), _("Or repeat a paper’s comparison from this list.")};
    int count;
    const MwReadyMade *all = mw_ready_made(&count);

    g_array_append_val(entries, own);
    for (int i = 0; i < count; i++) {
        MwPickerEntry entry = {_(all[i].title), _(all[i].summary)};
        g_array_append_val(entries, entry);
    }
    mw_picker_set_entries(self->ready_made, entries, 0);
}

void mw_design_form_set_project(MwDesignForm *self, MwProject *project)
{
    g_set_weak_pointer(&self->project, project);
    offer_ready_made(self);
    fill_for_open_shop(self);
}

char *mw_design_form_dup_open_name(MwDesignForm *self, gboolean *is_readable)
{
    g_autofree char *title = mw_project_dup_title(self->project);
    GFile *file = mw_project_get_file(self->project);
    const char *path = file ? g_file_peek_path(file) : NULL;
    const char *example = file ? NULL : mw_project_get_example(self->project);

    *is_readable = (path || example) && !mw_project_is_edited(self->project);
    if (path && (*is_readable || mw_project_has_shop_file(self->project)))
        return g_strdup(path);
    if (*is_readable)
        return g_strconcat(MW_EXAMPLE_PREFIX, example, NULL);
    return g_strconcat(title, MW_SHOP_SUFFIX, NULL);
}

MwDesign *mw_design_form_dup_design(MwDesignForm *self)
{
    MwDesign *design = mw_design_new();
    double values[N_LIMITS];
    gboolean is_readable;

    mw_parameter_form_get_values(self->limits_form, values);
    design->kind = self->kind;
    design->runs = (int)values[LIMIT_RUNS];
    design->request.seconds = values[LIMIT_SECONDS];
    design->request.iterations = (guint64)values[LIMIT_ITERATIONS];
    design->request.goal = self->goal.goal;
    design->request.pareto = self->goal.pareto;
    for (int i = 0; entry_at(self->shops, i); i++) {
        const char *name = entry_at(self->shops, i);
        g_ptr_array_add(design->shops,
                        *name ? g_strdup(name) : mw_design_form_dup_open_name(self, &is_readable));
    }
    for (int i = 0; entry_at(self->algorithms, i); i++)
        mw_values_list_add_to(entry_at(self->algorithms, i), design,
                              entry_at(self->algorithms, 1) != NULL);
    return design;
}

gboolean mw_design_form_commit(MwDesignForm *self)
{
    return mw_goal_picker_commit(self->goal_picker) && mw_parameter_form_commit(self->limits_form);
}

static void mw_design_form_dispose(GObject *object)
{
    MwDesignForm *self = MW_DESIGN_FORM(object);

    self->is_filling = TRUE;
    g_clear_weak_pointer(&self->project);
    G_OBJECT_CLASS(mw_design_form_parent_class)->dispose(object);
}

static void mw_design_form_class_init(MwDesignFormClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mw_design_form_dispose;
    changed_signal = mw_signal_new(MW_TYPE_DESIGN_FORM, "changed");
    gtk_widget_class_install_action(widget_class, "design.add-algorithm", "s", on_add_algorithm);
    gtk_widget_class_install_action(widget_class, "design.add-shop", "s", on_add_shop);
    gtk_widget_class_install_action(widget_class, "design.add-file", NULL, on_add_file);

    g_type_ensure(MW_TYPE_GOAL_PICKER);
    g_type_ensure(MW_TYPE_PARAMETER_FORM);
    g_type_ensure(MW_TYPE_PICKER);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_RESOURCE_PATH "/compare/design-form.ui");
    gtk_widget_class_bind_template_child(widget_class, MwDesignForm, ready_made);
    gtk_widget_class_bind_template_child(widget_class, MwDesignForm, tuned);
    gtk_widget_class_bind_template_child(widget_class, MwDesignForm, algorithms_heading);
    gtk_widget_class_bind_template_child(widget_class, MwDesignForm, algorithms);
    gtk_widget_class_bind_template_child(widget_class, MwDesignForm, algorithm_adder);
    gtk_widget_class_bind_template_child(widget_class, MwDesignForm, shops);
    gtk_widget_class_bind_template_child(widget_class, MwDesignForm, shop_adder);
    gtk_widget_class_bind_template_child(widget_class, MwDesignForm, goal_picker);
    gtk_widget_class_bind_template_child(widget_class, MwDesignForm, limits_form);
    gtk_widget_class_bind_template_callback(widget_class, on_ready_made_picked);
    gtk_widget_class_bind_template_callback(widget_class, on_tuned_picked);
    gtk_widget_class_bind_template_callback(widget_class, on_goal_changed);
    gtk_widget_class_bind_template_callback(widget_class, announce_change);
}

static void mw_design_form_init(MwDesignForm *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    mw_parameter_form_set_parameters(self->limits_form, limits, N_LIMITS, FALSE);
    gtk_menu_button_set_create_popup_func(self->algorithm_adder, mw_make_algorithm_menu, NULL,
                                          NULL);
    gtk_menu_button_set_create_popup_func(self->shop_adder, mw_make_shop_menu, NULL, NULL);
}

MwDesignForm *mw_design_form_new(MwDesignKind kind)
{
    MwDesignForm *self = g_object_new(MW_TYPE_DESIGN_FORM, NULL);
    gboolean is_tuning = kind == MW_DESIGN_TAGUCHI;

    self->kind = kind;
    gtk_widget_set_visible(GTK_WIDGET(self->ready_made), !is_tuning);
    gtk_widget_set_visible(GTK_WIDGET(self->algorithm_adder), !is_tuning);
    gtk_widget_set_visible(GTK_WIDGET(self->tuned), is_tuning);
    if (is_tuning)
        gtk_label_set_text(self->algorithms_heading, _("Values to Try"));
    return self;
}
