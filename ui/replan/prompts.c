/* The forms that ask what has happened. Each is modal, so the plan and the selection that it was
 * opened on are still the same when it is accepted. */
#include "ui/replan/plan-bar-private.h"

#include "solver/model/calendar.h"
#include "solver/model/wording.h"
#include "ui/replan/form.h"
#include "ui/replan/plan-edits.h"
#include "ui/shop/edits/names.h"
#include "ui/shop/edits/typed-dates.h"
#include "ui/shop/edits/typed-times.h"
#include "ui/widgets/toast.h"

#include <glib/gi18n.h>

static GtkStringList *list_names(const MwShop *shop, MwPart part)
{
    GtkStringList *names = gtk_string_list_new(NULL);
    for (int i = 0; i < mw_part_count(shop, part); i++)
        gtk_string_list_append(names, mw_part_name(shop, part, i));
    return names;
}

static void present(MwPlanBar *self, MwForm *form)
{
    self->pointed_time = MW_NO_TIME;
    self->pointed_machine = MW_NONE;
    gtk_window_present(GTK_WINDOW(form));
}

static gboolean is_blank(MwForm *form, int field)
{
    g_autofree char *text = mw_trimmed_copy(mw_form_get_text(form, field));
    return *text == '\0';
}

static gboolean read_moment(MwPlanBar *self, MwForm *form, int field, gboolean is_deadline,
                            MwTime *moment, GError **error)
{
    return mw_typed_moment(mw_plan_bar_get_shop(self), mw_form_get_text(form, field),
                           mw_plan_bar_get_now(self), is_deadline, moment, error);
}

static gboolean accept_now(gpointer owner, MwForm *form, GError **error)
{
    MwPlanBar *self = owner;
    MwReplanTerms terms = mw_planner_get_terms(self->planner);
    terms.now = 0;
    if (!is_blank(form, 0) && !read_moment(self, form, 0, FALSE, &terms.now, error))
        return FALSE;
    terms.now = MAX(terms.now, 0);

    /* What was changed earlier is history now, and would drown what is about to be reported. */
    if (terms.now > mw_plan_bar_get_now(self) && !mw_planner_is_trying(self->planner))
        mw_plan_bar_compare_with(self, NULL, NULL);
    mw_planner_set_terms(self->planner, terms);
    return TRUE;
}

/* The user's clock, if the plan is one for today. */
static MwTime time_by_clock(const MwAnalysis *plan)
{
    if (!mw_shop_has_dates(plan->shop))
        return 0;
    g_autoptr(GDateTime) clock = g_date_time_new_now_local();
    int minutes = 60 * g_date_time_get_hour(clock) + g_date_time_get_minute(clock);
    MwTime time = mw_shop_time_at(plan->shop, mw_local_midnight() + 60 * (gint64)minutes);
    return time > 0 && time < plan->makespan ? time : 0;
}

void mw_plan_bar_ask_now(MwPlanBar *self)
{
    MwTime now = MAX(mw_plan_bar_get_now(self), time_by_clock(mw_plan_bar_get_plan(self)));
    MwForm *form = mw_form_new(self, _("Now"),
                               _("What has started by then stays where it is, and nothing else "
                                 "starts before. Leave it empty to free the whole plan."),
                               _("_Set"), accept_now);
    now = self->pointed_time != MW_NO_TIME ? self->pointed_time : now;
    mw_form_add_text(form, _("It is now"), mw_spell_moment(mw_plan_bar_get_shop(self), now, FALSE));
    present(self, form);
}

static const MwOperation *selected_operation(MwPlanBar *self)
{
    const MwAnalysis *plan = mw_plan_bar_get_plan(self);
    const MwStepFacts *facts = &plan->steps[mw_plan_bar_get_slot(self)];
    return mw_job_step(mw_shop_job(plan->shop, facts->job), facts->step);
}

static char *describe_selected(MwPlanBar *self)
{
    const MwAnalysis *plan = mw_plan_bar_get_plan(self);
    const MwStepFacts *facts = &plan->steps[mw_plan_bar_get_slot(self)];
    return mw_describe_step(plan->shop, facts->job, facts->step);
}

