/* Sets plain ASCII text letter by letter, from glyphs that were each looked up once.
 *
 * Zooming into a large plan brings a thousand new names into view at a time, and shaping each would
 * take several frames. This is for pixels only: it knows no kerning, and a PDF would lose the text.
 */
#pragma once

#include "ui/charts/canvas.h"

typedef struct MwTypeCase MwTypeCase;

/* For text of this scale. Use it only with canvases of one font and density. */
MwTypeCase *mw_type_case_new(double scale);
void mw_type_case_free(MwTypeCase *self);

/* Returns FALSE if the text is long, or has a letter that is not in the case. */
gboolean mw_type_case_measure(MwTypeCase *self, const MwCanvas *canvas, const char *text,
                              double *width);

/* Like mw_show_layout(), for a text that could be measured. */
void mw_type_case_show(const MwTypeCase *self, const MwCanvas *canvas, const char *text, double x,
                       double y);
