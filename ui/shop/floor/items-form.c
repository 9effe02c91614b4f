#include "ui/shop/floor/items-form.h"

#include "ui/shop/commands.h"
#include "ui/shop/forms/choice-button.h"
#include "ui/shop/forms/field-entry.h"
#include "ui/shop/forms/form-row.h"
#include "ui/shop/forms/parts.h"
#include "ui/shop/forms/popups.h"

#include <glib/gi18n.h>

/* What the selected machines have for a cell or a calendar, besides an index or MW_NONE. */
#define DIFFERENT (-2)
#define NO_MACHINES (-3)

struct _MwItemsForm {
    GtkBox parent_instance;
    MwEditor *editor;
    GtkLabel *heading;
    GtkWidget *machine_name;
    GtkWidget *cell_name;
    GtkWidget *cell_row;
    MwChoiceButton *cell_choice;
    GtkWidget *calendar_row;
    MwChoiceButton *calendar_choice;
    GtkWidget *machine_part;
    GtkButton *setups_button;
    GtkWidget *downtime_hint;
    GtkWidget *downtime;
    GtkWidget *cell_part;
};

G_DEFINE_FINAL_TYPE(MwItemsForm, mw_items_form, GTK_TYPE_BOX)

/* For the cell, only machines that are themselves selected count. */
static int shared_by_machines(MwItemsForm *self, MwPart part)
{
    const MwShop *shop = mw_editor_get_shop(self->editor);
    const GArray *items = mw_editor_get_selection(self->editor)->items;
    int shared = NO_MACHINES;
    for (int i = 0; i < mw_shop_n_machines(shop); i++) {
        const MwMachine *machine = mw_shop_machine(shop, i);
        int own = part == MW_PART_CELL ? machine->cell : machine->calendar;
        if (part == MW_PART_CELL ? mw_items_find(items, (MwItem){MW_PART_MACHINE, i}) != MW_NONE
                                 : mw_items_cover_machine(items, shop, i))
            shared = shared == NO_MACHINES || shared == own ? own : DIFFERENT;
    }
    return shared;
}

static void show_shared(MwItemsForm *self, MwPart part, GtkWidget *row, MwChoiceButton *choice,
                        const char *none)
{
    int shared = shared_by_machines(self, part);
    gtk_widget_set_visible(row, shared != NO_MACHINES);
    if (shared >= 0)
        mw_choice_button_set_text(choice,
                                  mw_part_name(mw_editor_get_shop(self->editor), part, shared));
    else
        mw_choice_button_set_text(choice, shared == MW_NONE ? none : _("Several"));
}

static int current_index(MwItemsForm *self)
{
    return mw_editor_get_current_item(self->editor).index;
}

static void remove_downtime(MwItemsForm *self, GtkWidget *button)
{
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    g_array_remove_index(mw_shop_machine(shop, current_index(self))->downtime,
                         mw_child_index(self->downtime, button));
    mw_editor_commit(self->editor, shop, _("Remove downtime"));
}

static void add_downtime(MwItemsForm *self)
{
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    MwMachine *machine = mw_shop_machine(shop, current_index(self));
    MwPlace place = {current_index(self), (int)machine->downtime->len};
    mw_machine_add_downtime(shop, machine);
    mw_editor_commit(self->editor, shop, _("Add downtime"));
    mw_editor_ask_for(self->editor, MW_FIELD_DOWN_FROM, place);
}

static GtkWidget *new_downtime_card(gpointer self)
{
    GtkWidget *card = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 2);
    GtkBox *rows = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 4));
    GtkWidget *button = mw_icon_button_new("window-close-symbolic", _("Remove Downtime"),
                                           G_CALLBACK(remove_downtime), self);
    gtk_widget_add_css_class(card, "card");
    gtk_widget_add_css_class(card, "downtime-card");
    gtk_widget_add_css_class(button, "small");
    gtk_box_append(rows, GTK_WIDGET(mw_form_row_new_for_field("down-from")));
    gtk_box_append(rows, GTK_WIDGET(mw_form_row_new_for_field("down-until")));
    gtk_box_append(GTK_BOX(card), GTK_WIDGET(rows));
    gtk_box_append(GTK_BOX(card), button);
    return card;
}

static void show_machine(MwItemsForm *self, int index)
{
    const MwMachine *machine = mw_shop_machine(mw_editor_get_shop(self->editor), index);
    mw_show_fields(self->machine_name, self->editor, (MwPlace){index});
    const char *setups = machine->setups->len > 0 ? _("Edit Setups…") : _("Add Setups…");
    if (g_strcmp0(gtk_button_get_label(self->setups_button), setups) != 0)
        gtk_button_set_label(self->setups_button, setups);

    gtk_widget_set_visible(self->downtime_hint, machine->downtime->len == 0);
    mw_set_child_count(self->downtime, (int)machine->downtime->len, new_downtime_card, self);
    GtkWidget *card = gtk_widget_get_first_child(self->downtime);
    for (int i = 0; card; i++, card = gtk_widget_get_next_sibling(card))
        mw_show_fields(card, self->editor, (MwPlace){index, i});
}

