#include "ui/shop/forms/field-entry.h"

#include "solver/model/calendar.h"
#include "ui/shop/edits/families.h"
#include "ui/shop/edits/typed-dates.h"
#include "ui/shop/edits/typed-times.h"
#include "ui/shop/forms/form-row.h"
#include "ui/shop/forms/parts.h"
#include "ui/shop/forms/popups.h"

#include <glib/gi18n.h>

struct _MwFieldEntry {
    GtkEntry parent_instance;
    MwField field;
    MwEditor *editor;
    MwShop *shop; /* in which the place is known to exist */
    MwPlace place;
    char *value;       /* as the shop has it */
    gboolean is_typed; /* there is text that has not been tried yet */
};

G_DEFINE_FINAL_TYPE(MwFieldEntry, mw_field_entry, GTK_TYPE_ENTRY)

static guint finished_signal;

static MwFieldType type_of(const MwFieldEntry *self)
{
    return mw_field_info(self->field)->type;
}

static void show_value(MwFieldEntry *self)
{
    if (!g_str_equal(gtk_editable_get_text(GTK_EDITABLE(self)), self->value))
        gtk_editable_set_text(GTK_EDITABLE(self), self->value);
    self->is_typed = FALSE;
    mw_form_mark(self, NULL);
}

static gboolean commit(MwFieldEntry *self)
{
    gboolean was_typed = self->is_typed;
    self->is_typed = FALSE;
    if (!was_typed || self->shop != mw_editor_get_shop(self->editor))
        return TRUE;

    const char *typed = gtk_editable_get_text(GTK_EDITABLE(self));
    g_autoptr(MwShop) shop = mw_shop_copy(self->shop);
    g_autoptr(GError) error = NULL;
    if (!g_str_equal(typed, self->value) &&
        !mw_field_set(shop, self->field, self->place, typed, &error)) {
        mw_form_mark(self, error->message);
        return FALSE;
    }
    g_autofree char *before = mw_field_get_text(self->shop, self->field, self->place);
    g_autofree char *after = mw_field_get_text(shop, self->field, self->place);
    if (g_str_equal(before, after)) {
        show_value(self);
    } else {
        g_autofree char *label =
            g_strdup_printf(_("Change “%s”"), _(mw_field_info(self->field)->label));
        mw_editor_commit(self->editor, shop, label);
    }
    return TRUE;
}

static void on_changed(MwFieldEntry *self)
{
    self->is_typed = TRUE;
}

static void on_activate(MwFieldEntry *self)
{
    self->is_typed = TRUE;
    if (!commit(self))
        return;
    gtk_editable_select_region(GTK_EDITABLE(self), 0, -1);
    g_signal_emit(self, finished_signal, 0);
}

static void on_leave(MwFieldEntry *self)
{
    commit(self);
    gtk_editable_select_region(GTK_EDITABLE(self), 0, 0);
}

/* Whether there was any. */
static gboolean drop_typing(MwFieldEntry *self)
{
    gboolean had_changes = !g_str_equal(gtk_editable_get_text(GTK_EDITABLE(self)), self->value);
    show_value(self);
    return had_changes;
}

static gboolean on_undo(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    MwFieldEntry *self = MW_FIELD_ENTRY(widget);
    if (!drop_typing(self))
        mw_document_undo(mw_editor_get_document(self->editor));
    return TRUE;
}

static gboolean on_redo(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    mw_document_redo(mw_editor_get_document(MW_FIELD_ENTRY(widget)->editor));
    return TRUE;
}

static gboolean on_escape(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    gboolean had_changes = drop_typing(MW_FIELD_ENTRY(widget));
    g_signal_emit(widget, finished_signal, 0);
    return had_changes;
}

static void enter_text(MwFieldEntry *self, const char *text)
{
    gtk_editable_set_text(GTK_EDITABLE(self), text);
    commit(self);
}

static void on_day_picked(gpointer data, gint64 midnight)
{
    MwFieldEntry *self = data;
    g_autofree char *day = mw_spell_day(midnight);
    g_autofree char *text = g_strconcat(day, strchr(self->value, ' '), NULL);
    enter_text(self, text);
}

static void on_family_picked(gpointer data, int index)
{
    MwFieldEntry *self = data;
    g_autoptr(GPtrArray) families = mw_shop_list_families(self->shop);
    if (index < (int)families->len)
        enter_text(self, g_ptr_array_index(families, index));
}

static gboolean offer_choices(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    MwFieldEntry *self = MW_FIELD_ENTRY(widget);
    if (!gtk_entry_get_icon_name(GTK_ENTRY(self), GTK_ENTRY_ICON_SECONDARY))
        return FALSE;
    commit(self);
    if (type_of(self) == MW_TAKES_FAMILY) {
        g_autoptr(GPtrArray) families = mw_shop_list_families(self->shop);
        mw_pick(self, families, MW_NONE, on_family_picked, self);
        return TRUE;
    }
    gint64 shown = self->shop->start == MW_NO_TIME ? mw_local_midnight() : self->shop->start;
    MwTypedDate date;
    if (mw_typed_date(self->value, shown, &date, NULL))
        shown = date.midnight;
    mw_pick_day(self, shown, on_day_picked, self);
    return TRUE;
}

static void on_icon_release(GtkWidget *widget)
{
    offer_choices(widget, NULL, NULL);
}

