#include "solver/algorithms/auto/beam.h"

#include "solver/search/heap.h"

#include <string.h>

#define BEAM_BYTES (48 << 20)
#define BATCH 16

enum {
    FRONT,
    BACK
};

/* The rows of a partial order, each by machine. The first two of each kind are by end. */
enum {
    BUSY_UNTIL = 0,
    IDLE = 2,
    WORK_LEFT = 4,
    N_ROWS
};

/* Partial orders of one length. */
typedef struct {
    int count;
    gint32 *rows;
    int *jobs; /* whole orders: the front, then the jobs still open, then the back */
    int *n_front;
} Level;

/* The children of one partial order at one end, by open job. Floats only rank and prune. */
typedef struct {
    float *bound;
    float *idleness;
} Children;

typedef struct {
    const MwFlowLine *line;
    gint32 to_beat;
    int width;
    double caution;
    int n_open;
    Level levels[2];
    Children children[2];
    /* The times of the jobs that are open in some partial order: by batch, machine and lane. */
    float *table;
    int *column_of; /* by job; MW_NONE if it is open in none */
    int n_columns;
    MwHeap chosen; /* the worst first; an item is its parent, its place there, and its end */
} Beam;

int mw_beam_widest(const MwFlowLine *line)
{
    gsize each = 2 * sizeof(int) * (N_ROWS * (gsize)line->n_machines + line->n_jobs + 4);
    return (int)MAX(BEAM_BYTES / each, 1);
}

static inline gint32 *row_of(const Beam *beam, const Level *level, int index, int row)
{
    return level->rows + ((gsize)index * N_ROWS + row) * beam->line->n_machines;
}

static inline int *jobs_of(const Beam *beam, const Level *level, int index)
{
    return level->jobs + (gsize)index * beam->line->n_jobs;
}

/* The partial orders of a beam differ in few jobs, so all of them share one table. */
static void lay_out_open_jobs(Beam *beam, const Level *level)
{
    int n_machines = beam->line->n_machines;
    for (int job = 0; job < beam->line->n_jobs; job++)
        beam->column_of[job] = MW_NONE;
    beam->n_columns = 0;
    for (int index = 0; index < level->count; index++) {
        const int *open = jobs_of(beam, level, index) + level->n_front[index];
        for (int i = 0; i < beam->n_open; i++) {
            if (beam->column_of[open[i]] != MW_NONE)
                continue;
            int column = beam->column_of[open[i]] = beam->n_columns++;
            float *cell =
                beam->table + (gsize)(column / BATCH) * n_machines * BATCH + column % BATCH;
            for (int machine = 0; machine < n_machines; machine++)
                cell[machine * BATCH] = (float)mw_flow_times(beam->line, open[i])[machine];
        }
    }
}

/* Written for the compiler to vectorise across jobs. Each lane does the same sums in the same
 * order, so the result does not depend on the processor. */
G_ALWAYS_INLINE static inline void weigh(const Beam *beam, const gint32 *rows, int end)
{
    int n_machines = beam->line->n_machines;
    const gint32 *busy_until = rows + (BUSY_UNTIL + end) * n_machines;
    const gint32 *other_end = rows + (BUSY_UNTIL + !end) * n_machines;
    const gint32 *idle = rows + (IDLE + end) * n_machines;
    const gint32 *work_left = rows + WORK_LEFT * n_machines;
    for (int column = 0; column < beam->n_columns; column += BATCH) {
        float reach[BATCH] = {0};
        float bound[BATCH] = {0};
        float idleness[BATCH] = {0};
        for (int step = 0; step < n_machines; step++) {
            int machine = end == FRONT ? step : n_machines - 1 - step;
            const float *times = beam->table + (gsize)column * n_machines + machine * BATCH;
            float free = (float)busy_until[machine];
            float rest = (float)(work_left[machine] + other_end[machine]);
            float worked = (float)(busy_until[machine] - idle[machine]);
#pragma GCC unroll 1
            for (int lane = 0; lane < BATCH; lane++) {
                float start = reach[lane] > free ? reach[lane] : free;
                bound[lane] = bound[lane] > start + rest ? bound[lane] : start + rest;
                reach[lane] = start + times[lane];
                idleness[lane] += (start - worked) / (reach[lane] + 1);
            }
        }
        memcpy(beam->children[end].bound + column, bound, sizeof bound);
        memcpy(beam->children[end].idleness + column, idleness, sizeof idleness);
    }
}

