/* A plan and its parts in a few words, for headings, tooltips and screen readers. All of it is
 * translated plain text. */
#pragma once

#include "solver/model/analysis.h"

/* Between the parts of a summary that stands on one line. */
#define MW_SEPARATOR "  ·  "

/* The shop's name, or a stand-in if it has none. */
const char *mw_title_of_shop(const MwShop *shop);

/* "78 %", from a share between 0 and 1. */
char *mw_describe_share(double share);

/* As mw_describe_time(), but midnight counts to the day that it ends: "Tue 2 Mar 24:00". */
char *mw_describe_due(const MwShop *shop, MwTime due);

/* "60 jobs · finishes Tue 9 Mar 14:30 · 3 late · 78 % busy" */
char *mw_summarise_plan(const MwAnalysis *analysis);

/* Each is a heading and then some lines. */
char *mw_summarise_operation(const MwAnalysis *analysis, int slot);
char *mw_summarise_setup(const MwAnalysis *analysis, int slot);
char *mw_summarise_job(const MwAnalysis *analysis, int job);
char *mw_summarise_machine(const MwAnalysis *analysis, int machine);

/* The span's end may be MW_NO_TIME. `time` is the moment within it that is asked about. */
char *mw_summarise_break(const MwShop *shop, int machine, MwSpan span, MwTime time);
