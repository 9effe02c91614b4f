#include "ui/shop/jobs/step-card.h"

#include "ui/shop/commands.h"
#include "ui/shop/edits/routes.h"
#include "ui/shop/forms/choice-button.h"
#include "ui/shop/forms/field-entry.h"
#include "ui/shop/forms/form-row.h"
#include "ui/shop/forms/parts.h"
#include "ui/shop/forms/popups.h"
#include "ui/widgets/toast.h"

#include <glib/gi18n.h>

/* Until the card shows its details. */
#define FEW_OPTIONS 3

struct _MwStepCard {
    GtkBox parent_instance;
    MwEditor *editor;
    int step;
    int picked_option; /* whose machine is being chosen */
    GtkWidget *handle;
    GtkLabel *number;
    GtkWidget *options;
    GtkWidget *summary;
    GtkButton *details_button;
    GtkWidget *details;
    MwChoiceButton *pin_choice;
    GMenuModel *step_menu;
};

G_DEFINE_FINAL_TYPE(MwStepCard, mw_step_card, GTK_TYPE_BOX)

/* The widgets for one of the step's machines. */
typedef struct {
    MwChoiceButton *machine;
    GtkWidget *remove;
    GtkWidget *per_piece;
} OptionRow;

static int job_of(MwStepCard *self)
{
    return mw_editor_get_selection(self->editor)->job;
}

static const MwOperation *shown_step(MwStepCard *self)
{
    return mw_job_step(mw_shop_job(mw_editor_get_shop(self->editor), job_of(self)), self->step);
}

static MwOperation *edited_step(MwStepCard *self, MwShop *shop)
{
    return mw_job_step(mw_shop_edit_job(shop, job_of(self)), self->step);
}

static void change_machine(gpointer data, int machine)
{
    MwStepCard *self = data;
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    g_autoptr(GError) error = NULL;
    MwOperation *step = edited_step(self, shop);
    if (mw_operation_option(step, self->picked_option)->machine == machine)
        return;
    if (mw_step_change_machine(shop, step, self->picked_option, machine, &error))
        mw_editor_commit(self->editor, shop, _("Change machine"));
    else
        mw_toast(GTK_WIDGET(self), "%s", error->message);
}

static void offer_machines(MwStepCard *self, GtkWidget *choice)
{
    self->picked_option = mw_child_index(self->options, choice);
    int current = mw_operation_option(shown_step(self), self->picked_option)->machine;
    mw_pick_part(choice, mw_editor_get_shop(self->editor), (MwPartChoice){MW_PART_MACHINE, current},
                 change_machine, self);
}

static void remove_option(MwStepCard *self, GtkWidget *button)
{
    mw_delete_step(self->editor, GTK_WIDGET(self), self->step,
                   mw_child_index(self->options, button));
}

/* While a route is being built, Enter after a time goes back to the floor plan for the next. */
static void on_time_entered(MwStepCard *self)
{
    if (mw_editor_get_selection(self->editor)->is_routing)
        gtk_widget_activate_action(GTK_WIDGET(self), "shop.show-floor", NULL);
}

static GtkWidget *new_option_row(gpointer self)
{
    OptionRow *row = g_new(OptionRow, 1);
    row->machine = g_object_new(MW_TYPE_CHOICE_BUTTON, "hexpand", TRUE, NULL);
    row->remove = mw_icon_button_new("window-close-symbolic", _("Remove Alternative"),
                                     G_CALLBACK(remove_option), self);
    row->per_piece = GTK_WIDGET(mw_form_row_new_for_field("per-piece"));
    MwFieldEntry *time = mw_field_entry_new(MW_FIELD_TIME);
    mw_set_accessible_name(row->machine, _("Machine"));
    gtk_widget_add_css_class(row->remove, "small");
    g_signal_connect_swapped(row->machine, "clicked", G_CALLBACK(offer_machines), self);
    g_signal_connect_swapped(time, "finished", G_CALLBACK(on_time_entered), self);

    MwFormRow *line = mw_form_row_new(NULL);
    mw_form_row_add(line, row->machine);
    mw_form_row_add(line, time);
    mw_form_row_add(line, row->remove);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4);
    gtk_box_append(GTK_BOX(box), GTK_WIDGET(line));
    gtk_box_append(GTK_BOX(box), row->per_piece);
    g_object_set_data_full(G_OBJECT(box), "row", row, g_free);
    return box;
}

