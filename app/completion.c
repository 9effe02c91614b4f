#include "app/completion.h"

#include "solver/examples/examples.h"

#include <glib/gi18n.h>

MwTyped mw_typed_last(char *const *words)
{
    const char *last = "";

    for (int i = 0; words[i]; i++)
        last = words[i];
    return (MwTyped){last, last};
}

MwTyped mw_typed_after(MwTyped typed, const char *separators)
{
    for (const char *at = typed.rest; *at; at++) {
        if (strchr(separators, *at))
            typed.rest = at + 1;
    }
    return typed;
}

void mw_offer(MwTyped typed, const char *candidate, const char *description)
{
    if (g_str_has_prefix(candidate, typed.rest))
        g_print("%s%s\t%s\n", typed.word, candidate + strlen(typed.rest),
                description ? description : "");
}

void mw_offer_flags(MwTyped typed, const GOptionEntry *entries)
{
    for (const GOptionEntry *entry = entries; entry->long_name; entry++) {
        g_autofree char *flag = g_strconcat("--", entry->long_name, NULL);
        if (entry->description)
            mw_offer(typed, flag, _(entry->description));
    }
    mw_offer(typed, "--help", NULL);
}

/* The examples are many, so they keep out of the files' way until they are asked for. */
void mw_offer_shops(MwTyped typed)
{
    if (!g_str_has_prefix(typed.rest, MW_EXAMPLE_PREFIX)) {
        mw_offer(typed, MW_EXAMPLE_PREFIX, NULL);
        mw_offer_files();
        return;
    }

    int count;
    const MwExample *examples = mw_examples(&count);

    typed.rest += strlen(MW_EXAMPLE_PREFIX);
    for (int i = 0; i < count; i++)
        mw_offer(typed, examples[i].name, examples[i].summary);
}

void mw_offer_files(void)
{
    g_print(":files\n");
}
