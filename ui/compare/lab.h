/* One experiment as the main thread sees it: under way, or read from files.
 *
 * While it is unfinished its runs are also in a file of the user's state folder, so that starting
 * it again goes on from there, even after a crash. That file is then kept as the last one of
 * its kind, until another experiment finishes.
 *
 * Signal "changed" (): one of the getters below may return something newer.
 * Signal "ended" (): running or reading is over. */
#pragma once

#include "solver/experiment/runner.h"

#define MW_TYPE_LAB (mw_lab_get_type())
G_DECLARE_FINAL_TYPE(MwLab, mw_lab, MW, LAB, GObject)

/* Both need a lab that is not busy, which then lives until it ends: stop it to be rid of it. Among
 * the design's shops, `open_name` stands for `open_shop`. */
void mw_lab_start(MwLab *self, const MwDesign *design, const char *open_name,
                  const MwShop *open_shop);
void mw_lab_open(MwLab *self, GFile *file, gboolean keeps_runs);

/* Where the last finished experiment of this kind is, if there has been one. */
GFile *mw_lab_last_finished(MwDesignKind kind);

void mw_lab_stop(MwLab *self);
void mw_lab_set_paused(MwLab *self, gboolean paused);
gboolean mw_lab_is_paused(MwLab *self);
gboolean mw_lab_is_busy(MwLab *self);

/* Whether it was stopped short while running this very design. */
gboolean mw_lab_can_resume(MwLab *self, const MwDesign *design);

/* All zeros for runs that were read. */
const MwRunnerProgress *mw_lab_get_progress(MwLab *self);

/* The MwRecords so far, and their MwStudies; NULL while there are none. Nobody changes either. */
GPtrArray *mw_lab_get_records(MwLab *self);
GPtrArray *mw_lab_get_studies(MwLab *self);

/* Of what ended last; NULL if there is none. A failure leaves the earlier results. */
const GError *mw_lab_get_error(MwLab *self);
const char *mw_lab_get_warnings(MwLab *self);
