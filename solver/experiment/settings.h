/* An algorithm's parameters as one text, "moves=n7 tenure=12": sorted by name, with one spelling
 * for each value. Runs and presets keep them so, and thus outlive any one algorithm. */
#pragma once

#include "solver/search/request.h"

/* All of the request's parameters, interned. */
const char *mw_settings_of(const MwRequest *request);

/* From "key=value" texts in any order, up to a NULL. Interned. */
const char *mw_settings_join(const char *const *assignments);

/* Gives the request that algorithm with those parameters; on failure it is left alone. */
gboolean mw_settings_apply(const char *algorithm, const char *settings, MwRequest *request,
                           GError **error);

/* The assignments that both have. Interned. */
const char *mw_settings_in_common(const char *a, const char *b);

/* The algorithm's name, and its settings: "tssa tenure=12". One is left out if it is the default
 * and is also among `common`, which all that are being compared have. */
char *mw_settings_label(const char *algorithm, const char *settings, const char *common);
char *mw_request_label(const MwRequest *request);

/* The index of the algorithm's parameter with this name, in any letter case, or MW_NONE. */
int mw_algorithm_find_parameter(const MwAlgorithm *algorithm, const char *name);

/* Whether the whole text is a finite number, whatever the locale. */
gboolean mw_text_to_number(const char *text, double *number);
