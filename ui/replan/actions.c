/* The actions "plan.*", with their keys and the conditions under which they are enabled. */
#include "ui/replan/plan-bar-private.h"

#include "ui/replan/plan-edits.h"
#include "ui/replan/trial-notice.h"
#include "ui/state/kept.h"
#include "ui/widgets/toast.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_PLANS_IN_MENU 50

typedef struct {
    const char *name;
    void (*activate)(MwPlanBar *self);
    gboolean (*is_enabled)(MwPlanBar *self);
    const char *chart_keys; /* while the chart has the focus */
    const char *page_keys;

    /* In place of `activate`, for an action with a target. */
    const char *target_type;
    void (*activate_with)(MwPlanBar *self, GVariant *target);
} Action;

static gboolean has_plan(MwPlanBar *self)
{
    return mw_plan_bar_get_plan(self) != NULL;
}

static gboolean can_edit_selection(MwPlanBar *self)
{
    return mw_plan_bar_can_edit(self) && mw_plan_bar_get_slot(self) != MW_NONE;
}

static gboolean can_repair(MwPlanBar *self)
{
    return mw_plan_bar_is_idle(self) && mw_planner_is_stale(self->planner);
}

static gboolean is_comparing(MwPlanBar *self)
{
    return has_plan(self) && self->before;
}

static gboolean is_trying(MwPlanBar *self)
{
    return mw_planner_is_trying(self->planner);
}

static gboolean can_try(MwPlanBar *self)
{
    return mw_plan_bar_is_idle(self) && !is_trying(self);
}

static void find(MwPlanBar *self)
{
    gtk_widget_grab_focus(self->search);
}

/* With nothing selected, of the job that is latest or, if none is late, that finishes last. */
static void explain(MwPlanBar *self)
{
    const MwAnalysis *plan = mw_result_view_get_analysis(self->view);
    int worst = 0;
    for (int job = 1; job < mw_shop_n_jobs(plan->shop); job++) {
        if (plan->n_late > 0 ? plan->jobs[job].late_by > plan->jobs[worst].late_by
                             : plan->jobs[job].finish > plan->jobs[worst].finish)
            worst = job;
    }
    if (mw_gantt_area_get_selection(self->area).job == MW_NONE)
        mw_gantt_area_select_job(self->area, worst);
    mw_result_view_show_details(self->view, self->why.root);
}

static void explain_job(MwPlanBar *self)
{
    mw_gantt_area_select_job(self->area, mw_gantt_area_get_selection(self->area).job);
    explain(self);
}

static void move_earlier(MwPlanBar *self)
{
    mw_plan_bar_nudge(self, -1, 0);
}

static void move_later(MwPlanBar *self)
{
    mw_plan_bar_nudge(self, 1, 0);
}

static void move_up(MwPlanBar *self)
{
    mw_plan_bar_nudge(self, 0, -1);
}

static void move_down(MwPlanBar *self)
{
    mw_plan_bar_nudge(self, 0, 1);
}

/* Returns whether there was anything to change. */
static gboolean set_pins(MwPlanBar *self, const char *what, gboolean pins)
{
    g_autoptr(MwShop) shop = mw_shop_copy(mw_plan_bar_get_shop(self));
    if (mw_shop_set_pins(shop, mw_plan_bar_get_plan(self), mw_plan_bar_get_slot(self), what,
                         pins) == 0)
        return FALSE;
    mw_plan_bar_edit(self, shop, pins ? _("Pin") : _("Unpin"));
    return TRUE;
}

static void pin(MwPlanBar *self, GVariant *what)
{
    if (!set_pins(self, g_variant_get_string(what, NULL), TRUE))
        mw_toast(GTK_WIDGET(self), _("That is pinned already"));
}

static void unpin(MwPlanBar *self, GVariant *what)
{
    if (!can_edit_selection(self) && !g_str_equal(g_variant_get_string(what, NULL), "all"))
        mw_toast(GTK_WIDGET(self), _("Select an operation first"));
    else if (!set_pins(self, g_variant_get_string(what, NULL), FALSE))
        mw_toast(GTK_WIDGET(self), _("There is no pin to take out"));
}

static void toggle_pin(MwPlanBar *self)
{
    if (!set_pins(self, "both", FALSE))
        set_pins(self, "both", TRUE);
}

static void repair(MwPlanBar *self)
{
    mw_plan_bar_edit(self, mw_plan_bar_get_shop(self), _("Repair the plan"));
}

static void replan(MwPlanBar *self)
{
    mw_plan_bar_remember_plan(self);
    mw_planner_replan(self->planner);
    mw_result_view_show_details(self->view, self->changes.root);
}

