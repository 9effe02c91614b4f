#include "solver/formats/workbook/package.h"

#include "solver/model/limits.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>
#include <libxml/parser.h>

#define CHUNK_BYTES ((gsize)32 * 1024)
#define MOST_PARTS 20000

/* libxml2 takes quadratic time over one tag's attributes, so no tag may be huge. */
#define MOST_SILENT_CHUNKS 4
#define MOST_ATTRIBUTES 256

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Archive, archive_read_free)

gboolean mw_package_fail_damaged(MwReader *reader)
{
    return mw_reader_fail(reader,
                          _("The workbook is damaged or cut short. Save or export it again."));
}

static Archive *open_zip(GBytes *zip)
{
    g_autoptr(Archive) archive = archive_read_new();
    archive_read_support_format_zip_seekable(archive);
    gsize size = 0;
    const void *data = g_bytes_get_data(zip, &size);
    return archive_read_open_memory(archive, data, size) == ARCHIVE_OK ? g_steal_pointer(&archive)
                                                                       : NULL;
}

/* `room` is what is left of the limit, whatever sizes the zip file claims. */
static GBytes *unpack_part(MwReader *reader, Archive *archive, gsize *room)
{
    g_autoptr(GByteArray) content = g_byte_array_new();
    for (;;) {
        guint length = content->len;
        g_byte_array_set_size(content, length + CHUNK_BYTES);
        gssize n_read = archive_read_data(archive, content->data + length, CHUNK_BYTES);
        g_byte_array_set_size(content, length + MAX(n_read, 0));
        if (n_read == 0)
            return g_byte_array_free_to_bytes(g_steal_pointer(&content));
        if (n_read < 0)
            mw_package_fail_damaged(reader);
        else if ((gsize)n_read > *room)
            mw_reader_fail_limit(reader, MW_LIMIT_FILE_SIZE);
        if (!mw_reader_is_clean(reader))
            return NULL;
        *room -= n_read;
    }
}

GHashTable *mw_package_unpack(MwReader *reader, GBytes *zip)
{
    g_autoptr(Archive) archive = open_zip(zip);
    g_autoptr(GHashTable) parts =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_bytes_unref);
    gsize room = MW_MAX_FILE_BYTES;
    for (int n_parts = 0; archive && n_parts < MOST_PARTS; n_parts++) {
        struct archive_entry *entry = NULL;
        int status = archive_read_next_header(archive, &entry);
        if (status == ARCHIVE_EOF)
            return g_steal_pointer(&parts);
        if (status < ARCHIVE_WARN)
            break;
        const char *name = archive_entry_pathname(entry);
        g_autofree char *path = g_strdelimit(g_ascii_strdown(name ? name : "", -1), "\\", '/');
        if (archive_entry_is_encrypted(entry))
            mw_reader_fail(
                reader,
                _("This workbook has a password. Save a copy without one, as .xlsx or CSV."));
        else if (archive_entry_size(entry) > (gint64)room)
            mw_reader_fail_limit(reader, MW_LIMIT_FILE_SIZE);
        if (!mw_reader_is_clean(reader))
            return NULL;
        gboolean is_xml = g_str_has_suffix(path, ".xml") || g_str_has_suffix(path, ".rels");
        GBytes *content = is_xml ? unpack_part(reader, archive, &room) : g_bytes_new(NULL, 0);
        if (!content)
            return NULL;
        g_hash_table_insert(parts, g_steal_pointer(&path), content);
    }
    mw_package_fail_damaged(reader);
    return NULL;
}

typedef struct {
    MwReader *reader;
    const MwXmlHandler *handler;
    gpointer data;
    xmlParserCtxt *context;
    int depth;
    int n_silent_chunks;
} Parser;

static void on_start(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                     int n_namespaces, const xmlChar **namespaces, int n_attributes,
                     int n_defaulted, const xmlChar **attributes)
{
    Parser *parser = data;
    parser->n_silent_chunks = 0;
    if (++parser->depth > MW_MAX_NESTING)
        mw_reader_fail_limit(parser->reader, MW_LIMIT_NESTING);
    else if (n_attributes + n_namespaces > MOST_ATTRIBUTES)
        mw_package_fail_damaged(parser->reader);
    else if (parser->handler->start)
        parser->handler->start(parser->data, &(MwXmlElement){(const char *)name, n_attributes,
                                                             (const char **)attributes});
    if (parser->reader->reading->n_errors > 0)
        xmlStopParser(parser->context);
}

