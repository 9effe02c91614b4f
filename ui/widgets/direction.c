#include "ui/widgets/direction.h"

void mw_keep_left_to_right(GtkWidget *widget)
{
    /* A menu is text, and reads as the language does. */
    if (GTK_IS_POPOVER(widget))
        return;

    gtk_widget_set_direction(widget, GTK_TEXT_DIR_LTR);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        mw_keep_left_to_right(child);
}
