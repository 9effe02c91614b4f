/* Sets its children side by side at their natural widths, and starts another line where the next
 * would not fit. Add them with gtk_widget_set_parent(); space them with CSS margins. */
#pragma once

#include <gtk/gtk.h>

#define MW_TYPE_WRAP_ROW (mw_wrap_row_get_type())
G_DECLARE_FINAL_TYPE(MwWrapRow, mw_wrap_row, MW, WRAP_ROW, GtkWidget)
