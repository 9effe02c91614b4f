#include "solver/experiment/record-json.h"
#include "solver/experiment/settings.h"
#include "solver/formats/json/writer.h"

#include <math.h>

static void put_settings(MwJsonWriter *writer, const char *settings)
{
    g_auto(GStrv) assignments = g_strsplit(settings, " ", -1);

    mw_json_begin_object(writer, "parameters", MW_JSON_INLINE);
    for (int i = 0; assignments[i]; i++) {
        g_auto(GStrv) sides = g_strsplit(assignments[i], "=", 2);
        double number;
        if (g_strv_length(sides) < 2)
            continue;
        if (mw_text_to_number(sides[1], &number))
            mw_json_put_double(writer, sides[0], number);
        else
            mw_json_put_text(writer, sides[0], sides[1]);
    }
    mw_json_close(writer);
}

static void put_conditions(MwJsonWriter *writer, const MwConditions *conditions)
{
    mw_json_put_text(writer, conditions->is_trade_off ? "pareto" : "objective", conditions->goal);
    mw_json_begin_object(writer, "limits", MW_JSON_INLINE);
    if (conditions->seconds > 0)
        mw_json_put_double(writer, "time", conditions->seconds);
    if (conditions->iterations > 0)
        mw_json_put_count(writer, "iterations", conditions->iterations);
    if (conditions->evaluations > 0)
        mw_json_put_count(writer, "evaluations", conditions->evaluations);
    if (!isnan(conditions->target))
        mw_json_put_double(writer, "target", conditions->target);
    mw_json_put_count(writer, "threads", conditions->threads);
    mw_json_close(writer);

    mw_json_put_text(writer, "factors", conditions->factors);
    if (conditions->factors)
        mw_json_put_text(writer, "stage", conditions->is_confirmation ? "confirmation" : "trial");
}

static void put_points(MwJsonWriter *writer, const char *key, const double *numbers, int count,
                       int width)
{
    mw_json_begin_array(writer, key, MW_JSON_INLINE);
    for (int first = 0; first < count; first += width) {
        mw_json_begin_array(writer, NULL, MW_JSON_INLINE);
        for (int i = 0; i < width; i++)
            mw_json_put_double(writer, NULL, numbers[first + i]);
        mw_json_close(writer);
    }
    mw_json_close(writer);
}

GBytes *mw_record_to_line(const MwRecord *record)
{
    const MwRunKey *key = &record->key;
    MwJsonWriter writer = mw_json_writer_start();
    MwObjectiveList pareto;

    mw_json_begin_object(&writer, NULL, MW_JSON_INLINE);
    mw_json_put_text(&writer, "format", MW_RUN_FORMAT);
    mw_json_put_count(&writer, "version", MW_RUN_VERSION);
    mw_json_put_text(&writer, "shop", record->shop);
    mw_json_put_text(&writer, "fingerprint", key->fingerprint);
    mw_json_put_text(&writer, "time_unit", record->time_unit);
    mw_json_put_text(&writer, "algorithm", key->algorithm);
    put_settings(&writer, key->settings);
    mw_json_put_count(&writer, "seed", key->seed);
    put_conditions(&writer, &key->conditions);

    mw_json_begin_object(&writer, "objectives", MW_JSON_INLINE);
    for (MwObjective objective = 0; objective < MW_N_OBJECTIVES; objective++)
        mw_json_put_literal(&writer, mw_objective_info(objective)->name,
                            mw_value_text(record->objectives[objective]).text);
    mw_json_close(&writer);
    mw_json_put_double(&writer, "value", record->value);
    mw_json_put_double(&writer, "lower_bound", record->lower_bound);
    mw_json_put_text(&writer, "stopped", record->stopped);
    mw_json_put_double(&writer, "seconds", record->seconds);
    mw_json_put_count(&writer, "iterations", record->iterations);
    mw_json_put_count(&writer, "evaluations", record->evaluations);
    put_points(&writer, "trace", (const double *)record->improvements, 2 * record->n_improvements,
               2);
    if (record->front && mw_objective_list_parse(key->conditions.goal, &pareto, NULL))
        put_points(&writer, "front", (const double *)record->front->data, (int)record->front->len,
                   pareto.length);
    mw_json_close(&writer);
    return mw_json_writer_finish(&writer);
}
