/* A walk over a file's numbers, which takes each as a count, a machine or a time, and either
 * accounts for an instance or stops and says why. The same walk first tries a layout, then explains
 * its faults or builds its shop. Once it has stopped, it takes zeros. */
#pragma once

#include "solver/formats/text/numbers.h"

typedef struct {
    const MwNumbers *numbers;
    guint position; /* of the next number */
    guint line;     /* the index of its line */

    int n_jobs;
    int n_machines;
    int n_operations;
    int n_options;
    int lowest_machine;
    int highest_machine;
    int n_full_routes; /* those with as many steps as there are machines */
    int n_tours;       /* those that visit each machine once; counted up to 64 machines */

    /* A fault is a number that is wrong in its place; a stop is the end of the layout's fit. */
    int n_faults;
    guint sound_until; /* the position of the first fault */
    gboolean has_stopped;
    gboolean is_past_limit;

    MwReader *reader; /* if set, it is told of faults */
    MwShop *shop;     /* if set, it is filled in */
    int first_machine;
} MwWalk;

/* Begins an instance: takes its header, unless the counts come from labels. */
void mw_walk_begin(MwWalk *walk, gboolean has_header);

/* Both report on the line of the number that was taken last. */
#define mw_walk_fault(walk, ...) mw_walk_report(walk, FALSE, __VA_ARGS__)
#define mw_walk_stop(walk, ...) mw_walk_report(walk, TRUE, __VA_ARGS__)
void mw_walk_report(MwWalk *walk, gboolean is_stop, const char *format, ...) G_GNUC_PRINTF(3, 4);

gboolean mw_walk_is_at_end(const MwWalk *walk);
guint mw_walk_left_on_line(const MwWalk *walk);
MwDecimal mw_walk_peek(const MwWalk *walk);

MwDecimal mw_walk_take(MwWalk *walk);
int mw_walk_take_count(MwWalk *walk, int least);
MwTime mw_walk_take_time(MwWalk *walk);
int mw_walk_take_machine(MwWalk *walk); /* as the file numbers it */

/* Takes a machine, which it returns, and a time, as an option of the operation. */
int mw_walk_take_pair(MwWalk *walk, MwOperation *operation);

/* Stops unless the line's last number has been taken. */
void mw_walk_end_line(MwWalk *walk);

/* NULL unless a shop is being built. */
MwOperation *mw_walk_add_step(MwWalk *walk, int job);
