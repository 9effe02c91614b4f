/* What the threads of one search share: the clock, the best finds and the history.
 * Algorithms never see this. The locks are pthread's because ThreadSanitizer
 * cannot see into GLib's. */
#pragma once

#include "solver/search/archive.h"
#include "solver/search/history.h"
#include "solver/search/run.h"

#include <pthread.h>

/* A timetable that was worth keeping, and its verified schedule once someone has asked for it. */
typedef struct {
    MwTimetable *timetable;
    MwSchedule *schedule;
    guint64 serial; /* changes whenever the timetable does */
} MwFind;

typedef struct MwTeam {
    const MwProblem *problem;
    MwRequest request;
    double lower_bound;
    const MwTimetable *plan_for_pins; /* see pins.h; or NULL */

    /* Searchers read this in every iteration, and look up from their work when it has changed. */
    atomic_uint pulse;
    const atomic_bool *wants_stop;
    const atomic_bool *wants_pause;
    char apart_from_the_pulse[64];

    pthread_mutex_t lock; /* guards all that follows it */
    pthread_cond_t changed;
    gint64 began;     /* moved on by the length of each pause */
    gint64 paused_at; /* 0 while the search runs */
    MwStop stopped;
    int n_searching;
    gboolean ran_out_of_iterations;
    guint64 iterations;
    guint64 evaluations;
    double processor_seconds; /* kept only if the request counts them */
    MwSample latest;          /* the first thread's, with the best of all */
    MwHistory history;
    MwArchive *finds; /* of MwFind; with a single goal, the one best */
    guint64 n_finds;
    const char *method;

    pthread_mutex_t common_lock;
    gpointer common;
    GDestroyNotify free_common;
} MwTeam;

void mw_team_init(MwTeam *team, const MwProblem *problem, const MwRequest *request, gint64 began);
void mw_team_clear(MwTeam *team);

/* These need the lock. */
double mw_team_seconds(const MwTeam *team);
double mw_team_progress(const MwTeam *team);
void mw_team_stop(MwTeam *team, MwStop reason); /* the first reason stands */
void mw_team_sample(MwTeam *team);
void mw_team_wait(MwTeam *team, gint64 microseconds); /* for `changed`, at most that long */

/* Keeps the timetable if it is good enough, and stops the team if that ends the search. */
MwFind *mw_team_add_find(MwTeam *team, double cost, const MwTimetable *timetable);

/* A thread's body: beats the pulse, and carries out the time limit, pauses and the wish to stop,
 * until no one is searching. */
void *mw_team_keep_time(void *data);

MwRun mw_run_for_thread(MwTeam *team, int thread);

/* Reports the run's last counts, and takes it off the team. */
void mw_run_leave(MwRun *run);
