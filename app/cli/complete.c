#include "app/cli/complete.h"

#include "app/completion.h"
#include "solver/algorithms/algorithms.h"
#include "solver/experiment/study-tables.h"
#include "solver/formats/columns.h"
#include "solver/formats/formats.h"
#include "ui/charts/export.h"
#include "ui/charts/study-plots.h"

#include <glib/gi18n.h>

/* What the words before the cursor have settled. */
typedef struct {
    const GOptionEntry *open_flag; /* the one that waits for its value, or NULL */
    GPtrArray *algorithms;         /* those that were named */
    int n_operands;
} Context;

static void offer_names(MwTyped typed, const char *const *names)
{
    for (int i = 0; names[i]; i++)
        mw_offer(typed, names[i], NULL);
}

static void offer_key(MwTyped typed, const char *name, const char *description)
{
    g_autofree char *key = g_strconcat(name, "=", NULL);

    mw_offer(typed, key, description);
}

static void offer_algorithms(MwTyped typed)
{
    for (const MwAlgorithm *const *algorithm = mw_algorithms(); *algorithm; algorithm++)
        mw_offer(typed, (*algorithm)->name, _((*algorithm)->summary));
}

static void offer_objectives(MwTyped typed)
{
    for (MwObjective objective = 0; objective < MW_N_OBJECTIVES; objective++) {
        const MwObjectiveInfo *info = mw_objective_info(objective);
        mw_offer(mw_typed_after(typed, "+*,"), info->name, _(info->label));
    }
}

static void offer_formats(MwTyped typed, gboolean to_write)
{
    for (MwFormat format = 0; format < MW_N_FORMATS; format++) {
        const MwFormatInfo *info = mw_format_info(format);
        if (info->is_writable || !to_write)
            mw_offer(typed, info->name, _(info->label));
    }
}

static void offer_formats_to_read(MwTyped typed)
{
    offer_formats(typed, FALSE);
}

static void offer_formats_to_write(MwTyped typed)
{
    offer_formats(typed, TRUE);
}

static void offer_roles(MwTyped typed)
{
    for (MwRole role = 0; role < MW_N_ROLES; role++)
        offer_key(typed, mw_role_info(role)->name, _(mw_role_info(role)->label));
}

static void offer_papers(MwTyped typed)
{
    for (MwPaper paper = 0; paper < MW_N_PAPERS; paper++)
        mw_offer(typed, mw_paper_name(paper), NULL);
}

static void offer_plots(MwTyped typed)
{
    offer_names(typed, mw_study_plot_names);
}

static void offer_tables(MwTyped typed)
{
    offer_names(typed, mw_study_table_names);
}

static const struct {
    const char *flag;
    void (*offer)(MwTyped typed);
} lists_of_values[] = {
    {"algorithm", offer_algorithms}, {"objective", offer_objectives},
    {"pareto", offer_objectives},    {"format", offer_formats_to_read},
    {"to", offer_formats_to_write},  {"column", offer_roles},
    {"paper", offer_papers},         {"plot", offer_plots},
    {"table", offer_tables},
};

static void offer_setting(MwTyped typed, const MwParameter *parameter)
{
    g_autofree char *key = g_strconcat(parameter->name, "=", NULL);
    MwTyped value = mw_typed_after(typed, "=,");

    if (!g_str_has_prefix(typed.rest, key)) {
        mw_offer(typed, key, _(parameter->label));
    } else if (parameter->kind == MW_PARAMETER_SWITCH) {
        offer_names(value, (const char *[]){"on", "off", NULL});
    } else if (parameter->kind == MW_PARAMETER_CHOICE) {
        for (const MwChoice *choice = parameter->choices; choice->name; choice++)
            mw_offer(value, choice->name, _(choice->label));
    }
}

