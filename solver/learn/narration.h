/* From a decision to a step: its sentence, its question and its pictures. narration.c holds what
 * the families share, and each narrate-*.c one family. */
#pragma once

#include "solver/learn/scene.h"

typedef struct {
    MwScene *scene;
    const MwDecision *decision;
    MwStep *step;
} MwNarration;

/* The scene's step in hand. `result` is for the end, and else NULL. */
MwStep *mw_narrate(MwScene *scene, const MwDecision *decision, const MwResult *result);

/* The end of a time axis on which most schedules of the shop fit, and its end for this step. */
double mw_usual_horizon(const MwProblem *problem, const MwGoal *goal);
void mw_step_fit_horizon(MwStep *step, double usual);

void mw_narrate_tabu(const MwNarration *n);
void mw_narrate_annealing(const MwNarration *n);
void mw_narrate_breeding(const MwNarration *n);
void mw_narrate_building(const MwNarration *n);

const char *mw_job_name(const MwNarration *n, int job);
const char *mw_job_name_of(const MwNarration *n, int operation);
const char *mw_machine_name(const MwNarration *n, int machine);

/* A cost, or a difference of two, in full. */
const char *mw_cost_text(const MwNarration *n, double cost);

/* Sets the bars and the cost on show. */
void mw_show_graph(const MwNarration *n, const MwGraph *graph);
void mw_show_chromosome(const MwNarration *n, const MwEncoding *encoding,
                        const MwChromosome *chromosome);

/* The same for a string by jobs that has empty places. */
void mw_show_part(const MwNarration *n, const MwEncoding *encoding, const int *genes);

/* Marks a critical path in the bars. */
void mw_show_path(const MwNarration *n, const int *path, int length);
void mw_mark_moved(const MwNarration *n, int operation);

/* Lists the scene's options or, of too many, the chosen one and those of the lowest values times
 * `sign`. `describe` fills in all but the value. Answers are added if the step has a question: the
 * chosen one is right, and so is any that ties with it. */
typedef void (*MwDescribeOption)(const MwNarration *n, const MwOptionSeen *option,
                                 MwCandidate *candidate);
void mw_list_options(const MwNarration *n, int chosen_item, int sign, MwDescribeOption describe);

/* Adds a row for `genes`, in which those that differ from the last row come from there. */
MwGeneRow *mw_add_changed_row(const MwNarration *n, const char *label, const int *genes,
                              int length);

/* A memory of costs, given the oldest first. */
void mw_add_cost_memory(const MwNarration *n, const char *title, const GArray *costs);
