/* The tutor's screen in the sidebar: its text, its task and its question. Outside a lesson, a word
 * on what lessons are. */
#pragma once

#include "ui/learn/tutor.h"

#include <adwaita.h>

#define MW_TYPE_LESSON_PANEL (mw_lesson_panel_get_type())
G_DECLARE_FINAL_TYPE(MwLessonPanel, mw_lesson_panel, MW, LESSON_PANEL, AdwBin)

/* Call it once. */
void mw_lesson_panel_set_tutor(MwLessonPanel *self, MwTutor *tutor);
