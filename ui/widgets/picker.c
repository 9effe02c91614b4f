#include "ui/widgets/picker.h"

#include "ui/state/signals.h"
#include "ui/widgets/drop-down.h"

#define ENTRY_WIDTH_CHARS 52
#define SCROLLBAR_WIDTH 16
#define MAX_LIST_HEIGHT 720
#define ROW_KEY "mw-picker-row"

typedef struct {
    GtkWidget *ban;
    GtkWidget *label;
    GtkWidget *tick;
    GtkWidget *note;
} Row;

struct _MwPicker {
    AdwBin parent_instance;
    GtkLabel *heading;
    GtkDropDown *drop_down;
    GtkLabel *note;
    GArray *entries;
    gboolean is_being_set;
};

G_DEFINE_FINAL_TYPE(MwPicker, mw_picker, ADW_TYPE_BIN)

enum {
    PROP_TITLE = 1
};

static guint picked_signal;

static void entry_clear(gpointer entry)
{
    g_free(((MwPickerEntry *)entry)->objection);
}

GArray *mw_picker_entries_new(void)
{
    GArray *entries = g_array_new(FALSE, FALSE, sizeof(MwPickerEntry));

    g_array_set_clear_func(entries, entry_clear);
    return entries;
}

static const MwPickerEntry *entry_at(const GArray *entries, guint index)
{
    return &g_array_index(entries, MwPickerEntry, index);
}

static void explain(GtkLabel *note, const MwPickerEntry *entry)
{
    const char *classes[] = {"caption", entry->objection ? "warning" : "dim-label", NULL};

    gtk_label_set_text(note, entry->objection ? entry->objection : entry->summary);
    gtk_widget_set_css_classes(GTK_WIDGET(note), classes);
}

static void on_selected(MwPicker *self)
{
    if (self->is_being_set)
        return;
    explain(self->note, entry_at(self->entries, mw_picker_get_picked(self)));
    g_signal_emit(self, picked_signal, 0);
}

static GtkWidget *make_icon(const char *name)
{
    return g_object_new(GTK_TYPE_IMAGE, "icon-name", name, "accessible-role",
                        GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
}

/* GTK stops a drop-down's list at 400 pixels, and gives no sign that there is more. */
static void lengthen_list(GtkWidget *widget)
{
    if (GTK_IS_SCROLLED_WINDOW(widget)) {
        g_object_set(widget, "max-content-height", MAX_LIST_HEIGHT, "overlay-scrolling", FALSE,
                     NULL);
        return;
    }
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        lengthen_list(child);
}

static void show_tick(GtkDropDown *drop_down, GParamSpec *spec, GtkListItem *item)
{
    const Row *row = g_object_get_data(G_OBJECT(item), ROW_KEY);

    gtk_widget_set_visible(row->tick, gtk_list_item_get_position(item) ==
                                          gtk_drop_down_get_selected(drop_down));
}

/* A row is bound again when the pointer enters it, so its widgets must outlast a binding. */
static void set_up_row(MwPicker *self, GtkListItem *item)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
    GtkWidget *line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    Row *row = g_new(Row, 1);

    row->ban = make_icon("action-unavailable-symbolic");
    row->label = gtk_label_new(NULL);
    row->tick = make_icon("object-select-symbolic");
    row->note = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "width-chars",
                             ENTRY_WIDTH_CHARS, "max-width-chars", ENTRY_WIDTH_CHARS, NULL);
    gtk_box_append(GTK_BOX(line), row->ban);
    gtk_box_append(GTK_BOX(line), row->label);
    gtk_box_append(GTK_BOX(line), row->tick);
    gtk_box_append(GTK_BOX(box), line);
    gtk_box_append(GTK_BOX(box), row->note);
    gtk_widget_set_margin_end(box, SCROLLBAR_WIDTH);
    gtk_list_item_set_child(item, box);
    g_object_set_data_full(G_OBJECT(item), ROW_KEY, row, g_free);
    g_signal_connect_object(self->drop_down, "notify::selected", G_CALLBACK(show_tick), item, 0);
}

