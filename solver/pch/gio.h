/* Compiled once for all the files of a library, which saves much of their build time. */
#include <gio/gio.h>
