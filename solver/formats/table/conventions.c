#include "solver/formats/table/conventions.h"

#include "solver/model/calendar.h"

#include <glib/gi18n.h>

static gboolean is_chosen(const char *choice, const char *value)
{
    return choice && g_ascii_strcasecmp(choice, value) == 0;
}

MwTimeUnit mw_time_unit_named(const char *name)
{
    g_autofree char *word = g_ascii_strdown(name ? name : "", -1);
    return mw_unit_of_word(word);
}

/* The role's cell in this entry, unless it only repeats the one above, as a job's facts do. */
static const MwBookCell *fresh_cell(const MwEntries *entries, guint entry, MwRole role)
{
    const MwBookCell *cell = mw_entries_cell(entries, entry, role);
    const MwBookCell *above = entry > 0 ? mw_entries_cell(entries, entry - 1, role) : NULL;
    return cell && above && cell->kind == above->kind && g_str_equal(cell->text, above->text)
               ? NULL
               : cell;
}

static gboolean settle_decimal_mark(MwConventions *conventions)
{
    const MwEntries *entries = conventions->entries;
    MwReader *reader = conventions->reader;
    conventions->decimal_mark = is_chosen(reader->options.decimal, "comma") ? ',' : '.';
    if (reader->options.decimal)
        return TRUE;

    gboolean has_point = FALSE;
    gboolean has_comma = FALSE;
    const MwBookCell *doubtful = NULL;
    for (MwRole role = MW_ROLE_TIME; role <= MW_ROLE_TRIPS; role++) {
        for (guint i = 0; entries->cells[role] && i < entries->length; i++) {
            const MwBookCell *cell = fresh_cell(entries, i, role);
            if (!cell || cell->kind != MW_BOOK_TEXT || !strpbrk(cell->text, ".,"))
                continue;
            MwMeasure with_point;
            MwMeasure with_comma;
            gboolean fits_point = mw_measure_parse(cell->text, '.', &with_point);
            gboolean fits_comma = mw_measure_parse(cell->text, ',', &with_comma);
            has_point |= fits_point && !fits_comma;
            has_comma |= fits_comma && !fits_point;
            if (fits_point && fits_comma && with_point.amount != with_comma.amount &&
                (!doubtful || (strchr(cell->text, ',') && !strchr(doubtful->text, ','))))
                doubtful = cell;
        }
    }
    /* Whoever has a decimal comma does not separate cells with one. */
    if (doubtful && !has_comma && entries->book->separator == ',' && !strchr(doubtful->text, ','))
        has_point = TRUE;
    conventions->decimal_mark = has_comma && !has_point ? ',' : '.';
    if (!doubtful || has_point != has_comma)
        return TRUE;

    g_autofree char *place = mw_book_describe_cell(entries->book, doubtful);
    mw_reader_ask(reader, MW_CHOICE_DECIMAL,
                  _("%s: In “%s”, the mark could stand before decimals or between thousands."),
                  place, doubtful->text);
    mw_reader_offer(reader, "point", _("Decimal point: 1,234.5"));
    mw_reader_offer(reader, "comma", _("Decimal comma: 1.234,5"));
    return FALSE;
}

/* The first cell of each kind in the columns of releases and due dates. */
typedef struct {
    const MwBookCell *date;
    const MwBookCell *day_first;
    const MwBookCell *month_first;
    const MwBookCell *doubtful;
    const MwBookCell *short_year;
    const MwBookCell *swappable; /* a workbook's own date, on one of a month's first twelve days */
    const MwBookCell *unswappable;
    const MwBookCell *serial[MW_N_ROLES];
    const MwBookCell *offset;
} DateSurvey;

static void note(const MwBookCell **first, const MwBookCell *cell, gboolean is_one)
{
    if (is_one && !*first)
        *first = cell;
}

