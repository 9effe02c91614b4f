/* For tests that run real widgets in their own process. Searches look only at what is on screen,
 * and compare text without its mnemonics and markup. */
#pragma once

#include <adwaita.h>

/* In place of g_test_init(): a scratch home, no session bus, no animations, and our style. */
void mw_test_init_gui(int *argc, char ***argv);

/* The same for a program that is not a test. Programs that it starts share its scratch home. */
void mw_test_init_display(void);

/* A path in a folder that is deleted when the program ends. Nothing is there yet. */
char *mw_test_scratch_path(const char *name);

/* Runs the main loop until the condition holds; fails the test if a minute passes first. */
#define MW_WAIT_UNTIL(condition)                                                                   \
    for (gint64 began_ = g_get_monotonic_time(); !(condition);)                                    \
    mw_test_keep_waiting(began_, G_STRLOC ": " #condition)
void mw_test_keep_waiting(gint64 began, const char *what);

/* Returns once the widget's window has been laid out and painted anew. */
void mw_test_wait_for_frame(GtkWidget *widget);

/* Presents the widget in a new window with a toast overlay, and waits for its first frame. */
GtkWindow *mw_test_show(GtkWidget *widget, int width, int height);

/* Destroys the window, and waits until it is finalised. */
void mw_test_destroy_window(GtkWindow *window);

/* The first widget of this type in `root`, or NULL. Unless `name` is NULL, that must be its
 * accessible label, its tooltip, or the whole text of a label within it. */
gpointer mw_test_find(gpointer root, GType type, const char *name);

/* Whether any label in `root` contains this text. */
gboolean mw_test_shows_text(gpointer root, const char *text);

/* The newest window of this type that is on screen, or NULL. */
gpointer mw_test_find_window(GType type);

/* Each waits until its widget is on screen and sensitive. Typing replaces the text, then presses
 * Enter. Picking selects the entry of a drop-down of strings. */
void mw_test_click(gpointer root, const char *button);
void mw_test_type(gpointer root, const char *entry, const char *text);
void mw_test_pick(gpointer root, const char *drop_down, const char *entry);

/* Waits for a message dialog that contains the text, and clicks one of its buttons. */
void mw_test_answer(const char *text, const char *button);

/* Waits for the file chooser, and accepts the path in it; with NULL, cancels it. */
void mw_test_choose_file(const char *path);
