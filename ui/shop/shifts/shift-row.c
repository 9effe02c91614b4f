#include "ui/shop/shifts/shift-row.h"

#include "ui/shop/edits/shifts.h"
#include "ui/shop/forms/field-entry.h"
#include "ui/shop/forms/form-row.h"
#include "ui/shop/forms/parts.h"

#include <glib/gi18n.h>

typedef struct {
    MwEditor *editor;
    GtkWidget *days;
    int shift;
} ShiftRow;

static MwCalendar *calendar_in(const ShiftRow *row, const MwShop *shop)
{
    return mw_shop_calendar(shop, mw_editor_get_selection(row->editor)->calendar);
}

static void toggle_day(ShiftRow *row, GtkWidget *button)
{
    g_autoptr(MwShop) shop = mw_editor_begin(row->editor);
    mw_calendar_toggle_day(calendar_in(row, shop), row->shift, mw_child_index(row->days, button));
    mw_editor_commit(row->editor, shop, _("Change shifts"));
}

static void remove_shift(ShiftRow *row)
{
    g_autoptr(MwShop) shop = mw_editor_begin(row->editor);
    g_array_remove_index(calendar_in(row, shop)->shifts, row->shift);
    mw_editor_commit(row->editor, shop, _("Remove shift"));
}

GtkWidget *mw_shift_row_new(MwEditor *editor)
{
    ShiftRow *row = g_new0(ShiftRow, 1);
    row->editor = editor;
    row->days = g_object_new(GTK_TYPE_BOX, "homogeneous", TRUE, "margin-end", 12, NULL);
    gtk_widget_add_css_class(row->days, "linked");
    for (int day = 0; day < MW_DAYS_PER_WEEK; day++) {
        g_autofree char *name = mw_weekday_name(day);
        GtkWidget *button = gtk_toggle_button_new_with_label(name);
        gtk_widget_add_css_class(button, "day");
        g_signal_connect_swapped(button, "clicked", G_CALLBACK(toggle_day), row);
        gtk_box_append(GTK_BOX(row->days), button);
    }

    MwFormRow *line = mw_form_row_new(NULL);
    mw_form_row_add(line, row->days);
    mw_form_row_add(line, mw_field_entry_new(MW_FIELD_SHIFT_FROM));
    mw_form_row_add(line, gtk_label_new("–"));
    mw_form_row_add(line, mw_field_entry_new(MW_FIELD_SHIFT_TO));
    mw_form_row_add(line, mw_icon_button_new("window-close-symbolic", _("Remove Shift"),
                                             G_CALLBACK(remove_shift), row));
    g_object_set_data_full(G_OBJECT(line), "row", row, g_free);
    return GTK_WIDGET(line);
}

void mw_shift_row_show(GtkWidget *widget, int shift)
{
    ShiftRow *row = g_object_get_data(G_OBJECT(widget), "row");
    const MwCalendar *calendar = calendar_in(row, mw_editor_get_shop(row->editor));
    guint days = g_array_index(calendar->shifts, MwShift, shift).days;
    row->shift = shift;
    for (GtkWidget *button = gtk_widget_get_first_child(row->days); button;
         button = gtk_widget_get_next_sibling(button), days >>= 1)
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(button), (days & 1U) != 0);
    mw_show_fields(widget, row->editor,
                   (MwPlace){mw_editor_get_selection(row->editor)->calendar, shift});
}