static gboolean accept_move(gpointer owner, MwForm *form, GError **error)
{
    MwPlanBar *self = owner;
    MwMove move = {.slot = mw_plan_bar_get_slot(self)};
    move.machine =
        mw_operation_option(selected_operation(self), mw_form_get_choice(form, 0))->machine;
    if (!mw_typed_moment(mw_plan_bar_get_shop(self), mw_form_get_text(form, 1),
                         mw_plan_bar_get_plan(self)->schedule->slots[move.slot].start, FALSE,
                         &move.start, error))
        return FALSE;
    mw_plan_bar_move(self, move);
    return TRUE;
}

void mw_plan_bar_ask_move(MwPlanBar *self)
{
    const MwSchedule *schedule = mw_plan_bar_get_plan(self)->schedule;
    const MwSlot *place = &schedule->slots[mw_plan_bar_get_slot(self)];
    const MwOperation *operation = selected_operation(self);
    GtkStringList *machines = gtk_string_list_new(NULL);
    int chosen = 0;
    for (int i = 0; i < mw_operation_n_options(operation); i++) {
        int machine = mw_operation_option(operation, i)->machine;
        gtk_string_list_append(machines, mw_shop_machine(schedule->shop, machine)->name);
        chosen = machine == place->machine ? i : chosen;
    }

    g_autofree char *name = describe_selected(self);
    g_autofree char *hint =
        g_strdup_printf(_("Other work gives way to %s as far as it must."), name);
    MwForm *form = mw_form_new(self, _("Move Operation"), hint, _("_Move"), accept_move);
    mw_form_add_choice(form, _("Machine"), chosen, machines);
    mw_form_add_text(form, _("Start"), mw_spell_moment(schedule->shop, place->start, FALSE));
    present(self, form);
}

static gboolean accept_breakdown(gpointer owner, MwForm *form, GError **error)
{
    MwPlanBar *self = owner;
    g_autoptr(MwShop) shop = mw_shop_copy(mw_plan_bar_get_shop(self));
    MwMachine *machine = mw_shop_machine(shop, mw_form_get_choice(form, 0));
    MwTime start, length;
    if (!read_moment(self, form, 1, FALSE, &start, error) ||
        !mw_typed_duration(shop, mw_form_get_text(form, 2), &length, error))
        return FALSE;
    if (length == 0)
        return mw_fail(error, MW_ERROR_INPUT, _("Say for how long the machine is down"));

    MwSpan down = {start, start + length};
    g_array_append_val(machine->downtime, down);
    mw_plan_bar_edit(self, shop, _("Mark a machine as down"));
    return TRUE;
}

void mw_plan_bar_ask_breakdown(MwPlanBar *self)
{
    const MwShop *shop = mw_plan_bar_get_shop(self);
    int slot = mw_plan_bar_get_slot(self);
    int machine = slot != MW_NONE ? mw_plan_bar_get_plan(self)->schedule->slots[slot].machine
                                  : MAX(self->pointed_machine, 0);
    MwTime start =
        self->pointed_time != MW_NO_TIME ? self->pointed_time : mw_plan_bar_get_now(self);
    MwForm *form = mw_form_new(self, _("Machine Down"),
                               _("Work on it pauses, and what follows gives way. Replan afterwards "
                                 "to make the best of it."),
                               _("_Mark"), accept_breakdown);
    mw_form_add_choice(form, _("Machine"), machine, list_names(shop, MW_PART_MACHINE));
    mw_form_add_text(form, _("From"), mw_spell_moment(shop, start, FALSE));
    mw_form_add_text(form, _("For how long"),
                     shop->time_unit == MW_UNIT_NONE ? NULL : g_strdup(_("2 h")));
    present(self, form);
}

static gboolean accept_order(gpointer owner, MwForm *form, GError **error)
{
    MwPlanBar *self = owner;
    g_autoptr(MwShop) shop = mw_shop_copy(mw_plan_bar_get_shop(self));
    int like = mw_form_get_choice(form, 1);
    MwJob *job = mw_shop_add_order(shop, like, mw_form_get_text(form, 0), error);
    if (!job)
        return FALSE;

    job->release = mw_plan_bar_get_now(self);
    job->due = MW_NO_TIME;
    if ((!is_blank(form, 2) &&
         !mw_typed_number(mw_form_get_text(form, 2), &job->quantity, error)) ||
        (!is_blank(form, 3) && !read_moment(self, form, 3, TRUE, &job->due, error)) ||
        !mw_typed_number(mw_form_get_text(form, 4), &job->tardiness_weight, error))
        return FALSE;
    mw_plan_bar_edit(self, shop, _("Add a rush order"));
    return TRUE;
}

