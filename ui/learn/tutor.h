/* Takes a student or a class through a lesson: starts each screen's run in the session, notices
 * when its task is done, and judges the answer. The sidebar and the presentation both show it.
 *
 * Signal "changed" (): something in the state has.
 * Signal "finished" (): the last screen is done. The state still holds the lesson. */
#pragma once

#include "solver/learn/lesson.h"
#include "ui/learn/session.h"

typedef struct {
    MwLesson *lesson; /* or NULL */
    int index;
    const MwScreen *screen; /* NULL without a lesson */
    gboolean has_session;   /* the session shows this screen's run */
    gboolean has_arrived;   /* at a step that the task leads to, which can answer the question */
    gboolean is_answered;   /* so that the explanation is due */
    gboolean is_right;
    char *verdict; /* or NULL */
} MwTutorState;

#define MW_TYPE_TUTOR (mw_tutor_get_type())
G_DECLARE_FINAL_TYPE(MwTutor, mw_tutor, MW, TUTOR, GObject)

MwTutor *mw_tutor_new(MwSession *session);
const MwTutorState *mw_tutor_state(MwTutor *self);

/* "2 of 4". Needs a lesson. */
char *mw_tutor_describe_progress(MwTutor *self);

/* What to say in place of a step's sentence that would answer the open question; else NULL. */
char *mw_tutor_dup_clue(MwTutor *self);

/* The shop for screens that name none. Another one ends such a screen's hold on the session. */
void mw_tutor_set_open_shop(MwTutor *self, const MwShop *shop);

void mw_tutor_begin(MwTutor *self, const MwLesson *lesson);
void mw_tutor_leave(MwTutor *self);

/* Going on from the last screen finishes the lesson, and leaves it. */
void mw_tutor_go_on(MwTutor *self);
void mw_tutor_go_back(MwTutor *self);

/* Runs to the next step at which the task is done. */
void mw_tutor_do_task(MwTutor *self);

/* Both do nothing until the task is done. */
void mw_tutor_check(MwTutor *self, const char *answer);
void mw_tutor_reveal(MwTutor *self);

/* Starts the screen anew if someone else has had the session, after telling the tutor so. */
void mw_tutor_take_session(MwTutor *self);
void mw_tutor_release_session(MwTutor *self);
