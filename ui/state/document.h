/* The open shop and its history. Every edit, whichever widget makes it, is one call to
 * mw_document_commit() with a changed copy of the shop:
 *
 *     g_autoptr(MwShop) shop = mw_shop_copy(mw_document_get_shop(document));
 *     mw_shop_edit_job(shop, job)->due = due;
 *     mw_document_commit(document, shop, _("Change due date"));
 *
 * The signal "changed" follows each commit, undo and redo. */
#pragma once

#include "solver/model/analysis.h"

#include <gio/gio.h>

#define MW_TYPE_DOCUMENT (mw_document_get_type())
G_DECLARE_FINAL_TYPE(MwDocument, mw_document, MW, DOCUMENT, GObject)

MwDocument *mw_document_new(const MwShop *shop);

/* Lasts until the next "changed"; take a reference to keep it. */
const MwShop *mw_document_get_shop(MwDocument *self);

/* Takes a reference to the shop, which nobody changes from then on. */
void mw_document_commit(MwDocument *self, const MwShop *shop, const char *label);

/* For the planner: an edit that also replaces the plan on show, which undoing it brings back. */
void mw_document_commit_with_plan(MwDocument *self, const MwShop *shop, const MwAnalysis *replaced,
                                  const char *label);

/* During the "changed" of an undo or redo of such an edit: the plan to show, for the planner to
 * swap with the one that it showed until then. Else NULL. */
MwAnalysis **mw_document_get_crossed_plan(MwDocument *self);

gboolean mw_document_can_undo(MwDocument *self);
gboolean mw_document_can_redo(MwDocument *self);
void mw_document_undo(MwDocument *self);
void mw_document_redo(MwDocument *self);

/* The label of the edit that would be undone or redone; NULL if there is none. */
const char *mw_document_get_undo_label(MwDocument *self);
const char *mw_document_get_redo_label(MwDocument *self);