static void survey_date(const MwConventions *conventions, const MwBookCell *cell, MwRole role,
                        DateSurvey *survey)
{
    MwDate date;
    MwMeasure measure;
    gint64 moment = 0;
    if (mw_cell_date(conventions, cell, role, &date)) {
        gboolean is_open = date.is_order_open && date.day > 0;
        note(&survey->date, cell, TRUE);
        note(&survey->day_first, cell, is_open && date.day > 12 && date.month <= 12);
        note(&survey->month_first, cell, is_open && date.month > 12 && date.day <= 12);
        note(&survey->doubtful, cell,
             is_open && date.day != date.month && MAX(date.day, date.month) <= 12);
        note(&survey->short_year, cell, is_open && date.has_short_year);
        note(date.day <= 12 ? &survey->swappable : &survey->unswappable, cell,
             cell->kind == MW_BOOK_DATE);
    } else if (mw_cell_measure(conventions, cell, &measure) && measure.amount != 0) {
        gboolean is_serial = mw_cell_moment(conventions, cell, role, &moment) != MW_DATE_NONE;
        note(is_serial ? &survey->serial[role] : &survey->offset, cell, TRUE);
    }
}

static char *spell_date(MwConventions conventions, const MwBookCell *cell, gboolean is_month_first)
{
    gint64 moment = 0;
    conventions.is_month_first = is_month_first;
    if (mw_cell_moment(&conventions, cell, MW_ROLE_SKIP, &moment) < MW_DATE_DAY)
        return g_strdup(cell->text);
    g_autoptr(GDateTime) day = g_date_time_new_from_unix_utc(mw_floor_divide(moment, 1000));
    /* Translators: a date with its month spelt out, as in "1 February 2027". */
    return g_date_time_format(day, _("%-d %B %Y"));
}

static void warn_of_reading(const MwConventions *conventions, const MwBookCell *cell)
{
    g_autofree char *day = spell_date(*conventions, cell, conventions->is_month_first);
    mw_book_warn(conventions->reader, conventions->entries->book, cell,
                 _("“%s” was read as %s, and other dates like it."), cell->text, day);
}

static gboolean settle_order(MwConventions *conventions, const DateSurvey *survey)
{
    MwReader *reader = conventions->reader;
    const MwBook *book = conventions->entries->book;
    conventions->is_month_first = is_chosen(reader->options.dates, "mdy");
    if (conventions->is_month_first || is_chosen(reader->options.dates, "dmy"))
        return TRUE;
    if (survey->day_first && survey->month_first)
        return mw_book_fail(reader, book, survey->month_first,
                            _("“%s” has the month first, but “%s” has the day first. Write all "
                              "dates the same way."),
                            survey->month_first->text, survey->day_first->text);
    if ((survey->day_first || survey->month_first) && survey->swappable && !survey->unswappable)
        mw_book_warn(reader, book, survey->swappable,
                     _("Only some dates were saved as dates, so the spreadsheet may have swapped "
                       "their day and month. Check that %s is meant."),
                     survey->swappable->text);

    const MwHeading *release = &conventions->entries->headings[MW_ROLE_RELEASE];
    const MwHeading *due = &conventions->entries->headings[MW_ROLE_DUE];
    conventions->is_month_first =
        survey->month_first ||
        (!survey->day_first && (release->is_month_first || due->is_month_first));
    if (!survey->doubtful || survey->day_first || conventions->is_month_first ||
        release->is_day_first || due->is_day_first) {
        if (survey->short_year)
            warn_of_reading(conventions, survey->short_year);
        return TRUE;
    }

    /* Those who write dates with dots put the day first. */
    MwDate date;
    if (mw_date_parse(survey->doubtful->text, &date) && date.has_dots) {
        warn_of_reading(conventions, survey->doubtful);
        return TRUE;
    }
    g_autofree char *place = mw_book_describe_cell(book, survey->doubtful);
    g_autofree char *day_first = spell_date(*conventions, survey->doubtful, FALSE);
    g_autofree char *month_first = spell_date(*conventions, survey->doubtful, TRUE);
    mw_reader_ask(reader, MW_CHOICE_DATES, _("%s: In “%s”, does the day or the month come first?"),
                  place, survey->doubtful->text);
    mw_reader_offer(reader, "dmy", day_first);
    mw_reader_offer(reader, "mdy", month_first);
    return FALSE;
}

