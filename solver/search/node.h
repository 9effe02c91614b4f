/* An operation in a graph in which only some machines have an order. */
#pragma once

#include "solver/model/decimal.h"

typedef struct {
    MwTime duration;
    MwTime head;
    MwTime tail;      /* after its end */
    int follower;     /* on its machine, or MW_NONE */
    int kept;         /* a follower to go back to */
    int same_machine; /* the next in a list of its machine's operations, or MW_NONE */
    int n_before;
} MwNode;
