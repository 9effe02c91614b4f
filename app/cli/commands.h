/* The commands of millwright-cli, one to a file. */
#pragma once

#include <glib.h>

typedef struct MwCommandLine MwCommandLine;

typedef struct {
    const char *name;
    const char *arguments; /* these three are marked with N_() */
    const char *summary;   /* one line */
    const char *details;   /* for the end of its --help */

    /* Adds its flags to the command line, parses it, and does the work. The error's code decides
     * the exit status. */
    gboolean (*run)(MwCommandLine *line, GError **error);
} MwCommand;

extern const MwCommand mw_command_solve;
extern const MwCommand mw_command_check;
extern const MwCommand mw_command_convert;
extern const MwCommand mw_command_algorithms;
extern const MwCommand mw_command_examples;
extern const MwCommand mw_command_experiment;
extern const MwCommand mw_command_report;
