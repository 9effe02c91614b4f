/* Targets for what is neither a shop nor a result: lessons, runs, presets, and what people type. */
#include "solver/algorithms/algorithms.h"
#include "solver/experiment/grid-files.h"
#include "solver/experiment/presets.h"
#include "solver/experiment/runs-file.h"
#include "solver/experiment/settings.h"
#include "solver/experiment/study-tables.h"
#include "solver/learn/lesson.h"
#include "solver/model/limits.h"
#include "tests/formats/fuzz.h"
#include "ui/shop/edits/typed-dates.h"
#include "ui/shop/edits/typed-times.h"

#include <math.h>

#define MARCH_2027 G_GINT64_CONSTANT(1803880800)

/* Either there is a result, or an error that can be shown. Clears the error. */
static gboolean check_outcome(gboolean has_result, GError **error)
{
    g_assert_true(has_result == (*error == NULL));
    g_assert_true(has_result || g_utf8_validate((*error)->message, -1, NULL));
    g_clear_error(error);
    return has_result;
}

/* An entry and the command line's parser give nothing but UTF-8. */
static char *as_typed(GBytes *bytes)
{
    g_autofree char *text = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    return g_utf8_make_valid(text ? text : "", -1);
}

void mw_fuzz_lesson(GBytes *bytes)
{
    /* Among the resources, the shops that a lesson names cannot lead to the disk. */
    g_autoptr(GFile) folder = g_file_new_for_uri("resource:///nowhere");
    GError *error = NULL;
    g_autoptr(MwLesson) lesson = mw_lesson_read_bytes(bytes, "fuzz.lesson", folder, &error);
    if (check_outcome(lesson != NULL, &error))
        g_assert_cmpuint(lesson->screens->len, >, 0);
}

static MwRecords *read_runs(GBytes *bytes, GError **error)
{
    g_autoptr(GFileIOStream) stream = NULL;
    g_autoptr(GFile) file = g_file_new_tmp(NULL, &stream, NULL);
    g_autoptr(MwRecords) records = mw_records_new();
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    if (g_bytes_get_size(bytes) > 0)
        g_output_stream_write_all(g_io_stream_get_output_stream(G_IO_STREAM(stream)),
                                  g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), NULL,
                                  NULL, NULL);
    gboolean is_read = mw_runs_read(file, records, warnings, error);
    g_file_delete(file, NULL, NULL);
    return is_read ? g_steal_pointer(&records) : NULL;
}

/* Whatever runs were read can be reported on. */
void mw_fuzz_runs(GBytes *bytes)
{
    GError *error = NULL;
    g_autoptr(MwRecords) records = read_runs(bytes, &error);
    if (!check_outcome(records != NULL, &error))
        return;
    g_autoptr(GPtrArray) studies = mw_studies_of(records->list, NAN);
    for (guint i = 0; i < studies->len; i++) {
        g_autoptr(GPtrArray) tables = mw_study_tables(studies->pdata[i]);
        g_autoptr(GBytes) latex = mw_grids_to_bytes(tables, MW_GRID_LATEX, NULL);
        g_assert_true(
            g_utf8_validate_len(g_bytes_get_data(latex, NULL), g_bytes_get_size(latex), NULL));
    }
}

/* Settings that could be applied are spelt in a way that applies again. */
static void apply_settings(const char *algorithm, const char *settings)
{
    GError *error = NULL;
    MwRequest request = mw_request_default(&mw_algorithm_auto);
    if (check_outcome(mw_settings_apply(algorithm, settings, &request, &error), &error))
        g_assert_true(mw_settings_apply(algorithm, mw_settings_of(&request), &request, NULL));
}

void mw_fuzz_presets(GBytes *bytes)
{
    g_autoptr(GArray) presets = mw_presets_read_bytes(bytes);
    for (guint i = 0; i < presets->len; i++) {
        const MwPreset *preset = &g_array_index(presets, MwPreset, i);
        apply_settings(preset->algorithm, preset->settings);
    }
}

/* As a goal, a list of objectives, and an algorithm with its parameters. */
void mw_fuzz_goals(GBytes *bytes)
{
    g_autofree char *text = as_typed(bytes);
    GError *error = NULL;
    MwGoal goal;
    if (check_outcome(mw_goal_parse(text, &goal, &error), &error)) {
        g_autofree char *spelt = mw_goal_to_text(&goal);
        g_assert_true(mw_goal_parse(spelt, &goal, NULL));
    }
    MwObjectiveList list;
    if (check_outcome(mw_objective_list_parse(text, &list, &error), &error))
        g_assert_cmpint(list.length, >=, 2);
    g_auto(GStrv) words = g_strsplit(text, " ", 2);
    if (g_strv_length(words) == 2)
        apply_settings(words[0], words[1]);
}

static void type_times(const MwShop *shop, const char *text)
{
    GError *error = NULL;
    MwTime time = 0;
    if (check_outcome(mw_typed_duration(shop, text, &time, &error), &error))
        g_assert_true(time >= 0 && time <= MW_MAX_TIME);
    if (!check_outcome(mw_typed_moment(shop, text, MW_NO_TIME, TRUE, &time, &error), &error))
        return;
    g_autofree char *spelt = mw_spell_moment(shop, time, TRUE);
    g_assert_true(g_utf8_validate(spelt, -1, NULL));
}

/* As a number, a time of day, a length of time and a date, in a shop with dates and one without. */
void mw_fuzz_times(GBytes *bytes)
{
    g_autofree char *text = as_typed(bytes);
    GError *error = NULL;
    int minutes = 0;
    if (check_outcome(mw_typed_time_of_day(text, &minutes, &error), &error))
        g_assert_true(minutes >= 0 && minutes <= MW_MINUTES_PER_DAY);

    g_autoptr(MwShop) shop = mw_shop_new();
    type_times(shop, text);
    shop->time_unit = MW_UNIT_SECONDS + g_bytes_get_size(bytes) % MW_UNIT_DAYS;
    shop->start = MARCH_2027;
    type_times(shop, text);
}
