#include "solver/formats/results.h"

#include "solver/formats/json/shop-file.h"
#include "solver/formats/json/writer.h"

#include <math.h>

/* To the microsecond, which spares the reader a tail of noise. */
static double tidy_seconds(double seconds)
{
    return round(seconds * 1e6) / 1e6;
}

static void put_parameters(MwJsonWriter *writer, const MwRequest *request)
{
    mw_json_begin_object(writer, "parameters", MW_JSON_INLINE);
    for (int i = 0; i < request->algorithm->n_parameters; i++) {
        const MwParameter *parameter = &request->algorithm->parameters[i];
        double value = request->parameters[i];
        gboolean is_number =
            parameter->kind == MW_PARAMETER_INTEGER || parameter->kind == MW_PARAMETER_REAL;
        g_autofree char *text = mw_parameter_to_text(parameter, value);
        if (is_number && value != MW_AUTOMATIC)
            mw_json_put_double(writer, parameter->name, value);
        else
            mw_json_put_text(writer, parameter->name, text);
    }
    mw_json_close(writer);
}

static void put_goal(MwJsonWriter *writer, const MwResult *result)
{
    const MwObjectiveList *pareto = &result->request.pareto;
    if (pareto->length == 0) {
        g_autofree char *goal = mw_goal_to_text(&result->request.goal);
        mw_json_put_text(writer, "objective", goal);
        mw_json_put_double(writer, "value", result->value);
        return;
    }
    mw_json_begin_array(writer, "pareto", MW_JSON_INLINE);
    for (int i = 0; i < pareto->length; i++)
        mw_json_put_text(writer, NULL, mw_objective_info(pareto->items[i])->name);
    mw_json_close(writer);
}

static void put_schedule(MwJsonWriter *writer, const MwSchedule *schedule)
{
    mw_json_begin_object(writer, NULL, MW_JSON_LINES);
    mw_json_begin_object(writer, "objectives", MW_JSON_INLINE);
    for (MwObjective objective = 0; objective < MW_N_OBJECTIVES; objective++)
        mw_json_put_literal(writer, mw_objective_info(objective)->name,
                            mw_value_text(schedule->objectives[objective]).text);
    mw_json_close(writer);
    g_autoptr(MwPlan) plan = mw_schedule_to_plan(schedule, NULL);
    mw_json_put_plan(writer, plan);
    mw_json_close(writer);
}

GBytes *mw_result_to_bytes(const MwResult *result)
{
    MwJsonWriter writer = mw_json_writer_start();
    mw_json_begin_object(&writer, NULL, MW_JSON_LINES);
    mw_json_put_text(&writer, "format", MW_RESULT_FILE);
    mw_json_put_count(&writer, "version", MW_FILE_VERSION);
    mw_json_put_text(&writer, "algorithm", result->request.algorithm->name);
    put_parameters(&writer, &result->request);
    mw_json_put_count(&writer, "seed", result->request.seed);
    mw_json_put_count(&writer, "threads", result->request.threads);
    mw_json_put_double(&writer, "seconds", tidy_seconds(result->seconds));
    mw_json_put_count(&writer, "iterations", result->iterations);
    mw_json_put_count(&writer, "evaluations", result->evaluations);
    mw_json_put_text(&writer, "stopped", mw_stop_name(result->stopped));
    put_goal(&writer, result);
    mw_json_put_double(&writer, "lower_bound", result->lower_bound);

    mw_json_begin_array(&writer, "schedules", MW_JSON_LINES);
    for (guint i = 0; i < result->schedules->len; i++)
        put_schedule(&writer, mw_result_schedule(result, (int)i));
    mw_json_close(&writer);
    mw_json_close(&writer);
    return mw_json_writer_finish(&writer);
}

static MwNumberText if_known(double number)
{
    return isfinite(number) ? mw_double_text(number) : (MwNumberText){0};
}

GBytes *mw_result_to_trace(const MwResult *result)
{
    GString *out = g_string_new("seconds,iteration,current,best\n");
    for (guint i = 0; i < result->samples->len; i++) {
        const MwSample *sample = &g_array_index(result->samples, MwSample, i);
        g_string_append_printf(out, "%s,%" G_GUINT64_FORMAT ",%s,%s\n",
                               if_known(tidy_seconds(sample->seconds)).text, sample->iteration,
                               if_known(sample->current).text, if_known(sample->best).text);
    }
    return g_string_free_to_bytes(out);
}
