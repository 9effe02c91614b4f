/* millwright-cli check SHOP [RESULT] */
#include "app/cli/command-line.h"
#include "app/cli/shop-argument.h"
#include "app/cli/summary.h"
#include "app/cli/terminal.h"
#include "solver/formats/results.h"
#include "solver/model/faults.h"

#include <glib/gi18n.h>

static gboolean check_shop(const MwShop *shop, GError **error)
{
    g_autoptr(GArray) faults = mw_shop_find_faults(shop);
    g_autoptr(GString) lines = g_string_new(NULL);

    if (faults->len == 0)
        return TRUE;

    for (guint i = 0; i < faults->len; i++)
        g_string_append_printf(lines, "\n%s", g_array_index(faults, MwFault, i).message);
    return mw_fail(error, MW_ERROR_INPUT, "%s", lines->str + 1);
}

static void print_rules(const MwShop *shop)
{
    g_autofree char *rules = mw_describe_rules(mw_shop_rules(shop));
    g_autofree char *text = *rules ? g_strdup_printf(_("The shop is valid. It has: %s."), rules)
                                   : g_strdup(_("The shop is valid."));

    mw_print_wrapped(text, 0);
}

/* Goes on past a broken schedule, so that the error lists them all. */
static gboolean check_plans(const MwShop *shop, const GPtrArray *plans, GError **error)
{
    g_autoptr(GString) faults = g_string_new(NULL);

    for (guint i = 0; i < plans->len; i++) {
        g_autoptr(GError) fault = NULL;
        g_autoptr(MwSchedule) schedule = mw_schedule_from_plan(shop, plans->pdata[i], &fault);

        if (schedule) {
            g_print(_("\nSchedule %u obeys every rule.\n"), i + 1);
            mw_print_objectives(schedule);
        } else {
            g_string_append_c(faults, '\n');
            g_string_append_printf(faults, _("schedule %u: %s"), i + 1, fault->message);
        }
    }
    return faults->len == 0 || mw_fail(error, MW_ERROR_INPUT, "%s", faults->str + 1);
}

static gboolean check_result(const MwShop *shop, const char *argument, GError **error)
{
    g_autoptr(GFile) file = mw_input_file(argument);
    g_autoptr(GPtrArray) plans = mw_plans_read_file(file, NULL, error);

    return plans && (check_plans(shop, plans, error) || mw_blame_file(argument, error));
}

static gboolean check(MwCommandLine *line, GError **error)
{
    g_auto(MwShopFlags) flags = {0};

    mw_shop_flags_add(&flags, line);
    if (!mw_command_line_parse(line, (const char *[]){_("SHOP"), NULL}, 1, error))
        return FALSE;

    const char *argument = mw_command_line_operand(line, 0);
    const char *result = mw_command_line_operand(line, 1);
    g_autoptr(MwShop) shop = mw_shop_argument_load(argument, &flags, error);
    if (!shop)
        return FALSE;
    if (!check_shop(shop, error))
        return mw_blame_file(argument, error);

    mw_print_shop_heading(shop, argument);
    print_rules(shop);
    return !result || check_result(shop, result, error);
}

const MwCommand mw_command_check = {
    .name = "check",
    .arguments = N_("SHOP [RESULT]"),
    .summary = N_("Validate a shop, and verify schedules for it"),
    .details = N_("RESULT is what “solve --json” printed, or a shop file that keeps a plan.\n"
                  "Its objectives are worked out anew, never taken from the file.\n"
                  "\n"
                  "Examples:\n"
                  "  millwright-cli check orders.csv\n"
                  "  millwright-cli check plant.millwright result.json"),
    .run = check,
};
