#pragma once

#include "solver/learn/stepper.h"

MwShop *example_shop(const char *name);

/* `settings` are "key=value", parted by spaces. */
MwRequest request_for(const char *algorithm, const char *settings);

/* Fails the test on an error. */
MwStep *seek_step(MwStepper *stepper, gint64 index, MwSigns signs);

void add_stepping_tests(void);
void add_lesson_tests(void);
void add_view_tests(void);
