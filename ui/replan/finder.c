/* Finds a job, a machine or an operation as its name is typed, and filters the chart. */
#include "ui/replan/plan-bar-private.h"

#include "ui/shop/edits/names.h"

#include <glib/gi18n.h>

#define MOST_IN_MENU 60

static void set_filter(MwPlanBar *self, const char *filter)
{
    g_action_group_change_action_state(G_ACTION_GROUP(self->actions), "filter",
                                       g_variant_new_string(filter));
}

/* The first operation in the machine's queue that is not over yet, or else its last. */
static int next_on_machine(const MwAnalysis *plan, int machine, MwTime now)
{
    const MwMachineFacts *facts = &plan->machines[machine];
    int place = 0;
    while (place + 1 < facts->n_queued && facts->queued[place].end <= now)
        place++;
    return facts->n_queued > 0 ? facts->queue[place] : MW_NONE;
}

/* The slots that stand for the jobs, then the machines, then the operations that match. A whole
 * name goes first, so that "J1" is found before "J10". */
static GArray *find_matches(const MwAnalysis *plan, const char *text, MwTime now)
{
    const MwShop *shop = plan->shop;
    const int *first_slot = plan->schedule->first_slot;
    g_autofree char *folded = g_utf8_casefold(text, -1);
    GArray *matches = g_array_new(FALSE, FALSE, sizeof(int));
    for (MwPart part = MW_PART_JOB; part <= MW_PART_MACHINE; part++) {
        int exact = mw_part_find(shop, part, text);
        for (int i = 0; i < mw_part_count(shop, part); i++) {
            if (!mw_text_matches(mw_part_name(shop, part, i), folded))
                continue;
            int slot = part == MW_PART_MACHINE             ? next_on_machine(plan, i, now)
                       : first_slot[i] < first_slot[i + 1] ? first_slot[i]
                                                           : MW_NONE;
            if (slot != MW_NONE)
                g_array_insert_val(matches, i == exact ? 0 : matches->len, slot);
        }
    }
    for (int slot = 0; slot < plan->schedule->n_slots; slot++) {
        const MwStepFacts *facts = &plan->steps[slot];
        if (mw_text_matches(mw_job_step(mw_shop_job(shop, facts->job), facts->step)->name, folded))
            g_array_append_val(matches, slot);
    }
    return matches;
}

static void go_to_match(MwPlanBar *self, int match)
{
    const MwGanttFrame *frame = self->planner ? mw_gantt_area_get_frame(self->area) : NULL;
    g_autofree char *text = g_strstrip(g_strdup(gtk_editable_get_text(GTK_EDITABLE(self->search))));
    gtk_widget_remove_css_class(self->search, "error");
    if (!frame || !*text)
        return;

    g_autoptr(GArray) matches =
        find_matches(frame->gantt->analysis, text, mw_plan_bar_get_now(self));
    int count = (int)matches->len;
    if (count == 0) {
        gtk_widget_add_css_class(self->search, "error");
        mw_gantt_area_select_slot(self->area, MW_NONE);
        return;
    }
    self->match = (match + count) % count;
    int slot = g_array_index(matches, int, self->match);
    if (mw_gantt_row_of_slot(frame->gantt, slot) == MW_NONE)
        set_filter(self, "");
    mw_gantt_area_select_slot(self->area, slot);
}

static void on_typed(MwPlanBar *self)
{
    go_to_match(self, 0);
}

static void on_next(MwPlanBar *self)
{
    go_to_match(self, self->match + 1);
}

static void on_previous(MwPlanBar *self)
{
    go_to_match(self, self->match - 1);
}

static void on_stop(MwPlanBar *self)
{
    gtk_editable_set_text(GTK_EDITABLE(self->search), "");
    gtk_widget_grab_focus(GTK_WIDGET(self->area));
}

