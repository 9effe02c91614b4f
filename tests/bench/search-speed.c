/* Runs an algorithm for so many iterations, on a shop that it cannot finish early. bench-learn.c
 * counts its instructions with and without the calls that tell decisions. */
#include "tests/bench/bench.h"

#include "solver/algorithms/algorithms.h"
#include "solver/search/solver.h"

int main(int argc, char **argv)
{
    const MwAlgorithm *algorithm = argc == 3 ? mw_algorithm_find(argv[1], NULL) : NULL;
    if (!algorithm)
        return 2;
    g_autoptr(MwShop) shop = mw_bench_shop("ta01", NULL);
    MwRequest request = mw_request_default(algorithm);
    request.threads = 1;
    request.iterations = g_ascii_strtoull(argv[2], NULL, 10);
    g_autoptr(MwResult) result = mw_solve(shop, &request, NULL);
    return result ? 0 : 1;
}