static void show_options(MwStepCard *self, int count, gboolean is_open)
{
    const MwShop *shop = mw_editor_get_shop(self->editor);
    mw_set_child_count(self->options, count, new_option_row, self);
    GtkWidget *box = gtk_widget_get_first_child(self->options);
    for (int i = 0; i < count; i++, box = gtk_widget_get_next_sibling(box)) {
        const OptionRow *row = g_object_get_data(G_OBJECT(box), "row");
        const MwOption *option = mw_operation_option(shown_step(self), i);
        mw_choice_button_set_text(row->machine, mw_shop_machine(shop, option->machine)->name);
        gtk_widget_set_visible(row->remove, is_open && count > 1);
        gtk_widget_set_visible(row->per_piece, is_open);
        mw_show_fields(box, self->editor, (MwPlace){job_of(self), self->step, i});
    }
}

void mw_step_card_show(MwStepCard *self, int step)
{
    const MwShop *shop = mw_editor_get_shop(self->editor);
    self->step = step;
    int n_options = mw_operation_n_options(shown_step(self));
    gboolean is_open = mw_editor_get_selection(self->editor)->step == step || n_options == 0;
    int n_shown = is_open ? n_options : MIN(n_options, FEW_OPTIONS);
    show_options(self, n_shown, is_open);

    g_autofree char *number = g_strdup_printf("%d", step + 1);
    g_autofree char *summary = mw_step_summarise(shop, shown_step(self), n_shown);
    mw_label_update(self->number, number);
    mw_label_update(self->summary, summary);
    gtk_widget_set_visible(self->summary, n_options == 0 || (!is_open && *summary));

    const char *icon = is_open ? "go-up-symbolic" : "document-edit-symbolic";
    if (g_strcmp0(gtk_button_get_icon_name(self->details_button), icon) != 0)
        gtk_button_set_icon_name(self->details_button, icon);
    gtk_widget_set_visible(self->details, is_open);
    if (!is_open)
        return;
    int pin = shown_step(self)->pin_machine;
    mw_choice_button_set_text(self->pin_choice,
                              pin == MW_NONE ? _("Any machine") : mw_shop_machine(shop, pin)->name);
    mw_show_fields(self->details, self->editor, (MwPlace){job_of(self), step});
}

static void toggle_details(MwStepCard *self)
{
    gboolean is_open = mw_editor_get_selection(self->editor)->step == self->step;
    mw_editor_select_job(self->editor, job_of(self), is_open ? MW_NONE : self->step);
}

static void open_menu(MwStepCard *self, GtkWidget *button)
{
    mw_pop_up_menu(button, self->step_menu, NULL);
}

/* The first choice is "Any machine"; the step's machines follow. */
static void pin(gpointer data, int choice)
{
    MwStepCard *self = data;
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    MwOperation *step = edited_step(self, shop);
    int machine = choice == 0 ? MW_NONE : mw_operation_option(step, choice - 1)->machine;
    if (step->pin_machine == machine)
        return;
    step->pin_machine = machine;
    mw_editor_commit(self->editor, shop, _("Change pinned machine"));
}

static void offer_pins(MwStepCard *self)
{
    const MwShop *shop = mw_editor_get_shop(self->editor);
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    int current = 0;
    g_ptr_array_add(names, _("Any machine"));
    for (int i = 0; i < mw_operation_n_options(shown_step(self)); i++) {
        int machine = mw_operation_option(shown_step(self), i)->machine;
        g_ptr_array_add(names, mw_shop_machine(shop, machine)->name);
        current = machine == shown_step(self)->pin_machine ? i + 1 : current;
    }
    mw_pick(self->pin_choice, names, current, pin, self);
}

static void add_alternative(gpointer data, int machine)
{
    MwStepCard *self = data;
    mw_editor_select_job(self->editor, job_of(self), self->step);
    mw_extend_route(self->editor, GTK_WIDGET(self), machine, TRUE);
}

static void offer_alternatives(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwStepCard *self = MW_STEP_CARD(widget);
    mw_pick_part(self->details_button, mw_editor_get_shop(self->editor),
                 (MwPartChoice){MW_PART_MACHINE, MW_NONE}, add_alternative, self);
}

