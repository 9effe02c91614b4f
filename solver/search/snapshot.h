/* From a team's finds to a result that people may see: every schedule verified. */
#pragma once

#include "solver/search/team.h"

/* Needs the team's lock and at least one find. It lets go of the lock while it verifies. */
MwResult *mw_team_snapshot(MwTeam *team, GError **error);
