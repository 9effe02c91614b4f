/* The built-in lessons and those that were opened, to hand one to the tutor. */
#pragma once

#include "ui/learn/tutor.h"

#include <adwaita.h>

#define MW_TYPE_LESSON_LIST (mw_lesson_list_get_type())
G_DECLARE_FINAL_TYPE(MwLessonList, mw_lesson_list, MW, LESSON_LIST, AdwBin)

/* Call it once. */
void mw_lesson_list_set_tutor(MwLessonList *self, MwTutor *tutor);

/* Reads the lesson, lists it and begins it; or says what is wrong with it. */
void mw_lesson_list_open(MwLessonList *self, GFile *file);
