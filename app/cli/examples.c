/* millwright-cli examples */
#include "solver/examples/examples.h"
#include "app/cli/command-line.h"
#include "app/cli/terminal.h"

#include <glib/gi18n.h>

static gboolean list_examples(MwCommandLine *line, GError **error)
{
    if (!mw_command_line_parse(line, NULL, 0, error))
        return FALSE;

    int count;
    const MwExample *examples = mw_examples(&count);
    g_autoptr(GPtrArray) table = mw_table_new();

    for (int i = 0; i < count; i++)
        mw_table_add(table, examples[i].name, examples[i].group, examples[i].summary, NULL);
    mw_table_print(table, 0);
    return TRUE;
}

const MwCommand mw_command_examples = {
    .name = "examples",
    .summary = N_("List the built-in shops"),
    .details = N_("Write example:NAME wherever a command takes a shop:\n"
                  "  millwright-cli solve example:bakery\n"
                  "  millwright-cli convert example:bakery my-bakery.millwright"),
    .run = list_examples,
};
