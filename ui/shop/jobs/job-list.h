/* The searchable list of jobs. */
#pragma once

#include "ui/shop/editor.h"

#define MW_TYPE_JOB_LIST (mw_job_list_get_type())
G_DECLARE_FINAL_TYPE(MwJobList, mw_job_list, MW, JOB_LIST, GtkBox)

GtkWidget *mw_job_list_new(MwEditor *editor);

void mw_job_list_search(MwJobList *self);
