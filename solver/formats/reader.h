/* What all readers share: one place for errors, warnings, questions, limits and progress.
 * Private to this folder. */
#pragma once

#include "solver/formats/import.h"

/* Beyond the limits of limits.h, these keep a crafted file from filling the memory. */
#define MW_MAX_OPTIONS 10000000
#define MW_MAX_VALUES 25000000
#define MW_MAX_ROWS 3000000

typedef enum {
    MW_LIMIT_FILE_SIZE,
    MW_LIMIT_NESTING,
    MW_LIMIT_OPERATIONS,
    MW_LIMIT_PARTS, /* jobs, machines, cells or calendars */
    MW_LIMIT_OPTIONS,
    MW_LIMIT_VALUES,
    MW_LIMIT_TABLE,
} MwLimit;

typedef struct {
    MwReadOptions options;
    MwReading *reading;
    double progress_from; /* the share of all work at which the present stage began */
    double progress_to;
    double progress_told;
    gboolean is_halted; /* by a limit, or by more errors than anyone would read */
} MwReader;

/* `options` may be NULL. */
MwReader mw_reader_start(const MwReadOptions *options);
void mw_reader_clear(MwReader *reader);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MwReader, mw_reader_clear)

/* These return FALSE, so that a check can end with `return mw_reader_fail(...)`. */
gboolean mw_reader_fail(MwReader *reader, const char *format, ...) G_GNUC_PRINTF(2, 3);
gboolean mw_reader_fail_on_line(MwReader *reader, guint line, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
gboolean mw_reader_fail_limit(MwReader *reader, MwLimit limit);

void mw_reader_warn(MwReader *reader, const char *format, ...) G_GNUC_PRINTF(2, 3);
void mw_reader_warn_of_rounding(MwReader *reader, const char *place, const char *number);

/* FALSE once there are so many that more would be dropped. */
gboolean mw_reader_takes_warnings(const MwReader *reader);

/* Sets the reading's `flag_hint`, unless it has one. */
void mw_reader_hint(MwReader *reader, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Puts a question, to which mw_reader_offer() then adds answers. Only one may be put. */
void mw_reader_ask(MwReader *reader, MwReadChoice choice, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
void mw_reader_offer(MwReader *reader, const char *value, const char *label);

/* Whether there is neither an error nor a question, and nobody has cancelled. */
gboolean mw_reader_is_clean(const MwReader *reader);

/* Begins a stage, which takes the progress on to `up_to`. */
void mw_reader_stage(MwReader *reader, double up_to);

/* Tells how far the stage has come. FALSE means stop: cancelled or halted. */
gboolean mw_reader_advance(MwReader *reader, gsize done, gsize total);

/* Turns a cancellation, the errors or the question into one GError, and returns FALSE if it did. */
gboolean mw_reader_check(const MwReader *reader, const char *file_name, GError **error);
gboolean mw_reading_check(const MwReading *reading, const char *file_name, GError **error);

const char *mw_limit_message(MwLimit limit);

/* The index of `name` among `names`, whatever the case, or else as a number from 1; or MW_NONE. */
int mw_find_by_name_or_number(const GPtrArray *names, const char *name);

/* Which of a file's instances to read; MW_NONE after a question or an error. An instance whose name
 * is empty or taken goes by its number. */
int mw_reader_choose_instance(MwReader *reader, const GPtrArray *names);

/* A file that only numbers its machines may leave some idle, but a few bytes must not be able to
 * ask for a million. */
gboolean mw_is_credible_machine_count(gint64 count, gsize n_values);

/* Adds machines M1, M2... until the shop has this many; and one job, J1 for the first. */
void mw_add_numbered_machines(MwShop *shop, int count);
MwJob *mw_add_numbered_job(MwShop *shop);

/* Text from a file, cut to fit a message; for use within one expression. */
typedef struct {
    char text[256];
} MwExcerpt;
MwExcerpt mw_excerpt(const char *text);

/* The format that a file name's extension stands for, or MW_NONE. */
int mw_format_of_extension(const char *file_name);

/* As a user would write it: from the working folder, if it lies there. */
char *mw_file_display_name(GFile *file);
