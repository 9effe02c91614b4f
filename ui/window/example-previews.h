/* Fills thumbnails with quick plans of the examples: one at a time, off the main thread, and only
 * while someone is looking, so that a search has the processor to itself. */
#pragma once

#include "ui/views/thumbnail.h"

typedef struct MwExamplePreviews MwExamplePreviews;

/* Not active at first. */
MwExamplePreviews *mw_example_previews_new(void);
void mw_example_previews_free(MwExamplePreviews *previews);

/* The name must last as long as the program, and the thumbnail as long as this is active. */
void mw_example_previews_add(MwExamplePreviews *previews, const char *example,
                             MwThumbnail *thumbnail);

void mw_example_previews_set_active(MwExamplePreviews *previews, gboolean is_active);
