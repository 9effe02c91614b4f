/* Exact numbers. Times, quantities and weights are whole thousandths, never floating point. */
#pragma once

#include <glib.h>

typedef gint64 MwDecimal;

/* Ticks: thousandths of the shop's time unit. */
typedef MwDecimal MwTime;

/* Millionths, wide enough for any sum of weight x time. */
typedef __int128 MwValue;

#define MW_ONE G_GINT64_CONSTANT(1000)
#define MW_VALUE_ONE (MW_ONE * MW_ONE)
#define MW_NO_TIME G_MININT64

typedef enum {
    MW_DECIMAL_EXACT,
    MW_DECIMAL_ROUNDED, /* it had more than three decimals; the result is the nearest */
    MW_DECIMAL_TOO_LARGE,
    MW_DECIMAL_MALFORMED,
} MwDecimalStatus;

/* Short text returned by value, for use within one expression: mw_decimal_text(time).text */
typedef struct {
    char text[48];
} MwNumberText;

/* Reads "-12.5" or "1.25e3", whatever the locale. A negative length means up to the NUL. */
MwDecimalStatus mw_decimal_parse(const char *text, gssize length, MwDecimal *result);

/* The shortest exact spelling, with a point in every locale: for files. */
MwNumberText mw_decimal_text(MwDecimal number);
MwNumberText mw_value_text(MwValue value);

/* Up to 15 significant digits, with a point in every locale: for files. */
MwNumberText mw_double_text(double number);

static inline double mw_decimal_to_double(MwDecimal number)
{
    return (double)number / MW_ONE;
}

static inline double mw_value_to_double(MwValue value)
{
    return (double)value / MW_VALUE_ONE;
}