/* The state is "", "late", "cell:NAME" or "family:NAME". */
static void change_filter(MwPlanBar *self, GVariant *state, GSimpleAction *action)
{
    const char *text = g_variant_get_string(state, NULL);
    const char *colon = strchr(text, ':');
    MwGanttFilter filter = {*text ? MW_FILTER_LATE : MW_FILTER_NONE};
    if (colon)
        filter =
            (MwGanttFilter){g_str_has_prefix(text, "cell:") ? MW_FILTER_CELL : MW_FILTER_FAMILY,
                            g_intern_string(colon + 1)};
    g_simple_action_set_state(action, state);
    mw_gantt_view_set_filter(mw_result_view_get_gantt(self->view), filter);
    gtk_menu_button_set_label(self->filter_button, *text ? _("Filtered") : _("Filter"));
    (*text ? gtk_widget_add_css_class
           : gtk_widget_remove_css_class)(GTK_WIDGET(self->filter_button), "accent");
}

static void add_filters(GMenu *menu, const char *title, const char *prefix, GHashTable *names)
{
    g_autoptr(GMenu) submenu = g_menu_new();
    g_autoptr(GList) sorted =
        g_list_sort(g_hash_table_get_keys(names), (GCompareFunc)g_utf8_collate);
    for (GList *link = sorted; link; link = link->next) {
        g_autofree char *label = mw_menu_label(link->data);
        g_autofree char *target = g_strconcat(prefix, link->data, NULL);
        g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);
        g_menu_item_set_action_and_target(item, "plan.filter", "s", target);
        g_menu_append_item(submenu, item);
    }
    if (sorted)
        g_menu_append_submenu(menu, title, G_MENU_MODEL(submenu));
}

static void make_filter_menu(GtkMenuButton *button, gpointer data)
{
    const MwShop *shop = mw_plan_bar_get_plan(data)->shop;
    g_autoptr(GHashTable) cells = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) families = g_hash_table_new(g_str_hash, g_str_equal);
    for (int cell = 0; cell < MIN(mw_shop_n_cells(shop), MOST_IN_MENU); cell++)
        g_hash_table_add(cells, mw_shop_cell(shop, cell)->name);
    for (int job = 0; job < mw_shop_n_jobs(shop); job++) {
        for (int step = 0; step < mw_job_n_steps(mw_shop_job(shop, job)); step++) {
            char *family = mw_job_step(mw_shop_job(shop, job), step)->family;
            if (family && g_hash_table_size(families) < MOST_IN_MENU)
                g_hash_table_add(families, family);
        }
    }

    g_autoptr(GMenu) menu = g_menu_new();
    g_menu_append(menu, _("_Everything"), "plan.filter('')");
    g_menu_append(menu, _("_Late Jobs"), "plan.filter::late");
    add_filters(menu, _("One _Cell"), "cell:", cells);
    add_filters(menu, _("One _Family"), "family:", families);
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

void mw_plan_bar_reset_finder(MwPlanBar *self)
{
    gtk_editable_set_text(GTK_EDITABLE(self->search), "");
    set_filter(self, "");
}

void mw_plan_bar_add_finder(MwPlanBar *self)
{
    g_autoptr(GSimpleAction) filter =
        g_simple_action_new_stateful("filter", G_VARIANT_TYPE_STRING, g_variant_new_string(""));
    g_signal_connect_object(filter, "change-state", G_CALLBACK(change_filter), self,
                            G_CONNECT_SWAPPED);
    g_action_map_add_action(G_ACTION_MAP(self->actions), G_ACTION(filter));
    gtk_menu_button_set_create_popup_func(self->filter_button, make_filter_menu, self, NULL);

    g_signal_connect_swapped(self->search, "search-changed", G_CALLBACK(on_typed), self);
    g_signal_connect_swapped(self->search, "activate", G_CALLBACK(on_next), self);
    g_signal_connect_swapped(self->search, "next-match", G_CALLBACK(on_next), self);
    g_signal_connect_swapped(self->search, "previous-match", G_CALLBACK(on_previous), self);
    g_signal_connect_swapped(self->search, "stop-search", G_CALLBACK(on_stop), self);
}
