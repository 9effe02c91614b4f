/* Runs the real millwright-cli as a user would, in a folder that each test has to itself. */
#pragma once

#include <glib.h>

/* Two jobs whose best makespan is 7: B takes M1 first, and A follows it on both machines. */
#define TWO_JOBS_CSV                                                                               \
    "job,machine,time\n"                                                                           \
    "A,M1,3\nA,M2,2\n"                                                                             \
    "B,M1,1\nB,M2,4\n"

/* Runs a line of sh, in which `mw` is the program, and asserts its exit status. */
void run(int status, const char *line);

/* What the last line printed. */
const char *output(void);
const char *errors(void);

void write_text(const char *name, const char *text);
char *read_text(const char *name);

#define assert_matches(text, pattern)                                                              \
    G_STMT_START                                                                                   \
    {                                                                                              \
        if (!g_regex_match_simple(pattern, text, G_REGEX_MULTILINE, 0))                            \
            g_error("%s: /%s/ is not in:\n%s", G_STRLOC, pattern, text);                           \
    }                                                                                              \
    G_STMT_END

/* Runs a line that must fail with this message, and print no result. */
void assert_refused(int status, const char *line, const char *pattern);

void add_usage_tests(void);
void add_solve_tests(void);
void add_file_tests(void);
void add_language_tests(void);
