#include "solver/formats/table/heading.h"

#include "solver/formats/encoding.h"
#include "solver/formats/table/spelling.h"
#include "solver/formats/table/synonyms.h"

#define LONGEST_HEADING 120

/* Lower-case words without accents. A bracket becomes the word "(", and a slash "per". */
static GStrv split_words(const char *text)
{
    g_autofree char *parts = g_utf8_normalize(text, -1, G_NORMALIZE_NFKD);
    g_autoptr(GString) plain = g_string_new(NULL);
    gunichar before = ' ';
    for (const char *at = parts; *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        if (g_unichar_ismark(character))
            continue;
        if (g_unichar_isupper(character) && g_unichar_islower(before))
            g_string_append_c(plain, ' ');
        if (g_unichar_isalnum(character))
            g_string_append_unichar(plain, g_unichar_tolower(character));
        else if (character == '(' || character == '[')
            g_string_append(plain, " ( ");
        else
            g_string_append(plain, character == '/' ? " per " : " ");
        before = character;
    }
    g_autofree char *spaced = mw_fold_name(plain->str);
    return g_strsplit(spaced, " ", -1);
}

/* What is left of a heading when its unit and its remarks in brackets are taken out. */
typedef struct {
    GString *key;
    gboolean is_per_piece;
    gboolean ends_in_letter;    /* "Machine D" names no days */
    gboolean has_other_measure; /* "Weight (kg)", "Time (weeks)", "Time (min/100)" */
} Remainder;

static gboolean is_per_piece(char **words)
{
    return mw_is_among(words[0], "per pro je por") && words[1] && mw_is_word_for_pieces(words[1]);
}

static gboolean is_per_job(char **words)
{
    return mw_is_among(words[0], "per pro je por") && words[1] &&
           mw_is_among(words[1], "lot batch job order los auftrag lote orden 批");
}

/* "Std" and "min" begin headings in another sense, and so may a single letter. */
static gboolean names_unit(char **words, int i)
{
    return mw_unit_of_word(words[i]) != MW_UNIT_NONE &&
           (i > 0 || (words[1] ? is_per_piece(words + 1) : strlen(words[0]) > 1));
}

static Remainder take_unit(char **words, MwHeading *heading)
{
    Remainder rest = {g_string_new(NULL)};
    gboolean is_remark = FALSE;
    for (int i = 0; words[i]; i++) {
        const char *word = words[i];
        if (*word == '(') {
            is_remark = TRUE;
        } else if (is_per_piece(words + i)) {
            rest.is_per_piece = TRUE;
            i++;
        } else if (is_per_job(words + i)) {
            i++;
        } else if (i > 0 && mw_is_among(word, "each apiece 单件 每件")) {
            rest.is_per_piece = TRUE;
        } else if (is_remark && g_str_equal(word, "s") && i == 2 &&
                   g_str_equal(words[0], "machine")) {
            continue; /* a plural, and not seconds */
        } else if (names_unit(words, i)) {
            heading->unit = mw_unit_of_word(word);
            rest.ends_in_letter = !is_remark && !word[1] && !words[i + 1];
        } else if (is_remark) {
            heading->is_offset |= g_str_equal(word, "units");
            rest.has_other_measure |=
                g_ascii_isdigit(*word) ||
                mw_is_among(word, "kg g t lb lbs ms week weeks wk woche wochen kw semana semanas "
                                  "month months monate meses shifts schichten turnos 周 公斤 千克");
        } else if (!(mw_is_among(word, "in en per") && words[i + 1] && names_unit(words, i + 1))) {
            g_string_append(rest.key, word);
        }
    }
    return rest;
}

/* Notes a pattern such as "h:mm" or "dd/mm/yyyy", and cuts it off. */
static void take_pattern(char *text, MwHeading *heading)
{
    static const char *const patterns[] = {"yyyy-mm-dd", "dd/mm", "dd.mm", "dd-mm",
                                           "tt.mm",      "mm/dd", "mm-dd", "hh:mm",
                                           "h:mm",       "mm:ss", "min:s"};
    g_autofree char *lower = g_ascii_strdown(text, -1);
    for (gsize i = 0; i < G_N_ELEMENTS(patterns); i++) {
        const char *found = strstr(lower, patterns[i]);
        if (!found)
            continue;
        gboolean is_clock = strchr(patterns[i], ':') != NULL;
        heading->is_mm_ss = is_clock && *found == 'm';
        heading->is_month_first = !is_clock && *found == 'm';
        heading->is_day_first = *found == 'd' || *found == 't';
        text[found - lower] = '\0';
        return;
    }
}

MwHeading mw_heading_parse(const char *text)
{
    MwHeading heading = {0};
    if (g_ascii_isdigit(*text) || strnlen(text, LONGEST_HEADING) == LONGEST_HEADING)
        return heading;
    g_autofree char *copy = g_strdup(text);
    take_pattern(copy, &heading);
    g_auto(GStrv) words = split_words(copy);
    Remainder rest = take_unit(words, &heading);
    g_autofree char *key = g_string_free(rest.key, FALSE);
    if (rest.has_other_measure)
        return (MwHeading){0};

    heading.is_offset |= heading.unit != MW_UNIT_NONE;
    heading.says_date =
        strstr(key, "dat") || strstr(key, "termin") || strstr(key, "fecha") || strstr(key, "期");
    heading.says_unit = strstr(key, "unit") || strstr(key, "uom") || strstr(key, "einh") ||
                        strstr(key, "unid") || strstr(key, "单位");
    mw_look_up_synonym(key, &heading);
    if (heading.unit && !mw_role_is_duration(heading.role) && !mw_role_is_moment(heading.role)) {
        /* "Hours" and "Machine hours" are times; "Pieces per hour" is not. */
        gboolean is_time = !*key || mw_is_among(key, "machine operation op work planned std "
                                                     "standard est estimated total maschinen "
                                                     "labor labour load required maquina");
        heading.role = is_time && !rest.ends_in_letter ? MW_ROLE_TIME : MW_ROLE_SKIP;
        heading.rank = MW_RANK_OF_BARE_UNIT + (int)strlen(key);
        heading.is_total = g_str_equal(key, "total");
    }
    if (rest.is_per_piece && heading.role != MW_ROLE_TIME_PER_PIECE)
        heading.role = heading.role == MW_ROLE_TIME ? MW_ROLE_TIME_PER_PIECE : MW_ROLE_SKIP;
    return heading;
}

MwHeading mw_heading_parse_numbered(const char *text)
{
    if (strnlen(text, LONGEST_HEADING) == LONGEST_HEADING || !strpbrk(text, "0123456789"))
        return (MwHeading){0};
    g_autofree char *bare = g_strdup(text);
    g_strstrip(g_strdelimit(bare, "0123456789_", ' '));
    if (g_ascii_strcasecmp(bare, "m") == 0)
        return (MwHeading){MW_ROLE_MACHINE};
    return g_ascii_strcasecmp(bare, "j") == 0 ? (MwHeading){MW_ROLE_JOB} : mw_heading_parse(bare);
}
