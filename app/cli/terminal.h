/* Text for a person at a terminal. Results go to standard output, all else to standard error. */
#pragma once

#include <glib.h>

/* An error or a warning, with the program's name before each of its lines. */
void mw_print_notice(const char *message);

/* Each of the messages (strings), as a warning. */
void mw_print_warnings(const GPtrArray *warnings);

/* To standard output, as they are. */
void mw_print_bytes(GBytes *bytes);

/* The columns that the text takes: two for a Chinese character. */
int mw_terminal_width(const char *text);

/* A paragraph, broken between words to fit 80 columns. */
void mw_print_wrapped(const char *text, int indent);

/* An indented term, with its meaning in a column beside it or, if the term is long, below it. */
void mw_print_definition(const char *term, const char *meaning);

/* A table is rows of text, printed with its columns lined up. */
GPtrArray *mw_table_new(void);
void mw_table_add(GPtrArray *table, const char *first_cell, ...) G_GNUC_NULL_TERMINATED;
void mw_table_add_row(GPtrArray *table, GStrvBuilder *cells);
void mw_table_print(const GPtrArray *table, int indent);
