/* One decision of an algorithm, with all that is needed to show it. A step never changes once it
 * is handed on, and holds nothing of the search, so any thread may paint it. Texts are translated;
 * times and costs are in the shop's unit. */
#pragma once

#include "solver/search/decision.h"

/* Past these sizes a step leaves out its bars, its graph or its genes. */
#define MW_MOST_BARS 2000
#define MW_MOST_NODES 100
#define MW_MOST_GENES 100

#define MW_MOST_CANDIDATES 10
#define MW_MOST_MEMORIES 3
#define MW_TRAIL_LENGTH 256

/* What can be shown of a step. */
typedef enum {
    MW_VIEW_NONE,
    MW_VIEW_PSEUDOCODE,
    MW_VIEW_SCHEDULE,
    MW_VIEW_GRAPH,
    MW_VIEW_CANDIDATES,
    MW_VIEW_ACCEPTANCE,
    MW_VIEW_TEMPERATURE,
    MW_VIEW_MEMORIES,
    MW_VIEW_GENES,
    MW_VIEW_POPULATION,
    MW_VIEW_FRONTS,
    MW_N_VIEWS,
} MwView;

/* What to look for in a run: a bit for each MwDecisionKind, and these. */
typedef guint64 MwSigns;
#define MW_SIGN(kind) (G_GUINT64_CONSTANT(1) << (kind))
#define MW_SIGN_IMPROVEMENT MW_SIGN(MW_N_STEP_KINDS)
#define MW_SIGN_UPHILL MW_SIGN(MW_N_STEP_KINDS + 1)     /* a move for the worse is judged or made */
#define MW_SIGN_TABU MW_SIGN(MW_N_STEP_KINDS + 2)       /* a choice in which a move is tabu */
#define MW_SIGN_ASPIRATION MW_SIGN(MW_N_STEP_KINDS + 3) /* and is taken, to beat the best */
#define MW_SIGN_LOCAL_OPTIMUM MW_SIGN(MW_N_STEP_KINDS + 4) /* a choice without a better move */
#define MW_SIGN_QUESTION MW_SIGN(MW_N_STEP_KINDS + 5)
#define MW_SIGNS_ROUND                                                                             \
    (MW_SIGN(MW_GENERATION) | MW_SIGN(MW_RANK) | MW_SIGN(MW_COOL) | MW_SIGN(MW_BOTTLENECK))
#define MW_SIGNS_RESTART (MW_SIGN(MW_RESTART) | MW_SIGN(MW_REHEAT) | MW_SIGN(MW_ELITE_POP))

/* Figures that a lesson can ask for. */
typedef enum {
    MW_FACT_COST, /* of the schedule on show */
    MW_FACT_BEST,
    MW_FACT_CRITICAL_STEPS,
    MW_FACT_BLOCKS,
    MW_FACT_CANDIDATES,
    MW_FACT_TABU_MOVES,
    MW_FACT_TEMPERATURE, /* in the cost's unit */
    MW_FACT_RISE,
    MW_FACT_CHANCE, /* in per cent, like the draw */
    MW_FACT_DRAW,
    MW_FACT_FRONT_SIZE,
    MW_FACT_FIRST_PARENT_GENES,
    MW_N_FACTS,
} MwFact;

typedef struct {
    int machine;  /* MW_NONE while the operation is not placed */
    int follower; /* on that machine, in a graph; or MW_NONE */
    int turn;     /* in which it was decoded */
    gboolean is_moved : 1;
    gboolean is_critical : 1;
    gboolean is_loose : 1; /* its machine has no order yet, so it may overlap others */
    double setup_start;    /* of the setup before it; 0 like its end if there is none */
    double setup_end;
    double start; /* in a graph, its head */
    double end;
    double tail; /* after its end */
} MwBar;

typedef struct {
    const char *key; /* a letter, a number or a name: the answer that stands for it */
    const char *label;
    const char *note; /* or NULL */
    double value;
    int job;       /* whose colour it has, or MW_NONE */
    int operation; /* or MW_NONE */
    gboolean is_tabu;
    gboolean is_chosen;
} MwCandidate;

