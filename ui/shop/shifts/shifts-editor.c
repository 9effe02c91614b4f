#include "ui/shop/shifts/shifts-editor.h"

#include "solver/model/calendar.h"
#include "solver/model/wording.h"
#include "ui/shop/commands.h"
#include "ui/shop/edits/removal.h"
#include "ui/shop/edits/typed-dates.h"
#include "ui/shop/forms/choice-button.h"
#include "ui/shop/forms/field-entry.h"
#include "ui/shop/forms/form-row.h"
#include "ui/shop/forms/parts.h"
#include "ui/shop/forms/popups.h"
#include "ui/shop/shifts/shift-row.h"
#include "ui/shop/shifts/week-grid.h"

#include <glib/gi18n.h>

struct _MwShiftsEditor {
    AdwBin parent_instance;
    MwEditor *editor;
    GtkStack *pages;
    GtkBox *presets;
    MwChoiceButton *calendar_choice;
    GtkWidget *name_row;
    GtkLabel *hours;
    MwWeekGrid *grid;
    GtkWidget *shifts;
    GtkEditable *holiday_entry;
    GtkWidget *holidays;
    GtkWidget *machines;
};

G_DEFINE_FINAL_TYPE(MwShiftsEditor, mw_shifts_editor, ADW_TYPE_BIN)

static int calendar_of(MwShiftsEditor *self)
{
    return mw_editor_get_selection(self->editor)->calendar;
}

static gint64 first_day(const MwShop *shop)
{
    return shop->start == MW_NO_TIME ? mw_local_midnight() : shop->start;
}

static void remove_holiday(MwShiftsEditor *self, GtkWidget *button)
{
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    g_array_remove_index(mw_shop_calendar(shop, calendar_of(self))->holidays,
                         mw_child_index(self->holidays, button));
    mw_editor_commit(self->editor, shop, _("Remove holiday"));
}

static GtkWidget *new_holiday_button(gpointer self)
{
    GtkWidget *content = g_object_new(ADW_TYPE_BUTTON_CONTENT, "icon-name", "window-close-symbolic",
                                      "halign", GTK_ALIGN_CENTER, NULL);
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "child", content, "tooltip-text", _("Remove Holiday"), NULL);
    gtk_widget_add_css_class(button, "holiday");
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(remove_holiday), self);
    return button;
}

static gpointer child_at(GtkWidget *flow_box, int index)
{
    return gtk_flow_box_child_get_child(
        gtk_flow_box_get_child_at_index(GTK_FLOW_BOX(flow_box), index));
}

static void show_holidays(MwShiftsEditor *self, const GArray *holidays)
{
    mw_set_child_count(self->holidays, (int)holidays->len, new_holiday_button, self);
    for (int i = 0; i < (int)holidays->len; i++) {
        g_autofree char *day =
            mw_spell_day((gint64)g_array_index(holidays, int, i) * MW_SECONDS_PER_DAY);
        AdwButtonContent *content =
            ADW_BUTTON_CONTENT(gtk_button_get_child(child_at(self->holidays, i)));
        adw_button_content_set_label(content, day);
    }
}

static void toggle_machine(MwShiftsEditor *self, GtkCheckButton *check)
{
    int machine = mw_child_index(self->machines, check);
    gboolean follows = gtk_check_button_get_active(check);
    if (follows ==
        (mw_shop_machine(mw_editor_get_shop(self->editor), machine)->calendar == calendar_of(self)))
        return;
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    mw_shop_machine(shop, machine)->calendar = follows ? calendar_of(self) : MW_NONE;
    mw_editor_commit(self->editor, shop, _("Change shifts"));
}

static GtkWidget *new_machine_check(gpointer self)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                                    "width-chars", 12, "max-width-chars", 20, NULL);
    GtkWidget *check = g_object_new(GTK_TYPE_CHECK_BUTTON, "child", label, NULL);
    gtk_accessible_update_relation(GTK_ACCESSIBLE(check), GTK_ACCESSIBLE_RELATION_LABELLED_BY,
                                   label, NULL, -1);
    g_signal_connect_swapped(check, "toggled", G_CALLBACK(toggle_machine), self);
    return check;
}

static void show_machines(MwShiftsEditor *self, const MwShop *shop)
{
    mw_set_child_count(self->machines, mw_shop_n_machines(shop), new_machine_check, self);
    for (int i = 0; i < mw_shop_n_machines(shop); i++) {
        GtkCheckButton *check = child_at(self->machines, i);
        mw_label_update(gtk_check_button_get_child(check), mw_shop_machine(shop, i)->name);
        gtk_check_button_set_active(check, mw_shop_machine(shop, i)->calendar == calendar_of(self));
    }
}

static GtkWidget *new_shift_row(gpointer editor)
{
    return mw_shift_row_new(editor);
}

