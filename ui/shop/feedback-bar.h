/* The bar below the editors: a quick plan that follows the edits, and the list of problems. */
#pragma once

#include "ui/shop/editor.h"

#define MW_TYPE_FEEDBACK_BAR (mw_feedback_bar_get_type())
G_DECLARE_FINAL_TYPE(MwFeedbackBar, mw_feedback_bar, MW, FEEDBACK_BAR, GtkBox)

GtkWidget *mw_feedback_bar_new(MwEditor *editor);

void mw_feedback_bar_show_problems(MwFeedbackBar *self);
