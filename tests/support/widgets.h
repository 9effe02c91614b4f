/* What is on screen, as GTK would present it to a screen reader. */
#pragma once

#include <gtk/gtk.h>

/* Every widget on show in `root`, popovers included, parents before their children. The array
 * holds references. */
GPtrArray *mw_test_widgets_in(gpointer root);

/* Every window on show, the newest last. The array holds references. */
GPtrArray *mw_test_windows(void);

/* Whether it is of one of Millwright's own types. */
gboolean mw_test_is_ours(gpointer object);

/* The widget's accessible label and those of what labels it; "" if there are none. */
char *mw_test_accessible_name(GtkWidget *widget);
char *mw_test_accessible_description(GtkWidget *widget);

/* Enough to find it in the source: "GtkButton “Add” in MwJobList". */
char *mw_test_describe_widget(GtkWidget *widget);
