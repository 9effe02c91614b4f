/* The text formats of benchmarks and of the classroom. Readers leave their faults in the MwReader,
 * and what they return counts only if there are none. */
#pragma once

#include "solver/formats/reader.h"

/* Reads the layout that accounts for every number, and sets the reading's format. `named` is the
 * format that the user chose, `suggested` that of the file's extension; either may be MW_NONE. */
MwShop *mw_read_numbered_text(MwReader *reader, const GString *text, int named, int suggested);

/* OR-Library, Taillard, flow shop or flexible. */
GBytes *mw_write_numbered_text(const MwShop *shop, MwFormat format, GError **error);

typedef enum {
    MW_LEKIN_JOBS = 1 << 0,
    MW_LEKIN_MACHINES = 1 << 1,
} MwLekinParts;

/* Which halves of a LEKIN shop the text holds: none, if it is something else. */
MwLekinParts mw_lekin_parts(const GString *text);

/* The texts of the .job and the .mch file, which may be one and the same. */
MwShop *mw_read_lekin(MwReader *reader, const GString *jobs, const GString *machines);