static void stop_comparing(MwPlanBar *self)
{
    mw_plan_bar_compare_with(self, NULL, NULL);
    mw_plan_bar_show(self);
}

static void begin_trial(MwPlanBar *self)
{
    mw_plan_bar_compare_with(self, mw_plan_bar_get_plan(self), _("Before the trial"));
    mw_result_view_show_details(self->view, self->changes.root);
    mw_planner_begin_trial(self->planner);
}

static void keep_trial(MwPlanBar *self)
{
    mw_planner_end_trial(self->planner, TRUE);
}

static void discard_trial(MwPlanBar *self)
{
    mw_discard_trial(GTK_WIDGET(self), self->planner);
}

static gboolean is_kept(MwPlanBar *self, GVariant *index)
{
    return (guint)g_variant_get_int32(index) < mw_plan_bar_get_shop(self)->plans->len;
}

static void show_kept(MwPlanBar *self, GVariant *index)
{
    if (is_kept(self, index))
        mw_plan_bar_recall(self, g_variant_get_int32(index), FALSE);
}

static void compare_kept(MwPlanBar *self, GVariant *index)
{
    if (is_kept(self, index))
        mw_plan_bar_recall(self, g_variant_get_int32(index), TRUE);
}

static void delete_kept(MwPlanBar *self, GVariant *index)
{
    if (!is_kept(self, index))
        return;
    MwDocument *document = mw_planner_get_document(self->planner);
    g_autoptr(MwShop) shop = mw_shop_copy(mw_plan_bar_get_shop(self));
    g_ptr_array_remove_index(shop->plans, g_variant_get_int32(index));
    mw_document_commit(document, shop, _("Delete a kept plan"));
    mw_toast_with_undo(GTK_WIDGET(self), document, _("The kept plan was deleted"));
}

static const Action actions[] = {
    {"find", find, has_plan, NULL, "<Control>f"},
    {"why", explain, has_plan, "w"},
    {"why-job", explain_job, has_plan},
    {"move", mw_plan_bar_ask_move, can_edit_selection, "m"},
    {"move-earlier", move_earlier, can_edit_selection, "<Alt>Left"},
    {"move-later", move_later, can_edit_selection, "<Alt>Right"},
    {"move-up", move_up, can_edit_selection, "<Alt>Up"},
    {"move-down", move_down, can_edit_selection, "<Alt>Down"},
    {"toggle-pin", toggle_pin, can_edit_selection, "p"},
    {"pin", NULL, can_edit_selection, .target_type = "s", pin},
    {"unpin", NULL, mw_plan_bar_can_edit, .target_type = "s", unpin},
    {"set-now", mw_plan_bar_ask_now, mw_plan_bar_is_idle},
    {"break-down", mw_plan_bar_ask_breakdown, mw_plan_bar_can_edit},
    {"add-order", mw_plan_bar_ask_order, mw_plan_bar_can_edit},
    {"correct-time", mw_plan_bar_ask_time, can_edit_selection},
    {"repair", repair, can_repair},
    {"replan", replan, mw_plan_bar_is_idle, NULL, "<Control>r"},
    {"side-by-side", mw_plan_bar_show_side_by_side, is_comparing},
    {"stop-comparing", stop_comparing, is_comparing},
    {"begin-trial", begin_trial, can_try},
    {"keep-trial", keep_trial, is_trying},
    {"discard-trial", discard_trial, is_trying},
    {"keep", mw_plan_bar_ask_plan_name, mw_plan_bar_can_edit},
    {"show-kept", NULL, mw_plan_bar_is_idle, .target_type = "i", show_kept},
    {"compare-kept", NULL, mw_plan_bar_is_idle, .target_type = "i", compare_kept},
    {"delete-kept", NULL, mw_plan_bar_is_idle, .target_type = "i", delete_kept},
};

static void activate(MwPlanBar *self, GVariant *target, GAction *activated)
{
    for (const Action *action = actions; action < actions + G_N_ELEMENTS(actions); action++) {
        if (!g_str_equal(action->name, g_action_get_name(activated)) || !action->is_enabled(self))
            continue;
        if (action->activate_with)
            action->activate_with(self, target);
        else
            action->activate(self);
    }
}

static void change_steadiness(MwPlanBar *self, GVariant *percent)
{
    MwReplanTerms terms = mw_planner_get_terms(self->planner);
    terms.steadiness = CLAMP(g_variant_get_int32(percent), 0, 100) / 100.0;
    mw_planner_set_terms(self->planner, terms);
}

static GSimpleAction *look_up(MwPlanBar *self, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->actions), name));
}

