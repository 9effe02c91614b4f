/* What the app remembers from one start to the next. It works without, if the schema is missing. */
#pragma once

#include <gio/gio.h>

#define MW_MAX_RECENT_FILES 6

/* The settings of data/APP_ID.gschema.xml, which last as long as the program; or NULL. */
GSettings *mw_preferences(void);

/* URIs, newest first. */
GStrv mw_recent_files(void);
void mw_recent_files_add(GFile *file);
void mw_recent_files_remove(GFile *file);
