#include "solver/formats/json/tree.h"

#include "solver/model/limits.h"

#include <glib/gi18n.h>
#include <yajl/yajl_parse.h>

#define VALUES_BETWEEN_CHECKS 4096

typedef struct {
    MwReader *reader;
    const GString *text;
    yajl_handle yajl;
    MwJsonTree *tree;
    guint open[MW_MAX_NESTING];
    int depth;
    guint32 key;
    guint32 line;
    gsize counted; /* the bytes that `line` accounts for */
} Parser;

static guint32 current_line(Parser *parser)
{
    gsize consumed = MIN(yajl_get_bytes_consumed(parser->yajl), parser->text->len);
    while (parser->counted + 1 < consumed) {
        const char *start = parser->text->str;
        const char *end = memchr(start + parser->counted, '\n', consumed - 1 - parser->counted);
        parser->line += end != NULL;
        parser->counted = end ? (gsize)(end + 1 - start) : consumed - 1;
    }
    return parser->line;
}

static int add(Parser *parser, MwJsonKind kind, guint32 content)
{
    GArray *values = parser->tree->values;
    MwJson value = {kind, current_line(parser), parser->key, content};
    g_array_append_val(values, value);
    parser->key = 0;
    if (values->len > MW_MAX_VALUES)
        return mw_reader_fail_limit(parser->reader, MW_LIMIT_VALUES);
    return values->len % VALUES_BETWEEN_CHECKS != 0 ||
           mw_reader_advance(parser->reader, parser->counted, parser->text->len);
}

static guint32 keep(Parser *parser, const void *text, size_t length)
{
    GString *strings = parser->tree->strings;
    guint32 offset = strings->len;
    g_string_append_len(strings, text, (gssize)length);
    g_string_append_c(strings, '\0');
    return offset;
}

/* The file is valid UTF-8, but an escape may stand for a NUL or half a surrogate pair. */
static gboolean check_string(Parser *parser, const unsigned char *text, size_t length)
{
    return g_utf8_validate_len((const char *)text, length, NULL) ||
           mw_reader_fail_on_line(parser->reader, current_line(parser),
                                  _("A \\u escape here stands for no character."));
}

static int on_null(void *parser)
{
    return add(parser, MW_JSON_NULL, 0);
}

static int on_boolean(void *parser, int value)
{
    return add(parser, value ? MW_JSON_TRUE : MW_JSON_FALSE, 0);
}

static int on_number(void *parser, const char *text, size_t length)
{
    return add(parser, MW_JSON_NUMBER, keep(parser, text, length));
}

static int on_string(void *parser, const unsigned char *text, size_t length)
{
    return check_string(parser, text, length) &&
           add(parser, MW_JSON_STRING, keep(parser, text, length));
}

static int on_key(void *data, const unsigned char *text, size_t length)
{
    Parser *parser = data;
    parser->key = keep(parser, text, length);
    return check_string(parser, text, length);
}

static int open_value(Parser *parser, MwJsonKind kind)
{
    if (parser->depth == MW_MAX_NESTING)
        return mw_reader_fail_limit(parser->reader, MW_LIMIT_NESTING);
    parser->open[parser->depth++] = parser->tree->values->len;
    return add(parser, kind, 0);
}

static int on_object(void *parser)
{
    return open_value(parser, MW_JSON_OBJECT);
}

static int on_array(void *parser)
{
    return open_value(parser, MW_JSON_ARRAY);
}

static int on_close(void *data)
{
    Parser *parser = data;
    GArray *values = parser->tree->values;
    guint opened = parser->open[--parser->depth];
    g_array_index(values, MwJson, opened).content = values->len - opened - 1;
    return TRUE;
}

static void fail_syntax(Parser *parser)
{
    const int characters_before = 24;
    guint line = current_line(parser);
    const char *start = parser->text->str;
    const char *at = start + parser->counted;
    for (int i = 0; i < characters_before && at > start && at[-1] != '\n'; i++)
        at = g_utf8_prev_char(at);
    while (((guchar)*at & 0xc0) == 0x80 || *at == ' ' || *at == '\t')
        at++;
    mw_reader_fail_on_line(parser->reader, line,
                           _("The JSON breaks off near “%s”. Look for a comma, quote or bracket "
                             "that is missing or too many."),
                           mw_excerpt(at).text);
}

static void fail_cut_short(Parser *parser)
{
    for (; parser->counted + 1 < parser->text->len; parser->counted++)
        parser->line += parser->text->str[parser->counted] == '\n';
    mw_reader_fail_on_line(parser->reader, parser->line,
                           _("The file ends before its JSON does. It may have been cut short."));
}

MwJsonTree *mw_json_parse(MwReader *reader, const GString *text)
{
    static const yajl_callbacks callbacks = {
        .yajl_null = on_null,
        .yajl_boolean = on_boolean,
        .yajl_number = on_number,
        .yajl_string = on_string,
        .yajl_start_map = on_object,
        .yajl_map_key = on_key,
        .yajl_end_map = on_close,
        .yajl_start_array = on_array,
        .yajl_end_array = on_close,
    };
    g_autoptr(MwJsonTree) tree = g_new(MwJsonTree, 1);
    tree->values = g_array_new(FALSE, FALSE, sizeof(MwJson));
    tree->strings = g_string_new_len("", 1);

    Parser parser = {.reader = reader, .text = text, .tree = tree, .line = 1};
    parser.yajl = yajl_alloc(&callbacks, NULL, &parser);
    yajl_config(parser.yajl, yajl_allow_comments, TRUE);
    yajl_config(parser.yajl, yajl_dont_validate_strings, TRUE);
    yajl_status status = yajl_parse(parser.yajl, (const unsigned char *)text->str, text->len);
    if (status == yajl_status_error) {
        fail_syntax(&parser);
    } else if (status == yajl_status_ok) {
        status = yajl_complete_parse(parser.yajl);
        if (status == yajl_status_error)
            fail_cut_short(&parser);
    }
    yajl_free(parser.yajl);
    return status == yajl_status_ok ? g_steal_pointer(&tree) : NULL;
}

void mw_json_tree_free(MwJsonTree *tree)
{
    g_array_unref(tree->values);
    g_string_free(tree->strings, TRUE);
    g_free(tree);
}

int mw_json_length(const MwJson *parent)
{
    int length = 0;
    for (const MwJson *item = mw_json_first(parent); item; item = mw_json_next(parent, item))
        length++;
    return length;
}

const MwJson *mw_json_member(const MwJsonTree *tree, const MwJson *object, const char *key)
{
    if (!mw_json_is(object, MW_JSON_OBJECT))
        return NULL;
    for (const MwJson *item = mw_json_first(object); item; item = mw_json_next(object, item))
        if (*mw_json_key(tree, item) == *key && g_str_equal(mw_json_key(tree, item), key))
            return item->kind == MW_JSON_NULL ? NULL : item;
    return NULL;
}

const char *mw_json_key(const MwJsonTree *tree, const MwJson *value)
{
    return tree->strings->str + value->key;
}

const char *mw_json_text(const MwJsonTree *tree, const MwJson *value)
{
    gboolean has_text = mw_json_is(value, MW_JSON_STRING) || mw_json_is(value, MW_JSON_NUMBER);
    return has_text ? tree->strings->str + value->content : "";
}
