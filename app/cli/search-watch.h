/* A search in the foreground of a terminal: its progress line, and Ctrl+C. */
#pragma once

#include "solver/replan/replanner.h"

/* The first Ctrl+C calls `stop`, from a signal handler; a later one ends the program. Pass NULL
 * before the data goes away. */
typedef void (*MwInterruptFunc)(gpointer data);
void mw_interrupt_catch(MwInterruptFunc stop, gpointer data);

/* A bar with some text behind it, in place of the last one. Only a terminal gets them. */
void mw_progress_line_show(double progress, const char *text);
void mw_progress_line_clear(void);

/* Runs the replanner. Ctrl+C ends the search with its best so far; a later one ends the program. */
MwResult *mw_solve_watched(MwReplanner *replanner, GError **error);
