#include "tests/experiment/suites.h"

#include "solver/experiment/runs-file.h"
#include "tests/support/scratch.h"

#include <locale.h>

char *scratch_path(const char *name)
{
    return g_build_filename(mw_test_scratch_folder(), name, NULL);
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
    g_setenv("XDG_CONFIG_HOME", mw_test_scratch_root(), TRUE);
    g_test_init(&argc, &argv, NULL);
    add_statistics_tests();
    add_study_tests();
    add_runs_tests();
    add_command_tests();
    return g_test_run();
}
