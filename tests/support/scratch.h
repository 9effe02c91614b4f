/* Folders that tests may fill. G_TEST_OPTION_ISOLATE_DIRS would make them, but leaks. */
#pragma once

/* One for the whole program, made on first use and removed when it ends. */
const char *mw_test_scratch_root(void);

/* A folder in it for the running test alone. Lasts until the next call. */
const char *mw_test_scratch_folder(void);
