/* An experiment or a tuning as a form, made from the algorithms' descriptors.
 *
 * Signal "changed" (). */
#pragma once

#include "solver/experiment/design.h"
#include "ui/state/project.h"

#include <adwaita.h>

#define MW_TYPE_DESIGN_FORM (mw_design_form_get_type())
G_DECLARE_FINAL_TYPE(MwDesignForm, mw_design_form, MW, DESIGN_FORM, AdwBin)

MwDesignForm *mw_design_form_new(MwDesignKind kind);

/* Starts afresh, with something that suits the project's shop. */
void mw_design_form_set_project(MwDesignForm *self, MwProject *project);

/* As it stands, unchecked. The open shop goes by the name below. */
MwDesign *mw_design_form_dup_design(MwDesignForm *self);

/* What the command line would call the open shop. Sets `is_readable` to whether it would find it
 * there as it is now. */
char *mw_design_form_dup_open_name(MwDesignForm *self, gboolean *is_readable);

/* Takes what has been typed. Fails if some of it is wrong, and shows where. */
gboolean mw_design_form_commit(MwDesignForm *self);
