#include "ui/shop/edits/typed-times.h"

#include "solver/formats/encoding.h"
#include "solver/formats/table/spelling.h"
#include "solver/model/calendar.h"
#include "solver/model/limits.h"

#include <glib/gi18n.h>
#include <locale.h>

#define FULL_WIDTH_OFFSET (0xFF01 - '!')

typedef struct {
    MwTimeUnit unit;
    const char *symbol;
} UnitWords;

/* From long to short, as they are said. */
static const UnitWords unit_words[] = {
    {MW_UNIT_DAYS, NC_("short for days", "d")},
    {MW_UNIT_HOURS, NC_("short for hours", "h")},
    {MW_UNIT_MINUTES, NC_("short for minutes", "min")},
    {MW_UNIT_SECONDS, NC_("short for seconds", "s")},
};

const char *mw_unit_symbol(MwTimeUnit unit)
{
    for (guint i = 0; i < G_N_ELEMENTS(unit_words); i++) {
        if (unit_words[i].unit == unit) {
            g_autofree char *context = g_strconcat("short for ", mw_time_unit_name(unit), NULL);
            return g_dpgettext2(NULL, context, unit_words[i].symbol);
        }
    }
    return NULL;
}

char *mw_title_with_unit(const MwShop *shop, const char *title)
{
    if (shop->time_unit == MW_UNIT_NONE)
        return g_strdup(title);
    /* Translators: a heading and its unit, as in "Time (min)". */
    return g_strdup_printf(_("%s (%s)"), title, mw_unit_symbol(shop->time_unit));
}

char *mw_trimmed_copy(const char *text)
{
    const char *end = text + strlen(text);
    mw_trim(&text, &end);
    return g_strndup(text, end - text);
}

static char decimal_mark(void)
{
    return localeconv()->decimal_point[0] == ',' ? ',' : '.';
}

char *mw_spell_number(MwDecimal number)
{
    return g_strdelimit(g_strdup(mw_decimal_text(number).text), ".", decimal_mark());
}

/* Lower case and trimmed, with the full-width digits of Asian keyboards and odd spaces made plain.
 */
static char *simplify(const char *text)
{
    GString *plain = g_string_new(NULL);
    for (; *text; text = g_utf8_next_char(text)) {
        gunichar letter = g_utf8_get_char(text);
        if (letter >= 0xFF01 && letter <= 0xFF5E)
            letter -= FULL_WIDTH_OFFSET;
        g_string_append_unichar(plain, g_unichar_isspace(letter) ? ' ' : g_unichar_tolower(letter));
    }
    return g_strstrip(g_string_free(plain, FALSE));
}

static gboolean groups_thousands(const char *text, char separator)
{
    g_autofree char *pattern =
        g_strdup_printf("^[1-9]\\d{0,2}([%c]\\d{3})+([^%c]\\d+)?$", separator, separator);
    return strchr(text, separator) && g_regex_match_simple(pattern, text, 0, 0);
}

static MwDecimalStatus read_number(const char *text, gsize length, MwDecimal *number)
{
    g_autoptr(GString) digits = g_string_new_len(text, (gssize)length);
    const char *separators[] = {decimal_mark() == '.' ? "," : ".", " "};
    for (guint i = 0; i < G_N_ELEMENTS(separators); i++) {
        if (groups_thousands(digits->str, separators[i][0]))
            g_string_replace(digits, separators[i], "", 0);
    }
    g_strdelimit(digits->str, ",", '.');
    if (digits->str[0] == '.' && digits->len > 1)
        g_string_prepend_c(digits, '0');
    return mw_decimal_parse(digits->str, -1, number);
}

static gboolean check_size(const char *text, MwValue number, gboolean was_rounded, GError **error)
{
    if (number < 0)
        return mw_fail(error, MW_ERROR_INPUT, _("“%s” is negative. Type 0 or more."), text);
    if (number > MW_MAX_TIME)
        return mw_fail(error, MW_ERROR_LIMIT, _("“%s” is too large. The limit is 10¹²."), text);
    if (number == 0 && was_rounded)
        return mw_fail(error, MW_ERROR_INPUT, _("“%s” is too small to hold in three decimals."),
                       text);
    return TRUE;
}

gboolean mw_typed_number(const char *text, MwDecimal *number, GError **error)
{
    g_autofree char *plain = simplify(text);
    MwDecimal read = 0;
    MwDecimalStatus status = read_number(plain, strlen(plain), &read);
    if (*plain == '\0')
        return mw_fail(error, MW_ERROR_INPUT, _("Type a number."));
    if (status == MW_DECIMAL_MALFORMED)
        return mw_fail(error, MW_ERROR_INPUT, _("“%s” is not a number."), text);
    if (status == MW_DECIMAL_TOO_LARGE)
        read = *plain == '-' ? -1 : G_MAXINT64;
    if (!check_size(text, read, status == MW_DECIMAL_ROUNDED, error))
        return FALSE;
    *number = read;
    return TRUE;
}

/* "1 h 30 min" and whatever else an imported cell may say. The locale's decimal mark goes first. */
static gboolean read_words(const char *text, MwValue *milliseconds)
{
    MwMeasure measure;
    if (!mw_measure_parse(text, decimal_mark(), &measure) &&
        !mw_measure_parse(text, decimal_mark() == '.' ? ',' : '.', &measure))
        return FALSE;
    *milliseconds = (measure.amount + MW_FINE_PER_TICK / 2) / MW_FINE_PER_TICK;
    return measure.unit != MW_UNIT_NONE && measure.n_clock_parts == 0;
}

/* "1:30" or "1:30:15". */
static gboolean read_clock(const char *text, MwValue *milliseconds)
{
    if (!g_regex_match_simple("^[0-9]{1,15}(:[0-5][0-9]){1,2}( ?h)?$", text, 0, 0))
        return FALSE;
    g_auto(GStrv) parts = g_strsplit(text, ":", -1);
    for (int i = 0, seconds = 3600; parts[i]; i++, seconds /= 60)
        *milliseconds += (MwValue)g_ascii_strtoll(parts[i], NULL, 10) * seconds * MW_ONE;
    return TRUE;
}

gboolean mw_typed_duration(const MwShop *shop, const char *text, MwTime *duration, GError **error)
{
    g_autofree char *plain = simplify(text);
    MwDecimal bare = 0;
    if (read_number(plain, strlen(plain), &bare) != MW_DECIMAL_MALFORMED)
        return mw_typed_number(text, duration, error);
    if (*plain == '\0')
        return mw_fail(error, MW_ERROR_INPUT, _("Type a time."));

    int unit = mw_time_unit_seconds(shop->time_unit);
    gboolean is_negative = *plain == '-';
    const char *rest = plain + is_negative;
    MwValue milliseconds = 0;
    if (*rest == '\0' || (!read_clock(rest, &milliseconds) && !read_words(rest, &milliseconds))) {
        if (unit == 0)
            return mw_fail(error, MW_ERROR_INPUT, _("“%s” is not a number."), text);
        return mw_fail(error, MW_ERROR_INPUT, _("“%s” is not a time. Try 90, 1:30 or 1.5 h."),
                       text);
    }
    if (unit == 0)
        return mw_fail(error, MW_ERROR_INPUT,
                       _("“%s” needs a time unit. Choose one in the shop’s settings, or type a "
                         "plain number."),
                       text);

    MwValue ticks = is_negative ? -1 : (milliseconds + unit / 2) / unit;
    if (!check_size(text, ticks, milliseconds > 0, error))
        return FALSE;
    *duration = (MwTime)ticks;
    return TRUE;
}
