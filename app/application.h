/* The desktop application: its command line, its windows, and how it ends. */
#pragma once

#include <adwaita.h>

#define MW_TYPE_APPLICATION (mw_application_get_type())
G_DECLARE_FINAL_TYPE(MwApplication, mw_application, MW, APPLICATION, AdwApplication)

GApplication *mw_application_new(void);
