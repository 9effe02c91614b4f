#include "ui/compare/design-menus.h"

#include "solver/algorithms/algorithms.h"
#include "solver/examples/examples.h"

#include <glib/gi18n.h>

#define EXAMPLES_PER_MENU 20

static void append_item(GMenu *menu, const char *label, const char *action, const char *target)
{
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);

    g_menu_item_set_action_and_target(item, action, "s", target);
    g_menu_append_item(menu, item);
}

void mw_make_algorithm_menu(GtkMenuButton *button, gpointer data)
{
    g_autoptr(GMenu) menu = g_menu_new();

    if (gtk_menu_button_get_menu_model(button))
        return;
    for (const MwAlgorithm *const *algorithm = mw_algorithms(); *algorithm; algorithm++)
        append_item(menu, _((*algorithm)->label), "design.add-algorithm", (*algorithm)->name);
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

/* A long group of examples is cut into several submenus, named for their first and last. */
void mw_make_shop_menu(GtkMenuButton *button, gpointer data)
{
    g_autoptr(GMenu) menu = g_menu_new();
    g_autoptr(GMenu) groups = g_menu_new();
    int count;
    const MwExample *examples = mw_examples(&count);

    if (gtk_menu_button_get_menu_model(button))
        return;
    append_item(menu, _("_This Shop"), "design.add-shop", MW_OPEN_SHOP);
    g_menu_append(menu, _("From a _File…"), "design.add-file");
    for (int first = 0, end = 0; first < count; first = end) {
        g_autoptr(GMenu) group = g_menu_new();
        for (; end < MIN(count, first + EXAMPLES_PER_MENU) &&
               g_str_equal(examples[end].group, examples[first].group);
             end++) {
            g_autofree char *name = g_strconcat(MW_EXAMPLE_PREFIX, examples[end].name, NULL);
            append_item(group, examples[end].title, "design.add-shop", name);
        }

        g_autofree char *range = g_strdup_printf("%s, %s – %s", examples[first].group,
                                                 examples[first].title, examples[end - 1].title);
        g_menu_append_submenu(groups,
                              end - first < EXAMPLES_PER_MENU ? examples[first].group : range,
                              G_MENU_MODEL(group));
    }
    g_menu_append_section(menu, _("Examples"), G_MENU_MODEL(groups));
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}