static gboolean settle_serials(MwConventions *conventions, const DateSurvey *survey)
{
    const MwBookCell *release = survey->serial[MW_ROLE_RELEASE];
    const MwBookCell *cell = release ? release : survey->serial[MW_ROLE_DUE];
    conventions->has_dates = survey->date || (cell && conventions->are_numbers_dates);
    if (conventions->has_dates || !cell || survey->offset)
        return TRUE;

    if (conventions->unit && (release || conventions->entries->headings[MW_ROLE_DUE].says_date)) {
        warn_of_reading(conventions, cell);
        conventions->has_dates = TRUE;
        return TRUE;
    }
    g_autofree char *place = mw_book_describe_cell(conventions->entries->book, cell);
    g_autofree char *day = spell_date(*conventions, cell, FALSE);
    mw_reader_ask(conventions->reader, MW_CHOICE_DATES,
                  _("%s: Is “%s” a spreadsheet’s number for a date, or a time from the start?"),
                  place, cell->text);
    mw_reader_offer(conventions->reader, "serial", day);
    mw_reader_offer(conventions->reader, "none", _("A time from the start"));
    return FALSE;
}

static gboolean settle_dates(MwConventions *conventions)
{
    DateSurvey survey = {0};
    for (MwRole role = MW_ROLE_RELEASE; role <= MW_ROLE_DUE; role++) {
        for (guint i = 0; i < conventions->entries->length; i++) {
            const MwBookCell *cell = fresh_cell(conventions->entries, i, role);
            if (cell)
                survey_date(conventions, cell, role, &survey);
        }
    }
    return settle_order(conventions, &survey) && settle_serials(conventions, &survey);
}

static MwTimeUnit smaller_unit(MwTimeUnit one, MwTimeUnit other)
{
    return one == MW_UNIT_NONE || (other != MW_UNIT_NONE && other < one) ? other : one;
}

typedef struct {
    const MwBookCell *plain; /* the first length of time that has no unit */
    guint of_headings;       /* 1 << unit for each that heads a column of lengths */
    gboolean has_own_units;  /* some cell or row names a unit that its heading does not */
} UnitSurvey;

/* The shop gets the smallest unit that the file uses, so that nothing is rounded away. */
static void survey_units(MwConventions *conventions, MwRole role, UnitSurvey *survey)
{
    const MwEntries *entries = conventions->entries;
    MwTimeUnit heading = entries->headings[role].unit;
    if (heading && mw_role_is_duration(role))
        survey->of_headings |= 1U << heading;
    conventions->unit = smaller_unit(conventions->unit, heading);
    for (guint i = 0; entries->cells[role] && i < entries->length; i++) {
        const MwBookCell *cell =
            entries->units[role] ? mw_entries_cell(entries, i, role) : fresh_cell(entries, i, role);
        MwMeasure measure;
        if (!cell || !mw_cell_measure(conventions, cell, &measure) ||
            (measure.amount == 0 && mw_role_is_moment(role)))
            continue;
        MwTimeUnit unit = measure.unit ? measure.unit : mw_stated_unit(entries, i, role);
        if (measure.n_clock_parts == 2 && entries->headings[role].is_mm_ss)
            unit = MW_UNIT_SECONDS;
        conventions->unit = smaller_unit(conventions->unit, unit);
        survey->has_own_units |= unit && !heading;
        note(&survey->plain, cell, !unit && measure.amount != 0 && mw_role_is_duration(role));
    }
}

