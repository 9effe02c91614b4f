#include "tests/algorithms/workbench.h"

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_encoding_tests();
    add_genetics_tests();
    add_cell_tests();
    add_annealing_tests();
    add_constructive_tests();
    add_run_tests();
    return g_test_run();
}
