/* A design as the command that runs it. */
#include "solver/experiment/design.h"

#include <math.h>
#include <string.h>

static void add_word(GString *command, const char *flag, const char *word)
{
    gboolean is_plain =
        strspn(word, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_-+=.,:/") == strlen(word);
    g_autofree char *quoted = is_plain ? g_strdup(word) : g_shell_quote(word);

    g_string_append_printf(command, "%s%s %s", flag ? " " : "", flag ? flag : "", quoted);
}

static void add_words(GString *command, const char *flag, const GPtrArray *words)
{
    for (guint i = 0; i < words->len; i++)
        add_word(command, flag, words->pdata[i]);
}

static void add_count(GString *command, const char *flag, guint64 count, guint64 usual)
{
    if (count != usual)
        g_string_append_printf(command, " %s %" G_GUINT64_FORMAT, flag, count);
}

char *mw_design_to_command(const MwDesign *self, const char *out)
{
    const MwRequest *request = &self->request;
    GString *command = g_string_new("millwright-cli experiment");
    g_autofree char *goal = mw_goal_to_text(&request->goal);
    g_autofree char *pareto = mw_objective_list_to_text(&request->pareto);

    add_words(command, NULL, self->shops);
    add_words(command, "--algorithm", self->algorithms);
    add_words(command, "--set", self->fixed);
    add_words(command, "--vary", self->varied);
    if (self->kind != MW_DESIGN_FULL)
        add_word(command, "--design", mw_design_names[self->kind]);
    if (request->pareto.length > 0)
        add_word(command, "--pareto", pareto);
    else if (mw_goal_sole_objective(&request->goal) != MW_MAKESPAN)
        add_word(command, "--objective", goal);
    if (request->seconds > 0)
        add_word(command, "--time", mw_double_text(request->seconds).text);
    add_count(command, "--iterations", request->iterations, 0);
    add_count(command, "--evaluations", request->evaluations, 0);
    if (!isnan(request->target))
        add_word(command, "--target", mw_double_text(request->target).text);
    add_count(command, "--seed", request->seed, 1);
    add_count(command, "--threads-per-run", request->threads, 1);
    add_count(command, "--runs", self->runs, 0);
    add_word(command, "--out", out);
    return g_string_free(command, FALSE);
}