static void refresh(MwShiftsEditor *self)
{
    const MwShop *shop = mw_editor_get_shop(self->editor);
    gtk_stack_set_visible_child_name(self->pages,
                                     calendar_of(self) == MW_NONE ? "none" : "calendar");
    if (calendar_of(self) == MW_NONE)
        return;

    const MwCalendar *calendar = mw_shop_calendar(shop, calendar_of(self));
    g_autofree char *number = mw_describe_number(mw_calendar_weekly_minutes(calendar) / 60.0);
    g_autofree char *hours = g_strdup_printf(_("%s h of work"), number);
    mw_label_update(self->hours, hours);
    mw_choice_button_set_text(self->calendar_choice, calendar->name);
    mw_show_fields(self->name_row, self->editor, (MwPlace){calendar_of(self)});
    mw_set_child_count(self->shifts, (int)calendar->shifts->len, new_shift_row, self->editor);
    GtkWidget *row = gtk_widget_get_first_child(self->shifts);
    for (int shift = 0; row; shift++, row = gtk_widget_get_next_sibling(row))
        mw_shift_row_show(row, shift);
    show_holidays(self, calendar->holidays);
    show_machines(self, shop);
}

static void choose_calendar(gpointer self, int calendar)
{
    mw_editor_select_calendar(MW_SHIFTS_EDITOR(self)->editor, calendar);
}

static void offer_calendars(MwShiftsEditor *self, GtkWidget *choice)
{
    mw_pick_part(choice, mw_editor_get_shop(self->editor),
                 (MwPartChoice){MW_PART_CALENDAR, calendar_of(self)}, choose_calendar, self);
}

static void pick_preset(MwShiftsEditor *self, GtkWidget *anchor, MwPicked picked)
{
    g_autoptr(GPtrArray) labels = g_ptr_array_new();
    for (int i = 0; i < MW_N_SHIFT_PRESETS; i++)
        g_ptr_array_add(labels, _(mw_shift_presets[i].label));
    mw_pick(anchor, labels, MW_NONE, picked, self);
}

static void add_calendar(gpointer data, int preset)
{
    MwShiftsEditor *self = data;
    mw_editor_select_nothing(self->editor);
    mw_add_calendar(self->editor, data, &mw_shift_presets[preset], calendar_of(self) == MW_NONE);
}

static void add_first_calendar(MwShiftsEditor *self, GtkWidget *button)
{
    add_calendar(self, mw_child_index(self->presets, button));
}

static void offer_new_calendars(MwShiftsEditor *self, GtkWidget *button)
{
    pick_preset(self, button, add_calendar);
}

static void use_preset(gpointer data, int preset)
{
    MwShiftsEditor *self = data;
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    mw_calendar_apply_preset(mw_shop_calendar(shop, calendar_of(self)), &mw_shift_presets[preset]);
    mw_editor_commit(self->editor, shop, _("Change shifts"));
}

static void offer_presets(MwShiftsEditor *self, GtkWidget *button)
{
    pick_preset(self, button, use_preset);
}

static void duplicate_calendar(MwShiftsEditor *self)
{
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    MwCalendar copy = mw_calendar_copy(mw_shop_calendar(shop, calendar_of(self)));
    g_autofree char *name = mw_part_fresh_name(shop, MW_PART_CALENDAR, copy.name);
    mw_replace_text(&copy.name, name);
    g_array_append_val(shop->calendars, copy);
    mw_editor_commit(self->editor, shop, _("Duplicate calendar"));
    mw_editor_select_calendar(self->editor, mw_shop_n_calendars(shop) - 1);
}

static void delete_calendar(MwShiftsEditor *self)
{
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    int count = 0;
    for (int machine = 0; machine < mw_shop_n_machines(shop); machine++)
        count += mw_shop_machine(shop, machine)->calendar == calendar_of(self);
    mw_shop_remove_calendar(shop, calendar_of(self));
    g_autofree char *report =
        g_strdup_printf(ngettext("Calendar deleted; %d machine now works around the clock",
                                 "Calendar deleted; %d machines now work around the clock", count),
                        count);
    mw_editor_commit_and_tell(self->editor, shop, _("Delete calendar"), self, "%s",
                              count > 0 ? report : _("Calendar deleted"));
}

static void add_shift(MwShiftsEditor *self)
{
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    MwCalendar *calendar = mw_shop_calendar(shop, calendar_of(self));
    MwPlace place = {calendar_of(self), (int)calendar->shifts->len};
    mw_calendar_add_next_shift(calendar);
    mw_editor_commit(self->editor, shop, _("Add shift"));
    mw_editor_ask_for(self->editor, MW_FIELD_SHIFT_FROM, place);
}

static void unmark_holiday(MwShiftsEditor *self)
{
    mw_form_mark(self->holiday_entry, NULL);
}

static gboolean add_holidays(MwShiftsEditor *self, const char *text)
{
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    g_autoptr(GError) error = NULL;
    MwCalendar *calendar = mw_shop_calendar(shop, calendar_of(self));
    guint before = calendar->holidays->len;
    if (!mw_calendar_add_holidays(calendar, text, first_day(shop), &error)) {
        mw_form_mark(self->holiday_entry, error->message);
        return FALSE;
    }
    if (calendar->holidays->len > before)
        mw_editor_commit(self->editor, shop, _("Add holidays"));
    return TRUE;
}

