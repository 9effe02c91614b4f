#include "solver/formats/table/values.h"

#include "solver/model/calendar.h"
#include "solver/model/limits.h"

#include <glib/gi18n.h>

/* Plain numbers in this range, the years 2009 to 2064, may be dates that have lost their format. */
#define FIRST_LIKELY_SERIAL 40000
#define LAST_LIKELY_SERIAL 60000

/* A number that only the other mark explains is read by it, unless the user has chosen. */
gboolean mw_cell_measure(const MwConventions *conventions, const MwBookCell *cell,
                         MwMeasure *measure)
{
    char mark = cell->kind == MW_BOOK_TEXT ? conventions->decimal_mark : '.';
    return cell->kind != MW_BOOK_DATE &&
           (mw_measure_parse(cell->text, mark, measure) ||
            (!conventions->reader->options.decimal && strpbrk(cell->text, ".,") &&
             mw_measure_parse(cell->text, mark == '.' ? ',' : '.', measure)));
}

gboolean mw_cell_date(const MwConventions *conventions, const MwBookCell *cell, MwRole role,
                      MwDate *date)
{
    gsize n_digits = strspn(cell->text, "0123456789");
    const char *rest = cell->text + n_digits;
    if (*rest && !(*rest == '.' && rest[1 + strspn(rest + 1, "0123456789")] == '\0'))
        return mw_date_parse(cell->text, date);

    /* "20270301" is a date only where it is a likely one. */
    gint64 moment = 0;
    return n_digits >= strlen("yyyymmdd") && !conventions->entries->headings[role].is_offset &&
           !conventions->are_numbers_times && mw_date_parse(cell->text, date) &&
           (date->year / 100 == 20 || date->year == 9999) && mw_date_resolve(date, FALSE, &moment);
}

static MwDateKind read_serial(const MwConventions *conventions, const MwBookCell *cell, MwRole role,
                              gint64 *moment)
{
    MwMeasure measure;
    if (conventions->are_numbers_times || conventions->entries->headings[role].is_offset ||
        !mw_cell_measure(conventions, cell, &measure) || measure.unit)
        return MW_DATE_NONE;
    double serial = (double)measure.amount / MW_FINE_ONE;
    if (conventions->are_numbers_dates
            ? serial < 1 || serial >= MW_SERIAL_END - 1
            : serial < FIRST_LIKELY_SERIAL || serial > LAST_LIKELY_SERIAL)
        return MW_DATE_NONE;
    *moment = mw_round_divide(mw_serial_moment(serial, MW_SERIAL_1970), 1000) * 1000;
    return *moment % MW_MS_PER_DAY == 0 ? MW_DATE_DAY : MW_DATE_MOMENT;
}

MwDateKind mw_cell_moment(const MwConventions *conventions, const MwBookCell *cell, MwRole role,
                          gint64 *moment)
{
    MwDate date;
    if (!mw_cell_date(conventions, cell, role, &date))
        return read_serial(conventions, cell, role, moment);
    if (date.year == 9999 || date.year == 1 || date.year == 1753 || date.year == 1899 ||
        date.year == 1900)
        return MW_DATE_NEVER;
    if (!mw_date_resolve(&date, conventions->is_month_first, moment))
        return MW_DATE_IMPOSSIBLE;
    if (date.n_clock_parts == 0)
        return MW_DATE_DAY;
    return date.n_clock_parts == 3 && date.time_of_day == 0 ? MW_DATE_STAMPED_DAY : MW_DATE_MOMENT;
}

MwTimeUnit mw_stated_unit(const MwEntries *entries, guint entry, MwRole role)
{
    const MwBookCell *cell = mw_entries_unit(entries, entry, role);
    return cell ? mw_unit_of_cell(cell) : entries->headings[role].unit;
}

gboolean mw_check_cell(MwReader *reader, const MwBook *book, const MwBookCell *cell)
{
    if (cell && cell->kind == MW_BOOK_ERROR)
        return mw_book_fail(reader, book, cell,
                            _("The formula gives the error %s. Mend it in the spreadsheet."),
                            mw_excerpt(cell->text).text);
    if (cell && cell->kind == MW_BOOK_UNCOMPUTED)
        return mw_book_fail(reader, book, cell,
                            _("The formula was saved without its value. Open the workbook in a "
                              "spreadsheet, and save it again."));
    return cell != NULL;
}

/* The cause has one %s, for the cell's text. */
#define refuse(conventions, cell, cause)                                                           \
    mw_book_fail((conventions)->reader, (conventions)->entries->book, cell, cause,                 \
                 mw_excerpt((cell)->text).text)

