#include "solver/formats/encoding.h"

#include "solver/formats/code-page.h"
#include "solver/formats/formats.h"

#include <glib/gi18n.h>

#define SAMPLE_BYTES ((gsize)32 * 1024)

#define END_OF_FILE_MARK '\x1a' /* left by DOS programs */

static const struct {
    const char *bytes;
    gsize length;
    const char *encoding;
} byte_order_marks[] = {
    {"\xff\xfe\0\0", 4, "UTF-32LE"}, {"\0\0\xfe\xff", 4, "UTF-32BE"}, {"\xff\xfe", 2, "UTF-16LE"},
    {"\xfe\xff", 2, "UTF-16BE"},     {"\xef\xbb\xbf", 3, "UTF-8"},
};

/* By the byte-order mark or, for UTF-16 without one, by the zero halves of digits and commas. */
static const char *marked_encoding(const char *data, gsize size)
{
    for (gsize i = 0; i < G_N_ELEMENTS(byte_order_marks); i++)
        if (size >= byte_order_marks[i].length &&
            memcmp(data, byte_order_marks[i].bytes, byte_order_marks[i].length) == 0)
            return byte_order_marks[i].encoding;

    gsize sample = MIN(size, SAMPLE_BYTES);
    gsize zeros[2] = {0, 0};
    for (gsize i = 0; i < sample; i++)
        zeros[i % 2] += data[i] == '\0';
    if (zeros[1] > sample / 8 && zeros[1] > 8 * zeros[0])
        return "UTF-16LE";
    if (zeros[0] > sample / 8 && zeros[0] > 8 * zeros[1])
        return "UTF-16BE";
    return NULL;
}

static gsize without_padding(const char *data, gsize size)
{
    while (size > 0 && (data[size - 1] == '\0' || data[size - 1] == END_OF_FILE_MARK))
        size--;
    return size;
}

gboolean mw_is_text(GBytes *bytes)
{
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    return size == 0 || marked_encoding(data, size) ||
           !memchr(data, '\0', MIN(without_padding(data, size), SAMPLE_BYTES));
}

/* Whether none of the eight bytes is a NUL or beyond ASCII. */
static gboolean is_plain_word(const char *data)
{
    const guint64 ones = G_GUINT64_CONSTANT(0x0101010101010101);
    guint64 word;
    memcpy(&word, data, sizeof word);
    return ((word | (word - ones)) & ones * 0x80) == 0;
}

gsize mw_utf8_valid_length(const char *data, gsize size)
{
    const gsize block = 64;
    for (gsize done = 0;;) {
        while (size - done >= sizeof(guint64) && is_plain_word(data + done))
            done += sizeof(guint64);
        const char *end = NULL;
        g_utf8_validate_len(data + done, MIN(block, size - done), &end);
        if (end == data + done)
            return done;
        done = end - data;
    }
}

static char *choose_encoding(MwReader *reader, const char *data, gsize size)
{
    const char *marked = marked_encoding(data, size);
    if (reader->options.encoding || marked)
        return g_strdup(reader->options.encoding ? reader->options.encoding : marked);
    size = without_padding(data, size);
    if (mw_utf8_valid_length(data, size) == size || memchr(data, '\0', size))
        return g_strdup("UTF-8");

    char *guess = mw_guess_code_page(data, size);
    if (!guess)
        return g_strdup("UTF-8");
    mw_reader_warn(reader,
                   _("The text is not UTF-8, and was read as %s. If names look wrong, choose "
                     "another encoding."),
                   guess);
    return guess;
}

static void fail_at_byte(MwReader *reader, const char *data, gsize offset, const char *encoding)
{
    guint line = 1;
    for (gsize i = 0; i < offset; i++)
        line += data[i] == '\n';
    mw_reader_fail_on_line(reader, line,
                           _("The text is not valid %s. Save it as UTF-8, or choose its encoding."),
                           encoding);
    mw_reader_hint(reader, _("Name the encoding with --encoding, as in --encoding windows-1252."));
}

