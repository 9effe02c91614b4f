#include "app/cli/shop-argument.h"

#include "app/cli/terminal.h"
#include "solver/examples/examples.h"
#include "solver/formats/formats.h"

#include <glib/gi18n.h>

void mw_shop_flags_add(MwShopFlags *flags, MwCommandLine *line)
{
    /* The flags that the readers declare, two more, and the empty entry that ends the list. */
    GOptionEntry entries[MW_N_CHOICES + 3] = {
        [MW_N_CHOICES] = {"column", 0, 0, G_OPTION_ARG_STRING_ARRAY, &flags->columns,
                          N_("What a column stands for, as in time=Runtime; repeatable"),
                          N_("ROLE=HEADER")},
        {"permutation", 0, 0, G_OPTION_ARG_NONE, &flags->permutation,
         N_("Keep one order of the jobs on all machines"), NULL},
    };

    for (int choice = 0; choice < MW_N_CHOICES; choice++) {
        const MwChoiceInfo *info = mw_choice_info(choice);
        entries[choice] = (GOptionEntry){
            info->flag,     0, 0, G_OPTION_ARG_STRING, &flags->choices[choice], info->help,
            info->argument,
        };
    }
    mw_command_line_add_flags(line, _("Reading the shop"), entries);
}

void mw_shop_flags_clear(MwShopFlags *flags)
{
    for (int choice = 0; choice < MW_N_CHOICES; choice++)
        g_free(flags->choices[choice]);
    g_strfreev(flags->columns);
}

GFile *mw_input_file(const char *argument)
{
    return g_file_new_for_path(g_str_equal(argument, "-") ? "/dev/stdin" : argument);
}

static MwShop *read_shop(const char *argument, const MwShopFlags *flags, GError **error)
{
    g_autoptr(GFile) file = mw_input_file(argument);
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    MwReadOptions options = {.columns = (const char *const *)flags->columns, .warnings = warnings};

    for (int choice = 0; choice < MW_N_CHOICES; choice++)
        *mw_read_options_choice(&options, choice) = flags->choices[choice];

    MwShop *shop = mw_shop_read_file(file, &options, error);
    mw_print_warnings(warnings);
    return shop;
}

static MwShop *build_example(const char *name, GError **error)
{
    g_autoptr(GError) cause = NULL;
    MwShop *shop = mw_example_build(name, &cause);

    if (!shop) {
        g_set_error(error, cause->domain, cause->code,
                    _("%s. “millwright-cli examples” lists them."), cause->message);
    }
    return shop;
}

MwShop *mw_shop_argument_load(const char *argument, const MwShopFlags *flags, GError **error)
{
    MwShop *shop = g_str_has_prefix(argument, MW_EXAMPLE_PREFIX)
                       ? build_example(argument + strlen(MW_EXAMPLE_PREFIX), error)
                       : read_shop(argument, flags, error);

    if (shop && flags->permutation)
        shop->permutation = TRUE;
    return shop;
}

gboolean mw_blame_file(const char *argument, GError **error)
{
    if (!error)
        return FALSE;

    g_autofree char *name = g_filename_display_name(argument);
    g_autofree char *line_start = g_strdup_printf("\n%s: ", name);
    GString *message = g_string_new((*error)->message);

    g_string_replace(message, "\n", line_start, 0);
    g_string_prepend(message, line_start + 1);
    g_free((*error)->message);
    (*error)->message = g_string_free(message, FALSE);
    return FALSE;
}
