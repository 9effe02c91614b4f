#include "solver/formats/text/layouts.h"

#include <glib/gi18n.h>

#define END_OF_ROUTE (-MW_ONE)

/* Takes up to `n_pairs` steps. Returns TRUE if "-1 -1" closed the route. */
static gboolean take_route(MwWalk *walk, int job, guint n_pairs)
{
    guint64 visited = 0;
    gboolean is_closed = FALSE;
    int n_steps = 0;
    for (guint i = 0; i < n_pairs && !walk->has_stopped && !is_closed; i++) {
        is_closed = mw_walk_peek(walk) == END_OF_ROUTE;
        if (is_closed) {
            mw_walk_take(walk);
            if (mw_walk_take(walk) != END_OF_ROUTE)
                mw_walk_fault(walk, _("There is no machine -1; only “-1 -1” closes a route."));
        } else {
            int machine = mw_walk_take_pair(walk, mw_walk_add_step(walk, job));
            visited |= G_GUINT64_CONSTANT(1) << machine % 64;
            n_steps++;
        }
    }
    if (n_steps == walk->n_machines && !walk->has_stopped) {
        walk->n_full_routes++;
        walk->n_tours += __builtin_popcountll(visited) == n_steps;
    }
    return is_closed;
}

/* Routes may differ in length, so a last one that has lost its end must be told by its company. */
static void check_last_route(MwWalk *walk, int n_steps, int n_closed)
{
    int n_others = walk->n_jobs - 1;
    gboolean is_odd = n_steps < walk->n_machines && walk->n_full_routes == n_others;
    if (n_others == 0 || (!is_odd && n_closed < n_others))
        return;
    if (n_others > 1 || (mw_walk_is_at_end(walk) && walk->numbers->ends_in_mid_line))
        mw_walk_stop(walk,
                     _("The last route seems cut short. If it is whole, close it with “-1 -1”."));
}

static void take_line_of_pairs(MwWalk *walk, int job, int *n_closed)
{
    guint n_numbers = mw_walk_left_on_line(walk);
    guint line = walk->line;
    if (n_numbers == 0 || n_numbers % 2 != 0) {
        mw_walk_take(walk);
        mw_walk_stop(walk,
                     _("A route is pairs of a machine and a time, but one number is single."));
        return;
    }
    gboolean is_closed = take_route(walk, job, n_numbers / 2);
    while (!walk->has_stopped && walk->line == line && mw_walk_peek(walk) == END_OF_ROUTE)
        mw_walk_take(walk); /* padding, to make all lines as long */
    if (!is_closed && job == walk->n_jobs - 1)
        check_last_route(walk, (int)n_numbers / 2, *n_closed);
    *n_closed += is_closed;
    mw_walk_end_line(walk);
}

static void walk_pairs_by_line(MwWalk *walk)
{
    int n_closed = 0;
    for (int job = 0; job < walk->n_jobs && !walk->has_stopped; job++)
        take_line_of_pairs(walk, job, &n_closed);
    if (walk->shop && n_closed == 0 && walk->n_jobs > 1 && walk->n_full_routes == walk->n_jobs - 1)
        mw_reader_warn(walk->reader, _("All jobs but one have as many steps as there are machines. "
                                       "Check that no numbers are missing."));
}

static void walk_numbered_pairs(MwWalk *walk)
{
    int n_closed = 0;
    MwDecimal first = mw_walk_peek(walk) == MW_ONE ? MW_ONE : 0;
    for (int job = 0; job < walk->n_jobs && !walk->has_stopped; job++) {
        gboolean has_route = mw_walk_left_on_line(walk) > 1;
        if (mw_walk_take(walk) != first + job * MW_ONE || !has_route)
            mw_walk_stop(walk, _("The line does not begin with its job’s number."));
        take_line_of_pairs(walk, job, &n_closed);
    }
}

static void walk_closed_pairs(MwWalk *walk)
{
    for (int job = 0; job < walk->n_jobs && !walk->has_stopped; job++)
        take_route(walk, job, G_MAXUINT);
    mw_walk_end_line(walk);
}

static void walk_wrapped_pairs(MwWalk *walk)
{
    for (int job = 0; job < walk->n_jobs && !walk->has_stopped; job++)
        if (take_route(walk, job, walk->n_machines))
            mw_walk_stop(walk, _("The route is closed before it has visited every machine."));
    mw_walk_end_line(walk);
}

static void walk_flow_pairs(MwWalk *walk)
{
    walk_pairs_by_line(walk);
    if (walk->shop)
        walk->shop->permutation = TRUE;
}

static void take_flexible_route(MwWalk *walk, int job)
{
    int n_steps = mw_walk_take_count(walk, 0);
    for (int step = 0; step < n_steps && !walk->has_stopped; step++) {
        MwOperation *operation = mw_walk_add_step(walk, job);
        int n_options = mw_walk_take_count(walk, 1);
        if (n_options > walk->n_machines)
            mw_walk_stop(walk,
                         ngettext("A step cannot choose among %d machines: there is %d.",
                                  "A step cannot choose among %d machines: there are %d.",
                                  walk->n_machines),
                         n_options, walk->n_machines);
        for (int i = 0; i < n_options && !walk->has_stopped; i++)
            mw_walk_take_pair(walk, operation);
    }
}

