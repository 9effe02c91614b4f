/* An experiment as it is asked for, in the words of the command line, and the variants that those
 * words stand for. A variant is one algorithm with one value for each of its parameters. */
#pragma once

#include "solver/search/request.h"

#define MW_DEFAULT_RUNS 10
#define MW_MAX_SEEDS 1000000
#define MW_MAX_VARIANTS 10000

typedef enum {
    MW_DESIGN_FULL,    /* every combination of the values */
    MW_DESIGN_TAGUCHI, /* the rows of an orthogonal array, and then a confirmation */
} MwDesignKind;

/* As for --design, up to a NULL. */
extern const char *const mw_design_names[];

/* In `fixed` and `varied`, a KEY holds for every algorithm that has such a parameter, and
 * ALGORITHM.KEY for that one alone. All four arrays own their strings. */
typedef struct {
    GPtrArray *shops;      /* paths, or example:NAME */
    GPtrArray *algorithms; /* none means auto */
    GPtrArray *fixed;      /* "KEY=VALUE" */
    GPtrArray *varied;     /* "KEY=A,B,C" */
    MwDesignKind kind;
    int runs;          /* seeds for each shop and variant, counting up from the request's */
    MwRequest request; /* each run's goal and limits; its algorithm is not used */
} MwDesign;

/* Nothing to run yet, with solve's defaults and one thread a run. */
MwDesign *mw_design_new(void);
MwDesign *mw_design_copy(const MwDesign *design);
void mw_design_free(MwDesign *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwDesign, mw_design_free)

/* Appends copies of the texts, which end with NULL and may be NULL, to one of the arrays. */
void mw_design_add(GPtrArray *array, const char *const *texts);

/* MwRequests, each different from the others. Fails as wrong usage, on an unknown algorithm or
 * parameter, a value out of range, or values that contradict one another. */
GArray *mw_design_variants(const MwDesign *self, GError **error);

/* What a Taguchi design varies, as MwConditions keeps it. It must have passed the above. */
const char *mw_design_factors(const MwDesign *self);

/* Values to try, as "A,B,C": the default and its neighbours. NULL where the default gives no hint.
 */
char *mw_parameter_suggest_values(const MwParameter *parameter);

/* The command that runs it, quoted for a shell. */
char *mw_design_to_command(const MwDesign *self, const char *out);
