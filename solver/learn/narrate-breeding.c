/* The steps of the genetic algorithms, with one goal or several. */
#include "solver/learn/narration.h"

#include "solver/search/heap.h"

#include <glib/gi18n.h>
#include <math.h>

#define N_BEST_ROWS 5

static int n_objectives(const MwNarration *n)
{
    return MAX(n->step->pareto.length, 1);
}

/* "55", or "55 / 12" for a trade-off. */
static const char *point_text(const MwNarration *n, const MwChromosome *chromosome)
{
    const char *text = mw_cost_text(n, chromosome->point.values[0]);
    for (int i = 1; i < n_objectives(n); i++)
        text = mw_step_text(n->step, "%s / %s", text, mw_cost_text(n, chromosome->point.values[i]));
    return text;
}

static MwMember *add_member(const MwNarration *n, const MwChromosome *chromosome)
{
    MwMember member = {chromosome->point.values[0], chromosome->point.values[1], NAN, MW_NONE};
    GArray *members = g_array_append_val(n->step->members, member);
    return &g_array_index(members, MwMember, members->len - 1);
}

/* The parents of this generation; while they are being ranked, those who lost too. */
static void show_population(const MwNarration *n)
{
    const MwScene *scene = n->scene;
    int count = n->step->kind == MW_RANK ? scene->population->size : scene->n_parents;
    int n_first = 0;
    for (int i = 0; i < count; i++) {
        MwMember *member = add_member(n, scene->population->members[i]);
        member->is_dropped = i >= scene->n_parents;
        if (!scene->standings)
            continue;
        member->front = scene->standings[i].front;
        member->crowding = scene->standings[i].crowding;
        n_first += member->front == 0;
    }
    for (int i = 0; scene->archive && n_objectives(n) > 1 && i < scene->archive->length; i++) {
        add_member(n, scene->archive->items[i])->front = 0;
        n_first++;
    }
    if (n_first > 0)
        n->step->facts[MW_FACT_FRONT_SIZE] = n_first;
}

static void tag_member(const MwNarration *n, const MwChromosome *chromosome, const char *tag)
{
    for (int i = 0; i < MIN((int)n->step->members->len, n->scene->population->size); i++) {
        MwMember *member = &g_array_index(n->step->members, MwMember, i);
        if (i < n->scene->n_parents && n->scene->population->members[i] == chromosome &&
            !member->tag) {
            member->tag = tag;
            return;
        }
    }
    add_member(n, chromosome)->tag = tag;
}

static void add_evaluated_row(const MwNarration *n, const char *label,
                              const MwChromosome *chromosome)
{
    MwGeneRow *row =
        mw_step_add_row(n->step, label, chromosome->genes, n->scene->population->encoding->length);
    if (row)
        row->cost = point_text(n, chromosome);
}

/* Returns the best. A ranked population is in order already. */
static const MwChromosome *show_best_members(const MwNarration *n)
{
    const MwPopulation *population = n->scene->population;
    int count = n->scene->n_parents;
    g_autofree MwHeapEntry *entries = g_new(MwHeapEntry, count);
    for (int i = 0; i < count; i++)
        entries[i] = (MwHeapEntry){n_objectives(n) > 1 ? i : population->members[i]->cost, i};
    mw_sort_entries(entries, count);
    for (int i = 0; i < MIN(count, N_BEST_ROWS); i++)
        add_evaluated_row(n, mw_step_text(n->step, _("No. %d"), i + 1),
                          population->members[entries[i].item]);
    mw_show_chromosome(n, population->encoding, population->members[entries[0].item]);
    return population->members[entries[0].item];
}

static void narrate_generation(const MwNarration *n)
{
    MwStep *step = n->step;
    const MwScene *scene = n->scene;
    const MwChromosome *best = show_best_members(n);
    if (scene->archive && n_objectives(n) > 1) {
        mw_step_say(step,
                    ngettext("Generation %d begins, with %d schedule in the Pareto list: nothing "
                             "found so far dominates it.",
                             "Generation %d begins, with %d schedules in the Pareto list: nothing "
                             "found so far dominates them.",
                             scene->archive->length),
                    scene->generation, scene->archive->length);
        return;
    }
    MwTally costs = {0};
    for (int i = 0; i < scene->n_parents; i++)
        mw_tally_add(&costs, scene->population->members[i]->cost);
    mw_step_say(step,
                ngettext("Generation %d has %d member, which costs %s (on average %s).",
                         "Generation %d has %d members. The best costs %s, and the average is %s.",
                         scene->n_parents),
                scene->generation, scene->n_parents, point_text(n, best),
                mw_step_number(step, mw_tally_mean(&costs)));
    int n_elite = n->decision->item;
    if (n_elite > 0)
        mw_step_say(
            step,
            ngettext("The best %d lives on unchanged.", "The best %d live on unchanged.", n_elite),
            n_elite);
}

