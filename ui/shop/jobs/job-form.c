#include "ui/shop/jobs/job-form.h"

#include "ui/shop/commands.h"
#include "ui/shop/forms/field-entry.h"
#include "ui/shop/forms/parts.h"
#include "ui/shop/forms/popups.h"
#include "ui/shop/jobs/step-card.h"
#include "ui/views/widget-theme.h"

#include <glib/gi18n.h>
#include <math.h>

/* A longer route is shown a page at a time. */
#define STEPS_PER_PAGE 25

struct _MwJobForm {
    GtkBox parent_instance;
    MwEditor *editor;
    int job;
    int n_steps;
    int first_step; /* of the page */
    GtkWidget *main_rows;
    GtkToggleButton *routing_button;
    GtkWidget *route_hint;
    GtkWidget *earlier_button;
    GtkWidget *steps;
    GtkWidget *later_button;
    GtkWidget *add_button;
    GtkWidget *more_rows;
    GtkColorChooser *colour_button;
    GtkWidget *automatic_button;
};

G_DEFINE_FINAL_TYPE(MwJobForm, mw_job_form, GTK_TYPE_BOX)

static GtkWidget *new_card(gpointer editor)
{
    return mw_step_card_new(editor);
}

/* The page is that of the selected step, or of one that was just added. */
static void choose_page(MwJobForm *self, const MwSelection *selection, int n_steps)
{
    int step = selection->job == self->job ? MIN(self->first_step, n_steps - 1) : 0;
    if (selection->step != MW_NONE)
        step = selection->step;
    else if (selection->job == self->job && n_steps > self->n_steps)
        step = n_steps - 1;
    self->first_step = MAX(step, 0) / STEPS_PER_PAGE * STEPS_PER_PAGE;
    self->job = selection->job;
    self->n_steps = n_steps;
}

static void show_route(MwJobForm *self, const MwShop *shop)
{
    int left = self->n_steps - self->first_step;
    mw_set_child_count(self->steps, MIN(left, STEPS_PER_PAGE), new_card, self->editor);
    int step = self->first_step;
    for (GtkWidget *card = gtk_widget_get_first_child(self->steps); card;
         card = gtk_widget_get_next_sibling(card))
        mw_step_card_show(MW_STEP_CARD(card), step++);

    gboolean has_machines = mw_shop_n_machines(shop) > 0;
    gtk_widget_set_visible(self->earlier_button, self->first_step > 0);
    gtk_widget_set_visible(self->later_button, left > STEPS_PER_PAGE);
    gtk_widget_set_visible(self->route_hint, self->n_steps == 0);
    gtk_widget_set_sensitive(self->add_button, has_machines);
    gtk_widget_set_sensitive(GTK_WIDGET(self->routing_button), has_machines);
    mw_label_update(self->route_hint,
                    has_machines ? _("Click the first machine on the floor plan, type its time, "
                                     "and click the next.")
                                 : _("Add machines to the floor plan first."));
}

static void show_colour(MwJobForm *self, const MwShop *shop)
{
    MwTheme theme = mw_widget_theme(GTK_WIDGET(self));
    MwColour colour = mw_theme_job_colour(&theme, shop, self->job);
    GdkRGBA wanted = {(float)colour.red, (float)colour.green, (float)colour.blue, 1};
    GdkRGBA shown;
    gtk_color_chooser_get_rgba(self->colour_button, &shown);
    if (!gdk_rgba_equal(&wanted, &shown))
        gtk_color_chooser_set_rgba(self->colour_button, &wanted);
    gtk_widget_set_visible(self->automatic_button, mw_shop_job(shop, self->job)->colour != MW_NONE);
}

static void refresh(MwJobForm *self)
{
    const MwShop *shop = mw_editor_get_shop(self->editor);
    const MwSelection *selection = mw_editor_get_selection(self->editor);
    if (selection->job == MW_NONE)
        return;
    choose_page(self, selection, mw_job_n_steps(mw_shop_job(shop, selection->job)));
    mw_show_fields(self->main_rows, self->editor, (MwPlace){self->job});
    mw_show_fields(self->more_rows, self->editor, (MwPlace){self->job});
    gtk_toggle_button_set_active(self->routing_button, selection->is_routing);
    show_route(self, shop);
    show_colour(self, shop);
}

static void toggle_routing(MwJobForm *self)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "shop.route", NULL);
}

static void turn_page(MwJobForm *self, GtkWidget *button)
{
    int step = self->first_step + (button == self->later_button ? STEPS_PER_PAGE : -1);
    mw_editor_select_job(self->editor, self->job, step);
    mw_editor_ask_for(self->editor, MW_FIELD_TIME, (MwPlace){self->job, step});
}

static void add_step(gpointer self, int machine)
{
    mw_extend_route(MW_JOB_FORM(self)->editor, self, machine, FALSE);
}

static void offer_machines(MwJobForm *self)
{
    mw_pick_part(self->add_button, mw_editor_get_shop(self->editor),
                 (MwPartChoice){MW_PART_MACHINE, MW_NONE}, add_step, self);
}

static void set_colour(MwJobForm *self, int colour)
{
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    int job = mw_editor_get_selection(self->editor)->job;
    if (job == MW_NONE)
        return;
    mw_shop_edit_job(shop, job)->colour = colour;
    mw_editor_commit(self->editor, shop, _("Change colour"));
}

static int to_byte(float share)
{
    return (int)lroundf(share * G_MAXUINT8);
}

static void choose_colour(MwJobForm *self)
{
    GdkRGBA colour;
    gtk_color_chooser_get_rgba(self->colour_button, &colour);
    set_colour(self, to_byte(colour.red) << 16 | to_byte(colour.green) << 8 | to_byte(colour.blue));
}

static void forget_colour(MwJobForm *self)
{
    set_colour(self, MW_NONE);
}

static void mw_job_form_class_init(MwJobFormClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, MW_SHOP_TEMPLATE("jobs/job-form"));
    gtk_widget_class_bind_template_child(widget_class, MwJobForm, main_rows);
    gtk_widget_class_bind_template_child(widget_class, MwJobForm, routing_button);
    gtk_widget_class_bind_template_child(widget_class, MwJobForm, route_hint);
    gtk_widget_class_bind_template_child(widget_class, MwJobForm, earlier_button);
    gtk_widget_class_bind_template_child(widget_class, MwJobForm, steps);
    gtk_widget_class_bind_template_child(widget_class, MwJobForm, later_button);
    gtk_widget_class_bind_template_child(widget_class, MwJobForm, add_button);
    gtk_widget_class_bind_template_child(widget_class, MwJobForm, more_rows);
    gtk_widget_class_bind_template_child(widget_class, MwJobForm, colour_button);
    gtk_widget_class_bind_template_child(widget_class, MwJobForm, automatic_button);
    gtk_widget_class_bind_template_callback(widget_class, toggle_routing);
    gtk_widget_class_bind_template_callback(widget_class, turn_page);
    gtk_widget_class_bind_template_callback(widget_class, offer_machines);
    gtk_widget_class_bind_template_callback(widget_class, choose_colour);
    gtk_widget_class_bind_template_callback(widget_class, forget_colour);
}

static void mw_job_form_init(MwJobForm *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->job = MW_NONE;
}

GtkWidget *mw_job_form_new(MwEditor *editor)
{
    MwJobForm *self = g_object_new(MW_TYPE_JOB_FORM, NULL);
    self->editor = editor;
    mw_editor_watch(editor, self, G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}
