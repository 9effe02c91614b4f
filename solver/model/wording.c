#include "solver/model/wording.h"

#include "solver/model/calendar.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <math.h>
#include <string.h>

#define SECONDS_PER_HOUR 3600

char *mw_describe_number(double number)
{
    /* Adding 0 turns a rounded -0 into 0. */
    char *text = g_strdup_printf("%'.3f", round(number * MW_ONE) / MW_ONE + 0.0);
    char *decimals = text + strlen(text) - 3;
    if (!isfinite(number))
        return text;
    char *end = decimals + 3;
    while (end > decimals && end[-1] == '0')
        end--;
    if (end == decimals) {
        while (!g_ascii_isdigit(end[-1]))
            end--;
    }
    *end = '\0';
    return text;
}

MwNumberText mw_with_local_mark(MwNumberText number)
{
    const char *point = strchr(number.text, '.');
    MwNumberText local = number;

    if (point) {
        g_snprintf(local.text, sizeof local.text, "%.*s%s%s", (int)(point - number.text),
                   number.text, localeconv()->decimal_point, point + 1);
    }
    return local;
}

char *mw_describe_list(const char *const *items)
{
    /* Translators: between the items of a list. */
    return g_strjoinv(_(", "), (GStrv)items);
}

/* Hours are the largest part, since a working day is rarely 24 of them. */
static char *describe_seconds(double seconds)
{
    if (seconds < 60) {
        g_autofree char *number = mw_describe_number(seconds);
        /* Translators: seconds */
        return g_strdup_printf(_("%s s"), number);
    }
    if (round(seconds) < SECONDS_PER_HOUR) {
        int whole = (int)round(seconds);
        return whole % 60 ? g_strdup_printf(_("%d min %d s"), whole / 60, whole % 60)
                          : g_strdup_printf(_("%d min"), whole / 60);
    }
    double minutes = round(seconds / 60);
    g_autofree char *hours = mw_describe_number(floor(minutes / 60));
    int rest = (int)fmod(minutes, 60);
    return rest ? g_strdup_printf(_("%s h %d min"), hours, rest)
                : g_strdup_printf(_("%s h"), hours);
}

static char *describe_units(const MwShop *shop, double units)
{
    if (shop->time_unit == MW_UNIT_NONE || units == 0)
        return mw_describe_number(units);
    if (shop->time_unit == MW_UNIT_DAYS) {
        g_autofree char *days = mw_describe_number(units);
        /* Translators: days */
        return g_strdup_printf(_("%s d"), days);
    }
    g_autofree char *text = describe_seconds(fabs(units) * mw_time_unit_seconds(shop->time_unit));
    return g_strconcat(units < 0 ? "−" : "", text, NULL);
}

char *mw_describe_duration(const MwShop *shop, MwTime duration)
{
    return describe_units(shop, mw_decimal_to_double(duration));
}

char *mw_describe_time(const MwShop *shop, MwTime time)
{
    g_autoptr(GDateTime) date = mw_shop_has_dates(shop) ? mw_shop_date_at(shop, time) : NULL;
    if (!date)
        return mw_describe_duration(shop, time);
    /* Translators: a date and time such as "Tue 2 Mar 14:30"; see g_date_time_format() */
    /* xgettext:no-c-format */
    return g_date_time_format(date, _("%a %-d %b %H:%M"));
}

char *mw_describe_objective(const MwShop *shop, MwObjective objective, double value)
{
    return mw_objective_info(objective)->is_time ? describe_units(shop, value)
                                                 : mw_describe_number(value);
}

char *mw_describe_step(const MwShop *shop, int job, int step)
{
    return g_strdup_printf(_("%s, step %d"), mw_shop_job(shop, job)->name, step + 1);
}
