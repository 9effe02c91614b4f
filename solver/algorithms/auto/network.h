/* A schedule's graph with times that obey every rule but one job order, kept up to date change by
 * change.
 *
 * A *trial* takes some operations out, puts them in elsewhere, and settles: new times spread along
 * the arcs only as far as they differ, and the trial is given up as soon as it looks too dear. It
 * is then kept or undone. */
#pragma once

#include "solver/algorithms/auto/tariff.h"
#include "solver/search/graph.h"

#define MW_NETWORK_RULES (MW_RULES_ALL & ~MW_RULE_PERMUTATION)

/* The most operations that one trial may move. */
#define MW_LONGEST_RUN 16

typedef struct {
    MwTime end;
    MwTime worked; /* its end by its machine's clock */
    MwTime floor;  /* the least that may be, for a pin or for waiting on purpose */
    MwTime duration;
    MwTime transfer; /* from its job's step before */
    MwTime setup;
    const MwTimeline *timeline; /* NULL if it takes no time */
    int ended_job;              /* MW_NONE unless it is a last step */
    guint8 is_pinned;
    guint8 is_move;
} MwNode;

/* What an operation's times mean for the goal, as last surveyed (pressure.h). */
typedef struct {
    float by_job;     /* the price of each unit by which its job arrives later */
    float by_machine; /* likewise for its machine; one of the two is 0 */
    float rate;       /* the price of each unit beyond `latest` */
    MwTime latest;    /* the latest `worked` that costs nothing more */
} MwPressure;

typedef struct {
    const MwProblem *problem;
    MwTariff tariff;
    MwGraph *graph; /* for its arcs and its order; its times mean nothing */
    MwNode *nodes;  /* numbered as in the graph */
    MwPressure *pressure;
    MwTime *hold; /* by job: it does not end before this */
    MwAccount account;
    guint64 effort; /* counts the operations looked at */
    struct MwTrial *trial;
} MwNetwork;

MwNetwork *mw_network_new(const MwProblem *problem, const MwGoal *goal);
void mw_network_free(MwNetwork *network);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwNetwork, mw_network_free)

/* Returns FALSE if the solution misses a pin; the network is then of no use until the next load.
 * Here a solution's `hold` is a time before which the job does not end. */
gboolean mw_network_load(MwNetwork *network, const MwSolution *solution);

/* Prices everything afresh, with the tariff's marks set by these maxima. */
void mw_network_aim(MwNetwork *network, MwTime makespan, MwTime max_lateness);

/* The steps of a trial. An operation that was put in has rough times until the trial settles. */
void mw_network_take_out(MwNetwork *network, int operation);
void mw_network_put_in(MwNetwork *network, int operation, int choice, int after);
void mw_network_hold(MwNetwork *network, int job, MwTime until);

/* Keeps the trial if it holds every pin and costs at most `tolerance` more by the guide. */
gboolean mw_network_settle(MwNetwork *network, double tolerance);
void mw_network_undo(MwNetwork *network);

MwPrice mw_network_price(const MwNetwork *network);

/* With all its objectives; it lasts until the next call. */
const MwTimetable *mw_network_timetable(MwNetwork *network);

static inline MwTime mw_node_start(const MwNode *node)
{
    return mw_timeline_start(node->timeline, node->worked - node->duration);
}

/* As its machine's setups number it. */
static inline int mw_network_family(const MwNetwork *network, int operation)
{
    const MwGraph *graph = network->graph;
    return operation == graph->none ? MW_COLD
                                    : network->problem->choices[graph->choice[operation]].family;
}
