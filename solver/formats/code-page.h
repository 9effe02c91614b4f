/* Guesses the legacy code page of a text that is not valid UTF-8. */
#pragma once

#include <glib.h>

/* Its name for iconv; NULL if the text is rather UTF-8 with a few broken characters. */
char *mw_guess_code_page(const char *data, gsize size);
