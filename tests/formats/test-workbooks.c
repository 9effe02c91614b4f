#include "solver/formats/results.h"
#include "solver/formats/schedule-table.h"
#include "solver/formats/workbook/workbook.h"
#include "tests/formats/tests.h"

#include <archive.h>
#include <archive_entry.h>

#define TEXT(text) "<c t='inlineStr'><is><t>" text "</t></is></c>"
#define NUMBER(number) "<c><v>" number "</v></c>"
#define STYLED(style, number) "<c s='" style "'><v>" number "</v></c>"
#define ROW(cells) "<row>" cells "</row>"
#define SHEET(rows) "<worksheet><sheetData>" rows "</sheetData></worksheet>"
#define HEADER ROW(TEXT("Job") TEXT("Machine") TEXT("Time") TEXT("Release"))

/* `parts` holds a path, then its text, up to a NULL. */
static GBytes *zip(const char *const *parts)
{
    const gsize room = 1 << 16;
    char *buffer = g_malloc(room);
    gsize size = 0;
    struct archive *archive = archive_write_new();
    archive_write_set_format_zip(archive);
    archive_write_open_memory(archive, buffer, room, &size);
    for (; *parts; parts += 2) {
        struct archive_entry *entry = archive_entry_new();
        archive_entry_set_pathname(entry, parts[0]);
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_write_header(archive, entry);
        archive_write_data(archive, parts[1], strlen(parts[1]));
        archive_entry_free(entry);
    }
    archive_write_free(archive);
    return g_bytes_new_take(buffer, size);
}

/* Its styles are: 1 a date, 2 [h]:mm, 3 five digits, 4 a number with "min" behind it. */
static GBytes *workbook(const char *properties, const char *first, const char *second)
{
    g_autofree char *contents = g_strdup_printf(
        "<x:workbook xmlns:x='x' xmlns:r='r'><x:workbookPr %s/><x:sheets><x:sheet name='R&amp;D' "
        "r:id='a'/><x:sheet name='More' r:id='b'/></x:sheets></x:workbook>",
        properties);
    const char *links =
        "<Relationships><Relationship Id='a' Type='/worksheet' Target='one.xml'/><Relationship "
        "Id='b' Type='/worksheet' Target='/xl/Two.xml'/>"
        "<Relationship Id='c' Type='/styles' Target='s.xml'/><Relationship Id='d' "
        "Type='/sharedStrings' Target='t.xml'/></Relationships>";
    const char *styles =
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[h]:mm'/><numFmt numFmtId='165' "
        "formatCode='00000'/>"
        "<numFmt numFmtId='166' formatCode='[Red]General \"min\"'/></numFmts><cellXfs><xf/><xf "
        "numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/><xf "
        "numFmtId='166'/></cellXfs></styleSheet>";
    const char *strings = "<sst><si><r><t>Big</t></r><r><t xml:space='preserve'> "
                          "</t></r><r><t>s_x0061_w</t></r><rPh><t>no</t></rPh></si></sst>";
    return zip((const char *const[]){"xl/workbook.xml", contents, "xl/_rels/workbook.xml.rels",
                                     links, "xl/s.xml", styles, "xl/t.xml", strings, "xl/one.xml",
                                     first, "xl/Two.xml", second ? second : SHEET(""), NULL});
}

static void assert_reads(GBytes *taken, const char *part)
{
    g_autoptr(GBytes) bytes = taken;
    g_autofree char *reading = mw_sketch_reading(bytes, "book", NULL);
    mw_assert_contains(reading, part);
}

static void test_styles_and_strings(void)
{
    assert_reads(workbook("",
                          SHEET(HEADER ROW(STYLED("3", "417") "<c t='s'><v>0</v></c>" STYLED(
                              "2", "1.0625") STYLED("1", "46461"))),
                          NULL),
                 "minutes from 2027-03-15 00:00; 00417: Big saw 1530\n");
    assert_reads(
        workbook("", SHEET(HEADER ROW(NUMBER("7.0") TEXT("Saw") STYLED("4", "1.234"))), NULL),
        "7: Saw 1.234\n");
}

