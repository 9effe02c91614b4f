/* A small Gantt chart without text, which follows the light or dark style. */
#pragma once

#include "solver/model/analysis.h"

#include <gtk/gtk.h>

#define MW_TYPE_THUMBNAIL (mw_thumbnail_get_type())
G_DECLARE_FINAL_TYPE(MwThumbnail, mw_thumbnail, MW, THUMBNAIL, GtkWidget)

/* It asks for no size of its own. */
GtkWidget *mw_thumbnail_new(void);

/* Takes a reference. NULL leaves the widget blank. */
void mw_thumbnail_set_analysis(MwThumbnail *self, const MwAnalysis *analysis);
