/* Small helpers for the widgets of the Shop page. */
#pragma once

#include "ui/widgets/named.h"
#include "ui/widgets/style.h"

#define MW_SHOP_TEMPLATE(name) MW_RESOURCE_PATH "/shop/" name ".ui"

/* Adds or removes children at the end of a GtkBox or GtkFlowBox, until there are `count`. Reusing
 * the others keeps an edit quick, and the focus where it is. */
void mw_set_child_count(gpointer box, int count, GtkWidget *(*make)(gpointer data), gpointer data);

/* The place, within `box`, of the child that is or holds the widget. */
int mw_child_index(gpointer box, gpointer widget);

/* Once the widget has been laid out, scrolls the window around it until it shows. */
void mw_scroll_into_view(GtkWidget *widget);

/* A label that is given the text it already has would lay it out again. */
void mw_label_update(gpointer label, const char *text);

/* A row of a table of actions, for mw_install_actions(). */
typedef struct {
    const char *name;
    GtkWidgetActionActivateFunc activate;
} MwWidgetAction;

void mw_install_actions(gpointer widget_class, const MwWidgetAction *actions, gsize count);
