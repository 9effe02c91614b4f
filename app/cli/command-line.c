#include "app/cli/command-line.h"

#include "app/cli/complete.h"
#include "app/cli/terminal.h"
#include "app/completion.h"
#include "solver/model/error.h"

#include <glib/gi18n.h>
#include <stdlib.h>

typedef struct {
    const char *title; /* of the section that it begins, or NULL */
    GOptionEntry entry;
} Flag;

struct MwCommandLine {
    const MwCommand *command;
    GStrv words;
    GOptionContext *parser;
    GArray *flags;
    GStrv operands;
    gboolean wants_help;
};

MwCommandLine *mw_command_line_new(const MwCommand *command, char **words)
{
    MwCommandLine *line = g_new0(MwCommandLine, 1);
    const GOptionEntry entries[] = {
        {"help", 'h', 0, G_OPTION_ARG_NONE, &line->wants_help},
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &line->operands},
        G_OPTION_ENTRY_NULL,
    };

    line->command = command;
    line->words = g_strdupv(words);
    line->flags = g_array_new(FALSE, FALSE, sizeof(Flag));
    line->parser = g_option_context_new(NULL);
    g_option_context_set_help_enabled(line->parser, FALSE);
    g_option_context_add_main_entries(line->parser, entries, NULL);
    return line;
}

void mw_command_line_free(MwCommandLine *line)
{
    g_option_context_free(line->parser);
    g_array_unref(line->flags);
    g_strfreev(line->words);
    g_strfreev(line->operands);
    g_free(line);
}

void mw_command_line_add_flags(MwCommandLine *line, const char *title, const GOptionEntry *entries)
{
    g_option_context_add_main_entries(line->parser, entries, NULL);
    for (int i = 0; entries[i].long_name; i++) {
        Flag flag = {i == 0 ? title : NULL, entries[i]};
        g_array_append_val(line->flags, flag);
    }
}

static void print_help(const MwCommandLine *line)
{
    const MwCommand *command = line->command;
    g_autofree char *usage = g_strconcat(command->name, command->arguments ? " " : "",
                                         command->arguments ? _(command->arguments) : "",
                                         line->flags->len > 0 ? _(" [OPTION…]") : "", NULL);

    g_print(_("Usage: millwright-cli %s\n\n%s.\n"), usage, _(command->summary));
    for (guint i = 0; i < line->flags->len; i++) {
        const Flag *flag = &g_array_index(line->flags, Flag, i);
        const char *value = flag->entry.arg_description;
        g_autofree char *term =
            g_strconcat("--", flag->entry.long_name, value ? " " : "", value ? _(value) : "", NULL);

        if (flag->title)
            g_print("\n%s:\n", flag->title);
        mw_print_definition(term, _(flag->entry.description));
    }
    g_print("\n%s\n", _(command->details));
}

static void print_completions(const MwCommandLine *line)
{
    g_autofree GOptionEntry *entries = g_new0(GOptionEntry, line->flags->len + 1);

    for (guint i = 0; i < line->flags->len; i++)
        entries[i] = g_array_index(line->flags, Flag, i).entry;
    mw_complete_command(line->command, entries, line->words + 2);
}

static int count_operands(const MwCommandLine *line)
{
    return line->operands ? (int)g_strv_length(line->operands) : 0;
}

gboolean mw_command_line_parse(MwCommandLine *line, const char *const *required, int n_optional,
                               GError **error)
{
    if (g_str_equal(line->words[0], MW_COMPLETE_FLAG)) {
        print_completions(line);
        exit(EXIT_SUCCESS);
    }
    if (!g_option_context_parse_strv(line->parser, &line->words, error))
        return FALSE;
    if (line->wants_help) {
        print_help(line);
        exit(EXIT_SUCCESS);
    }

    int n_given = count_operands(line);
    int n_required = required ? (int)g_strv_length((GStrv)required) : 0;
    if (required && n_given < n_required)
        return mw_fail(error, MW_ERROR_USAGE, _("%s is missing"), required[n_given]);
    if (n_given > n_required + n_optional) {
        return mw_fail(error, MW_ERROR_USAGE, _("“%s” is one argument too many"),
                       line->operands[n_required + n_optional]);
    }
    return TRUE;
}

const char *mw_command_line_operand(const MwCommandLine *line, int index)
{
    return index < count_operands(line) ? line->operands[index] : NULL;
}