/* Two members that differ from one generation to the next, but not from one replay to the next. */
static void ask_about_dominance(const MwNarration *n)
{
    MwStep *step = n->step;
    const MwPopulation *population = n->scene->population;
    MwRandom random = mw_random_seeded(n->scene->generation, 0);
    int first = mw_random_below(&random, population->size);
    int second = (first + 1 + mw_random_below(&random, population->size - 1)) % population->size;
    const MwChromosome *a = population->members[first];
    /* Copies would lie on top of each other, so it looks on for one that differs. */
    for (int i = 1, from = second; i < population->size; i++) {
        int other = (from + i) % population->size;
        if (population->members[second]->cost == a->cost && other != first)
            second = other;
    }
    const MwChromosome *b = population->members[second];
    g_array_index(step->members, MwMember, first).tag = "A";
    g_array_index(step->members, MwMember, second).tag = "B";

    step->question = mw_step_text(step, _("A is at %s, and B at %s. Does one dominate the other?"),
                                  point_text(n, a), point_text(n, b));
    gboolean a_wins = mw_dominates(a, b, n_objectives(n));
    gboolean b_wins = mw_dominates(b, a, n_objectives(n));
    mw_step_add_answer(step, _("A Dominates B"), a_wins);
    mw_step_add_answer(step, _("B Dominates A"), b_wins);
    mw_step_add_answer(step, _("Neither"), !a_wins && !b_wins);
    if (a_wins || b_wins)
        mw_step_say(step, _("%s dominates %s: it is nowhere worse, and somewhere better."),
                    a_wins ? "A" : "B", a_wins ? "B" : "A");
    else
        mw_step_say(step, _("Neither A nor B dominates the other."));
}

static void narrate_ranking(const MwNarration *n)
{
    const MwScene *scene = n->scene;
    int n_fronts = scene->standings[scene->population->size - 1].front + 1;
    show_best_members(n);
    mw_step_say(n->step,
                ngettext("Generation %d falls into %d front.",
                         "Generation %d falls into %d fronts.", n_fronts),
                scene->generation, n_fronts);
    mw_step_say(n->step,
                _("The better half lives on: front by front, and the least crowded first."));
    if (n->step->signs & MW_SIGN_QUESTION)
        ask_about_dominance(n);
}

static void show_parents(const MwNarration *n)
{
    const char *labels[] = {_("Parent 1"), _("Parent 2")};
    const char *tags[] = {"1", "2"};
    for (int k = 0; k < 2; k++) {
        add_evaluated_row(n, labels[k], n->scene->parents[k]);
        tag_member(n, n->scene->parents[k], tags[k]);
    }
}

static void narrate_selection(const MwNarration *n)
{
    const MwChromosome *const *parents = n->scene->parents;
    int n_better[2] = {0, 0};
    for (int k = 0; k < 2; k++) {
        for (int i = 0; i < n->scene->n_parents; i++)
            n_better[k] +=
                mw_dominates(n->scene->population->members[i], parents[k], n_objectives(n));
    }
    show_parents(n);
    mw_show_chromosome(n, n->decision->encoding, parents[0]);
    mw_step_say(n->step,
                _("Two parents are selected: one at %s, beaten by %d of the %d members, and one at "
                  "%s, beaten by %d. The chart shows the first."),
                point_text(n, parents[0]), n_better[0], n->scene->n_parents,
                point_text(n, parents[1]), n_better[1]);
}

/* A job's k-th gene in the child is its k-th gene in the parent. */
static int place_in_parent(const int *child, int place, const int *parent)
{
    int count = 0;
    for (int i = 0; i <= place; i++)
        count += child[i] == child[place];
    int found = -1;
    while (count > 0)
        count -= parent[++found] == child[place];
    return found;
}

/* Until it is decoded a child has no schedule, so the chart stays with its first parent. */
static void narrate_crossover(const MwNarration *n)
{
    MwStep *step = n->step;
    const MwDecision *decision = n->decision;
    const int *genes = decision->chromosome->genes;
    int length = decision->encoding->length;
    show_parents(n);
    mw_show_chromosome(n, decision->encoding, n->scene->parents[0]);
    MwGeneRow *row = mw_step_add_row(step, _("Child"), genes, length);
    int n_first = 0;
    for (int place = 0; place < length; place++) {
        int giver = decision->is_yes ? n->scene->givers[place] : 0;
        n_first += giver == 0;
        if (!row)
            continue;
        row->from_row[place] = giver;
        row->from_place[place] = place_in_parent(genes, place, n->scene->parents[giver]->genes);
    }
    step->facts[MW_FACT_FIRST_PARENT_GENES] = n_first;
    if (decision->is_yes)
        mw_step_say(step,
                    _("Crossover takes %d of the child’s genes from parent 1 and %d from parent 2, "
                      "each in that parent’s order, so the child is a valid string too."),
                    n_first, length - n_first);
    else
        mw_step_say(step,
                    _("The draw is against a crossover, so the child is a copy of parent 1, "
                      "at %s."),
                    point_text(n, n->scene->parents[0]));
}

