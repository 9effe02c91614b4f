#include "solver/model/decimal.h"

#include "solver/model/limits.h"

#include <string.h>

/* Digits past these cannot change a number that is within the limit, except by rounding. */
#define SIGNIFICANT_DIGITS 18
#define LARGEST_EXPONENT 10000

/* digits x 10^exponent */
typedef struct {
    gint64 digits;
    gint64 exponent;
    gboolean lost_digits;
} Scientific;

static gboolean read_sign(const char **cursor, const char *end)
{
    if (*cursor == end || (**cursor != '-' && **cursor != '+'))
        return FALSE;
    return *(*cursor)++ == '-';
}

static gboolean read_digits(const char **cursor, const char *end, Scientific *number)
{
    gboolean after_point = FALSE;
    gboolean any = FALSE;
    int significant = 0;
    for (; *cursor < end; (*cursor)++) {
        char character = **cursor;
        if (character == '.' && !after_point) {
            after_point = TRUE;
            continue;
        }
        if (!g_ascii_isdigit(character))
            break;
        any = TRUE;
        if (significant < SIGNIFICANT_DIGITS) {
            number->digits = number->digits * 10 + (character - '0');
            number->exponent -= after_point;
            significant += number->digits != 0;
        } else {
            number->exponent += !after_point;
            number->lost_digits |= character != '0';
        }
    }
    return any;
}

static gboolean read_exponent(const char **cursor, const char *end, Scientific *number)
{
    if (*cursor == end || g_ascii_tolower(**cursor) != 'e')
        return TRUE;
    (*cursor)++;
    gboolean negative = read_sign(cursor, end);
    const char *first = *cursor;
    int exponent = 0;
    for (; *cursor < end && g_ascii_isdigit(**cursor); (*cursor)++)
        exponent = MIN(exponent * 10 + (**cursor - '0'), LARGEST_EXPONENT);
    number->exponent += negative ? -exponent : exponent;
    return *cursor > first;
}

MwDecimalStatus mw_decimal_parse(const char *text, gssize length, MwDecimal *result)
{
    const char *end = text + (length < 0 ? strlen(text) : (gsize)length);
    gboolean negative = read_sign(&text, end);
    Scientific number = {.exponent = 3};
    if (!read_digits(&text, end, &number) || !read_exponent(&text, end, &number) || text != end)
        return MW_DECIMAL_MALFORMED;

    for (; number.exponent > 0 && number.digits != 0; number.exponent--) {
        if (number.digits > MW_MAX_TIME)
            return MW_DECIMAL_TOO_LARGE;
        number.digits *= 10;
    }
    for (; number.exponent < 0 && number.digits != 0; number.exponent++) {
        int dropped = (int)(number.digits % 10);
        number.lost_digits |= dropped != 0;
        number.digits = number.digits / 10 + (number.exponent == -1 && dropped >= 5);
    }
    if (number.digits > MW_MAX_TIME)
        return MW_DECIMAL_TOO_LARGE;
    *result = negative ? -number.digits : number.digits;
    return number.lost_digits ? MW_DECIMAL_ROUNDED : MW_DECIMAL_EXACT;
}

static MwNumberText spell(MwValue number, int decimals)
{
    char backwards[sizeof(MwNumberText)];
    int length = 0;
    MwValue rest = number < 0 ? -number : number;
    for (int place = -decimals; place <= 0 || rest > 0; place++) {
        if (place == 0 && length > 0)
            backwards[length++] = '.';
        /* Dividing 128 bits is slow, and a large file has millions of numbers. */
        MwValue next = rest <= G_MAXINT64 ? (gint64)rest / 10 : rest / 10;
        int digit = (int)(rest - next * 10);
        if (digit != 0 || length > 0 || place >= 0)
            backwards[length++] = (char)('0' + digit);
        rest = next;
    }
    if (number < 0)
        backwards[length++] = '-';

    MwNumberText result = {0};
    for (int i = 0; i < length; i++)
        result.text[i] = backwards[length - 1 - i];
    return result;
}

MwNumberText mw_decimal_text(MwDecimal number)
{
    return spell(number, 3);
}

MwNumberText mw_value_text(MwValue value)
{
    return spell(value, 6);
}

MwNumberText mw_double_text(double number)
{
    MwNumberText result;
    g_ascii_formatd(result.text, sizeof result.text, "%.15g", number);
    return result;
}
