#include "ui/widgets/parameter-row.h"

#include "solver/model/decimal.h"
#include "solver/model/wording.h"
#include "ui/state/signals.h"
#include "ui/widgets/drop-down.h"

#include <glib/gi18n.h>
#include <locale.h>

#define ENTRY_WIDTH_CHARS 7

struct _MwParameterRow {
    GtkListBoxRow parent_instance;
    MwParameter parameter;
    double value;
    GtkWidget *control;
    GtkWidget *complaint;
    gboolean is_being_set;
    gboolean has_typing;
};

G_DEFINE_FINAL_TYPE(MwParameterRow, mw_parameter_row, GTK_TYPE_LIST_BOX_ROW)

static guint changed_signal;

static gboolean may_be_automatic(const MwParameter *parameter)
{
    return parameter->default_value == MW_AUTOMATIC;
}

/* With the locale's decimal mark, and no grouping, so that it can be typed back. */
static char *number_text(double number)
{
    return g_strdup(mw_with_local_mark(mw_double_text(number)).text);
}

static char *describe_range(const MwParameter *parameter)
{
    g_autofree char *minimum = number_text(parameter->minimum);
    g_autofree char *maximum = number_text(parameter->maximum);
    gboolean is_whole = parameter->kind == MW_PARAMETER_INTEGER;

    if (may_be_automatic(parameter))
        return g_strdup_printf(is_whole ? _("A whole number from %s to %s, or empty for automatic.")
                                        : _("A number from %s to %s, or empty for automatic."),
                               minimum, maximum);
    return g_strdup_printf(is_whole ? _("A whole number from %s to %s.")
                                    : _("A number from %s to %s."),
                           minimum, maximum);
}

static void complain(MwParameterRow *self, gboolean is_wrong)
{
    gtk_widget_set_visible(self->complaint, is_wrong);
    if (is_wrong)
        gtk_widget_add_css_class(self->control, "error");
    else
        gtk_widget_remove_css_class(self->control, "error");
    gtk_accessible_update_state(
        GTK_ACCESSIBLE(self->control), GTK_ACCESSIBLE_STATE_INVALID,
        is_wrong ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE, -1);
}

static void take_value(MwParameterRow *self, double value)
{
    if (self->is_being_set || value == self->value)
        return;
    self->value = value;
    g_signal_emit(self, changed_signal, 0);
}

static gboolean read_typing(MwParameterRow *self, double *value)
{
    g_autoptr(GString) text = g_string_new(gtk_editable_get_text(GTK_EDITABLE(self->control)));

    g_string_replace(text, localeconv()->decimal_point, ".", 1);
    g_strstrip(text->str);
    if (*text->str == '\0') {
        *value = self->parameter.default_value;
        return TRUE;
    }
    return mw_parameter_parse(&self->parameter, text->str, value, NULL);
}

gboolean mw_parameter_row_commit(MwParameterRow *self)
{
    double value = self->value;

    if (!self->has_typing)
        return TRUE;
    if (!read_typing(self, &value)) {
        complain(self, TRUE);
        return FALSE;
    }
    take_value(self, value);
    mw_parameter_row_set_value(self, value);
    return TRUE;
}

/* A number on its way to being right, such as "0.", draws no complaint until it is committed. */
static void on_typed(MwParameterRow *self)
{
    double value;

    self->has_typing = !self->is_being_set;
    if (self->is_being_set || read_typing(self, &value))
        complain(self, FALSE);
}

static void on_done_typing(MwParameterRow *self)
{
    mw_parameter_row_commit(self);
}

static void on_switched(MwParameterRow *self)
{
    take_value(self, gtk_switch_get_active(GTK_SWITCH(self->control)));
}

/* Where it may be automatic, that is the first entry. */
static int first_choice(const MwParameter *parameter)
{
    return may_be_automatic(parameter) ? (int)MW_AUTOMATIC : 0;
}

static void on_chosen(MwParameterRow *self)
{
    int position = (int)gtk_drop_down_get_selected(GTK_DROP_DOWN(self->control));

    take_value(self, position + first_choice(&self->parameter));
}

static GtkWidget *make_entry(MwParameterRow *self)
{
    GtkEventController *focus = gtk_event_controller_focus_new();
    GtkWidget *entry =
        g_object_new(GTK_TYPE_ENTRY, "width-chars", ENTRY_WIDTH_CHARS, "max-width-chars",
                     ENTRY_WIDTH_CHARS, "xalign", 1.0, "input-purpose", GTK_INPUT_PURPOSE_NUMBER,
                     "placeholder-text", may_be_automatic(&self->parameter) ? _("auto") : "", NULL);

    mw_signal_follow(entry, "changed", on_typed, self);
    mw_signal_follow(entry, "activate", on_done_typing, self);
    mw_signal_follow(focus, "leave", on_done_typing, self);
    gtk_widget_add_controller(entry, focus);
    return entry;
}

