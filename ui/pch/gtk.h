/* Compiled once for all the files of a library, which saves most of their build time. */
#include <adwaita.h>
