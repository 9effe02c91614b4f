#include "solver/formats/workbook/styles.h"

#include "solver/formats/dates.h"
#include "solver/formats/workbook/package.h"

#include <float.h>
#include <math.h>

#define MOST_PADDED_DIGITS 20
#define LONGEST_DURATION_DAYS 10000 /* more is a date whose format shows only the clock */

typedef struct {
    GHashTable *custom; /* a format's id to its MwNumberStyle */
    GArray *styles;
    gboolean is_in_formats;
    gboolean is_in_cell_styles;
} Styles;

/* ECMA-376, part 1, 18.8.30, with the East Asian formats. */
static MwNumberStyle built_in_style(guint id)
{
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || (id >= 32 && id <= 35) || id == 55 ||
        id == 56)
        return (MwNumberStyle){MW_BOOK_DURATION};
    if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58))
        return (MwNumberStyle){MW_BOOK_DATE};
    return (MwNumberStyle){MW_BOOK_NUMBER};
}

/* The letters that stand for parts of a date: not those of "min" in quotes, or of [Red]. */
static char *active_letters(const char *code)
{
    GString *letters = g_string_new(NULL);
    for (const char *at = code; *at && *at != ';'; at++) {
        const char *closing =
            *at == '"' || *at == '[' ? strchr(at + 1, *at == '"' ? '"' : ']') : NULL;
        if (closing && *at == '[' && at + 1 + strspn(at + 1, "hHmMsS") == closing)
            g_string_append_c(letters, 'h');
        if (closing)
            at = closing;
        else if (strchr("\\_*", *at) && at[1])
            at++;
        else if (g_ascii_strncasecmp(at, "general", strlen("general")) == 0)
            at += strlen("general") - 1;
        else
            g_string_append_c(letters, g_ascii_tolower(*at));
    }
    return g_string_free(letters, FALSE);
}

static MwNumberStyle custom_style(const char *code)
{
    g_autofree char *letters = active_letters(code);
    gsize length = strlen(code);
    if (length > 1 && length <= MOST_PADDED_DIGITS && strspn(code, "0") == length)
        return (MwNumberStyle){MW_BOOK_NUMBER, (int)length};
    if (*letters == '0' || *letters == '#')
        return (MwNumberStyle){MW_BOOK_NUMBER};
    gboolean has_clock = strpbrk(letters, "hs") != NULL;
    if (strpbrk(letters, "yd") || (strchr(letters, 'm') && !has_clock))
        return (MwNumberStyle){MW_BOOK_DATE};
    return (MwNumberStyle){has_clock ? MW_BOOK_DURATION : MW_BOOK_NUMBER};
}

static void on_start(gpointer data, const MwXmlElement *element)
{
    Styles *self = data;
    self->is_in_formats |= mw_xml_is(element, "numFmts");
    self->is_in_cell_styles |= mw_xml_is(element, "cellXfs");
    guint id = g_ascii_strtoull(mw_xml_short(element, "numFmtId").text, NULL, 10);
    if (self->is_in_formats && mw_xml_is(element, "numFmt")) {
        g_autofree char *code = mw_xml_dup(element, "formatCode");
        MwNumberStyle style = custom_style(code && strlen(code) < 1000 ? code : "");
        g_hash_table_insert(self->custom, GUINT_TO_POINTER(id), g_memdup2(&style, sizeof style));
    } else if (self->is_in_cell_styles && mw_xml_is(element, "xf")) {
        const MwNumberStyle *custom = g_hash_table_lookup(self->custom, GUINT_TO_POINTER(id));
        MwNumberStyle style = custom ? *custom : built_in_style(id);
        g_array_append_val(self->styles, style);
    }
}

static void on_end(gpointer data, const char *name)
{
    Styles *self = data;
    self->is_in_formats &= !g_str_equal(name, "numFmts");
    self->is_in_cell_styles &= !g_str_equal(name, "cellXfs");
}

gboolean mw_read_styles(MwReader *reader, GBytes *xml, GArray *styles)
{
    g_autoptr(GHashTable) custom = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    Styles self = {custom, styles};
    return mw_xml_read(reader, xml, &(MwXmlHandler){on_start, NULL, on_end}, &self);
}

static MwNumberText clock_text(double days)
{
    gint64 milliseconds = llround(fabs(days) * (double)MW_MS_PER_DAY);
    int seconds = (int)(milliseconds / 1000);
    MwNumberText result;
    int length =
        g_snprintf(result.text, sizeof result.text, "%s%d:%02d:%02d.%03d", days < 0 ? "-" : "",
                   seconds / 3600, seconds / 60 % 60, seconds % 60, (int)(milliseconds % 1000));
    if (milliseconds % 1000 == 0)
        result.text[length - strlen(".fff")] = '\0';
    return result;
}

MwNumberText mw_style_number(const char *number, MwNumberStyle style, int serial_1970,
                             MwBookKind *kind)
{
    *kind = MW_BOOK_NUMBER;
    MwNumberText result = {0};
    gsize length = strlen(number);
    gboolean is_whole = strspn(number, "0123456789") == length;
    if (style.kind == MW_BOOK_NUMBER && is_whole) {
        if ((int)length < style.n_digits)
            g_snprintf(result.text, sizeof result.text, "%0*d%s", style.n_digits - (int)length, 0,
                       number);
        return result;
    }
    if (style.kind == MW_BOOK_NUMBER && length < DBL_DIG && number[length - 1] > '0' &&
        !strpbrk(number, "eE"))
        return result; /* already as short as it can be */
    char *end = NULL;
    double value = g_ascii_strtod(number, &end);
    if (*end || !isfinite(value))
        return result;
    if (style.kind == MW_BOOK_NUMBER || value <= -LONGEST_DURATION_DAYS || value >= MW_SERIAL_END)
        return mw_double_text(value); /* 0.30000000000000004 is 0.3, and the job 417.0 is 417 */

    if (value < (style.kind == MW_BOOK_DURATION ? LONGEST_DURATION_DAYS : 1)) {
        *kind = MW_BOOK_DURATION;
        return clock_text(value);
    }
    *kind = MW_BOOK_DATE;
    gint64 moment = mw_serial_moment(value, serial_1970);
    return moment % MW_MS_PER_DAY == 0 ? mw_day_text(moment) : mw_moment_text(moment, ' ');
}