/* Double quotes take the short cut, until the rich text of the third row hands over to libxml2. */
static void test_plain_rows_read_as_any_others(void)
{
    const char *sheet = SHEET(
        HEADER
        "<row r='4' hidden='1'><c r='A4' t='inlineStr'><is><t>R&amp;D &amp;lt;é</t></is></c>"
        "<c r='B4' t='s'><v>0</v></c><c r='C4' s='2'><f t='x'>1&gt;0</f><v>0.5</v></c><c/></row>"
        "<row><c t='inlineStr'><is><r><t>B</t></r></is></c>" TEXT("Saw") STYLED("2", "1") "</row>");
    g_autofree char *plain = g_strdelimit(g_strdup(sheet), "'", '"');
    const char *reading = "minutes; R&D &lt;é: Big saw 720; B: Saw 1440\nbook: 1 hidden";
    assert_reads(workbook("", sheet, NULL), reading);
    assert_reads(workbook("", plain, NULL), reading);
}

static void test_dates_from_1904(void)
{
    assert_reads(
        workbook("date1904='1'",
                 SHEET(HEADER ROW(TEXT("A") TEXT("Saw") TEXT("1 h") STYLED("1", "44999.25"))),
                 NULL),
        "hours from 2027-03-15 06:00");
}

static void test_formulas(void)
{
    assert_reads(workbook("",
                          SHEET(HEADER ROW(TEXT("A") TEXT(
                              "Saw") "<c><f>2*3</f><v>6</v></c><c t='str'><f>\"\"</f><v/></c>")),
                          NULL),
                 "A: Saw 6\n");
    assert_reads(
        workbook("", SHEET(HEADER ROW(TEXT("A") TEXT("Saw") "<c><f>2*3</f><v/></c>")), NULL),
        "Sheet “R&D”, cell C2: The formula was saved without its value");
    assert_reads(
        workbook("", SHEET(HEADER ROW(TEXT("A") "<c t='e'><v>#N/A</v></c>" NUMBER("1"))), NULL),
        "cell B2: The formula gives the error #N/A");
    assert_reads(workbook("", SHEET(HEADER ROW(TEXT("A") TEXT("Saw") STYLED("1", "46461"))), NULL),
                 "a date where a number belongs");
}

static void test_merged_and_hidden(void)
{
    const char *sheet = "<worksheet><sheetData>" HEADER
        ROW(TEXT("A") TEXT("Saw") NUMBER("1")) "<row hidden='1'>" TEXT(
            "B") "<c r='C3'><v>2</v></c></row></sheetData>"
                 "<mergeCells><mergeCell ref='B2:B1048576'/></mergeCells></worksheet>";
    assert_reads(workbook("", sheet, NULL), "A: Saw 1; B: Saw 2\nbook: 1 hidden");
}

static void test_either_sheet_of_two_matrices_can_be_chosen(void)
{
    g_autoptr(GBytes) bytes = workbook(
        "",
        SHEET(ROW(TEXT("Times") TEXT("O1") TEXT("O2")) ROW(TEXT("A") NUMBER("5") NUMBER("7"))
                  ROW(TEXT("B") NUMBER("8") NUMBER("9"))),
        SHEET(ROW(TEXT("Machines") TEXT("O1") TEXT("O2")) ROW(TEXT("A") NUMBER("2") NUMBER("1"))
                  ROW(TEXT("B") NUMBER("1") NUMBER("2"))));
    g_autoptr(MwImport) import = mw_import_open_bytes(bytes, "book", NULL, NULL);
    const char *names[] = {"R&D", "More"};
    for (int sheet = 0; sheet < 2; sheet++) {
        g_autoptr(MwReading) reading =
            mw_import_read(import, &(MwReadOptions){.sheet = names[sheet]}, NULL);
        g_autofree char *sketch = mw_sketch_shop(reading->shop);
        g_assert_cmpint(reading->sheet, ==, sheet);
        mw_assert_contains(sketch, "A: M2 5, M1 7; B: M1 8, M2 9");
        g_assert_cmpint(reading->shop->time_unit, !=, MW_UNIT_DAYS);
    }
}

static void test_several_sheets(void)
{
    const char *routes = SHEET(HEADER ROW(TEXT("A") TEXT("Saw") NUMBER("1")));
    assert_reads(workbook("", routes, routes), "--sheet More");
    assert_reads(
        workbook("", SHEET(ROW(TEXT("Order") TEXT("Due")) ROW(TEXT("a") NUMBER("9"))), routes),
        "A due=9: Saw 1\n");
}

