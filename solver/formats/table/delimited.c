#include "solver/formats/table/delimited.h"

#include "solver/formats/delimited-writer.h"
#include "solver/formats/encoding.h"
#include "solver/formats/table/aligned.h"
#include "solver/formats/table/header.h"

#include <glib/gi18n.h>

#define HEAD_BYTES ((gsize)64 * 1024)
#define FIELDS_BETWEEN_CHECKS 8192
#define SCORE_OF_ROLE ((gint64)G_MAXINT) /* more than any number of even rows */

/* Works in the book's own copy of the text, where each cell's text stays. */
typedef struct {
    MwReader *reader;
    MwBook *book;
    char *at;
    guint line;
} Splitter;

static char *end_of_field(const Splitter *splitter, char *at)
{
    char separator = splitter->book->separator;
    while (*at && *at != '\n' && *at != separator)
        at++;
    return at;
}

static char *closing_quote(char *opening)
{
    char *quote = strchr(opening + 1, '"');
    while (quote && quote[1] == '"')
        quote = strchr(quote + 2, '"');
    return quote;
}

/* Moves the text between the quotes to where the first of them stood, and returns its end. */
static char *unquote(Splitter *splitter, char *opening, const char *closing)
{
    char *out = opening;
    for (const char *in = opening + 1; in < closing; in++) {
        splitter->line += *in == '\n';
        in += *in == '"';
        *out++ = *in;
    }
    *out = '\0';
    return out;
}

/* Leaves the splitter at the field's separator. Returns the end of its text; NULL for an error. */
static char *take_field(Splitter *splitter)
{
    char *start = splitter->at;
    if (*start != '"')
        return splitter->at = end_of_field(splitter, start);

    char *closing = closing_quote(start);
    if (closing) {
        char *after = closing + 1 + strspn(closing + 1, " ");
        splitter->at = end_of_field(splitter, after);
        if (splitter->at == after)
            return unquote(splitter, start, closing);

        /* As in: "Big" saw. The quotes belong to the text. */
        if (end_of_field(splitter, start) > closing)
            return splitter->at;
    }
    mw_reader_fail_on_line(splitter->reader, splitter->line,
                           _("A quotation mark opens a cell and does not close it. Close it, or "
                             "export the file again if it was cut short."));
    return NULL;
}

/* Takes off what keeps a spreadsheet from converting a cell: '=1+1 and ="00417". */
static const char *bare_text(char *field, const char *end)
{
    const char *start = field;
    if (!g_ascii_isgraph(*start) || !g_ascii_isgraph(end[-1]))
        mw_trim(&start, &end);
    field[end - field] = '\0';
    if (*start == '\'' && mw_looks_like_formula(start))
        return start + 1;
    if (start[0] != '=' || start[1] != '"' || strchr(start + 2, '"') != end - 1)
        return start;
    start += 2;
    end--;
    mw_trim(&start, &end);
    field[end - field] = '\0';
    return start;
}

static gboolean split(MwReader *reader, MwBook *book, const char *text, gsize length)
{
    MwSheet *sheet = mw_book_add_sheet(book, "");
    char *copy = g_string_chunk_insert_len(book->strings, text, (gssize)length);
    Splitter splitter = {reader, book, copy, 1};
    guint row = 1;
    guint n_fields = 0;
    for (gsize n_taken = 1;; n_taken++) {
        for (; *splitter.at == book->separator; splitter.at++)
            n_fields++;
        while (*splitter.at == ' ')
            splitter.at++;
        char *field = splitter.at;
        char *end = take_field(&splitter);
        if (!end)
            return FALSE;
        char ending = *splitter.at++;
        MwBookCell cell = {end > field ? bare_text(field, end) : "", row, n_fields++};
        if (*cell.text && n_fields > MW_MAX_COLUMNS)
            return mw_reader_fail_limit(reader, MW_LIMIT_TABLE);
        if (*cell.text && !mw_book_add(reader, book, cell))
            return FALSE;
        if (ending != book->separator) {
            if (sheet->row_widths->len < mw_sheet_n_rows(sheet))
                g_array_append_val(sheet->row_widths, n_fields);
            row = ++splitter.line;
            n_fields = 0;
        }
        if (ending == '\0')
            return TRUE;
        if (n_taken % FIELDS_BETWEEN_CHECKS == 0 &&
            !mw_reader_advance(reader, splitter.at - copy, length))
            return FALSE;
    }
}

static gsize head_length(const GString *text)
{
    gsize length = MIN(text->len, HEAD_BYTES);
    while (((guchar)text->str[length] & 0xc0) == 0x80)
        length--;
    const char *last_break = g_strrstr_len(text->str, (gssize)length, "\n");
    return length < text->len && last_break ? (gsize)(last_break - text->str) : length;
}

/* The right separator brings out a header, or at least rows of one width. */
static gint64 score_split(const MwSheet *sheet)
{
    const guint *widths = (const guint *)sheet->row_widths->data;
    gint64 n_even = 0;
    for (guint i = 0; i < sheet->row_widths->len; i++)
        n_even += widths[i] > 1 ? 1 + (i > 0 && widths[i] == widths[i - 1]) : 0;
    int n_roles = 0;
    mw_find_named_header(sheet, NULL, &n_roles);
    return n_roles * SCORE_OF_ROLE + n_even;
}

MwBook *mw_delimited_peek(const GString *text)
{
    MwBook *best = NULL;
    gint64 best_score = -1;
    for (const char *separator = "\t;,|"; *separator; separator++) {
        g_auto(MwReader) reader = mw_reader_start(NULL);
        g_autoptr(MwBook) book = mw_book_new();
        book->separator = *separator;
        split(&reader, book, text->str, head_length(text));
        gint64 score = score_split(mw_book_sheet(book, 0));
        if (score <= best_score)
            continue;
        g_clear_pointer(&best, mw_book_free);
        best = g_steal_pointer(&book);
        best_score = score;
    }
    /* Spaces part the cells only if no separator has brought out a header. */
    if (best_score >= SCORE_OF_ROLE)
        return best;
    g_auto(MwReader) reader = mw_reader_start(NULL);
    MwBook *aligned = mw_aligned_split(&reader, text->str, head_length(text));
    if (!aligned)
        return best;
    mw_book_free(best);
    return aligned;
}

MwBook *mw_delimited_split(MwReader *reader, const GString *text)
{
    g_autoptr(MwBook) head = mw_delimited_peek(text);
    if (head->separator == ' ') {
        g_autoptr(MwBook) aligned = mw_aligned_split(reader, text->str, text->len);
        return mw_reader_is_clean(reader) ? g_steal_pointer(&aligned) : NULL;
    }
    g_autoptr(MwBook) book = mw_book_new();
    book->separator = head->separator;
    book->ends_in_mid_line = text->len > 0 && text->str[text->len - 1] != '\n';
    return split(reader, book, text->str, text->len) ? g_steal_pointer(&book) : NULL;
}
