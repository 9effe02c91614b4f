/* Moves one operation by hand. The rest gives way just enough to stay valid. */
#pragma once

#include "solver/replan/refit.h"

typedef struct {
    int slot;
    int machine;
    MwTime start;
} MwMove;

/* Fails, saying why, if the operation has started or is pinned to its time. */
gboolean mw_check_movable(const MwSchedule *schedule, int slot, MwTime now, GError **error);

/* Whether the operation's options and pin let it go to the machine. */
gboolean mw_may_move_to(const MwSchedule *schedule, int slot, int machine);

/* How soon its job could be at the machine with its earlier steps where they are, and not before
 * `now`. */
MwTime mw_earliest_start(const MwSchedule *schedule, int slot, int machine, MwTime now);

/* The verified schedule after the move, or an error that names the rule against it. The refitter is
 * one for the schedule's shop, and serves for any number of moves.
 *
 * A start within the first half of another operation takes that one's place in the queue; within
 * the second half, it follows it. The job's earlier steps come forward if they must. A break or a
 * setup can make it later still. */
MwSchedule *mw_move(MwRefitter *refitter, const MwSchedule *schedule, MwMove move, GError **error);
