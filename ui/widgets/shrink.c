#include "ui/widgets/shrink.h"

void mw_let_labels_shrink(GtkWidget *widget)
{
    /* A menu has all the room that it wants. */
    if (GTK_IS_POPOVER(widget))
        return;

    if (GTK_IS_LABEL(widget))
        gtk_label_set_ellipsize(GTK_LABEL(widget), PANGO_ELLIPSIZE_END);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        mw_let_labels_shrink(child);
}
