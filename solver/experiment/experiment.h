/* A design with its shops read, its variants spelt out, and everything checked: a numbered list of
 * runs, seed by seed, so that the first results already cover every shop and variant. */
#pragma once

#include "solver/experiment/design.h"
#include "solver/experiment/record.h"

#define MW_MAX_EXPERIMENT_RUNS 10000000

/* A confirmation's seeds lie this far beyond those of the trials. */
#define MW_CONFIRMATION_SEED_OFFSET MW_MAX_SEEDS

/* Fewer could not tell the tuned settings from the defaults. */
#define MW_LEAST_CONFIRMATION_RUNS 8

typedef struct {
    const char *name; /* both interned */
    const char *fingerprint;
    MwShop *shop;
} MwCase;

typedef struct {
    GArray *cases;       /* MwCase, each with another content */
    GArray *variants;    /* MwRequest, with the first seed */
    GPtrArray *settings; /* of each variant, interned */
    MwConditions conditions;
    int n_seeds;
} MwExperiment;

/* Reads what one of a design's `shops` names. An error must name it too. */
typedef MwShop *(*MwShopLoader)(const char *name, gpointer data, GError **error);

/* Fails unless every run could start, naming each shop that stands in the way. A shop that is given
 * twice runs once, and adds a message to `warnings`. */
MwExperiment *mw_experiment_new(const MwDesign *design, MwShopLoader load, gpointer data,
                                GPtrArray *warnings, GError **error);
void mw_experiment_free(MwExperiment *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwExperiment, mw_experiment_free)

/* What follows a tuning's trials: the chosen settings and the algorithm's defaults, on new seeds.
 */
MwExperiment *mw_experiment_new_confirmation(const MwExperiment *trials, const MwRequest *chosen);

/* The runs of a design with so many variants, counting a tuning's confirmation. */
double mw_design_count_runs(const MwDesign *design, int n_variants);

int mw_experiment_count(const MwExperiment *self);

/* A run by its number, from 0. */
const MwCase *mw_experiment_case(const MwExperiment *self, int run);
MwRequest mw_experiment_request(const MwExperiment *self, int run);
MwRunKey mw_experiment_key(const MwExperiment *self, int run);

/* One of `count` shares of the runs, from 1. */
typedef struct {
    int number;
    int count;
} MwShard;

#define MW_WHOLE ((MwShard){1, 1})

/* The numbers (ints) of the shard's runs, in order. Shares differ by one run at most, and are dealt
 * at random, the same on every machine, so that a slow machine holds back no one variant. */
GArray *mw_experiment_share(const MwExperiment *self, MwShard shard);

/* Adds a message for each of its shops that the records know with another content, and one if they
 * hold runs of its shops under other conditions. */
void mw_experiment_warn_of_strangers(const MwExperiment *self, const MwRecords *records,
                                     GPtrArray *warnings);

/* Those of the records that are its runs or confirm them, as a list (see record.h). */
GPtrArray *mw_experiment_select(const MwExperiment *self, const MwRecords *records);