/* A string of genes. */
typedef struct {
    const char *label;
    const char *cost; /* or NULL */
    int *genes;       /* jobs, or MW_NONE for an empty place */
    int *from_row;    /* by place: the row that it came from, or MW_NONE */
    int *from_place;
} MwGeneRow;

typedef struct {
    double x; /* the cost, or the first two objectives */
    double y;
    double crowding;
    int front;
    gboolean is_dropped;
    const char *tag; /* of a parent, a child, or one that is asked about; else NULL */
} MwMember;

typedef struct {
    const char *title;
    GPtrArray *entries; /* strings, the newest first */
} MwMemory;

typedef struct {
    gint64 index;
    double current;
    double best;
    double temperature;
    MwSigns signs; /* of all the steps from this sample to the next */
} MwTrailSample;

/* The run so far, with every `stride`-th step as a sample. */
typedef struct {
    MwTrailSample samples[MW_TRAIL_LENGTH];
    int length;
    gint64 stride;
} MwTrail;

typedef struct {
    MwShop *shop;
    const MwAlgorithm *algorithm; /* NULL for a schedule made by hand */
    MwObjectiveList pareto;
    gint64 index; /* from 0 */
    MwDecisionKind kind;
    MwSigns signs;
    GString *sentence;
    double facts[MW_N_FACTS]; /* NAN where it has none */
    MwTrail trail;
    MwResult *result; /* at the end */

    /* Its family's two main views and one for the side; `focus` is for when only one fits. */
    MwView views[3];
    MwView focus;

    /* A student may be asked before the step is revealed. */
    const char *question; /* or NULL */
    GPtrArray *answers;   /* strings */
    guint right_answers;  /* a bit for each; several, where the algorithm drew lots */

    int n_operations;
    MwBar *bars;          /* by operation; NULL in too large a shop */
    MwBar *question_bars; /* what to show until it is revealed, if that differs */
    double horizon;       /* where the time axis ends */
    GArray *path;         /* the operations of a critical path */

    GArray *candidates;
    const char *measure; /* what their values are */
    int n_left_out;

    GArray *rows;
    int n_genes;
    GArray *members;
    MwMemory memories[MW_MOST_MEMORIES];
    int n_memories;

    GStringChunk *texts;
} MwStep;

/* An empty step, in which no operation is placed. */
MwStep *mw_step_new(const MwProblem *problem);
MwStep *mw_step_ref(const MwStep *step);
void mw_step_unref(MwStep *step);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwStep, mw_step_unref)

/* Whether the step's shop is small enough for the view. */
gboolean mw_step_fits_view(const MwStep *step, MwView view);

static inline gboolean mw_step_accepts_answer(const MwStep *step, int answer)
{
    return (step->right_answers >> answer & 1) != 0;
}

/* What follows is for those who fill a step. Texts last as long as the step. */

const char *mw_step_text(MwStep *step, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* With three significant digits at least, and no decimals beyond them. */
const char *mw_step_number(MwStep *step, double number);

/* Adds a whole sentence. */
void mw_step_say(MwStep *step, const char *format, ...) G_GNUC_PRINTF(2, 3);

void mw_step_set_views(MwStep *step, MwView first, MwView second, MwView aside, MwView focus);
void mw_step_add_answer(MwStep *step, const char *answer, gboolean is_right);

/* Sets the bars to the operations that the timetable has placed. */
void mw_step_show_timetable(MwStep *step, const MwProblem *problem, const MwTimetable *timetable);

/* Keeps the bars as they are now for the question, so that they can be changed for the answer. */
void mw_step_keep_question_bars(MwStep *step);

/* A row whose genes came from nowhere; NULL if the string is too long to show. */
MwGeneRow *mw_step_add_row(MwStep *step, const char *label, const int *genes, int length);

/* Returns its entries, for the caller to add texts of the step to. */
GPtrArray *mw_step_add_memory(MwStep *step, const char *title);
