/* The files that `solve` writes: charts, tables, the report and the trace. */
#pragma once

#include "app/cli/chart-flags.h"
#include "solver/search/result.h"

typedef enum {
    MW_OUTPUT_SCHEDULE,
    MW_OUTPUT_REPORT,
    MW_OUTPUT_CONVERGENCE,
    MW_OUTPUT_TRADE_OFFS,
    MW_OUTPUT_TRACE,
    MW_N_OUTPUT_KINDS,
} MwOutputKind;

/* Starts out as zeros. */
typedef struct {
    GStrv paths[MW_N_OUTPUT_KINDS]; /* as typed */
    MwChartFlags chart_flags;
    GArray *outputs; /* what is to be written, once prepared */
} MwExports;

void mw_exports_add_flags(MwExports *exports, MwCommandLine *line);
void mw_exports_clear(MwExports *exports);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MwExports, mw_exports_clear)

/* Before the search, so that no run is wasted: fails on a wrong flag or extension, on a path that
 * cannot be written, and on one that is given twice or is the shop's own. */
gboolean mw_exports_prepare(MwExports *exports, const MwRequest *request, const char *shop_path,
                            GError **error);

/* Writes as many as it can, and then fails with those that it could not. */
gboolean mw_exports_write(const MwExports *exports, const MwResult *result, GError **error);
