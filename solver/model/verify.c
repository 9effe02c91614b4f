#include "solver/model/verify.h"

#include "solver/model/calendar.h"
#include "solver/model/error.h"
#include "solver/model/limits.h"
#include "solver/model/wording.h"

#include <glib/gi18n.h>
#include <string.h>

/* Breaks can stretch a schedule past its shop's limit, but not without end. */
#define STRETCH 50

/* An operation that holds its machine. */
typedef struct {
    MwSpan span;
    MwTime work;
    int job;
    int step;
} Booking;

typedef struct {
    MwSchedule *schedule;
    const MwShop *shop;
    GPtrArray *queues; /* by machine, a GArray of Booking */
    gboolean any_due_date;
    GError **error;
} Verifier;

G_GNUC_PRINTF(4, 5)
static gboolean reject(const Verifier *verifier, int job, int step, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *place = mw_describe_step(verifier->shop, job, step);
    return mw_fail(verifier->error, MW_ERROR_INPUT, "%s: %s", place, cause);
}

static void score_finish(Verifier *verifier, const MwJob *job, MwTime end)
{
    MwValue *values = verifier->schedule->objectives;
    values[MW_MAKESPAN] = MAX(values[MW_MAKESPAN], (MwValue)end * MW_ONE);
    values[MW_FLOW_TIME] += (MwValue)(end - job->release) * MW_ONE;
    if (job->due == MW_NO_TIME)
        return;
    MwValue lateness = end - job->due;
    if (!verifier->any_due_date || lateness * MW_ONE > values[MW_MAX_LATENESS])
        values[MW_MAX_LATENESS] = lateness * MW_ONE;
    verifier->any_due_date = TRUE;
    values[MW_TARDINESS] += job->tardiness_weight * MAX(lateness, 0);
    values[MW_EARLINESS] += job->earliness_weight * MAX(-lateness, 0);
    values[MW_LATE_JOBS] += lateness > 0 ? MW_VALUE_ONE : 0;
}

/* Checks what concerns one operation alone, and books it on its machine. */
static gboolean check_step(Verifier *verifier, int job, int step)
{
    const MwShop *shop = verifier->shop;
    const MwOperation *operation = mw_job_step(mw_shop_job(shop, job), step);
    const MwSlot *slot = mw_schedule_slot(verifier->schedule, job, step);
    if (slot->machine < 0 || slot->machine >= mw_shop_n_machines(shop))
        return reject(verifier, job, step, _("it is not scheduled"));

    const MwMachine *machine = mw_shop_machine(shop, slot->machine);
    const MwOption *option = mw_operation_find_option(operation, slot->machine);
    if (!option)
        return reject(verifier, job, step, _("it cannot run on %s"), machine->name);
    if ((operation->pin_machine != MW_NONE && operation->pin_machine != slot->machine) ||
        (operation->pin_start != MW_NO_TIME && operation->pin_start != slot->start))
        return reject(verifier, job, step, _("it has left its pin"));

    gboolean by_calendar = machine->calendar != MW_NONE && mw_shop_has_dates(shop);
    if (slot->end / STRETCH > (by_calendar ? mw_shop_calendar_limit(shop) : MW_MAX_TIME))
        return reject(verifier, job, step, _("it ends far past the limit on times"));

    MwTime work = mw_option_duration(option, mw_shop_job(shop, job));
    if (slot->end < slot->start || (work == 0 && slot->end != slot->start))
        return reject(verifier, job, step, _("it does not last its time of %s"),
                      mw_with_local_mark(mw_decimal_text(work)).text);
    Booking booking = {{slot->start, slot->end}, work, job, step};
    if (work != 0)
        g_array_append_val(g_ptr_array_index(verifier->queues, slot->machine), booking);
    return TRUE;
}

static gboolean check_route(Verifier *verifier, int index)
{
    const MwJob *job = mw_shop_job(verifier->shop, index);
    MwValue *values = verifier->schedule->objectives;
    MwValue ready = job->release;
    int cell = MW_NONE;
    for (int step = 0; step < mw_job_n_steps(job); step++) {
        if (!check_step(verifier, index, step))
            return FALSE;
        const MwSlot *slot = mw_schedule_slot(verifier->schedule, index, step);
        int here = mw_shop_machine(verifier->shop, slot->machine)->cell;
        if (cell != MW_NONE && here != MW_NONE && here != cell) {
            MwValue way = (MwValue)job->trips * mw_shop_transfer_time(verifier->shop, cell, here);
            values[MW_MOVES] += MW_VALUE_ONE;
            values[MW_TRANSFER_TIME] += way * MW_ONE;
            ready += way;
        }
        if (slot->start < ready)
            return reject(verifier, index, step,
                          _("it starts at %s, before its job is ready at %s"),
                          mw_with_local_mark(mw_decimal_text(slot->start)).text,
                          mw_with_local_mark(mw_value_text(ready * MW_ONE)).text);
        ready = slot->end;
        cell = here;
    }
    if (mw_job_n_steps(job) > 0)
        score_finish(verifier, job, (MwTime)ready);
    return TRUE;
}

