#include "solver/search/neighbourhood.h"

/* The graph as seen from one end of the schedule. What holds for the front of a block holds for its
 * rear with time reversed, so the code below speaks of the front alone. */
typedef struct {
    const MwTime *end;
    const MwTime *tail;
    const MwArcs *previous;
    const MwArcs *next;
    int step; /* along the path, into the block */
} Side;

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

/* Whether `v` can go before `u` without a cycle, which would need a path from one of the operations
 * passed to v's previous step. `longest_rest` is the longest tail of their next steps. Unlike the
 * published tests, these hold for steps of no time and for routes that return. */
static inline gboolean can_go_before(const MwGraph *graph, MwNeighbourhoodKind kind, Side side,
                                     int v, int u, MwTime longest_rest)
{
    int previous = side.previous[v].job;
    if (graph->has_returns && graph->machine[previous] == graph->machine[v] &&
        side.end[previous] >= side.end[u])
        return FALSE;
    gboolean is_first = previous >= graph->none;
    gboolean by_tails = side.tail[previous] > longest_rest;
    if (kind == MW_N7_WIDE)
        return is_first | by_tails | (side.end[u] > side.end[previous] - graph->duration[previous]);
    /* Theorems 1 and 2 of Zhang et al. */
    gboolean by_heads = side.end[u] >= side.end[previous] + (graph->duration[previous] == 0);
    return is_first | (kind == MW_N4 ? by_tails : by_heads);
}

static inline Side reversed(Side side)
{
    return (Side){side.tail, side.end, side.next, side.previous, -side.step};
}

/* Two critical neighbours can always be swapped, unless they are steps of one job. */
static inline MwMove *add_swap(const MwNeighbourhood *neighbourhood, int place, MwMove *move)
{
    const MwGraph *graph = neighbourhood->graph;
    const MwTime *end = graph->end;
    const MwTime *tail = graph->tail;
    int u = neighbourhood->path[place];
    int v = neighbourhood->path[place + 1];
    MwTime v_end =
        MAX(end[graph->previous[u].machine], end[graph->previous[v].job]) + graph->duration[v];
    MwTime u_end = MAX(v_end, end[graph->previous[u].job]) + graph->duration[u];
    MwTime through_v = v_end + tail[graph->next[v].job];
    MwTime through_u = u_end + MAX(tail[graph->next[u].job], tail[graph->next[v].machine]);
    *move = (MwMove){MAX(through_u, through_v), place, place + 1};
    return move + (!graph->has_returns || graph->problem->job_of[u] != graph->problem->job_of[v]);
}

/* Takes each operation, v, from the block's third on, to before its first, u. Those passed have no
 * slack between them, so they are delayed as one. */
static inline MwMove *add_moves_to_front(const MwNeighbourhood *neighbourhood,
                                         MwNeighbourhoodKind kind, Side side, int first, int last,
                                         MwMove *move)
{
    const MwGraph *graph = neighbourhood->graph;
    int u = neighbourhood->path[first];
    MwTime free = side.end[side.previous[u].machine];
    MwTime u_head = side.end[u] - graph->duration[u];
    MwTime longest_rest = side.tail[side.next[u].job];
    MwTime work = graph->duration[u];
    MwTime way_out = work + longest_rest; /* from u's start, by the job of one that is passed */
    for (int place = first + side.step; place != last;) {
        int passed = neighbourhood->path[place];
        MwTime rest = side.tail[side.next[passed].job];
        work += graph->duration[passed];
        way_out = MAX(way_out, work + rest);
        longest_rest = MAX(longest_rest, rest);

        place += side.step;
        int v = neighbourhood->path[place];
        MwTime v_end = MAX(free, side.end[side.previous[v].job]) + graph->duration[v];
        MwTime through_v = v_end + side.tail[side.next[v].job];
        MwTime through_u =
            MAX(v_end, u_head) + MAX(way_out, work + side.tail[side.next[v].machine]);
        *move = (MwMove){MAX(through_u, through_v), place, first};
        move += can_go_before(graph, kind, side, v, u, longest_rest);
    }
    return move;
}

/* Takes the block's first operation, u, to after each one, v, from its third to the one at `last`.
 */
