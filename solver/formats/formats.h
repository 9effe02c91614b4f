/* Shops to and from files. Everything here blocks, so the window calls it from a worker thread. */
#pragma once

#include "solver/model/shop.h"

#include <gio/gio.h>

typedef struct {
    const char *format;  /* a format's name, or NULL to tell it from the content */
    GPtrArray *warnings; /* if not NULL, gets newly allocated messages */
    GCancellable *cancellable;
} MwReadOptions;

/* `options` may be NULL. An error names the file, the place and the cause. The shop may be
 * unfinished: see faults.h. */
MwShop *mw_shop_read_file(GFile *file, const MwReadOptions *options, GError **error);
MwShop *mw_shop_read_bytes(GBytes *bytes, const char *file_name, const MwReadOptions *options,
                           GError **error);

/* The shop as a .millwright file. The same shop always gives the same bytes. */
GBytes *mw_shop_to_bytes(const MwShop *shop);

/* Writes the whole file or, on failure, leaves what was there. */
gboolean mw_write_file(GFile *file, GBytes *bytes, GCancellable *cancellable, GError **error);
