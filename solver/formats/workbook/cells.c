#include "solver/formats/workbook/cells.h"

#include "solver/formats/encoding.h"
#include "solver/formats/workbook/package.h"
#include "solver/formats/workbook/plain-rows.h"
#include "solver/formats/workbook/styles.h"
#include "solver/model/limits.h"

typedef struct {
    guint row;
    guint column;
} Place;

/* A column's last number: a job's dates repeat in each of its rows, and are slow to spell. */
typedef struct {
    MwNumberText stored;
    guint style;
    MwBookCell cell;
} Recent;

typedef struct {
    MwWorkbook *workbook;
    MwSheet *sheet; /* NULL for the shared strings */
    GString *text;
    gboolean is_in_text;
    gboolean is_in_reading_aid; /* Japanese and Chinese text may carry its pronunciation */
    gboolean is_in_data;
    Place next;
    gboolean is_row_hidden;
    MwNumberText type;
    guint style;
    gboolean has_formula;
    gboolean has_value;
    Recent recent[32];
    GArray *merges; /* Place: each range's first and last */
} Scanner;

/* Control characters are written as _x000D_. */
static void unescape(GString *text)
{
    char *out = strstr(text->str, "_x");
    if (!out)
        return;
    for (const char *in = out; *in;) {
        gboolean is_escape = in[0] == '_' && in[1] == 'x' && g_ascii_isxdigit(in[2]) &&
                             g_ascii_isxdigit(in[3]) && g_ascii_isxdigit(in[4]) &&
                             g_ascii_isxdigit(in[5]) && in[6] == '_';
        gunichar character = is_escape ? g_ascii_strtoull(in + 2, NULL, 16) : 0;
        if (character == 0 || !g_unichar_validate(character)) {
            *out++ = *in++;
            continue;
        }
        in += strlen("_x000D_");
        if (character != '\r' || *in != '\n')
            out += g_unichar_to_utf8(character, out);
    }
    g_string_truncate(text, out - text->str);
}

static const char *keep_text(Scanner *scanner)
{
    GString *text = scanner->text;
    unescape(text);
    const char *start = text->str;
    const char *end = NULL;
    g_utf8_validate_len(start, text->len, &end);
    mw_trim(&start, &end);
    return start == end
               ? ""
               : g_string_chunk_insert_len(scanner->workbook->book->strings, start, end - start);
}

/* Several times quicker than strtoul(), and a sheet has millions. */
static guint parse_index(const char *text)
{
    guint index = 0;
    while (*text == ' ' || *text == '\n')
        text++;
    for (; g_ascii_isdigit(*text) && index < G_MAXUINT / 10 - 1; text++)
        index = index * 10 + (*text - '0');
    return index;
}

/* "C12" is row 12, column 2. Returns what follows, or NULL. */
static const char *parse_place(const char *text, Place *place)
{
    guint column = 0;
    for (; g_ascii_isalpha(*text) && column <= MW_MAX_COLUMNS; text++)
        column = column * 26 + ((*text | ('a' - 'A')) - 'a' + 1);
    guint row = 0;
    for (; g_ascii_isdigit(*text) && row <= MW_MAX_VALUES; text++)
        row = row * 10 + (*text - '0');
    if (column == 0 || row == 0)
        return NULL;
    *place = (Place){row, column - 1};
    return text;
}

static gboolean add_cell(MwWorkbook *workbook, MwBookCell cell)
{
    workbook->n_text_bytes += strlen(cell.text);
    if (workbook->n_text_bytes > MW_MAX_FILE_BYTES)
        return mw_reader_fail_limit(workbook->reader, MW_LIMIT_FILE_SIZE);
    return mw_book_add(workbook->reader, workbook->book, cell);
}

static void read_number(Scanner *scanner, MwBookCell *cell)
{
    Recent *recent = &scanner->recent[cell->column % G_N_ELEMENTS(scanner->recent)];
    if (recent->style == scanner->style && g_str_equal(recent->stored.text, scanner->text->str)) {
        cell->text = recent->cell.text;
        cell->kind = recent->cell.kind;
        return;
    }
    const MwWorkbook *workbook = scanner->workbook;
    MwNumberStyle style = scanner->style < workbook->styles->len
                              ? g_array_index(workbook->styles, MwNumberStyle, scanner->style)
                              : (MwNumberStyle){MW_BOOK_NUMBER};
    MwBookKind kind = MW_BOOK_NUMBER;
    MwNumberText shown = mw_style_number(scanner->text->str, style, workbook->serial_1970, &kind);
    gboolean is_short = scanner->text->len < sizeof recent->stored.text;
    g_stpcpy(recent->stored.text, is_short ? scanner->text->str : "");
    recent->style = scanner->style;
    cell->kind = kind;
    const char *stored = scanner->text->str;
    if (*shown.text || (is_short && stored[strspn(stored, "0123456789.")] == '\0'))
        cell->text =
            g_string_chunk_insert(workbook->book->strings, *shown.text ? shown.text : stored);
    else
        cell->text = keep_text(scanner);
    recent->cell = *cell;
}

