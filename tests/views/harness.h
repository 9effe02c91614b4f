/* A result view in a window of its own, and ways to find and work its parts. */
#pragma once

#include "tests/charts/pictures.h"
#include "tests/charts/plans.h"
#include "tests/support/gui.h"
#include "ui/views/result-view.h"

typedef struct {
    GtkWindow *window;
    MwResultView *view;
    GtkWidget *widget; /* the view again */
} Fixture;

/* The fixture is on screen when the test starts, and must be finalised once it is closed. */
void add_view_test(const char *path, void (*test)(Fixture *fixture));

/* The first widget of the type, or label with just this text, that is on screen; or NULL. */
#define find_shown(root, type) mw_test_find(root, type, NULL)
#define find_text(root, text) mw_test_find(root, GTK_TYPE_LABEL, text)

/* Shows one of the views below the Gantt chart, and returns it. */
GtkWidget *show_details(Fixture *fixture, const char *name);

/* The widget's first event controller of the type. */
gpointer find_controller(gpointer widget, GType type);
void press_key(gpointer widget, guint key, GdkModifierType modifiers);

void add_gantt_view_tests(void);
void add_details_tests(void);
void add_export_dialog_tests(void);
