/* Where a shop comes from, and the loading of it off the main thread. */
#pragma once

#include "solver/examples/random-shop.h"
#include "solver/model/analysis.h"
#include "solver/search/request.h"
#include "ui/state/drafts.h"

#include <gio/gio.h>

/* At most one member is set; none stands for an empty shop. It borrows them. */
typedef struct {
    GFile *file;
    const char *example;
    const MwShopRecipe *recipe;
    const MwDraftNote *draft;
    const MwShop *shop; /* one that was made elsewhere, as by an import */
} MwSource;

/* A shop with all that the window needs in order to show it. */
typedef struct {
    MwShop *shop;
    MwRequest request;
    MwAnalysis *plan; /* the last one, if the shop keeps one that fits */
    gboolean has_faults;
    GPtrArray *warnings;

    GFile *file;           /* or NULL */
    char *etag;            /* of the file, as it was when it was read */
    gboolean is_shop_file; /* the file is in our own format, and so may be saved over */
    const char *example;   /* the interned name of the example that it is, or NULL */
    char *draft_id;        /* of the draft that it was recovered from, or NULL */
} MwLoaded;

void mw_loaded_free(MwLoaded *loaded);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwLoaded, mw_loaded_free)

void mw_source_load_async(const MwSource *source, GCancellable *cancellable,
                          GAsyncReadyCallback callback, gpointer data);
MwLoaded *mw_source_load_finish(GAsyncResult *result, GError **error);
