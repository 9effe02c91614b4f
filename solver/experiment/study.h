/* Runs that may be compared, sorted by shop and variant, with their statistics. A study never
 * changes, so any thread may read it. The order in which its runs came makes no difference. */
#pragma once

#include "solver/experiment/record.h"
#include "solver/experiment/statistics.h"
#include "solver/search/front-measures.h"

/* The runs of one variant on one shop. */
typedef struct {
    int shop;
    int variant;
    const MwRecord **records;

    /* Sorted, one for each run: its goal or, for a trade-off, the per cent of the box around all
     * of the shop's fronts that its own front leaves uncovered. */
    MwValues values;
    MwSummary summary;
    double gap; /* of the mean above the shop's best, in per cent; NAN if that is not above 0 */

    MwValues times; /* sorted: when each run reached the shop's target, or INFINITY */
    int n_reached;
    double time_to_target; /* the median; NAN unless more than half reached it */

    MwFrontMeasures measures; /* of a trade-off: their means */
} MwGroup;

typedef struct {
    char *label;
    const char *time_unit;
    double best;
    double lower_bound; /* or NAN */
    double target;
    MwGroup *groups; /* of the variants that have runs on it, in their order */
    int n_groups;
} MwStudyShop;

typedef struct {
    const char *algorithm;
    const char *settings;
    char *label;
} MwVariant;

typedef struct MwStudy {
    MwConditions conditions;
    int age; /* 0, or how many later versions of its shops the runs held */
    GPtrArray *records;
    MwStudyShop *shops; /* both in the natural order of their labels */
    int n_shops;
    MwVariant *variants;
    int n_variants;
    MwGroup *groups; /* shop by shop */
    int n_groups;
    double *numbers; /* the storage behind each group's `values` and `times` */

    struct MwComparison *comparison; /* see comparison.h */
    struct MwTuning *tuning;         /* see tuning.h; NULL unless these are a tuning's trials */
} MwStudy;

/* Sorts MwRecords into MwStudies, so that other limits and other versions of a shop stay apart. The
 * study of the last record comes first. `target` is what the time to target is measured to; for
 * NAN it is the runs' own, or else the median of all runs on the shop. */
GPtrArray *mw_studies_of(const GPtrArray *records, double target);

/* Of records that are known to belong together. Takes a reference to the list, and sorts it. */
MwStudy *mw_study_new(GPtrArray *records, double target);
MwStudy *mw_study_ref(const MwStudy *study);
void mw_study_unref(MwStudy *study);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwStudy, mw_study_unref)

/* NULL if that variant has no runs on that shop. */
const MwGroup *mw_study_group(const MwStudy *self, int shop, int variant);

/* "makespan · 10 s a run · 3 shops · 90 runs" */
char *mw_study_describe(const MwStudy *self);

/* Compares numbers within the texts by their value: "ta9" before "ta10", "0.15" before "0.5". */
int mw_compare_naturally(const char *a, const char *b);
