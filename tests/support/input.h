/* A real pointer and keyboard, by way of the X server's test extension. Each function returns once
 * the windows have dealt with the events. There is no window manager: see mw_test_bring_forward().
 */
#pragma once

#include <gtk/gtk.h>

typedef struct {
    int x;
    int y;
} MwScreenPoint;

/* Runs the main loop until nothing is due, and every window has had a frame. */
void mw_test_settle(void);

/* Puts the window at the screen's corner, above the others, and gives it the keyboard. */
void mw_test_bring_forward(GtkWindow *window);
void mw_test_resize(GtkWindow *window, int width, int height);

/* The point at these shares of the widget's width and height. Returns FALSE if a click there would
 * not reach the widget, as when it is scrolled out of view. */
gboolean mw_test_locate(GtkWidget *widget, double across, double down, MwScreenPoint *point);

void mw_test_move_pointer(MwScreenPoint point);

/* Buttons are X's: 1 to 3, and 4 to 7 for the wheel. */
void mw_test_set_button(guint button, gboolean is_down);
void mw_test_press_button(guint button, int times, GdkModifierType modifiers);

/* Shift is added for a key that needs it. The key must be on an American keyboard. */
void mw_test_press_key(guint key, GdkModifierType modifiers);
void mw_test_press_keys(const char *ascii);
