#include "solver/learn/scene.h"

#include "solver/search/team.h"

#include <math.h>
#include <string.h>

MwScene *mw_scene_new(MwRun *run)
{
    const MwProblem *problem = run->problem;
    int longest_string = MAX(problem->n_operations, problem->n_jobs);
    MwScene *scene = g_new(MwScene, 1);
    *scene = (MwScene){
        .run = run,
        .problem = problem,
        .current = NAN,
        .temperature = NAN,
        .trail = {.stride = 1},
        .options = g_array_new(FALSE, FALSE, sizeof(MwOptionSeen)),
        .elite = g_array_new(FALSE, FALSE, sizeof(double)),
        .seeds = g_array_new(FALSE, FALSE, sizeof(double)),
        .givers = g_new0(int, longest_string),
        .old_genes = g_new0(int, longest_string),
        .is_ordered = g_new0(gboolean, problem->n_machines),
        .spare_run = {.problem = problem, .goal = run->goal, .pareto = run->pareto},
    };
    return scene;
}

void mw_scene_free(MwScene *scene)
{
    g_array_unref(scene->options);
    g_array_unref(scene->elite);
    g_array_unref(scene->seeds);
    g_free(scene->givers);
    g_free(scene->old_genes);
    g_free(scene->is_ordered);
    g_clear_pointer(&scene->spare_encoding, mw_encoding_free);
    g_clear_pointer(&scene->spare_graph, mw_graph_free);
    g_free(scene);
}

static int string_length(const MwScene *scene)
{
    return scene->population->encoding->length;
}

static void take_note(MwScene *scene, const MwDecision *note)
{
    if (note->kind == MW_NOTE_OPTION) {
        MwOptionSeen option = {note->item, note->value};
        g_array_append_val(scene->options, option);
    } else if (note->kind == MW_NOTE_TEMPLATE) {
        memcpy(scene->givers, note->marks, string_length(scene) * sizeof(int));
    } else if (note->kind == MW_NOTE_KEPT) {
        for (int place = 0; place < string_length(scene); place++)
            scene->givers[place] = !note->marks[note->chromosome->genes[place]];
    } else {
        scene->givers[note->item] = note->chromosome != scene->parents[0];
    }
}

/* Once the move is made, the tabu list no longer says which of them were forbidden. */
static void note_moves(MwScene *scene, const MwTabuSearch *tabu)
{
    const MwNeighbourhood *neighbourhood = tabu->neighbourhood;
    MwOptionSeen *options =
        (MwOptionSeen *)g_array_set_size(scene->options, neighbourhood->n_moves)->data;
    for (int i = 0; i < neighbourhood->n_moves; i++) {
        MwMove move = neighbourhood->moves[i];
        options[i] = (MwOptionSeen){i, mw_problem_scale(scene->problem, (double)move.estimate),
                                    mw_position_tabu_time_left(tabu->tabu, neighbourhood, move)};
    }
    scene->best_before_move = tabu->best;
    scene->cost_before_move = scene->current;
}

static MwSigns signs_of_choice(const MwScene *scene, const MwDecision *decision)
{
    MwSigns signs = MW_SIGN_LOCAL_OPTIMUM;
    for (guint i = 0; i < scene->options->len; i++) {
        if (mw_scene_option(scene, i)->tabu_for > 0)
            signs |= MW_SIGN_TABU;
        if (mw_scene_option(scene, i)->value < scene->current)
            signs &= ~MW_SIGN_LOCAL_OPTIMUM;
    }
    if (decision->is_forced)
        return signs;
    if (mw_scene_option(scene, decision->item)->tabu_for > 0 &&
        decision->tabu->neighbourhood->moves[decision->item].estimate < scene->best_before_move)
        signs |= MW_SIGN_ASPIRATION;
    return signs | (scene->options->len > 1 ? MW_SIGN_QUESTION : 0);
}

static void remember_move(MwScene *scene, const MwDecision *decision)
{
    const MwNeighbourhood *neighbourhood = decision->tabu->neighbourhood;
    MwMove move = neighbourhood->moves[decision->item];
    MwMoveSeen *seen = &scene->moves[scene->n_moves++ % MW_REMEMBERED_MOVES];
    *seen = (MwMoveSeen){neighbourhood->path[move.from], neighbourhood->path[move.to],
                         move.to > move.from, scene->n_moves + decision->count};
    if (scene->current > scene->cost_before_move)
        scene->signs |= MW_SIGN_UPHILL;
}

static void follow_graph_search(MwScene *scene, const MwDecision *decision)
{
    switch (decision->kind) {
    case MW_PATH:
        note_moves(scene, decision->tabu);
        break;
    case MW_CHOOSE:
        scene->signs |= signs_of_choice(scene, decision);
        break;
    case MW_MOVE:
        remember_move(scene, decision);
        break;
    case MW_ELITE_PUSH:
        g_array_append_val(scene->elite, scene->current);
        g_array_remove_range(scene->elite, 0, scene->elite->len - decision->count);
        break;
    case MW_ELITE_POP:
    case MW_RESTART:
        g_array_set_size(scene->elite, decision->count);
        scene->first_remembered_move = scene->n_moves;
        break;
    case MW_SEQUENCE:
        scene->is_ordered[decision->item] = TRUE;
        G_GNUC_FALLTHROUGH;
    case MW_RESEQUENCE:
        scene->current = decision->value;
        break;
    default:
        break;
    }
}

