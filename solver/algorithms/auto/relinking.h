/* Path relinking: a schedule about halfway between two others. */
#pragma once

#include "solver/algorithms/auto/population.h"

/* Turns the mother's order and machines into the child's. */
void mw_relink(MwMember *mother, const MwMember *father, const MwProblem *problem,
               MwRandom *random);
