/* What is kept of one finished run, and sets of such records. Nobody changes a record once it is
 * handed on. Its strings are interned: equal ones are the same pointer, and are never freed. */
#pragma once

#include "solver/search/result.h"

/* Only runs under equal conditions are compared. */
typedef struct {
    const char *goal; /* as for --objective, or for --pareto if this is a trade-off */
    gboolean is_trade_off;
    double seconds; /* the limits, as in MwRequest */
    guint64 iterations;
    guint64 evaluations;
    double target;
    int threads;

    const char *factors;      /* of a tuning, else NULL: "moves=n5,n6,n7 tenure=5,10,20" */
    gboolean is_confirmation; /* the tuning's second stage */
} MwConditions;

/* Runs with equal keys are the same run, wherever the shop's file lay. */
typedef struct {
    const char *fingerprint; /* of the shop's content */
    const char *algorithm;
    const char *settings; /* see settings.h */
    MwConditions conditions;
    guint64 seed;
} MwRunKey;

typedef struct {
    double seconds;
    double best;
} MwImprovement;

#define MW_MAX_IMPROVEMENTS 24

typedef struct {
    MwRunKey key;
    const char *shop;      /* as it was named on the command line */
    const char *time_unit; /* as in a shop file, or NULL */
    MwValue objectives[MW_N_OBJECTIVES];
    double value; /* of the goal, or of a trade-off's first objective */
    double lower_bound;
    const char *stopped; /* as in a result file, or NULL */
    double seconds;
    guint64 iterations;
    guint64 evaluations;

    int n_improvements;
    MwImprovement *improvements; /* in order of time; of many, a selection */
    GArray *front; /* of a trade-off, else NULL: doubles, point by point, one for each objective */
} MwRecord;

/* Empty, for a reader to fill. */
MwRecord *mw_record_new(void);
MwRecord *mw_record_of_result(const MwRunKey *key, const char *shop, const MwResult *result);
MwRecord *mw_record_ref(const MwRecord *record);
void mw_record_unref(MwRecord *record);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwRecord, mw_record_unref)

/* The best value after so many seconds; INFINITY before the first schedule. */
double mw_record_best_at(const MwRecord *record, double seconds);

/* When the run reached this value or better; INFINITY if it never did. */
double mw_record_time_to(const MwRecord *record, double target);

/* A hash of all that bears on the shop's schedules, and not of its name, looks or kept plans. */
const char *mw_shop_fingerprint(const MwShop *shop);

MwConditions mw_conditions_of(const MwRequest *request);
gboolean mw_conditions_equal(const MwConditions *a, const MwConditions *b);
guint mw_conditions_hash(const MwConditions *conditions);

/* For people: "makespan, 10 s a run". */
char *mw_conditions_describe(const MwConditions *conditions);

/* Holds each run once. */
typedef struct {
    GPtrArray *list; /* MwRecord, in the order of adding */
    GHashTable *keys;
} MwRecords;

MwRecords *mw_records_new(void);
void mw_records_free(MwRecords *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwRecords, mw_records_free)

/* Takes a reference, unless the run is there already: then it returns FALSE. */
gboolean mw_records_add(MwRecords *self, const MwRecord *record);
const MwRecord *mw_records_find(const MwRecords *self, const MwRunKey *key);

/* An empty array that holds a reference to each of its MwRecords, and a copy of one. */
GPtrArray *mw_record_list_new(void);
GPtrArray *mw_record_list_copy(const GPtrArray *list);
