/* Writes JSON that people can read and diff: the caller says which lists get a line for each item.
 * Numbers are exact and ignore the locale. */
#pragma once

#include "solver/model/plan.h"

typedef enum {
    MW_JSON_INLINE,
    MW_JSON_LINES,
} MwJsonStyle;

typedef struct {
    GString *out;
    int depth;
    struct {
        char closer;
        MwJsonStyle style;
        gboolean has_items;
    } open[16];
} MwJsonWriter;

MwJsonWriter mw_json_writer_start(void);

/* The text, with a last line break. The writer is spent. */
GBytes *mw_json_writer_finish(MwJsonWriter *writer);

/* In all of these, `key` is NULL for the root or an array's item. */
void mw_json_begin_object(MwJsonWriter *writer, const char *key, MwJsonStyle style);
void mw_json_begin_array(MwJsonWriter *writer, const char *key, MwJsonStyle style);
void mw_json_close(MwJsonWriter *writer);

/* Writes nothing if `text` is NULL. */
void mw_json_put_text(MwJsonWriter *writer, const char *key, const char *text);
void mw_json_put_decimal(MwJsonWriter *writer, const char *key, MwDecimal number);
void mw_json_put_count(MwJsonWriter *writer, const char *key, guint64 count);

/* null unless the number is finite. */
void mw_json_put_double(MwJsonWriter *writer, const char *key, double number);

/* `json` is written as it is: true, or a number. */
void mw_json_put_literal(MwJsonWriter *writer, const char *key, const char *json);

/* The "operations" of a schedule, in a result or a shop file. */
void mw_json_put_plan(MwJsonWriter *writer, const MwPlan *plan);
