/* JSON as one flat array of values, each with its line, and numbers kept as they were written. */
#pragma once

#include "solver/formats/reader.h"

typedef enum {
    MW_JSON_NULL,
    MW_JSON_FALSE,
    MW_JSON_TRUE,
    MW_JSON_NUMBER,
    MW_JSON_STRING,
    MW_JSON_ARRAY,
    MW_JSON_OBJECT,
} MwJsonKind;

/* What an array or object holds follows it directly. */
typedef struct {
    MwJsonKind kind;
    guint32 line;
    guint32 key;     /* in the tree's `strings` */
    guint32 content; /* likewise; for an array or object, the number of values within it */
} MwJson;

typedef struct {
    MwJson *values; /* the first is the root */
    guint n_values;
    char *strings;
} MwJsonTree;

/* NULL after an error or a cancellation. */
MwJsonTree *mw_json_parse(MwReader *reader, const GString *text);
void mw_json_tree_free(MwJsonTree *tree);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwJsonTree, mw_json_tree_free)

static inline const MwJson *mw_json_root(const MwJsonTree *tree)
{
    return tree->values;
}

static inline gboolean mw_json_is(const MwJson *value, MwJsonKind kind)
{
    return value && value->kind == kind;
}

/* Just past the value and all that it holds. */
static inline const MwJson *mw_json_end(const MwJson *value)
{
    return value + 1 + (value->kind >= MW_JSON_ARRAY ? value->content : 0);
}

/* These loop over an array's items or an object's members, and take NULL for an empty one. */
static inline const MwJson *mw_json_first(const MwJson *parent)
{
    return parent && parent + 1 < mw_json_end(parent) ? parent + 1 : NULL;
}

static inline const MwJson *mw_json_next(const MwJson *parent, const MwJson *child)
{
    return mw_json_end(child) < mw_json_end(parent) ? mw_json_end(child) : NULL;
}

int mw_json_length(const MwJson *parent);

/* NULL if there is none, or if `object` is not an object. */
const MwJson *mw_json_member(const MwJsonTree *tree, const MwJson *object, const char *key);

const char *mw_json_key(const MwJsonTree *tree, const MwJson *value);

/* Of a string or a number; else empty. */
const char *mw_json_text(const MwJsonTree *tree, const MwJson *value);
