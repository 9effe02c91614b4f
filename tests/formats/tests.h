/* What the tests of the formats share. */
#pragma once

#include "solver/formats/import.h"

void mw_add_file_tests(void);
void mw_add_merge_tests(void);
void mw_add_round_trip_tests(void);
void mw_add_table_tests(void);
void mw_add_workbook_tests(void);

/* A shop on one line, with only what is not the default, such as
 * "minutes; A due=9: Saw 5, Mill 1 3|Mill 2 4+0.5x; B: Saw 2". */
char *mw_sketch_shop(const MwShop *shop);

/* The sketch of what the bytes read as, with its warnings on further lines; or the error. */
char *mw_sketch_reading(GBytes *bytes, const char *file_name, const MwReadOptions *options);

GBytes *mw_text_bytes(const char *text);

/* A file under tests/data. */
GBytes *mw_test_file(const char *folder, const char *name);

void mw_assert_contains(const char *text, const char *part);
