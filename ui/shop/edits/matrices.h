/* The two sheets of times from one thing to another. An empty cell means no time. */
#pragma once

#include "ui/shop/edits/sheet.h"

/* From cell (row) to cell (column). A way that is not listed shows the way back's time, dimmed. */
MwSheet *mw_transfer_sheet_new(void);

/* From family (row) to family (column). The first row is for the machine's first operation. */
MwSheet *mw_setup_sheet_new(void);

/* Takes effect at the next mw_sheet_show(). */
void mw_setup_sheet_set_machine(MwSheet *sheet, int machine);