static GtkWidget *make_drop_down(MwParameterRow *self)
{
    GtkStringList *labels = gtk_string_list_new(NULL);

    if (may_be_automatic(&self->parameter))
        gtk_string_list_append(labels, _("Automatic"));
    if (self->parameter.kind == MW_PARAMETER_SWITCH)
        gtk_string_list_splice(labels, 1, 0, (const char *[]){_("Off"), _("On"), NULL});
    for (const MwChoice *choice = self->parameter.choices; choice && choice->name; choice++)
        gtk_string_list_append(labels, _(choice->label));

    GtkWidget *drop_down = mw_wrapping_drop_down_new(labels);
    mw_signal_follow(drop_down, "notify::selected", on_chosen, self);
    return drop_down;
}

static GtkWidget *make_control(MwParameterRow *self)
{
    MwParameterKind kind = self->parameter.kind;

    if (kind == MW_PARAMETER_INTEGER || kind == MW_PARAMETER_REAL)
        return make_entry(self);
    if (kind == MW_PARAMETER_CHOICE || may_be_automatic(&self->parameter))
        return make_drop_down(self);

    GtkWidget *toggle = gtk_switch_new();
    mw_signal_follow(toggle, "notify::active", on_switched, self);
    return toggle;
}

static GtkWidget *append_text(GtkWidget *box, const char *text, const char *style)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "hexpand", TRUE,
                                    "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);

    if (style)
        gtk_widget_set_css_classes(label, (const char *[]){"caption", style, NULL});
    gtk_box_append(GTK_BOX(box), label);
    return label;
}

static void mw_parameter_row_class_init(MwParameterRowClass *class)
{
    changed_signal = mw_signal_new(MW_TYPE_PARAMETER_ROW, "changed");
}

static void mw_parameter_row_init(MwParameterRow *self)
{
    gtk_list_box_row_set_activatable(GTK_LIST_BOX_ROW(self), FALSE);
    gtk_widget_set_focusable(GTK_WIDGET(self), FALSE);
    gtk_widget_add_css_class(GTK_WIDGET(self), "parameter");
}

MwParameterRow *mw_parameter_row_new(const MwParameter *parameter, gboolean shows_help)
{
    MwParameterRow *self = g_object_new(MW_TYPE_PARAMETER_ROW, NULL);

    self->parameter = *parameter;
    self->control = make_control(self);

    gboolean is_wide = GTK_IS_DROP_DOWN(self->control);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4);
    GtkWidget *line =
        gtk_box_new(is_wide ? GTK_ORIENTATION_VERTICAL : GTK_ORIENTATION_HORIZONTAL, 6);
    g_autofree char *range = GTK_IS_ENTRY(self->control) ? describe_range(parameter) : NULL;
    g_autofree char *help = g_strjoin("\n", _(parameter->help), range, NULL);

    append_text(line, _(parameter->label), NULL);
    gtk_widget_set_valign(self->control, GTK_ALIGN_CENTER);
    gtk_box_append(GTK_BOX(line), self->control);
    gtk_box_append(GTK_BOX(box), line);
    self->complaint = append_text(box, range, "error");
    gtk_widget_set_visible(self->complaint, FALSE);
    if (shows_help)
        append_text(box, _(parameter->help), "dim-label");
    gtk_widget_set_tooltip_text(shows_help ? self->control : GTK_WIDGET(self),
                                shows_help ? range : help);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->control), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _(parameter->label), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, help,
                                   -1);
    gtk_list_box_row_set_child(GTK_LIST_BOX_ROW(self), box);
    mw_parameter_row_set_value(self, parameter->default_value);
    return self;
}

double mw_parameter_row_get_value(MwParameterRow *self)
{
    return self->value;
}

void mw_parameter_row_set_value(MwParameterRow *self, double value)
{
    self->value = value;
    self->is_being_set = TRUE;
    if (GTK_IS_SWITCH(self->control)) {
        gtk_switch_set_active(GTK_SWITCH(self->control), value != 0);
    } else if (GTK_IS_DROP_DOWN(self->control)) {
        gtk_drop_down_set_selected(GTK_DROP_DOWN(self->control),
                                   (int)value - first_choice(&self->parameter));
    } else {
        gboolean is_automatic = may_be_automatic(&self->parameter) && value == MW_AUTOMATIC;
        g_autofree char *text = is_automatic ? g_strdup("") : number_text(value);
        if (!g_str_equal(text, gtk_editable_get_text(GTK_EDITABLE(self->control))))
            gtk_editable_set_text(GTK_EDITABLE(self->control), text);
    }
    self->is_being_set = FALSE;
    self->has_typing = FALSE;
}
