#include "solver/formats/text/numbers.h"

#include <glib/gi18n.h>

#define LONGEST_TITLE 200
#define MAX_TITLES 100000
#define MOST_TELLING_LINES 500000
#define LINES_BETWEEN_CHECKS 1024

typedef struct {
    MwReader *reader;
    MwNumbers *numbers;
    guint line;
    int n_lines_of_words;
    gboolean has_decimal_comma;
    gboolean has_rounded;
} Scanner;

typedef struct {
    const char *start;
    const char *end;
} Range;

/* The length of the separator at this place, or 0. */
static int separator_length(const char *at, gboolean comma_separates)
{
    switch (*at) {
    case ' ':
    case '\t':
    case '\f':
    case ';':
    case '|':
    case '"':
    case '(':
    case ')':
    case '[':
    case ']':
        return 1;
    case ',':
        return comma_separates || !g_ascii_isdigit(at[1]);
    default:
        return (guchar)*at >= 0xc0 && g_unichar_isspace(g_utf8_get_char(at))
                   ? g_utf8_skip[(guchar)*at]
                   : 0;
    }
}

static gboolean next_word(Range *rest, gboolean comma_separates, Range *word)
{
    while (rest->start < rest->end && separator_length(rest->start, comma_separates))
        rest->start = g_utf8_next_char(rest->start);
    word->start = rest->start;
    while (rest->start < rest->end && !separator_length(rest->start, comma_separates))
        rest->start++;
    word->end = rest->start;
    return word->start < word->end;
}

/* "1,14,0,7" and "(1,14) (0,7)" are lists, but in "1 14,5" the comma is a decimal mark. */
static gboolean commas_separate(Range line)
{
    gsize length = line.end - line.start;
    if (!memchr(line.start, ',', length) || memchr(line.start, '(', length) ||
        memchr(line.start, '[', length))
        return TRUE;
    Range word;
    int n_words = 0;
    while (n_words < 2 && next_word(&line, FALSE, &word))
        n_words++;
    return n_words < 2;
}

static MwDecimalStatus parse_word(Range word, MwDecimal *value, gboolean *has_comma)
{
    char spelling[48];
    gsize length = word.end - word.start;
    const char *comma = length > 1 ? memchr(word.start, ',', length) : NULL;
    if (!comma)
        return mw_decimal_parse(word.start, (gssize)length, value);

    /* 1,234 could be either of two numbers. */
    if (length > sizeof spelling || (word.end - comma == 4 && *word.start != '0'))
        return MW_DECIMAL_MALFORMED;
    memcpy(spelling, word.start, length);
    spelling[comma - word.start] = '.';
    *has_comma = TRUE;
    return mw_decimal_parse(spelling, (gssize)length, value);
}

/* The count in "Num of jobs: 10" or "10 jobs"; else 0. */
static int labelled_count(const char *text, const char *label)
{
    const char *found = strstr(text, label);
    if (!found)
        return 0;
    const char *after = found + strlen(label);
    const char *digits = after + strspn(after, " \t:=");
    if (g_ascii_isdigit(*text) && !strpbrk(text, ":=")) {
        for (digits = found; digits > text && digits[-1] == ' ';)
            digits--;
        while (digits > text && g_ascii_isdigit(digits[-1]))
            digits--;
    }
    return g_ascii_isdigit(*digits) ? (int)MIN(g_ascii_strtoull(digits, NULL, 10), G_MAXINT) : 0;
}

static void note_title(MwNumbers *numbers, const char *name)
{
    GArray *titles = numbers->titles;
    g_autofree char *word = g_strndup(name, strcspn(name, " \t,;\""));
    gboolean has_title = titles->len > 0 && g_array_index(titles, MwTitle, titles->len - 1).line ==
                                                numbers->lines->len;
    if (has_title || titles->len == MAX_TITLES)
        return;
    MwTitle title = {numbers->lines->len, g_utf8_make_valid(word, -1)};
    g_array_append_val(titles, title);
}

/* Words are skipped, but some say what the numbers are. */
static void scan_words(MwNumbers *numbers, Range line)
{
    while (line.start < line.end && !g_ascii_isalnum(*line.start))
        line.start++;
    gsize length = MIN(line.end - line.start, LONGEST_TITLE);
    char lower[LONGEST_TITLE + 1];
    for (gsize i = 0; i < length; i++)
        lower[i] = g_ascii_tolower(line.start[i]);
    lower[length] = '\0';

    if (g_str_has_prefix(lower, "instance") && strchr(" \t:", lower[strlen("instance")])) {
        gsize skipped = strlen("instance") + strspn(lower + strlen("instance"), " \t:");
        g_autofree char *name = g_strndup(line.start + skipped, length - skipped);
        note_title(numbers, name);
    }
    if (g_str_has_prefix(lower, "machines") && numbers->lines->len > 0)
        numbers->labels_machine_block |= strpbrk(lower, "0123456789") == NULL;
    numbers->labels_machine_block |= strstr(lower, "machine seed") != NULL;
    numbers->speaks_of_flow |= strstr(lower, "initial seed") || strstr(lower, "flow");
    if (numbers->labelled_jobs == 0)
        numbers->labelled_jobs = labelled_count(lower, "jobs");
    if (numbers->labelled_machines == 0)
        numbers->labelled_machines = labelled_count(lower, "machines");
}

