#include "tests/support/scratch.h"

#include <glib/gstdio.h>
#include <stdlib.h>

static char *root;
static char *folder;

static void remove_tree(const char *path)
{
    g_autoptr(GDir) listing =
        g_file_test(path, G_FILE_TEST_IS_SYMLINK) ? NULL : g_dir_open(path, 0, NULL);
    for (const char *name; listing && (name = g_dir_read_name(listing));) {
        g_autofree char *child = g_build_filename(path, name, NULL);
        remove_tree(child);
    }
    g_remove(path);
}

static void remove_root(void)
{
    remove_tree(root);
}

const char *mw_test_scratch_root(void)
{
    if (!root) {
        root = g_dir_make_tmp("millwright-test-XXXXXX", NULL);
        g_assert_nonnull(root);
        atexit(remove_root);
    }
    return root;
}

const char *mw_test_scratch_folder(void)
{
    g_free(folder);
    folder = g_build_filename(mw_test_scratch_root(), g_test_get_path(), NULL);
    g_assert_cmpint(g_mkdir_with_parents(folder, 0700), ==, 0);
    return folder;
}
