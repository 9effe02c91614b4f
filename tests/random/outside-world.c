#include "tests/random/outside-world.h"

#include "tests/support/choosers.h"
#include "tests/support/gui.h"

#include <glib/gstdio.h>

static const char *const samples[] = {
    "plant-60.millwright",
    "window/two-jobs.millwright",
    "rules/night-shift.millwright",
    "rules/pins.millwright",
    "rules/zero-time.millwright",
    "rules/huge-times.millwright",
    "imports/good/week-plan.xlsx",
    "imports/good/auftraege.csv",
    "imports/good/flexible.fjs",
    "imports/bad/day-or-month.csv",
    "imports/bad/never-works.millwright",
    "imports/bad/cut-short.txt",
    "experiment/version-1.jsonl",
};

static GFile *folder;
static GPtrArray *files;

void mw_world_begin(void)
{
    g_autofree char *path = mw_test_scratch_path("a folder 车间");

    g_assert_no_errno(g_mkdir(path, 0700));
    folder = g_file_new_for_path(path);
    files = g_ptr_array_new_with_free_func(g_object_unref);
    g_ptr_array_add(files, g_file_get_child(folder, "missing.millwright"));
    for (gsize i = 0; i < G_N_ELEMENTS(samples); i++) {
        g_autoptr(GFile) sample =
            g_file_new_for_path(g_test_get_filename(G_TEST_DIST, "data", samples[i], NULL));
        g_autofree char *name = g_file_get_basename(sample);
        GFile *copy = g_file_get_child(folder, name);
        g_assert_true(
            g_file_copy(sample, copy, G_FILE_COPY_TARGET_DEFAULT_PERMS, NULL, NULL, NULL, NULL));
        g_ptr_array_add(files, copy);
    }

    /* Should a stand-in ever be passed by, there is no program to be found. */
    g_setenv("PATH", path, TRUE);
}

GFile *mw_world_pick_file(GRand *random)
{
    return g_object_ref(files->pdata[g_rand_int_range(random, 0, (int)files->len)]);
}

void mw_world_put_text_on_clipboards(void)
{
    GdkDisplay *display = gdk_display_get_default();
    GdkClipboard *clipboards[] = {gdk_display_get_clipboard(display),
                                  gdk_display_get_primary_clipboard(display)};

    for (gsize i = 0; i < G_N_ELEMENTS(clipboards); i++) {
        if (!gdk_content_formats_contain_gtype(gdk_clipboard_get_formats(clipboards[i]),
                                               G_TYPE_STRING))
            gdk_clipboard_set_text(clipboards[i], "12");
    }
}

gboolean mw_world_answer(GRand *random)
{
    const char *suggested;
    if (!mw_test_file_is_asked_for(&suggested))
        return FALSE;

    int luck = g_rand_int_range(random, 0, 8);
    g_autoptr(GFile) file = NULL;
    if (luck == 1) {
        file = g_file_resolve_relative_path(folder, "no such folder/file.millwright");
    } else if (luck > 1 && !suggested) {
        file = mw_world_pick_file(random);
    } else if (luck > 1) {
        g_autofree char *name = g_strdelimit(g_strconcat("saved ", suggested, NULL), "/", '-');
        file = g_file_get_child(folder, name);
        g_ptr_array_add(files, g_object_ref(file));
    }
    g_test_message("  choose %s", file ? g_file_peek_path(file) : "nothing");
    mw_test_answer_with_file(file);
    return TRUE;
}

/* A program's own definitions come before a shared library's, also for other libraries' calls. */

void gtk_native_dialog_show(GtkNativeDialog *self)
{
    g_error("A file chooser has no stand-in");
}

GtkPrintOperationResult gtk_print_operation_run(GtkPrintOperation *op,
                                                GtkPrintOperationAction action, GtkWindow *parent,
                                                GError **error)
{
    g_test_message("  not printed");
    return GTK_PRINT_OPERATION_RESULT_CANCEL;
}

gboolean g_app_info_launch_default_for_uri(const char *uri, GAppLaunchContext *context,
                                           GError **error)
{
    g_test_message("  not opened: %s", uri);
    return TRUE;
}

/* GTK follows every link through this. */
void g_app_info_launch_default_for_uri_async(const char *uri, GAppLaunchContext *context,
                                             GCancellable *cancellable,
                                             GAsyncReadyCallback callback, gpointer user_data)
{
    g_autoptr(GTask) task = g_task_new(NULL, cancellable, callback, user_data);

    g_task_return_boolean(task, g_app_info_launch_default_for_uri(uri, context, NULL));
}
