/* What makes a schedule good: the objectives, all minimised, and weighted sums of them. */
#pragma once

#include "solver/model/shop.h"

typedef enum {
    MW_MAKESPAN,
    MW_TARDINESS,
    MW_EARLINESS,
    MW_MAX_LATENESS,
    MW_LATE_JOBS,
    MW_FLOW_TIME,
    MW_MOVES,
    MW_TRANSFER_TIME,
    MW_SETUP_TIME,
    MW_N_OBJECTIVES,
} MwObjective;

typedef struct {
    const char *name;  /* in files and on the command line */
    const char *label; /* for people; pass it through gettext, like `help` */
    const char *help;
    gboolean is_time; /* else a count */
} MwObjectiveInfo;

/* A weighted sum to minimise. Weights are not negative, and times count in the shop's unit. */
typedef struct {
    double weights[MW_N_OBJECTIVES];
} MwGoal;

/* The objectives of a trade-off, in the order they were asked for. */
typedef struct {
    int length;
    MwObjective items[MW_N_OBJECTIVES];
} MwObjectiveList;

const MwObjectiveInfo *mw_objective_info(MwObjective objective);

/* Fails, saying why, if the objective is the same for every schedule because the shop lacks what
 * it measures: due dates, cells, transfer times or setups. */
gboolean mw_objective_applies(MwObjective objective, const MwShop *shop, GError **error);

MwGoal mw_goal_of(MwObjective objective);

/* Reads "tardiness+0.1*makespan". */
gboolean mw_goal_parse(const char *text, MwGoal *goal, GError **error);
char *mw_goal_to_text(const MwGoal *goal);

/* The goal's only objective if it has just one, of weight 1; else MW_NONE. */
int mw_goal_sole_objective(const MwGoal *goal);

/* Fails if none of the goal's objectives applies to the shop. */
gboolean mw_goal_applies(const MwGoal *goal, const MwShop *shop, GError **error);

double mw_goal_value(const MwGoal *goal, const MwValue values[MW_N_OBJECTIVES]);

/* Reads "makespan,tardiness": two objectives or more, each once. */
gboolean mw_objective_list_parse(const char *text, MwObjectiveList *list, GError **error);
char *mw_objective_list_to_text(const MwObjectiveList *list);
