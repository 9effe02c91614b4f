/* Crossovers for any string of job numbers. An operation keeps the machine that it has in the
 * parent that gave its gene. */
#pragma once

#include "solver/search/parts/encoding.h"

/* Bierwirth, Mattfeld and Kopfer's precedence preservative crossover (PPX). The template says, gene
 * by gene, which parent (0 or 1) gives its first gene that the child does not have yet. It may be
 * the child's own string. */
void mw_cross_by_template(MwEncoding *encoding, MwChromosome *child,
                          const MwChromosome *const parents[2], const int *template);

/* PPX with a random template. */
void mw_cross_ppx(MwEncoding *encoding, MwChromosome *child, const MwChromosome *const parents[2]);

/* The jobs that are `kept` stay where the first parent has them; the others fill the remaining
 * places in the second parent's order. */
void mw_cross_keeping_places(const MwEncoding *encoding, MwChromosome *child,
                             const MwChromosome *const parents[2], const gboolean *kept);

/* Gives all the job's operations the machines that they have in the parent. */
void mw_inherit_machines(const MwEncoding *encoding, MwChromosome *child,
                         const MwChromosome *parent, int job);