static inline MwMove *add_moves_from_front(const MwNeighbourhood *neighbourhood,
                                           MwNeighbourhoodKind kind, Side side, int first, int last,
                                           MwMove *move)
{
    const MwGraph *graph = neighbourhood->graph;
    int u = neighbourhood->path[first];
    int v = neighbourhood->path[first + side.step];
    MwTime u_head = side.end[u] - graph->duration[u];
    MwTime u_rest = side.tail[side.next[u].job];
    MwTime latest_arrival = side.end[side.previous[v].job];
    MwTime v_end = MAX(side.end[side.previous[u].machine], latest_arrival) + graph->duration[v];
    MwTime through_passed = v_end + side.tail[side.next[v].job];
    for (int place = first + side.step; place != last;) {
        place += side.step;
        v = neighbourhood->path[place];
        MwTime arrival = side.end[side.previous[v].job];
        latest_arrival = MAX(latest_arrival, arrival);
        v_end = MAX(v_end, arrival) + graph->duration[v];
        through_passed = MAX(through_passed, v_end + side.tail[side.next[v].job]);
        MwTime through_u =
            MAX(v_end, u_head) + graph->duration[u] + MAX(u_rest, side.tail[side.next[v].machine]);
        *move = (MwMove){MAX(through_u, through_passed), first, place};
        move += can_go_before(graph, kind, reversed(side), u, v, latest_arrival);
    }
    return move;
}

/* For a block of three or more. If the other end has moves too, they include this end's first
 * operation going there. */
static inline MwMove *add_end_moves(const MwNeighbourhood *neighbourhood, MwNeighbourhoodKind kind,
                                    Side side, int first, int last, gboolean has_other_end,
                                    MwMove *move)
{
    move = add_swap(neighbourhood, MIN(first, first + side.step), move);
    if (kind != MW_N5)
        move = add_moves_to_front(neighbourhood, kind, side, first, last, move);
    if (kind >= MW_N7)
        move = add_moves_from_front(neighbourhood, kind, side, first,
                                    last - has_other_end * side.step, move);
    return move;
}

/* Nothing is gained at the front of a block that starts at 0, or at the rear of the last one. */
static inline MwMove *add_block_moves(const MwNeighbourhood *neighbourhood,
                                      MwNeighbourhoodKind kind, int first, int last, MwMove *move)
{
    if (kind == MW_N1) {
        for (int place = first; place < last; place++)
            move = add_swap(neighbourhood, place, move);
        return move;
    }
    const MwGraph *graph = neighbourhood->graph;
    gboolean at_front = mw_graph_head(graph, neighbourhood->path[first]) > 0;
    gboolean at_rear = last < neighbourhood->length - 1;
    if (last == first + 1)
        return at_front || at_rear ? add_swap(neighbourhood, first, move) : move;
    Side front = {graph->end, graph->tail, graph->previous, graph->next, 1};
    if (at_front)
        move = add_end_moves(neighbourhood, kind, front, first, last, at_rear, move);
    if (at_rear)
        move = add_end_moves(neighbourhood, kind, reversed(front), last, first, at_front, move);
    return move;
}

G_ALWAYS_INLINE static inline void list(MwNeighbourhood *neighbourhood, MwNeighbourhoodKind kind)
{
    /* Copies, which the compiler can tell that writing a move does not change. */
    MwGraph graph = *neighbourhood->graph;
    MwNeighbourhood copy = *neighbourhood;
    copy.graph = &graph;

    MwMove *move = copy.moves;
    for (int first = 0, last = 0; first < copy.length; first = ++last) {
        while (last + 1 < copy.length && graph.next[copy.path[last]].machine == copy.path[last + 1])
            last++;
        if (last > first)
            move = add_block_moves(&copy, kind, first, last, move);
    }
    neighbourhood->n_moves = (int)(move - copy.moves);
}

/* The busiest kinds get a copy of their own, from which the compiler drops the others' tests. */
__attribute__((flatten)) void mw_neighbourhood_list(MwNeighbourhood *neighbourhood,
                                                    MwNeighbourhoodKind kind)
{
    if (kind == MW_N7)
        list(neighbourhood, MW_N7);
    else if (kind == MW_N6)
        list(neighbourhood, MW_N6);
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
