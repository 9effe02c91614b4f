#include "ui/shop/edits/fields.h"

#include "solver/model/calendar.h"
#include "ui/shop/edits/names.h"
#include "ui/shop/edits/typed-dates.h"
#include "ui/shop/edits/typed-times.h"

#include <glib/gi18n.h>

#define MAX_TRIPS 1000000

static const MwFieldInfo infos[MW_N_FIELDS] = {
    [MW_FIELD_SHOP_NAME] = {"shop-name", MW_TAKES_TEXT, N_("Name"), NULL, N_("Untitled")},
    [MW_FIELD_START] = {"start", MW_TAKES_DATE, N_("Start"),
                        N_("When the plan begins. All other dates move with it."), N_("No dates")},
    [MW_FIELD_CELL_NAME] = {"cell-name", MW_TAKES_TEXT, N_("Name")},
    [MW_FIELD_CALENDAR_NAME] = {"calendar-name", MW_TAKES_TEXT, N_("Name")},
    [MW_FIELD_SHIFT_FROM] = {"shift-from", MW_TAKES_TIME_OF_DAY, N_("Begins")},
    [MW_FIELD_SHIFT_TO] = {"shift-to", MW_TAKES_TIME_OF_DAY, N_("Ends"),
                           N_("An end that is not after the beginning lies on the next day")},
    [MW_FIELD_MACHINE_NAME] = {"machine-name", MW_TAKES_TEXT, N_("Name")},
    [MW_FIELD_DOWN_FROM] = {"down-from", MW_TAKES_MOMENT, N_("From")},
    [MW_FIELD_DOWN_UNTIL] = {"down-until", MW_TAKES_MOMENT, N_("Until")},
    [MW_FIELD_JOB_NAME] = {"job-name", MW_TAKES_TEXT, N_("Name")},
    [MW_FIELD_QUANTITY] = {"quantity", MW_TAKES_NUMBER, N_("Quantity"),
                           N_("The number of pieces, for steps with a time per piece")},
    [MW_FIELD_RELEASE] = {"release", MW_TAKES_MOMENT, N_("Release"),
                          N_("The job cannot start before this"), N_("At once")},
    [MW_FIELD_DUE] = {"due", MW_TAKES_MOMENT, N_("Due"),
                      N_("The job is late if it ends after this"), N_("Any time")},
    [MW_FIELD_PRIORITY] = {"priority", MW_TAKES_NUMBER, N_("Priority"),
                           N_("How much being late counts: 2 is twice as bad as 1")},
    [MW_FIELD_EARLINESS] = {"earliness", MW_TAKES_NUMBER, N_("Early cost"),
                            N_("How much being early counts, if the goal is to be just in time")},
    [MW_FIELD_TRIPS] = {"trips", MW_TAKES_NUMBER, N_("Trips"),
                        N_("How many trips it takes to carry the job to another cell")},
    [MW_FIELD_JOB_FAMILY] = {"job-family", MW_TAKES_FAMILY, N_("Family"),
                             N_("Sets the family of every step. Setups depend on it."),
                             N_("None, or several")},
    [MW_FIELD_STEP_NAME] = {"step-name", MW_TAKES_TEXT, N_("Operation"),
                            N_("What is done in this step"), N_("No name")},
    [MW_FIELD_FAMILY] = {"family", MW_TAKES_FAMILY, N_("Family"),
                         N_("A material, colour or tool. Setups depend on it."), N_("No family")},
    [MW_FIELD_PIN_START] = {"pin-start", MW_TAKES_MOMENT, N_("Pinned start"),
                            N_("The step starts exactly then"), N_("Any time")},
    [MW_FIELD_TIME] = {"time", MW_TAKES_DURATION, N_("Time"),
                       N_("For the whole job, whatever its quantity")},
    [MW_FIELD_PER_PIECE] = {"per-piece", MW_TAKES_DURATION, N_("Per piece"),
                            N_("Added once for each piece of the job’s quantity"), N_("Nothing")},
};

const MwFieldInfo *mw_field_info(MwField field)
{
    return &infos[field];
}

MwField mw_field_named(const char *name)
{
    MwField field = 0;
    while (field < MW_N_FIELDS && g_strcmp0(infos[field].name, name) != 0)
        field++;
    return field;
}

static MwPart part_named_by(MwField field)
{
    return field == MW_FIELD_JOB_NAME       ? MW_PART_JOB
           : field == MW_FIELD_MACHINE_NAME ? MW_PART_MACHINE
           : field == MW_FIELD_CELL_NAME    ? MW_PART_CELL
                                            : MW_PART_CALENDAR;
}

static MwShift *shift_at(const MwShop *shop, MwPlace place)
{
    return &g_array_index(mw_shop_calendar(shop, place.part)->shifts, MwShift, place.item);
}