static void test_refusals(void)
{
    assert_reads(workbook("",
                          "<!DOCTYPE w [<!ENTITY e 'Saw'>]>" SHEET(
                              HEADER ROW(TEXT("A") TEXT("&e;") NUMBER("1"))),
                          NULL),
                 "entities");
    assert_reads(workbook("", "<worksheet><sheetData>" HEADER, NULL), "damaged");
    assert_reads(zip((const char *const[]){"content.xml", "<a/>", NULL}), ".ods");
    assert_reads(mw_text_bytes("\xd0\xcf\x11\xe0"), ".xls");

    g_autoptr(GString) deep = g_string_new(NULL);
    for (int i = 0; i < 65; i++)
        g_string_append(deep, "<a>");
    assert_reads(workbook("", deep->str, NULL), "64 levels");

    g_autoptr(GBytes) whole = mw_test_file("imports/good", "week-plan.xlsx");
    assert_reads(g_bytes_new_from_bytes(whole, 0, g_bytes_get_size(whole) / 2), "cut short");
}

static void test_template_reads(void)
{
    assert_reads(
        mw_template_workbook(NULL),
        "Bracket quantity=20 due=4320: “Cut” Saw 10+2x, “Mill” Mill 1 30+6x|Mill 2 30+6x; Shaft");
}

/* A workbook of ours that LibreOffice has opened and saved again. */
static void test_copy_by_libreoffice(void)
{
    assert_reads(mw_test_file("imports", "saved-by-libreoffice.xlsx"),
                 "minutes from 2027-03-15 06:00; =1+1 due=2520: <b> 1.5; 00417 release=80 "
                 "due=3360: Säge 2\n");
}

static const char *text_at(const MwBook *book, int sheet, int row, int column)
{
    return mw_row_cell(mw_sheet_row(mw_book_sheet(book, sheet), row), column)->text;
}

static void test_schedule_tables(void)
{
    g_autoptr(GBytes) shop_file = mw_test_file("versions", "shop-1.millwright");
    g_autoptr(GBytes) result_file = mw_test_file("versions", "result-1.json");
    g_autoptr(MwShop) shop = mw_shop_read_bytes(shop_file, "shop", NULL, NULL);
    g_autoptr(GPtrArray) plans = mw_plans_read_bytes(result_file, "result", NULL);
    g_autoptr(MwSchedule) schedule = mw_schedule_from_plan(shop, plans->pdata[0], NULL);

    g_autofree char *text = mw_schedule_to_text(schedule);
    mw_assert_contains(text,
                       "\nFrame\t1\tCut\tSaw\t2027-03-01 06:01\t2027-03-01 06:09\t8\t0\t4\t\n");
    mw_assert_contains(
        text, "\nDoor\t2\t\tBooth\t2027-03-01 06:36\t2027-03-01 06:40:30\t4.5\t7\t1\tBlue\n");

    g_autoptr(GBytes) bytes = mw_schedule_to_xlsx(schedule, NULL);
    g_auto(MwReader) reader = mw_reader_start(NULL);
    g_autoptr(MwBook) book = mw_read_workbook(&reader, bytes);
    g_assert_cmpuint(book->sheets->len, ==, 3);
    g_assert_cmpint(mw_row_cell(mw_sheet_row(mw_book_sheet(book, 0), 1), 4)->kind, ==,
                    MW_BOOK_DATE);
    g_assert_cmpstr(text_at(book, 1, 1, 3), ==, "2027-03-01 06:29");
    g_assert_cmpstr(text_at(book, 2, 2, 4), ==, "9"); /* the booth's two changeovers, 2 + 7 */
}

void mw_add_workbook_tests(void)
{
    g_test_add_func("/workbooks/plain-rows-read-as-any-others", test_plain_rows_read_as_any_others);
    g_test_add_func("/workbooks/styles-and-strings", test_styles_and_strings);
    g_test_add_func("/workbooks/dates-from-1904", test_dates_from_1904);
    g_test_add_func("/workbooks/formulas", test_formulas);
    g_test_add_func("/workbooks/merged-and-hidden", test_merged_and_hidden);
    g_test_add_func("/workbooks/either-sheet-of-two-matrices-can-be-chosen",
                    test_either_sheet_of_two_matrices_can_be_chosen);
    g_test_add_func("/workbooks/several-sheets", test_several_sheets);
    g_test_add_func("/workbooks/refusals", test_refusals);
    g_test_add_func("/workbooks/template-reads", test_template_reads);
    g_test_add_func("/workbooks/copy-by-libreoffice", test_copy_by_libreoffice);
    g_test_add_func("/workbooks/schedule-tables", test_schedule_tables);
}
