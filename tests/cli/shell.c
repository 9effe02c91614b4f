#include "tests/cli/shell.h"

#include "tests/support/scratch.h"

#include <sys/wait.h>

static char *last_output;
static char *last_errors;

void run(int status, const char *line)
{
    g_autofree char *script = g_strconcat("mw() { \"$MILLWRIGHT_CLI\" \"$@\"; }; ", line, NULL);
    const char *words[] = {"/bin/sh", "-c", script, NULL};
    g_autoptr(GError) error = NULL;
    int ending;

    g_free(last_output);
    g_free(last_errors);
    g_spawn_sync(mw_test_scratch_folder(), (char **)words, NULL, G_SPAWN_DEFAULT, NULL, NULL,
                 &last_output, &last_errors, &ending, &error);
    g_assert_no_error(error);

    /* A sanitizer exits with 1, as bad input does. */
    if (!WIFEXITED(ending) || WEXITSTATUS(ending) != status || strstr(last_errors, "Sanitizer"))
        g_error("“%s” should exit with %d, not %d:\n%s", line, status, WEXITSTATUS(ending),
                last_errors);
}

const char *output(void)
{
    return last_output;
}

const char *errors(void)
{
    return last_errors;
}

void write_text(const char *name, const char *text)
{
    g_autofree char *path = g_build_filename(mw_test_scratch_folder(), name, NULL);

    g_assert_true(g_file_set_contents(path, text, -1, NULL));
}

char *read_text(const char *name)
{
    g_autofree char *path = g_build_filename(mw_test_scratch_folder(), name, NULL);
    char *text = NULL;

    g_file_get_contents(path, &text, NULL, NULL);
    return text;
}

void assert_refused(int status, const char *line, const char *pattern)
{
    run(status, line);
    assert_matches(errors(), pattern);
    g_assert_cmpstr(output(), ==, "");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_setenv("XDG_CONFIG_HOME", mw_test_scratch_root(), TRUE);

    g_autofree char *program =
        g_test_build_filename(G_TEST_BUILT, "..", "app", "millwright-cli", NULL);
    g_setenv("MILLWRIGHT_CLI", program, TRUE);

    add_usage_tests();
    add_solve_tests();
    add_file_tests();
    add_language_tests();
    return g_test_run();
}
