/* A real window for each test. It must be finalised at the end, along with its project. */
#pragma once

#include "tests/support/gui.h"
#include "ui/window/window.h"

/* Johnson's rule puts the table first: then the drill works without a break from 1 to 7. */
#define TWO_JOBS_OPTIMUM (7 * MW_ONE)
#define TWO_JOBS_NAME "Chairs <&> tables"

/* An example that no search proves optimal, so that a run lasts until it is stopped. */
#define HARD_EXAMPLE "job-20x20"

void add_window_test(const char *path, void (*test)(MwWindow *window));
MwWindow *show_new_window(void);

/* A scratch copy of the shop with two jobs, or a scratch file with this text. */
GFile *copy_two_jobs(void);
GFile *write_scratch_file(const char *name, const char *text);
char *read_text(GFile *file);

/* Each returns once the new shop has taken the open one's place. */
void open_source(MwWindow *window, MwSource source);
void open_file(MwWindow *window, GFile *file);

MwPlanner *planner_of(MwWindow *window);
const MwShop *shop_of(MwWindow *window);

/* Fails if the action is unknown. */
void activate(MwWindow *window, const char *action);

/* Solves and waits for the end, or saves and waits for the disk. */
void solve(MwWindow *window);
void save(MwWindow *window);

/* Starts a run of an hour on HARD_EXAMPLE, and returns it once it shows a plan. */
MwSearch *start_long_search(MwWindow *window);

/* One edit: the first job becomes due at this time. */
void set_first_due_date(MwWindow *window, MwTime due);

void add_solving_tests(void);
void add_request_tests(void);
void add_file_tests(void);
void add_habit_tests(void);
void add_direction_tests(void);
void add_compare_tests(void);
void add_learn_tests(void);
void add_accessibility_tests(void);