/* Whether the counts on this line call for more numbers than it has. */
static gboolean overruns_line(const MwWalk *walk)
{
    const MwDecimal *values = &g_array_index(walk->numbers->values, MwDecimal, walk->position);
    gint64 length = mw_walk_left_on_line(walk);
    gint64 next = 1;
    for (gint64 step = 0; step < values[0] / MW_ONE; step++) {
        if (next >= length)
            return TRUE;
        next += 1 + 2 * MAX(values[next] / MW_ONE, 0);
    }
    return next > length;
}

static void walk_flexible_by_line(MwWalk *walk)
{
    for (int job = 0; job < walk->n_jobs && !walk->has_stopped; job++) {
        if (!mw_walk_is_at_end(walk) && overruns_line(walk)) {
            mw_walk_take(walk);
            mw_walk_stop(walk, _("The line has fewer numbers than its counts call for."));
        }
        take_flexible_route(walk, job);
        mw_walk_end_line(walk);
    }
}

static void walk_flexible_wrapped(MwWalk *walk)
{
    for (int job = 0; job < walk->n_jobs && !walk->has_stopped; job++)
        take_flexible_route(walk, job);
    mw_walk_end_line(walk);
}

static void expect_row(MwWalk *walk, int length)
{
    guint found = mw_walk_left_on_line(walk);
    if (found == (guint)length)
        return;
    mw_walk_take(walk);
    mw_walk_stop(walk,
                 ngettext("The line should have %d number, but has %u.",
                          "The line should have %d numbers, but has %u.", length),
                 length, found);
}

/* Step k of every job runs on machine k, until a block of machines says otherwise. */
static void take_times(MwWalk *walk, gboolean has_row_per_job, gboolean is_by_line)
{
    int n_rows = has_row_per_job ? walk->n_jobs : walk->n_machines;
    int n_columns = has_row_per_job ? walk->n_machines : walk->n_jobs;
    for (int row = 0; row < n_rows && !walk->has_stopped; row++) {
        if (is_by_line)
            expect_row(walk, n_columns);
        for (int column = 0; column < n_columns && !walk->has_stopped; column++) {
            MwOperation *operation = mw_walk_add_step(walk, has_row_per_job ? row : column);
            MwTime time = mw_walk_take_time(walk);
            if (operation)
                mw_operation_add_option(operation, has_row_per_job ? column : row, time);
        }
        mw_walk_end_line(walk);
    }
}

static void walk_two_blocks(MwWalk *walk, gboolean is_by_line)
{
    take_times(walk, TRUE, is_by_line);
    for (int job = 0; job < walk->n_jobs && !walk->has_stopped; job++) {
        if (is_by_line)
            expect_row(walk, walk->n_machines);
        for (int step = 0; step < walk->n_machines && !walk->has_stopped; step++) {
            int machine = mw_walk_take_machine(walk) - walk->first_machine;
            if (walk->shop)
                mw_operation_option(mw_job_step(mw_shop_job(walk->shop, job), step), 0)->machine =
                    machine;
        }
        mw_walk_end_line(walk);
    }
}

static void walk_taillard_by_line(MwWalk *walk)
{
    walk_two_blocks(walk, TRUE);
}

static void walk_taillard_wrapped(MwWalk *walk)
{
    walk_two_blocks(walk, FALSE);
}

static void walk_flow(MwWalk *walk, gboolean has_row_per_job, gboolean is_by_line)
{
    take_times(walk, has_row_per_job, is_by_line);
    if (walk->shop)
        walk->shop->permutation = TRUE;
}

static void walk_flow_by_machine(MwWalk *walk)
{
    walk_flow(walk, FALSE, TRUE);
}

static void walk_flow_by_job(MwWalk *walk)
{
    walk_flow(walk, TRUE, TRUE);
}

static void walk_flow_wrapped(MwWalk *walk)
{
    walk_flow(walk, FALSE, FALSE);
}

const MwNumberLayout mw_number_layouts[] = {
    {MW_FORMAT_OR_LIBRARY, 0, 0, walk_pairs_by_line},
    {MW_FORMAT_FLEXIBLE, 1, 0, walk_flexible_by_line},
    {MW_FORMAT_TAILLARD, 1, 0, walk_taillard_by_line},
    {MW_FORMAT_FLOW_SHOP, 0, 0, walk_flow_by_machine},
    {MW_FORMAT_OR_LIBRARY, 0, 0, walk_numbered_pairs},
    {MW_FORMAT_FLOW_SHOP, 0, 1, walk_flow_by_job,
     N_("The file was read as a flow shop with a line of times for each job.")},
    {MW_FORMAT_OR_LIBRARY, 0, 1, walk_closed_pairs},
    {MW_FORMAT_OR_LIBRARY, 0, 1, walk_wrapped_pairs},
    {MW_FORMAT_FLEXIBLE, 1, 1, walk_flexible_wrapped},
    {MW_FORMAT_TAILLARD, 1, 1, walk_taillard_wrapped},
    {MW_FORMAT_FLOW_SHOP, 0, 1, walk_flow_wrapped,
     N_("The file was read as a flow shop whose rows of times run over several lines.")},
    {MW_FORMAT_FLOW_SHOP, 0, MW_RANK_ON_REQUEST, walk_flow_pairs},
    {0},
};
