#include "solver/formats/table-writer.h"

#include "solver/formats/dates.h"
#include "solver/formats/delimited-writer.h"
#include "solver/model/error.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <locale.h>
#include <xlsxwriter.h>

#define MOST_COLUMNS 32
#define WIDEST_COLUMN 90 /* in characters */
#define FILTER_BUTTON_WIDTH 4

struct MwTableWriter {
    guint row;
    guint column;

    GString *text; /* NULL for a workbook */
    char separator;

    char *path; /* libxlsxwriter writes only to files */
    GError *error;
    lxw_workbook *workbook;
    lxw_worksheet *sheet;
    lxw_format *heading_format;
    lxw_format *text_format;
    lxw_format *day_format;
    lxw_format *moment_format;
    guint n_columns;
    glong widths[MOST_COLUMNS];
};

static lxw_format *add_number_format(lxw_workbook *workbook, const char *code)
{
    lxw_format *format = workbook_add_format(workbook);
    format_set_num_format(format, code);
    return format;
}

static void open_workbook(MwTableWriter *writer)
{
    int descriptor = g_file_open_tmp("millwright-XXXXXX.xlsx", &writer->path, &writer->error);
    if (descriptor < 0)
        return;
    g_close(descriptor, NULL);
    writer->workbook =
        workbook_new_opt(writer->path, &(lxw_workbook_options){.tmpdir = (char *)g_get_tmp_dir()});
    writer->heading_format = workbook_add_format(writer->workbook);
    format_set_bold(writer->heading_format);
    format_set_bottom(writer->heading_format, LXW_BORDER_THIN);
    writer->text_format = add_number_format(writer->workbook, "@");
    writer->day_format = add_number_format(writer->workbook, "yyyy-mm-dd");
    writer->moment_format = add_number_format(writer->workbook, "yyyy-mm-dd hh:mm");
}

MwTableWriter *mw_table_writer_new(MwFormat format)
{
    MwTableWriter *writer = g_new0(MwTableWriter, 1);
    writer->separator = format == MW_FORMAT_TSV ? '\t' : ',';
    if (format == MW_FORMAT_XLSX)
        open_workbook(writer);
    else
        writer->text = g_string_new(NULL);
    return writer;
}

static void check(MwTableWriter *writer, lxw_error status)
{
    if (status == LXW_NO_ERROR || writer->error)
        return;
    if (status == LXW_ERROR_WORKSHEET_INDEX_OUT_OF_RANGE ||
        status == LXW_ERROR_MAX_STRING_LENGTH_EXCEEDED)
        mw_fail(&writer->error, MW_ERROR_LIMIT,
                _("A workbook holds at most 1,048,576 rows, and 32,767 characters in a cell. Write "
                  "a CSV file instead."));
    else
        mw_fail(&writer->error, MW_ERROR_INPUT, _("The workbook cannot be written. %s"),
                lxw_strerror(status));
}

static void end_sheet(MwTableWriter *writer)
{
    if (!writer->sheet || writer->n_columns == 0)
        return;
    for (guint i = 0; i < MIN(writer->n_columns, MOST_COLUMNS); i++)
        worksheet_set_column(writer->sheet, i, i, (double)MIN(writer->widths[i] + 2, WIDEST_COLUMN),
                             NULL);
    worksheet_autofilter(writer->sheet, 0, 0, MIN(writer->row, LXW_ROW_MAX) - 1,
                         writer->n_columns - 1);
}

void mw_table_begin_sheet(MwTableWriter *writer, const char *name)
{
    if (!writer->workbook)
        return;
    end_sheet(writer);
    gboolean is_allowed = workbook_validate_sheet_name(writer->workbook, name) == LXW_NO_ERROR;
    writer->sheet = workbook_add_worksheet(writer->workbook, is_allowed ? name : NULL);
    writer->row = writer->n_columns = 0;
    memset(writer->widths, 0, sizeof writer->widths);
    worksheet_freeze_panes(writer->sheet, 1, 0);
    worksheet_repeat_rows(writer->sheet, 0, 0);
    worksheet_set_landscape(writer->sheet);
    worksheet_fit_to_pages(writer->sheet, 1, 0);
}

void mw_table_end_row(MwTableWriter *writer)
{
    if (writer->text)
        g_string_append_c(writer->text, '\n');
    writer->n_columns = MAX(writer->n_columns, writer->column);
    writer->column = 0;
    writer->row++;
}