static void end_cell(Scanner *scanner)
{
    MwWorkbook *workbook = scanner->workbook;
    const char *type = scanner->type.text;
    MwBookCell cell = {"", scanner->next.row, scanner->next.column++};
    if (scanner->text->len == 0) {
        if (!scanner->has_formula || (scanner->has_value && g_str_equal(type, "str")))
            return;
        cell.text = "=…";
        cell.kind = MW_BOOK_UNCOMPUTED;
    } else if (type[0] == 's' && type[1] == '\0') {
        guint index = parse_index(scanner->text->str);
        if (index < workbook->strings->len)
            cell.text = workbook->strings->pdata[index];
        else
            mw_package_fail_damaged(workbook->reader);
    } else if (*type == '\0' || *type == 'n') {
        read_number(scanner, &cell);
    } else if (*type == 'b') {
        cell.text = *scanner->text->str == '1' ? "TRUE" : "FALSE";
    } else {
        cell.text = keep_text(scanner);
        cell.kind = *type == 'e' ? MW_BOOK_ERROR : MW_BOOK_TEXT;
    }
    if (*cell.text == '\0')
        return;
    scanner->sheet->n_hidden_rows += scanner->is_row_hidden;
    scanner->is_row_hidden = FALSE;
    if (scanner->next.column > MW_MAX_COLUMNS)
        mw_reader_fail_limit(workbook->reader, MW_LIMIT_TABLE);
    else
        add_cell(workbook, cell);
}

static void start_row(Scanner *scanner, const char *number, gboolean is_hidden)
{
    guint row = parse_index(number);
    scanner->next = (Place){row > 0 ? row : scanner->next.row + 1};
    scanner->is_row_hidden = is_hidden;
}

static void start_cell(Scanner *scanner, const MwXmlElement *element)
{
    parse_place(mw_xml_short(element, "r").text, &scanner->next);
    scanner->type = mw_xml_short(element, "t");
    MwNumberText style = mw_xml_short(element, "s");
    scanner->style = parse_index(style.text);
    scanner->has_formula = scanner->has_value = FALSE;
    g_string_truncate(scanner->text, 0);
}

static void on_start(gpointer data, const MwXmlElement *element)
{
    Scanner *scanner = data;
    if (mw_xml_is(element, "c") && scanner->is_in_data) {
        start_cell(scanner, element);
    } else if (mw_xml_is(element, "v") || mw_xml_is(element, "t")) {
        scanner->is_in_text = !scanner->is_in_reading_aid;
        scanner->has_value = TRUE;
    } else if (mw_xml_is(element, "row") && scanner->is_in_data) {
        start_row(scanner, mw_xml_short(element, "r").text, mw_xml_flag(element, "hidden"));
    } else if (mw_xml_is(element, "si") || mw_xml_is(element, "is")) {
        g_string_truncate(scanner->text, 0);
    } else if (mw_xml_is(element, "mergeCell") && scanner->sheet) {
        MwNumberText range = mw_xml_short(element, "ref");
        Place corners[2];
        const char *rest = parse_place(range.text, &corners[0]);
        if (rest && *rest == ':' && parse_place(rest + 1, &corners[1]))
            g_array_append_vals(scanner->merges, corners, 2);
    } else {
        scanner->has_formula |= mw_xml_is(element, "f");
        scanner->is_in_reading_aid |= mw_xml_is(element, "rPh");
        scanner->is_in_data |= scanner->sheet && mw_xml_is(element, "sheetData");
    }
}

static void on_text(gpointer data, const char *text, int length)
{
    Scanner *scanner = data;
    if (scanner->is_in_text)
        g_string_append_len(scanner->text, text, length);
}

static void on_end(gpointer data, const char *name)
{
    Scanner *scanner = data;
    scanner->is_in_text = FALSE;
    if (name[1] == '\0') {
        if (*name == 'c' && scanner->is_in_data)
            end_cell(scanner);
    } else if (g_str_equal(name, "si") && !scanner->sheet) {
        g_ptr_array_add(scanner->workbook->strings, (char *)keep_text(scanner));
    } else {
        scanner->is_in_reading_aid &= !g_str_equal(name, "rPh");
        scanner->is_in_data &= !g_str_equal(name, "sheetData");
    }
}

