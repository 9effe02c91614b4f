#include "solver/algorithms/auto/flow-line.h"

#include <string.h>

static gboolean is_line(const MwProblem *problem)
{
    int n_steps = problem->jobs[0].last_operation + 1;
    if (problem->rules != MW_RULE_PERMUTATION || problem->total_work > G_MAXINT32 / 2 ||
        (gint64)n_steps * problem->n_jobs != problem->n_operations)
        return FALSE;
    for (int operation = 0; operation < problem->n_operations; operation++) {
        int machine = problem->choices[operation].machine;
        if (problem->job_of[operation] != operation / n_steps ||
            machine != problem->choices[operation % n_steps].machine ||
            problem->machines[machine].n_choices != problem->n_jobs)
            return FALSE;
    }
    return TRUE;
}

MwFlowLine *mw_flow_line_new(const MwProblem *problem)
{
    if (!is_line(problem))
        return NULL;
    MwFlowLine *line = g_new0(MwFlowLine, 1);
    line->n_jobs = problem->n_jobs;
    line->n_machines = problem->n_operations / problem->n_jobs;
    line->times = g_new(gint32, problem->n_operations);
    gint32 job_time = 0;
    for (int operation = 0; operation < problem->n_operations; operation++) {
        line->times[operation] = (gint32)problem->choices[operation].duration;
        job_time = line->times[operation] + (operation % line->n_machines == 0 ? 0 : job_time);
        line->longest_job = MAX(line->longest_job, job_time);
    }
    return line;
}

void mw_flow_line_free(MwFlowLine *line)
{
    g_free(line->times);
    g_free(line);
}

MwFlowOrder *mw_flow_order_new(const MwFlowLine *line)
{
    gsize n_cells = (gsize)(line->n_jobs + 1) * line->n_machines;
    MwFlowOrder *order = g_new0(MwFlowOrder, 1);
    order->line = line;
    order->jobs = g_new(int, line->n_jobs);
    order->heads = g_new0(gint32, n_cells);
    order->tails = g_new0(gint32, n_cells);
    return order;
}

void mw_flow_order_free(MwFlowOrder *order)
{
    g_free(order->jobs);
    g_free(order->heads);
    g_free(order->tails);
    g_free(order);
}

void mw_flow_order_set(MwFlowOrder *order, const int *jobs, int length)
{
    memcpy(order->jobs, jobs, length * sizeof(int));
    order->length = length;
    order->n_heads = order->n_tails = 0;
}

void mw_flow_order_insert(MwFlowOrder *order, int place, int job)
{
    int n_after = order->length - place;
    memmove(order->jobs + place + 1, order->jobs + place, n_after * sizeof(int));
    order->jobs[place] = job;
    order->length++;
    order->n_heads = MIN(order->n_heads, place);
    order->n_tails = MIN(order->n_tails, n_after);
}

int mw_flow_order_remove(MwFlowOrder *order, int place)
{
    int job = order->jobs[place];
    int n_after = --order->length - place;
    memmove(order->jobs + place, order->jobs + place + 1, n_after * sizeof(int));
    order->n_heads = MIN(order->n_heads, place);
    order->n_tails = MIN(order->n_tails, n_after);
    return job;
}

gint32 mw_flow_order_update(MwFlowOrder *order)
{
    const MwFlowLine *line = order->line;
    int width = line->n_machines;
    for (int i = order->n_heads; i < order->length; i++) {
        gint32 *row = order->heads + (gsize)i * width;
        mw_flow_append(row, mw_flow_times(line, order->jobs[i]), width, row + width);
    }
    for (int i = order->n_tails; i < order->length; i++) {
        gint32 *row = order->tails + (gsize)i * width;
        mw_flow_prepend(row, mw_flow_times(line, order->jobs[order->length - 1 - i]), width,
                        row + width);
    }
    order->n_heads = order->n_tails = order->length;
    return mw_flow_heads(order, order->length)[width - 1];
}
