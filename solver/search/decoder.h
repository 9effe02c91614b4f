/* From decisions to times, under every rule of the shop: the one decoder of all the algorithms on
 * sequences. Each operation in turn starts as soon as its job and its machine allow.
 *
 * Pinned operations are booked first and the others flow around them. A sequence can still bring
 * a job too late for its pin; the timetable then says by how much, and costs more than any other.
 */
#pragma once

#include "solver/search/solution.h"

typedef enum {
    MW_DECODE_APPEND = 0,
    /* An operation may go into an idle stretch before others, if it delays none of them. Ignored
     * with one job order, which that would break. */
    MW_DECODE_FILL_GAPS = 1 << 0,
    /* Jobs that would end early wait, as far as that lowers the goal (timing.h). */
    MW_DECODE_WAIT = 1 << 1,
    /* A pinned operation takes its turn like any other. More sequences then miss a pin, but every
     * valid order can be expressed. Implied by one job order. */
    MW_DECODE_PINS_IN_TURN = 1 << 2,
} MwDecodeFlags;

/* An operation on a machine, by that machine's clock (timeline.h). */
typedef struct {
    MwTime start;
    MwTime end;
    int operation;
    int family;
} MwBooking;

typedef struct {
    MwBooking *bookings; /* in order; bookings[-1] stands for the cold machine */
    int length;
    int first_open; /* nothing more may go before this booking */
} MwQueue;

typedef struct {
    const MwProblem *problem;
    MwGoal goal;
    MwDecodeFlags flags;
    MwTimetable *timetable; /* the latest result */
    MwQueue *queues;        /* by machine; mw_decode() skips them for a plain shop */
    int *placed;            /* the operations in the order they were placed */
    int n_placed;
    double pin_penalty;
    gboolean is_plain;
    MwBooking *all_bookings;
    MwTime *machine_free;
    struct MwTiming *timing;
} MwDecoder;

/* Where an operation would go. */
typedef struct {
    int choice;
    int position;  /* in the machine's queue */
    MwTime worked; /* by its start */
    MwTime start;
    MwTime end;
    MwTime setup;
} MwPlacement;

MwDecoder *mw_decoder_new(const MwProblem *problem, const MwGoal *goal, MwDecodeFlags flags);
void mw_decoder_free(MwDecoder *decoder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwDecoder, mw_decoder_free)

/* Fills the decoder's timetable, with all its objectives, and returns its cost: the goal's value,
 * plus a penalty if it misses a pin. Allocates nothing. */
double mw_decode(MwDecoder *decoder, const MwSolution *solution);

/* The same step by step, for methods that decide as they go. Each job's operations come in their
 * order; with one job order, job by job. Jobs that are left unfinished do not count.
 * `choices` is as in a solution, or NULL; here it matters for pinned operations only. */
void mw_decoder_begin(MwDecoder *decoder, const int *choices);
MwPlacement mw_decoder_try(const MwDecoder *decoder, int operation, int choice, MwTime not_before);
void mw_decoder_place(MwDecoder *decoder, int operation, const MwPlacement *placement);
double mw_decoder_finish(MwDecoder *decoder);