void mw_plan_bar_update_actions(MwPlanBar *self)
{
    for (const Action *action = actions; action < actions + G_N_ELEMENTS(actions); action++)
        g_simple_action_set_enabled(look_up(self, action->name), action->is_enabled(self));
    int percent = (int)lround(100 * mw_planner_get_terms(self->planner).steadiness);
    g_simple_action_set_state(look_up(self, "steadiness"), g_variant_new_int32(percent));
}

char *mw_menu_label(const char *text)
{
    GString *label = g_string_new(text);
    g_string_replace(label, "_", "__", 0);
    return g_string_free(label, FALSE);
}

static void add_kept_item(GMenu *menu, const char *label, const char *action, int index)
{
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);
    g_menu_item_set_action_and_target(item, action, "i", index);
    g_menu_append_item(menu, item);
}

static void make_plans_menu(GtkMenuButton *button, gpointer data)
{
    const MwShop *shop = mw_plan_bar_get_shop(data);
    g_autoptr(GMenu) menu = g_menu_new();
    g_autoptr(GMenu) kept = g_menu_new();
    for (int i = MAX((int)shop->plans->len - MOST_PLANS_IN_MENU, 0); i < (int)shop->plans->len;
         i++) {
        g_autofree char *name = mw_name_of_kept_plan(shop, i);
        if (g_str_equal(name, MW_LAST_PLAN_NAME))
            continue;
        g_autofree char *label = mw_menu_label(name);
        g_autoptr(GMenu) choices = g_menu_new();
        add_kept_item(choices, _("_Show"), "plan.show-kept", i);
        add_kept_item(choices, _("_Compare with the Plan on Show"), "plan.compare-kept", i);
        add_kept_item(choices, _("_Delete"), "plan.delete-kept", i);
        g_menu_append_submenu(kept, label, G_MENU_MODEL(choices));
    }
    g_menu_append(menu, _("_Keep This Plan…"), "plan.keep");
    if (is_trying(data)) {
        g_menu_append(menu, _("Keep the _Trial"), "plan.keep-trial");
        g_menu_append(menu, _("_Discard the Trial"), "plan.discard-trial");
    } else {
        g_menu_append(menu, _("_Try Changes on a Copy"), "plan.begin-trial");
    }
    g_menu_append_section(menu, _("Kept Plans"), G_MENU_MODEL(kept));
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

static void add_shortcut(GtkEventController *controller, const char *keys, const char *name)
{
    g_autofree char *action = g_strconcat("plan.", name, NULL);
    if (keys)
        gtk_shortcut_controller_add_shortcut(
            GTK_SHORTCUT_CONTROLLER(controller),
            gtk_shortcut_new(gtk_shortcut_trigger_parse_string(keys),
                             gtk_named_action_new(action)));
}

void mw_plan_bar_add_actions(MwPlanBar *self, GtkWidget *page)
{
    GtkEventController *chart_keys = gtk_shortcut_controller_new();
    GtkEventController *page_keys = gtk_shortcut_controller_new();
    self->actions = g_simple_action_group_new();
    for (const Action *action = actions; action < actions + G_N_ELEMENTS(actions); action++) {
        g_autoptr(GSimpleAction) added = g_simple_action_new(
            action->name, action->target_type ? G_VARIANT_TYPE(action->target_type) : NULL);
        g_signal_connect_object(added, "activate", G_CALLBACK(activate), self, G_CONNECT_SWAPPED);
        g_action_map_add_action(G_ACTION_MAP(self->actions), G_ACTION(added));
        add_shortcut(chart_keys, action->chart_keys, action->name);
        add_shortcut(page_keys, action->page_keys, action->name);
    }
    g_autoptr(GSimpleAction) steadiness =
        g_simple_action_new_stateful("steadiness", G_VARIANT_TYPE_INT32, g_variant_new_int32(0));
    g_signal_connect_object(steadiness, "change-state", G_CALLBACK(change_steadiness), self,
                            G_CONNECT_SWAPPED);
    g_action_map_add_action(G_ACTION_MAP(self->actions), G_ACTION(steadiness));

    /* Managed keys work wherever the focus is, as long as the page is on show. */
    gtk_shortcut_controller_set_scope(GTK_SHORTCUT_CONTROLLER(page_keys),
                                      GTK_SHORTCUT_SCOPE_MANAGED);
    gtk_widget_insert_action_group(page, "plan", G_ACTION_GROUP(self->actions));
    gtk_widget_add_controller(page, page_keys);
    gtk_widget_add_controller(GTK_WIDGET(self->area), chart_keys);
    gtk_menu_button_set_create_popup_func(self->plans_button, make_plans_menu, self, NULL);
}
