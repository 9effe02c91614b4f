#include "solver/search/parts/cell-operators.h"

#include "solver/search/decision.h"
#include "solver/search/parts/change.h"
#include "solver/search/parts/crossover.h"

#include <string.h>

MwStretch mw_stretch_at(const MwCells *cells, const int *genes, int place)
{
    int cell = cells->cell_of[genes[place]];
    MwStretch stretch = {place, place + 1};
    while (stretch.first > 0 && cells->cell_of[genes[stretch.first - 1]] == cell)
        stretch.first--;
    while (stretch.end < cells->encoding->length && cells->cell_of[genes[stretch.end]] == cell)
        stretch.end++;
    return stretch;
}

static void reverse(int *genes, int first, int end)
{
    for (int last = end - 1; first < last; first++, last--) {
        int gene = genes[first];
        genes[first] = genes[last];
        genes[last] = gene;
    }
}

void mw_stretches_exchange(int *genes, MwStretch a, MwStretch b)
{
    MwStretch left = a.end <= b.first ? a : b;
    MwStretch right = a.end <= b.first ? b : a;
    reverse(genes, left.first, left.end);
    reverse(genes, left.end, right.first);
    reverse(genes, right.first, right.end);
    reverse(genes, left.first, right.end);
}

static int draw_place(const MwCells *cells)
{
    return mw_random_below(cells->encoding->random, cells->encoding->length);
}

/* A random place outside the stretch that holds a job of this cell, or MW_NONE. */
static int draw_place_of_cell(const MwCells *cells, const int *genes, int cell, MwStretch outside)
{
    int length = cells->encoding->length;
    for (int i = 0, start = draw_place(cells); i < length; i++) {
        int place = (start + i) % length;
        if (cells->cell_of[genes[place]] == cell && (place < outside.first || place >= outside.end))
            return place;
    }
    return MW_NONE;
}

/* A child in the making, of a string by jobs. The cells' flags say which jobs it has. */
typedef struct {
    MwCells *cells;
    MwChromosome *child;
    int length;
} Embryo;

static Embryo conceive(MwCells *cells, MwChromosome *child)
{
    memset(cells->job_flags, 0, cells->encoding->problem->n_jobs * sizeof(gboolean));
    return (Embryo){cells, child, 0};
}

static void give(Embryo *embryo, const MwChromosome *parent, int place)
{
    int job = parent->genes[place];
    if (embryo->cells->job_flags[job])
        return;
    embryo->cells->job_flags[job] = TRUE;
    MW_TELL(embryo->cells->encoding->run, MW_NOTE_GENE, .chromosome = parent,
            .item = embryo->length);
    embryo->child->genes[embryo->length++] = job;
    mw_inherit_machines(embryo->cells->encoding, embryo->child, parent, job);
}

void mw_cross_cells(MwCells *cells, MwChromosome *child, const MwChromosome *const parents[2])
{
    MwEncoding *encoding = cells->encoding;
    if (!encoding->by_jobs) {
        guint64 coins = mw_random_bits(encoding->random);
        for (int job = 0; job < encoding->problem->n_jobs; job++)
            cells->job_flags[job] = (gboolean)(mw_mix(coins + cells->cell_of[job]) & 1);
        mw_cross_keeping_places(encoding, child, parents, cells->job_flags);
        return;
    }
    Embryo embryo = conceive(cells, child);
    for (int turn = 0; embryo.length < encoding->length; turn++) {
        const MwChromosome *parent = parents[turn % 2];
        int place = draw_place(cells);
        while (cells->job_flags[parent->genes[place]])
            place = (place + 1) % encoding->length;
        MwStretch stretch = mw_stretch_at(cells, parent->genes, place);
        for (place = stretch.first; place < stretch.end; place++)
            give(&embryo, parent, place);
    }
}

static void merge_cell(Embryo *embryo, const MwChromosome *const parents[2], int cell)
{
    const MwCells *cells = embryo->cells;
    int next[2] = {0, 0};
    for (;;) {
        int giver = mw_random_below(cells->encoding->random, 2);
        const int *genes = parents[giver]->genes;
        int *place = &next[giver];
        while (*place < cells->encoding->length &&
               (cells->cell_of[genes[*place]] != cell || cells->job_flags[genes[*place]]))
            ++*place;
        if (*place == cells->encoding->length)
            return;
        give(embryo, parents[giver], *place);
    }
}

void mw_cross_jobs(MwCells *cells, MwChromosome *child, const MwChromosome *const parents[2])
{
    MwEncoding *encoding = cells->encoding;
    if (!encoding->by_jobs) {
        for (int job = 0; job < encoding->problem->n_jobs; job++)
            cells->job_flags[job] = mw_random_below(encoding->random, 2);
        mw_cross_keeping_places(encoding, child, parents, cells->job_flags);
        return;
    }
    Embryo embryo = conceive(cells, child);
    for (int place = 0; place < encoding->length; place++) {
        int job = parents[0]->genes[place];
        if (!cells->job_flags[job])
            merge_cell(&embryo, parents, cells->cell_of[job]);
    }
}

void mw_mutate_cells(MwCells *cells, MwChromosome *chromosome)
{
    MwStretch a = mw_stretch_at(cells, chromosome->genes, draw_place(cells));
    int n_outside = cells->encoding->length - (a.end - a.first);
    if (n_outside == 0)
        return;
    int place =
        (a.end + mw_random_below(cells->encoding->random, n_outside)) % cells->encoding->length;
    mw_stretches_exchange(chromosome->genes, a, mw_stretch_at(cells, chromosome->genes, place));
}

void mw_mutate_jobs(MwCells *cells, MwChromosome *chromosome)
{
    int from = draw_place(cells);
    int to = draw_place_of_cell(cells, chromosome->genes, cells->cell_of[chromosome->genes[from]],
                                (MwStretch){from, from + 1});
    if (to != MW_NONE)
        mw_change_apply(chromosome, (MwChange){MW_CHANGE_SWAP, from, to});
}

gboolean mw_join_stretches(MwCells *cells, MwChromosome *chromosome)
{
    int *genes = chromosome->genes;
    MwStretch moved = mw_stretch_at(cells, genes, draw_place(cells));
    int place = draw_place_of_cell(cells, genes, cells->cell_of[genes[moved.first]], moved);
    if (place == MW_NONE)
        return FALSE;
    MwStretch host = mw_stretch_at(cells, genes, place);
    int beside = host.first > moved.first ? host.first : host.end;
    mw_stretches_exchange(genes, moved, (MwStretch){beside, beside});
    return TRUE;
}
