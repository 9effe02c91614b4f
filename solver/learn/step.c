#include "solver/learn/step.h"

#include "solver/model/wording.h"
#include "solver/search/heap.h"

#include <math.h>

static void clear_row(gpointer data)
{
    MwGeneRow *row = data;
    g_free(row->genes);
    g_free(row->from_row);
    g_free(row->from_place);
}

MwStep *mw_step_new(const MwProblem *problem)
{
    MwStep *step = g_atomic_rc_box_new0(MwStep);
    step->shop = mw_shop_ref(problem->shop);
    step->sentence = g_string_new(NULL);
    step->answers = g_ptr_array_new();
    step->path = g_array_new(FALSE, FALSE, sizeof(int));
    step->candidates = g_array_new(FALSE, FALSE, sizeof(MwCandidate));
    step->rows = g_array_new(FALSE, FALSE, sizeof(MwGeneRow));
    g_array_set_clear_func(step->rows, clear_row);
    step->members = g_array_new(FALSE, FALSE, sizeof(MwMember));
    step->texts = g_string_chunk_new(1024);
    for (int i = 0; i < MW_N_FACTS; i++)
        step->facts[i] = NAN;

    step->n_operations = problem->n_operations;
    if (problem->n_operations <= MW_MOST_BARS)
        step->bars = g_new(MwBar, problem->n_operations);
    for (int i = 0; step->bars && i < problem->n_operations; i++)
        step->bars[i] = (MwBar){.machine = MW_NONE, .follower = MW_NONE};
    return step;
}

MwStep *mw_step_ref(const MwStep *step)
{
    return g_atomic_rc_box_acquire((MwStep *)step);
}

static void clear_step(gpointer data)
{
    MwStep *step = data;
    mw_shop_unref(step->shop);
    g_string_free(step->sentence, TRUE);
    g_clear_pointer(&step->result, mw_result_unref);
    g_ptr_array_unref(step->answers);
    g_free(step->bars);
    g_free(step->question_bars);
    g_array_unref(step->path);
    g_array_unref(step->candidates);
    g_array_unref(step->rows);
    g_array_unref(step->members);
    for (int i = 0; i < step->n_memories; i++)
        g_ptr_array_unref(step->memories[i].entries);
    g_string_chunk_free(step->texts);
}

void mw_step_unref(MwStep *step)
{
    g_atomic_rc_box_release_full(step, clear_step);
}

gboolean mw_step_fits_view(const MwStep *step, MwView view)
{
    switch (view) {
    case MW_VIEW_SCHEDULE:
        return step->bars != NULL;
    case MW_VIEW_GRAPH:
        return step->n_operations <= MW_MOST_NODES;
    case MW_VIEW_GENES:
        return step->n_genes <= MW_MOST_GENES;
    default:
        return TRUE;
    }
}

const char *mw_step_text(MwStep *step, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return g_string_chunk_insert(step->texts, text);
}

const char *mw_step_number(MwStep *step, double number)
{
    double size = fabs(number);
    double scale = size >= 100 ? 1 : size >= 10 ? 10 : size >= 1 ? 100 : 1000;
    g_autofree char *text = mw_describe_number(round(number * scale) / scale);
    return g_string_chunk_insert(step->texts, text);
}

void mw_step_say(MwStep *step, const char *format, ...)
{
    if (step->sentence->len > 0)
        g_string_append_c(step->sentence, ' ');
    va_list arguments;
    va_start(arguments, format);
    g_string_append_vprintf(step->sentence, format, arguments);
    va_end(arguments);
}

void mw_step_set_views(MwStep *step, MwView first, MwView second, MwView aside, MwView focus)
{
    step->views[0] = first;
    step->views[1] = second;
    step->views[2] = aside;
    step->focus = focus;
}

void mw_step_add_answer(MwStep *step, const char *answer, gboolean is_right)
{
    step->right_answers |= (guint) !!is_right << step->answers->len;
    g_ptr_array_add(step->answers, (char *)answer);
}

/* Each is done as late as it can be, as in a finished plan. */
static void show_setups(MwStep *step, const MwProblem *problem, const MwTimetable *timetable)
{
    g_auto(MwHeap) by_start = {0};
    g_autofree int *families = g_new(int, problem->n_machines);
    for (int machine = 0; machine < problem->n_machines; machine++)
        families[machine] = MW_COLD;
    for (int i = 0; i < problem->n_operations; i++) {
        if (timetable->choice[i] != MW_NONE && problem->choices[timetable->choice[i]].duration > 0)
            mw_heap_push(&by_start, (double)timetable->start[i], i);
    }
    while (by_start.length > 0) {
        int i = mw_heap_pop(&by_start).item;
        const MwChoiceOfMachine *choice = &problem->choices[timetable->choice[i]];
        const MwProblemMachine *machine = &problem->machines[choice->machine];
        MwTime setup = mw_problem_setup(machine, families[choice->machine], choice->family);
        MwTime worked = mw_timeline_worked(machine->timeline, timetable->start[i]);
        families[choice->machine] = choice->family;
        if (setup == 0 || worked < setup)
            continue;
        MwTime start = mw_timeline_start(machine->timeline, worked - setup);
        MwTime end = mw_timeline_end(machine->timeline, worked);
        step->bars[i].setup_start = mw_problem_scale(problem, (double)start);
        step->bars[i].setup_end = mw_problem_scale(problem, (double)end);
    }
}

void mw_step_show_timetable(MwStep *step, const MwProblem *problem, const MwTimetable *timetable)
{
    for (int i = 0; step->bars && i < problem->n_operations; i++) {
        step->bars[i] = (MwBar){.machine = MW_NONE, .follower = MW_NONE};
        if (timetable->choice[i] == MW_NONE)
            continue;
        step->bars[i].machine = problem->choices[timetable->choice[i]].machine;
        step->bars[i].start = mw_problem_scale(problem, (double)timetable->start[i]);
        step->bars[i].end = mw_problem_scale(problem, (double)timetable->end[i]);
    }
    if (step->bars && (problem->rules & MW_RULE_SETUPS))
        show_setups(step, problem, timetable);
}

void mw_step_keep_question_bars(MwStep *step)
{
    step->question_bars = g_memdup2(step->bars, step->n_operations * sizeof(MwBar));
}

MwGeneRow *mw_step_add_row(MwStep *step, const char *label, const int *genes, int length)
{
    step->n_genes = length;
    if (length > MW_MOST_GENES)
        return NULL;
    MwGeneRow row = {label, NULL, g_memdup2(genes, length * sizeof(int)), g_new(int, length),
                     g_new0(int, length)};
    for (int place = 0; place < length; place++)
        row.from_row[place] = MW_NONE;
    g_array_append_val(step->rows, row);
    return &g_array_index(step->rows, MwGeneRow, step->rows->len - 1);
}

GPtrArray *mw_step_add_memory(MwStep *step, const char *title)
{
    g_assert(step->n_memories < MW_MOST_MEMORIES);
    MwMemory *memory = &step->memories[step->n_memories++];
    *memory = (MwMemory){title, g_ptr_array_new()};
    return memory->entries;
}
