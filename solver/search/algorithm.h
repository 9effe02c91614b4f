/* An algorithm's descriptor. The picker, the tuning form, --set and the reference all read it.
 * Its labels, summaries and help are marked with N_(): pass them through gettext to show them. */
#pragma once

#include "solver/model/objective.h"
#include "solver/model/rules.h"

#define MW_MAX_PARAMETERS 24

/* The value, spelt "auto", of a parameter that the algorithm is to derive from the shop. */
#define MW_AUTOMATIC (-1.0)

typedef enum {
    MW_PARAMETER_INTEGER,
    MW_PARAMETER_REAL,
    MW_PARAMETER_SWITCH, /* 0 or 1, spelt "off" and "on" */
    MW_PARAMETER_CHOICE, /* an index into `choices` */
} MwParameterKind;

typedef struct {
    const char *name;
    const char *label;
} MwChoice;

typedef struct {
    const char *name;
    const char *label;
    const char *help;
    MwParameterKind kind;
    double default_value; /* only a parameter whose default is MW_AUTOMATIC may be set to it */
    double minimum;
    double maximum;
    const MwChoice *choices; /* ends with a NULL name */
} MwParameter;

typedef struct MwRun MwRun;

typedef struct {
    const char *name;
    const char *label;
    const char *summary;  /* one line */
    const char *citation; /* authors and title, untranslated; NULL for our own */
    MwRules rules;        /* those it honours */
    gboolean makespan_only;
    gboolean finds_trade_offs;
    gboolean is_constructive; /* builds one schedule and ends, so more threads would not help */
    const MwParameter *parameters;
    int n_parameters;

    /* Optional: fails if values that are each in range contradict one another. */
    gboolean (*check_parameters)(const double *values, GError **error);

    /* Runs on each thread until the run ends or the method has nothing left to do. */
    void (*search)(MwRun *run);
} MwAlgorithm;

/* Reads a value as typed, whatever the locale, and checks its range. */
gboolean mw_parameter_parse(const MwParameter *parameter, const char *text, double *value,
                            GError **error);
char *mw_parameter_to_text(const MwParameter *parameter, double value);
