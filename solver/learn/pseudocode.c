#include "solver/learn/pseudocode.h"

#include "solver/algorithms/algorithms.h"
#include "solver/model/error.h"

#include <glib/gi18n.h>

/* clang-format off */
#define REPEAT {0, N_("repeat")}
#define RETURN_BEST {0, N_("return the best schedule"), MW_SIGN(MW_END)}, {0}
#define RETURN_FRONT {0, N_("return the trade-offs"), MW_SIGN(MW_END)}, {0}
#define RETURN_BUILT {0, N_("return the schedule"), MW_SIGN(MW_END)}, {0}
#define FIRST_SCHEDULE {0, N_("make a first schedule"), MW_SIGN(MW_START)}

#define TABU_MOVE                                                                                  \
    {1, N_("rate the moves on a critical path"), MW_SIGN(MW_PATH)},                                \
    {1, N_("choose the best that is not tabu, or beats the record"), MW_SIGN(MW_CHOOSE)},          \
    {1, N_("make it, and forbid undoing it"), MW_SIGN(MW_MOVE)}

#define JUDGE(indent)                                                                              \
    {indent, N_("accept it if it is no worse, or if a draw < exp(−rise / T)"), MW_SIGN(MW_JUDGE)}

#define SHORT_ITERATION                                                                            \
    {1, N_("until the tabu list is full")},                                                        \
    {2, N_("try a neighbour, not tabu"), MW_SIGN(MW_TRY)},                                         \
    JUDGE(2),                                                                                      \
    {1, N_("go back to the best seed"), MW_SIGN(MW_RECALL)},                                       \
    {1, N_("lower T"), MW_SIGN(MW_COOL)}

#define SAMED_CROSSOVER                                                                            \
    {1, N_("add it to the population list"), MW_SIGN(MW_STORE)},                                   \
    {1, N_("if a full list set no record"), MW_SIGN(MW_GENERATION)},                               \
    {2, N_("cross random pairs of it"), BREEDING},                                                 \
    {2, N_("move to a child that sets one, or by chance"), MW_SIGN(MW_JUMP) | MW_SIGN(MW_STAY)},   \
    {2, N_("if by chance, reheat"), MW_SIGN(MW_REHEAT)}

#define BREEDING (MW_SIGN(MW_SELECT) | MW_SIGN(MW_CROSS) | MW_SIGN(MW_MUTATE) | MW_SIGN(MW_DECODE))

#define BREED_CHILDREN(selection)                                                                  \
    {1, N_("for each child")},                                                                     \
    {2, selection, MW_SIGN(MW_SELECT)},                                                            \
    {2, N_("cross them, or copy one"), MW_SIGN(MW_CROSS)},                                         \
    {2, N_("now and then, mutate"), MW_SIGN(MW_MUTATE)},                                           \
    {2, N_("decode it into a schedule"), MW_SIGN(MW_DECODE)}

#define GA_GENERATION                                                                              \
    {0, N_("draw a population")},                                                                  \
    REPEAT,                                                                                        \
    {1, N_("rate it, and keep the elite"), MW_SIGN(MW_GENERATION)},                                \
    BREED_CHILDREN(N_("select two parents"))

#define NSGA(selection)                                                                            \
    {0, N_("draw a population")},                                                                  \
    REPEAT,                                                                                        \
    {1, N_("sort by front and crowding, and keep the better half"), MW_SIGN(MW_RANK)},             \
    BREED_CHILDREN(selection),                                                                     \
    RETURN_FRONT

static const MwCodeLine tabu[] = {FIRST_SCHEDULE, REPEAT, TABU_MOVE, RETURN_BEST};

static const MwCodeLine tssa[] = {
    FIRST_SCHEDULE,
    REPEAT,
    TABU_MOVE,
    {1, N_("if near the record, push it on the elite stack"), MW_SIGN(MW_ELITE_PUSH)},
    {1, N_("if patience runs out")},
    {2, N_("pop an elite schedule"), MW_SIGN(MW_ELITE_POP)},
    {2, N_("with none left, start again"), MW_SIGN(MW_RESTART)},
    RETURN_BEST,
};

static const MwCodeLine sar[] = {
    {0, N_("set an upper bound"), MW_SIGN(MW_BOUND)},
    {0, N_("repeat"), MW_SIGN(MW_RESTART)},
    {1, N_("draw until under the bound"), MW_SIGN(MW_TURN_DOWN)},
    {1, N_("start there, with a high T"), MW_SIGN(MW_START)},
    {1, N_("until frozen")},
    {2, N_("try a critical swap"), MW_SIGN(MW_TRY)},
    JUDGE(2),
    {2, N_("after a chain, lower T"), MW_SIGN(MW_COOL)},
    RETURN_BEST,
};

static const MwCodeLine sa[] = {
    FIRST_SCHEDULE,
    REPEAT,
    {1, N_("for the length of a chain")},
    {2, N_("try a neighbour"), MW_SIGN(MW_TRY)},
    JUDGE(2),
    {1, N_("lower T"), MW_SIGN(MW_COOL)},
    {1, N_("if frozen, reheat"), MW_SIGN(MW_REHEAT)},
    RETURN_BEST,
};

static const MwCodeLine samed[] = {
    FIRST_SCHEDULE, REPEAT, SHORT_ITERATION, SAMED_CROSSOVER, RETURN_BEST,
};

static const MwCodeLine samed_lb[] = {
    FIRST_SCHEDULE,
    REPEAT,
    SHORT_ITERATION,
    {1, N_("shorten its critical path"), MW_SIGN(MW_DESCEND)},
    SAMED_CROSSOVER,
    RETURN_BEST,
};

