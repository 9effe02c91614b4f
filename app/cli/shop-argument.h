/* The SHOP of a command line, and the flags that say how to read it. */
#pragma once

#include "app/cli/command-line.h"
#include "solver/formats/read-options.h"
#include "solver/model/shop.h"

/* Starts out as zeros. */
typedef struct {
    char *choices[MW_N_CHOICES];
    GStrv columns;
    gboolean permutation;
} MwShopFlags;

void mw_shop_flags_add(MwShopFlags *flags, MwCommandLine *line);
void mw_shop_flags_clear(MwShopFlags *flags);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MwShopFlags, mw_shop_flags_clear)

/* Reads a path, "example:NAME", or "-" for standard input, and prints the reader's warnings. The
 * shop may be unfinished. */
MwShop *mw_shop_argument_load(const char *argument, const MwShopFlags *flags, GError **error);

/* The file that a path, or "-" for standard input, stands for. */
GFile *mw_input_file(const char *argument);

/* Puts the argument before each line of the error that is set, and returns FALSE. */
gboolean mw_blame_file(const char *argument, GError **error);
