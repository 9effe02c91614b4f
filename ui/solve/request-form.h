/* All of a request as a form: the goal, the algorithm, the time limit and the tuning.
 *
 * Signal "changed" (): the user changed the request. */
#pragma once

#include "solver/search/request.h"

#include <adwaita.h>

#define MW_TYPE_REQUEST_FORM (mw_request_form_get_type())
G_DECLARE_FINAL_TYPE(MwRequestForm, mw_request_form, MW, REQUEST_FORM, AdwBin)

/* Marks the goals and algorithms that will not do for the shop, and says why. */
void mw_request_form_show(MwRequestForm *self, const MwShop *shop, const MwRequest *request);

const MwRequest *mw_request_form_get_request(MwRequestForm *self);

/* Takes what has been typed. Fails if some of it is wrong, and brings that into view. */
gboolean mw_request_form_commit(MwRequestForm *self);

/* For stepping through a run: leaves out `auto`, the time limit and the threads. */
void mw_request_form_limit_to_steps(MwRequestForm *self);

/* Forgets what has been typed and not committed, ahead of showing another shop's request. */
void mw_request_form_drop_typing(MwRequestForm *self);
