/* What the tests of the Shop page share. Each file adds its own tests to the one program. */
#pragma once

#include "ui/shop/edits/fields.h"
#include "ui/state/document.h"

/* From tests/data, as "rules/car-parts". */
MwShop *load_shop(const char *name);

/* The shop's file, as text. */
char *file_of(const MwShop *shop);

/* "P1: M1 4, M2 5 | M3 6; P2: ...", where "|" parts alternatives. */
void assert_routes(const MwShop *shop, const char *expected);
void assert_field(const MwShop *shop, MwField field, MwPlace place, const char *expected);

/* Undoes all edits and expects the first file; redoes as many and expects the present one. */
void assert_history_is_exact(MwDocument *document, const char *first);

void add_edit_tests(void);
void add_history_tests(void);
void add_page_tests(void);
void add_sheet_tests(void);
void add_typing_tests(void);
