/* The flags and operands of one command. GLib parses them; the help is printed here, so that it
 * is one page of 80 columns. */
#pragma once

#include "app/cli/commands.h"

/* `words` begins with the command's name, or with --complete and then that name. */
MwCommandLine *mw_command_line_new(const MwCommand *command, char **words);
void mw_command_line_free(MwCommandLine *line);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwCommandLine, mw_command_line_free)

/* --help lists them under the title, which is translated. Their own text is marked with N_(). */
void mw_command_line_add_flags(MwCommandLine *line, const char *title, const GOptionEntry *entries);

/* Fills in the flags' variables. There must be an operand for each of the `required` names
 * ("SHOP"), which end with NULL, and may be `n_optional` more. On --help and --complete it prints
 * and exits. */
gboolean mw_command_line_parse(MwCommandLine *line, const char *const *required, int n_optional,
                               GError **error);

/* From 0; NULL past the last. */
const char *mw_command_line_operand(const MwCommandLine *line, int index);
