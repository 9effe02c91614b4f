/* The Learn page: one algorithm, one step at a time, on the open shop or a small example; or a
 * lesson. Its actions are learn.present, learn.export, learn.handout and learn.small-shop. */
#pragma once

#include "ui/learn/session.h"
#include "ui/state/planner.h"

#include <adwaita.h>

#define MW_TYPE_LEARN_PAGE (mw_learn_page_get_type())
G_DECLARE_FINAL_TYPE(MwLearnPage, mw_learn_page, MW, LEARN_PAGE, AdwBin)

/* For the open shop it shares the planner's request, which is saved with the shop. */
void mw_learn_page_set_planner(MwLearnPage *self, MwPlanner *planner);

/* With a file, begins the lesson in it. */
void mw_learn_page_show_lessons(MwLearnPage *self, GFile *file);

void mw_learn_page_finish_typing(MwLearnPage *self);
MwSession *mw_learn_page_get_session(MwLearnPage *self);
