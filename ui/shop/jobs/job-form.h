/* The form for the selected job: its route and its order. */
#pragma once

#include "ui/shop/editor.h"

#define MW_TYPE_JOB_FORM (mw_job_form_get_type())
G_DECLARE_FINAL_TYPE(MwJobForm, mw_job_form, MW, JOB_FORM, GtkBox)

GtkWidget *mw_job_form_new(MwEditor *editor);
