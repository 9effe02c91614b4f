#include "solver/model/language.h"

#include "config.h"

#include <glib/gi18n.h>
#include <langinfo.h>
#include <locale.h>

/* Those beside the program come first, so that it also runs uninstalled, or after a move. */
static char *find_catalogues(void)
{
    static const char *const places[] = {"../po", "../share/locale"};
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);

    for (gsize i = 0; program && i < G_N_ELEMENTS(places); i++) {
        g_autofree char *program_folder = g_path_get_dirname(program);
        g_autofree char *folder = g_canonicalize_filename(places[i], program_folder);
        if (g_file_test(folder, G_FILE_TEST_IS_DIR))
            return g_steal_pointer(&folder);
    }
    return g_strdup(MW_LOCALE_DIR);
}

void mw_language_init(void)
{
    g_autofree char *catalogues = find_catalogues();

    setlocale(LC_ALL, "");

    /* Under cron, or in a container, the locale is plain C. Names would turn into "???". */
    if (g_str_equal(nl_langinfo(CODESET), "ANSI_X3.4-1968"))
        setlocale(LC_CTYPE, "C.UTF-8");

    bindtextdomain(GETTEXT_PACKAGE, catalogues);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}
