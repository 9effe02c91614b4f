/* When each machine works, from time 0 up to a horizon, in a form that is quick to look up. Every
 * array here holds ordered, disjoint MwSpans. */
#pragma once

#include "solver/model/shop.h"

/* An array of spans for each machine. Machines that keep the same hours share one. */
GPtrArray *mw_open_hours_new(const MwShop *shop, MwTime horizon);

/* The spans up to the horizon in which no machine at all works. */
GArray *mw_open_hours_closed_for_all(const GPtrArray *open_hours, MwTime horizon);

/* What is left of the spans once the others are taken out. */
GArray *mw_spans_subtract(const GArray *spans, const GArray *taken);

/* The index of the first span that ends after the time; the array's length if there is none. */
guint mw_spans_first_after(const GArray *spans, MwTime time);

/* How much of the range the spans cover. */
MwTime mw_spans_within(const GArray *spans, MwSpan range);

/* The latest time from which the spans give this much time before `end`; 0 if they cannot. */
MwTime mw_spans_count_back(const GArray *spans, MwTime end, MwTime amount);

static inline MwSpan mw_span_at(const GArray *spans, guint index)
{
    return g_array_index(spans, MwSpan, index);
}