static void on_ask_for(MwFieldEntry *self, MwField field, const MwPlace *place)
{
    if (field == self->field && memcmp(place, &self->place, sizeof *place) == 0 &&
        gtk_widget_get_mapped(GTK_WIDGET(self))) {
        gtk_widget_grab_focus(GTK_WIDGET(self));
        gtk_editable_select_region(GTK_EDITABLE(self), 0, -1);
        mw_scroll_into_view(GTK_WIDGET(self));
    }
}

static void update_icon(MwFieldEntry *self)
{
    gboolean is_date = type_of(self) == MW_TAKES_DATE ||
                       (type_of(self) == MW_TAKES_MOMENT && mw_shop_has_dates(self->shop));
    const char *icon = is_date                            ? "x-office-calendar-symbolic"
                       : type_of(self) == MW_TAKES_FAMILY ? "pan-down-symbolic"
                                                          : NULL;
    GtkEntry *entry = GTK_ENTRY(self);
    if (g_strcmp0(icon, gtk_entry_get_icon_name(entry, GTK_ENTRY_ICON_SECONDARY)) == 0)
        return;
    gtk_entry_set_icon_from_icon_name(entry, GTK_ENTRY_ICON_SECONDARY, icon);
    if (icon)
        gtk_entry_set_icon_tooltip_text(entry, GTK_ENTRY_ICON_SECONDARY,
                                        is_date ? _("Pick a Day") : _("Pick a Family"));
}

static char *value_with_unit(const MwFieldEntry *self, const MwShop *shop, MwPlace place)
{
    g_autofree char *text = mw_field_get_text(shop, self->field, place);
    gboolean is_length = type_of(self) == MW_TAKES_DURATION ||
                         (type_of(self) == MW_TAKES_MOMENT && !mw_shop_has_dates(shop));
    if (!is_length || *text == '\0' || shop->time_unit == MW_UNIT_NONE)
        return g_steal_pointer(&text);
    return g_strconcat(text, " ", mw_unit_symbol(shop->time_unit), NULL);
}

static void show_field(MwFieldEntry *self, MwEditor *editor, MwPlace place)
{
    if (!self->editor) {
        self->editor = g_object_ref(editor);
        g_signal_connect_object(editor, "finish-typing", G_CALLBACK(commit), self,
                                G_CONNECT_SWAPPED);
        g_signal_connect_object(editor, "ask-for", G_CALLBACK(on_ask_for), self, G_CONNECT_SWAPPED);
    }
    g_autoptr(MwShop) old_shop = self->shop;
    g_autofree char *old_value = self->value;
    self->shop = mw_shop_ref(mw_editor_get_shop(editor));
    self->value = value_with_unit(self, self->shop, place);

    /* What is being typed, or was refused, stays until the value or the place changes. */
    if (g_strcmp0(old_value, self->value) != 0 || memcmp(&place, &self->place, sizeof place) != 0)
        show_value(self);
    self->place = place;
    update_icon(self);
}

void mw_show_fields(gpointer widget, MwEditor *editor, MwPlace place)
{
    if (MW_IS_FIELD_ENTRY(widget)) {
        show_field(widget, editor, place);
        return;
    }
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child)) {
        if (gtk_widget_get_visible(child))
            mw_show_fields(child, editor, place);
    }
}

static void finalize(GObject *object)
{
    MwFieldEntry *self = MW_FIELD_ENTRY(object);
    g_clear_object(&self->editor);
    g_clear_pointer(&self->shop, mw_shop_unref);
    g_free(self->value);
    G_OBJECT_CLASS(mw_field_entry_parent_class)->finalize(object);
}

static void mw_field_entry_class_init(MwFieldEntryClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    finished_signal = g_signal_new("finished", MW_TYPE_FIELD_ENTRY, G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 0);
    gtk_widget_class_add_binding(widget_class, GDK_KEY_Escape, 0, on_escape, NULL);
    gtk_widget_class_add_binding(widget_class, GDK_KEY_F4, 0, offer_choices, NULL);
}

static void add_shortcut(GtkEventController *shortcuts, const char *keys, GtkShortcutFunc act)
{
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(shortcuts),
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string(keys),
                         gtk_callback_action_new(act, NULL, NULL)));
}

static void mw_field_entry_init(MwFieldEntry *self)
{
    /* The text within would keep these keys from the document, even with its own undo turned off.
     */
    GtkEventController *shortcuts = gtk_shortcut_controller_new();
    gtk_event_controller_set_propagation_phase(shortcuts, GTK_PHASE_CAPTURE);
    add_shortcut(shortcuts, "<Control>z", on_undo);
    add_shortcut(shortcuts, "<Control><Shift>z|<Control>y", on_redo);
    gtk_widget_add_controller(GTK_WIDGET(self), shortcuts);

    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_leave), self);
    gtk_widget_add_controller(GTK_WIDGET(self), focus);
    g_signal_connect(self, "changed", G_CALLBACK(on_changed), NULL);
    g_signal_connect(self, "activate", G_CALLBACK(on_activate), NULL);
    g_signal_connect(self, "icon-release", G_CALLBACK(on_icon_release), NULL);
}

MwFieldEntry *mw_field_entry_new(MwField field)
{
    const MwFieldInfo *info = mw_field_info(field);
    const char *placeholder = info->placeholder ? _(info->placeholder) : NULL;
    MwFieldEntry *self = g_object_new(MW_TYPE_FIELD_ENTRY, "placeholder-text", placeholder,
                                      "enable-undo", FALSE, "width-chars", 6, "max-width-chars", 8,
                                      "valign", GTK_ALIGN_CENTER, "truncate-multiline", TRUE, NULL);
    self->field = field;
    mw_set_accessible_name(self, _(info->label));
    return self;
}
