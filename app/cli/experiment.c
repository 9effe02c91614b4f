/* millwright-cli experiment SHOP... --out RUNS.jsonl */
#include "app/cli/arguments.h"
#include "app/cli/command-line.h"
#include "app/cli/report-text.h"
#include "app/cli/request-flags.h"
#include "app/cli/search-watch.h"
#include "app/cli/shop-argument.h"
#include "app/cli/terminal.h"
#include "solver/experiment/runner.h"
#include "solver/model/error.h"

#include <glib/gi18n.h>
#include <math.h>

/* As typed. */
typedef struct {
    MwRequestFlags request;
    MwShopFlags shop;
    GStrv algorithms;
    GStrv fixed;
    GStrv varied;
    char *design;
    char *runs;
    char *evaluations;
    char *threads_per_run;
    char *shard;
    char *out;
} Flags;

static void flags_clear(Flags *flags)
{
    mw_request_flags_clear(&flags->request);
    mw_shop_flags_clear(&flags->shop);
    g_strfreev(flags->algorithms);
    g_strfreev(flags->fixed);
    g_strfreev(flags->varied);
    g_free(flags->design);
    g_free(flags->runs);
    g_free(flags->evaluations);
    g_free(flags->threads_per_run);
    g_free(flags->shard);
    g_free(flags->out);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Flags, flags_clear)

static void add_flags(Flags *flags, MwCommandLine *line)
{
    const GOptionEntry what[] = {
        {"out", 0, 0, G_OPTION_ARG_FILENAME, &flags->out,
         N_("The file that gets a line for each run; required"), N_("FILE")},
        {"algorithm", 0, 0, G_OPTION_ARG_STRING_ARRAY, &flags->algorithms,
         N_("An algorithm to compare; repeatable (default: auto)"), N_("NAME")},
        {"set", 0, 0, G_OPTION_ARG_STRING_ARRAY, &flags->fixed,
         N_("Set a parameter for all runs; repeatable"), N_("KEY=VALUE")},
        {"vary", 0, 0, G_OPTION_ARG_STRING_ARRAY, &flags->varied,
         N_("Try each of these values; repeatable"), N_("KEY=A,B,C")},
        {"design", 0, 0, G_OPTION_ARG_STRING, &flags->design,
         N_("Every combination (default), or an orthogonal array and a confirmation"),
         "full|taguchi"},
        {"runs", 0, 0, G_OPTION_ARG_STRING, &flags->runs,
         N_("Seeds for each shop and combination (default: 10)"), "N"},
        {"seed", 0, 0, G_OPTION_ARG_STRING, &flags->request.seed, N_("The first seed (default: 1)"),
         "N"},
        G_OPTION_ENTRY_NULL,
    };
    const GOptionEntry each[] = {
        {"objective", 0, 0, G_OPTION_ARG_STRING, &flags->request.objective,
         N_("What to minimise (default: makespan)"), N_("SPEC")},
        {"pareto", 0, 0, G_OPTION_ARG_STRING, &flags->request.pareto,
         N_("Find the trade-offs between these objectives"), "A,B[,C…]"},
        {"time", 0, 0, G_OPTION_ARG_STRING, &flags->request.time,
         N_("Time limit (default: 10, or none with a count below)"), N_("SECONDS")},
        {"iterations", 0, 0, G_OPTION_ARG_STRING, &flags->request.iterations,
         N_("Stop after N iterations"), "N"},
        {"evaluations", 0, 0, G_OPTION_ARG_STRING, &flags->evaluations,
         N_("Stop after N schedules or moves have been evaluated"), "N"},
        {"target", 0, 0, G_OPTION_ARG_STRING, &flags->request.target,
         N_("Stop at this value or better"), N_("VALUE")},
        {"threads-per-run", 0, 0, G_OPTION_ARG_STRING, &flags->threads_per_run,
         N_("Threads that one run searches on (default: 1)"), "N"},
        G_OPTION_ENTRY_NULL,
    };
    const GOptionEntry where[] = {
        {"threads", 0, 0, G_OPTION_ARG_STRING, &flags->request.threads,
         N_("Threads for all runs together (default: one for each core)"), "N"},
        {"shard", 0, 0, G_OPTION_ARG_STRING, &flags->shard,
         N_("Do only share K of N; K counts from 1"), "K/N"},
        G_OPTION_ENTRY_NULL,
    };

    mw_command_line_add_flags(line, _("What to run"), what);
    mw_command_line_add_flags(line, _("Each run"), each);
    mw_command_line_add_flags(line, _("Sharing the work"), where);
    mw_shop_flags_add(&flags->shop, line);
}

static gboolean read_shard(const char *text, MwShard *shard, GError **error)
{
    g_auto(GStrv) sides = g_strsplit(text ? text : "1/1", "/", -1);
    guint64 number;
    guint64 count;

    if (g_strv_length(sides) != 2 ||
        !g_ascii_string_to_unsigned(sides[1], 10, 1, G_MAXINT, &count, NULL) ||
        !g_ascii_string_to_unsigned(sides[0], 10, 1, count, &number, NULL))
        return mw_fail(error, MW_ERROR_USAGE,
                       _("--shard takes K/N with K from 1 to N, such as 2/8, not “%s”"), text);
    *shard = (MwShard){(int)number, (int)count};
    return TRUE;
}

