/* Prints the processor seconds that an algorithm takes for so many iterations on a 10 x 10 shop.
 * bench-learn.c runs it as it is shipped, and built without the calls that tell decisions. */
#include "tests/bench/bench.h"

#include "solver/algorithms/algorithms.h"
#include "solver/search/solver.h"

int main(int argc, char **argv)
{
    const MwAlgorithm *algorithm = argc == 3 ? mw_algorithm_find(argv[1], NULL) : NULL;
    if (!algorithm)
        return 2;
    g_autoptr(MwShop) shop = mw_bench_shop("job-10x10", NULL);
    MwRequest request = mw_request_default(algorithm);
    request.threads = 1;
    request.iterations = g_ascii_strtoull(argv[2], NULL, 10);
    double began = mw_bench_cpu_seconds();
    g_autoptr(MwResult) result = mw_solve(shop, &request, NULL);
    g_print("%s\n", mw_double_text(mw_bench_cpu_seconds() - began).text);
    return result ? 0 : 1;
}
