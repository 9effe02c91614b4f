#include "solver/formats/json/tree.h"

#include "solver/model/limits.h"

#include <glib/gi18n.h>
#include <yajl/yajl_parse.h>

#define VALUES_BETWEEN_CHECKS 4096
#define FIRST_ROOM 64

typedef struct {
    MwReader *reader;
    const GString *text;
    yajl_handle yajl;
    MwJsonTree *tree;
    guint open[MW_MAX_NESTING];
    int depth;
    guint room; /* for values */
    guint32 n_string_bytes;
    guint32 key;
    guint32 line;
    gsize next_break; /* the first that `line` does not account for */
} Parser;

static gsize find_break(const GString *text, gsize from)
{
    const char *found = memchr(text->str + from, '\n', text->len - from);
    return found ? (gsize)(found - text->str) : text->len;
}

/* The line of the last of so many bytes. It only moves forwards. */
static guint32 line_after(Parser *parser, gsize n_bytes)
{
    for (; parser->next_break + 1 < n_bytes; parser->line++)
        parser->next_break = find_break(parser->text, parser->next_break + 1);
    return parser->line;
}

static gsize bytes_consumed(const Parser *parser)
{
    gsize n_bytes = yajl_get_bytes_consumed(parser->yajl);
    return MIN(n_bytes, parser->text->len);
}

static guint32 current_line(Parser *parser)
{
    return line_after(parser, bytes_consumed(parser));
}

/* A GArray would divide for each of millions of values. */
static int add(Parser *parser, MwJsonKind kind, guint32 content)
{
    MwJsonTree *tree = parser->tree;
    if (tree->n_values == MW_MAX_VALUES)
        return mw_reader_fail_limit(parser->reader, MW_LIMIT_VALUES);
    if (tree->n_values == parser->room) {
        parser->room = MAX(2 * parser->room, FIRST_ROOM);
        tree->values = g_renew(MwJson, tree->values, parser->room);
    }
    tree->values[tree->n_values++] = (MwJson){kind, current_line(parser), parser->key, content};
    parser->key = 0;
    return tree->n_values % VALUES_BETWEEN_CHECKS != 0 ||
           mw_reader_advance(parser->reader, bytes_consumed(parser), parser->text->len);
}

static guint32 keep(Parser *parser, const void *text, size_t length)
{
    guint32 offset = parser->n_string_bytes;
    memcpy(parser->tree->strings + offset, text, length);
    parser->tree->strings[offset + length] = '\0';
    parser->n_string_bytes += length + 1;
    return offset;
}

/* The file is valid UTF-8, but an escape may stand for a NUL or half a surrogate pair. */
static gboolean check_string(Parser *parser, const unsigned char *text, size_t length)
{
    /* Only a string with escapes is copied out of the file's text. */
    gboolean is_verbatim =
        GPOINTER_TO_SIZE(text) - GPOINTER_TO_SIZE(parser->text->str) < parser->text->len;
    return is_verbatim || g_utf8_validate_len((const char *)text, length, NULL) ||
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
    parser->open[parser->depth++] = parser->tree->n_values;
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
    guint opened = parser->open[--parser->depth];
    parser->tree->values[opened].content = parser->tree->n_values - opened - 1;
    return TRUE;
}

static void fail_syntax(Parser *parser)
{
    const int characters_before = 24;
    guint line = current_line(parser);
    const char *start = parser->text->str;
    const char *at = start + MAX(bytes_consumed(parser), 1) - 1;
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
    mw_reader_fail_on_line(parser->reader, line_after(parser, parser->text->len),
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
    g_autoptr(MwJsonTree) tree = g_new0(MwJsonTree, 1);

    /* A value with its NUL is no longer than it was with its quote or separator. The empty string
     * comes first, and the last value may lack a separator. */
    tree->strings = g_malloc(text->len + 2);

    Parser parser = {
        .reader = reader, .text = text, .tree = tree, .line = 1, .next_break = find_break(text, 0)};
    keep(&parser, "", 0);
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
    g_free(tree->values);
    g_free(tree->strings);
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
    return tree->strings + value->key;
}

const char *mw_json_text(const MwJsonTree *tree, const MwJson *value)
{
    gboolean has_text = mw_json_is(value, MW_JSON_STRING) || mw_json_is(value, MW_JSON_NUMBER);
    return has_text ? tree->strings + value->content : "";
}
