#include "solver/algorithms/auto/sweep.h"

#include "solver/search/arithmetic.h"

#include <math.h>
#include <string.h>

/* The temperature, in mean operation times, is both how soft the maximum is and how much worse a
 * swap may be. */
#define HOTTEST 1.5
#define COLDEST 0.22

/* How often the true makespan is worked out. */
#define SWEEPS_PER_LOOK 4

enum {
    FORWARDS,
    BACKWARDS
};

/* Both arrays are by the way that a sweep goes. */
typedef struct {
    double reach[2]; /* the soft longest path up to and including the operation */
    double duration;
    MwArcs behind[2];
} Node;

struct MwSweeper {
    MwRun *run;
    MwGraph *graph;
    Node *nodes;
    guint8 *is_done;
    int *order;  /* as the last sweep left it */
    int *sorted; /* for the next */
    int *bucket_of;
    int *buckets;
    double temperature;
    int *best_order;
};

MwSweeper *mw_sweeper_new(MwRun *run, MwGraph *graph)
{
    int n = graph->none;
    int n_nodes = n + 1 + run->problem->n_jobs;
    MwSweeper *sweeper = g_new(MwSweeper, 1);
    *sweeper = (MwSweeper){
        .run = run,
        .graph = graph,
        .nodes = g_new0(Node, n_nodes),
        .is_done = g_new(guint8, n_nodes),
        .order = g_new(int, n),
        .sorted = g_new(int, n),
        .bucket_of = g_new(int, n),
        .buckets = g_new(int, n + 2),
        .best_order = g_new(int, n),
    };
    memset(sweeper->is_done, TRUE, n_nodes);
    for (int node = n + 1; node < n_nodes; node++)
        sweeper->nodes[node].reach[FORWARDS] = (double)graph->end[node];
    return sweeper;
}

void mw_sweeper_free(MwSweeper *sweeper)
{
    g_free(sweeper->nodes);
    g_free(sweeper->is_done);
    g_free(sweeper->order);
    g_free(sweeper->sorted);
    g_free(sweeper->bucket_of);
    g_free(sweeper->buckets);
    g_free(sweeper->best_order);
    g_free(sweeper);
}

typedef struct {
    double width;
    double curvature;
} Softness;

/* The larger, plus up to a quarter of the width where the two are close. */
static inline double soft_max(double a, double b, Softness softness)
{
    double larger = a > b ? a : b;
    double closeness = softness.width - fabs(a - b);
    closeness += fabs(closeness);
    return larger + closeness * closeness * softness.curvature;
}

/* Sorts by the latest ends that the last sweep found, so that an operation's turn comes after the
 * arrival of any that could overtake it. Ties keep their order, which keeps it topological. */
static void sort_for(MwSweeper *sweeper, int way)
{
    int n = sweeper->graph->none;
    const Node *nodes = sweeper->nodes;
    double longest = 1;
    for (int i = 0; i < n; i++)
        longest = MAX(longest, nodes[i].reach[!way]);
    double scale = n / longest;
    memset(sweeper->buckets, 0, (n + 2) * sizeof(int));
    for (int i = 0; i < n; i++) {
        int bucket = n - (int)((nodes[i].reach[!way] - nodes[i].duration) * scale);
        sweeper->bucket_of[i] = bucket;
        sweeper->buckets[bucket + 1]++;
    }
    for (int i = 0; i <= n; i++)
        sweeper->buckets[i + 1] += sweeper->buckets[i];
    for (int i = n - 1; i >= 0; i--) {
        int operation = sweeper->order[i];
        sweeper->sorted[sweeper->buckets[sweeper->bucket_of[operation]]++] = operation;
    }
}

static inline void swap(Node *nodes, int way, int u, int v)
{
    int before = nodes[u].behind[way].machine;
    int after = nodes[v].behind[!way].machine;
    nodes[before].behind[!way].machine = v;
    nodes[v].behind[way].machine = before;
    nodes[v].behind[!way].machine = u;
    nodes[u].behind[way].machine = v;
    nodes[u].behind[!way].machine = after;
    nodes[after].behind[way].machine = u;
}

