#include "tests/learn/suites.h"

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_stepping_tests();
    add_lesson_tests();
    add_view_tests();
    return g_test_run();
}