static void bind_row(MwPicker *self, GtkListItem *item)
{
    const MwPickerEntry *entry = entry_at(self->entries, gtk_list_item_get_position(item));
    const Row *row = g_object_get_data(G_OBJECT(item), ROW_KEY);

    gtk_label_set_text(GTK_LABEL(row->label), entry->label);
    gtk_widget_set_sensitive(row->label, entry->objection == NULL);
    gtk_widget_set_visible(row->ban, entry->objection != NULL);
    explain(GTK_LABEL(row->note), entry);
    show_tick(self->drop_down, NULL, item);
}

static gboolean entries_equal(const GArray *a, const GArray *b)
{
    if (a->len != b->len)
        return FALSE;
    for (guint i = 0; i < a->len; i++) {
        if (entry_at(a, i)->label != entry_at(b, i)->label ||
            g_strcmp0(entry_at(a, i)->objection, entry_at(b, i)->objection) != 0)
            return FALSE;
    }
    return TRUE;
}

void mw_picker_set_entries(MwPicker *self, GArray *entries, int picked)
{
    self->is_being_set = TRUE;
    if (!entries_equal(self->entries, entries)) {
        g_autoptr(GtkStringList) labels = gtk_string_list_new(NULL);

        for (guint i = 0; i < entries->len; i++)
            gtk_string_list_append(labels, entry_at(entries, i)->label);
        g_array_unref(self->entries);
        self->entries = g_array_ref(entries);
        gtk_drop_down_set_model(self->drop_down, G_LIST_MODEL(labels));
    }
    gtk_drop_down_set_selected(self->drop_down, picked);
    explain(self->note, entry_at(entries, picked));
    self->is_being_set = FALSE;
}

int mw_picker_get_picked(MwPicker *self)
{
    return (int)gtk_drop_down_get_selected(self->drop_down);
}

static void mw_picker_set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    MwPicker *self = MW_PICKER(object);

    gtk_label_set_text_with_mnemonic(self->heading, g_value_get_string(value));
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->drop_down), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   gtk_label_get_text(self->heading), -1);

    /* Or the heading would be read out twice. */
    gtk_accessible_reset_relation(GTK_ACCESSIBLE(self->drop_down),
                                  GTK_ACCESSIBLE_RELATION_LABELLED_BY);
}

static void mw_picker_finalize(GObject *object)
{
    g_array_unref(MW_PICKER(object)->entries);
    G_OBJECT_CLASS(mw_picker_parent_class)->finalize(object);
}

static void mw_picker_class_init(MwPickerClass *class)
{
    GObjectClass *object_class = G_OBJECT_CLASS(class);

    object_class->set_property = mw_picker_set_property;
    object_class->finalize = mw_picker_finalize;
    g_object_class_install_property(
        object_class, PROP_TITLE,
        g_param_spec_string("title", NULL, NULL, "", G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS));
    picked_signal = mw_signal_new(MW_TYPE_PICKER, "picked");
}

static void mw_picker_init(MwPicker *self)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 6));
    g_autoptr(GtkListItemFactory) row_factory = gtk_signal_list_item_factory_new();

    mw_signal_follow(row_factory, "setup", set_up_row, self);
    mw_signal_follow(row_factory, "bind", bind_row, self);
    self->entries = mw_picker_entries_new();
    self->drop_down = GTK_DROP_DOWN(mw_wrapping_drop_down_new(NULL));
    gtk_drop_down_set_list_factory(self->drop_down, row_factory);
    lengthen_list(GTK_WIDGET(self->drop_down));
    self->heading =
        g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "mnemonic-widget", self->drop_down, NULL);
    self->note = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                              PANGO_WRAP_WORD_CHAR, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self->heading), "heading");
    mw_signal_follow(self->drop_down, "notify::selected", on_selected, self);

    gtk_box_append(box, GTK_WIDGET(self->heading));
    gtk_box_append(box, GTK_WIDGET(self->drop_down));
    gtk_box_append(box, GTK_WIDGET(self->note));
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(box));
}