static void refresh(MwItemsForm *self)
{
    int count = (int)mw_editor_get_selection(self->editor)->items->len;
    MwItem item = mw_editor_get_current_item(self->editor);
    gboolean is_machine = count == 1 && item.part == MW_PART_MACHINE;
    gboolean is_cell = count == 1 && item.part == MW_PART_CELL;
    gtk_widget_set_visible(self->machine_name, is_machine);
    gtk_widget_set_visible(self->machine_part, is_machine);
    gtk_widget_set_visible(self->cell_name, is_cell);
    gtk_widget_set_visible(self->cell_part, is_cell);
    show_shared(self, MW_PART_CELL, self->cell_row, self->cell_choice, _("No cell"));
    show_shared(self, MW_PART_CALENDAR, self->calendar_row, self->calendar_choice,
                _("Always works"));

    if (is_machine) {
        mw_label_update(self->heading, _("Machine"));
        show_machine(self, item.index);
    } else if (is_cell) {
        mw_label_update(self->heading, _("Cell"));
        mw_show_fields(self->cell_name, self->editor, (MwPlace){item.index});
    } else {
        g_autofree char *text =
            g_strdup_printf(ngettext("%d Item Selected", "%d Items Selected", count), count);
        mw_label_update(self->heading, text);
    }
}

static void offer_cells(MwItemsForm *self, GtkWidget *choice)
{
    mw_choose_cell(self->editor, choice);
}

static void set_calendar(gpointer data, int calendar)
{
    MwItemsForm *self = data;
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    if (calendar == mw_shop_n_calendars(shop)) {
        mw_add_calendar(self->editor, GTK_WIDGET(self), &mw_shift_presets[0], FALSE);
        return;
    }
    if (calendar == shared_by_machines(self, MW_PART_CALENDAR))
        return;
    for (int machine = 0; machine < mw_shop_n_machines(shop); machine++) {
        if (mw_items_cover_machine(mw_editor_get_selection(self->editor)->items, shop, machine))
            mw_shop_machine(shop, machine)->calendar = calendar;
    }
    mw_editor_commit(self->editor, shop, _("Change shifts"));
}

static void offer_calendars(MwItemsForm *self, GtkWidget *choice)
{
    MwPartChoice calendars = {MW_PART_CALENDAR, shared_by_machines(self, MW_PART_CALENDAR),
                              _("Always works"), _("New calendar")};
    mw_pick_part(choice, mw_editor_get_shop(self->editor), calendars, set_calendar, self);
}

static void show_setups(MwItemsForm *self)
{
    mw_editor_select_setup_machine(self->editor, current_index(self));
    gtk_widget_activate_action(GTK_WIDGET(self), "shop.show-setups", NULL);
}

static void mw_items_form_class_init(MwItemsFormClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, MW_SHOP_TEMPLATE("floor/items-form"));
    gtk_widget_class_bind_template_child(widget_class, MwItemsForm, heading);
    gtk_widget_class_bind_template_child(widget_class, MwItemsForm, machine_name);
    gtk_widget_class_bind_template_child(widget_class, MwItemsForm, cell_name);
    gtk_widget_class_bind_template_child(widget_class, MwItemsForm, cell_row);
    gtk_widget_class_bind_template_child(widget_class, MwItemsForm, cell_choice);
    gtk_widget_class_bind_template_child(widget_class, MwItemsForm, calendar_row);
    gtk_widget_class_bind_template_child(widget_class, MwItemsForm, calendar_choice);
    gtk_widget_class_bind_template_child(widget_class, MwItemsForm, machine_part);
    gtk_widget_class_bind_template_child(widget_class, MwItemsForm, setups_button);
    gtk_widget_class_bind_template_child(widget_class, MwItemsForm, downtime_hint);
    gtk_widget_class_bind_template_child(widget_class, MwItemsForm, downtime);
    gtk_widget_class_bind_template_child(widget_class, MwItemsForm, cell_part);
    gtk_widget_class_bind_template_callback(widget_class, offer_cells);
    gtk_widget_class_bind_template_callback(widget_class, offer_calendars);
    gtk_widget_class_bind_template_callback(widget_class, show_setups);
    gtk_widget_class_bind_template_callback(widget_class, add_downtime);
}

static void mw_items_form_init(MwItemsForm *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *mw_items_form_new(MwEditor *editor)
{
    MwItemsForm *self = g_object_new(MW_TYPE_ITEMS_FORM, NULL);
    self->editor = editor;
    mw_editor_watch(editor, self, G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}
