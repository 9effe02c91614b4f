/* A record as one line of JSON. docs/experiments.md lists the keys. */
#pragma once

#include "solver/experiment/record.h"

/* With its line break. */
GBytes *mw_record_to_line(const MwRecord *record);

/* Remembers what lines have in common, which makes a long file quick to read. */
typedef struct MwRecordParser MwRecordParser;

MwRecordParser *mw_record_parser_new(void);
void mw_record_parser_free(MwRecordParser *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwRecordParser, mw_record_parser_free)

/* May change the line. Fails with MW_ERROR_UNSUPPORTED for a later version of the format, with
 * G_IO_ERROR_PARTIAL_INPUT for broken JSON, and else with MW_ERROR_INPUT. */
MwRecord *mw_record_parse(MwRecordParser *self, GString *line, GError **error);
