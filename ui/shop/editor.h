/* What the widgets of the Shop page share: the document, and what is selected in it.
 *
 *     g_autoptr(MwShop) shop = mw_editor_begin(editor);
 *     mw_shop_duplicate_job(shop, job);
 *     mw_editor_commit(editor, shop, _("Duplicate job"));
 *
 * Signals: "changed" after any change of the shop or the selection; "finish-typing" before one
 * that the page makes; "reveal" (MwView) to bring an editor into view; "ask-for" (MwField,
 * MwPlace *) to put the cursor into a field. */
#pragma once

#include "ui/shop/edits/fields.h"
#include "ui/shop/edits/floor-layout.h"
#include "ui/state/document.h"

#include <gtk/gtk.h>

typedef enum {
    MW_VIEW_FLOOR,
    MW_VIEW_TABLE,
    MW_VIEW_SHIFTS,
    MW_VIEW_SETUPS,
    MW_VIEW_TRANSFERS,
    MW_N_VIEWS,
} MwView;

/* Always within the shop. Either a job is selected, or items are, or nothing. */
typedef struct {
    int job;
    int step;
    gboolean is_routing; /* a click on a machine adds it to the job's route */
    GArray *items;       /* MwItem; the last is the one that the keyboard is on */
    int calendar;        /* in the editor of shifts; MW_NONE only if there is none */
    int setup_machine;   /* in the editor of setups; likewise */
} MwSelection;

#define MW_TYPE_EDITOR (mw_editor_get_type())
G_DECLARE_FINAL_TYPE(MwEditor, mw_editor, MW, EDITOR, GObject)

MwEditor *mw_editor_new(MwDocument *document);
MwDocument *mw_editor_get_document(MwEditor *self);
const MwShop *mw_editor_get_shop(MwEditor *self);
const MwSelection *mw_editor_get_selection(MwEditor *self);

/* Calls `refresh` with the widget when it comes into view and after each change while it is, so
 * that hidden editors cost nothing. The widget keeps the editor alive. */
void mw_editor_watch(MwEditor *self, gpointer widget, GCallback refresh);

void mw_editor_finish_typing(MwEditor *self);

/* A copy of the shop to change, with whatever was still being typed already in it. */
MwShop *mw_editor_begin(MwEditor *self);
void mw_editor_commit(MwEditor *self, const MwShop *shop, const char *label);

/* The same, with a toast that says what was done and offers to undo it. */
void mw_editor_commit_and_tell(MwEditor *self, const MwShop *shop, const char *label,
                               gpointer widget, const char *format, ...) G_GNUC_PRINTF(5, 6);

void mw_editor_select_nothing(MwEditor *self);
void mw_editor_select_job(MwEditor *self, int job, int step);
void mw_editor_select_items(MwEditor *self, const MwItem *items, int n_items);
void mw_editor_toggle_item(MwEditor *self, MwItem item);
void mw_editor_select_calendar(MwEditor *self, int calendar);
void mw_editor_select_setup_machine(MwEditor *self, int machine);
void mw_editor_set_routing(MwEditor *self, gboolean is_routing);
void mw_editor_reveal(MwEditor *self, MwView view);
void mw_editor_ask_for(MwEditor *self, MwField field, MwPlace place);

/* The last of the selected items, or MW_NO_ITEM. */
MwItem mw_editor_get_current_item(MwEditor *self);
