/* The list of lessons, and the one that is being taken. It drives the session while it is on show.
 */
#pragma once

#include "ui/learn/session.h"

#include <adwaita.h>

#define MW_TYPE_LESSON_PANEL (mw_lesson_panel_get_type())
G_DECLARE_FINAL_TYPE(MwLessonPanel, mw_lesson_panel, MW, LESSON_PANEL, AdwBin)

/* Call it once. */
void mw_lesson_panel_set_session(MwLessonPanel *self, MwSession *session);

/* The shop for screens that name none. */
void mw_lesson_panel_set_open_shop(MwLessonPanel *self, const MwShop *shop);

/* Sees to it that the session shows the current screen's run. Returns FALSE outside a lesson. */
gboolean mw_lesson_panel_take_session(MwLessonPanel *self);

gboolean mw_lesson_panel_has_session(MwLessonPanel *self);

/* Someone else has started another run. */
void mw_lesson_panel_release_session(MwLessonPanel *self);
