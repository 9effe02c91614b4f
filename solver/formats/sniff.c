#include "solver/formats/sniff.h"

#include "solver/formats/encoding.h"
#include "solver/formats/table/table.h"
#include "solver/formats/text/numbers.h"
#include "solver/formats/text/text-formats.h"

#include <glib/gi18n.h>

#define HEAD_BYTES ((gsize)64 * 1024)

MwKind mw_kind_of_format(MwFormat format)
{
    switch (format) {
    case MW_FORMAT_MILLWRIGHT:
    case MW_FORMAT_JOB_SHOP_LIB:
        return MW_KIND_JSON;
    case MW_FORMAT_CSV:
    case MW_FORMAT_TSV:
        return MW_KIND_DELIMITED;
    case MW_FORMAT_XLSX:
        return MW_KIND_WORKBOOK;
    case MW_FORMAT_LEKIN:
        return MW_KIND_LEKIN;
    default:
        return MW_KIND_NUMBERS;
    }
}

static gboolean starts_with(GBytes *bytes, const char *signature)
{
    gsize length = strlen(signature);
    return g_bytes_get_size(bytes) >= length &&
           memcmp(g_bytes_get_data(bytes, NULL), signature, length) == 0;
}

gboolean mw_is_zip(GBytes *bytes)
{
    return starts_with(bytes, "PK\x03\x04") || starts_with(bytes, "PK\x05\x06");
}

/* A workbook with a password is wrapped in the container of the old .xls, under this name. */
static gboolean is_encrypted_package(GBytes *bytes)
{
    static const char name[] = "E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k\0a\0g\0e";
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    for (gsize i = 0; i + sizeof name <= size; i++)
        if (data[i] == name[0] && memcmp(data + i, name, sizeof name - 1) == 0)
            return TRUE;
    return FALSE;
}

const char *mw_describe_foreign_bytes(GBytes *bytes)
{
    if (starts_with(bytes, "\xd0\xcf\x11\xe0"))
        return is_encrypted_package(bytes)
                   ? _("This workbook has a password. Save a copy without one, as .xlsx or CSV.")
                   : _("This is an old Excel workbook (.xls), or another old Office file. Save it "
                       "as .xlsx or CSV.");
    if (starts_with(bytes, "%PDF-"))
        return _("This is a PDF. Export the orders from where they came as .xlsx or CSV.");
    if (starts_with(bytes, "\x1f\x8b") || starts_with(bytes, "7z\xbc\xaf") ||
        starts_with(bytes, "Rar!\x1a") || starts_with(bytes, "\3757zXZ"))
        return _("This is a compressed file. Unpack it, and open what it holds.");
    if (starts_with(bytes, "\x89PNG") || starts_with(bytes, "\xff\xd8\xff"))
        return _("This is a picture. Millwright reads shops, .xlsx, CSV and benchmark files.");
    if (!mw_is_zip(bytes) && !mw_is_text(bytes))
        return _("This is neither text nor a workbook. Save the orders as .xlsx or CSV.");
    return NULL;
}

static const char *first_word(const GString *text)
{
    return text->str + strspn(text->str, " \t\n");
}

const char *mw_describe_foreign_text(const GString *text)
{
    static const char *const openings[] = {"<?xml", "<!doctype", "<html",        "<table",
                                           "<meta", "<style",    "mime-version:"};
    for (gsize i = 0; i < G_N_ELEMENTS(openings); i++)
        if (g_ascii_strncasecmp(first_word(text), openings[i], strlen(openings[i])) == 0)
            return _("This is a web page or an XML file, as some programs write under the name "
                     ".xls. Open it in a spreadsheet, and save it as .xlsx or CSV.");
    return NULL;
}

static gboolean is_json(const GString *text, int suggested)
{
    const char *start = first_word(text);
    if (*start == '/' && (start[1] == '/' || start[1] == '*'))
        return suggested != MW_NONE && mw_kind_of_format(suggested) == MW_KIND_JSON;
    if (*start == '[')
        return strchr("{[]", start[1 + strspn(start + 1, " \t\n")]) != NULL;
    return *start == '{';
}

static gboolean has_lines_of_numbers(const GString *text)
{
    gsize length = MIN(text->len, HEAD_BYTES);
    while (((guchar)text->str[length] & 0xc0) == 0x80)
        length--;
    g_autofree char *head = g_strndup(text->str, length);
    g_auto(MwReader) reader = mw_reader_start(NULL);
    g_autoptr(MwNumbers) numbers = mw_numbers_scan(&reader, head, length);
    return numbers && numbers->values->len >= 2;
}

MwKind mw_sniff_text(const GString *text, int suggested)
{
    if (is_json(text, suggested))
        return MW_KIND_JSON;
    if (mw_lekin_parts(text))
        return MW_KIND_LEKIN;
    if (mw_looks_like_table(text))
        return MW_KIND_DELIMITED;
    if (has_lines_of_numbers(text))
        return MW_KIND_NUMBERS;
    return suggested == MW_NONE || suggested == MW_FORMAT_XLSX ? MW_KIND_DELIMITED
                                                               : mw_kind_of_format(suggested);
}