void mw_plan_bar_ask_order(MwPlanBar *self)
{
    const MwShop *shop = mw_plan_bar_get_shop(self);
    int like = MAX(mw_gantt_area_get_selection(self->area).job, 0);
    MwDecimal heaviest = MW_ONE;
    for (int job = 0; job < mw_shop_n_jobs(shop); job++)
        heaviest = MAX(heaviest, mw_shop_job(shop, job)->tardiness_weight);

    MwForm *form = mw_form_new(self, _("Rush Order"),
                               _("It first takes what room is free, which shows when it can be "
                                 "promised without moving anything. Replan to bring it forward."),
                               _("_Add"), accept_order);
    mw_form_add_text(form, _("Name"), mw_part_fresh_name(shop, MW_PART_JOB, NULL));
    mw_form_add_choice(form, _("Same route as"), like, list_names(shop, MW_PART_JOB));
    mw_form_add_text(form, _("Quantity"), mw_spell_number(mw_shop_job(shop, like)->quantity));
    mw_form_add_text(form, _("Due"), NULL);
    mw_form_set_placeholder(form, 3, _("Any time"));
    mw_form_add_text(form, _("Priority"), mw_spell_number(heaviest));
    present(self, form);
}

static gboolean accept_time(gpointer owner, MwForm *form, GError **error)
{
    MwPlanBar *self = owner;
    const MwAnalysis *plan = mw_plan_bar_get_plan(self);
    int slot = mw_plan_bar_get_slot(self);
    g_autoptr(MwShop) shop = mw_shop_copy(mw_plan_bar_get_shop(self));
    MwTime time;
    if (!mw_typed_duration(shop, mw_form_get_text(form, 0), &time, error))
        return FALSE;
    mw_shop_correct_time(shop, plan->steps[slot].job, plan->steps[slot].step,
                         plan->schedule->slots[slot].machine, time);
    mw_plan_bar_edit(self, shop, _("Correct a time"));
    return TRUE;
}

void mw_plan_bar_ask_time(MwPlanBar *self)
{
    const MwAnalysis *plan = mw_plan_bar_get_plan(self);
    int slot = mw_plan_bar_get_slot(self);
    g_autofree char *name = describe_selected(self);
    g_autofree char *title = mw_title_with_unit(plan->shop, _("Takes"));
    g_autofree char *hint =
        g_strdup_printf(_("The working time of %s on %s, for all of its pieces."), name,
                        mw_shop_machine(plan->shop, plan->schedule->slots[slot].machine)->name);
    MwForm *form = mw_form_new(self, _("Correct the Time"), hint, _("C_orrect"), accept_time);
    mw_form_add_text(form, title, mw_spell_number(plan->steps[slot].working));
    present(self, form);
}

static gboolean accept_plan_name(gpointer owner, MwForm *form, GError **error)
{
    MwPlanBar *self = owner;
    g_autoptr(MwShop) shop = mw_shop_copy(mw_plan_bar_get_shop(self));
    if (!mw_shop_keep_plan(shop, mw_plan_bar_get_plan(self)->schedule, mw_form_get_text(form, 0),
                           error))
        return FALSE;
    mw_document_commit(mw_planner_get_document(self->planner), shop, _("Keep the plan"));
    mw_toast(GTK_WIDGET(self), _("The plan is kept, and will be saved with the shop"));
    return TRUE;
}

void mw_plan_bar_ask_plan_name(MwPlanBar *self)
{
    MwForm *form =
        mw_form_new(self, _("Keep This Plan"),
                    _("A kept plan is saved with the shop, to go back to or compare with."),
                    _("_Keep"), accept_plan_name);
    mw_form_add_text(
        form, _("Name"),
        g_strdup_printf(_("Plan %d"), (int)mw_plan_bar_get_shop(self)->plans->len + 1));
    present(self, form);
}
