/* millwright-cli algorithms [NAME] */
#include "solver/algorithms/algorithms.h"

#include "app/cli/command-line.h"
#include "app/cli/summary.h"
#include "app/cli/terminal.h"
#include "solver/formats/json/writer.h"

#include <glib/gi18n.h>

static const char *const kind_names[] = {
    [MW_PARAMETER_INTEGER] = "integer",
    [MW_PARAMETER_REAL] = "real",
    [MW_PARAMETER_SWITCH] = "switch",
    [MW_PARAMETER_CHOICE] = "choice",
};

static gboolean is_number(const MwParameter *parameter)
{
    return parameter->kind == MW_PARAMETER_INTEGER || parameter->kind == MW_PARAMETER_REAL;
}

static void put_parameter(MwJsonWriter *json, const MwParameter *parameter)
{
    g_autofree char *usual = mw_parameter_to_text(parameter, parameter->default_value);

    mw_json_begin_object(json, NULL, MW_JSON_INLINE);
    mw_json_put_text(json, "name", parameter->name);
    mw_json_put_text(json, "kind", kind_names[parameter->kind]);
    if (is_number(parameter) && parameter->default_value != MW_AUTOMATIC)
        mw_json_put_double(json, "default", parameter->default_value);
    else
        mw_json_put_text(json, "default", usual);

    if (is_number(parameter)) {
        mw_json_put_double(json, "minimum", parameter->minimum);
        mw_json_put_double(json, "maximum", parameter->maximum);
    } else if (parameter->kind == MW_PARAMETER_CHOICE) {
        mw_json_begin_array(json, "choices", MW_JSON_INLINE);
        for (const MwChoice *choice = parameter->choices; choice->name; choice++)
            mw_json_put_text(json, NULL, choice->name);
        mw_json_close(json);
    }
    mw_json_put_text(json, "label", _(parameter->label));
    mw_json_put_text(json, "help", _(parameter->help));
    mw_json_close(json);
}

static void print_json(const MwAlgorithm *const *algorithms)
{
    MwJsonWriter json = mw_json_writer_start();

    mw_json_begin_array(&json, NULL, MW_JSON_LINES);
    for (int i = 0; algorithms[i]; i++) {
        const MwAlgorithm *algorithm = algorithms[i];

        mw_json_begin_object(&json, NULL, MW_JSON_LINES);
        mw_json_put_text(&json, "name", algorithm->name);
        mw_json_put_text(&json, "label", _(algorithm->label));
        mw_json_put_text(&json, "summary", _(algorithm->summary));
        mw_json_put_text(&json, "citation", algorithm->citation);
        mw_json_begin_array(&json, "parameters", MW_JSON_LINES);
        for (int parameter = 0; parameter < algorithm->n_parameters; parameter++)
            put_parameter(&json, &algorithm->parameters[parameter]);
        mw_json_close(&json);
        mw_json_close(&json);
    }
    mw_json_close(&json);

    g_autoptr(GBytes) bytes = mw_json_writer_finish(&json);
    mw_print_bytes(bytes);
}

static char *describe_values(const MwParameter *parameter)
{
    if (parameter->kind == MW_PARAMETER_SWITCH)
        return g_strdup("on, off");
    if (is_number(parameter)) {
        return g_strdup_printf(_("%s to %s"), mw_double_text(parameter->minimum).text,
                               mw_double_text(parameter->maximum).text);
    }

    GString *list = g_string_new(NULL);
    for (const MwChoice *choice = parameter->choices; choice->name; choice++)
        g_string_append_printf(list, "%s%s", list->len > 0 ? ", " : "", choice->name);
    return g_string_free(list, FALSE);
}

static void print_limits(const MwAlgorithm *algorithm)
{
    g_autofree char *rules = mw_describe_rules(MW_RULES_ALL & ~algorithm->rules);
    g_autofree char *refusal = g_strdup_printf(_("It refuses shops with: %s."), rules);

    mw_print_wrapped(*rules ? refusal : _("It takes every shop."), 0);
    if (algorithm->makespan_only)
        mw_print_wrapped(_("It minimises only the makespan."), 0);
    if (algorithm->finds_trade_offs)
        mw_print_wrapped(_("It finds trade-offs with --pareto."), 0);
}

static void print_details(const MwAlgorithm *algorithm)
{
    g_print("%s: %s\n\n", algorithm->name, _(algorithm->label));
    mw_print_wrapped(_(algorithm->summary), 0);
    if (algorithm->citation)
        mw_print_wrapped(algorithm->citation, 2);
    g_print("\n");
    print_limits(algorithm);

    if (algorithm->n_parameters > 0)
        g_print("\n%s\n", _("Parameters for --set, with their defaults:"));
    for (int i = 0; i < algorithm->n_parameters; i++) {
        const MwParameter *parameter = &algorithm->parameters[i];
        g_autofree char *usual = mw_parameter_to_text(parameter, parameter->default_value);
        g_autofree char *term = g_strconcat(parameter->name, "=", usual, NULL);
        g_autofree char *values = describe_values(parameter);
        g_autofree char *meaning = g_strdup_printf("%s [%s]", _(parameter->help), values);

        mw_print_definition(term, meaning);
    }
}

static void print_list(void)
{
    for (const MwAlgorithm *const *algorithm = mw_algorithms(); *algorithm; algorithm++)
        mw_print_definition((*algorithm)->name, _((*algorithm)->summary));
    g_print("\n%s\n", _("For the parameters of one: millwright-cli algorithms NAME"));
}

static gboolean list_algorithms(MwCommandLine *line, GError **error)
{
    gboolean wants_json = FALSE;
    const GOptionEntry entries[] = {
        {"json", 0, 0, G_OPTION_ARG_NONE, &wants_json,
         N_("Print them with their parameters as JSON"), NULL},
        G_OPTION_ENTRY_NULL,
    };

    mw_command_line_add_flags(line, _("Output"), entries);
    if (!mw_command_line_parse(line, NULL, 1, error))
        return FALSE;

    const char *name = mw_command_line_operand(line, 0);
    const MwAlgorithm *named[] = {name ? mw_algorithm_find(name, error) : NULL, NULL};
    if (name && !named[0])
        return FALSE;

    if (wants_json)
        print_json(name ? named : mw_algorithms());
    else if (name)
        print_details(named[0]);
    else
        print_list();
    return TRUE;
}

const MwCommand mw_command_algorithms = {
    .name = "algorithms",
    .arguments = N_("[NAME]"),
    .summary = N_("List the algorithms, or explain one"),
    .details = N_("Examples:\n"
                  "  millwright-cli algorithms tssa\n"
                  "  millwright-cli solve example:bakery --algorithm dispatch --set rule=edd"),
    .run = list_algorithms,
};
