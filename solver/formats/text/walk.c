#include "solver/formats/text/walk.h"

#include "solver/model/limits.h"

#include <glib/gi18n.h>

#define LONGEST_HEADER 8
#define MOST_FAULTS 1000

static guint line_start(const MwWalk *walk, guint line)
{
    return mw_numbers_line(walk->numbers, line)->first;
}

gboolean mw_walk_is_at_end(const MwWalk *walk)
{
    return walk->position == walk->numbers->values->len;
}

guint mw_walk_left_on_line(const MwWalk *walk)
{
    return mw_walk_is_at_end(walk) ? 0 : line_start(walk, walk->line + 1) - walk->position;
}

MwDecimal mw_walk_peek(const MwWalk *walk)
{
    if (mw_walk_is_at_end(walk))
        return 0;
    return g_array_index(walk->numbers->values, MwDecimal, walk->position);
}

void mw_walk_report(MwWalk *walk, gboolean is_stop, const char *format, ...)
{
    if (walk->has_stopped)
        return;
    walk->has_stopped = is_stop || walk->n_faults == MOST_FAULTS;
    if (walk->n_faults++ == 0)
        walk->sound_until = walk->position;
    if (!walk->reader)
        return;

    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    guint line = walk->line - (walk->line > 0 && walk->position == line_start(walk, walk->line));
    mw_reader_fail_on_line(walk->reader, mw_numbers_line(walk->numbers, line)->number, "%s", cause);
}

static void stop_at_limit(MwWalk *walk, MwLimit limit)
{
    if (walk->reader && !walk->has_stopped)
        mw_reader_fail_limit(walk->reader, limit);
    walk->is_past_limit |= walk->n_faults == 0;
    mw_walk_stop(walk, "%s", mw_limit_message(limit));
}

MwDecimal mw_walk_take(MwWalk *walk)
{
    if (mw_walk_is_at_end(walk) && !walk->has_stopped)
        mw_walk_stop(walk,
                     _("The file ends too soon for the jobs (%d) and machines (%d) that it "
                       "announces. It may have been cut short."),
                     walk->n_jobs, walk->n_machines);
    if (walk->has_stopped)
        return 0;
    MwDecimal value = mw_walk_peek(walk);
    if (++walk->position == line_start(walk, walk->line + 1))
        walk->line++;
    return value;
}

void mw_walk_end_line(MwWalk *walk)
{
    if (walk->position != line_start(walk, walk->line))
        mw_walk_stop(walk, _("The line has more numbers than its counts call for."));
}

int mw_walk_take_count(MwWalk *walk, int least)
{
    MwDecimal count = mw_walk_take(walk);
    if (walk->has_stopped)
        return 0;
    if (count / MW_ONE > MW_MAX_OPERATIONS)
        mw_walk_stop(walk, _("A count of %s is past the limit of 1,000,000."),
                     count == G_MAXINT64 ? "> 10¹²" : mw_decimal_text(count).text);
    else if (count % MW_ONE != 0 || count < least * MW_ONE)
        mw_walk_stop(walk, _("A count of %d or more belongs here, not %s."), least,
                     mw_decimal_text(count).text);
    return walk->has_stopped ? 0 : (int)(count / MW_ONE);
}

MwTime mw_walk_take_time(MwWalk *walk)
{
    MwTime time = mw_walk_take(walk);
    if (time < 0)
        mw_walk_fault(walk, _("The time %s is negative."), mw_decimal_text(time).text);
    else if (time > MW_MAX_TIME)
        mw_walk_fault(walk, _("A time is past the limit of 10¹² units."));
    return time;
}

int mw_walk_take_machine(MwWalk *walk)
{
    MwDecimal number = mw_walk_take(walk);
    gint64 machine = number / MW_ONE;
    if (walk->has_stopped)
        return 0;
    if (number % MW_ONE != 0 || machine < 0 || machine > walk->n_machines) {
        mw_walk_fault(walk, _("There is no machine %s: the file announces %d."),
                      mw_decimal_text(number).text, walk->n_machines);
        return 0;
    }
    int lowest = MIN(walk->lowest_machine, (int)machine);
    int highest = MAX(walk->highest_machine, (int)machine);
    if (highest - lowest == walk->n_machines) {
        mw_walk_fault(walk, _("Machines 0 and %d are both used, but the file announces only %d."),
                      walk->n_machines, walk->n_machines);
        return 0;
    }
    walk->lowest_machine = lowest;
    walk->highest_machine = highest;
    return (int)machine;
}

MwOperation *mw_walk_add_step(MwWalk *walk, int job)
{
    if (++walk->n_operations > MW_MAX_OPERATIONS)
        stop_at_limit(walk, MW_LIMIT_OPERATIONS);
    return walk->shop ? mw_job_add_operation(mw_shop_edit_job(walk->shop, job)) : NULL;
}

int mw_walk_take_pair(MwWalk *walk, MwOperation *operation)
{
    int machine = mw_walk_take_machine(walk);
    MwTime time = mw_walk_take_time(walk);
    if (++walk->n_options > MW_MAX_OPTIONS)
        stop_at_limit(walk, MW_LIMIT_OPTIONS);
    if (operation)
        mw_operation_add_option(operation, machine - walk->first_machine, time);
    return machine;
}

/* Jobs and machines, on one line or two, and whatever follows them there: seeds and bounds. */
static void take_header(MwWalk *walk)
{
    guint n_numbers = mw_walk_left_on_line(walk);
    walk->n_jobs = mw_walk_take_count(walk, 1);
    if (n_numbers > LONGEST_HEADER || (n_numbers == 1 && mw_walk_left_on_line(walk) != 1))
        mw_walk_stop(walk, _("A line with the numbers of jobs and machines belongs here."));
    walk->n_machines = mw_walk_take_count(walk, 1);
    for (guint i = 2; i < n_numbers && !walk->has_stopped; i++)
        mw_walk_take(walk);
}

void mw_walk_begin(MwWalk *walk, gboolean has_header)
{
    walk->n_jobs = walk->numbers->labelled_jobs;
    walk->n_machines = walk->numbers->labelled_machines;
    walk->n_operations = walk->n_options = walk->n_full_routes = walk->n_tours = 0;
    walk->lowest_machine = G_MAXINT;
    walk->highest_machine = 0;
    if (has_header)
        take_header(walk);
    if (!mw_is_credible_machine_count(walk->n_machines, walk->numbers->values->len))
        mw_walk_stop(walk, _("%d machines are past the limit for a file of this size."),
                     walk->n_machines);
    if (walk->n_jobs > MW_MAX_OPERATIONS)
        stop_at_limit(walk, MW_LIMIT_PARTS);

    /* A shop is built only after a first walk has found every job in the file. */
    if (walk->shop) {
        mw_add_numbered_machines(walk->shop, walk->n_machines);
        for (int job = 0; job < walk->n_jobs; job++)
            mw_add_numbered_job(walk->shop);
    }
}
