/* Tells what kind of file some bytes are, by their content. */
#pragma once

#include "solver/formats/reader.h"

typedef enum {
    MW_KIND_JSON,
    MW_KIND_NUMBERS,
    MW_KIND_LEKIN,
    MW_KIND_DELIMITED,
    MW_KIND_WORKBOOK,
} MwKind;

MwKind mw_kind_of_format(MwFormat format);

gboolean mw_is_zip(GBytes *bytes);

/* For a file of a kind that is not read, a message that names it and says how to save it instead;
 * else NULL. Zip files are left to the workbook reader. */
const char *mw_describe_foreign_bytes(GBytes *bytes);
const char *mw_describe_foreign_text(const GString *text);

/* The format that the extension suggests, or MW_NONE, only breaks a tie. */
MwKind mw_sniff_text(const GString *text, int suggested);