static const MwXmlHandler handler = {on_start, on_text, on_end};

gboolean mw_read_shared_strings(MwWorkbook *workbook, GBytes *xml)
{
    g_autoptr(GString) text = g_string_new(NULL);
    return mw_xml_read(workbook->reader, xml, &handler, &(Scanner){workbook, NULL, text});
}

/* A cell that is merged over several rows speaks for each of them that holds anything. */
static gboolean spread_merges(MwWorkbook *workbook, MwSheet *sheet, const GArray *merges)
{
    g_autoptr(GArray) copies = g_array_new(FALSE, FALSE, sizeof(MwBookCell));
    for (guint i = 0; i < merges->len; i += 2) {
        const Place *corners = &g_array_index(merges, Place, i);
        guint first = mw_sheet_find_row(sheet, corners[0].row);
        guint end = mw_sheet_find_row(sheet, corners[1].row + 1);
        const MwBookCell *source =
            first < end ? mw_row_cell(mw_sheet_row(sheet, first), (int)corners[0].column) : NULL;
        for (guint row = first + 1; source && source->row == corners[0].row && row < end; row++) {
            MwBookCell copy = *source;
            copy.row = mw_sheet_row(sheet, row).number;
            g_array_append_val(copies, copy);
        }
        if (copies->len > MW_MAX_ROWS)
            return mw_reader_fail_limit(workbook->reader, MW_LIMIT_TABLE);
    }
    for (guint i = 0; i < copies->len; i++) {
        if (!add_cell(workbook, g_array_index(copies, MwBookCell, i)))
            return FALSE;
    }
    mw_sheet_sort(sheet);
    return TRUE;
}

static void add_plain_cell(Scanner *scanner, const MwPlainCell *cell)
{
    static const char *const entities[][2] = {
        {"&lt;", "<"}, {"&gt;", ">"}, {"&quot;", "\""}, {"&apos;", "'"}, {"&amp;", "&"}};
    parse_place(cell->place.start, &scanner->next);
    gsize type_length = MIN(cell->type.length, sizeof scanner->type.text - 1);
    for (gsize i = 0; i < type_length; i++)
        scanner->type.text[i] = cell->type.start[i];
    scanner->type.text[type_length] = '\0';
    scanner->style = parse_index(cell->style.start);
    scanner->has_formula = cell->has_formula;
    scanner->has_value = cell->has_value;

    GString *text = g_string_set_size(scanner->text, cell->text.length);
    gboolean has_entity = FALSE;
    for (gsize i = 0; i < text->len; i++) {
        text->str[i] = cell->text.start[i];
        has_entity |= text->str[i] == '&';
    }
    for (gsize i = 0; has_entity && i < G_N_ELEMENTS(entities); i++)
        g_string_replace(text, entities[i][0], entities[i][1], 0);
    end_cell(scanner);
}

/* Returns the sheet without the rows that this has read; NULL after an error or a cancellation. */
static GBytes *read_plain_rows(Scanner *scanner, GBytes *xml)
{
    MwReader *reader = scanner->workbook->reader;
    gsize size = 0;
    const char *start = g_bytes_get_data(xml, &size);
    const char *first = size > 0 ? mw_find_plain_rows(start, start + size) : NULL;
    if (!first)
        return g_bytes_ref(xml);

    g_autofree MwPlainRow *row = g_new(MwPlainRow, 1);
    const char *at = first;
    for (const char *next; (next = mw_take_plain_row(at, start + size, row)); at = next) {
        start_row(scanner, row->number.start, row->is_hidden);
        for (int i = 0; i < row->n_cells && reader->reading->n_errors == 0; i++)
            add_plain_cell(scanner, &row->cells[i]);
        if (reader->reading->n_errors > 0 || !mw_reader_advance(reader, at - start, size))
            return NULL;
    }
    GString *rest = g_string_new_len(start, first - start);
    return g_string_free_to_bytes(g_string_append_len(rest, at, start + size - at));
}

gboolean mw_read_worksheet(MwWorkbook *workbook, GBytes *xml)
{
    MwSheet *sheet = mw_book_sheet(workbook->book, workbook->book->sheets->len - 1);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GArray) merges = g_array_new(FALSE, FALSE, sizeof(Place));
    Scanner scanner = {workbook, sheet, text, .merges = merges};
    g_autoptr(GBytes) rest = read_plain_rows(&scanner, xml);
    if (!rest || !mw_xml_read(workbook->reader, rest, &handler, &scanner))
        return FALSE;
    mw_sheet_sort(sheet);
    return merges->len == 0 || spread_merges(workbook, sheet, merges);
}
