/* Jobs and their routes. */
#pragma once

#include "solver/model/error.h"
#include "solver/model/shop.h"

/* A new order for the same route, right after the old one and without its pinned starts. */
void mw_shop_duplicate_job(MwShop *shop, int job);

/* Appends a step of one unit of time, in the family of the step before. */
void mw_job_add_step(MwJob *job, int machine);

/* Afterwards the step has the index `to`. */
void mw_job_move_step(MwJob *job, int from, int to);
void mw_job_duplicate_step(MwJob *job, int step);

/* Lets the step run on this machine too, at first in the time of its first option. */
gboolean mw_step_add_machine(const MwShop *shop, MwOperation *step, int machine, GError **error);

/* Keeps the option's times. A pin follows. */
gboolean mw_step_change_machine(const MwShop *shop, MwOperation *step, int option, int machine,
                                GError **error);

/* "Saw → Lathe → Mill", as far as a line of a list can show it. */
char *mw_job_describe_route(const MwShop *shop, const MwJob *job);

/* One line on what the step holds besides the times of its first `n_shown` machines; may be "". */
char *mw_step_summarise(const MwShop *shop, const MwOperation *step, int n_shown);

/* The jobs (ints) that have a row of the table with all of these words. */
GArray *mw_shop_search_jobs(const MwShop *shop, const char *words);