static void move(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwStepCard *self = MW_STEP_CARD(widget);
    mw_move_step(self->editor, self->step, self->step + (g_str_has_suffix(action, "up") ? -1 : 1));
}

static void duplicate(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwStepCard *self = MW_STEP_CARD(widget);
    mw_editor_select_job(self->editor, job_of(self), self->step);
    mw_duplicate_selection(self->editor);
}

static void delete_step(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwStepCard *self = MW_STEP_CARD(widget);
    mw_delete_step(self->editor, widget, self->step, MW_NONE);
}

/* The card beside the pointer, or the nearest one. Takes the marks of the drag off all cards. */
static MwStepCard *find_drop(MwStepCard *self, GtkGestureDrag *drag, double dy)
{
    double y = 0;
    gtk_gesture_drag_get_start_point(drag, NULL, &y);
    GtkWidget *card = gtk_widget_get_first_child(gtk_widget_get_parent(GTK_WIDGET(self)));
    GtkWidget *drop = card;
    for (; card; card = gtk_widget_get_next_sibling(card)) {
        graphene_rect_t bounds;
        if (gtk_widget_compute_bounds(card, self->handle, &bounds) && bounds.origin.y <= y + dy)
            drop = card;
        gtk_widget_remove_css_class(card, "drop-above");
        gtk_widget_remove_css_class(card, "drop-below");
    }
    return MW_STEP_CARD(drop);
}

static void drag_update(MwStepCard *self, double dx, double dy, GtkGestureDrag *drag)
{
    gtk_gesture_set_state(GTK_GESTURE(drag), GTK_EVENT_SEQUENCE_CLAIMED);
    MwStepCard *drop = find_drop(self, drag, dy);
    gtk_widget_add_css_class(GTK_WIDGET(self), "dragged");
    if (drop != self)
        gtk_widget_add_css_class(GTK_WIDGET(drop),
                                 drop->step < self->step ? "drop-above" : "drop-below");
}

static void drag_end(MwStepCard *self, double dx, double dy, GtkGestureDrag *drag)
{
    if (!gtk_widget_has_css_class(GTK_WIDGET(self), "dragged"))
        return;
    gtk_widget_remove_css_class(GTK_WIDGET(self), "dragged");
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        mw_move_step(self->editor, self->step, find_drop(self, drag, dy)->step);
}

static void mw_step_card_class_init(MwStepCardClass *klass)
{
    static const MwWidgetAction actions[] = {
        {"step.add-alternative", offer_alternatives},
        {"step.move-up", move},
        {"step.move-down", move},
        {"step.duplicate", duplicate},
        {"step.delete", delete_step},
    };
    mw_install_actions(klass, actions, G_N_ELEMENTS(actions));
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, MW_SHOP_TEMPLATE("jobs/step-card"));
    gtk_widget_class_bind_template_child(widget_class, MwStepCard, handle);
    gtk_widget_class_bind_template_child(widget_class, MwStepCard, number);
    gtk_widget_class_bind_template_child(widget_class, MwStepCard, options);
    gtk_widget_class_bind_template_child(widget_class, MwStepCard, summary);
    gtk_widget_class_bind_template_child(widget_class, MwStepCard, details_button);
    gtk_widget_class_bind_template_child(widget_class, MwStepCard, details);
    gtk_widget_class_bind_template_child(widget_class, MwStepCard, pin_choice);
    gtk_widget_class_bind_template_child(widget_class, MwStepCard, step_menu);
    gtk_widget_class_bind_template_callback(widget_class, drag_update);
    gtk_widget_class_bind_template_callback(widget_class, drag_end);
    gtk_widget_class_bind_template_callback(widget_class, toggle_details);
    gtk_widget_class_bind_template_callback(widget_class, open_menu);
    gtk_widget_class_bind_template_callback(widget_class, offer_pins);
}

static void mw_step_card_init(MwStepCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_widget_set_cursor_from_name(self->handle, "grab");
}

GtkWidget *mw_step_card_new(MwEditor *editor)
{
    MwStepCard *self = g_object_new(MW_TYPE_STEP_CARD, NULL);
    self->editor = editor;
    return GTK_WIDGET(self);
}
