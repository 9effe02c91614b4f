/* The goals that the window offers, in a planner's words. */
#pragma once

#include "solver/search/request.h"

typedef struct {
    const char *label; /* pass both through gettext */
    const char *summary;
    MwGoal goal;
} MwGoalPreset;

const MwGoalPreset *mw_goal_presets(int *count);

/* The index of the preset with exactly this goal, or MW_NONE. */
int mw_goal_find_preset(const MwGoal *goal);

/* What the shop lacks for the goal to mean anything, as a sentence; NULL if nothing. */
const char *mw_goal_find_objection(const MwGoal *goal, const MwShop *shop);

/* What the request asks for, translated: a preset's label, or that it is a mix or a trade-off. */
const char *mw_request_goal_label(const MwRequest *request);

/* Why the algorithm will not do, with algorithms named as in the picker; NULL if it will. */
char *mw_request_find_objection(const MwRequest *request, MwRules rules);

/* A value of the request's goal, or of a trade-off's first objective: "2 h 30 min". */
char *mw_request_describe_value(const MwRequest *request, const MwShop *shop, double value);
