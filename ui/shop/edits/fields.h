/* Every single value of a shop, as text. The forms and the table are both made of these fields, so
 * a value reads and is checked in the same way wherever it is typed. */
#pragma once

#include "solver/model/error.h"
#include "solver/model/shop.h"

typedef enum {
    MW_FIELD_SHOP_NAME,
    MW_FIELD_START,
    MW_FIELD_CELL_NAME,
    MW_FIELD_CALENDAR_NAME,
    MW_FIELD_SHIFT_FROM,
    MW_FIELD_SHIFT_TO,
    MW_FIELD_MACHINE_NAME,
    MW_FIELD_DOWN_FROM,
    MW_FIELD_DOWN_UNTIL,
    MW_FIELD_JOB_NAME,
    MW_FIELD_QUANTITY,
    MW_FIELD_RELEASE,
    MW_FIELD_DUE,
    MW_FIELD_PRIORITY,
    MW_FIELD_EARLINESS,
    MW_FIELD_TRIPS,
    MW_FIELD_JOB_FAMILY, /* of all its steps at once */
    MW_FIELD_STEP_NAME,
    MW_FIELD_FAMILY,
    MW_FIELD_PIN_START,
    MW_FIELD_TIME,
    MW_FIELD_PER_PIECE,
    MW_N_FIELDS,
} MwField;

typedef enum {
    MW_TAKES_TEXT,
    MW_TAKES_FAMILY,
    MW_TAKES_NUMBER,
    MW_TAKES_DURATION,
    MW_TAKES_MOMENT,
    MW_TAKES_DATE,
    MW_TAKES_TIME_OF_DAY,
} MwFieldType;

/* Pass the texts through gettext. */
typedef struct {
    const char *name; /* in .ui files */
    MwFieldType type;
    const char *label;
    const char *help;        /* or NULL */
    const char *placeholder; /* what it means to leave it empty, or NULL */
} MwFieldInfo;

/* Which of the shop's many such values is meant. A field reads only the members that it needs. */
typedef struct {
    int part; /* the job, machine, cell or calendar */
    int item; /* its step, downtime or shift */
    int option;
} MwPlace;

const MwFieldInfo *mw_field_info(MwField field);

/* MW_N_FIELDS for an unknown name. */
MwField mw_field_named(const char *name);

/* Empty for a value that is not set. A duration is a bare number in the shop's unit. */
char *mw_field_get_text(const MwShop *shop, MwField field, MwPlace place);

/* For sorting: the value of a job's, step's or option's number or time, or MW_NO_TIME. */
MwDecimal mw_field_get_number(const MwShop *shop, MwField field, MwPlace place);

/* Fails with the reason, and then has changed nothing. */
gboolean mw_field_set(MwShop *shop, MwField field, MwPlace place, const char *text, GError **error);
