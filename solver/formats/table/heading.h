/* What the text above a column says about it, in English, German, Spanish or Chinese. */
#pragma once

#include "solver/formats/columns.h"

/* "Hours" is a time, but less likely one than any heading that says so. */
#define MW_RANK_OF_BARE_UNIT (G_MAXINT / 2)

typedef struct {
    MwRole role;
    int rank;               /* of two columns for one role, the lower wins */
    MwTimeUnit unit;        /* "Time (min)" */
    gboolean is_offset;     /* "Due (h)" or "Due (units)": its numbers are no dates */
    gboolean is_total;      /* "Total time": the other times are in it */
    gboolean is_priority;   /* which some count upwards and some downwards */
    gboolean is_stage;      /* "Processing": a time, or a machine of a flow shop */
    gboolean may_name_work; /* "Operation": unlike under "Step", two steps may share a name */
    gboolean names_steps;   /* its words tell steps apart as numbers do, but do not order them */
    gboolean is_mm_ss;      /* "Time (mm:ss)" */
    gboolean says_date;
    gboolean says_unit;    /* "Run Time Unit of Meas. Code" */
    gboolean is_day_first; /* "Due (dd/mm/yyyy)" */
    gboolean is_month_first;
} MwHeading;

MwHeading mw_heading_parse(const char *text);

/* The role that the heading would have without its digits: a machine for "Machine 2". */
MwHeading mw_heading_parse_numbered(const char *text);

static inline gboolean mw_role_is_duration(MwRole role)
{
    return role == MW_ROLE_TIME || role == MW_ROLE_SETUP || role == MW_ROLE_TIME_PER_PIECE;
}

static inline gboolean mw_role_is_moment(MwRole role)
{
    return role == MW_ROLE_RELEASE || role == MW_ROLE_DUE;
}

/* Whether it speaks of a whole job, and not of one step. */
static inline gboolean mw_role_is_job_fact(MwRole role)
{
    return role >= MW_ROLE_QUANTITY && role <= MW_ROLE_TRIPS;
}
