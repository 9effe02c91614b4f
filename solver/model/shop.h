/* A shop as people describe it: jobs, machines, cells and calendars.
 *
 * A shop may be unfinished; faults.h says what keeps it from being solved. Once a shop has been
 * handed on (to a thread, a chart, the undo history) nobody changes it. To edit, take
 * mw_shop_copy(), which shares the jobs and so costs little, and change the copy.
 *
 * Parts refer to each other by index, or MW_NONE. Each part owns its strings and arrays. Optional
 * strings are NULL when absent. */
#pragma once

#include "solver/model/decimal.h"
#include "solver/model/plan.h"

#define MW_NONE (-1)
#define MW_MINUTES_PER_DAY (24 * 60)

typedef enum {
    MW_UNIT_NONE,
    MW_UNIT_SECONDS,
    MW_UNIT_MINUTES,
    MW_UNIT_HOURS,
    MW_UNIT_DAYS,
} MwTimeUnit;

/* From `start` up to, but not including, `end`. */
typedef struct {
    MwTime start;
    MwTime end;
} MwSpan;

/* A place on the floor plan. */
typedef struct {
    gboolean is_set;
    int x;
    int y;
} MwPosition;

typedef struct {
    char *name;
    MwPosition position;
} MwCell;

typedef struct {
    int from;
    int to;
    MwTime time;
} MwTransfer;

typedef struct {
    guint days; /* bit 0 is Monday, bit 6 Sunday */
    int from;   /* minutes after midnight */
    int to;     /* up to 24:00; not after `from` means on the next day */
} MwShift;

typedef struct {
    char *name;
    GArray *shifts;   /* MwShift */
    GArray *holidays; /* int: days since 1970-01-01 */
} MwCalendar;

typedef struct {
    char *from; /* NULL: before the machine's first operation */
    char *to;
    MwTime time;
} MwSetup;

typedef struct {
    char *name;
    int cell;
    int calendar;
    GArray *downtime; /* MwSpan */
    GArray *setups;   /* MwSetup */
    MwPosition position;
} MwMachine;

typedef struct {
    int machine;
    MwTime time;
    MwTime time_per_piece;
} MwOption;

typedef struct {
    char *name;
    char *family;
    GArray *options; /* MwOption */
    int pin_machine;
    MwTime pin_start; /* or MW_NO_TIME */
} MwOperation;

typedef struct {
    char *name;
    MwDecimal quantity;
    MwTime release;
    MwTime due; /* or MW_NO_TIME */
    MwDecimal tardiness_weight;
    MwDecimal earliness_weight;
    int trips;
    int colour;         /* 0xRRGGBB, or MW_NONE for the chart's own choice */
    GArray *operations; /* MwOperation */
    gatomicrefcount references;
} MwJob;

/* How the shop was last solved. Kept as text, so that a file outlives any one algorithm. */
typedef struct {
    char *objective;      /* as for --objective */
    char *pareto;         /* as for --pareto */
    char *algorithm;      /* as for --algorithm */
    GStrv parameters;     /* "key=value", or NULL */
    MwDecimal seconds;    /* 0 when not set */
    gint64 seed;          /* MW_NONE when not set */
    MwTime now;           /* as for --freeze-before; 0 when not set */
    MwDecimal steadiness; /* as for --steadiness */
} MwSettings;

typedef struct {
    char *name;
    MwTimeUnit time_unit;
    gint64 start; /* the date of time 0 in seconds since 1970-01-01, zoneless; or MW_NO_TIME */
    gboolean permutation;
    GArray *cells;     /* MwCell */
    GArray *transfers; /* MwTransfer */
    GArray *calendars; /* MwCalendar */
    GArray *machines;  /* MwMachine */
    GPtrArray *jobs;   /* MwJob, shared between copies: change one through mw_shop_edit_job() */
    GPtrArray *plans;  /* MwPlan, shared between copies */
    MwSettings settings;
} MwShop;