static void weigh_portably(const Beam *beam, const gint32 *rows)
{
    weigh(beam, rows, FRONT);
    weigh(beam, rows, BACK);
}

#ifdef __x86_64__
__attribute__((target("avx2"))) static void weigh_with_avx2(const Beam *beam, const gint32 *rows)
{
    weigh(beam, rows, FRONT);
    weigh(beam, rows, BACK);
}
#endif

static void weigh_children(const Beam *beam, const gint32 *rows)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2")) {
        weigh_with_avx2(beam, rows);
        return;
    }
#endif
    weigh_portably(beam, rows);
}

/* The end at which fewer children could still beat the best, and then that with higher bounds. */
static int choose_end(const Beam *beam, const int *open)
{
    int n_hopeful[2] = {0};
    gint64 sum[2] = {0};
    for (int i = 0; i < beam->n_open; i++) {
        for (int end = FRONT; end <= BACK; end++) {
            gint64 bound = (gint64)beam->children[end].bound[beam->column_of[open[i]]];
            n_hopeful[end] += bound < beam->to_beat;
            sum[end] += bound * (bound < beam->to_beat);
        }
    }
    if (n_hopeful[FRONT] != n_hopeful[BACK])
        return n_hopeful[BACK] < n_hopeful[FRONT];
    return sum[BACK] > sum[FRONT];
}

static float idleness_at(const Beam *beam, const Level *level, int index, int end)
{
    const gint32 *busy_until = row_of(beam, level, index, BUSY_UNTIL + end);
    const gint32 *idle = row_of(beam, level, index, IDLE + end);
    float sum = 0;
    for (int machine = 0; machine < beam->line->n_machines; machine++)
        sum +=
            busy_until[machine] == 0 ? 1 : (float)idle[machine] / (float)(busy_until[machine] + 1);
    return sum;
}

/* Early on a child is judged by how idle it leaves the machines, and later by how near its bound
 * comes to the best. */
static void propose_children(Beam *beam, const Level *level, int index)
{
    const int *open = jobs_of(beam, level, index) + level->n_front[index];
    weigh_children(beam, row_of(beam, level, index, 0));
    int end = choose_end(beam, open);
    const Children *children = &beam->children[end];
    float other_idleness = idleness_at(beam, level, index, !end);
    float filled = 1 - (float)(beam->n_open - 1) / (float)beam->line->n_jobs;
    float to_beat = (float)beam->to_beat;
    float bound_weight = filled * (float)beam->caution * to_beat;
    float idle_weight = (1 - filled) * (float)beam->line->n_machines;
    for (int i = 0; i < beam->n_open; i++) {
        int column = beam->column_of[open[i]];
        float bound = children->bound[column];
        double key = -bound_weight / MAX(to_beat - bound, 1e-9F) -
                     idle_weight * (children->idleness[column] + other_idleness);
        gboolean is_full = beam->chosen.length == beam->width;
        if ((is_full && key <= beam->chosen.entries[0].key) || bound >= to_beat)
            continue;
        if (is_full)
            mw_heap_pop(&beam->chosen);
        mw_heap_push(&beam->chosen, key, 2 * (index * beam->line->n_jobs + i) + end);
    }
}

