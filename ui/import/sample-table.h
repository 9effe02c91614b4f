/* The first rows of the session's table, under a list of roles for each column. For a file that
 * is no table, it shows the first jobs as they were read. */
#pragma once

#include "ui/import/session.h"

#include <adwaita.h>

#define MW_TYPE_SAMPLE_TABLE (mw_sample_table_get_type())
G_DECLARE_FINAL_TYPE(MwSampleTable, mw_sample_table, MW, SAMPLE_TABLE, AdwBin)

GtkWidget *mw_sample_table_new(MwImportSession *session);
