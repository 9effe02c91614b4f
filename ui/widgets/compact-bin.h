/* Holds a child that has a roomy and a compact form, and says which one fits. Unlike a fixed
 * breakpoint, it follows the language and the size of the text.
 *
 * Property "is-compact": the child should take its compact form. */
#pragma once

#include <adwaita.h>

#define MW_TYPE_COMPACT_BIN (mw_compact_bin_get_type())
G_DECLARE_FINAL_TYPE(MwCompactBin, mw_compact_bin, MW, COMPACT_BIN, AdwBin)

gboolean mw_compact_bin_is_compact(MwCompactBin *self);
