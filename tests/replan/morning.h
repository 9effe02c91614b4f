/* These run in the program of tests/window. */
#pragma once

void add_morning_tests(void);
