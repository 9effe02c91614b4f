/* Completes the words of one command from its own flags: see app/completion.h. */
#pragma once

#include "app/cli/commands.h"

/* `words` follow the command's name. They end with NULL, and `flags` with an empty entry. */
void mw_complete_command(const MwCommand *command, const GOptionEntry *flags, char *const *words);
