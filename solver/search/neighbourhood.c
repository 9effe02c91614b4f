#include "solver/search/neighbourhood.h"

/* What an estimate needs to know of operations that run one after the other on a machine. Two
 * stretches join in constant time, so one sweep along a block estimates all its moves of a kind. */
typedef struct {
    MwTime work;
    MwTime end;     /* the earliest that their jobs allow */
    MwTime tail;    /* from their start, by way of one of their jobs, to the schedule's end */
    MwTime through; /* the longest path that comes in by one of their jobs and leaves by one */
    MwTime latest_arrival;
    MwTime longest_rest;
} Stretch;

/* Places on the path, both included. */
typedef struct {
    int first;
    int last;
} Block;

MwNeighbourhood *mw_neighbourhood_new(MwGraph *graph)
{
    MwNeighbourhood *neighbourhood = g_new0(MwNeighbourhood, 1);
    neighbourhood->graph = graph;
    neighbourhood->path_storage = g_new(int, graph->none);
    neighbourhood->moves = g_new(MwMove, 4 * (gsize)graph->none);
    return neighbourhood;
}

void mw_neighbourhood_free(MwNeighbourhood *neighbourhood)
{
    g_free(neighbourhood->path_storage);
    g_free(neighbourhood->moves);
    g_free(neighbourhood);
}

static int draw_last_operation(const MwGraph *graph, MwRandom *random)
{
    int chosen = graph->none;
    int n_tied = 0;
    for (int i = 0; i < graph->n_last_steps; i++) {
        int operation = graph->last_steps[i];
        if (graph->end[operation] == graph->makespan && mw_random_below(random, ++n_tied) == 0)
            chosen = operation;
    }
    return chosen;
}

void mw_neighbourhood_draw_path(MwNeighbourhood *neighbourhood, MwRandom *random)
{
    const MwGraph *graph = neighbourhood->graph;
    int *const past_the_end = neighbourhood->path_storage + graph->none;
    int *path = past_the_end;
    guint64 coins = mw_random_bits(random);
    for (int operation = draw_last_operation(graph, random); operation < graph->none;) {
        *--path = operation;
        MwArcs arcs = graph->previous[operation];
        /* The coin decides only a tie. Only a missing machine neighbour ends at 0. */
        MwTime by_machine = graph->end[arcs.machine];
        gboolean coin = (coins & 1) & (by_machine > 0);
        operation = by_machine + coin > graph->end[arcs.job] ? arcs.machine : arcs.job;
        coins = coins >> 1 | coins << 63;
    }
    neighbourhood->path = path;
    neighbourhood->length = (int)(past_the_end - path);
}

static inline Stretch stretch_of(const MwGraph *graph, int operation)
{
    MwTime work = graph->duration[operation];
    MwTime arrival = graph->end[graph->previous[operation].job];
    MwTime rest = graph->tail[graph->next[operation].job];
    return (Stretch){work, arrival + work, work + rest, arrival + work + rest, arrival, rest};
}

static inline Stretch join(Stretch first, Stretch second)
{
    MwTime within = MAX(first.through, second.through);
    return (Stretch){
        .work = first.work + second.work,
        .end = MAX(first.end + second.work, second.end),
        .tail = MAX(first.tail, first.work + second.tail),
        .through = MAX(within, first.end + second.tail),
        .latest_arrival = MAX(first.latest_arrival, second.latest_arrival),
        .longest_rest = MAX(first.longest_rest, second.longest_rest),
    };
}

/* For the stretch taking the place of the operations from `u` to `v`. */
static inline MwTime estimate(const MwGraph *graph, Stretch stretch, int u, int v)
{
    MwTime free = graph->end[graph->previous[u].machine];
    MwTime by_machine = MAX(free + stretch.work, stretch.end) + graph->tail[graph->next[v].machine];
    MwTime by_job = MAX(free + stretch.tail, stretch.through);
    return MAX(by_machine, by_job);
}

/* Whether `u` can go after `v` without a cycle, which would need a path from u's next step to one
 * of the operations passed. Unlike the published tests, these hold for steps of no time and for
 * routes that return. */
