#include "solver/algorithms/auto/pressure.h"

/* The order is nearly sorted already. Ties keep their places, so it stays topological. */
static void sort_by_end(MwNetwork *network)
{
    MwGraph *graph = network->graph;
    const MwNode *nodes = network->nodes;
    for (int i = 1; i < graph->none; i++) {
        int operation = graph->order[i];
        int place = i;
        for (; place > 0 && nodes[graph->order[place - 1]].end > nodes[operation].end; place--)
            graph->order[place] = graph->order[place - 1];
        graph->order[place] = operation;
    }
    for (int i = 0; i < graph->none; i++)
        graph->rank[graph->order[i]] = i;
}

/* The latest `worked` that the operation's own job allows, and the price beyond it. */
static MwPressure pressure_from_job(const MwNetwork *network, int operation)
{
    const MwNode *node = &network->nodes[operation];
    const MwTariff *tariff = &network->tariff;
    MwPressure pressure = {0};
    MwTime latest_end;
    if (node->ended_job != MW_NONE) {
        MwTime deadline = mw_tariff_deadline(tariff, node->ended_job);
        pressure.rate = (float)mw_tariff_rate(tariff, node->ended_job);
        pressure.by_job = node->end > deadline ? pressure.rate : 0;
        /* Further than any move goes, and near enough for the clocks' tables. */
        MwTime far = node->end + network->account.makespan;
        latest_end = CLAMP(deadline, node->end, far);
    } else {
        const MwNode *next = node + 1;
        pressure = network->pressure[operation + 1];
        latest_end =
            mw_timeline_start(next->timeline, pressure.latest - next->duration) - next->transfer;
    }
    pressure.latest = mw_timeline_worked(node->timeline, latest_end);
    return pressure;
}

/* Returns the price of each unit by which the operation ends later. */
static float survey(MwNetwork *network, int operation)
{
    const MwGraph *graph = network->graph;
    const MwNode *node = &network->nodes[operation];
    MwPressure pressure = pressure_from_job(network, operation);
    float pull = pressure.by_job;
    int follower = graph->next[operation].machine;
    if (follower != graph->none) {
        const MwNode *next = &network->nodes[follower];
        const MwPressure *theirs = &network->pressure[follower];
        MwTime latest = theirs->latest - next->duration - next->setup;
        pull += theirs->by_machine;
        pressure.rate = latest < pressure.latest ? theirs->rate : pressure.rate;
        pressure.latest = MIN(pressure.latest, latest);
    }
    pressure.rate = MAX(pressure.rate, pull);
    if (node->is_pinned) {
        pressure.latest = node->worked;
        pressure.rate = G_MAXFLOAT;
    }

    MwTime machine_free = network->nodes[graph->previous[operation].machine].worked + node->setup;
    gboolean waits_for_machine = machine_free + node->duration == node->worked;
    float passed_on = node->worked > node->floor ? pull : 0;
    pressure.by_job = waits_for_machine ? 0 : passed_on;
    pressure.by_machine = waits_for_machine ? passed_on : 0;
    network->pressure[operation] = pressure;
    return pull;
}

int mw_survey_pressure(MwNetwork *network, int *critical)
{
    sort_by_end(network);
    int n_critical = 0;
    for (int i = network->graph->none - 1; i >= 0; i--) {
        int operation = network->graph->order[i];
        critical[n_critical] = operation;
        n_critical += survey(network, operation) > 0;
    }
    return n_critical;
}
