/* A record as one line of JSON. docs/experiments.md lists the keys. */
#pragma once

#include "solver/experiment/record.h"

#define MW_RUN_FORMAT "millwright-run"
#define MW_RUN_VERSION 1

/* With its line break. */
GBytes *mw_record_to_line(const MwRecord *record);

/* Remembers what lines have in common, which makes a long file quick to read. */
typedef struct MwRecordParser MwRecordParser;

MwRecordParser *mw_record_parser_new(void);
void mw_record_parser_free(MwRecordParser *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwRecordParser, mw_record_parser_free)

/* A line, and what it reads as: a record, or else a fault. */
typedef struct {
    GString *text;
    guint number;
    MwRecord *record;
    GError *fault;
} MwRecordLine;

/* An empty array that owns what its MwRecordLines hold. */
GArray *mw_record_lines_new(void);

/* Parses them all; many, on two threads. */
void mw_record_lines_parse(GArray *lines);

/* May change the line. Fails with MW_ERROR_UNSUPPORTED for a later version of the format, with
 * G_IO_ERROR_PARTIAL_INPUT for broken JSON, and else with MW_ERROR_INPUT. */
MwRecord *mw_record_parse(MwRecordParser *self, GString *line, GError **error);
