/* The frame that each part of the Compare page has: a form and its buttons at the side, and results
 * or a hint beside them. Also the small widgets that those parts have in common. */
#pragma once

#include "ui/state/signals.h"
#include "ui/widgets/named.h"

#include <adwaita.h>

/* The widgets belong to the bin. */
typedef struct {
    GtkWidget *sidebar;
    GtkBox *form;
    GtkProgressBar *progress;
    GtkLabel *status;
    GtkBox *buttons;
    GtkStack *stack;
    AdwStatusPage *hint;
    GtkBox *content;
} MwPane;

MwPane mw_pane_build(AdwBin *bin, const char *hint_title, const char *hint);
void mw_pane_show_results(const MwPane *pane, gboolean has_results);

/* Gives the hint a button, and returns it. The label has a mnemonic; the action may be NULL. */
GtkWidget *mw_pane_offer(const MwPane *pane, const char *label, const char *action);

/* A line above the buttons; a complaint is marked. */
void mw_pane_set_status(const MwPane *pane, const char *text, gboolean is_complaint);

/* Appends a button that calls `handler (owner)`. The label has a mnemonic. */
GtkWidget *mw_append_button(GtkBox *box, const char *label, GCallback handler, gpointer owner);

/* Appends plain text that wraps, with up to two style classes. */
GtkLabel *mw_append_label(GtkBox *box, const char *text, const char *style, const char *more);

GtkListBox *mw_boxed_list_new(const char *name);
void mw_list_clear(GtkListBox *list);

/* Appends a row that only holds its child, and returns the row. */
GtkWidget *mw_list_append(GtkListBox *list, GtkWidget *child);