static gboolean settle_unit(MwConventions *conventions, const UnitSurvey *survey)
{
    MwReader *reader = conventions->reader;
    const MwBook *book = conventions->entries->book;
    MwTimeUnit chosen = mw_time_unit_named(reader->options.time_unit);
    reader->reading->states_unit = conventions->unit != MW_UNIT_NONE && !survey->plain;
    if (!reader->reading->states_unit)
        conventions->unit = smaller_unit(conventions->unit, chosen);
    if (conventions->has_dates && !conventions->unit && !survey->plain)
        conventions->unit = MW_UNIT_MINUTES;

    conventions->plain_unit = chosen ? chosen : conventions->entries->headings[MW_ROLE_TIME].unit;
    if (!conventions->plain_unit)
        conventions->plain_unit = survey->of_headings
                                      ? (MwTimeUnit)g_bit_nth_lsf(survey->of_headings, 0)
                                      : conventions->unit;
    if (chosen || !survey->plain || (!conventions->unit && !conventions->has_dates))
        return TRUE;
    if (__builtin_popcount(survey->of_headings) == 1 && !survey->has_own_units) {
        mw_book_warn(reader, book, survey->plain,
                     _("This column names no unit, and was given that of the other times."));
        return TRUE;
    }

    g_autofree char *place = mw_book_describe_cell(book, survey->plain);
    mw_reader_ask(reader, MW_CHOICE_TIME_UNIT, _("%s: In what unit is the time “%s”?"), place,
                  survey->plain->text);
    static const char *const labels[] = {NULL, N_("Seconds"), N_("Minutes"), N_("Hours"),
                                         N_("Days")};
    for (MwTimeUnit unit = MW_UNIT_SECONDS; unit <= MW_UNIT_DAYS; unit++)
        mw_reader_offer(reader, mw_time_unit_name(unit), _(labels[unit]));
    return FALSE;
}

static void settle_start(MwConventions *conventions)
{
    const MwEntries *entries = conventions->entries;
    gint64 earliest = G_MAXINT64;
    const MwBookCell *stamped = NULL;
    for (guint i = 0; i < entries->length; i++) {
        const MwBookCell *release = fresh_cell(entries, i, MW_ROLE_RELEASE);
        const MwBookCell *due = fresh_cell(entries, i, MW_ROLE_DUE);
        gint64 moment = 0;
        if (release &&
            mw_cell_moment(conventions, release, MW_ROLE_RELEASE, &moment) >= MW_DATE_DAY)
            earliest = MIN(earliest, moment);
        if (due && !stamped && strstr(due->text, ":00:00") &&
            mw_cell_moment(conventions, due, MW_ROLE_DUE, &moment) == MW_DATE_STAMPED_DAY)
            stamped = due;
    }
    conventions->start =
        earliest == G_MAXINT64 ? mw_today() : mw_floor_divide(earliest, 1000) * 1000;
    if (stamped)
        mw_book_warn(conventions->reader, entries->book, stamped,
                     _("“%s” was read as a date without a time of day, so the job is due at the "
                       "end of that day."),
                     stamped->text);
}

gboolean mw_conventions_settle(MwReader *reader, const MwEntries *entries,
                               MwConventions *conventions)
{
    *conventions = (MwConventions){reader, entries};
    conventions->are_numbers_dates = is_chosen(reader->options.dates, "serial");
    conventions->are_numbers_times = is_chosen(reader->options.dates, "none");
    if (!settle_decimal_mark(conventions))
        return FALSE;
    UnitSurvey units = {0};
    for (MwRole role = 0; role < MW_N_ROLES; role++)
        if (mw_role_is_duration(role) || mw_role_is_moment(role))
            survey_units(conventions, role, &units);
    if (!settle_dates(conventions) || !settle_unit(conventions, &units))
        return FALSE;
    if (conventions->has_dates)
        settle_start(conventions);
    return TRUE;
}
