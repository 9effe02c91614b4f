/* Shops to and from files. Everything here blocks, so the window calls it from a worker thread.
 * import.h reads in two steps, for a preview; results.h and schedule-table.h write schedules. */
#pragma once

#include "solver/formats/read-options.h"
#include "solver/model/shop.h"

typedef enum {
    MW_FORMAT_MILLWRIGHT,
    MW_FORMAT_CSV,
    MW_FORMAT_TSV,
    MW_FORMAT_XLSX,
    MW_FORMAT_OR_LIBRARY,
    MW_FORMAT_TAILLARD,
    MW_FORMAT_FLOW_SHOP,
    MW_FORMAT_FLEXIBLE,
    MW_FORMAT_LEKIN,
    MW_FORMAT_JOB_SHOP_LIB,
    MW_N_FORMATS,
} MwFormat;

typedef struct {
    const char *name;          /* for --format */
    const char *label;         /* for people; pass it through gettext */
    const char *extensions[4]; /* without the dot, up to a NULL; the first is the one to write */
    gboolean is_table;         /* it has columns, and so deserves a preview */
    gboolean is_writable;
} MwFormatInfo;

const MwFormatInfo *mw_format_info(MwFormat format);

/* Both fail with MW_ERROR_USAGE, and list what there is. */
gboolean mw_format_parse(const char *name, MwFormat *format, GError **error);
gboolean mw_format_to_write(const char *file_name, MwFormat *format, GError **error);

/* `options` may be NULL. An error names the file, the place and the cause, one fault a line. With
 * MW_ERROR_AMBIGUOUS it names the flag that settles the matter; the window asks instead, through
 * import.h. The shop may be unfinished: see faults.h. */
MwShop *mw_shop_read_file(GFile *file, const MwReadOptions *options, GError **error);
MwShop *mw_shop_read_bytes(GBytes *bytes, const char *file_name, const MwReadOptions *options,
                           GError **error);

/* The shop as a .millwright file. The same shop always gives the same bytes. */
GBytes *mw_shop_to_bytes(const MwShop *shop);

/* What a file of this format would not keep of the shop, as translated phrases for a list ("due
 * dates"). Empty if nothing would be lost. */
GStrv mw_format_losses(MwFormat format, const MwShop *shop);

/* The shop in a writable format, less its losses. Fails if the format cannot hold the routes at
 * all, as when a flow shop's jobs take different ways. */
GBytes *mw_shop_to_format(const MwShop *shop, MwFormat format, GError **error);

/* A workbook to fill in: the columns that an import knows, a few rows, and a sheet of help. */
GBytes *mw_template_workbook(GError **error);

/* The whole file, unless it is past MW_MAX_FILE_BYTES. An error names the file. */
GBytes *mw_read_file(GFile *file, GCancellable *cancellable, GError **error);

/* For files that are not shops: UTF-8 however the bytes were saved, or NULL if they are no text. */
GString *mw_bytes_to_text(GBytes *bytes);

/* Writes the whole file or, on failure, leaves what was there. An error names the file. */
gboolean mw_write_file(GFile *file, GBytes *bytes, GCancellable *cancellable, GError **error);
