#include "tests/random/toolkit-warnings.h"

#include <execinfo.h>
#include <glib.h>
#include <stdlib.h>
#include <string.h>

/* Two warnings are GTK's about itself, and no harm follows: when a menu or a move of the window
 * takes the pointer while a button is down, and when a row selects its text under a blinking
 * cursor. All others stay fatal. */
static GLogWriterOutput write_log(GLogLevelFlags level, const GLogField *fields, gsize n_fields,
                                  gpointer data)
{
    for (gsize i = 0; i < n_fields; i++) {
        if (g_str_equal(fields[i].key, "MESSAGE") &&
            (g_str_has_prefix(fields[i].value, "Broken accounting of active state") ||
             g_str_has_prefix(fields[i].value, "GtkText - unexpected blinking selection")))
            return G_LOG_WRITER_HANDLED;
    }
    return g_log_writer_default(level, fields, n_fields, data);
}

/* A third comes when GTK 4.8 undoes a binding of its own in a window that is being destroyed. It is
 * known by the callback that it names, which lies in GTK. */
static gboolean is_ours_to_answer_for(const char *domain, GLogLevelFlags level, const char *message,
                                      gpointer data)
{
    static const char prefix[] = "g_object_weak_unref: couldn't find weak ref ";

    if (!g_str_has_prefix(message, prefix))
        return TRUE;

    gpointer callback = GSIZE_TO_POINTER(g_ascii_strtoull(message + strlen(prefix), NULL, 16));
    char **place = backtrace_symbols(&callback, 1);
    gboolean is_in_gtk = place && strstr(place[0], "libgtk");
    free(place);
    return !is_in_gtk;
}

static void print_warning(const char *domain, GLogLevelFlags level, const char *message,
                          gpointer data)
{
    g_printerr("%s: %s\n", domain, message);
}

void mw_excuse_toolkit_warnings(void)
{
    g_log_set_writer_func(write_log, NULL, NULL);
    g_log_set_handler("GLib-GObject", G_LOG_LEVEL_WARNING | G_LOG_FLAG_FATAL, print_warning, NULL);
    g_test_log_set_fatal_handler(is_ours_to_answer_for, NULL);
}
