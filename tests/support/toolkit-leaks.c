#include "tests/support/toolkit-leaks.h"

#include <gtk/gtk.h>

#ifdef __SANITIZE_ADDRESS__
#include <dlfcn.h>
#include <sanitizer/lsan_interface.h>

/* GLib 2.74 abandons its first table of quarks once a program outgrows it. No suppression can name
 * that leak, since its stack ends in g_malloc(), as many of ours would. But the table is made while
 * the libraries load, so just that time is left out: none of our code has run by then. */
__attribute__((section(".preinit_array"),
               used)) static void (*const before_libraries)(void) = __lsan_disable;

__attribute__((constructor(101))) static void after_libraries(void)
{
    __lsan_enable();
}

/* GTK 4.8 loses a pointer event now and then. We never own an event, so none is counted. */
GTypeInstance *g_type_create_instance(GType type)
{
    static GTypeInstance *(*_Atomic create)(GType type);
    if (!create)
        create = dlsym(dlopen("libgobject-2.0.so.0", RTLD_LAZY), "g_type_create_instance");

    GTypeInstance *instance = create(type);
    if (g_str_equal(g_type_name(G_TYPE_FUNDAMENTAL(type)), "GdkEvent"))
        __lsan_ignore_object(instance);
    return instance;
}
#endif

/* GTK 4.8 takes a waiting tooltip off its window only once that is disposed of, and leaks a little
 * in doing so. */
static void drop_tooltip(GtkWidget *window)
{
    for (GtkWidget *child = gtk_widget_get_first_child(window); child;
         child = gtk_widget_get_next_sibling(child)) {
        if (g_str_equal(G_OBJECT_TYPE_NAME(child), "GtkTooltipWindow")) {
            gtk_widget_unparent(child);
            return;
        }
    }
}

static void on_windows_changed(GListModel *windows, guint position, guint removed, guint added)
{
    for (guint i = position; i < position + added; i++) {
        g_autoptr(GtkWindow) window = g_list_model_get_item(windows, i);
        g_signal_connect(window, "destroy", G_CALLBACK(drop_tooltip), NULL);
    }
}

void mw_avoid_toolkit_leaks(void)
{
    g_signal_connect(gtk_window_get_toplevels(), "items-changed", G_CALLBACK(on_windows_changed),
                     NULL);
}
