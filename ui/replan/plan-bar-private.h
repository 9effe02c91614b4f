/* What the files that make up MwPlanBar share. */
#pragma once

#include "ui/replan/overlay.h"
#include "ui/replan/plan-bar.h"
#include "ui/views/errand.h"

typedef struct MwDrag MwDrag;

/* A tab below the chart: a summary beside its particulars. */
typedef struct {
    GtkWidget *root;
    GtkLabel *summary;
    GtkLabel *particulars;
    GtkBox *buttons;
} MwAccountView;

struct _MwPlanBar {
    AdwBin parent_instance;
    GtkWidget *search;
    GtkMenuButton *filter_button;
    GtkMenuButton *plans_button;
    GMenuModel *change_menu;

    MwPlanner *planner;
    MwResultView *view;
    MwGanttArea *area;
    GSimpleActionGroup *actions;
    MwOverlay overlay;

    MwErrand *fitting;
    gboolean is_fitting;

    /* What the plan on show is compared with, or NULL. */
    MwAnalysis *before;
    char *before_name;
    gboolean was_trying;

    /* Where the last right click was, until a form has used it; else MW_NO_TIME and MW_NONE. */
    MwTime pointed_time;
    int pointed_machine;

    /* dragging.c */
    MwErrand *moving;
    MwDrag *drag;

    /* details.c */
    MwAccountView why;
    MwAccountView changes;
    int linked_job;

    /* finder.c */
    int match;
};

/* plan-bar.c */
const MwAnalysis *mw_plan_bar_get_plan(MwPlanBar *self);
const MwShop *mw_plan_bar_get_shop(MwPlanBar *self);
MwTime mw_plan_bar_get_now(MwPlanBar *self);
int mw_plan_bar_get_slot(MwPlanBar *self);

/* Whether there is a plan that nothing else is working on; and one that fits the shop too. */
gboolean mw_plan_bar_is_idle(MwPlanBar *self);
gboolean mw_plan_bar_can_edit(MwPlanBar *self);

/* `plan` may be NULL. */
void mw_plan_bar_compare_with(MwPlanBar *self, const MwAnalysis *plan, const char *name);

/* Ahead of a change: compares with the plan on show, unless another is being compared with. */
void mw_plan_bar_remember_plan(MwPlanBar *self);

/* Repairs the plan for the edited shop, and commits both as one step. */
void mw_plan_bar_edit(MwPlanBar *self, const MwShop *shop, const char *label);

/* Fits the kept plan to the shop, then shows it or compares with it. */
void mw_plan_bar_recall(MwPlanBar *self, int index, gboolean is_to_compare);

/* actions.c */

/* Users' text as the label of a menu item, in which an underscore would mark a mnemonic. */
char *mw_menu_label(const char *text);

void mw_plan_bar_add_actions(MwPlanBar *self, GtkWidget *page);
void mw_plan_bar_update_actions(MwPlanBar *self);

/* dragging.c */
void mw_plan_bar_add_dragging(MwPlanBar *self);
void mw_plan_bar_check_drag(MwPlanBar *self);
void mw_plan_bar_end_drag(MwPlanBar *self);
void mw_plan_bar_move(MwPlanBar *self, MwMove move);

/* The selected operation, by one place in its queue or to the next machine that may take it. */
void mw_plan_bar_nudge(MwPlanBar *self, int later, int down);

/* details.c */
void mw_plan_bar_add_details(MwPlanBar *self);
void mw_plan_bar_show_details(MwPlanBar *self);
void mw_plan_bar_show_side_by_side(MwPlanBar *self);

/* finder.c */
void mw_plan_bar_add_finder(MwPlanBar *self);
void mw_plan_bar_reset_finder(MwPlanBar *self);

/* prompts.c */
void mw_plan_bar_ask_now(MwPlanBar *self);
void mw_plan_bar_ask_move(MwPlanBar *self);
void mw_plan_bar_ask_breakdown(MwPlanBar *self);
void mw_plan_bar_ask_order(MwPlanBar *self);
void mw_plan_bar_ask_time(MwPlanBar *self);
void mw_plan_bar_ask_plan_name(MwPlanBar *self);