static MwSpan *downtime_at(const MwShop *shop, MwPlace place)
{
    return &g_array_index(mw_shop_machine(shop, place.part)->downtime, MwSpan, place.item);
}

static MwOperation *step_at(const MwShop *shop, MwPlace place)
{
    return mw_job_step(mw_shop_job(shop, place.part), place.item);
}

/* Where a job keeps the field's number or time. */
static MwDecimal *number_in(MwJob *job, MwField field, MwPlace place)
{
    switch (field) {
    case MW_FIELD_QUANTITY:
        return &job->quantity;
    case MW_FIELD_RELEASE:
        return &job->release;
    case MW_FIELD_DUE:
        return &job->due;
    case MW_FIELD_PRIORITY:
        return &job->tardiness_weight;
    case MW_FIELD_EARLINESS:
        return &job->earliness_weight;
    case MW_FIELD_PIN_START:
        return &mw_job_step(job, place.item)->pin_start;
    case MW_FIELD_TIME:
        return &mw_operation_option(mw_job_step(job, place.item), place.option)->time;
    default:
        return &mw_operation_option(mw_job_step(job, place.item), place.option)->time_per_piece;
    }
}

MwDecimal mw_field_get_number(const MwShop *shop, MwField field, MwPlace place)
{
    const MwJob *job = mw_shop_job(shop, place.part);
    return field == MW_FIELD_TRIPS ? job->trips * MW_ONE : *number_in((MwJob *)job, field, place);
}

/* The value that an empty field stands for; -1 if it must not be empty. */
static MwDecimal value_when_empty(MwField field)
{
    if (field == MW_FIELD_DUE || field == MW_FIELD_PIN_START)
        return MW_NO_TIME;
    if (field == MW_FIELD_TIME)
        return -1;
    return infos[field].type == MW_TAKES_NUMBER ? MW_ONE : 0;
}

static char *number_text(const MwShop *shop, MwField field, MwPlace place)
{
    MwDecimal number = mw_field_get_number(shop, field, place);
    if (infos[field].placeholder && number == value_when_empty(field))
        return g_strdup("");
    if (infos[field].type == MW_TAKES_MOMENT)
        return mw_spell_moment(shop, number, field == MW_FIELD_DUE);
    return mw_spell_number(number);
}

static const char *common_family(const MwJob *job)
{
    const char *family = mw_job_n_steps(job) > 0 ? mw_job_step(job, 0)->family : NULL;
    for (int step = 1; step < mw_job_n_steps(job); step++) {
        if (g_strcmp0(mw_job_step(job, step)->family, family) != 0)
            return NULL;
    }
    return family;
}

static char *copy_or_empty(const char *text)
{
    return g_strdup(text ? text : "");
}

char *mw_field_get_text(const MwShop *shop, MwField field, MwPlace place)
{
    switch (field) {
    case MW_FIELD_SHOP_NAME:
        return copy_or_empty(shop->name);
    case MW_FIELD_START:
        return shop->start == MW_NO_TIME ? g_strdup("") : mw_spell_date(shop->start);
    case MW_FIELD_CELL_NAME:
    case MW_FIELD_CALENDAR_NAME:
    case MW_FIELD_MACHINE_NAME:
    case MW_FIELD_JOB_NAME:
        return copy_or_empty(mw_part_name(shop, part_named_by(field), place.part));
    case MW_FIELD_SHIFT_FROM:
        return mw_spell_time_of_day(shift_at(shop, place)->from);
    case MW_FIELD_SHIFT_TO:
        return mw_spell_time_of_day(shift_at(shop, place)->to);
    case MW_FIELD_DOWN_FROM:
        return mw_spell_moment(shop, downtime_at(shop, place)->start, FALSE);
    case MW_FIELD_DOWN_UNTIL:
        return mw_spell_moment(shop, downtime_at(shop, place)->end, TRUE);
    case MW_FIELD_JOB_FAMILY:
        return copy_or_empty(common_family(mw_shop_job(shop, place.part)));
    case MW_FIELD_STEP_NAME:
        return copy_or_empty(step_at(shop, place)->name);
    case MW_FIELD_FAMILY:
        return copy_or_empty(step_at(shop, place)->family);
    default:
        return number_text(shop, field, place);
    }
}

static gboolean set_start(MwShop *shop, const char *text, GError **error)
{
    if (*text == '\0') {
        if (mw_shop_n_calendars(shop) > 0)
            return mw_fail(error, MW_ERROR_INPUT, _("A shop with shifts needs a start date."));
        shop->start = MW_NO_TIME;
        return TRUE;
    }
    gint64 old = shop->start == MW_NO_TIME ? mw_local_midnight() : shop->start;
    MwTypedDate date;
    if (!mw_typed_date(text, old, &date, error))
        return FALSE;
    shop->start =
        date.midnight + (date.seconds == MW_NONE ? old - mw_midnight_before(old) : date.seconds);
    if (shop->time_unit == MW_UNIT_NONE)
        shop->time_unit = MW_UNIT_MINUTES;
    return TRUE;
}

