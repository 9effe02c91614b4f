#include "ui/widgets/style.h"

static void add_sheet(GdkDisplay *display, const char *path)
{
    g_autoptr(GtkCssProvider) provider = gtk_css_provider_new();

    gtk_css_provider_load_from_resource(provider, path);
    gtk_style_context_add_provider_for_display(display, GTK_STYLE_PROVIDER(provider),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

void mw_style_install(void)
{
    GdkDisplay *display = gdk_display_get_default();
    g_auto(GStrv) folders = g_resources_enumerate_children(MW_RESOURCE_PATH, 0, NULL);

    for (int i = 0; folders && folders[i]; i++) {
        g_autofree char *path = g_build_path("/", MW_RESOURCE_PATH, folders[i], "style.css", NULL);
        if (g_resources_get_info(path, 0, NULL, NULL, NULL))
            add_sheet(display, path);
    }
    if (!gdk_display_is_composited(display))
        add_sheet(display, MW_RESOURCE_PATH "/widgets/uncomposited.css");
    gtk_icon_theme_add_resource_path(gtk_icon_theme_get_for_display(display),
                                     MW_RESOURCE_PATH "/icons");
}
