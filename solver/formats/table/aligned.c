#include "solver/formats/table/aligned.h"

#include "solver/formats/encoding.h"
#include "solver/formats/table/header.h"
#include "solver/formats/table/spelling.h"
#include "solver/formats/text/numbers.h"

#include <glib/gi18n.h>

#define MOST_FIELDS 256
#define NO_BREAK_SPACE 0xa0
#define LINES_BETWEEN_CHECKS 1024

typedef struct {
    char *start;
    char *end;
    int left; /* where it stands on the screen */
    int right;
    int column;
} Field;

typedef struct {
    Field fields[MOST_FIELDS];
    int length; /* MOST_FIELDS for too many */
} Fields;

/* A run of `gap` spaces parts two fields, so with 2 a name may hold single ones. */
static void find_fields(char *line, int gap, Fields *fields)
{
    int position = 0;
    int n_spaces = gap;
    fields->length = 0;
    for (char *at = line; *at && fields->length < MOST_FIELDS; at = g_utf8_next_char(at)) {
        if (*at == ' ' || ((guchar)*at >= 0x80 && g_utf8_get_char(at) == NO_BREAK_SPACE)) {
            position++;
            n_spaces++;
            continue;
        }
        if (n_spaces >= gap) {
            fields->fields[fields->length] =
                (Field){at, .left = position, .column = fields->length};
            fields->length++;
        }
        position += (guchar)*at >= 0x80 && g_unichar_iswide(g_utf8_get_char(at)) ? 2 : 1;
        fields->fields[fields->length - 1].end = g_utf8_next_char(at);
        fields->fields[fields->length - 1].right = position;
        n_spaces = 0;
    }
}

static char *text_of(const Field *field)
{
    return g_strndup(field->start, field->end - field->start);
}

/* None if a heading is a number, or repeats as in a benchmark's "machine time machine time". */
static MwRoles roles_of(const Fields *fields)
{
    g_autoptr(GHashTable) titles = mw_name_table_new();
    MwRoles roles = 0;
    for (int i = 0; i < fields->length; i++) {
        char *title = text_of(&fields->fields[i]);
        if (!g_hash_table_add(titles, title) || g_ascii_isdigit(*title) || i == MOST_FIELDS - 1)
            return 0;
        roles |= 1U << mw_heading_parse(title).role;
        if (mw_heading_parse_numbered(title).role == MW_ROLE_MACHINE)
            roles |= 1U << MW_ROLE_MACHINE | 1U << MW_ROLE_TIME; /* a matrix */
    }
    return roles;
}

/* Any sentence has single spaces, so such a line must name the times as well as the jobs. */
static gboolean is_header(char *line, Fields *header)
{
    const MwRoles job = 1U << MW_ROLE_JOB;
    const MwRoles times = 1U << MW_ROLE_TIME | 1U << MW_ROLE_TIME_PER_PIECE;
    if (strpbrk(line, "\t;,|"))
        return FALSE;
    find_fields(line, 2, header);
    MwRoles roles = roles_of(header);
    if ((roles & job) && (header->length > 2 || (roles & times)))
        return TRUE;
    find_fields(line, 1, header);
    roles = roles_of(header);
    return (roles & job) && (roles & times) &&
           ((roles & 1U << MW_ROLE_MACHINE) ||
            2 * __builtin_popcount(roles & ~(1U << MW_ROLE_SKIP)) > header->length);
}

/* Whether each field stands under one heading, and under another than the field before it. */
static gboolean place_under(const Fields *header, Fields *row)
{
    for (int i = 0; i < row->length; i++) {
        Field *field = &row->fields[i];
        int n_headings = 0;
        for (int k = 0; k < header->length; k++) {
            if (header->fields[k].left < field->right && field->left < header->fields[k].right) {
                field->column = k;
                n_headings++;
            }
        }
        if (n_headings != 1 || (i > 0 && field->column <= field[-1].column))
            return FALSE;
    }
    return TRUE;
}

static gboolean split_row(char *line, const Fields *header, Fields *row)
{
    find_fields(line, 2, row);
    if (row->length == header->length || (strstr(line, "  ") && place_under(header, row)))
        return TRUE;
    find_fields(line, 1, row);
    return row->length == header->length;
}

/* Unlike a title, a rule, a note or a total, it must not be passed over. */
static gboolean may_be_step(char *line, const Fields *words)
{
    return words->length > 1 && strpbrk(words->fields[1].start, "0123456789") &&
           !mw_is_total_label(line);
}

static gboolean add_row(MwReader *reader, MwBook *book, guint number, const Fields *row,
                        guint width)
{
    MwSheet *sheet = mw_book_sheet(book, 0);
    for (int i = 0; i < row->length; i++) {
        const Field *field = &row->fields[i];
        *field->end = '\0';
        if (!mw_book_add(reader, book, (MwBookCell){field->start, number, field->column}))
            return FALSE;
    }
    if (row->length > 0)
        g_array_append_val(sheet->row_widths, width);
    return TRUE;
}

/* Ends the line with a NUL, and moves on to the next. NULL at the end of the text. */
static char *take_line(char **rest, guint *number)
{
    char *line = *rest;
    if (!*line)
        return NULL;
    char *end = line + strcspn(line, "\n");
    *rest = end + (*end == '\n');
    *end = '\0';
    ++*number;
    return line;
}

static gboolean find_header(char **rest, guint *number, Fields *header)
{
    for (char *line; *number < MW_HEADER_SEARCH_ROWS && (line = take_line(rest, number));)
        if (is_header(line, header))
            return TRUE;
    return FALSE;
}

/* A benchmark has its counts above any line that could pass for a header. */
static gboolean holds_counts(const char *text, gsize length)
{
    g_auto(MwReader) reader = mw_reader_start(NULL);
    g_autofree char *above = g_strndup(text, length);
    g_autoptr(MwNumbers) numbers = mw_numbers_scan(&reader, above, length);
    return !numbers || numbers->values->len > 0 || numbers->labelled_machines > 0;
}

MwBook *mw_aligned_split(MwReader *reader, const char *text, gsize length)
{
    g_autoptr(MwBook) book = mw_book_new();
    g_autofree Fields *header = g_new(Fields, 1);
    g_autofree Fields *row = g_new(Fields, 1);
    char *copy = g_string_chunk_insert_len(book->strings, text, (gssize)length);
    char *rest = copy;
    guint number = 0;
    book->separator = ' ';
    mw_book_add_sheet(book, "");
    if (!find_header(&rest, &number, header) || holds_counts(text, header->fields->start - copy))
        return NULL;
    add_row(reader, book, number, header, header->length);

    for (char *line; !reader->is_halted && (line = take_line(&rest, &number));) {
        if (split_row(line, header, row))
            add_row(reader, book, number, row, header->length);
        else if (may_be_step(line, row))
            mw_reader_fail_on_line(reader, number,
                                   _("The cells do not line up with the headings. Put two spaces "
                                     "or more between cells, or save the table as CSV."));
        else if (line[strspn(line, " -=_+*")])
            mw_reader_warn(reader, _("The row “%s” was skipped as a note."), mw_excerpt(line).text);
        if (number % LINES_BETWEEN_CHECKS == 0 && !mw_reader_advance(reader, rest - copy, length))
            return NULL;
    }
    return g_steal_pointer(&book);
}
