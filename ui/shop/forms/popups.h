/* Popovers that are made when they are needed, and go when they close or their anchor is hidden. */
#pragma once

#include "ui/shop/edits/names.h"

#include <gtk/gtk.h>

/* `at` is in the anchor's coordinates; NULL points at all of it. */
void mw_pop_up(gpointer anchor, GtkWidget *popover, const GdkRectangle *at);
void mw_pop_up_menu(gpointer anchor, GMenuModel *menu, const GdkRectangle *at);

/* For the `size_allocate` of an anchor that has no layout manager to do this. */
void mw_present_popovers(GtkWidget *anchor);

/* None of the callbacks below is called if the user cancels. */
typedef void (*MwPicked)(gpointer data, int index);

/* A list of names, with a search if it is long. `current` gets a tick, and may be MW_NONE. */
void mw_pick(gpointer anchor, const GPtrArray *names, int current, MwPicked picked, gpointer data);

/* The same for a shop's parts. `first` and `last` are further choices, or NULL; they are reported
 * as MW_NONE and as the count of parts. */
typedef struct {
    MwPart part;
    int current;
    const char *first;
    const char *last;
} MwPartChoice;

void mw_pick_part(gpointer anchor, const MwShop *shop, MwPartChoice choice, MwPicked picked,
                  gpointer data);

/* A month to pick a day from. Dates are in seconds since 1970-01-01. */
typedef void (*MwDayPicked)(gpointer data, gint64 midnight);

void mw_pick_day(gpointer anchor, gint64 shown, MwDayPicked picked, gpointer data);

/* One line of text. On an error the popover stays, with the reason. */
typedef gboolean (*MwTyped)(gpointer data, const char *text, GError **error);

void mw_ask_text(gpointer anchor, const char *title, const char *text, MwTyped typed,
                 gpointer data);
