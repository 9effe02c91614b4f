#include "solver/search/position-tabu.h"

/* A run of positions on a machine, and a hash of the operations that stood there. */
typedef struct {
    guint64 hash;
    guint64 expires;
    guint64 older; /* when the entry before it on its machine was made */
    int first;
    int last;
} Entry;

/* Positions are numbered through all the machines, so that one number names both. */
struct MwPositionTabu {
    const MwGraph *graph;
    int *position;     /* by operation */
    int *standing;     /* by position */
    guint64 *keys;     /* by operation, random */
    Entry *entries;    /* a ring, by when they were made */
    guint64 n_entries; /* a power of two */
    guint64 *newest;   /* by machine: when its latest entry was made */
    guint64 now;
};

MwPositionTabu *mw_position_tabu_new(const MwGraph *graph, int longest_tenure)
{
    MwPositionTabu *tabu = g_new0(MwPositionTabu, 1);
    tabu->graph = graph;
    tabu->position = g_new(int, graph->none);
    tabu->standing = g_new(int, graph->none);
    tabu->keys = g_new(guint64, graph->none);
    tabu->n_entries = (guint64)1 << g_bit_storage(longest_tenure);
    tabu->newest = g_new0(guint64, graph->problem->n_machines);
    tabu->entries = g_new0(Entry, tabu->n_entries);
    for (int operation = 0; operation < graph->none; operation++)
        tabu->keys[operation] = mw_mix(operation + 1);
    return tabu;
}

void mw_position_tabu_free(MwPositionTabu *tabu)
{
    g_free(tabu->position);
    g_free(tabu->standing);
    g_free(tabu->keys);
    g_free(tabu->entries);
    g_free(tabu->newest);
    g_free(tabu);
}

void mw_position_tabu_reset(MwPositionTabu *tabu)
{
    const MwGraph *graph = tabu->graph;
    tabu->now += tabu->n_entries + 1;
    int position = 0;
    for (int machine = 0; machine < graph->problem->n_machines; machine++) {
        for (int operation = graph->first_on[machine]; operation != graph->none;
             operation = graph->next[operation].machine) {
            tabu->standing[position] = operation;
            tabu->position[operation] = position++;
        }
    }
}

/* Of the operations that would stand in the entry's positions after a move between these two. */
static guint64 hash_after(const MwPositionTabu *tabu, const Entry *entry, int from, int to)
{
    guint64 hash = 0;
    for (int position = entry->first; position <= entry->last; position++) {
        int source =
            position + (position >= from && position < to) - (position <= from && position > to);
        hash = hash * 31 + tabu->keys[tabu->standing[position == to ? from : source]];
    }
    return hash;
}

int mw_position_tabu_time_left(const MwPositionTabu *tabu, const MwNeighbourhood *neighbourhood,
                               MwMove move)
{
    int from = tabu->position[neighbourhood->path[move.from]];
    int to = from + move.to - move.from;
    int first = MIN(from, to);
    int last = MAX(from, to);
    guint64 made = tabu->newest[tabu->graph->machine[neighbourhood->path[move.from]]];
    while (made + tabu->n_entries >= tabu->now) {
        const Entry *entry = &tabu->entries[made & (tabu->n_entries - 1)];
        made = entry->older;
        if ((entry->first <= last) & (entry->last >= first) & (entry->expires > tabu->now) &&
            hash_after(tabu, entry, from, to) == entry->hash)
            return (int)(entry->expires - tabu->now);
    }
    return 0;
}

void mw_position_tabu_add(MwPositionTabu *tabu, const MwNeighbourhood *neighbourhood, MwMove move,
                          int tenure)
{
    int moved = neighbourhood->path[move.from];
    int from = tabu->position[moved];
    int to = from + move.to - move.from;
    guint64 *newest = &tabu->newest[tabu->graph->machine[moved]];
    Entry *entry = &tabu->entries[tabu->now & (tabu->n_entries - 1)];
    *entry = (Entry){0, tabu->now + 1 + tenure, *newest, MIN(from, to), MAX(from, to)};
    *newest = tabu->now++;
    entry->hash = hash_after(tabu, entry, from, from);

    int direction = to > from ? 1 : -1;
    for (int position = from; position != to; position += direction) {
        tabu->standing[position] = tabu->standing[position + direction];
        tabu->position[tabu->standing[position]] = position;
    }
    tabu->standing[to] = moved;
    tabu->position[moved] = to;
}