static void on_text(void *data, const xmlChar *text, int length)
{
    Parser *parser = data;
    parser->n_silent_chunks = 0;
    if (parser->handler->text)
        parser->handler->text(parser->data, (const char *)text, length);
}

static void on_end(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
    Parser *parser = data;
    parser->depth--;
    if (parser->handler->end)
        parser->handler->end(parser->data, (const char *)name);
}

static void on_document_type(void *data, const xmlChar *name, const xmlChar *public_id,
                             const xmlChar *system_id)
{
    Parser *parser = data;
    mw_reader_fail(parser->reader,
                   _("The workbook declares XML entities, which Millwright does not "
                     "load. Open it in a spreadsheet, and save it again."));
    xmlStopParser(parser->context);
}

/* libxml2 would print to standard error; its result tells us enough. */
static void ignore_message(void *data, const char *format, ...)
{
}

static gpointer start_library(gpointer data)
{
    xmlInitParser();
    return NULL;
}

gboolean mw_xml_read(MwReader *reader, GBytes *xml, const MwXmlHandler *handler, gpointer data)
{
    static GOnce once = G_ONCE_INIT;
    g_once(&once, start_library, NULL);
    xmlSetGenericErrorFunc(NULL, ignore_message);

    xmlSAXHandler sax = {.initialized = XML_SAX2_MAGIC,
                         .startElementNs = on_start,
                         .endElementNs = on_end,
                         .characters = on_text,
                         .ignorableWhitespace = on_text,
                         .cdataBlock = on_text,
                         .internalSubset = on_document_type};
    Parser parser = {reader, handler, data};
    parser.context = xmlCreatePushParserCtxt(&sax, &parser, NULL, 0, NULL);
    xmlCtxtUseOptions(parser.context, XML_PARSE_NONET);

    gsize size = 0;
    const char *text = g_bytes_get_data(xml, &size);
    gboolean is_sound = size > 0;
    for (gsize done = 0; is_sound && done < size && mw_reader_advance(reader, done, size);
         done += CHUNK_BYTES) {
        xmlParseChunk(parser.context, text + done, (int)MIN(CHUNK_BYTES, size - done),
                      size - done <= CHUNK_BYTES);
        is_sound = parser.context->wellFormed && !parser.context->disableSAX &&
                   ++parser.n_silent_chunks <= MOST_SILENT_CHUNKS;
    }
    xmlFreeDoc(parser.context->myDoc);
    xmlFreeParserCtxt(parser.context);
    if ((!is_sound || parser.depth > 0) && mw_reader_is_clean(reader))
        mw_package_fail_damaged(reader);
    return mw_reader_is_clean(reader);
}

/* Each attribute is five pointers: name, prefix, namespace, and its value's start and end. */
static const char *find_attribute(const MwXmlElement *element, const char *name, gsize *length)
{
    for (int i = 0; i < element->n_attributes; i++) {
        const char **attribute = element->attributes + 5 * i;
        if (*attribute[0] == *name && strcmp(attribute[0], name) == 0) {
            *length = attribute[4] - attribute[3];
            return attribute[3];
        }
    }
    return NULL;
}

char *mw_xml_dup(const MwXmlElement *element, const char *name)
{
    gsize length = 0;
    const char *value = find_attribute(element, name, &length);
    if (!value)
        return NULL;
    GString *text = g_string_new_len(value, (gssize)length);
    g_string_replace(text, "&#38;", "&", 0); /* libxml2 leaves this one when entities are off */
    g_autofree char *raw = g_string_free(text, FALSE);
    return g_utf8_make_valid(raw, -1);
}

MwNumberText mw_xml_short(const MwXmlElement *element, const char *name)
{
    MwNumberText result = {0};
    gsize length = 0;
    const char *value = find_attribute(element, name, &length);
    if (value && length < sizeof result.text)
        memcpy(result.text, value, length);
    return result;
}

gboolean mw_xml_flag(const MwXmlElement *element, const char *name)
{
    MwNumberText value = mw_xml_short(element, name);
    return g_str_equal(value.text, "1") || g_str_equal(value.text, "true");
}