static inline gboolean can_go_after(const MwGraph *graph, MwNeighbourhoodKind kind, int u, int v,
                                    Stretch passed)
{
    int next = graph->next[u].job;
    if (graph->has_returns && graph->machine[next] == graph->machine[u] &&
        graph->end[next] <= graph->end[v])
        return FALSE;
    /* Theorem 1 of Zhang et al. */
    gboolean by_tails = graph->tail[v] >= graph->tail[next] + (graph->duration[next] == 0);
    gboolean by_heads = (next == graph->none) | (graph->end[next] > passed.latest_arrival);
    if (kind == MW_N7_WIDE)
        return by_heads | (graph->tail[v] > graph->tail[next] - graph->duration[next]);
    return kind == MW_N4 ? by_heads : by_tails;
}

/* The mirror image, for `v` going before `u`. */
static inline gboolean can_go_before(const MwGraph *graph, MwNeighbourhoodKind kind, int v, int u,
                                     Stretch passed)
{
    int previous = graph->previous[v].job;
    if (graph->has_returns && graph->machine[previous] == graph->machine[v] &&
        graph->end[previous] >= graph->end[u])
        return FALSE;
    gboolean is_first = previous >= graph->none;
    /* Theorem 2 of Zhang et al. */
    gboolean by_heads = graph->end[u] >= graph->end[previous] + (graph->duration[previous] == 0);
    gboolean by_tails = graph->tail[previous] > passed.longest_rest;
    if (kind == MW_N7_WIDE)
        return is_first | by_tails | (graph->end[u] > mw_graph_head(graph, previous));
    return is_first | (kind == MW_N4 ? by_tails : by_heads);
}

static inline void add(MwNeighbourhood *neighbourhood, MwMove move, gboolean is_safe)
{
    neighbourhood->moves[neighbourhood->n_moves] = move;
    neighbourhood->n_moves += is_safe;
}

static inline void add_forward(MwNeighbourhood *neighbourhood, MwNeighbourhoodKind kind, int from,
                               int to, Stretch moved, Stretch passed)
{
    const MwGraph *graph = neighbourhood->graph;
    int u = neighbourhood->path[from];
    int v = neighbourhood->path[to];
    add(neighbourhood, (MwMove){estimate(graph, join(passed, moved), u, v), from, to},
        can_go_after(graph, kind, u, v, passed));
}

static inline void add_backward(MwNeighbourhood *neighbourhood, MwNeighbourhoodKind kind, int from,
                                int to, Stretch moved, Stretch passed)
{
    const MwGraph *graph = neighbourhood->graph;
    int v = neighbourhood->path[from];
    int u = neighbourhood->path[to];
    add(neighbourhood, (MwMove){estimate(graph, join(moved, passed), u, v), from, to},
        can_go_before(graph, kind, v, u, passed));
}

/* Two critical neighbours can always be swapped, unless they are steps of one job. */
static inline void add_swap(MwNeighbourhood *neighbourhood, int place)
{
    const MwGraph *graph = neighbourhood->graph;
    int u = neighbourhood->path[place];
    int v = neighbourhood->path[place + 1];
    Stretch swapped = join(stretch_of(graph, v), stretch_of(graph, u));
    add(neighbourhood, (MwMove){estimate(graph, swapped, u, v), place, place + 1},
        !graph->has_returns || graph->problem->job_of[u] != graph->problem->job_of[v]);
}

/* The moves, longer than a swap, that change which operation is first. The first itself goes no
 * further than place `reach`. */
static inline void add_front_moves(MwNeighbourhood *neighbourhood, MwNeighbourhoodKind kind,
                                   Block block, int reach)
{
    const MwGraph *graph = neighbourhood->graph;
    Stretch first = stretch_of(graph, neighbourhood->path[block.first]);
    Stretch between = stretch_of(graph, neighbourhood->path[block.first + 1]);
    for (int place = block.first + 2; place <= block.last; place++) {
        Stretch here = stretch_of(graph, neighbourhood->path[place]);
        add_backward(neighbourhood, kind, place, block.first, here, join(first, between));
        between = join(between, here);
        if (kind >= MW_N7 && place <= reach)
            add_forward(neighbourhood, kind, block.first, place, first, between);
    }
}

