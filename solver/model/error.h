/* The error domain of the whole solver. Messages are translated and ready to show. */
#pragma once

#include <glib.h>

#define MW_ERROR (mw_error_quark())

typedef enum {
    MW_ERROR_INPUT,       /* a file, shop or schedule is wrong */
    MW_ERROR_LIMIT,       /* it is past one of the limits in limits.h */
    MW_ERROR_AMBIGUOUS,   /* a file reads in two ways, and the user must choose */
    MW_ERROR_UNSUPPORTED, /* the algorithm cannot honour a rule or the goal */
    MW_ERROR_USAGE,       /* an option, name or parameter is wrong */
    MW_ERROR_INTERNAL,    /* the verifier turned down a schedule of ours */
} MwError;

GQuark mw_error_quark(void);

/* Sets the error and returns FALSE, so that a check can end with `return mw_fail(...)`. */
gboolean mw_fail(GError **error, MwError code, const char *format, ...) G_GNUC_PRINTF(3, 4);
