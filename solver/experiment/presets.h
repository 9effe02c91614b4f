/* Named settings of an algorithm, kept in the user's configuration folder. All of this blocks. */
#pragma once

#include "solver/search/request.h"

typedef struct {
    char *name;
    char *algorithm;
    char *settings; /* see settings.h */
} MwPreset;

/* MwPresets, by name; empty if there are none yet. Damaged ones are left out. */
GArray *mw_presets_load(GError **error);

/* The same from the content of such a file. */
GArray *mw_presets_read_bytes(GBytes *bytes);

/* Saves the request's algorithm and parameters, in place of any preset of that name; with NULL for
 * the request, deletes that preset. A file that cannot be read is left as it is, and of a damaged
 * one a copy is kept. */
gboolean mw_presets_store(const char *name, const MwRequest *request, GError **error);
