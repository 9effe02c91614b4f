#include "solver/replan/repair.h"

#include "solver/model/faults.h"
#include "solver/model/wording.h"
#include "solver/replan/refit.h"
#include "solver/replan/remainder.h"
#include "solver/search/pins.h"

#include <glib/gi18n.h>

static gboolean check_pins_are_ahead(const MwRefitter *refitter, GError **error)
{
    const MwProblem *problem = refitter->problem;
    for (int operation = 0; operation < problem->n_operations; operation++) {
        MwTime pin = problem->pin[operation];
        if (pin == MW_NO_TIME || pin >= refitter->now || refitter->has_started[operation])
            continue;
        g_autofree char *step = mw_refitter_describe(refitter, operation);
        g_autofree char *when = mw_describe_time(problem->shop, pin);
        return mw_fail(error, MW_ERROR_INPUT,
                       _("%s: it is pinned to %s, which has passed without its starting; move or "
                         "remove the pin"),
                       step, when);
    }
    return TRUE;
}

/* With one job order, a pinned operation that has to change machines goes ahead of later jobs
 * there, even of those that have started. Returns such a started operation, or MW_NONE. */
static int find_ousted(const MwRefitter *refitter, const MwSlot *old, int pinned)
{
    int machine = mw_refitter_machine(refitter, pinned);
    for (int i = 0; i < refitter->problem->n_operations && machine != old[pinned].machine; i++) {
        if (old[i].machine == machine && old[i].start < refitter->now &&
            !refitter->has_started[i] &&
            refitter->timetable->start[i] > refitter->timetable->start[pinned])
            return i;
    }
    return MW_NONE;
}

static gboolean check_pins_oust_nothing(const MwRefitter *refitter, const MwSlot *old,
                                        GError **error)
{
    const MwProblem *problem = refitter->problem;
    for (int operation = 0; operation < problem->n_operations && problem->shop->permutation;
         operation++) {
        int ousted =
            problem->pin[operation] == MW_NO_TIME ? MW_NONE : find_ousted(refitter, old, operation);
        if (ousted == MW_NONE)
            continue;
        g_autofree char *step = mw_refitter_describe(refitter, operation);
        g_autofree char *other = mw_refitter_describe(refitter, ousted);
        return mw_fail(error, MW_ERROR_INPUT,
                       _("%s: its pin clashes with %s, which has started; move or remove the pin"),
                       step, other);
    }
    return TRUE;
}

/* Plans all that has not started anew, with no other aim than to hold the pins. */
static MwSchedule *search_for_pins(const MwRefitter *refitter)
{
    MwGoal goal = mw_goal_of(MW_MAKESPAN);
    g_autoptr(MwSchedule) missed = mw_timetable_to_schedule(refitter->timetable, refitter->problem);
    g_autoptr(MwRemainder) remainder = mw_remainder_new(missed, refitter->now, &goal);
    if (!mw_shop_check(remainder->shop, NULL))
        return NULL;

    g_autoptr(MwProblem) problem = mw_problem_new(remainder->shop);
    g_autoptr(MwTimetable) timetable = mw_find_plan_for_pins(problem, &goal, NULL);
    if (!timetable)
        return NULL;
    g_autoptr(MwSchedule) rest = mw_timetable_to_schedule(timetable, problem);
    return mw_remainder_complete(remainder, rest, NULL);
}

/* Lets the steps that lead up to a missed pin go first, on any machine, for a few such pins. */
static gboolean hurry_towards_pins(MwRefitter *refitter, const MwSchedule *places)
{
    const int most_pins = 8;
    g_autofree MwSlot *wishes = g_memdup2(places->slots, places->n_slots * sizeof(MwSlot));
    int n_started = refitter->n_started;
    for (int round = 0; round < most_pins; round++) {
        int missed = refitter->timetable->missed_pin;
        int first = mw_problem_job_of(refitter->problem, missed)->first_operation;
        for (int operation = first; operation < missed; operation++) {
            if (!refitter->has_started[operation])
                wishes[operation] = (MwSlot){MW_NONE, refitter->now};
        }
        if (mw_refit(refitter, wishes, MW_NONE))
            return refitter->n_started == n_started;
    }
    return FALSE;
}

MwSchedule *mw_repair(const MwOldPlan *old, MwTime now, GError **error)
{
    const MwSchedule *places = old->places;
    if (!mw_shop_check(places->shop, error))
        return NULL;

    g_autoptr(MwRefitter) refitter = mw_refitter_new(places->shop, now);
    gboolean holds_pins = mw_refit(refitter, places->slots, MW_NONE);
    if (!check_pins_are_ahead(refitter, error) ||
        !check_pins_oust_nothing(refitter, places->slots, error))
        return NULL;
    if (holds_pins || hurry_towards_pins(refitter, places))
        return mw_refitter_verify(refitter, error);

    mw_refit(refitter, places->slots, MW_NONE);
    MwSchedule *schedule = search_for_pins(refitter);
    if (!schedule) {
        g_autofree char *step = mw_refitter_describe(refitter, refitter->timetable->missed_pin);
        mw_fail(error, MW_ERROR_INPUT,
                _("%s: no way was found to repair the plan that holds its pin; move or remove the "
                  "pin"),
                step);
    }
    return schedule;
}

G_GNUC_PRINTF(2, 3) static void add_sentence(GString *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_string_append(text, text->len > 0 ? " " : "");
    g_string_append_vprintf(text, format, arguments);
    va_end(arguments);
}

char *mw_describe_repair(const MwOldPlan *old, const MwSchedule *repaired, MwTime now)
{
    int n_moved = 0;
    int n_put_off = 0;
    int n_resized = 0;
    for (int i = 0; i < repaired->n_slots; i++) {
        const MwSlot *before = &old->places->slots[i];
        const MwSlot *after = &repaired->slots[i];
        gboolean has_moved = mw_has_moved(before, after->machine, after->start);
        n_moved += has_moved;
        n_put_off += has_moved && before->start < now;
        n_resized += before->start != MW_NO_TIME && !has_moved && before->end != after->end;
    }

    g_autoptr(GString) text = g_string_new(NULL);
    if (old->n_added > 0)
        add_sentence(text,
                     ngettext("%d operation was added.", "%d operations were added.", old->n_added),
                     old->n_added);
    if (old->n_dropped > 0)
        add_sentence(
            text,
            ngettext("%d operation was dropped.", "%d operations were dropped.", old->n_dropped),
            old->n_dropped);
    if (n_resized > 0)
        add_sentence(text,
                     ngettext("%d operation ends at another time.",
                              "%d operations end at another time.", n_resized),
                     n_resized);
    if (n_moved > 0)
        add_sentence(text,
                     ngettext("%d operation had to move.", "%d operations had to move.", n_moved),
                     n_moved);
    if (n_put_off > 0)
        add_sentence(text,
                     ngettext("%d was to have started, but could not.",
                              "%d were to have started, but could not.", n_put_off),
                     n_put_off);
    return text->len > 0 ? g_strdup(text->str) : NULL;
}
