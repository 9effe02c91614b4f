/* What a column of a table can stand for, and the headers by which it is known. */
#pragma once

#include "solver/model/shop.h"

typedef enum {
    MW_ROLE_SKIP,
    MW_ROLE_JOB,
    MW_ROLE_STEP,
    MW_ROLE_OPERATION,
    MW_ROLE_MACHINE,
    MW_ROLE_TIME,
    MW_ROLE_SETUP,
    MW_ROLE_TIME_PER_PIECE,
    MW_ROLE_QUANTITY,
    MW_ROLE_RELEASE,
    MW_ROLE_DUE,
    MW_ROLE_WEIGHT,
    MW_ROLE_EARLINESS_WEIGHT,
    MW_ROLE_TRIPS,
    MW_ROLE_FAMILY,
    MW_ROLE_CELL,
    MW_ROLE_TIME_UNIT, /* the only one, besides MW_ROLE_SKIP, that several columns may have */
    MW_N_ROLES,
} MwRole;

/* A set of roles: 1 << role for each. */
typedef guint MwRoles;

typedef struct {
    const char *name;  /* for --column: "time_per_piece" */
    const char *label; /* for people; pass it through gettext, like `help` */
    const char *help;
} MwRoleInfo;

const MwRoleInfo *mw_role_info(MwRole role);

/* The role whose `name` is the first `length` bytes, in any case; or MW_NONE. */
int mw_role_named(const char *name, gsize length);
