#include "tests/charts/suites.h"

#include <glib.h>
#include <locale.h>

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    g_test_init(&argc, &argv, NULL);
    add_analysis_tests();
    add_gantt_tests();
    add_plot_tests();
    add_export_tests();
    return g_test_run();
}