static const MwCodeLine tabu_sa[] = {
    FIRST_SCHEDULE,
    REPEAT,
    SHORT_ITERATION,
    {1, N_("if long without gain, reheat"), MW_SIGN(MW_REHEAT)},
    RETURN_BEST,
};

static const MwCodeLine csa[] = {
    {0, N_("build a population list"), MW_SIGN(MW_INSERT)},
    {0, N_("start from its best"), MW_SIGN(MW_START)},
    REPEAT,
    SHORT_ITERATION,
    {1, N_("if long without gain")},
    {2, N_("while generations improve"), MW_SIGN(MW_GENERATION)},
    {3, N_("breed children"), BREEDING},
    {3, N_("move to the best"), MW_SIGN(MW_JUMP)},
    {2, N_("reheat"), MW_SIGN(MW_REHEAT)},
    RETURN_BEST,
};

static const MwCodeLine ga[] = {GA_GENERATION, RETURN_BEST};

static const MwCodeLine ga_ls[] = {
    GA_GENERATION,
    {1, N_("improve the best child"), MW_SIGN(MW_POLISH)},
    RETURN_BEST,
};

static const MwCodeLine greedy_ga[] = {
    {0, N_("build a population greedily"), MW_SIGN(MW_RESTART)},
    REPEAT,
    {1, N_("keep the strongest, and a Pareto list"), MW_SIGN(MW_GENERATION)},
    BREED_CHILDREN(N_("select two from the list")),
    {2, N_("improve it"), MW_SIGN(MW_POLISH)},
    {1, N_("adapt the rates"), MW_SIGN(MW_ADAPT)},
    RETURN_FRONT,
};

static const MwCodeLine nsga2[] = {NSGA(N_("select two by tournament"))};
static const MwCodeLine nrga[] = {NSGA(N_("select two by ranked roulette"))};

static const MwCodeLine neh[] = {
    {0, N_("sort the jobs")},
    {0, N_("for each job")},
    {1, N_("try it in every place, and leave it in the best"), MW_SIGN(MW_INSERT)},
    RETURN_BUILT,
};

static const MwCodeLine shifting_bottleneck[] = {
    {0, N_("while a machine has no order")},
    {1, N_("solve each such machine alone, and take the worst"), MW_SIGN(MW_BOTTLENECK)},
    {1, N_("give it its best order"), MW_SIGN(MW_SEQUENCE)},
    {1, N_("order the earlier ones anew"), MW_SIGN(MW_RESEQUENCE)},
    RETURN_BUILT,
};

static const MwCodeLine dispatch[] = {
    {0, N_("while work is left")},
    {1, N_("wait until a machine is free and has a queue")},
    {1, N_("start the rule’s pick"), MW_SIGN(MW_PICK)},
    RETURN_BUILT,
};

static const MwCodeLine by_hand[] = {
    {0, N_("while work is left")},
    {1, N_("choose a job"), MW_SIGN(MW_PICK)},
    {1, N_("its next step starts as early as it can")},
    RETURN_BUILT,
};
/* clang-format on */

static const struct {
    const MwAlgorithm *algorithm;
    const MwCodeLine *lines;
} listings[] = {
    {NULL, by_hand},
    {&mw_algorithm_csa, csa},
    {&mw_algorithm_dispatch, dispatch},
    {&mw_algorithm_ga, ga},
    {&mw_algorithm_ga_ls, ga_ls},
    {&mw_algorithm_greedy_ga, greedy_ga},
    {&mw_algorithm_neh, neh},
    {&mw_algorithm_nrga, nrga},
    {&mw_algorithm_nsga2, nsga2},
    {&mw_algorithm_sa, sa},
    {&mw_algorithm_samed, samed},
    {&mw_algorithm_samed_fss, samed},
    {&mw_algorithm_samed_lb, samed_lb},
    {&mw_algorithm_sar, sar},
    {&mw_algorithm_shifting_bottleneck, shifting_bottleneck},
    {&mw_algorithm_tabu, tabu},
    {&mw_algorithm_tabu_sa, tabu_sa},
    {&mw_algorithm_tssa, tssa},
};

const MwCodeLine *mw_pseudocode(const MwAlgorithm *algorithm)
{
    for (gsize i = 0; i < G_N_ELEMENTS(listings); i++) {
        if (listings[i].algorithm == algorithm)
            return listings[i].lines;
    }
    return NULL;
}

gboolean mw_check_has_steps(const MwAlgorithm *algorithm, GError **error)
{
    return mw_pseudocode(algorithm) ||
           mw_fail(error, MW_ERROR_UNSUPPORTED,
                   _("“%s” combines many methods, and cannot be stepped through"),
                   _(algorithm->label));
}

const MwAlgorithm *mw_plain_algorithm(const MwRequest *request, MwRules rules)
{
    if (request->pareto.length > 0)
        return &mw_algorithm_nsga2;
    MwRequest trial = *request;
    mw_request_set_algorithm(&trial, &mw_algorithm_tabu);
    return mw_request_check_support(&trial, rules, NULL) ? &mw_algorithm_tabu : &mw_algorithm_sa;
}

int mw_pseudocode_line(const MwStep *step)
{
    const MwCodeLine *lines = mw_pseudocode(step->algorithm);
    for (int i = 0; lines[i].text; i++) {
        if (lines[i].kinds & MW_SIGN(step->kind))
            return i;
    }
    return MW_NONE;
}

MwSigns mw_pseudocode_kinds(const MwAlgorithm *algorithm)
{
    MwSigns kinds = 0;
    for (const MwCodeLine *line = mw_pseudocode(algorithm); line && line->text; line++)
        kinds |= line->kinds;
    return kinds;
}
