/* millwright-cli convert SHOP OUT */
#include "app/cli/arguments.h"
#include "app/cli/command-line.h"
#include "app/cli/output-path.h"
#include "app/cli/shop-argument.h"
#include "app/cli/terminal.h"
#include "solver/formats/formats.h"
#include "solver/model/error.h"
#include "solver/model/wording.h"

#include <glib/gi18n.h>

static gboolean is_standard_output(const char *path)
{
    return g_str_equal(path, "-");
}

static gboolean choose_format(const char *name, const char *path, MwFormat *format, GError **error)
{
    *format = MW_FORMAT_MILLWRIGHT;
    if (!name)
        return is_standard_output(path) || mw_format_to_write(path, format, error);
    if (!mw_format_parse(name, format, error))
        return mw_blame_flag("--to", error);
    if (!mw_format_info(*format)->is_writable)
        return mw_fail(error, MW_ERROR_USAGE, _("--to: %s files are read, but not written"), name);
    return TRUE;
}

static gboolean accept_losses(const MwShop *shop, MwFormat format, gboolean is_forced,
                              GError **error)
{
    g_auto(GStrv) losses = mw_format_losses(format, shop);
    g_autofree char *list = mw_describe_list((const char *const *)losses);
    const char *name = mw_format_info(format)->name;

    if (!losses[0])
        return TRUE;
    if (!is_forced) {
        return mw_fail(error, MW_ERROR_INPUT,
                       _("The %s format would drop: %s. Add --force to write it all the same."),
                       name, list);
    }

    g_autofree char *warning = g_strdup_printf(_("warning: the %s format drops: %s"), name, list);
    mw_print_notice(warning);
    return TRUE;
}

/* A shop file loses nothing by being written again, but a table its other columns and sheets. */
static gboolean spare_source(const char *source, const char *path, MwFormat format, GError **error)
{
    return format == MW_FORMAT_MILLWRIGHT || is_standard_output(path) ||
           !mw_is_same_file(path, source) ||
           mw_fail(error, MW_ERROR_USAGE,
                   _("%s is the shop itself, and would be lost. Choose another name."), path);
}

static gboolean convert(MwCommandLine *line, GError **error)
{
    g_auto(MwShopFlags) flags = {0};
    g_autofree char *format_name = NULL;
    gboolean is_forced = FALSE;
    const GOptionEntry entries[] = {
        {"to", 0, 0, G_OPTION_ARG_STRING, &format_name,
         N_("The format to write, whatever the extension of OUT"), N_("FORMAT")},
        {"force", 0, 0, G_OPTION_ARG_NONE, &is_forced,
         N_("Write a format that drops part of the shop"), NULL},
        G_OPTION_ENTRY_NULL,
    };
    MwFormat format;

    mw_command_line_add_flags(line, _("Output"), entries);
    mw_shop_flags_add(&flags, line);
    if (!mw_command_line_parse(line, (const char *[]){_("SHOP"), _("OUT"), NULL}, 0, error))
        return FALSE;

    const char *argument = mw_command_line_operand(line, 0);
    const char *path = mw_command_line_operand(line, 1);
    if (!choose_format(format_name, path, &format, error) ||
        !(is_forced || spare_source(argument, path, format, error)) ||
        !(is_standard_output(path) || mw_output_check(path, error)))
        return FALSE;

    g_autoptr(MwShop) shop = mw_shop_argument_load(argument, &flags, error);
    if (!shop)
        return FALSE;

    g_autoptr(GBytes) bytes = mw_shop_to_format(shop, format, error);
    if (!bytes || !accept_losses(shop, format, is_forced, error))
        return mw_blame_file(argument, error);
    if (!is_standard_output(path))
        return mw_output_write(path, bytes, error);

    mw_print_bytes(bytes);
    return TRUE;
}

const MwCommand mw_command_convert = {
    .name = "convert",
    .arguments = N_("SHOP OUT"),
    .summary = N_("Write a shop in another format"),
    .details =
        N_("The extension of OUT names the format: .millwright, .csv, .tsv, .xlsx, .jsp (job\n"
           "shop), .fjs (flexible job shop) or .fsp (flow shop). With - for OUT, a\n"
           ".millwright file is printed.\n"
           "\n"
           "Examples:\n"
           "  millwright-cli convert orders.xlsx plant.millwright\n"
           "  millwright-cli convert example:ta01 ta01.jsp"),
    .run = convert,
};
