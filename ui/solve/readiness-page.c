#include "ui/solve/readiness-page.h"

#include "solver/formats/import.h"
#include "solver/model/calendar.h"
#include "solver/model/faults.h"

#include <glib/gi18n.h>

struct _MwReadinessPage {
    AdwBin parent_instance;
    AdwStatusPage *status;
    GtkButton *button;
    GtkWidget *shifts_offer;
    GCancellable *checking;
};

G_DEFINE_FINAL_TYPE(MwReadinessPage, mw_readiness_page, ADW_TYPE_BIN)

static void say(MwReadinessPage *self, const char *icon, const char *title, const char *details)
{
    g_autofree char *markup = g_markup_escape_text(details, -1);

    gtk_widget_set_visible(self->shifts_offer, FALSE);
    adw_status_page_set_icon_name(self->status, icon);
    adw_status_page_set_title(self->status, title);
    adw_status_page_set_description(self->status, markup);
}

static void offer(MwReadinessPage *self, const char *label, const char *action)
{
    gtk_button_set_label(self->button, label);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(self->button), action);
    gtk_widget_set_visible(GTK_WIDGET(self->button), TRUE);
}

static void find_faults(GTask *task, gpointer source, gpointer shop, GCancellable *cancellable)
{
    g_task_return_pointer(task, mw_shop_find_faults(shop), (GDestroyNotify)g_array_unref);
}

static void on_faults_found(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(GArray) faults = g_task_propagate_pointer(G_TASK(result), NULL);
    MwReadinessPage *self = data;

    /* Cancelled, and the page may be gone. */
    if (!faults)
        return;
    if (faults->len > 0) {
        say(self, "dialog-warning-symbolic", _("The Shop Is Not Ready"),
            g_array_index(faults, MwFault, 0).message);
        offer(self, _("Show _Problems"), "win.show-problems");
        return;
    }

    const MwShop *shop = g_task_get_task_data(G_TASK(result));
    g_autofree char *size = mw_describe_shop_size(shop);
    say(self, "mw-solve-symbolic", _("Ready to Solve"), size);
    offer(self, _("_Find a Plan"), "win.solve");
    gtk_widget_set_visible(self->shifts_offer,
                           mw_shop_has_dates(shop) && mw_shop_n_calendars(shop) == 0);
}

static void stop_checking(MwReadinessPage *self)
{
    g_cancellable_cancel(self->checking);
    g_clear_object(&self->checking);
}

void mw_readiness_page_show(MwReadinessPage *self, const MwShop *shop, gboolean is_solving)
{
    stop_checking(self);
    if (is_solving) {
        g_autofree char *size = mw_describe_shop_size(shop);
        say(self, "mw-solve-symbolic", _("Making a First Plan…"), size);
        gtk_widget_set_visible(GTK_WIDGET(self->button), FALSE);
        return;
    }

    self->checking = g_cancellable_new();
    g_autoptr(GTask) task = g_task_new(NULL, self->checking, on_faults_found, self);
    g_task_set_task_data(task, mw_shop_ref(shop), (GDestroyNotify)mw_shop_unref);
    g_task_run_in_thread(task, find_faults);
}

static void mw_readiness_page_dispose(GObject *object)
{
    stop_checking(MW_READINESS_PAGE(object));
    G_OBJECT_CLASS(mw_readiness_page_parent_class)->dispose(object);
}

static void mw_readiness_page_class_init(MwReadinessPageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = mw_readiness_page_dispose;
}

/* A spreadsheet brings dates but no shifts, and its plan would run through the night. */
static GtkWidget *new_shifts_offer(void)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 9);
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "label", _("So far, the machines work day and night."), "wrap",
                     TRUE, "justify", GTK_JUSTIFY_CENTER, NULL);

    gtk_widget_add_css_class(label, "dim-label");
    gtk_box_append(GTK_BOX(box), label);
    gtk_box_append(GTK_BOX(box), g_object_new(GTK_TYPE_BUTTON, "label", _("Set Working _Hours"),
                                              "use-underline", TRUE, "action-name",
                                              "win.show-shifts", "halign", GTK_ALIGN_CENTER, NULL));
    gtk_widget_set_visible(box, FALSE);
    return box;
}

static void mw_readiness_page_init(MwReadinessPage *self)
{
    GtkWidget *choices = gtk_box_new(GTK_ORIENTATION_VERTICAL, 24);

    self->button = g_object_new(GTK_TYPE_BUTTON, "use-underline", TRUE, "halign", GTK_ALIGN_CENTER,
                                "visible", FALSE, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self->button), "pill");
    gtk_widget_add_css_class(GTK_WIDGET(self->button), "suggested-action");
    self->shifts_offer = new_shifts_offer();
    gtk_box_append(GTK_BOX(choices), GTK_WIDGET(self->button));
    gtk_box_append(GTK_BOX(choices), self->shifts_offer);
    self->status = g_object_new(ADW_TYPE_STATUS_PAGE, "child", choices, NULL);
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->status));
}
