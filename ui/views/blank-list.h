/* A list model that has only a length, for list widgets that look their rows up by position. A
 * million rows then cost no more than ten. */
#pragma once

#include <gio/gio.h>

#define MW_TYPE_BLANK_LIST (mw_blank_list_get_type())
G_DECLARE_FINAL_TYPE(MwBlankList, mw_blank_list, MW, BLANK_LIST, GObject)

void mw_blank_list_set_length(MwBlankList *self, guint length);
