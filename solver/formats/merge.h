/* Brings new and changed orders into a shop, which keeps its machines, calendars and setups. */
#pragma once

#include "solver/formats/import.h"

/* The arrays hold names. */
typedef struct {
    MwShop *shop; /* the merged copy */
    GPtrArray *new_jobs;
    GPtrArray *changed_jobs;
    GPtrArray *new_machines;
    int n_unchanged_jobs; /* in the orders, and the same as before */
    int n_absent_jobs;    /* not in the orders, and kept */
} MwMerge;

/* Jobs and machines match by name, whatever the case. Times are converted to the shop's unit and
 * time 0. A changed job keeps what the orders do not speak of, such as its colour, and its pins
 * where they still fit. `orders->shop` must not be NULL. Fails if the orders have dates and the
 * shop has times of its own that cannot be placed among them. */
MwMerge *mw_merge_orders(const MwShop *shop, const MwReading *orders, GError **error);

void mw_merge_free(MwMerge *merge);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwMerge, mw_merge_free)

/* "3 new jobs, 2 changed jobs, 1 new machine", or that nothing changes. */
char *mw_merge_describe(const MwMerge *merge);