static const MwOperation *operation_of(const Verifier *verifier, const Booking *booking)
{
    return booking ? mw_job_step(mw_shop_job(verifier->shop, booking->job), booking->step) : NULL;
}

static gboolean check_booking(Verifier *verifier, const MwMachine *machine, const GArray *working,
                              const Booking *before, const Booking *booking)
{
    MwSpan span = booking->span;
    int job = booking->job;
    int step = booking->step;
    if (before && span.start < before->span.end) {
        g_autofree char *other = mw_describe_step(verifier->shop, before->job, before->step);
        return reject(verifier, job, step, _("it overlaps %s on %s"), other, machine->name);
    }
    MwTime setup = mw_machine_setup_time(machine, operation_of(verifier, before),
                                         operation_of(verifier, booking));
    MwSpan gap = {before ? before->span.end : 0, span.start};
    if (setup > 0 && mw_spans_cover(working, gap) < setup)
        return reject(verifier, job, step, _("it leaves no room for its setup of %s on %s"),
                      mw_with_local_mark(mw_decimal_text(setup)).text, machine->name);
    if (mw_spans_cover(working, span) != booking->work)
        return reject(verifier, job, step, _("it does not last its time of %s"),
                      mw_with_local_mark(mw_decimal_text(booking->work)).text);
    if (mw_spans_cover(working, (MwSpan){span.start, span.start + 1}) == 0 ||
        mw_spans_cover(working, (MwSpan){span.end - 1, span.end}) == 0)
        return reject(verifier, job, step, _("it starts or ends while %s is not working"),
                      machine->name);
    verifier->schedule->objectives[MW_SETUP_TIME] += (MwValue)setup * MW_ONE;
    return TRUE;
}

static int compare_bookings(gconstpointer a, gconstpointer b)
{
    MwTime first = ((const Booking *)a)->span.start;
    MwTime second = ((const Booking *)b)->span.start;
    return (first > second) - (first < second);
}

static gboolean check_machine(Verifier *verifier, int machine)
{
    GArray *queue = g_ptr_array_index(verifier->queues, machine);
    g_array_sort(queue, compare_bookings);
    const Booking *bookings = (const Booking *)queue->data;
    MwSpan range = {0, 0};
    for (guint i = 0; i < queue->len; i++)
        range.end = MAX(range.end, bookings[i].span.end);

    g_autoptr(GArray) working = mw_machine_working_spans(verifier->shop, machine, range);
    for (guint i = 0; i < queue->len; i++) {
        if (!check_booking(verifier, mw_shop_machine(verifier->shop, machine), working,
                           i > 0 ? &bookings[i - 1] : NULL, &bookings[i]))
            return FALSE;
    }
    return TRUE;
}

/* Takes out, again and again, a job that no machine runs after a job still left. One order
 * explains all the machines exactly if that uses up the jobs. */
static gboolean check_one_order(const Verifier *verifier)
{
    int n_jobs = mw_shop_n_jobs(verifier->shop);
    g_autofree int *n_before = g_new0(int, n_jobs);
    g_autofree GSList **followers = g_new0(GSList *, n_jobs);
    for (guint machine = 0; machine < verifier->queues->len; machine++) {
        const GArray *queue = g_ptr_array_index(verifier->queues, machine);
        for (guint i = 1; i < queue->len; i++) {
            int first = g_array_index(queue, Booking, i - 1).job;
            int second = g_array_index(queue, Booking, i).job;
            if (first == second)
                continue;
            followers[first] = g_slist_prepend(followers[first], GINT_TO_POINTER(second));
            n_before[second]++;
        }
    }
    g_autofree int *order = g_new(int, n_jobs);
    int n_ordered = 0;
    for (int job = 0; job < n_jobs; job++) {
        if (n_before[job] == 0)
            order[n_ordered++] = job;
    }
    for (int i = 0; i < n_ordered; i++) {
        for (GSList *link = followers[order[i]]; link; link = link->next) {
            if (--n_before[GPOINTER_TO_INT(link->data)] == 0)
                order[n_ordered++] = GPOINTER_TO_INT(link->data);
        }
    }
    for (int job = 0; job < n_jobs; job++)
        g_slist_free(followers[job]);
    return n_ordered == n_jobs ||
           mw_fail(verifier->error, MW_ERROR_INPUT, _("The machines do not share one job order"));
}

gboolean mw_verify(MwSchedule *schedule, GError **error)
{
    const MwShop *shop = schedule->shop;
    g_autoptr(GPtrArray) queues = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (int machine = 0; machine < mw_shop_n_machines(shop); machine++)
        g_ptr_array_add(queues, g_array_new(FALSE, FALSE, sizeof(Booking)));
    Verifier verifier = {.schedule = schedule, .shop = shop, .queues = queues, .error = error};
    memset(schedule->objectives, 0, sizeof schedule->objectives);

    for (int job = 0; job < mw_shop_n_jobs(shop); job++) {
        if (!check_route(&verifier, job))
            return FALSE;
    }
    for (int machine = 0; machine < mw_shop_n_machines(shop); machine++) {
        if (!check_machine(&verifier, machine))
            return FALSE;
    }
    return !shop->permutation || check_one_order(&verifier);
}