static void narrate_mutation(const MwNarration *n)
{
    const int *genes = n->decision->chromosome->genes;
    int length = n->decision->encoding->length;
    int n_changed = 0;
    for (int place = 0; place < length; place++)
        n_changed += genes[place] != n->scene->old_genes[place];
    show_parents(n);
    mw_show_chromosome(n, n->decision->encoding,
                       n->decision->is_yes ? n->decision->chromosome : n->scene->parents[0]);
    mw_step_add_row(n->step, _("Child"), n->scene->old_genes, length);
    mw_add_changed_row(n, _("Mutated"), genes, length);
    if (n_changed > 0)
        mw_step_say(n->step,
                    ngettext("A mutation changes %d place of the child at random.",
                             "A mutation changes %d places of the child at random.", n_changed),
                    n_changed);
    else if (n->decision->is_yes)
        mw_step_say(n->step, _("A mutation is tried, and kept only if it does no harm. The order "
                               "of the genes stays as it was."));
    else
        mw_step_say(n->step, _("A mutation is drawn. It leaves the order of the genes as it is, "
                               "and changes a machine at most."));
}

static void show_child(const MwNarration *n)
{
    const MwChromosome *child = n->decision->chromosome;
    add_evaluated_row(n, _("Child"), child);
    add_member(n, child)->tag = _("Child");
    mw_show_chromosome(n, n->decision->encoding, child);
}

static void narrate_decoding(const MwNarration *n)
{
    MwStep *step = n->step;
    const MwChromosome *child = n->decision->chromosome;
    const MwChromosome *const *parents = n->scene->parents;
    int n_beaten = mw_dominates(child, parents[0], n_objectives(n)) +
                   mw_dominates(child, parents[1], n_objectives(n));
    mw_step_keep_question_bars(step);
    show_parents(n);
    show_child(n);
    step->question = mw_step_text(step,
                                  _("The parents are at %s and %s. How many of them does the "
                                    "child beat?"),
                                  point_text(n, parents[0]), point_text(n, parents[1]));
    mw_step_add_answer(step, _("Neither"), n_beaten == 0);
    mw_step_add_answer(step, _("One"), n_beaten == 1);
    mw_step_add_answer(step, _("Both"), n_beaten == 2);

    mw_step_say(step,
                _("The genes are read from left to right, and each places its job’s next work "
                  "as early as it can go. The child comes to %s."),
                point_text(n, child));
    mw_step_say(step, "%s",
                n_beaten == 2   ? _("It beats both parents.")
                : n_beaten == 1 ? _("It beats one parent.")
                                : _("It beats neither parent."));
}

static void narrate_polish(const MwNarration *n)
{
    const MwChromosome *child = n->decision->chromosome;
    show_child(n);
    mw_step_say(n->step,
                _("Small changes are tried on the child, and kept if they do no harm. Its "
                  "cost goes from %s to %s."),
                mw_cost_text(n, n->decision->value), mw_cost_text(n, child->cost));
}

void mw_narrate_breeding(const MwNarration *n)
{
    MwStep *step = n->step;
    const MwDecision *decision = n->decision;
    MwView members = n_objectives(n) > 1 ? MW_VIEW_FRONTS : MW_VIEW_POPULATION;
    gboolean is_about_all = decision->kind < MW_CROSS || decision->kind == MW_ADAPT;
    mw_step_set_views(step, MW_VIEW_GENES, members, MW_VIEW_NONE,
                      is_about_all ? members : MW_VIEW_GENES);
    show_population(n);

    switch (decision->kind) {
    case MW_GENERATION:
        narrate_generation(n);
        break;
    case MW_RANK:
        narrate_ranking(n);
        break;
    case MW_SELECT:
        narrate_selection(n);
        break;
    case MW_CROSS:
        narrate_crossover(n);
        break;
    case MW_MUTATE:
        narrate_mutation(n);
        break;
    case MW_DECODE:
        narrate_decoding(n);
        break;
    case MW_POLISH:
        narrate_polish(n);
        break;
    case MW_ADAPT:
        show_best_members(n);
        mw_step_say(step,
                    _("This generation is no weaker than the last, so the crossover rate "
                      "becomes %s and the mutation rate %s."),
                    mw_step_number(step, decision->value),
                    mw_step_number(step, decision->other_value));
        break;
    default:
        show_best_members(n);
        mw_step_say(step,
                    _("The last generation is over, with a best of %s so far. A new "
                      "population is built."),
                    mw_cost_text(n, n->scene->best));
    }
}