static void offer_settings(MwTyped typed, const GPtrArray *algorithms)
{
    for (guint i = 0; i < MAX(algorithms->len, 1); i++) {
        const MwAlgorithm *algorithm = algorithms->len ? algorithms->pdata[i] : &mw_algorithm_auto;
        for (int parameter = 0; parameter < algorithm->n_parameters; parameter++)
            offer_setting(typed, &algorithm->parameters[parameter]);
    }
}

static void offer_value(MwTyped typed, const GOptionEntry *flag, const Context *context)
{
    if (flag->arg == G_OPTION_ARG_FILENAME || flag->arg == G_OPTION_ARG_FILENAME_ARRAY) {
        mw_offer_files();
    } else if (g_str_has_prefix(flag->arg_description, "KEY=")) {
        offer_settings(typed, context->algorithms);
    } else if (strchr(flag->arg_description, '|')) {
        g_auto(GStrv) names = g_strsplit(flag->arg_description, "|", -1);
        offer_names(typed, (const char *const *)names);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(lists_of_values); i++) {
        if (g_str_equal(flag->long_name, lists_of_values[i].flag))
            lists_of_values[i].offer(typed);
    }
}

/* Goes by the usage line, such as "SHOP [RESULT]" or "RUNS…". */
static void offer_operand(MwTyped typed, const char *usage, int index)
{
    g_auto(GStrv) names = g_strsplit(usage ? usage : "", " ", -1);
    int count = (int)g_strv_length(names);

    if (count > 0 && g_str_has_suffix(names[count - 1], "…"))
        index = MIN(index, count - 1);
    if (index >= count)
        return;

    if (g_str_has_prefix(names[index], "SHOP"))
        mw_offer_shops(typed);
    else if (g_str_equal(names[index], "[NAME]"))
        offer_algorithms(typed);
    else
        mw_offer_files();
}

/* The flag of "--seed" or "--seed=3", if it is one that takes a value. */
static const GOptionEntry *find_flag_with_value(const GOptionEntry *flags, const char *word)
{
    if (!g_str_has_prefix(word, "--"))
        return NULL;

    g_autofree char *name = g_strndup(word + 2, strcspn(word + 2, "="));
    for (const GOptionEntry *flag = flags; flag->long_name; flag++) {
        if (g_str_equal(flag->long_name, name) && flag->arg != G_OPTION_ARG_NONE)
            return flag;
    }
    return NULL;
}

static void read_value(Context *context, const GOptionEntry *flag, const char *value)
{
    const MwAlgorithm *algorithm = mw_algorithm_find(value, NULL);

    if (algorithm && g_str_equal(flag->long_name, "algorithm"))
        g_ptr_array_add(context->algorithms, (gpointer)algorithm);
}

static void read_word(Context *context, const GOptionEntry *flags, const char *word)
{
    const GOptionEntry *flag = find_flag_with_value(flags, word);
    const char *equals = strchr(word, '=');

    if (context->open_flag)
        read_value(context, g_steal_pointer(&context->open_flag), word);
    else if (flag && equals)
        read_value(context, flag, equals + 1);
    else if (flag)
        context->open_flag = flag;
    else if (!g_str_has_prefix(word, "--"))
        context->n_operands++;
}

void mw_complete_command(const MwCommand *command, const GOptionEntry *flags, char *const *words)
{
    g_autoptr(GPtrArray) algorithms = g_ptr_array_new();
    Context context = {.algorithms = algorithms};
    MwTyped typed = mw_typed_last(words);
    const GOptionEntry *flag = find_flag_with_value(flags, typed.word);
    const char *equals = strchr(typed.word, '=');

    for (int i = 0; words[i] && words[i + 1]; i++)
        read_word(&context, flags, words[i]);

    if (context.open_flag)
        offer_value(typed, context.open_flag, &context);
    else if (flag && equals)
        offer_value((MwTyped){typed.word, equals + 1}, flag, &context);
    else if (typed.word[0] == '-')
        mw_offer_flags(typed, flags);
    else
        offer_operand(typed, command->arguments, context.n_operands);
}
