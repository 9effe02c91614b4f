/* Makes a program speak the user's language. */
#pragma once

/* Adopts the user's locale and finds the catalogues. Call it first, before any thread starts. */
void mw_language_init(void);
