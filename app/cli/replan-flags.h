/* The flags that start a search from an earlier result. */
#pragma once

#include "app/cli/command-line.h"
#include "solver/replan/replanner.h"

/* Starts out as zeros. */
typedef struct {
    char *from;
    char *freeze_before;
    char *steadiness;

    MwOldPlan *old; /* NULL without --from */
    MwReplanTerms terms;
} MwReplanFlags;

void mw_replan_flags_add(MwReplanFlags *flags, MwCommandLine *line);
void mw_replan_flags_clear(MwReplanFlags *flags);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MwReplanFlags, mw_replan_flags_clear)

/* What can be checked before the shop is read. Fails as wrong usage. */
gboolean mw_replan_flags_check(MwReplanFlags *flags, GError **error);

/* Reads the earlier result, and has the replanner start from it. */
gboolean mw_replan_flags_apply(MwReplanFlags *flags, const MwShop *shop, const MwRequest *request,
                               MwReplanner *replanner, GError **error);

/* After the run. The first tells of a repair on standard error; the second prints what changed. */
void mw_replan_flags_report_repair(const MwReplanFlags *flags, const MwReplanner *replanner);
void mw_replan_flags_print_changes(const MwReplanFlags *flags, const MwResult *result);
