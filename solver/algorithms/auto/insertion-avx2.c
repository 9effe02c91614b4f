/* insertion.h's kernel for AVX2. Lanes are 16 bits wide where every makespan fits; otherwise 32,
 * in two halves. The compiler drops the `wide` tests from each copy. */
#include "solver/algorithms/auto/insertion.h"

#ifdef __x86_64__

#include <immintrin.h>

#define INLINE __attribute__((always_inline, target("avx2"))) static inline

typedef union {
    __m256i vector;
    guint16 narrow[16];
    guint32 wide[8];
} Lanes;

INLINE __m256i add(__m256i a, __m256i b, gboolean wide)
{
    return wide ? _mm256_add_epi32(a, b) : _mm256_add_epi16(a, b);
}

INLINE __m256i larger(__m256i a, __m256i b, gboolean wide)
{
    return wide ? _mm256_max_epu32(a, b) : _mm256_max_epu16(a, b);
}

INLINE __m256i equal(__m256i a, __m256i b, gboolean wide)
{
    return wide ? _mm256_cmpeq_epi32(a, b) : _mm256_cmpeq_epi16(a, b);
}

INLINE __m256i everywhere(gint32 value, gboolean wide)
{
    return wide ? _mm256_set1_epi32(value) : _mm256_set1_epi16((short)value);
}

INLINE void set_lane(Lanes *lanes, int lane, gint32 value, gboolean wide)
{
    if (wide)
        lanes->wide[lane] = value;
    else
        lanes->narrow[lane] = (guint16)value;
}

typedef struct {
    const MwFlowOrder *order;
    int first;
    int count;
    Lanes *times; /* by machine: of each lane's job */
    Lanes *row;   /* by machine: each lane's heads or tails, without its job */
    Lanes best;
    Lanes best_place;
} Batch;

/* Moves the lanes' jobs past the one at `place`, and returns their makespans. Going backwards is
 * the same with the machines reversed. With `is_ragged`, the lanes set in `waiting` have yet to
 * begin, and get the order's own row. */
INLINE __m256i pass(Batch *batch, int place, int way, gboolean is_ragged, __m256i waiting,
                    gboolean wide)
{
    const MwFlowOrder *order = batch->order;
    int width = order->line->n_machines;
    const gint32 *passed = mw_flow_times(order->line, order->jobs[place]);
    const gint32 *behind = way > 0 ? mw_flow_heads(order, place) : mw_flow_tails(order, place + 1);
    const gint32 *ahead = way > 0 ? mw_flow_tails(order, place + 1) : mw_flow_heads(order, place);
    Lanes *restrict row = batch->row;
    const Lanes *restrict times = batch->times;
    __m256i reach = _mm256_setzero_si256();
    __m256i end = reach;
    __m256i makespan = reach;
    for (int i = way > 0 ? 0 : width - 1; way > 0 ? i < width : i >= 0; i += way) {
        reach = add(larger(reach, row[i].vector, wide), everywhere(passed[i], wide), wide);
        row[i].vector =
            is_ragged ? _mm256_blendv_epi8(reach, everywhere(behind[i], wide), waiting) : reach;
        end = add(larger(end, reach, wide), times[i].vector, wide);
        makespan = larger(makespan, add(end, everywhere(ahead[i], wide), wide), wide);
    }
    return is_ragged ? _mm256_or_si256(makespan, waiting) : makespan;
}

INLINE void consider(Batch *batch, __m256i makespan, int place, gboolean wide)
{
    __m256i stays = equal(larger(makespan, batch->best.vector, wide), makespan, wide);
    batch->best.vector = _mm256_blendv_epi8(makespan, batch->best.vector, stays);
    batch->best_place.vector =
        _mm256_blendv_epi8(everywhere(place, wide), batch->best_place.vector, stays);
}

INLINE void travel(Batch *batch, int way, gboolean wide)
{
    Lanes waiting = {_mm256_set1_epi8(-1)};
    int lane = way > 0 ? 0 : batch->count - 1;
    for (; lane >= 0 && lane < batch->count; lane += way) {
        int place = batch->first + lane;
        consider(batch, pass(batch, place, way, TRUE, waiting.vector, wide), place, wide);
        set_lane(&waiting, lane, 0, wide);
    }
    for (int place = batch->first + lane; place >= 0 && place < batch->order->length; place += way)
        consider(batch, pass(batch, place, way, FALSE, waiting.vector, wide), place, wide);
}

INLINE void run_batch(const MwFlowOrder *order, int first, Lanes *scratch, gint32 *makespans,
                      int *places, gboolean wide)
{
    int width = order->line->n_machines;
    int n_lanes = wide ? 8 : 16;
    Batch batch = {order,   first,           CLAMP(order->length - first, 0, n_lanes),
                   scratch, scratch + width, .best = {_mm256_set1_epi8(-1)}};
    for (int i = 0; i < 2 * width; i++)
        scratch[i].vector = _mm256_setzero_si256();
    for (int lane = 0; lane < batch.count; lane++) {
        const gint32 *times = mw_flow_times(order->line, order->jobs[first + lane]);
        for (int i = 0; i < width; i++)
            set_lane(&batch.times[i], lane, times[i], wide);
    }
    if (batch.count > 0) {
        travel(&batch, 1, wide);
        travel(&batch, -1, wide);
    }
    for (int lane = 0; lane < n_lanes; lane++) {
        gboolean has_place = lane < batch.count && order->length > 1;
        guint32 best = wide ? batch.best.wide[lane] : batch.best.narrow[lane];
        guint32 place = wide ? batch.best_place.wide[lane] : batch.best_place.narrow[lane];
        makespans[lane] = has_place ? (gint32)best : G_MAXINT32;
        places[lane] = has_place ? (int)place : 0;
    }
}

__attribute__((target("avx2"))) static void
insert_with_avx2(const MwFlowOrder *order, int first, void *scratch, MwInsertions *insertions)
{
    /* Moving a job lengthens no path by more than the job. */
    gint32 longest = mw_flow_tails(order, 0)[0] + order->line->longest_job;
    if (longest < G_MAXUINT16 && order->length < G_MAXUINT16) {
        run_batch(order, first, scratch, insertions->makespan, insertions->place, FALSE);
        return;
    }
    for (int half = 0; half < MW_LANES; half += MW_LANES / 2)
        run_batch(order, first + half, scratch, insertions->makespan + half,
                  insertions->place + half, TRUE);
}

MwInsertionKernel mw_insertion_vector_kernel(void)
{
    return __builtin_cpu_supports("avx2") ? insert_with_avx2 : NULL;
}

#else

MwInsertionKernel mw_insertion_vector_kernel(void)
{
    return NULL;
}

#endif
