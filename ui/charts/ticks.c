#include "ui/charts/ticks.h"

#include "solver/model/calendar.h"
#include "solver/model/wording.h"

#include <glib/gi18n.h>
#include <math.h>

double mw_round_step(double least)
{
    double power = pow(10, floor(log10(least)));
    double leading = least / power;
    return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
}

char *mw_describe_tick(double value, double step)
{
    static const struct {
        double size;
        const char *symbol;
    } prefixes[] = {{1e12, "T"}, {1e9, "G"}, {1e6, "M"}};
    const double finest_step = 0.05;

    if (fabs(value) < step / 1000)
        return g_strdup("0");
    for (guint index = 0; index < G_N_ELEMENTS(prefixes); index++) {
        double size = prefixes[index].size;
        if (fabs(value) >= size && step >= size * finest_step) {
            g_autofree char *number = mw_describe_number(value / size);
            return g_strconcat(number, "\u00a0", prefixes[index].symbol, NULL);
        }
    }
    return step < 0.001 ? g_strdup_printf("%g", value) : mw_describe_number(value);
}

MwAxisUnit mw_axis_unit(const MwShop *shop, double magnitude)
{
    static const char *const labels[] = {
        [MW_UNIT_SECONDS] = N_("seconds"),
        [MW_UNIT_MINUTES] = N_("minutes"),
        [MW_UNIT_HOURS] = N_("hours"),
        [MW_UNIT_DAYS] = N_("days"),
    };
    const double most_in_one_unit = 600;

    MwTimeUnit unit = shop->time_unit;
    if (unit == MW_UNIT_NONE)
        return (MwAxisUnit){1, NULL};

    double size = 1;
    for (; unit < MW_UNIT_HOURS && magnitude / size > most_in_one_unit; unit++)
        size *= (double)mw_time_unit_seconds(unit + 1) / mw_time_unit_seconds(unit);
    return (MwAxisUnit){size, _(labels[unit])};
}
