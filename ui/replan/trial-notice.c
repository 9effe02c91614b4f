#include "ui/replan/trial-notice.h"

#include "ui/state/signals.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/toast.h"

#include <glib/gi18n.h>

struct _MwTrialNotice {
    AdwBin parent_instance;
    MwNotice *notice;
    MwPlanner *planner;
};

G_DEFINE_FINAL_TYPE(MwTrialNotice, mw_trial_notice, ADW_TYPE_BIN)

void mw_discard_trial(GtkWidget *widget, MwPlanner *planner)
{
    mw_planner_end_trial(planner, FALSE);
    mw_toast_with_undo(widget, mw_planner_get_document(planner),
                       _("The shop and its plan are as they were"));
}

static void discard(GtkWidget *widget, const char *action, GVariant *parameter)
{
    mw_discard_trial(widget, MW_TRIAL_NOTICE(widget)->planner);
}

static void keep(GtkWidget *widget, const char *action, GVariant *parameter)
{
    mw_planner_end_trial(MW_TRIAL_NOTICE(widget)->planner, TRUE);
}

static void refresh(MwTrialNotice *self)
{
    mw_notice_set_text(self->notice,
                       mw_planner_is_trying(self->planner) ? _("Trying changes on a copy") : NULL);
}

static void let_go(MwTrialNotice *self)
{
    if (self->planner)
        g_signal_handlers_disconnect_by_data(self->planner, self);
    g_clear_object(&self->planner);
}

void mw_trial_notice_set_planner(MwTrialNotice *self, MwPlanner *planner)
{
    let_go(self);
    self->planner = g_object_ref(planner);
    mw_signal_follow(planner, "changed", refresh, self);
    refresh(self);
}

static void mw_trial_notice_dispose(GObject *object)
{
    let_go(MW_TRIAL_NOTICE(object));
    G_OBJECT_CLASS(mw_trial_notice_parent_class)->dispose(object);
}

static void mw_trial_notice_class_init(MwTrialNoticeClass *class)
{
    G_OBJECT_CLASS(class)->dispose = mw_trial_notice_dispose;
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(class), "trial.discard", NULL, discard);
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(class), "trial.keep", NULL, keep);
}

static void mw_trial_notice_init(MwTrialNotice *self)
{
    self->notice = g_object_new(MW_TYPE_NOTICE, NULL);
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->notice));
    mw_notice_add_button(self->notice, _("_Discard"), "trial.discard");
    mw_notice_add_button(self->notice, _("_Keep"), "trial.keep");
}
