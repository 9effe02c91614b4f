#include "ui/compare/values-list.h"

#include "solver/experiment/settings.h"
#include "ui/compare/pane.h"

#include <glib/gi18n.h>
#include <locale.h>

#define N_SUGGESTED 4

struct _MwValuesList {
    AdwBin parent_instance;
    const MwAlgorithm *algorithm;
    GtkEditable *entries[MW_MAX_PARAMETERS];
};

G_DEFINE_FINAL_TYPE(MwValuesList, mw_values_list, ADW_TYPE_BIN)

static guint changed_signal;

static gboolean has_decimal_comma(void)
{
    return g_str_equal(localeconv()->decimal_point, ",");
}

/* From "0.5,0.8" to how it is typed here. */
static char *localise(const char *list)
{
    GString *text = g_string_new(list);

    g_string_replace(text, ",", has_decimal_comma() ? "; " : ", ", 0);
    g_string_replace(text, ".", localeconv()->decimal_point, 0);
    return g_string_free(text, FALSE);
}

static GStrv read_values(GtkEditable *entry)
{
    g_autoptr(GString) text = g_string_new(gtk_editable_get_text(entry));
    g_autoptr(GStrvBuilder) values = g_strv_builder_new();

    g_string_replace(text, ", ", " ", 0);
    g_string_replace(text, localeconv()->decimal_point, ".", 0);

    g_auto(GStrv) words = g_strsplit_set(text->str, ",; ", -1);
    for (int i = 0; words[i]; i++) {
        if (*words[i])
            g_strv_builder_add(values, words[i]);
    }
    return g_strv_builder_end(values);
}

static int index_of(MwValuesList *self, GtkEditable *entry)
{
    int index = 0;

    while (self->entries[index] != entry)
        index++;
    return index;
}

static void on_typed(MwValuesList *self, GtkEditable *entry)
{
    const MwParameter *parameter = &self->algorithm->parameters[index_of(self, entry)];
    g_auto(GStrv) values = read_values(entry);
    double value;

    gtk_widget_remove_css_class(GTK_WIDGET(entry), "error");
    for (int i = 0; values[i]; i++) {
        if (!mw_parameter_parse(parameter, values[i], &value, NULL))
            gtk_widget_add_css_class(GTK_WIDGET(entry), "error");
    }
    g_signal_emit(self, changed_signal, 0);
}

static void enter(MwValuesList *self, int index, const char *list)
{
    g_autofree char *text = localise(list);

    gtk_editable_set_text(self->entries[index], text);
}

static gboolean suggest(MwValuesList *self, int index)
{
    g_autofree char *list = mw_parameter_suggest_values(&self->algorithm->parameters[index]);

    if (list)
        enter(self, index, list);
    return list != NULL;
}

static void on_suggest_clicked(MwValuesList *self, GtkWidget *button)
{
    suggest(self, index_of(self, GTK_EDITABLE(gtk_widget_get_prev_sibling(button))));
}

static char *describe(const MwParameter *parameter)
{
    GString *text = g_string_new(_(parameter->help));

    for (const MwChoice *choice = parameter->choices; choice && choice->name; choice++)
        g_string_append_printf(text, "\n%s: %s", choice->name, _(choice->label));
    return g_string_free(text, FALSE);
}

static GtkEditable *append_parameter(MwValuesList *self, GtkBox *box, const MwParameter *parameter)
{
    g_autofree char *usual = mw_parameter_to_text(parameter, parameter->default_value);
    g_autofree char *placeholder = localise(usual);
    g_autofree char *help = describe(parameter);
    g_autofree char *suggestion = mw_parameter_suggest_values(parameter);
    GtkBox *line = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0));
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "placeholder-text", placeholder, "hexpand",
                                    TRUE, "width-chars", 8, "tooltip-text", help, NULL);

    gtk_widget_set_margin_top(
        GTK_WIDGET(mw_append_label(box, _(parameter->label), "caption", NULL)), 5);
    mw_set_accessible_name(entry, _(parameter->label));
    mw_signal_follow(entry, "changed", on_typed, self);
    gtk_widget_add_css_class(GTK_WIDGET(line), "linked");
    gtk_box_append(line, entry);
    if (suggestion) {
        g_autofree char *name = g_strdup_printf(_("Suggest Values for “%s”"), _(parameter->label));
        GtkWidget *button =
            mw_icon_button_new("view-list-symbolic", name, G_CALLBACK(on_suggest_clicked), self);
        gtk_button_set_has_frame(GTK_BUTTON(button), TRUE);
        gtk_box_append(line, button);
    }
    gtk_box_append(box, GTK_WIDGET(line));
    return GTK_EDITABLE(entry);
}

static void mw_values_list_class_init(MwValuesListClass *class)
{
    changed_signal = mw_signal_new(MW_TYPE_VALUES_LIST, "changed");
}

static void mw_values_list_init(MwValuesList *self)
{
}

MwValuesList *mw_values_list_new(const MwAlgorithm *algorithm)
{
    MwValuesList *self = g_object_new(MW_TYPE_VALUES_LIST, NULL);
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 2));

    self->algorithm = algorithm;
    mw_append_label(box,
                    algorithm->n_parameters > 0
                        ? _("Enter one value to set a parameter, or several to try each.")
                        : _("This algorithm has no parameters."),
                    "caption", "dim-label");
    for (int i = 0; i < algorithm->n_parameters; i++)
        self->entries[i] = append_parameter(self, box, &algorithm->parameters[i]);
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(box));
    return self;
}

const MwAlgorithm *mw_values_list_get_algorithm(MwValuesList *self)
{
    return self->algorithm;
}

void mw_values_list_enter(MwValuesList *self, const char *assignment)
{
    g_auto(GStrv) sides = g_strsplit(assignment, "=", 2);
    int index = mw_algorithm_find_parameter(self->algorithm, sides[0]);

    if (index != MW_NONE)
        enter(self, index, sides[1]);
}

void mw_values_list_suggest(MwValuesList *self)
{
    for (int i = 0, count = 0; i < self->algorithm->n_parameters && count < N_SUGGESTED; i++)
        count += suggest(self, i);
}

void mw_values_list_add_to(MwValuesList *self, MwDesign *design, gboolean is_one_of_several)
{
    const MwAlgorithm *algorithm = self->algorithm;

    g_ptr_array_add(design->algorithms, g_strdup(algorithm->name));
    for (int i = 0; i < algorithm->n_parameters; i++) {
        g_auto(GStrv) values = read_values(self->entries[i]);
        if (!values[0])
            continue;

        g_autofree char *list = g_strjoinv(",", values);
        g_ptr_array_add(values[1] ? design->varied : design->fixed,
                        g_strconcat(is_one_of_several ? algorithm->name : "",
                                    is_one_of_several ? "." : "", algorithm->parameters[i].name,
                                    "=", list, NULL));
    }
}
