#include "tests/accessibility/access-keys.h"

#include "tests/support/widgets.h"

static char *read_po_file(const char *name)
{
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "..", "po", name, NULL);
    char *text = NULL;

    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

/* The text of each catalogue, after an empty one that stands for English. */
static const GPtrArray *catalogues(void)
{
    static GPtrArray *texts;
    if (texts)
        return texts;

    g_autofree char *list = read_po_file("LINGUAS");
    g_auto(GStrv) languages = g_strsplit(g_strstrip(list), "\n", -1);
    texts = g_ptr_array_new();
    g_ptr_array_add(texts, g_strdup(""));
    for (int i = 0; languages[i]; i++) {
        g_autofree char *name = g_strconcat(languages[i], ".po", NULL);
        g_ptr_array_add(texts, read_po_file(name));
    }
    return texts;
}

/* Labels are short, so each takes one line. One that is not there, like GTK's own, has no key. */
static char *translate(const char *catalogue, const char *label)
{
    if (*catalogue == '\0')
        return g_strdup(label);

    g_autofree char *entry = g_strdup_printf("\nmsgid \"%s\"\nmsgstr \"", label);
    const char *found = strstr(catalogue, entry);
    const char *text = found ? found + strlen(entry) : "";
    return g_strndup(text, strcspn(text, "\""));
}

static gunichar key_of(const char *label)
{
    const char *mark = strchr(label, '_');

    return mark ? g_unichar_tolower(g_utf8_get_char(mark + 1)) : 0;
}

static void find_clashes_in(const char *catalogue, const GPtrArray *labels, GString *faults)
{
    g_autoptr(GPtrArray) shown = g_ptr_array_new_with_free_func(g_free);

    for (guint i = 0; i < labels->len; i++) {
        char *label = translate(catalogue, labels->pdata[i]);
        for (guint k = 0; k < i; k++) {
            if (key_of(label) && key_of(label) == key_of(shown->pdata[k]))
                g_string_append_printf(faults, "“%s” has the key of “%s”\n", label,
                                       (const char *)shown->pdata[k]);
        }
        g_ptr_array_add(shown, label);
    }
}

static void find_clashes(const GPtrArray *labels, GString *faults)
{
    for (guint i = 0; i < catalogues()->len; i++)
        find_clashes_in(catalogues()->pdata[i], labels, faults);
}

/* With those of its sections. Its submenus join `menus`. */
static void list_items(GMenuModel *menu, GPtrArray *labels, GPtrArray *menus)
{
    for (int i = 0; i < g_menu_model_get_n_items(menu); i++) {
        g_autoptr(GMenuModel) section = g_menu_model_get_item_link(menu, i, G_MENU_LINK_SECTION);
        GMenuModel *submenu = g_menu_model_get_item_link(menu, i, G_MENU_LINK_SUBMENU);
        char *label;

        if (section)
            list_items(section, labels, menus);
        else if (g_menu_model_get_item_attribute(menu, i, G_MENU_ATTRIBUTE_LABEL, "s", &label))
            g_ptr_array_add(labels, label);
        if (submenu)
            g_ptr_array_add(menus, submenu);
    }
}

static void check_menu(GMenuModel *menu, GString *faults)
{
    g_autoptr(GPtrArray) labels = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) submenus = g_ptr_array_new_with_free_func(g_object_unref);

    list_items(menu, labels, submenus);
    find_clashes(labels, faults);
    for (guint i = 0; i < submenus->len; i++)
        check_menu(submenus->pdata[i], faults);
}

/* A toast comes and goes, over whichever page is on show. */
static gboolean is_in_toast(GtkWidget *widget)
{
    while (widget && !g_str_equal(gtk_widget_get_css_name(widget), "toast"))
        widget = gtk_widget_get_parent(widget);
    return widget != NULL;
}

static void check_widgets(GtkWidget *root, GString *faults)
{
    g_autoptr(GPtrArray) widgets = mw_test_widgets_in(root);
    g_autoptr(GPtrArray) labels = g_ptr_array_new();

    for (guint i = 0; i < widgets->len; i++) {
        gpointer widget = widgets->pdata[i];
        if (GTK_IS_LABEL(widget) && gtk_label_get_mnemonic_keyval(widget) != GDK_KEY_VoidSymbol &&
            !is_in_toast(widget))
            g_ptr_array_add(labels, (gpointer)gtk_label_get_label(widget));
    }
    find_clashes(labels, faults);
}

char *mw_audit_access_keys(GtkWidget *root)
{
    GString *faults = g_string_new(NULL);

    if (GTK_IS_POPOVER_MENU(root))
        check_menu(gtk_popover_menu_get_menu_model(GTK_POPOVER_MENU(root)), faults);
    else
        check_widgets(root, faults);
    return g_string_free(faults, FALSE);
}