static void add_typed_holidays(MwShiftsEditor *self)
{
    if (add_holidays(self, gtk_editable_get_text(self->holiday_entry)))
        gtk_editable_set_text(self->holiday_entry, "");
}

static void add_picked_holiday(gpointer self, gint64 midnight)
{
    g_autofree char *day = mw_spell_day(midnight);
    add_holidays(self, day);
}

static void offer_days(MwShiftsEditor *self, GtkWidget *button)
{
    mw_pick_day(button, first_day(mw_editor_get_shop(self->editor)), add_picked_holiday, self);
}

static void use_for_all(MwShiftsEditor *self)
{
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    for (int machine = 0; machine < mw_shop_n_machines(shop); machine++)
        mw_shop_machine(shop, machine)->calendar = calendar_of(self);
    mw_editor_commit(self->editor, shop, _("Change shifts"));
}

static void mw_shifts_editor_class_init(MwShiftsEditorClass *klass)
{
    g_type_ensure(MW_TYPE_WEEK_GRID);
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_SHOP_TEMPLATE("shifts/shifts-editor"));
    gtk_widget_class_bind_template_child(widget_class, MwShiftsEditor, pages);
    gtk_widget_class_bind_template_child(widget_class, MwShiftsEditor, presets);
    gtk_widget_class_bind_template_child(widget_class, MwShiftsEditor, calendar_choice);
    gtk_widget_class_bind_template_child(widget_class, MwShiftsEditor, name_row);
    gtk_widget_class_bind_template_child(widget_class, MwShiftsEditor, hours);
    gtk_widget_class_bind_template_child(widget_class, MwShiftsEditor, grid);
    gtk_widget_class_bind_template_child(widget_class, MwShiftsEditor, shifts);
    gtk_widget_class_bind_template_child(widget_class, MwShiftsEditor, holiday_entry);
    gtk_widget_class_bind_template_child(widget_class, MwShiftsEditor, holidays);
    gtk_widget_class_bind_template_child(widget_class, MwShiftsEditor, machines);
    gtk_widget_class_bind_template_callback(widget_class, offer_calendars);
    gtk_widget_class_bind_template_callback(widget_class, offer_new_calendars);
    gtk_widget_class_bind_template_callback(widget_class, duplicate_calendar);
    gtk_widget_class_bind_template_callback(widget_class, delete_calendar);
    gtk_widget_class_bind_template_callback(widget_class, offer_presets);
    gtk_widget_class_bind_template_callback(widget_class, add_shift);
    gtk_widget_class_bind_template_callback(widget_class, add_typed_holidays);
    gtk_widget_class_bind_template_callback(widget_class, unmark_holiday);
    gtk_widget_class_bind_template_callback(widget_class, offer_days);
    gtk_widget_class_bind_template_callback(widget_class, use_for_all);
}

static GtkWidget *new_preset_button(const MwShiftPreset *preset)
{
    const MwShift *first = &preset->shifts[0];
    const MwShift *last = first;
    while (last + 1 < preset->shifts + G_N_ELEMENTS(preset->shifts) && last[1].days)
        last++;
    g_autofree char *from = mw_spell_time_of_day(first->from);
    g_autofree char *to = mw_spell_time_of_day(last->to);
    /* Translators: two times of day. */
    g_autofree char *hours = g_strdup_printf(_("Mon–Fri, %s–%s"), from, to);

    GtkWidget *line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 24);
    GtkWidget *detail = gtk_label_new(first->days == MW_EVERY_DAY ? _("Every day") : hours);
    gtk_widget_set_css_classes(detail, (const char *[]){"body", "dim-label", "numeric", NULL});
    gtk_box_append(GTK_BOX(line), g_object_new(GTK_TYPE_LABEL, "label", _(preset->label), "hexpand",
                                               TRUE, "xalign", 0.0, NULL));
    gtk_box_append(GTK_BOX(line), detail);
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", line, NULL);
    gtk_widget_add_css_class(button, "text-button");
    mw_set_accessible_name(button, _(preset->label));
    return button;
}

static void mw_shifts_editor_init(MwShiftsEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (int i = 0; i < MW_N_SHIFT_PRESETS; i++) {
        GtkWidget *button = new_preset_button(&mw_shift_presets[i]);
        g_signal_connect_swapped(button, "clicked", G_CALLBACK(add_first_calendar), self);
        gtk_box_append(self->presets, button);
    }
}

GtkWidget *mw_shifts_editor_new(MwEditor *editor)
{
    MwShiftsEditor *self = g_object_new(MW_TYPE_SHIFTS_EDITOR, NULL);
    self->editor = editor;
    mw_editor_watch(editor, self, G_CALLBACK(refresh));
    mw_week_grid_start(self->grid, editor);
    return GTK_WIDGET(self);
}
