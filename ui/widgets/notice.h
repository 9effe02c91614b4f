/* A bar across the top of a page, for what stays true until someone acts on it. */
#pragma once

#include <adwaita.h>

#define MW_TYPE_NOTICE (mw_notice_get_type())
G_DECLARE_FINAL_TYPE(MwNotice, mw_notice, MW, NOTICE, AdwBin)

/* Plain text. NULL hides the bar, as it is at first. */
void mw_notice_set_text(MwNotice *self, const char *text);

/* Appends a button that activates the action, and is shown only while that is enabled. */
void mw_notice_add_button(MwNotice *self, const char *label, const char *action);