MwShop *mw_shop_new(void);
MwShop *mw_shop_copy(const MwShop *shop);
MwShop *mw_shop_ref(const MwShop *shop);
void mw_shop_unref(MwShop *shop);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwShop, mw_shop_unref)

/* Each appends a part with its defaults. Except for a job, the pointer lasts until the array that
 * holds the part next changes. */
MwCell *mw_shop_add_cell(MwShop *shop, const char *name);
MwCalendar *mw_shop_add_calendar(MwShop *shop, const char *name);
MwMachine *mw_shop_add_machine(MwShop *shop, const char *name);
MwJob *mw_shop_add_job(MwShop *shop, const char *name);
MwOperation *mw_job_add_operation(MwJob *job);
MwOption *mw_operation_add_option(MwOperation *operation, int machine, MwTime time);
void mw_machine_add_setup(MwMachine *machine, const char *from, const char *to, MwTime time);

/* The job, made this shop's own first if another shop shares it. */
MwJob *mw_shop_edit_job(MwShop *shop, int job);

/* Deep copies, to be put into an array of a shop or job, which then owns them. */
MwJob *mw_job_copy(const MwJob *job);
MwOperation mw_operation_copy(const MwOperation *operation);
MwMachine mw_machine_copy(const MwMachine *machine);
MwCalendar mw_calendar_copy(const MwCalendar *calendar);

int mw_shop_count_operations(const MwShop *shop);

/* The index of the part with exactly this name, or MW_NONE. These search one by one. */
int mw_shop_find_cell(const MwShop *shop, const char *name);
int mw_shop_find_calendar(const MwShop *shop, const char *name);
int mw_shop_find_machine(const MwShop *shop, const char *name);
int mw_shop_find_job(const MwShop *shop, const char *name);

/* The operation's option on this machine, or NULL. */
const MwOption *mw_operation_find_option(const MwOperation *operation, int machine);

/* time + quantity x time per piece, held to just over MW_MAX_TIME. */
MwTime mw_option_duration(const MwOption *option, const MwJob *job);

/* One trip between two cells; 0 within a cell, or if either is MW_NONE. */
MwTime mw_shop_transfer_time(const MwShop *shop, int from, int to);

/* The setup that `after` needs when it follows `before`, which is NULL for the machine's first. */
MwTime mw_machine_setup_time(const MwMachine *machine, const MwOperation *before,
                             const MwOperation *after);

static inline int mw_shop_n_cells(const MwShop *shop)
{
    return (int)shop->cells->len;
}

static inline MwCell *mw_shop_cell(const MwShop *shop, int cell)
{
    return &g_array_index(shop->cells, MwCell, cell);
}

static inline int mw_shop_n_calendars(const MwShop *shop)
{
    return (int)shop->calendars->len;
}

static inline MwCalendar *mw_shop_calendar(const MwShop *shop, int calendar)
{
    return &g_array_index(shop->calendars, MwCalendar, calendar);
}

static inline int mw_shop_n_machines(const MwShop *shop)
{
    return (int)shop->machines->len;
}

static inline MwMachine *mw_shop_machine(const MwShop *shop, int machine)
{
    return &g_array_index(shop->machines, MwMachine, machine);
}

static inline int mw_shop_n_jobs(const MwShop *shop)
{
    return (int)shop->jobs->len;
}

static inline const MwJob *mw_shop_job(const MwShop *shop, int job)
{
    return g_ptr_array_index(shop->jobs, job);
}

static inline int mw_job_n_steps(const MwJob *job)
{
    return (int)job->operations->len;
}

/* Steps count from 0 in code, and from 1 in files and on screen. */
static inline MwOperation *mw_job_step(const MwJob *job, int step)
{
    return &g_array_index(job->operations, MwOperation, step);
}

static inline int mw_operation_n_options(const MwOperation *operation)
{
    return (int)operation->options->len;
}

static inline MwOption *mw_operation_option(const MwOperation *operation, int option)
{
    return &g_array_index(operation->options, MwOption, option);
}
