/* What the Learn page and its presentation both show: one run, the step that it stands at, and the
 * student's guess. Steps are fetched off the main thread.
 *
 * Signal "changed" (): something in the state has. */
#pragma once

#include "solver/learn/step.h"
#include "solver/learn/yardstick.h"

#include <glib-object.h>

typedef enum {
    MW_MODE_WATCH,
    MW_MODE_PREDICT, /* a step with a question is hidden until it is answered */
    MW_MODE_BY_HAND,
} MwMode;

typedef struct {
    MwShop *shop;
    MwRequest request;
    MwMode mode;
    MwYardstick yardstick;

    MwStep *step;     /* NULL until the first has come, or if there is a `refusal` */
    MwStep *furthest; /* of those that have been on show */
    char *refusal;
    MwSigns missed; /* what the run was searched for in vain, to arrive at this step */
    gboolean hides_answer;
    int guess; /* or MW_NONE */

    MwView view;
    gboolean is_seeking; /* for a sign, which may take long */
    gboolean is_playing;
    int speed; /* in steps a second */
} MwSessionState;

#define MW_TYPE_SESSION (mw_session_get_type())
G_DECLARE_FINAL_TYPE(MwSession, mw_session, MW, SESSION, GObject)

const MwSessionState *mw_session_state(MwSession *self);

/* Drops the run on show, and begins this one. */
void mw_session_start(MwSession *self, const MwShop *shop, const MwRequest *request, MwMode mode,
                      gint64 first_step);

/* Between watching and predicting, the run stays at its step. */
void mw_session_set_mode(MwSession *self, MwMode mode);

/* Each ends playing. Next reveals a hidden answer before it moves on. */
void mw_session_next(MwSession *self);
void mw_session_previous(MwSession *self);
void mw_session_go_to(MwSession *self, gint64 index);
void mw_session_run_to(MwSession *self, gint64 from, MwSigns signs);

/* Reveals the step; by hand, makes that pick. */
void mw_session_answer(MwSession *self, int answer);

/* Pausing also calls off a seek. */
void mw_session_set_playing(MwSession *self, gboolean is_playing);
void mw_session_set_speed(MwSession *self, int speed);
void mw_session_set_view(MwSession *self, MwView view);
