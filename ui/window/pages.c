#include "ui/window/pages.h"

#include "ui/solve/solve-page.h"

#include <glib/gi18n.h>

static void attach_solve(GtkWidget *page, MwProject *project)
{
    mw_solve_page_set_planner(MW_SOLVE_PAGE(page), mw_project_get_planner(project));
}

/* A setting that is wrongly typed stays marked, and keeps its old value. */
static void finish_solve(GtkWidget *page)
{
    mw_solve_page_finish_typing(MW_SOLVE_PAGE(page));
}

static const MwPage pages[] = {
    {"solve", N_("Solve"), "mw-solve-symbolic", mw_solve_page_get_type, attach_solve, finish_solve},
};

const MwPage *mw_pages(int *count)
{
    *count = G_N_ELEMENTS(pages);
    return pages;
}

char *mw_page_shortcut(int index)
{
    return g_strdup_printf("<Alt>%d", index + 1);
}