/* "J1", "Job 1:" or "M2" before a row of numbers. */
static const char *skip_row_label(Range line)
{
    const char *at = line.start;
    while (*at == ' ' || *at == '\t')
        at++;
    if (g_ascii_tolower(*at) != 'j' && g_ascii_tolower(*at) != 'm')
        return line.start;
    if (g_ascii_strncasecmp(at, "job", strlen("job")) == 0)
        at += strlen("job");
    else if (g_ascii_strncasecmp(at, "machine", strlen("machine")) == 0)
        at += strlen("machine");
    else
        at++;
    at += *at == ' ';
    gsize n_digits = strspn(at, "0123456789");
    return n_digits > 0 ? MIN(at + n_digits + (at[n_digits] == ':'), line.end) : line.start;
}

static void note_spoilt_line(Scanner *scanner, Range word)
{
    MwNumbers *numbers = scanner->numbers;
    if (numbers->spoilt_word)
        return;
    numbers->spoilt_line = scanner->line;
    numbers->spoilt_word = g_strndup(word.start, word.end - word.start);
}

static void warn_of_spelling(Scanner *scanner, Range rounded, gboolean has_comma)
{
    /* A header may end with an average, which nobody needs. */
    if (scanner->numbers->lines->len == 0)
        return;
    if (has_comma && !scanner->has_decimal_comma)
        mw_reader_warn(scanner->reader, _("Line %u: Commas were read as decimal marks."),
                       scanner->line);
    if (rounded.start && !scanner->has_rounded) {
        g_autofree char *place = g_strdup_printf(_("Line %u"), scanner->line);
        g_autofree char *number = g_strndup(rounded.start, rounded.end - rounded.start);
        mw_reader_warn_of_rounding(scanner->reader, place, number);
    }
    scanner->has_decimal_comma |= has_comma;
    scanner->has_rounded |= rounded.start != NULL;
}

/* Keeps the line's numbers if it has nothing else. */
static gboolean scan_numbers(Scanner *scanner, Range line)
{
    GArray *values = scanner->numbers->values;
    MwNumberLine kept = {values->len, scanner->line};
    gboolean comma_separates = commas_separate(line);
    gboolean has_comma = FALSE;
    Range word;
    Range bad = {0};
    Range rounded = {0};
    guint n_bad = 0;
    while (values->len <= MW_MAX_VALUES && next_word(&line, comma_separates, &word)) {
        MwDecimal value = 0;
        MwDecimalStatus status = parse_word(word, &value, &has_comma);
        if (status == MW_DECIMAL_TOO_LARGE)
            value = G_MAXINT64;
        if (status == MW_DECIMAL_ROUNDED)
            rounded = word;
        if (status != MW_DECIMAL_MALFORMED)
            g_array_append_val(values, value);
        else if (n_bad++ == 0)
            bad = word;
    }
    if (values->len > MW_MAX_VALUES)
        return mw_reader_fail_limit(scanner->reader, MW_LIMIT_VALUES);
    if (n_bad == 0 && values->len > kept.first) {
        warn_of_spelling(scanner, rounded, has_comma);
        g_array_append_val(scanner->numbers->lines, kept);
        return TRUE;
    }
    if (n_bad > 0 && values->len - kept.first >= n_bad && scanner->numbers->lines->len > 0)
        note_spoilt_line(scanner, bad);
    g_array_set_size(values, kept.first);
    return FALSE;
}

static void scan_line(Scanner *scanner, Range line)
{
    Range content = {skip_row_label(line), line.end};
    for (const char *at = content.start; at < line.end && content.end == line.end; at++)
        if (*at == '#' || *at == '%' || (at[0] == '/' && (at[1] == '/' || at[1] == '*')))
            content.end = at;
    if (!scan_numbers(scanner, content) && scanner->n_lines_of_words++ < MOST_TELLING_LINES)
        scan_words(scanner->numbers, line);
}

static void clear_title(gpointer data)
{
    MwTitle *title = data;
    g_free(title->name);
}

MwNumbers *mw_numbers_scan(MwReader *reader, const char *text, gsize length)
{
    g_autoptr(MwNumbers) numbers = g_new0(MwNumbers, 1);
    numbers->values = g_array_new(FALSE, FALSE, sizeof(MwDecimal));
    numbers->lines = g_array_new(FALSE, FALSE, sizeof(MwNumberLine));
    numbers->titles = g_array_new(FALSE, FALSE, sizeof(MwTitle));
    g_array_set_clear_func(numbers->titles, clear_title);
    numbers->ends_in_mid_line = length > 0 && text[length - 1] != '\n';

    Scanner scanner = {.reader = reader, .numbers = numbers};
    const char *end = text + length;
    for (Range line = {text}; line.start < end && !reader->is_halted; line.start = line.end + 1) {
        for (line.end = line.start; line.end < end && *line.end != '\n';)
            line.end++;
        scanner.line++;
        if (line.start < line.end)
            scan_line(&scanner, line);
        if (scanner.line % LINES_BETWEEN_CHECKS == 0 &&
            !mw_reader_advance(reader, line.start - text, length))
            return NULL;
    }
    MwNumberLine last = {numbers->values->len, scanner.line};
    g_array_append_val(numbers->lines, last);
    return reader->is_halted ? NULL : g_steal_pointer(&numbers);
}

void mw_numbers_free(MwNumbers *numbers)
{
    g_array_unref(numbers->values);
    g_array_unref(numbers->lines);
    g_array_unref(numbers->titles);
    g_free(numbers->spoilt_word);
    g_free(numbers);
}
