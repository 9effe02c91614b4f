#include "solver/search/algorithm.h"

#include "solver/model/error.h"

#include <glib/gi18n.h>
#include <math.h>

static gboolean is_one_of(const char *text, const char *const *words)
{
    for (; *words; words++) {
        if (g_ascii_strcasecmp(text, *words) == 0)
            return TRUE;
    }
    return FALSE;
}

static gboolean parse_switch(const MwParameter *parameter, const char *text, double *value,
                             GError **error)
{
    gboolean on = is_one_of(text, (const char *[]){"on", "true", "yes", "1", NULL});
    if (!on && !is_one_of(text, (const char *[]){"off", "false", "no", "0", NULL}))
        return mw_fail(error, MW_ERROR_USAGE, _("The parameter %s is on or off, not “%s”"),
                       parameter->name, text);
    *value = on;
    return TRUE;
}

static gboolean parse_choice(const MwParameter *parameter, const char *text, double *value,
                             GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);
    for (int i = 0; parameter->choices[i].name; i++) {
        if (g_ascii_strcasecmp(text, parameter->choices[i].name) == 0) {
            *value = i;
            return TRUE;
        }
        g_string_append_printf(known, "%s%s", i > 0 ? ", " : "", parameter->choices[i].name);
    }
    return mw_fail(error, MW_ERROR_USAGE, _("The parameter %s cannot be “%s”. Choose from: %s"),
                   parameter->name, text, known->str);
}

static gboolean parse_number(const MwParameter *parameter, const char *text, double *value,
                             GError **error)
{
    char *end;
    double number = g_ascii_strtod(text, &end);
    gboolean whole = parameter->kind == MW_PARAMETER_INTEGER;
    if (end != text && *end == '\0' && number >= parameter->minimum &&
        number <= parameter->maximum && (!whole || number == floor(number))) {
        *value = number;
        return TRUE;
    }
    return mw_fail(error, MW_ERROR_USAGE,
                   whole ? _("The parameter %s is a whole number from %s to %s, not “%s”")
                         : _("The parameter %s is a number from %s to %s, not “%s”"),
                   parameter->name, mw_double_text(parameter->minimum).text,
                   mw_double_text(parameter->maximum).text, text);
}

gboolean mw_parameter_parse(const MwParameter *parameter, const char *text, double *value,
                            GError **error)
{
    if (parameter->default_value == MW_AUTOMATIC && g_ascii_strcasecmp(text, "auto") == 0) {
        *value = MW_AUTOMATIC;
        return TRUE;
    }
    if (parameter->kind == MW_PARAMETER_SWITCH)
        return parse_switch(parameter, text, value, error);
    if (parameter->kind == MW_PARAMETER_CHOICE)
        return parse_choice(parameter, text, value, error);
    return parse_number(parameter, text, value, error);
}

char *mw_parameter_to_text(const MwParameter *parameter, double value)
{
    if (value == MW_AUTOMATIC)
        return g_strdup("auto");
    if (parameter->kind == MW_PARAMETER_SWITCH)
        return g_strdup(value != 0 ? "on" : "off");
    if (parameter->kind == MW_PARAMETER_CHOICE)
        return g_strdup(parameter->choices[(int)value].name);
    return g_strdup(mw_double_text(value).text);
}