static gboolean read_design(const Flags *flags, const MwCommandLine *line, MwDesign *design,
                            int *n_threads, GError **error)
{
    MwRequest *request = &design->request;
    int kind = MW_DESIGN_FULL;
    guint64 runs = MW_DEFAULT_RUNS;
    guint64 threads_per_run = 1;

    if (!mw_request_flags_read(&flags->request, request, error) ||
        !mw_parse_name("--design", flags->design, mw_design_names, &kind, error) ||
        !mw_parse_whole("--runs", flags->runs, 1, MW_MAX_SEEDS, &runs, error) ||
        !mw_parse_whole("--evaluations", flags->evaluations, 1, G_MAXINT64, &request->evaluations,
                        error) ||
        !mw_parse_whole("--threads-per-run", flags->threads_per_run, 1, MW_MAX_THREADS,
                        &threads_per_run, error))
        return FALSE;
    if (!flags->out)
        return mw_fail(error, MW_ERROR_USAGE,
                       _("--out is missing. It names the file for the runs, such as runs.jsonl."));

    if (flags->evaluations && !flags->request.time)
        request->seconds = 0;
    *n_threads = request->threads;
    request->threads = (int)threads_per_run;
    design->kind = kind;
    design->runs = (int)runs;
    for (int i = 0; mw_command_line_operand(line, i); i++)
        g_ptr_array_add(design->shops, g_strdup(mw_command_line_operand(line, i)));
    mw_design_add(design->algorithms, (const char *const *)flags->algorithms);
    mw_design_add(design->fixed, (const char *const *)flags->fixed);
    mw_design_add(design->varied, (const char *const *)flags->varied);
    return TRUE;
}

static MwShop *load_shop(const char *name, gpointer flags, GError **error)
{
    return mw_shop_argument_load(name, flags, error);
}

static void show_progress(const MwRunnerProgress *progress, const GPtrArray *fresh, gpointer latest)
{
    g_autofree char *text = mw_runner_progress_describe(progress);

    *(MwRunnerProgress *)latest = *progress;
    mw_progress_line_show((double)progress->n_done / MAX(progress->n_runs, 1), text);
}

static void print_outcome(const MwExperiment *experiment, const MwRecords *records, MwShard shard,
                          const MwRunnerProgress *progress, const char *out)
{
    g_autofree char *name = g_filename_display_name(out);

    if (shard.count == 1) {
        g_autoptr(GPtrArray) runs = mw_experiment_select(experiment, records);
        g_autoptr(GPtrArray) studies = mw_studies_of(runs, NAN);
        if (studies->len > 0)
            mw_print_study(studies->pdata[0]);
    }
    g_print(ngettext("%d of %d run is in %s (done now: %d, done before: %d).\n",
                     "%d of %d runs are in %s (done now: %d, done before: %d).\n",
                     progress->n_runs),
            progress->n_done, progress->n_runs, name, progress->n_done - progress->n_done_before,
            progress->n_done_before);
    if (progress->n_done < progress->n_runs)
        mw_print_wrapped(_("The experiment was stopped. The same command goes on from here."), 0);
    else if (shard.count > 1 && experiment->conditions.factors)
        mw_print_wrapped(_("To confirm the tuning, join the files of all shards into one, and give "
                           "the same command on that, without --shard."),
                         0);
}

static gboolean run_experiment(MwCommandLine *line, GError **error)
{
    g_auto(Flags) flags = {0};
    g_autoptr(MwDesign) design = mw_design_new();
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(MwRecords) records = mw_records_new();
    MwShard shard = MW_WHOLE;
    int n_threads = 0;

    add_flags(&flags, line);
    if (!mw_command_line_parse(line, (const char *[]){_("SHOP"), NULL}, G_MAXINT / 2, error) ||
        !read_design(&flags, line, design, &n_threads, error) ||
        !read_shard(flags.shard, &shard, error))
        return FALSE;

    g_autoptr(MwExperiment) experiment =
        mw_experiment_new(design, load_shop, &flags.shop, warnings, error);
    g_autoptr(MwRunLog) log =
        experiment ? mw_run_log_open(flags.out, records, warnings, error) : NULL;
    if (!log)
        return FALSE;
    mw_experiment_warn_of_strangers(experiment, records, warnings);
    mw_print_warnings(warnings);

    MwRunnerProgress progress = {0};
    g_autoptr(MwRunner) runner = mw_runner_new(n_threads, show_progress, &progress);
    mw_interrupt_catch((MwInterruptFunc)mw_runner_stop, runner);
    gboolean is_sound = mw_runner_run(runner, experiment, shard, records, log, error);
    mw_interrupt_catch(NULL, NULL);
    mw_progress_line_clear();
    if (is_sound)
        print_outcome(experiment, records, shard, &progress, flags.out);
    return is_sound;
}

const MwCommand mw_command_experiment = {
    .name = "experiment",
    .arguments = N_("SHOP…"),
    .summary = N_("Run algorithms and settings over many seeds"),
    .details = N_("A KEY holds for each algorithm that has it, and ALGORITHM.KEY for one alone.\n"
                  "Runs that are in the file already are skipped, so the same command resumes a\n"
                  "stopped experiment. With --iterations or --evaluations, the runs are the same\n"
                  "on every machine. “report” merges files, and exports tables and plots.\n"
                  "\n"
                  "Examples:\n"
                  "  millwright-cli experiment example:ta01 --algorithm tabu --algorithm tssa \\\n"
                  "      --time 1 --out runs.jsonl\n"
                  "  millwright-cli experiment example:ta01 --algorithm tabu --design taguchi \\\n"
                  "      --vary tenure=5,10,20 --vary neighbourhood=n5,n6,n7 --time 0.5 \\\n"
                  "      --runs 3 --out tuning.jsonl"),
    .run = run_experiment,
};
