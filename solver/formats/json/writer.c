#include "solver/formats/json/writer.h"

#include <math.h>

MwJsonWriter mw_json_writer_start(void)
{
    return (MwJsonWriter){.out = g_string_new(NULL)};
}

GBytes *mw_json_writer_finish(MwJsonWriter *writer)
{
    g_string_append_c(writer->out, '\n');
    return g_string_free_to_bytes(g_steal_pointer(&writer->out));
}

static void append_string(GString *out, const char *text)
{
    g_string_append_c(out, '"');
    for (; *text; text++) {
        if (*text == '"' || *text == '\\')
            g_string_append_c(out, '\\');
        if ((guchar)*text < ' ')
            g_string_append_printf(out, "\\u%04x", *text);
        else
            g_string_append_c(out, *text);
    }
    g_string_append_c(out, '"');
}

static void new_line(MwJsonWriter *writer)
{
    g_string_append_c(writer->out, '\n');
    for (int i = 0; i < writer->depth; i++)
        if (writer->open[i].style == MW_JSON_LINES)
            g_string_append(writer->out, "  ");
}

static void begin_item(MwJsonWriter *writer, const char *key)
{
    if (writer->depth > 0) {
        gboolean is_first = !writer->open[writer->depth - 1].has_items;
        writer->open[writer->depth - 1].has_items = TRUE;
        if (!is_first)
            g_string_append_c(writer->out, ',');
        if (writer->open[writer->depth - 1].style == MW_JSON_LINES)
            new_line(writer);
        else if (!is_first)
            g_string_append_c(writer->out, ' ');
    }
    if (key) {
        append_string(writer->out, key);
        g_string_append(writer->out, ": ");
    }
}

static void begin(MwJsonWriter *writer, const char *key, MwJsonStyle style, const char *brackets)
{
    g_return_if_fail(writer->depth < (int)G_N_ELEMENTS(writer->open));
    begin_item(writer, key);
    g_string_append_c(writer->out, brackets[0]);
    writer->open[writer->depth].closer = brackets[1];
    writer->open[writer->depth].style = style;
    writer->open[writer->depth].has_items = FALSE;
    writer->depth++;
}

void mw_json_begin_object(MwJsonWriter *writer, const char *key, MwJsonStyle style)
{
    begin(writer, key, style, "{}");
}

void mw_json_begin_array(MwJsonWriter *writer, const char *key, MwJsonStyle style)
{
    begin(writer, key, style, "[]");
}

void mw_json_close(MwJsonWriter *writer)
{
    int closed = --writer->depth;
    if (writer->open[closed].style == MW_JSON_LINES && writer->open[closed].has_items)
        new_line(writer);
    g_string_append_c(writer->out, writer->open[closed].closer);
}

void mw_json_put_text(MwJsonWriter *writer, const char *key, const char *text)
{
    if (!text)
        return;
    begin_item(writer, key);
    append_string(writer->out, text);
}

void mw_json_put_literal(MwJsonWriter *writer, const char *key, const char *json)
{
    begin_item(writer, key);
    g_string_append(writer->out, json);
}

void mw_json_put_decimal(MwJsonWriter *writer, const char *key, MwDecimal number)
{
    mw_json_put_literal(writer, key, mw_decimal_text(number).text);
}

void mw_json_put_count(MwJsonWriter *writer, const char *key, guint64 count)
{
    begin_item(writer, key);
    g_string_append_printf(writer->out, "%" G_GUINT64_FORMAT, count);
}

void mw_json_put_double(MwJsonWriter *writer, const char *key, double number)
{
    if (isfinite(number))
        mw_json_put_literal(writer, key, mw_double_text(number).text);
    else
        mw_json_put_literal(writer, key, "null");
}

void mw_json_put_plan(MwJsonWriter *writer, const MwPlan *plan)
{
    mw_json_begin_array(writer, "operations", MW_JSON_LINES);
    for (guint i = 0; i < plan->entries->len; i++) {
        const MwPlanEntry *entry = &g_array_index(plan->entries, MwPlanEntry, i);
        mw_json_begin_object(writer, NULL, MW_JSON_INLINE);
        mw_json_put_text(writer, "job", entry->job);
        mw_json_put_decimal(writer, "step", entry->step * MW_ONE);
        mw_json_put_text(writer, "machine", entry->machine);
        mw_json_put_decimal(writer, "start", entry->start);
        mw_json_put_decimal(writer, "end", entry->end);
        mw_json_close(writer);
    }
    mw_json_close(writer);
}
