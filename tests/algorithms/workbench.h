/* A run without an algorithm, for trying the parts by hand. Strings are written as in the papers:
 * job numbers from 1, between spaces. */
#pragma once

#include "solver/algorithms/algorithms.h"
#include "solver/search/parts/population.h"
#include "solver/search/team.h"
#include "tests/model/shops.h"

typedef struct {
    MwShop *shop;
    MwProblem *problem;
    MwTeam team;
    MwRun run;
    MwEncoding *encoding;
    GPtrArray *chromosomes;
} Workbench;

/* Both take over the shop. The run has no budget, and never ends. The first has csa's parameters
 * and minimises the makespan. */
Workbench *workbench_new(MwShop *shop, gboolean by_jobs);
Workbench *workbench_for(MwShop *shop, gboolean by_jobs, const MwRequest *request);

/* With every rule, cells, and a size and encoding that follow from the seed. */
Workbench *workbench_at_random(guint32 seed);

void workbench_free(Workbench *bench);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Workbench, workbench_free)

/* The bench owns both. The first is not evaluated, and the second is. */
MwChromosome *chromosome_of(Workbench *bench, const char *genes);
MwChromosome *random_chromosome(Workbench *bench);

void assert_genes(const Workbench *bench, const MwChromosome *chromosome, const char *expected);

/* Every job as often as it should be, and every machine one of its operation's own. */
void assert_is_valid(const Workbench *bench, const MwChromosome *chromosome);

/* So many jobs, each with one step of one unit on each machine in turn. */
MwShop *make_uniform_shop(int jobs, int machines);

/* A request for so many iterations, with settings such as "population=4 elite=0". */
MwRequest request_with(const MwAlgorithm *algorithm, guint64 iterations, const char *settings);

void add_annealing_tests(void);
void add_cell_tests(void);
void add_constructive_tests(void);
void add_encoding_tests(void);
void add_genetics_tests(void);
void add_run_tests(void);
