/* What a user can settle about reading a file, where the file does not settle it by itself. */
#pragma once

#include <gio/gio.h>

/* Called on the reading thread, a few hundred times at most. `fraction` rises from 0 to 1. */
typedef void (*MwProgressFunc)(double fraction, gpointer data);

/* Every choice is text, as on the command line, and NULL leaves it to the reader. A value that
 * means nothing fails the read with MW_ERROR_USAGE. The struct borrows what it points to. */
typedef struct {
    const char *format;     /* a format's name */
    const char *instance;   /* its name, or its number from 1, in a file that holds several */
    const char *encoding;   /* any that iconv knows: "windows-1252" */
    const char *sheet;      /* its name, or its number from 1 */
    const char *header_row; /* from 1 */
    const char *layout;     /* "rows", "matrix" or "two-matrices" */
    const char *dates;      /* "dmy" or "mdy"; for plain numbers, "serial" or "none" */
    const char *decimal;    /* "point" or "comma" */
    const char *time_unit;  /* of times whose column names none: "minutes" */

    /* "time=HEADER", up to a NULL. The left side is a role's name (columns.h), the right side a
     * header's text or "#3" for the third column. Columns not listed go by their headers. */
    const char *const *columns;

    GPtrArray *warnings; /* if not NULL, gets newly allocated messages */
    GCancellable *cancellable;
    MwProgressFunc progress;
    gpointer progress_data;
} MwReadOptions;

/* The text fields above, for the command line's flags and for the questions a reader asks. */
typedef enum {
    MW_CHOICE_FORMAT,
    MW_CHOICE_INSTANCE,
    MW_CHOICE_ENCODING,
    MW_CHOICE_SHEET,
    MW_CHOICE_HEADER_ROW,
    MW_CHOICE_LAYOUT,
    MW_CHOICE_DATES,
    MW_CHOICE_DECIMAL,
    MW_CHOICE_TIME_UNIT,
    MW_N_CHOICES,
} MwReadChoice;

typedef struct {
    const char *flag;     /* without its dashes; messages name it, so the command line must too */
    const char *argument; /* "dmy|mdy" */
    const char *help;     /* pass it through gettext */
} MwChoiceInfo;

const MwChoiceInfo *mw_choice_info(MwReadChoice choice);

/* The field that holds this choice. */
const char **mw_read_options_choice(MwReadOptions *options, MwReadChoice choice);

/* A copy that owns its choices and columns, to hand to a thread. It borrows the other fields. */
MwReadOptions *mw_read_options_copy(const MwReadOptions *options);
void mw_read_options_free(MwReadOptions *copy);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwReadOptions, mw_read_options_free)
