#include "ui/import/choice-picker.h"

/* Labels come from files, and a list is as wide as its label. */
#define LONGEST_LABEL 32

struct _MwChoicePicker {
    GtkBox parent_instance;
    MwImportSession *session;
    MwReadChoice choice;
    GtkDropDown *list;
    GPtrArray *values;
    GPtrArray *labels;
    gboolean is_filling;
};

G_DEFINE_FINAL_TYPE(MwChoicePicker, mw_choice_picker, GTK_TYPE_BOX)

static void mw_choice_picker_finalize(GObject *object)
{
    MwChoicePicker *self = MW_CHOICE_PICKER(object);

    g_object_unref(self->session);
    g_ptr_array_unref(self->values);
    g_ptr_array_unref(self->labels);
    G_OBJECT_CLASS(mw_choice_picker_parent_class)->finalize(object);
}

static void mw_choice_picker_class_init(MwChoicePickerClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mw_choice_picker_finalize;
}

static void mw_choice_picker_init(MwChoicePicker *self)
{
    self->values = g_ptr_array_new_with_free_func(g_free);
    self->labels = g_ptr_array_new_null_terminated(0, g_free, TRUE);
}

static void on_picked(MwChoicePicker *self)
{
    guint picked = gtk_drop_down_get_selected(self->list);

    if (!self->is_filling && picked < self->values->len)
        mw_import_session_choose(self->session, self->choice, self->values->pdata[picked]);
}

MwChoicePicker *mw_choice_picker_new(MwImportSession *session, MwReadChoice choice,
                                     const char *title, gboolean shows_title)
{
    MwChoicePicker *self = g_object_new(MW_TYPE_CHOICE_PICKER, "orientation",
                                        GTK_ORIENTATION_VERTICAL, "spacing", 3, NULL);
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "label", title, "xalign", 0.0, "visible", shows_title, NULL);

    self->session = g_object_ref(session);
    self->choice = choice;
    self->list = GTK_DROP_DOWN(gtk_drop_down_new(G_LIST_MODEL(gtk_string_list_new(NULL)), NULL));
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->list), GTK_ACCESSIBLE_PROPERTY_LABEL, title,
                                   -1);
    g_signal_connect_swapped(self->list, "notify::selected", G_CALLBACK(on_picked), self);
    gtk_widget_add_css_class(label, "caption-heading");
    gtk_box_append(GTK_BOX(self), label);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->list));
    return self;
}

static char *shorten(const char *label)
{
    if (g_utf8_strlen(label, -1) <= LONGEST_LABEL)
        return g_strdup(label);

    g_autofree char *start = g_utf8_substring(label, 0, LONGEST_LABEL - 1);
    return g_strconcat(start, "…", NULL);
}

void mw_choice_picker_add(MwChoicePicker *self, const char *value, const char *label)
{
    if (!self->is_filling) {
        g_ptr_array_set_size(self->values, 0);
        g_ptr_array_set_size(self->labels, 0);
    }
    self->is_filling = TRUE;
    g_ptr_array_add(self->values, g_strdup(value));
    g_ptr_array_add(self->labels, shorten(label));
}

void mw_choice_picker_show(MwChoicePicker *self, const char *value)
{
    GListModel *model = gtk_drop_down_get_model(self->list);

    gtk_string_list_splice(GTK_STRING_LIST(model), 0, g_list_model_get_n_items(model),
                           (const char *const *)self->labels->pdata);
    for (guint i = 0; i < self->values->len; i++) {
        if (g_strcmp0(self->values->pdata[i], value) == 0)
            gtk_drop_down_set_selected(self->list, i);
    }
    self->is_filling = FALSE;
}
