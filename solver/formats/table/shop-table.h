/* A shop as a table with a row for each machine of each step, which our reader takes back. */
#pragma once

#include "solver/formats/formats.h"

/* CSV, TSV or a workbook. Fails if two names would read back as one. */
GBytes *mw_write_shop_table(const MwShop *shop, MwFormat format, GError **error);

/* Whether the table would tell the shop's time 0, which it does by the earliest release. */
gboolean mw_table_keeps_start(const MwShop *shop);
