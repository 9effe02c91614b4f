/* An entry for one field of the shop, within an MwFormRow. It commits on Enter and when it loses
 * the focus. A wrong value is marked and changes nothing; Escape brings the old one back.
 *
 * Signal "finished": after Enter on a good value, and after Escape. */
#pragma once

#include "ui/shop/editor.h"

#define MW_TYPE_FIELD_ENTRY (mw_field_entry_get_type())
G_DECLARE_FINAL_TYPE(MwFieldEntry, mw_field_entry, MW, FIELD_ENTRY, GtkEntry)

MwFieldEntry *mw_field_entry_new(MwField field);

/* Has the widget, if it is a field entry, and all visible ones within it show their values at this
 * place. Call it after each change. */
void mw_show_fields(gpointer widget, MwEditor *editor, MwPlace place);
