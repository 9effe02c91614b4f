#include "solver/formats/formats.h"

#include "solver/formats/table/shop-table.h"
#include "solver/formats/text/text-formats.h"
#include "solver/model/wording.h"

#include <glib/gi18n.h>

static const MwFormatInfo formats[MW_N_FORMATS] = {
    [MW_FORMAT_MILLWRIGHT] = {"millwright", N_("Millwright shop"), {"millwright"}, FALSE, TRUE},
    [MW_FORMAT_CSV] = {"csv", N_("Comma-separated table"), {"csv"}, TRUE, TRUE},
    [MW_FORMAT_TSV] = {"tsv", N_("Tab-separated table"), {"tsv", "tab"}, TRUE, TRUE},
    [MW_FORMAT_XLSX] = {"xlsx", N_("Excel workbook"), {"xlsx"}, TRUE, TRUE},
    [MW_FORMAT_OR_LIBRARY] =
        {"orlib", N_("OR-Library job shop"), {"jsp", "jss", "txt"}, FALSE, TRUE},
    [MW_FORMAT_TAILLARD] = {"taillard", N_("Taillard job shop"), {"tai"}, FALSE, TRUE},
    [MW_FORMAT_FLOW_SHOP] = {"flowshop", N_("Taillard flow shop"), {"fsp"}, FALSE, TRUE},
    [MW_FORMAT_FLEXIBLE] = {"flexible", N_("Flexible job shop"), {"fjs", "fjsp"}, FALSE, TRUE},
    [MW_FORMAT_LEKIN] = {"lekin", N_("LEKIN shop"), {"job", "mch"}, FALSE, FALSE},
    [MW_FORMAT_JOB_SHOP_LIB] = {"jobshoplib", N_("JobShopLib instance"), {"json"}, FALSE, FALSE},
};

const MwFormatInfo *mw_format_info(MwFormat format)
{
    return &formats[format];
}

static int find_extension(const char *extension)
{
    for (MwFormat format = 0; format < MW_N_FORMATS; format++)
        for (const char *const *known = formats[format].extensions; *known; known++)
            if (g_ascii_strcasecmp(*known, extension) == 0)
                return (int)format;
    return MW_NONE;
}

int mw_format_of_extension(const char *file_name)
{
    const char *dot = strrchr(file_name, '.');
    return dot ? find_extension(dot + 1) : MW_NONE;
}

gboolean mw_format_parse(const char *name, MwFormat *format, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);
    int found = find_extension(name);
    for (MwFormat known = 0; known < MW_N_FORMATS; known++) {
        if (g_ascii_strcasecmp(formats[known].name, name) == 0)
            found = (int)known;
        g_string_append_printf(names, "%s%s", known > 0 ? ", " : "", formats[known].name);
    }
    if (found == MW_NONE)
        return mw_fail(error, MW_ERROR_USAGE, _("There is no format “%s”. The formats are: %s."),
                       name, names->str);
    *format = found;
    return TRUE;
}

gboolean mw_format_to_write(const char *file_name, MwFormat *format, GError **error)
{
    int found = mw_format_of_extension(file_name);
    if (found != MW_NONE && formats[found].is_writable) {
        *format = found;
        return TRUE;
    }
    g_autoptr(GString) extensions = g_string_new(NULL);
    for (MwFormat known = 0; known < MW_N_FORMATS; known++)
        if (formats[known].is_writable)
            g_string_append_printf(extensions, "%s.%s", known > 0 ? ", " : "",
                                   formats[known].extensions[0]);
    return mw_fail(error, MW_ERROR_USAGE,
                   _("%s: The name does not say what to write. End it with one of: %s."), file_name,
                   extensions->str);
}

/* Only a shop file holds an unfinished shop. */
static gboolean check_steps(const MwShop *shop, GError **error)
{
    if (mw_shop_count_operations(shop) == 0)
        return mw_fail(error, MW_ERROR_INPUT, _("This format cannot hold a shop without steps."));
    for (int j = 0; j < mw_shop_n_jobs(shop); j++) {
        for (int step = 0; step < mw_job_n_steps(mw_shop_job(shop, j)); step++) {
            if (mw_operation_n_options(mw_job_step(mw_shop_job(shop, j), step)) > 0)
                continue;
            g_autofree char *place = mw_describe_step(shop, j, step);
            return mw_fail(error, MW_ERROR_INPUT,
                           _("%s: This format cannot hold a step without a machine."), place);
        }
    }
    return TRUE;
}

GBytes *mw_shop_to_format(const MwShop *shop, MwFormat format, GError **error)
{
    g_return_val_if_fail(formats[format].is_writable, NULL);
    if (format == MW_FORMAT_MILLWRIGHT)
        return mw_shop_to_bytes(shop);
    if (!check_steps(shop, error))
        return NULL;
    if (formats[format].is_table)
        return mw_write_shop_table(shop, format, error);
    return mw_write_numbered_text(shop, format, error);
}