static gboolean set_shift(MwShift *shift, MwField field, const char *text, GError **error)
{
    int minutes = 0;
    if (!mw_typed_time_of_day(text, &minutes, error))
        return FALSE;
    if (field == MW_FIELD_SHIFT_FROM)
        shift->from = minutes % MW_MINUTES_PER_DAY;
    else
        shift->to = minutes;
    return TRUE;
}

static gboolean set_downtime(MwShop *shop, MwField field, MwSpan *span, const char *text,
                             GError **error)
{
    gboolean is_end = field == MW_FIELD_DOWN_UNTIL;
    MwTime moment = 0;
    if (!mw_typed_moment(shop, text, is_end ? span->end : span->start, is_end, &moment, error))
        return FALSE;
    if (is_end && moment <= span->start)
        return mw_fail(error, MW_ERROR_INPUT, _("The downtime must end after it begins."));

    /* A start that passes the end takes it along, so that the two can be typed in order. */
    if (is_end)
        span->end = moment;
    else
        *span = (MwSpan){moment, moment < span->end ? span->end : moment + span->end - span->start};
    return TRUE;
}

static gboolean read_number(const MwShop *shop, MwField field, MwPlace place, const char *text,
                            MwDecimal *number, GError **error)
{
    *number = value_when_empty(field);
    if (*text == '\0' && *number != -1)
        return TRUE;
    if (infos[field].type == MW_TAKES_DURATION)
        return mw_typed_duration(shop, text, number, error);
    if (infos[field].type == MW_TAKES_NUMBER)
        return mw_typed_number(text, number, error);
    return mw_typed_moment(shop, text, mw_field_get_number(shop, field, place),
                           field == MW_FIELD_DUE, number, error);
}

static gboolean set_number(MwShop *shop, MwField field, MwPlace place, const char *text,
                           GError **error)
{
    MwDecimal number = 0;
    if (!read_number(shop, field, place, text, &number, error))
        return FALSE;
    if (field != MW_FIELD_TRIPS) {
        *number_in(mw_shop_edit_job(shop, place.part), field, place) = number;
        return TRUE;
    }
    if (number % MW_ONE != 0 || number > MAX_TRIPS * MW_ONE)
        return mw_fail(error, MW_ERROR_INPUT, _("Trips are a whole number, up to a million."));
    mw_shop_edit_job(shop, place.part)->trips = (int)(number / MW_ONE);
    return TRUE;
}

static void set_step_text(MwJob *job, MwField field, int step, const char *text)
{
    if (field == MW_FIELD_STEP_NAME)
        mw_replace_text(&mw_job_step(job, step)->name, text);
    else if (field == MW_FIELD_FAMILY)
        mw_replace_text(&mw_job_step(job, step)->family, text);
    for (int i = 0; field == MW_FIELD_JOB_FAMILY && i < mw_job_n_steps(job); i++)
        mw_replace_text(&mw_job_step(job, i)->family, text);
}

gboolean mw_field_set(MwShop *shop, MwField field, MwPlace place, const char *text, GError **error)
{
    g_autofree char *trimmed = mw_trimmed_copy(text);
    switch (field) {
    case MW_FIELD_SHOP_NAME:
        mw_replace_text(&shop->name, trimmed);
        return TRUE;
    case MW_FIELD_START:
        return set_start(shop, trimmed, error);
    case MW_FIELD_CELL_NAME:
    case MW_FIELD_CALENDAR_NAME:
    case MW_FIELD_MACHINE_NAME:
    case MW_FIELD_JOB_NAME:
        return mw_part_rename(shop, part_named_by(field), place.part, trimmed, error);
    case MW_FIELD_SHIFT_FROM:
    case MW_FIELD_SHIFT_TO:
        return set_shift(shift_at(shop, place), field, trimmed, error);
    case MW_FIELD_DOWN_FROM:
    case MW_FIELD_DOWN_UNTIL:
        return set_downtime(shop, field, downtime_at(shop, place), trimmed, error);
    case MW_FIELD_JOB_FAMILY:
    case MW_FIELD_STEP_NAME:
    case MW_FIELD_FAMILY:
        if (mw_job_n_steps(mw_shop_job(shop, place.part)) == 0)
            return mw_fail(error, MW_ERROR_INPUT, _("Give the job a step first."));
        set_step_text(mw_shop_edit_job(shop, place.part), field, place.item, trimmed);
        return TRUE;
    default:
        return set_number(shop, field, place, trimmed, error);
    }
}
