#include "ui/window/pages.h"

#include "ui/compare/compare-page.h"
#include "ui/learn/learn-page.h"
#include "ui/shop/shop-page.h"
#include "ui/solve/solve-page.h"

#include <glib/gi18n.h>

static void attach_shop(GtkWidget *page, MwProject *project)
{
    mw_shop_page_set_document(MW_SHOP_PAGE(page), mw_project_get_document(project));
}

static void finish_shop(GtkWidget *page)
{
    mw_shop_page_finish_typing(MW_SHOP_PAGE(page));
}

static void show_problems(GtkWidget *page)
{
    mw_shop_page_show_problems(MW_SHOP_PAGE(page));
}

static void attach_solve(GtkWidget *page, MwProject *project)
{
    mw_solve_page_set_planner(MW_SOLVE_PAGE(page), mw_project_get_planner(project));
}

/* A setting that is wrongly typed stays marked, and keeps its old value. */
static void finish_solve(GtkWidget *page)
{
    mw_solve_page_finish_typing(MW_SOLVE_PAGE(page));
}

static void attach_compare(GtkWidget *page, MwProject *project)
{
    mw_compare_page_set_project(MW_COMPARE_PAGE(page), project);
}

static void attach_learn(GtkWidget *page, MwProject *project)
{
    mw_learn_page_set_planner(MW_LEARN_PAGE(page), mw_project_get_planner(project));
}

static void finish_learn(GtkWidget *page)
{
    mw_learn_page_finish_typing(MW_LEARN_PAGE(page));
}

static const MwPage pages[] = {
    {"shop", N_("Shop"), "mw-shop-symbolic", mw_shop_page_get_type, attach_shop, finish_shop,
     show_problems},
    {"solve", N_("Solve"), "mw-solve-symbolic", mw_solve_page_get_type, attach_solve, finish_solve},
    {"compare", N_("Compare"), "mw-compare-symbolic", mw_compare_page_get_type, attach_compare},
    {"learn", N_("Learn"), "mw-learn-symbolic", mw_learn_page_get_type, attach_learn, finish_learn},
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