static void follow_annealing(MwScene *scene, const MwDecision *decision)
{
    const MwAnnealer *annealer = decision->annealer;
    scene->old_temperature = scene->temperature;
    if (annealer) {
        scene->annealer = annealer;
        scene->temperature = annealer->temperature * annealer->cost_scale;
        scene->current = annealer->current->cost;
    } else if (decision->temperature > 0) {
        scene->temperature = decision->temperature;
    }

    if (decision->kind == MW_TRY) {
        MwRandom next = scene->run->random;
        scene->draw = mw_random_real(&next);
    } else if (decision->kind == MW_JUDGE) {
        if (decision->value > 0 && !decision->is_forced)
            scene->signs |= MW_SIGN_UPHILL | MW_SIGN_QUESTION;
        scene->current += decision->is_yes ? decision->value : 0;
    } else if (decision->kind == MW_STORE) {
        scene->list = decision->population;
        scene->list_length = decision->count;
    }
}

static void follow_breeding(MwScene *scene, const MwDecision *decision)
{
    if (decision->kind == MW_GENERATION || decision->kind == MW_RANK) {
        scene->generation++;
        scene->population = decision->population;
        scene->standings = decision->standings;
        scene->archive = decision->archive;
        scene->n_parents = decision->count;
        scene->current = INFINITY;
        for (int i = 0; i < decision->count; i++)
            scene->current = MIN(scene->current, decision->population->members[i]->point.values[0]);
    } else if (decision->kind == MW_SELECT) {
        memcpy(scene->parents, decision->parents, sizeof scene->parents);
    }
}

static gboolean has_question(const MwScene *scene, const MwDecision *decision)
{
    switch (decision->kind) {
    case MW_DECODE:
        return TRUE;
    case MW_RANK:
        return scene->run->pareto.length == 2;
    case MW_PICK:
    case MW_INSERT:
    case MW_BOTTLENECK:
        return scene->options->len > 1;
    default:
        return FALSE;
    }
}

static void extend_trail(MwScene *scene)
{
    MwTrail *trail = &scene->trail;
    if ((scene->index & (trail->stride - 1)) != 0) {
        trail->samples[trail->length - 1].signs |= scene->signs;
        return;
    }
    if (trail->length == MW_TRAIL_LENGTH) {
        for (int i = 0; i < MW_TRAIL_LENGTH / 2; i++) {
            MwSigns dropped = trail->samples[2 * i + 1].signs;
            trail->samples[i] = trail->samples[2 * i];
            trail->samples[i].signs |= dropped;
        }
        trail->length /= 2;
        trail->stride *= 2;
    }
    trail->samples[trail->length++] = (MwTrailSample){scene->index, scene->current, scene->best,
                                                      scene->temperature, scene->signs};
}

gboolean mw_scene_enter(MwScene *scene, const MwDecision *decision)
{
    if (decision->kind > MW_N_STEP_KINDS) {
        take_note(scene, decision);
        return FALSE;
    }
    const MwTeam *team = scene->run->team;
    scene->signs = MW_SIGN(decision->kind);
    if (team->n_finds > scene->n_finds)
        scene->signs |= MW_SIGN_IMPROVEMENT;
    if (has_question(scene, decision))
        scene->signs |= MW_SIGN_QUESTION;
    scene->n_finds = team->n_finds;
    scene->best = team->latest.best;

    const MwGraph *graph = decision->tabu            ? decision->tabu->graph
                           : decision->neighbourhood ? decision->neighbourhood->graph
                                                     : decision->graph;
    if (graph)
        scene->current = mw_graph_cost(graph);
    follow_graph_search(scene, decision);
    follow_annealing(scene, decision);
    follow_breeding(scene, decision);
    extend_trail(scene);
    return TRUE;
}

void mw_scene_leave(MwScene *scene, const MwDecision *decision)
{
    MwDecisionKind kind = decision->kind;
    if (kind == MW_CROSS || kind == MW_MUTATE)
        memcpy(scene->old_genes, decision->chromosome->genes, string_length(scene) * sizeof(int));
    else if (kind == MW_PICK || kind == MW_INSERT || kind == MW_BOTTLENECK)
        g_array_set_size(scene->options, 0);
    else if (kind == MW_RECALL)
        g_array_set_size(scene->seeds, 0);
    else if (kind == MW_JUDGE && decision->is_yes && decision->annealer &&
             decision->annealer->memory_size > 0)
        g_array_append_val(scene->seeds, scene->current);
    scene->index++;
}
