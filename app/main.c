#include "app/application.h"
#include "solver/model/language.h"

int main(int argc, char **argv)
{
    mw_language_init();
    g_set_application_name("Millwright");

    g_autoptr(GApplication) application = mw_application_new();
    return g_application_run(application, argc, argv);
}