static inline void add_rear_moves(MwNeighbourhood *neighbourhood, MwNeighbourhoodKind kind,
                                  Block block, int reach)
{
    const MwGraph *graph = neighbourhood->graph;
    Stretch last = stretch_of(graph, neighbourhood->path[block.last]);
    Stretch between = stretch_of(graph, neighbourhood->path[block.last - 1]);
    for (int place = block.last - 2; place >= block.first; place--) {
        Stretch here = stretch_of(graph, neighbourhood->path[place]);
        add_forward(neighbourhood, kind, place, block.last, here, join(between, last));
        between = join(here, between);
        if (kind >= MW_N7 && place >= reach)
            add_backward(neighbourhood, kind, block.last, place, last, between);
    }
}

/* Nothing is gained at the front of a block that starts at 0, or at the rear of the last one. */
static inline void add_block_moves(MwNeighbourhood *neighbourhood, MwNeighbourhoodKind kind,
                                   Block block)
{
    if (kind == MW_N1) {
        for (int place = block.first; place < block.last; place++)
            add_swap(neighbourhood, place);
        return;
    }
    gboolean at_front = mw_graph_head(neighbourhood->graph, neighbourhood->path[block.first]) > 0;
    gboolean at_rear = block.last < neighbourhood->length - 1;
    if (block.last == block.first + 1) {
        if (at_front || at_rear)
            add_swap(neighbourhood, block.first);
        return;
    }
    if (at_front)
        add_swap(neighbourhood, block.first);
    if (at_front && kind != MW_N5)
        add_front_moves(neighbourhood, kind, block, block.last - at_rear);
    if (at_rear)
        add_swap(neighbourhood, block.last - 1);
    if (at_rear && kind != MW_N5)
        add_rear_moves(neighbourhood, kind, block, block.first + at_front);
}

G_ALWAYS_INLINE static inline void list(MwNeighbourhood *neighbourhood, MwNeighbourhoodKind kind)
{
    const MwArcs *next = neighbourhood->graph->next;
    const int *path = neighbourhood->path;
    neighbourhood->n_moves = 0;
    for (Block block = {0, 0}; block.first < neighbourhood->length; block.first = ++block.last) {
        while (block.last + 1 < neighbourhood->length &&
               next[path[block.last]].machine == path[block.last + 1])
            block.last++;
        if (block.last > block.first)
            add_block_moves(neighbourhood, kind, block);
    }
}

/* The busiest kinds get a copy of their own, from which the compiler drops the others' tests. */
__attribute__((flatten)) void mw_neighbourhood_list(MwNeighbourhood *neighbourhood,
                                                    MwNeighbourhoodKind kind)
{
    if (kind == MW_N7)
        list(neighbourhood, MW_N7);
    else if (kind == MW_N7_WIDE)
        list(neighbourhood, MW_N7_WIDE);
    else
        list(neighbourhood, kind);
}

static int lands_after(const MwNeighbourhood *neighbourhood, MwMove move)
{
    int passed = neighbourhood->path[move.to];
    return move.to > move.from ? passed : neighbourhood->graph->previous[passed].machine;
}

MwTime mw_neighbourhood_try(const MwNeighbourhood *neighbourhood, MwMove move)
{
    MwGraph *graph = neighbourhood->graph;
    int operation = neighbourhood->path[move.from];
    return mw_graph_try_move(graph, operation, graph->choice[operation],
                             lands_after(neighbourhood, move));
}

void mw_neighbourhood_apply(const MwNeighbourhood *neighbourhood, MwMove move)
{
    MwGraph *graph = neighbourhood->graph;
    int operation = neighbourhood->path[move.from];
    mw_graph_move(graph, operation, graph->choice[operation], lands_after(neighbourhood, move));
}
