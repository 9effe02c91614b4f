/* Reading in two steps, for a preview: open a file once, which is the slow part, then interpret it
 * as often as the user changes a choice. Both steps block, and may run on any thread. */
#pragma once

#include "solver/formats/columns.h"
#include "solver/formats/formats.h"
#include "solver/model/error.h"

#define MW_MAX_READING_ERRORS 200
#define MW_SAMPLE_ROWS 50

typedef struct MwImport MwImport;

typedef enum {
    MW_LAYOUT_NONE,         /* not a table */
    MW_LAYOUT_ROWS,         /* a row for each operation */
    MW_LAYOUT_MATRIX,       /* jobs by machines; the columns have no roles */
    MW_LAYOUT_TWO_MATRICES, /* times and machine numbers; likewise */
} MwLayout;

typedef struct {
    char *value; /* for the question's field of MwReadOptions */
    char *label; /* for people: "1 February 2027" */
} MwAnswer;

/* What the user must settle before the file can be read. */
typedef struct {
    MwReadChoice choice;
    char *text;      /* names the place, and no flag */
    GArray *answers; /* MwAnswer */
} MwQuestion;

typedef struct {
    char *header; /* may be empty */
    MwRole role;
} MwTableColumn;

/* One interpretation. Whatever was understood is filled in, even if there are errors. Messages name
 * the place but not the file. */
typedef struct {
    MwShop *shop; /* NULL if there is an error or a question */
    MwFormat format;
    GPtrArray *errors; /* the first MW_MAX_READING_ERRORS messages */
    int n_errors;      /* all that were found */
    MwError code;      /* of the first */
    char *flag_hint;   /* a remedy that only the command line offers, or NULL */
    GPtrArray *warnings;
    MwQuestion *question; /* or NULL; answering one may bring up the next */

    GPtrArray *instances; /* their names, if the file holds several; else empty */
    int instance;         /* the one that was read, from 0, or MW_NONE */

    GPtrArray *sheets; /* their names, for a workbook; else empty */
    int sheet;         /* the one that was read, from 0, or MW_NONE */
    MwLayout layout;
    int header_row;         /* from 1; 0 if there is none */
    GArray *columns;        /* MwTableColumn, from the sheet's first */
    GPtrArray *sample_rows; /* the first rows under the header: each a GStrv, an item a column */
    char *header_key;       /* hex digits, the same for tables with the same header; or NULL */
    MwRoles roles;          /* what the file speaks of; a merge leaves the rest alone */
    MwTimeUnit time_unit;   /* the shop's */
    gboolean states_unit;   /* the file names a unit for all its times, so none need be chosen */
} MwReading;

/* These fail only for what no choice could mend: a file that is missing, empty, too large, damaged
 * or of a kind that is not read. Of the options (or NULL) they use `cancellable` and `progress`. */
MwImport *mw_import_open_file(GFile *file, const MwReadOptions *options, GError **error);
MwImport *mw_import_open_bytes(GBytes *bytes, const char *file_name, const MwReadOptions *options,
                               GError **error);

/* Text from the clipboard: cells copied from a spreadsheet, or any other text format. */
MwImport *mw_import_open_text(const char *text, GError **error);

MwImport *mw_import_ref(MwImport *import);
void mw_import_unref(MwImport *import);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwImport, mw_import_unref)

/* The file's name without its folder, for display. */
const char *mw_import_name(const MwImport *import);

/* Fails only if cancelled, or with MW_ERROR_USAGE; faults of the file are in the reading. Calls on
 * one import may overlap. The options' `warnings` is not used. */
MwReading *mw_import_read(MwImport *import, const MwReadOptions *options, GError **error);

void mw_reading_free(MwReading *reading);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwReading, mw_reading_free)

/* The role of every column, in the form of MwReadOptions.columns, to remember under `header_key`.
 * Unless `column` is MW_NONE it gets `role`, and the column that had that role is skipped. */
GStrv mw_reading_assignment(const MwReading *reading, int column, MwRole role);

/* As for MwReadOptions.layout; NULL for MW_LAYOUT_NONE. */
const char *mw_layout_name(MwLayout layout);

/* "14 jobs, 6 machines, 52 operations". */
char *mw_describe_shop_size(const MwShop *shop);
