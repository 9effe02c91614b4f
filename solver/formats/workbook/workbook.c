#include "solver/formats/workbook/workbook.h"

#include "solver/formats/dates.h"
#include "solver/formats/workbook/cells.h"
#include "solver/formats/workbook/package.h"
#include "solver/formats/workbook/styles.h"
#include "solver/model/limits.h"

#include <glib/gi18n.h>

/* Where one part points to others. */
typedef struct {
    const char *folder;
    GHashTable *paths; /* from each link's id, and from the end of its type, such as "/styles" */
} Links;

typedef struct {
    char *name;
    GBytes *xml;
    gboolean is_hidden;
} Tab;

typedef struct {
    MwWorkbook workbook;
    GHashTable *parts;
    GHashTable *links;
    GArray *tabs; /* Tab */
    gboolean is_workbook;
} Contents;

static void on_link(gpointer data, const MwXmlElement *element)
{
    Links *links = data;
    g_autofree char *id = mw_xml_dup(element, "Id");
    g_autofree char *type = mw_xml_dup(element, "Type");
    g_autofree char *target = mw_xml_dup(element, "Target");
    if (!id || !type || !target || !strchr(type, '/'))
        return;
    g_autofree char *path = g_canonicalize_filename(g_strdelimit(target, "\\", '/'), links->folder);
    const char *inner = path + strspn(path, "/");
    g_hash_table_insert(links->paths, g_steal_pointer(&id), g_ascii_strdown(inner, -1));
    g_hash_table_insert(links->paths, g_strdup(strrchr(type, '/')), g_ascii_strdown(inner, -1));
}

/* The links of the part at `path`, or of the package if that is empty. */
static GHashTable *read_links(MwReader *reader, GHashTable *parts, const char *path)
{
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    g_autofree char *folder = g_strdup_printf("/%.*s", (int)(name - path), path);
    g_autofree char *links_path = g_strdup_printf("%s_rels/%s.rels", folder + 1, name);
    Links links = {folder, g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free)};
    GBytes *xml = g_hash_table_lookup(parts, links_path);
    if (xml)
        mw_xml_read(reader, xml, &(MwXmlHandler){on_link}, &links);
    return links.paths;
}

static GBytes *linked_part(const Contents *contents, const char *link)
{
    const char *path = link ? g_hash_table_lookup(contents->links, link) : NULL;
    return path ? g_hash_table_lookup(contents->parts, path) : NULL;
}

static void on_contents(gpointer data, const MwXmlElement *element)
{
    Contents *contents = data;
    contents->is_workbook |= mw_xml_is(element, "workbook");
    if (mw_xml_is(element, "workbookPr") && mw_xml_flag(element, "date1904"))
        contents->workbook.serial_1970 = MW_SERIAL_1970_FROM_1904;
    if (!mw_xml_is(element, "sheet"))
        return;
    g_autofree char *link = mw_xml_dup(element, "id");
    MwNumberText state = mw_xml_short(element, "state");
    Tab tab = {mw_xml_dup(element, "name"), linked_part(contents, link),
               *state.text && !g_str_equal(state.text, "visible")};
    g_array_append_val(contents->tabs, tab);
    if (contents->tabs->len > MW_MAX_SHEETS)
        mw_reader_fail_limit(contents->workbook.reader, MW_LIMIT_TABLE);
    else if (!tab.name || !tab.xml)
        mw_package_fail_damaged(contents->workbook.reader);
}

static void clear_tab(gpointer data)
{
    Tab *tab = data;
    g_free(tab->name);
}

static const char *describe_other_zip(GHashTable *parts)
{
    if (g_hash_table_contains(parts, "content.xml"))
        return _("This is an OpenDocument file (.ods). Save it as .xlsx or CSV.");
    if (g_hash_table_contains(parts, "xl/workbook.bin"))
        return _("This is a binary Excel workbook (.xlsb). Save it as .xlsx or CSV.");
    if (g_hash_table_contains(parts, "index/document.iwa"))
        return _("This is a Numbers document. Export it as .xlsx or CSV.");
    if (g_hash_table_contains(parts, "[content_types].xml"))
        return _("This is an Office document, but not a workbook. Save the table as .xlsx or CSV.");
    return _("This is a compressed file. Unpack it, and open what it holds.");
}

/* Each part gets a share of the progress by its size. */
static gboolean read_sheets(Contents *contents, double up_to)
{
    MwWorkbook *workbook = &contents->workbook;
    MwReader *reader = workbook->reader;
    GBytes *styles = linked_part(contents, "/styles");
    GBytes *strings = linked_part(contents, "/sharedStrings");
    gsize done = strings ? g_bytes_get_size(strings) : 0;
    gsize total = done + 1;
    for (guint i = 0; i < contents->tabs->len; i++)
        total += g_bytes_get_size(g_array_index(contents->tabs, Tab, i).xml);
    if (total > MW_MAX_FILE_BYTES)
        return mw_reader_fail_limit(reader, MW_LIMIT_FILE_SIZE);
    if (styles && !mw_read_styles(reader, styles, workbook->styles))
        return FALSE;
    mw_reader_stage(reader, up_to * (double)done / (double)total);
    if (strings && !mw_read_shared_strings(workbook, strings))
        return FALSE;

    for (guint i = 0; i < contents->tabs->len; i++) {
        const Tab *tab = &g_array_index(contents->tabs, Tab, i);
        done += g_bytes_get_size(tab->xml);
        mw_reader_stage(reader, up_to * (double)done / (double)total);
        mw_book_add_sheet(workbook->book, mw_excerpt(tab->name).text)->is_hidden = tab->is_hidden;
        if (!mw_read_worksheet(workbook, tab->xml))
            return FALSE;
    }
    return workbook->book->n_cells > 0 || mw_reader_fail(reader, _("The workbook is empty."));
}

MwBook *mw_read_workbook_parts(MwReader *reader, GHashTable *parts)
{
    double up_to = reader->progress_to;
    reader->progress_to = reader->progress_from;
    g_autoptr(GHashTable) package_links = read_links(reader, parts, "");
    const char *path = g_hash_table_lookup(package_links, "/officeDocument");
    path = path ? path : "xl/workbook.xml";

    g_autoptr(MwBook) book = mw_book_new();
    g_autoptr(GPtrArray) strings = g_ptr_array_new();
    g_autoptr(GArray) styles = g_array_new(FALSE, FALSE, sizeof(MwNumberStyle));
    g_autoptr(GHashTable) links = read_links(reader, parts, path);
    g_autoptr(GArray) tabs = g_array_new(FALSE, FALSE, sizeof(Tab));
    g_array_set_clear_func(tabs, clear_tab);
    Contents contents = {{reader, book, strings, styles, MW_SERIAL_1970}, parts, links, tabs};
    GBytes *xml = g_hash_table_lookup(parts, path);
    if (xml && g_bytes_get_size(xml) > 0 && mw_reader_is_clean(reader))
        mw_xml_read(reader, xml, &(MwXmlHandler){on_contents}, &contents);
    if (!contents.is_workbook && mw_reader_is_clean(reader))
        mw_reader_fail(reader, "%s", describe_other_zip(parts));
    return mw_reader_is_clean(reader) && read_sheets(&contents, up_to) ? g_steal_pointer(&book)
                                                                       : NULL;
}

MwBook *mw_read_workbook(MwReader *reader, GBytes *zip)
{
    g_autoptr(GHashTable) parts = mw_package_unpack(reader, zip);
    return parts ? mw_read_workbook_parts(reader, parts) : NULL;
}
