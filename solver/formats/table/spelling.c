#include "solver/formats/table/spelling.h"

#include "solver/formats/dates.h"
#include "solver/formats/encoding.h"
#include "solver/model/calendar.h"
#include "solver/model/limits.h"

#include <math.h>

#define LONGEST_MEASURE 64
#define LONGEST_LABEL 100

MwTimeUnit mw_unit_of_word(const char *word)
{
    static const char *const words[] = {
        [MW_UNIT_SECONDS] =
            "s sec secs second seconds sek sekunde sekunden seg segundo segundos 秒",
        [MW_UNIT_MINUTES] = "m min mins minute minutes minuten minuto minutos 分 分钟",
        [MW_UNIT_HOURS] = "h hr hrs hour hours std stunde stunden hora horas 时 小时",
        [MW_UNIT_DAYS] = "d day days tag tage tagen día días dia dias 天",
    };
    for (MwTimeUnit unit = MW_UNIT_SECONDS; unit <= MW_UNIT_DAYS; unit++)
        if (mw_is_among(word, words[unit]))
            return unit;
    return MW_UNIT_NONE;
}

gboolean mw_is_word_for_pieces(const char *word)
{
    return mw_is_among(word, "pc pcs piece pieces ea each unit units part parts item items st stk "
                             "stck stück stuck stueck teil einheit ud uds unidad unidades pieza "
                             "piezas pza pzas 件 个");
}

MwTimeUnit mw_unit_of_cell(const MwBookCell *cell)
{
    if (!cell || strnlen(cell->text, LONGEST_MEASURE) == LONGEST_MEASURE)
        return MW_UNIT_NONE;
    g_autofree char *word = mw_fold_name(cell->text);
    return mw_unit_of_word(g_strstrip(g_strdelimit(word, "()[].", ' ')));
}

gboolean mw_is_unit(const MwBookCell *cell)
{
    return mw_unit_of_cell(cell) != MW_UNIT_NONE;
}

static gboolean is_group_at(const char *at, char mark)
{
    return *at && *at != mark && strchr(".,' ", *at) && strspn(at + 1, "0123456789") == 3;
}

static char *copy_digits(char *out, const char **at)
{
    while (g_ascii_isdigit(**at))
        *out++ = *(*at)++;
    return out;
}

/* Copies the number as a program would spell it; it can only get shorter. */
static void respell(const char **at, char mark, char *out)
{
    if (**at == '-' || **at == '+')
        *out++ = *(*at)++;
    char *first = out;
    out = copy_digits(out, at);
    if (out > first && out - first <= 3 && *first != '0') {
        for (char grouping = **at; **at == grouping && is_group_at(*at, mark);) {
            (*at)++;
            out = copy_digits(out, at);
        }
    }
    if (**at == mark) {
        *out++ = '.';
        (*at)++;
        out = copy_digits(out, at);
    }
    if (g_ascii_tolower(**at) == 'e') {
        const char *digits = *at + 1 + ((*at)[1] == '-' || (*at)[1] == '+');
        while (g_ascii_isdigit(*digits) && *at < digits)
            *out++ = *(*at)++;
        out = copy_digits(out, at);
    }
    *out = '\0';
}

static gboolean take_number(const char **at, char mark, MwFine *number)
{
    char spelling[LONGEST_MEASURE];
    respell(at, mark, spelling);
    MwDecimal rounded = 0;
    MwDecimalStatus status = mw_decimal_parse(spelling, -1, &rounded);
    *number =
        (MwFine)(status == MW_DECIMAL_TOO_LARGE ? 2 * MW_MAX_TIME : rounded) * MW_FINE_PER_TICK;
    if (status == MW_DECIMAL_ROUNDED && ABS(rounded) < MW_FINE_ONE)
        *number = llround(g_ascii_strtod(spelling, NULL) * (double)MW_FINE_ONE);
    return status != MW_DECIMAL_MALFORMED;
}

static char *take_word(const char **at)
{
    *at += strspn(*at, " ");
    char *word = g_strndup(*at, strcspn(*at, " .0123456789"));
    *at += strlen(word);
    *at += *word && **at == '.';
    *at += strspn(*at, " ");
    return word;
}

/* "1 h 30 min": each number has a smaller unit than the one before. The last may go without, and
 * then counts in the next smaller one: "1h30". */
static gboolean parse_with_words(const char *at, char mark, MwMeasure *measure)
{
    while (*at) {
        MwFine number = 0;
        if (!take_number(&at, mark, &number))
            return FALSE;
        g_autofree char *word = take_word(&at);
        MwTimeUnit unit = mw_unit_of_word(word);
        if (measure->unit == MW_UNIT_NONE && !*at && (!*word || mw_is_word_for_pieces(word))) {
            *measure = (MwMeasure){number, .counts_pieces = *word != '\0'};
            return TRUE;
        }
        if (!*word && !*at)
            unit = measure->unit - 1;
        if (unit == MW_UNIT_NONE || (measure->unit && (unit >= measure->unit || number < 0)))
            return FALSE;
        measure->amount += number * mw_time_unit_seconds(unit);
        measure->unit = unit;
    }
    return measure->unit != MW_UNIT_NONE;
}

/* ISO 8601, folded: "pt1h30m" or "p0y0m1dt2h". Years and months have no fixed length, so they must
 * be 0. Parts that are 0 do not set the unit, or "PT8H0M0S" would make a shop count in seconds. */
