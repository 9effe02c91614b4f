/* Each file of this folder adds its tests to the one program. */
#pragma once

void add_analysis_tests(void);
void add_gantt_tests(void);
void add_plot_tests(void);
void add_export_tests(void);
