/* The flags that say what to search for, with what, and for how long. */
#pragma once

#include "app/cli/command-line.h"
#include "solver/search/request.h"

/* As typed. Starts out as zeros. */
typedef struct {
    char *algorithm;
    GStrv parameters;
    char *objective;
    char *pareto;
    char *time;
    char *iterations;
    char *target;
    char *seed;
    char *threads;
} MwRequestFlags;

void mw_request_flags_add(MwRequestFlags *flags, MwCommandLine *line);
void mw_request_flags_clear(MwRequestFlags *flags);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MwRequestFlags, mw_request_flags_clear)

/* Fails as wrong usage, naming the flag. */
gboolean mw_request_flags_read(const MwRequestFlags *flags, MwRequest *request, GError **error);
