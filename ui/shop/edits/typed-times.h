/* Numbers and lengths of time as people type them. Errors quote the text and give examples. */
#pragma once

#include "solver/model/error.h"
#include "solver/model/shop.h"

/* Not negative, rounded to three decimals. A point or a comma marks the decimals; the one that the
 * locale does not use for that parts thousands, where it can: "1,500". */
gboolean mw_typed_number(const char *text, MwDecimal *number, GError **error);

/* "90" in the shop's unit, "1:30" as hours and minutes, "1.5 h", "1 h 30 min", "1h30",
 * "PT1H30M". */
gboolean mw_typed_duration(const MwShop *shop, const char *text, MwTime *duration, GError **error);

/* With the locale's decimal mark and nothing else, so that it reads back exactly. */
char *mw_spell_number(MwDecimal number);

/* Translated: "min". NULL for MW_UNIT_NONE. */
const char *mw_unit_symbol(MwTimeUnit unit);

/* "Time (min)", or the title alone in a shop without a unit. */
char *mw_title_with_unit(const MwShop *shop, const char *title);

/* A copy without the white space at its ends, no-break spaces included. */
char *mw_trimmed_copy(const char *text);