static void add_child(const Beam *beam, const Level *parents, int item, Level *level)
{
    int n_jobs = beam->line->n_jobs;
    int n_machines = beam->line->n_machines;
    int end = item % 2;
    int parent = item / 2 / n_jobs;
    int index = level->count++;
    memcpy(row_of(beam, level, index, 0), row_of(beam, parents, parent, 0),
           sizeof(gint32) * N_ROWS * n_machines);
    memcpy(jobs_of(beam, level, index), jobs_of(beam, parents, parent), n_jobs * sizeof(int));
    level->n_front[index] = parents->n_front[parent] + (end == FRONT);

    int *open = jobs_of(beam, level, index) + parents->n_front[parent];
    int *from = open + item / 2 % n_jobs;
    int *to = end == FRONT ? open : open + beam->n_open - 1;
    int job = *from;
    *from = *to;
    *to = job;

    const gint32 *times = mw_flow_times(beam->line, job);
    const gint32 *before = row_of(beam, parents, parent, BUSY_UNTIL + end);
    gint32 *after = row_of(beam, level, index, BUSY_UNTIL + end);
    (end == FRONT ? mw_flow_append : mw_flow_prepend)(before, times, n_machines, after);
    for (int machine = 0; machine < n_machines; machine++) {
        row_of(beam, level, index, IDLE + end)[machine] +=
            after[machine] - before[machine] - times[machine];
        row_of(beam, level, index, WORK_LEFT)[machine] -= times[machine];
    }
}

static void begin(Beam *beam)
{
    const MwFlowLine *line = beam->line;
    gsize n_columns = line->n_jobs + BATCH;
    for (int i = 0; i < 2; i++) {
        beam->levels[i].rows = g_new0(gint32, (gsize)beam->width * N_ROWS * line->n_machines);
        beam->levels[i].jobs = g_new(int, (gsize)beam->width * line->n_jobs);
        beam->levels[i].n_front = g_new0(int, beam->width);
        beam->children[i] = (Children){g_new(float, n_columns), g_new(float, n_columns)};
    }
    beam->table = g_new0(float, n_columns * line->n_machines);
    beam->column_of = g_new(int, line->n_jobs);
    Level *root = &beam->levels[line->n_jobs % 2];
    root->count = 1;
    for (int job = 0; job < line->n_jobs; job++) {
        root->jobs[job] = job;
        for (int machine = 0; machine < line->n_machines; machine++)
            row_of(beam, root, 0, WORK_LEFT)[machine] += mw_flow_times(line, job)[machine];
    }
}

static void clear_beam(Beam *beam)
{
    for (int i = 0; i < 2; i++) {
        g_free(beam->levels[i].rows);
        g_free(beam->levels[i].jobs);
        g_free(beam->levels[i].n_front);
        g_free(beam->children[i].bound);
        g_free(beam->children[i].idleness);
    }
    g_free(beam->table);
    g_free(beam->column_of);
    mw_heap_clear(&beam->chosen);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Beam, clear_beam)

static gboolean take_shortest(const Beam *beam, const Level *level, int *jobs)
{
    gint32 shortest = beam->to_beat;
    for (int index = 0; index < level->count; index++) {
        const gint32 *front = row_of(beam, level, index, BUSY_UNTIL + FRONT);
        const gint32 *back = row_of(beam, level, index, BUSY_UNTIL + BACK);
        gint32 makespan = 0;
        for (int machine = 0; machine < beam->line->n_machines; machine++)
            makespan = MAX(makespan, front[machine] + back[machine]);
        if (makespan < shortest)
            memcpy(jobs, jobs_of(beam, level, index), beam->line->n_jobs * sizeof(int));
        shortest = MIN(shortest, makespan);
    }
    return shortest < beam->to_beat;
}

gboolean mw_beam_search(MwRun *run, const MwFlowLine *line, int width, double caution,
                        gint32 to_beat, int *jobs)
{
    g_auto(Beam) beam = {.line = line, .to_beat = to_beat, .width = width, .caution = caution};
    begin(&beam);
    for (beam.n_open = line->n_jobs; beam.n_open > 0; beam.n_open--) {
        const Level *parents = &beam.levels[beam.n_open % 2];
        lay_out_open_jobs(&beam, parents);
        for (int index = 0; index < parents->count; index++) {
            if (!mw_run_next(run, run->best))
                return FALSE;
            propose_children(&beam, parents, index);
            run->evaluations += 2 * (guint64)beam.n_open;
        }
        Level *level = &beam.levels[!(beam.n_open % 2)];
        level->count = 0;
        /* The best come last in the heap, and should propose first: fewer get in only to leave. */
        for (int i = beam.chosen.length - 1; i >= 0; i--)
            add_child(&beam, parents, beam.chosen.entries[i].item, level);
        beam.chosen.length = 0;
    }
    return take_shortest(&beam, &beam.levels[0], jobs);
}
