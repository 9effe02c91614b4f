/* What a restless person might do to a window. */
#pragma once

#include <gtk/gtk.h>

/* Does one thing at random to the window in front, and writes it in the test's log. */
void mw_act_at_random(GtkWindow *window, GRand *random);
