#include "solver/formats/json/fields.h"

#include "solver/formats/json/shop-file.h"

#include <glib/gi18n.h>

static char *describe_place(const MwFields *fields, const MwJson *at)
{
    if (fields->job && fields->step > 0)
        return g_strdup_printf(_("Line %u, job “%s”, step %d"), at->line,
                               mw_excerpt(fields->job).text, fields->step);
    if (fields->job)
        return g_strdup_printf(_("Line %u, job “%s”"), at->line, mw_excerpt(fields->job).text);
    if (fields->machine)
        return g_strdup_printf(_("Line %u, machine “%s”"), at->line,
                               mw_excerpt(fields->machine).text);
    return g_strdup_printf(_("Line %u"), at->line);
}

void mw_fields_fail(MwFields *fields, const MwJson *at, const char *format, ...)
{
    if (fields->reader->is_halted)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *place = describe_place(fields, at);
    mw_reader_fail(fields->reader, "%s: %s", place, cause);
}

static void warn_of_key(MwFields *fields, const MwJson *member, const char *const *keys)
{
    if (!mw_reader_takes_warnings(fields->reader))
        return;
    g_autofree char *place = describe_place(fields, member);
    g_autofree char *known = g_strjoinv(", ", (GStrv)keys);
    mw_reader_warn(fields->reader, _("%s: The unknown key “%s” was skipped. Known here: %s."),
                   place, mw_excerpt(mw_json_key(fields->tree, member)).text, known);
}

gboolean mw_fields_expect(MwFields *fields, const MwJson *object, const char *const *keys)
{
    if (!mw_json_is(object, MW_JSON_OBJECT)) {
        if (object)
            mw_fields_fail(fields, object, _("An object in { } with “%s” belongs here."), keys[0]);
        return FALSE;
    }
    guint seen = 0;
    for (const MwJson *item = mw_json_first(object); item; item = mw_json_next(object, item)) {
        int known = 0;
        while (keys[known] && !g_str_equal(keys[known], mw_json_key(fields->tree, item)))
            known++;
        if (!keys[known])
            warn_of_key(fields, item, keys);
        else if (seen & 1U << known)
            mw_fields_fail(fields, item, _("The key “%s” is given twice."), keys[known]);
        seen |= 1U << known;
    }
    return !fields->reader->is_halted;
}

gboolean mw_fields_require(MwFields *fields, const MwJson *object, const char *key)
{
    if (mw_json_member(fields->tree, object, key))
        return TRUE;
    mw_fields_fail(fields, object, _("The key “%s” is missing."), key);
    return FALSE;
}

const MwJson *mw_field_array(MwFields *fields, const MwJson *object, const char *key)
{
    const MwJson *value = mw_json_member(fields->tree, object, key);
    if (!value || value->kind == MW_JSON_ARRAY)
        return value;
    mw_fields_fail(fields, value, _("“%s” must be a list in [ ]."), key);
    return NULL;
}

const char *mw_field_text(MwFields *fields, const MwJson *object, const char *key)
{
    const MwJson *value = mw_json_member(fields->tree, object, key);
    if (mw_json_is(value, MW_JSON_STRING) || mw_json_is(value, MW_JSON_NUMBER))
        return mw_json_text(fields->tree, value);
    if (value)
        mw_fields_fail(fields, value, _("“%s” must be text in quotes."), key);
    return NULL;
}

gboolean mw_field_flag(MwFields *fields, const MwJson *object, const char *key)
{
    const MwJson *value = mw_json_member(fields->tree, object, key);
    if (value && value->kind != MW_JSON_TRUE && value->kind != MW_JSON_FALSE)
        mw_fields_fail(fields, value, _("“%s” must be true or false, without quotes."), key);
    return mw_json_is(value, MW_JSON_TRUE);
}

static MwDecimal value_number(MwFields *fields, const MwJson *value, const char *what)
{
    const char *text = mw_json_text(fields->tree, value);
    if (value->kind == MW_JSON_STRING) {
        mw_fields_fail(fields, value, _("“%s” must be a number without quotes, not “%s”."), what,
                       mw_excerpt(text).text);
        return 0;
    }
    if (value->kind != MW_JSON_NUMBER) {
        mw_fields_fail(fields, value, _("“%s” must be a number."), what);
        return 0;
    }

    MwDecimal number = 0;
    MwDecimalStatus status = mw_decimal_parse(text, -1, &number);
    if (status > MW_DECIMAL_ROUNDED) {
        mw_fields_fail(fields, value, _("“%s” is %s, which is past the limit of 10¹² units."), what,
                       mw_excerpt(text).text);
        return 0;
    }
    if (status == MW_DECIMAL_ROUNDED && !fields->has_rounded) {
        g_autofree char *place = describe_place(fields, value);
        mw_reader_warn_of_rounding(fields->reader, place, text);
        fields->has_rounded = TRUE;
    }
    return number;
}

MwDecimal mw_value_amount(MwFields *fields, const MwJson *value, const char *what)
{
    MwDecimal number = value_number(fields, value, what);
    if (number < 0)
        mw_fields_fail(fields, value, _("“%s” is %s, but cannot be negative."), what,
                       mw_decimal_text(number).text);
    return MAX(number, 0);
}

int mw_value_whole(MwFields *fields, const MwJson *value, const char *what, int least)
{
    int n_errors = fields->reader->reading->n_errors;
    MwDecimal number = value_number(fields, value, what);
    if (number % MW_ONE == 0 && number / MW_ONE >= least && number / MW_ONE <= G_MAXINT)
        return (int)(number / MW_ONE);
    if (n_errors == fields->reader->reading->n_errors)
        mw_fields_fail(fields, value, _("“%s” is %s, but must be a whole number from %d to %d."),
                       what, mw_decimal_text(number).text, least, G_MAXINT);
    return least;
}

MwDecimal mw_field_number(MwFields *fields, const MwJson *object, const char *key,
                          MwDecimal fallback)
{
    const MwJson *value = mw_json_member(fields->tree, object, key);
    return value ? value_number(fields, value, key) : fallback;
}

MwDecimal mw_field_amount(MwFields *fields, const MwJson *object, const char *key,
                          MwDecimal fallback)
{
    const MwJson *value = mw_json_member(fields->tree, object, key);
    return value ? mw_value_amount(fields, value, key) : fallback;
}

int mw_field_whole(MwFields *fields, const MwJson *object, const char *key, int least, int fallback)
{
    const MwJson *value = mw_json_member(fields->tree, object, key);
    return value ? mw_value_whole(fields, value, key, least) : fallback;
}

gboolean mw_fields_check_version(MwFields *fields)
{
    const MwJson *root = mw_json_root(fields->tree);
    if (!mw_fields_require(fields, root, "version"))
        return FALSE;
    int version = mw_field_whole(fields, root, "version", 1, 1);
    if (version > MW_FILE_VERSION)
        mw_reader_fail(fields->reader,
                       _("The file has version %d, and this Millwright reads up to version %d. "
                         "Open it with a newer Millwright."),
                       version, MW_FILE_VERSION);
    return mw_reader_is_clean(fields->reader);
}
