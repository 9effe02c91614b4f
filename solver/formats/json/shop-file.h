/* The kinds of JSON file that Millwright reads. Each reader leaves its faults in the MwReader, and
 * what it returns counts only if there are none. */
#pragma once

#include "solver/formats/json/fields.h"

#define MW_SHOP_FILE "millwright-shop"
#define MW_RESULT_FILE "millwright-result"
#define MW_FILE_VERSION 1

/* Monday first, as in MwShift. */
#define MW_DAY_KEYS MW_KEYS("mon", "tue", "wed", "thu", "fri", "sat", "sun")

/* A .millwright file or JobShopLib's JSON, whichever the text is. Sets the reading's format. */
MwShop *mw_read_json_shop(MwReader *reader, const GString *text);

MwShop *mw_read_job_shop_lib(MwFields *fields);

/* Adds the root's `schedules` to `plans`, which holds MwPlans. */
void mw_read_plans(MwFields *fields, GPtrArray *plans);