static gboolean read_time(const MwConventions *conventions, guint entry, MwRole role,
                          MwMeasure measure, MwFine *value)
{
    const MwEntries *entries = conventions->entries;
    const MwBookCell *cell = mw_entries_cell(entries, entry, role);
    const MwBookCell *unit_cell = mw_entries_unit(entries, entry, role);
    MwTimeUnit unit = mw_stated_unit(entries, entry, role);
    if (unit_cell && !unit && !measure.unit && measure.amount != 0)
        return refuse(conventions, unit_cell, _("“%s” is no unit of time. Write s, min, h or d."));
    if (measure.n_clock_parts == 2 && entries->headings[role].is_mm_ss)
        measure.amount /= 60;
    else if (measure.n_clock_parts == 2 && (unit == MW_UNIT_MINUTES || unit == MW_UNIT_SECONDS))
        return refuse(conventions, cell,
                      _("“%s” could be hours and minutes, or minutes and seconds. Write all three, "
                        "as in 1:30:00."));

    if (!measure.unit)
        measure.amount *= MAX(mw_time_unit_seconds(unit ? unit : conventions->plain_unit), 1);
    *value = measure.amount / MAX(mw_time_unit_seconds(conventions->unit), 1);
    return TRUE;
}

static gboolean read_number(const MwConventions *conventions, guint entry, MwRole role,
                            MwFine *value)
{
    const MwBookCell *cell = mw_entries_cell(conventions->entries, entry, role);
    gboolean is_time = mw_role_is_duration(role) || mw_role_is_moment(role);
    MwMeasure measure;
    if (!mw_cell_measure(conventions, cell, &measure) ||
        (is_time ? measure.counts_pieces : measure.unit != MW_UNIT_NONE)) {
        if (mw_role_is_moment(role))
            return refuse(conventions, cell,
                          _("“%s” is neither a date nor a number. Write a date as 2027-03-15."));
        if (cell->kind == MW_BOOK_DATE)
            return refuse(conventions, cell,
                          _("“%s” is a date where a number belongs. Format the cell as a number, "
                            "and type it again."));
        return refuse(conventions, cell,
                      is_time
                          ? _("“%s” is not a time. Write a number, or hours and minutes as 1:30.")
                          : _("“%s” is not a number. Write one, or leave the cell empty."));
    }
    if (measure.amount < 0 && role != MW_ROLE_DUE)
        return refuse(conventions, cell, _("“%s” is negative. Write 0 or more."));
    if (mw_role_is_moment(role) && conventions->has_dates &&
        !conventions->entries->headings[role].is_offset)
        return measure.amount != 0 &&
               refuse(conventions, cell,
                      _("“%s” is no date, but other cells hold dates. Write it as 2027-03-15."));
    *value = measure.amount;
    return !is_time || read_time(conventions, entry, role, measure, value);
}

gboolean mw_read_value(MwConventions *conventions, guint entry, MwRole role, MwFine *value)
{
    const MwBookCell *cell = mw_entries_cell(conventions->entries, entry, role);
    if (!mw_check_cell(conventions->reader, conventions->entries->book, cell))
        return FALSE;

    /* A dash says that there is none, but "n/a" that nobody knows, and the length depends on it. */
    gboolean sets_length =
        role == MW_ROLE_TIME || role == MW_ROLE_TIME_PER_PIECE || role == MW_ROLE_QUANTITY;
    if (mw_is_nothing(cell) && !(sets_length && g_ascii_isalpha(*cell->text)))
        return FALSE;

    gint64 moment = 0;
    MwDateKind kind = mw_role_is_moment(role) && conventions->has_dates
                          ? mw_cell_moment(conventions, cell, role, &moment)
                          : MW_DATE_NONE;
    if (kind == MW_DATE_IMPOSSIBLE)
        return refuse(conventions, cell, _("There is no such day as “%s”."));
    if (kind == MW_DATE_NEVER ||
        (kind == MW_DATE_NONE && !read_number(conventions, entry, role, value)))
        return FALSE;
    if (kind != MW_DATE_NONE) {
        moment += role == MW_ROLE_DUE && kind != MW_DATE_MOMENT ? MW_MS_PER_DAY : 0;
        *value = (MwFine)(moment - conventions->start) * MW_FINE_PER_TICK /
                 mw_time_unit_seconds(conventions->unit);
    }
    if (ABS(*value) <= (MwFine)MW_MAX_TIME * MW_FINE_PER_TICK)
        return TRUE;
    return refuse(conventions, cell, _("“%s” is past the limit of 10¹² units."));
}

MwDecimal mw_round_value(MwConventions *conventions, const MwBookCell *cell, MwFine value)
{
    MwFine half = (value < 0 ? -MW_FINE_PER_TICK : MW_FINE_PER_TICK) / 2;
    MwDecimal rounded = (MwDecimal)((value + half) / MW_FINE_PER_TICK);
    if (!conventions->has_rounded && (MwFine)rounded * MW_FINE_PER_TICK != value) {
        g_autofree char *place = mw_book_describe_cell(conventions->entries->book, cell);
        mw_reader_warn_of_rounding(conventions->reader, place, cell->text);
        conventions->has_rounded = TRUE;
    }
    return rounded;
}
