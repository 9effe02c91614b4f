#include "ui/widgets/parameter-form.h"

#include "ui/state/signals.h"
#include "ui/widgets/parameter-row.h"

struct _MwParameterForm {
    AdwBin parent_instance;
    MwParameterRow *rows[MW_MAX_PARAMETERS];
    double defaults[MW_MAX_PARAMETERS];
    int count;
};

G_DEFINE_FINAL_TYPE(MwParameterForm, mw_parameter_form, ADW_TYPE_BIN)

static guint changed_signal;

static void announce_change(MwParameterForm *self)
{
    g_signal_emit(self, changed_signal, 0);
}

static void mw_parameter_form_class_init(MwParameterFormClass *class)
{
    changed_signal = mw_signal_new(MW_TYPE_PARAMETER_FORM, "changed");
}

static void mw_parameter_form_init(MwParameterForm *self)
{
}

void mw_parameter_form_set_parameters(MwParameterForm *self, const MwParameter *parameters,
                                      int count, gboolean shows_help)
{
    g_return_if_fail(count <= MW_MAX_PARAMETERS);

    GtkWidget *list = g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);

    /* A row that goes away with the focus in it would commit its typing to the new table. */
    for (int i = 0; i < self->count; i++)
        g_signal_handlers_disconnect_by_data(self->rows[i], self);
    self->count = count;
    for (int i = 0; i < count; i++) {
        self->rows[i] = mw_parameter_row_new(&parameters[i], shows_help);
        self->defaults[i] = parameters[i].default_value;
        mw_signal_follow(self->rows[i], "changed", announce_change, self);
        gtk_list_box_append(GTK_LIST_BOX(list), GTK_WIDGET(self->rows[i]));
    }
    gtk_widget_add_css_class(list, "boxed-list");
    adw_bin_set_child(ADW_BIN(self), list);
}

void mw_parameter_form_set_values(MwParameterForm *self, const double *values)
{
    for (int i = 0; i < self->count; i++) {
        if (mw_parameter_row_get_value(self->rows[i]) != values[i])
            mw_parameter_row_set_value(self->rows[i], values[i]);
    }
}

void mw_parameter_form_get_values(MwParameterForm *self, double *values)
{
    for (int i = 0; i < self->count; i++)
        values[i] = mw_parameter_row_get_value(self->rows[i]);
}

void mw_parameter_form_set_shown(MwParameterForm *self, int index, gboolean is_shown)
{
    gtk_widget_set_visible(GTK_WIDGET(self->rows[index]), is_shown);
}

gboolean mw_parameter_form_commit(MwParameterForm *self)
{
    for (int i = 0; i < self->count; i++) {
        if (gtk_widget_get_visible(GTK_WIDGET(self->rows[i])) &&
            !mw_parameter_row_commit(self->rows[i])) {
            gtk_widget_child_focus(GTK_WIDGET(self->rows[i]), GTK_DIR_TAB_FORWARD);
            return FALSE;
        }
    }
    return TRUE;
}

void mw_parameter_form_reset(MwParameterForm *self)
{
    for (int i = 0; i < self->count; i++)
        mw_parameter_row_set_value(self->rows[i], self->defaults[i]);
    announce_change(self);
}
