/* millwright-cli solve SHOP */
#include "app/cli/command-line.h"
#include "app/cli/exports.h"
#include "app/cli/replan-flags.h"
#include "app/cli/request-flags.h"
#include "app/cli/search-watch.h"
#include "app/cli/shop-argument.h"
#include "app/cli/summary.h"
#include "app/cli/terminal.h"
#include "solver/formats/results.h"

#include <glib/gi18n.h>

/* A command means the same whatever the window last saved, so the shop's goal is only offered. */
static void offer_saved_goal(const MwShop *shop, const MwRequestFlags *flags)
{
    const char *saved = shop->settings.objective;

    if (saved && !flags->objective && !flags->pareto && !g_str_equal(saved, "makespan"))
        g_print(_("\nThis shop was saved with another goal. For that one, add --objective '%s'\n"),
                saved);
}

static gboolean solve(MwCommandLine *line, GError **error)
{
    g_auto(MwRequestFlags) request_flags = {0};
    g_auto(MwReplanFlags) replan_flags = {0};
    g_auto(MwShopFlags) shop_flags = {0};
    g_auto(MwExports) exports = {0};
    gboolean wants_json = FALSE;
    const GOptionEntry entries[] = {
        {"json", 0, 0, G_OPTION_ARG_NONE, &wants_json,
         N_("Print the whole result as JSON, and nothing else"), NULL},
        G_OPTION_ENTRY_NULL,
    };
    MwRequest request;

    mw_request_flags_add(&request_flags, line);
    mw_replan_flags_add(&replan_flags, line);
    mw_command_line_add_flags(line, _("Output"), entries);
    mw_exports_add_flags(&exports, line);
    mw_shop_flags_add(&shop_flags, line);
    if (!mw_command_line_parse(line, (const char *[]){_("SHOP"), NULL}, 0, error))
        return FALSE;

    const char *argument = mw_command_line_operand(line, 0);
    if (!mw_request_flags_read(&request_flags, &request, error) ||
        !mw_replan_flags_check(&replan_flags, error) ||
        !mw_exports_prepare(&exports, &request, argument, error))
        return FALSE;

    g_autoptr(MwShop) shop = mw_shop_argument_load(argument, &shop_flags, error);
    if (!shop)
        return FALSE;

    g_autoptr(MwReplanner) replanner = mw_replanner_new(shop, &request);
    if (!mw_replan_flags_apply(&replan_flags, shop, &request, replanner, error))
        return FALSE;

    g_autoptr(MwResult) result = mw_solve_watched(replanner, error);
    if (!result)
        return mw_blame_file(argument, error);

    mw_replan_flags_report_repair(&replan_flags, replanner);
    if (wants_json) {
        g_autoptr(GBytes) json = mw_result_to_bytes(result);
        mw_print_bytes(json);
    } else {
        mw_print_shop_heading(shop, argument);
        mw_print_result(result);
        mw_replan_flags_print_changes(&replan_flags, result);
        offer_saved_goal(shop, &request_flags);
    }
    return mw_exports_write(&exports, result, error);
}

const MwCommand mw_command_solve = {
    .name = "solve",
    .arguments = N_("SHOP"),
    .summary = N_("Search for a good schedule"),
    .details = N_("SPEC is an objective, or a weighted sum such as 'tardiness+0.1*makespan':\n"
                  "  makespan       when the last job ends\n"
                  "  tardiness      time after the due dates, weighted\n"
                  "  earliness      time before the due dates, weighted\n"
                  "  max_lateness   how late the latest job is\n"
                  "  late_jobs      how many jobs are late\n"
                  "  flow_time      time that the jobs spend in the shop\n"
                  "  moves          how often a job goes to another cell\n"
                  "  transfer_time  time spent on the way between cells\n"
                  "  setup_time     time spent on changeovers\n"
                  "\n"
                  "Ctrl+C ends the search, and keeps the best schedule so far. One seed with\n"
                  "--iterations and --threads 1 gives the same schedule on every machine.\n"
                  "\n"
                  "Examples:\n"
                  "  millwright-cli solve orders.xlsx --objective tardiness --export plan.pdf\n"
                  "  millwright-cli solve example:ta21 --algorithm tssa --time 30 --json"),
    .run = solve,
};
