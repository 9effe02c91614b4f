/* The timing pass: waiting on purpose when earliness costs.
 *
 * It keeps the order on every machine and goes through the operations from the last to the first,
 * moving each as late as it can go without making any job dearer. So a job that is early moves
 * towards its due date, and takes its earlier steps along. */
#pragma once

#include "solver/search/decoder.h"

typedef struct MwTiming MwTiming;

MwTiming *mw_timing_new(const MwProblem *problem);
void mw_timing_free(MwTiming *timing);

/* Changes the times in the decoder's timetable, which is complete, valid and scored. */
void mw_timing_delay_early_jobs(MwTiming *timing, MwDecoder *decoder);
