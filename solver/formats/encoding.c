#include "solver/formats/encoding.h"

#include "solver/formats/formats.h"

#include <glib/gi18n.h>
#include <uchardet.h>

#define SAMPLE_BYTES ((gsize)32 * 1024)

/* With fewer letters beyond ASCII than this, uchardet's statistics are little better than chance.
 */
#define ENOUGH_FOR_STATISTICS 200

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

/* Whole lines that hold more than ASCII: only those tell encodings apart. */
static GString *telling_lines(const char *data, gsize size)
{
    GString *sample = g_string_new(NULL);
    gsize line = 0;
    gboolean is_telling = FALSE;
    for (gsize i = 0; i <= size && sample->len < SAMPLE_BYTES; i++) {
        if (i < size && data[i] != '\n' && data[i] != '\r') {
            is_telling |= (guchar)data[i] >= 0x80;
            continue;
        }
        if (is_telling) {
            g_string_append_len(sample, data + line, (gssize)MIN(i - line, SAMPLE_BYTES));
            g_string_append_c(sample, '\n');
        }
        line = i + 1;
        is_telling = FALSE;
    }
    return sample;
}

/* Nearly all of everyday Chinese is GB 2312's punctuation and its first level of characters. */
static gboolean reads_as_chinese(const GString *sample)
{
    int n_everyday = 0;
    int n_other = 0;
    for (gsize i = 0; i < sample->len; i++) {
        guchar lead = sample->str[i];
        if (lead < 0x80)
            continue;
        guchar trail = sample->str[++i];
        gboolean is_everyday = (lead >= 0xa1 && lead <= 0xa3) || (lead >= 0xb0 && lead <= 0xd7);
        n_everyday += is_everyday && trail >= 0xa1;
        n_other += !is_everyday || trail < 0xa1;
    }
    return n_everyday > 4 * n_other;
}

/* UTF-8 with a few broken characters must not be read as a code page, which would garble all. */
static gboolean is_damaged_utf8(const GString *sample)
{
    int n_whole = 0;
    int n_broken = 0;
    gboolean has_stray_letter = FALSE; /* as half of a pair of Chinese characters can look */
    for (const char *at = sample->str, *end = at + sample->len; at < end;) {
        gboolean is_whole = g_unichar_validate(g_utf8_get_char_validated(at, end - at));
        n_whole += is_whole && (guchar)*at >= 0x80;
        n_broken += !is_whole;
        has_stray_letter |= is_whole && (guchar)*at >= 0xc9 && (guchar)*at < 0xe0;
        at = is_whole ? g_utf8_next_char(at) : at + 1;
    }
    return n_whole > 2 * n_broken && !(has_stray_letter && reads_as_chinese(sample));
}

static gboolean reads_as_western(const GString *sample, const char *encoding)
{
    static const char usual[] =
        "äöüÄÖÜßáéíóúñÁÉÍÓÚÑàâçèêëîïôùûãõåæøØÅÇìò¿¡ºª°µ€£§×²½–—‘’“”„…\u00a0";
    g_autofree char *text =
        g_convert(sample->str, (gssize)sample->len, "UTF-8", encoding, NULL, NULL, NULL);
    if (!text)
        return FALSE;
    gunichar before = ' ';
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        if (character >= 0x80 && !g_utf8_strchr(usual, -1, character))
            return FALSE;
        /* A sign or a capital in mid-word is a letter of some other code page. */
        if (character >= 0x80 && character != 0x2019 && character != 0xa0 &&
            g_unichar_islower(before) && !g_unichar_islower(character) &&
            g_unichar_islower(g_utf8_get_char(g_utf8_next_char(at))))
            return FALSE;
        before = character;
    }
    return TRUE;
}

static char *statistical_guess(const GString *sample)
{
    uchardet_t detector = uchardet_new();
    uchardet_handle_data(detector, sample->str, sample->len);
    uchardet_data_end(detector);
    char *encoding = g_strdup(uchardet_get_charset(detector));
    uchardet_delete(detector);
    if (!*encoding || g_str_equal(encoding, "UTF-8") || g_str_equal(encoding, "ASCII"))
        g_clear_pointer(&encoding, g_free);
    return encoding;
}

static char *guess_code_page(const GString *sample)
{
    static const char *const western[] = {"WINDOWS-1252", "IBM850", "MACINTOSH"};
    int n_beyond_ascii = 0;
    int n_in_runs = 0;
    for (gsize i = 0; i < sample->len; i++) {
        n_beyond_ascii += (guchar)sample->str[i] >= 0x80;
        n_in_runs += (guchar)(sample->str[i] & sample->str[i + 1]) >= 0x80;
    }
    gboolean is_latin = 3 * n_in_runs < n_beyond_ascii;
    g_autofree char *guess = statistical_guess(sample);

    gboolean is_korean = g_strcmp0(guess, "UHC") == 0 || g_strcmp0(guess, "EUC-KR") == 0;
    if (!is_latin && !is_korean && reads_as_chinese(sample))
        return g_strdup("GB18030");
    if (guess && (!is_latin ||
                  (n_beyond_ascii >= ENOUGH_FOR_STATISTICS && g_str_has_prefix(guess, "WINDOWS-"))))
        return g_steal_pointer(&guess);
    for (gsize i = 0; i < G_N_ELEMENTS(western); i++)
        if (reads_as_western(sample, western[i]))
            return g_strdup(western[i]);
    return guess ? g_steal_pointer(&guess) : g_strdup(western[0]);
}

static char *choose_encoding(MwReader *reader, const char *data, gsize size)
{
    const char *marked = marked_encoding(data, size);
    if (reader->options.encoding || marked)
        return g_strdup(reader->options.encoding ? reader->options.encoding : marked);
    size = without_padding(data, size);
    if (g_utf8_validate_len(data, size, NULL) || memchr(data, '\0', size))
        return g_strdup("UTF-8");

    g_autoptr(GString) sample = telling_lines(data, size);
    if (is_damaged_utf8(sample))
        return g_strdup("UTF-8");
    char *guess = guess_code_page(sample);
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

    const char *end = NULL;
    size = without_padding(data, size);
    if (!g_utf8_validate_len(data, size, &end)) {
        fail_at_byte(reader, data, end - data, encoding);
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