static gboolean parse_iso(const char *at, char mark, MwMeasure *measure)
{
    const char *letters = "ymd"; /* that may still come */
    gboolean is_after_t = FALSE;
    if (*at++ != 'p')
        return FALSE;
    measure->unit = MW_UNIT_HOURS;
    do {
        if (*at == 't' && !is_after_t) {
            letters = "hms";
            is_after_t = TRUE;
            at++;
        }
        MwFine number = 0;
        if (!g_ascii_isdigit(*at) || !take_number(&at, mark, &number) || !*at ||
            !strchr(letters, *at) || (number != 0 && !is_after_t && *at != 'd'))
            return FALSE;
        if (number != 0) {
            measure->unit = mw_unit_of_word((const char[]){*at, '\0'});
            measure->amount += number * mw_time_unit_seconds(measure->unit);
        }
        letters = strchr(letters, *at++) + 1;
    } while (*at);
    return TRUE;
}

static gboolean parse_clock(const char *text, MwMeasure *measure)
{
    gint64 milliseconds = 0;
    if (!mw_clock_parse(text + (*text == '-'), &milliseconds))
        return FALSE;
    measure->amount = (MwFine)milliseconds * MW_FINE_PER_TICK * (*text == '-' ? -1 : 1);
    measure->unit = milliseconds % 60 == 0 ? MW_UNIT_MINUTES : MW_UNIT_SECONDS;
    measure->n_clock_parts = strchr(text, ':') == strrchr(text, ':') ? 2 : 3;
    return TRUE;
}

gboolean mw_measure_parse(const char *text, char mark, MwMeasure *measure)
{
    *measure = (MwMeasure){0};
    if (strnlen(text, LONGEST_MEASURE) == LONGEST_MEASURE)
        return FALSE;
    const char *at = text;
    if (take_number(&at, mark, &measure->amount) && *at == '\0')
        return TRUE;

    measure->amount = 0;
    g_autofree char *folded = mw_fold_name(text);
    g_autoptr(GString) plain = g_string_new(folded);
    g_string_replace(plain, "’", "'", 0);
    g_string_replace(plain, "−", "-", 0);
    return plain->len < LONGEST_MEASURE &&
           (parse_clock(plain->str, measure) || parse_with_words(plain->str, mark, measure) ||
            parse_iso(plain->str, mark, measure));
}

gboolean mw_is_measure(const MwBookCell *cell)
{
    MwMeasure measure;
    /* "P1D" is likelier the name of a press or a part than a day. */
    gboolean is_name =
        g_ascii_isalpha(*cell->text) && !(*cell->text == 'P' && strchr(cell->text, 'T'));
    return !is_name && (mw_measure_parse(cell->text, '.', &measure) ||
                        mw_measure_parse(cell->text, ',', &measure));
}

gboolean mw_is_nothing(const MwBookCell *cell)
{
    if (!cell)
        return TRUE;
    if ((*cell->text >= '1' && *cell->text <= '9') || strcmp(cell->text, "0") == 0 ||
        strnlen(cell->text, LONGEST_MEASURE) == LONGEST_MEASURE)
        return FALSE;
    g_autofree char *word = mw_fold_name(cell->text);
    return mw_is_among(word, "- -- --- – — n/a na n.a. nan nat none null \\n k.a. n/d 无 "
                             "00.00.0000 0000-00-00 00/00/0000");
}

gboolean mw_is_total_label(const char *text)
{
    static const char words[] =
        "total totals subtotal sub-total sum summe gesamt gesamtsumme "
        "zwischensumme insgesamt ergebnis gesamtergebnis suma totales σ ∑ "
        "合计 总计 小计 汇总 总和 共计 average avg mittelwert durchschnitt promedio 平均 平均值";
    if (strnlen(text, LONGEST_LABEL) == LONGEST_LABEL)
        return FALSE;
    if (*text == '*' && text[strspn(text, "*")] == '\0')
        return TRUE; /* as SAP marks its sums */
    g_autofree char *folded = mw_fold_name(text);
    char *label = g_strstrip(g_strdelimit(folded, ":*", ' '));
    const char *last_space = strrchr(label, ' ');
    if (last_space && mw_is_among(last_space + 1, words))
        return TRUE;
    label[strcspn(label, " ")] = '\0';
    return mw_is_among(label, words);
}

int mw_step_parse(const char *text, MwDecimal *step)
{
    const int most_plain_digits = 9;
    int length = 0;
    for (*step = 0; g_ascii_isdigit(text[length]) && length < most_plain_digits; length++)
        *step = 10 * *step + (text[length] - '0') * MW_ONE;
    if (length > 0 && text[length] == '\0')
        return 0; /* nearly every step, of up to a million */

    MwMeasure plain;
    if (mw_measure_parse(text, strchr(text, ',') ? ',' : '.', &plain) && !plain.unit) {
        *step = (MwDecimal)(plain.amount / MW_FINE_PER_TICK);
        return plain.amount % MW_FINE_PER_TICK == 0 && ABS(*step) <= MW_MAX_TIME ? 0 : MW_NONE;
    }
    gsize prefix = strcspn(text, "0123456789");
    const char *digits = text + prefix;
    char spelling[24];
    if (g_strlcpy(spelling, digits, sizeof spelling) >= sizeof spelling ||
        strspn(digits, "0123456789.,") < strlen(digits) || prefix > LONGEST_MEASURE)
        return MW_NONE;
    if (mw_decimal_parse(g_strdelimit(spelling, ",", '.'), -1, step) != MW_DECIMAL_EXACT)
        return MW_NONE;
    return (int)prefix;
}