/* Moves on to the next cell, which will show this text. Returns whether a sheet is to get it. */
static gboolean begin_cell(MwTableWriter *writer, const char *shown)
{
    guint column = writer->column++;
    if (writer->text && column > 0)
        g_string_append_c(writer->text, writer->separator);
    if (!writer->sheet || writer->error || !shown)
        return FALSE;
    glong width = g_utf8_strlen(shown, -1) + (writer->row == 0 ? FILTER_BUTTON_WIDTH : 0);
    if (column < MOST_COLUMNS)
        writer->widths[column] = MAX(writer->widths[column], width);
    return TRUE;
}

void mw_table_put_text(MwTableWriter *writer, const char *text)
{
    if (begin_cell(writer, text)) {
        /* A workbook reads _x0041_ as "A", unless its underscore is escaped in the same way. */
        g_autoptr(GString) escaped = g_string_new(text);
        g_string_replace(escaped, "_x", "_x005F_x", 0);
        gboolean needs_it =
            strstr(text, "_x") && g_regex_match_simple("_x[[:xdigit:]]{4}_", text, 0, 0);
        check(writer, worksheet_write_string(writer->sheet, writer->row, writer->column - 1,
                                             needs_it ? escaped->str : text,
                                             writer->row == 0 ? writer->heading_format
                                                              : writer->text_format));
    } else if (writer->text) {
        mw_delimited_append_text(writer->text, text);
    }
}

void mw_table_put_heading(MwTableWriter *writer, const char *text, MwTimeUnit unit)
{
    static const char *const symbols[] = {"", " (s)", " (min)", " (h)", " (d)"};
    g_autofree char *heading = g_strconcat(text, symbols[unit], NULL);
    mw_table_put_text(writer, heading);
}

static void put_number(MwTableWriter *writer, const char *shown, double value, lxw_format *format)
{
    if (begin_cell(writer, shown))
        check(writer, worksheet_write_number(writer->sheet, writer->row, writer->column - 1, value,
                                             format));
    else if (writer->text && shown)
        g_string_append(writer->text, shown);
}

void mw_table_put_decimal(MwTableWriter *writer, MwDecimal number)
{
    if (number == MW_NO_TIME) {
        put_number(writer, NULL, 0, NULL);
        return;
    }
    MwNumberText shown = mw_decimal_text(number);

    /* Between tabs, nothing says that the point of 1.234 does not mark thousands. */
    if (writer->separator == '\t' && number % 10 != 0 && ABS(number) > MW_ONE &&
        ABS(number) < 1000 * MW_ONE)
        g_strlcat(shown.text, "0", sizeof shown.text);
    put_number(writer, shown.text, mw_decimal_to_double(number), NULL);
}

void mw_table_put_double(MwTableWriter *writer, double number)
{
    put_number(writer, mw_double_text(number).text, number, NULL);
}

static double serial_of(gint64 moment)
{
    return (double)(moment + MW_SERIAL_1970 * MW_MS_PER_DAY) / (double)MW_MS_PER_DAY;
}

void mw_table_put_day(MwTableWriter *writer, gint64 moment)
{
    put_number(writer, mw_day_text(moment).text, serial_of(moment), writer->day_format);
}

void mw_table_put_moment(MwTableWriter *writer, gint64 moment)
{
    put_number(writer, mw_moment_text(moment, ' ').text, serial_of(moment), writer->moment_format);
}

static GBytes *finish_workbook(MwTableWriter *writer, GError **error)
{
    end_sheet(writer);
    if (writer->workbook) {
        /* libxlsxwriter prints its numbers, when it closes, by the thread's locale. */
        locale_t plain = newlocale(LC_ALL_MASK, "C", NULL);
        locale_t before = uselocale(plain);
        lxw_error status = workbook_close(writer->workbook);
        uselocale(before);
        freelocale(plain);
        check(writer, status);
    }
    char *content = NULL;
    gsize size = 0;
    if (!writer->error)
        g_file_get_contents(writer->path, &content, &size, &writer->error);
    if (writer->path)
        g_unlink(writer->path);
    g_free(writer->path);
    if (!writer->error)
        return g_bytes_new_take(content, size);
    g_propagate_error(error, writer->error);
    return NULL;
}

GBytes *mw_table_writer_finish(MwTableWriter *writer, GError **error)
{
    g_autofree MwTableWriter *spent = writer;
    if (!spent->text)
        return finish_workbook(spent, error);

    /* Excel takes a file without a byte-order mark for a legacy code page. */
    if (!g_str_is_ascii(spent->text->str))
        g_string_prepend(spent->text, "\xef\xbb\xbf");
    return g_string_free_to_bytes(spent->text);
}
