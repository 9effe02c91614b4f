/* Tests in the window's own process get this stand-in for the file chooser: GTK's is slow to build,
 * leaks, and could roam the disk. The tests from outside use the real one. */
#pragma once

#include <gio/gio.h>

/* Whether a file has been asked for. If `name` is given, it gets the suggested name of a file to
 * save, or NULL for one to open; that lasts until the answer. */
gboolean mw_test_file_is_asked_for(const char **name);

/* Answers the oldest question; NULL cancels. */
void mw_test_answer_with_file(GFile *file);