/* Each operation, u, lets its followers, v, go first for as long as that pays. */
G_ALWAYS_INLINE static inline void sweep(MwSweeper *sweeper, int way)
{
    int n = sweeper->graph->none;
    Node *nodes = sweeper->nodes;
    guint8 *is_done = sweeper->is_done;
    int *order = sweeper->order;
    Softness soft = {sweeper->temperature, 1 / (16 * sweeper->temperature)};
    MwRandom random = sweeper->run->random;
    sort_for(sweeper, way);
    memset(is_done, FALSE, (guint)n);
    for (int i = 0; i < n; i++) {
        int u = sweeper->sorted[i];
        if (is_done[u])
            continue;
        Node *first = &nodes[u];
        double u_arrival = nodes[first->behind[way].job].reach[way];
        double u_rest = nodes[first->behind[!way].job].reach[!way];
        double free = nodes[first->behind[way].machine].reach[way];
        double u_end = soft_max(u_arrival, free, soft) + first->duration;
        for (int v; (v = first->behind[!way].machine) != n && is_done[nodes[v].behind[way].job];) {
            Node *second = &nodes[v];
            double v_arrival = nodes[second->behind[way].job].reach[way];
            double v_rest = nodes[second->behind[!way].job].reach[!way];
            double rest = nodes[second->behind[!way].machine].reach[!way];
            double v_end = soft_max(v_arrival, u_end, soft) + second->duration;
            double kept = soft_max(u_end + u_rest, v_end + soft_max(v_rest, rest, soft), soft);
            double v_sooner = soft_max(v_arrival, free, soft) + second->duration;
            double u_later = soft_max(u_arrival, v_sooner, soft) + first->duration;
            double swapped =
                soft_max(v_sooner + v_rest, u_later + soft_max(u_rest, rest, soft), soft);
            double draw = mw_random_real(&random);
            if (swapped >= kept + soft.width * draw * draw * draw)
                break;
            swap(nodes, way, u, v);
            second->reach[way] = free = v_sooner;
            is_done[v] = TRUE;
            *order++ = v;
            u_end = u_later;
        }
        first->reach[way] = u_end;
        is_done[u] = TRUE;
        *order++ = u;
    }
    sweeper->run->random = random;
    sweeper->run->evaluations += n;
}

/* Returns the mean operation time. */
static double load(MwSweeper *sweeper)
{
    const MwGraph *graph = sweeper->graph;
    double work = 0;
    for (int i = 0; i < graph->none; i++) {
        sweeper->nodes[i] = (Node){{(double)graph->end[i], (double)graph->tail[i]},
                                   (double)graph->duration[i],
                                   {graph->previous[i], graph->next[i]}};
        sweeper->order[i] = graph->order[i];
        work += (double)graph->duration[i];
    }
    return MAX(work / graph->none, 1);
}

void mw_sweeper_anneal(MwSweeper *sweeper, double sweeps, double until)
{
    MwRun *run = sweeper->run;
    MwGraph *graph = sweeper->graph;
    double typical_time = load(sweeper);
    MwTime best = graph->makespan;
    memcpy(sweeper->best_order, graph->order, graph->none * sizeof(int));
    double began = run->progress;
    double progress = sweeps >= 1 ? 0 : 1;
    for (gint64 i = 0; progress < 1 && mw_run_next(run, mw_graph_cost(graph)); i++) {
        progress = MAX((double)i / sweeps, mw_run_progress_between(run, began, until));
        sweeper->temperature = typical_time * HOTTEST * mw_pow(COLDEST / HOTTEST, progress);
        run->gauges[MW_GAUGE_TEMPERATURE] = mw_problem_scale(run->problem, sweeper->temperature);
        sweep(sweeper, BACKWARDS);
        if (!mw_run_goes_on(run))
            break;
        sweep(sweeper, FORWARDS);
        if ((i % SWEEPS_PER_LOOK != 0 && progress < 1) || !mw_run_goes_on(run))
            continue;
        mw_graph_load(graph, sweeper->order, graph->choice);
        if (graph->makespan < best) {
            best = graph->makespan;
            memcpy(sweeper->best_order, graph->order, graph->none * sizeof(int));
            mw_graph_offer(graph, run);
        }
    }
    run->gauges[MW_GAUGE_TEMPERATURE] = NAN;
    if (mw_run_goes_on(run))
        mw_graph_load(graph, sweeper->best_order, graph->choice);
}
