/* A session's step, told three ways: its sentence, its line of pseudocode and its pictures, which
 * move from the step before. It takes the student's answers. */
#pragma once

#include "ui/learn/tutor.h"

#include <adwaita.h>

#define MW_TYPE_STAGE (mw_stage_get_type())
G_DECLARE_FINAL_TYPE(MwStage, mw_stage, MW, STAGE, AdwBin)

/* Call it once, with the session's tutor. */
void mw_stage_set_session(MwStage *self, MwSession *session, MwTutor *tutor);
