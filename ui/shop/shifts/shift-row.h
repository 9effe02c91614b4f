/* One shift of the selected calendar, as a row of a form: its days, its hours and a way to remove
 * it. Rows lie in a box of their own, in the order of the shifts. */
#pragma once

#include "ui/shop/editor.h"

GtkWidget *mw_shift_row_new(MwEditor *editor);

/* Call it after each change. */
void mw_shift_row_show(GtkWidget *widget, int shift);
