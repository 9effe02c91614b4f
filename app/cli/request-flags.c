#include "app/cli/request-flags.h"

#include "app/cli/arguments.h"
#include "solver/algorithms/algorithms.h"
#include "solver/model/error.h"

#include <glib/gi18n.h>

#define MOST_SECONDS 1e9

void mw_request_flags_add(MwRequestFlags *flags, MwCommandLine *line)
{
    const GOptionEntry entries[] = {
        {"algorithm", 0, 0, G_OPTION_ARG_STRING, &flags->algorithm,
         N_("How to search (default: auto)"), N_("NAME")},
        {"set", 0, 0, G_OPTION_ARG_STRING_ARRAY, &flags->parameters,
         N_("Set a parameter of the algorithm; repeatable"), N_("KEY=VALUE")},
        {"objective", 0, 0, G_OPTION_ARG_STRING, &flags->objective,
         N_("What to minimise (default: makespan)"), N_("SPEC")},
        {"pareto", 0, 0, G_OPTION_ARG_STRING, &flags->pareto,
         N_("Find the trade-offs between these objectives"), "A,B[,C…]"},
        {"time", 0, 0, G_OPTION_ARG_STRING, &flags->time,
         N_("Time limit (default: 10, or none with --iterations)"), N_("SECONDS")},
        {"iterations", 0, 0, G_OPTION_ARG_STRING, &flags->iterations,
         N_("Stop after N iterations, of all threads together"), "N"},
        {"target", 0, 0, G_OPTION_ARG_STRING, &flags->target, N_("Stop at this value or better"),
         N_("VALUE")},
        {"seed", 0, 0, G_OPTION_ARG_STRING, &flags->seed,
         N_("Seed of the random numbers (default: 1)"), "N"},
        {"threads", 0, 0, G_OPTION_ARG_STRING, &flags->threads,
         N_("Threads to search on (default: one for each core)"), "N"},
        G_OPTION_ENTRY_NULL,
    };

    mw_command_line_add_flags(line, _("Searching"), entries);
}

void mw_request_flags_clear(MwRequestFlags *flags)
{
    g_free(flags->algorithm);
    g_strfreev(flags->parameters);
    g_free(flags->objective);
    g_free(flags->pareto);
    g_free(flags->time);
    g_free(flags->iterations);
    g_free(flags->target);
    g_free(flags->seed);
    g_free(flags->threads);
}

static gboolean read_algorithm(const MwRequestFlags *flags, MwRequest *request, GError **error)
{
    const MwAlgorithm *algorithm =
        flags->algorithm ? mw_algorithm_find(flags->algorithm, error) : &mw_algorithm_auto;

    if (!algorithm)
        return mw_blame_flag("--algorithm", error);

    *request = mw_request_default(algorithm);
    for (char **assignment = flags->parameters; assignment && *assignment; assignment++) {
        if (!mw_request_set_parameter(request, *assignment, error))
            return mw_blame_flag("--set", error);
    }
    if (algorithm->check_parameters && !algorithm->check_parameters(request->parameters, error))
        return mw_blame_flag("--set", error);
    return TRUE;
}

static gboolean read_goal(const MwRequestFlags *flags, MwRequest *request, GError **error)
{
    if (flags->pareto && (flags->objective || flags->target)) {
        return mw_fail(error, MW_ERROR_USAGE,
                       _("--pareto has several objectives, so it cannot go with %s"),
                       flags->objective ? "--objective" : "--target");
    }
    if (flags->objective && !mw_goal_parse(flags->objective, &request->goal, error))
        return mw_blame_flag("--objective", error);
    if (flags->pareto && !mw_objective_list_parse(flags->pareto, &request->pareto, error))
        return mw_blame_flag("--pareto", error);
    return mw_parse_real("--target", flags->target, &request->target, error);
}

static gboolean read_budget(const MwRequestFlags *flags, MwRequest *request, GError **error)
{
    guint64 threads = 0;

    if (flags->iterations)
        request->seconds = 0;
    if (!mw_parse_real("--time", flags->time, &request->seconds, error) ||
        !mw_parse_whole("--iterations", flags->iterations, 1, G_MAXINT64, &request->iterations,
                        error) ||
        !mw_parse_whole("--seed", flags->seed, 0, G_MAXINT64, &request->seed, error) ||
        !mw_parse_whole("--threads", flags->threads, 1, MW_MAX_THREADS, &threads, error))
        return FALSE;

    if (flags->time && (request->seconds <= 0 || request->seconds > MOST_SECONDS)) {
        return mw_fail(error, MW_ERROR_USAGE,
                       _("--time takes more than 0 and up to %.0f seconds, not “%s”"), MOST_SECONDS,
                       flags->time);
    }
    request->threads = (int)threads;
    return TRUE;
}

gboolean mw_request_flags_read(const MwRequestFlags *flags, MwRequest *request, GError **error)
{
    return read_algorithm(flags, request, error) && read_goal(flags, request, error) &&
           read_budget(flags, request, error);
}
