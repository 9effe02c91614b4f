/* The Shop page: the floor plan, the jobs, the table, and the editors for shifts, setups and
 * transfers, above a preview and the list of problems. Every edit goes to the document. */
#pragma once

#include "ui/state/document.h"

#include <adwaita.h>

#define MW_TYPE_SHOP_PAGE (mw_shop_page_get_type())
G_DECLARE_FINAL_TYPE(MwShopPage, mw_shop_page, MW, SHOP_PAGE, AdwBin)

GtkWidget *mw_shop_page_new(void);

/* With NULL, the page lets go of its document. Its toasts go to the nearest AdwToastOverlay. */
void mw_shop_page_set_document(MwShopPage *self, MwDocument *document);

/* Opens the list of what keeps the shop from being solved. Make the page the visible one first. */
void mw_shop_page_show_problems(MwShopPage *self);

/* Opens the export dialog for the floor plan, with the selected job's route if there is one. */
void mw_shop_page_export_floor_plan(MwShopPage *self);

/* Commits a value that is still being typed. Call it before saving, solving or closing. */
void mw_shop_page_finish_typing(MwShopPage *self);
