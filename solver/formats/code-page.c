#include "solver/formats/code-page.h"

#include <string.h>
#include <uchardet.h>

#define SAMPLE_BYTES ((gsize)32 * 1024)

/* With fewer bytes beyond ASCII than this, uchardet's statistics are little better than chance. */
#define ENOUGH_FOR_STATISTICS 200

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

/* NULL if the sample is not valid in this encoding. */
static char *decode(const GString *sample, const char *encoding)
{
    return g_convert(sample->str, (gssize)sample->len, "UTF-8", encoding, NULL, NULL, NULL);
}

/* Everyday Japanese is punctuation, kana and the first level of kanji. A Western letter with an
 * accent can pass for one of those, but hardly twice in a row. */
static gboolean reads_as_shift_jis(const GString *sample)
{
    int n_everyday = 0;
    int n_other = 0;
    int n_in_a_row = 0;
    gboolean has_word = FALSE;
    for (gsize i = 0; i < sample->len; i++) {
        guchar lead = sample->str[i];
        gboolean is_everyday = (lead >= 0x81 && lead <= 0x83) || (lead >= 0x88 && lead <= 0x98);
        n_everyday += is_everyday;
        n_other += lead >= 0x80 && !is_everyday;
        n_in_a_row = is_everyday ? n_in_a_row + 1 : 0;
        has_word |= n_in_a_row > 1;
        i += lead >= 0x80 && (lead < 0xa0 || lead >= 0xe0);
    }
    g_autofree char *text = has_word && n_everyday > 2 * n_other ? decode(sample, "CP932") : NULL;
    return text != NULL;
}

static gboolean is_kana(gunichar character)
{
    GUnicodeScript script = g_unichar_get_script(character);
    return script == G_UNICODE_SCRIPT_HIRAGANA || script == G_UNICODE_SCRIPT_KATAKANA;
}

/* Nine in ten syllables of Korean have a plain first consonant, a usual vowel and a usual end. Of
 * Chinese bytes that are taken for Korean, about a quarter do. */
static gboolean is_usual_hangul(gunichar character)
{
    gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH] = {0};
    if (g_unichar_get_script(character) != G_UNICODE_SCRIPT_HANGUL ||
        g_unichar_fully_decompose(character, FALSE, parts, G_N_ELEMENTS(parts)) < 2)
        return FALSE;
    return !g_utf8_strchr("ᄁᄄᄈᄊᄍ", -1, parts[0]) && !g_utf8_strchr("ᅤᅫᅰ", -1, parts[1]) &&
           (!parts[2] || g_utf8_strchr("ᆨᆫᆯᆷᆸᆼ", -1, parts[2]));
}

/* The share of the sample's different letters beyond ASCII that pass, if read in this encoding.
 * Too few say nothing, and give 0. */
static double share_of_letters(const GString *sample, const char *encoding,
                               gboolean (*passes)(gunichar character))
{
    const guint fewest = 5;
    g_autofree char *text = decode(sample, encoding);
    g_autoptr(GHashTable) letters = g_hash_table_new(NULL, NULL);
    double n_passed = 0;
    for (const char *at = text; at && *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        if (character >= 0x80 && g_unichar_isalpha(character) &&
            g_hash_table_add(letters, GUINT_TO_POINTER(character)))
            n_passed += passes(character);
    }
    return g_hash_table_size(letters) < fewest ? 0 : n_passed / g_hash_table_size(letters);
}

/* Chinese, Japanese and Korean share their ranges of bytes, and a few names are too little for
 * uchardet. NULL if it is none of them. */
static const char *guess_east_asian(const GString *sample, const char *statistical)
{
    if (g_strcmp0(statistical, "UHC") == 0 || g_strcmp0(statistical, "EUC-KR") == 0 ||
        share_of_letters(sample, "UHC", is_usual_hangul) > 0.85)
        return "UHC";
    if (share_of_letters(sample, "EUC-JP", is_kana) > 0.25 && g_strcmp0(statistical, "BIG5") != 0)
        return "EUC-JP";
    return reads_as_chinese(sample) ? "GB18030" : NULL;
}

static gboolean reads_as_western(const GString *sample, const char *encoding)
{
    static const char usual[] =
        "äöüÄÖÜßáéíóúñÁÉÍÓÚÑàâçèêëîïôùûãõåæøØÅÇìò¿¡ºª°µ€£§×²½–—‘’“”„…\u00a0";
    g_autofree char *text = decode(sample, encoding);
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
        /* The pair in "Größe" is no sign of another script. */
        gboolean is_pair = (guchar)(sample->str[i] & sample->str[i + 1]) >= 0x80;
        n_in_runs += is_pair && !(i > 0 && g_ascii_islower(sample->str[i - 1]) &&
                                  g_ascii_islower(sample->str[i + 2]));
    }
    gboolean is_latin = 3 * n_in_runs < n_beyond_ascii;
    g_autofree char *guess = statistical_guess(sample);

    const char *east_asian = is_latin ? NULL : guess_east_asian(sample, guess);
    if (east_asian)
        return g_strdup(east_asian);
    if (guess && (!is_latin ||
                  (n_beyond_ascii >= ENOUGH_FOR_STATISTICS && g_str_has_prefix(guess, "WINDOWS-"))))
        return g_steal_pointer(&guess);
    for (gsize i = 0; i < G_N_ELEMENTS(western); i++)
        if (reads_as_western(sample, western[i]))
            return g_strdup(western[i]);
    return guess ? g_steal_pointer(&guess) : g_strdup(western[0]);
}

char *mw_guess_code_page(const char *data, gsize size)
{
    g_autoptr(GString) sample = telling_lines(data, size);
    if (is_damaged_utf8(sample))
        return NULL;
    return reads_as_shift_jis(sample) ? g_strdup("CP932") : guess_code_page(sample);
}
