#include "solver/formats/read-options.h"

#include <glib/gi18n.h>

static const struct {
    MwChoiceInfo info;
    gsize offset;
} choices[MW_N_CHOICES] = {
    [MW_CHOICE_FORMAT] = {{"format", "NAME",
                           N_("The file’s format, if its content leaves a doubt")},
                          offsetof(MwReadOptions, format)},
    [MW_CHOICE_INSTANCE] = {{"instance", "NAME",
                             N_("One of a file’s instances, by name or number")},
                            offsetof(MwReadOptions, instance)},
    [MW_CHOICE_ENCODING] = {{"encoding", "NAME", N_("The text’s encoding, such as windows-1250")},
                            offsetof(MwReadOptions, encoding)},
    [MW_CHOICE_SHEET] = {{"sheet", "NAME", N_("The workbook’s sheet, by name or number")},
                         offsetof(MwReadOptions, sheet)},
    [MW_CHOICE_HEADER_ROW] = {{"header-row", "N", N_("The row that holds the column names")},
                              offsetof(MwReadOptions, header_row)},
    [MW_CHOICE_LAYOUT] = {{"layout", "rows|matrix|two-matrices", N_("How the table is laid out")},
                          offsetof(MwReadOptions, layout)},
    [MW_CHOICE_DATES] = {{"dates", "dmy|mdy|serial|none",
                          N_("Day or month first; or whether plain numbers are dates")},
                         offsetof(MwReadOptions, dates)},
    [MW_CHOICE_DECIMAL] = {{"decimal", "point|comma", N_("The decimal mark in a table’s numbers")},
                           offsetof(MwReadOptions, decimal)},
    [MW_CHOICE_TIME_UNIT] = {{"time-unit", "seconds|minutes|hours|days",
                              N_("The unit of times for which the file names none")},
                             offsetof(MwReadOptions, time_unit)},
};

const MwChoiceInfo *mw_choice_info(MwReadChoice choice)
{
    return &choices[choice].info;
}

const char **mw_read_options_choice(MwReadOptions *options, MwReadChoice choice)
{
    return G_STRUCT_MEMBER_P(options, choices[choice].offset);
}

MwReadOptions *mw_read_options_copy(const MwReadOptions *options)
{
    MwReadOptions *copy = g_memdup2(options, sizeof *options);
    for (MwReadChoice choice = 0; choice < MW_N_CHOICES; choice++) {
        const char **value = mw_read_options_choice(copy, choice);
        *value = g_strdup(*value);
    }
    copy->columns = (const char *const *)g_strdupv((GStrv)options->columns);
    return copy;
}

void mw_read_options_free(MwReadOptions *copy)
{
    for (MwReadChoice choice = 0; choice < MW_N_CHOICES; choice++)
        g_free((char *)*mw_read_options_choice(copy, choice));
    g_strfreev((GStrv)copy->columns);
    g_free(copy);
}
