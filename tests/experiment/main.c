#include "tests/experiment/suites.h"

#include "solver/experiment/runs-file.h"

#include <glib/gstdio.h>
#include <locale.h>

/* G_TEST_OPTION_ISOLATE_DIRS would do this, but leaks. */
static char *scratch;

char *scratch_path(const char *name)
{
    g_autofree char *folder = g_build_filename(scratch, g_test_get_path(), NULL);

    g_mkdir_with_parents(folder, 0700);
    return g_build_filename(folder, name, NULL);
}

static void remove_tree(const char *path)
{
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);

    for (const char *name; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *child = g_build_filename(path, name, NULL);
        remove_tree(child);
    }
    g_remove(path);
}

MwRecords *read_runs(const char *path, guint n_warnings)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) error = NULL;
    MwRecords *records = mw_records_new();

    mw_runs_read(file, records, warnings, &error);
    g_assert_no_error(error);
    g_assert_cmpuint(warnings->len, ==, n_warnings);
    return records;
}

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "C.UTF-8");
    g_setenv("GIO_USE_VFS", "local", TRUE);
    scratch = g_dir_make_tmp("millwright-test-XXXXXX", NULL);
    g_setenv("XDG_CONFIG_HOME", scratch, TRUE);
    g_test_init(&argc, &argv, NULL);
    add_statistics_tests();
    add_study_tests();
    add_runs_tests();
    add_command_tests();

    int status = g_test_run();
    remove_tree(scratch);
    return status;
}