static GString *with_plain_line_ends(const char *data, gsize size)
{
    const char *end = data + size;
    while (end - data >= 3 && memcmp(data, "\xef\xbb\xbf", 3) == 0)
        data += 3;

    GString *text = g_string_new_len(data, end - data);
    char *out = strchr(text->str, '\r');
    if (!out)
        return text;
    for (const char *in = out; *in; in++) {
        /* Text-mode writing on Windows can double the carriage return. */
        if (*in == '\r' && (in[1] == '\n' || (in[1] == '\r' && in[2] == '\n')))
            continue;
        *out++ = *in == '\r' ? '\n' : *in;
    }
    return g_string_truncate(text, out - text->str);
}

GString *mw_decode_text(MwReader *reader, GBytes *bytes)
{
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    if (size == 0)
        return g_string_new(NULL);

    g_autofree char *encoding = choose_encoding(reader, data, size);
    g_autofree char *converted = NULL;
    if (g_ascii_strcasecmp(encoding, "UTF-8") != 0) {
        gsize n_read = 0;
        gsize n_written = 0;
        converted = g_convert(data, (gssize)size, "UTF-8", encoding, &n_read, &n_written, NULL);
        if (!converted || n_read < size) {
            fail_at_byte(reader, data, n_read, encoding);
            return NULL;
        }
        data = converted;
        size = n_written;
    }

    size = without_padding(data, size);
    gsize n_valid = mw_utf8_valid_length(data, size);
    if (n_valid < size) {
        fail_at_byte(reader, data, n_valid, encoding);
        return NULL;
    }
    return with_plain_line_ends(data, size);
}

static gboolean is_blank(gunichar character)
{
    if (character < 0x80)
        return g_ascii_isspace(character);
    return g_unichar_isspace(character) || g_unichar_type(character) == G_UNICODE_FORMAT;
}

void mw_trim(const char **start, const char **end)
{
    if (*start < *end && g_ascii_isgraph(**start) && g_ascii_isgraph((*end)[-1]))
        return;
    while (*start < *end && is_blank(g_utf8_get_char(*start)))
        *start = g_utf8_next_char(*start);
    while (*start < *end && is_blank(g_utf8_get_char(g_utf8_prev_char(*end))))
        *end = g_utf8_prev_char(*end);
}

char *mw_fold_name(const char *name)
{
    char *folded = NULL;
    if (g_str_is_ascii(name)) {
        folded = g_ascii_strdown(name, -1);
    } else {
        g_autofree char *caseless = g_utf8_casefold(name, -1);
        folded = g_utf8_normalize(caseless, -1, G_NORMALIZE_NFKC);
    }

    char *out = folded;
    for (const char *in = folded; *in; in++) {
        if (!g_ascii_isspace(*in))
            *out++ = *in;
        else if (out > folded && out[-1] != ' ')
            *out++ = ' ';
    }
    *out = '\0';
    return g_strchomp(folded);
}

gboolean mw_is_among(const char *word, const char *words)
{
    gsize length = strlen(word);
    if (length == 0 || strchr(word, ' '))
        return FALSE;
    for (const char *at = strstr(words, word); at; at = strstr(at + 1, word))
        if ((at == words || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0'))
            return TRUE;
    return FALSE;
}

gboolean mw_is_same_name(const char *one, const char *other)
{
    if (g_str_equal(one, other))
        return TRUE;
    g_autofree char *folded = mw_fold_name(one);
    g_autofree char *other_folded = mw_fold_name(other);
    return g_str_equal(folded, other_folded);
}

GHashTable *mw_name_table_new(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
}

GString *mw_bytes_to_text(GBytes *bytes)
{
    g_auto(MwReader) reader = mw_reader_start(NULL);
    return mw_decode_text(&reader, bytes);
}
