/* millwright-cli: finds the command, runs it, and turns its error into an exit status. */
#include "config.h"

#include "app/cli/command-line.h"
#include "app/cli/terminal.h"
#include "app/completion.h"
#include "solver/model/error.h"
#include "solver/model/language.h"

#include <glib/gi18n.h>
#include <stdio.h>

enum {
    STATUS_DONE,
    STATUS_BAD_INPUT,
    STATUS_WRONG_USAGE,
};

static const MwCommand *const commands[] = {
    &mw_command_solve,    &mw_command_check,      &mw_command_convert, &mw_command_algorithms,
    &mw_command_examples, &mw_command_experiment, &mw_command_report,
};

static void print_help(void)
{
    g_autoptr(GPtrArray) table = mw_table_new();

    g_print("%s\n\n", _("Usage: millwright-cli COMMAND [OPTION…]\n"
                        "\n"
                        "Schedules the jobs of a shop on its machines."));
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_autofree char *usage = g_strdup_printf(
            "%s %s", commands[i]->name, commands[i]->arguments ? _(commands[i]->arguments) : "");
        mw_table_add(table, usage, _(commands[i]->summary), NULL);
    }
    mw_table_print(table, 2);
    g_print("\n%s\n", _("SHOP is a file in any format that Millwright reads, or example:NAME.\n"
                        "Each command explains its options with --help. To begin, try:\n"
                        "\n"
                        "  millwright-cli solve example:machine-shop --time 2 --export plan.pdf\n"
                        "\n"
                        "Exit status: 0 done, 1 bad input, 2 wrong usage."));
}

static const MwCommand *find_command(const char *name, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);

    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
        if (g_strcmp0(commands[i]->name, name) == 0)
            return commands[i];
        g_string_append_printf(known, "%s%s", i > 0 ? ", " : "", commands[i]->name);
    }
    if (name) {
        mw_fail(error, MW_ERROR_USAGE, _("“%s” is not a command. Choose from: %s"), name,
                known->str);
    } else {
        mw_fail(error, MW_ERROR_USAGE, _("A command is missing. Choose from: %s"), known->str);
    }
    return NULL;
}

static gboolean run_command(const MwCommand *command, char **arguments, GError **error)
{
    g_autoptr(MwCommandLine) line = mw_command_line_new(command, arguments);
    g_autofree char *program = g_strconcat("millwright-cli ", command->name, NULL);

    g_set_prgname(program);
    return command->run(line, error);
}

/* `arguments` begins with --complete. An unknown command has no completions, and is no error. */
static gboolean complete(char **arguments, GError **error)
{
    if (arguments[1] && arguments[2]) {
        const MwCommand *command = find_command(arguments[1], NULL);
        return !command || run_command(command, arguments, error);
    }

    MwTyped typed = mw_typed_last(arguments + 1);
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        mw_offer(typed, commands[i]->name, _(commands[i]->summary));
    if (typed.word[0] == '-') {
        mw_offer(typed, "--help", NULL);
        mw_offer(typed, "--version", NULL);
    }
    return TRUE;
}

static gboolean run(char **arguments, GError **error)
{
    static const char *const help_words[] = {"help", "--help", "-h", NULL};
    gboolean wants_help = arguments[0] && g_strv_contains(help_words, arguments[0]);

    if (wants_help && !arguments[1]) {
        print_help();
        return TRUE;
    }
    if (g_strcmp0(arguments[0], "--version") == 0) {
        g_print("millwright-cli %s\n", MW_VERSION);
        return TRUE;
    }
    if (g_strcmp0(arguments[0], MW_COMPLETE_FLAG) == 0)
        return complete(arguments, error);

    const MwCommand *command = find_command(arguments[wants_help ? 1 : 0], error);
    if (!command)
        return FALSE;
    if (wants_help)
        return run_command(command, (char *[]){arguments[1], (char[]){"--help"}, NULL}, error);
    return run_command(command, arguments, error);
}

static gboolean finish_output(GError **error)
{
    if (fflush(stdout) != 0 || ferror(stdout))
        return mw_fail(error, MW_ERROR_INPUT, _("Standard output could not be written"));
    return TRUE;
}

int main(int argc, char **argv)
{
    g_autoptr(GError) error = NULL;

    mw_language_init();

    /* Only local files are read, so GIO need not load its modules and call the session bus. */
    g_setenv("GIO_USE_VFS", "local", FALSE);

    if (run(argv + MIN(argc, 1), &error) && finish_output(&error))
        return STATUS_DONE;

    mw_print_notice(error->message);
    if (error->domain != G_OPTION_ERROR && !g_error_matches(error, MW_ERROR, MW_ERROR_USAGE))
        return STATUS_BAD_INPUT;

    g_printerr(_("Try “%s --help”.\n"), g_get_prgname() ? g_get_prgname() : "millwright-cli");
    return STATUS_WRONG_USAGE;
}
