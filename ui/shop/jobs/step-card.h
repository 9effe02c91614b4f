/* One step of the selected job, with its machines and their times. Cards lie in a box of their own,
 * in the order of the route, and are dragged past each other. */
#pragma once

#include "ui/shop/editor.h"

#define MW_TYPE_STEP_CARD (mw_step_card_get_type())
G_DECLARE_FINAL_TYPE(MwStepCard, mw_step_card, MW, STEP_CARD, GtkBox)

GtkWidget *mw_step_card_new(MwEditor *editor);

/* Call it after each change. The selected step shows its details. */
void mw_step_card_show(MwStepCard *self, int step);
