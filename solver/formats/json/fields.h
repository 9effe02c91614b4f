/* Typed values out of JSON objects. A value of the wrong kind is reported with its place, and
 * counts as absent, so that reading goes on and finds the other faults too. */
#pragma once

#include "solver/formats/json/tree.h"

typedef struct {
    MwReader *reader;
    const MwJsonTree *tree;
    const char *job; /* with `step` (from 1, or 0) and `machine`, the place for messages */
    int step;
    const char *machine;
    gboolean has_rounded;
} MwFields;

void mw_fields_fail(MwFields *fields, const MwJson *at, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* Whether the value is an object. Warns of keys not among `keys`, which ends with a NULL. */
gboolean mw_fields_expect(MwFields *fields, const MwJson *object, const char *const *keys);
#define MW_KEYS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* Whether the object has this key; an error if not. */
gboolean mw_fields_require(MwFields *fields, const MwJson *object, const char *key);

/* Each of these gives NULL, or `fallback`, for a key that is absent. */
const MwJson *mw_field_array(MwFields *fields, const MwJson *object, const char *key);
const char *mw_field_text(MwFields *fields, const MwJson *object, const char *key);
gboolean mw_field_flag(MwFields *fields, const MwJson *object, const char *key);
MwDecimal mw_field_number(MwFields *fields, const MwJson *object, const char *key,
                          MwDecimal fallback);
MwDecimal mw_field_amount(MwFields *fields, const MwJson *object, const char *key,
                          MwDecimal fallback); /* never negative */
int mw_field_whole(MwFields *fields, const MwJson *object, const char *key, int least,
                   int fallback);

/* The same for a value in hand, which messages call `what`. */
MwDecimal mw_value_amount(MwFields *fields, const MwJson *value, const char *what);
int mw_value_whole(MwFields *fields, const MwJson *value, const char *what, int least);

/* Whether the root has a `version` that this release reads; an error if not. */
gboolean mw_fields_check_version(MwFields *fields);
