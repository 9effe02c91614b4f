/* The pages that show an open shop. To add one, add a row to the table in pages.c: that gives it
 * its place in the header bar, its Alt+number shortcut and its line in the shortcuts window. */
#pragma once

#include "ui/state/project.h"

#include <gtk/gtk.h>

/* A page is made when it is first needed, so that the others do not delay the start. */
typedef struct {
    const char *name;  /* the target of win.show-page */
    const char *title; /* marked with N_() */
    const char *icon;
    GType (*get_type)(void);

    /* Called once it is made, and whenever another shop is opened. */
    void (*attach)(GtkWidget *page, MwProject *project);

    /* Optional. Commits what is still being typed, ahead of saving, solving or closing. */
    void (*finish_typing)(GtkWidget *page);

    /* Only for the page that lists what keeps the shop from being solved. */
    void (*show_problems)(GtkWidget *page);
} MwPage;

/* In the order of the header bar. */
const MwPage *mw_pages(int *count);

/* "<Alt>1" for the first. */
char *mw_page_shortcut(int index);
