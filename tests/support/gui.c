#include "tests/support/gui.h"

#include "tests/support/choosers.h"
#include "tests/support/scratch.h"
#include "tests/support/toolkit-leaks.h"
#include "ui/widgets/still-forms.h"
#include "ui/widgets/style.h"

#include <glib/gstdio.h>
#include <locale.h>

#define PATIENCE (60 * G_TIME_SPAN_SECOND)
#define POLL_MS 5

static void isolate(void)
{
    static const char *const folders[] = {"HOME",           "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME",
                                          "XDG_CACHE_HOME", "XDG_DATA_HOME",   "XDG_STATE_HOME"};
    static const char *const variables[][2] = {
        {"DBUS_SESSION_BUS_ADDRESS", "disabled:"},
        {"GDK_BACKEND", "x11"},
#ifdef __SANITIZE_ADDRESS__
        {"GDK_DEBUG", "gl-disable"}, /* Mesa leaks on some processors once it is loaded */
#endif
        {"GIO_USE_VFS", "local"},
        {"GSETTINGS_BACKEND", "memory"},
        {"GSETTINGS_SCHEMA_DIR", MW_TEST_SCHEMA_DIR},
        {"GSK_RENDERER", "cairo"},
        {"GTK_A11Y", "test"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(folders); i++)
        g_setenv(folders[i], mw_test_scratch_root(), TRUE);
    for (gsize i = 0; i < G_N_ELEMENTS(variables); i++)
        g_setenv(variables[i][0], variables[i][1], TRUE);
}

static void start_gtk(void)
{
    setlocale(LC_ALL, "");
    adw_init();
    mw_avoid_toolkit_leaks();
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, NULL);
    mw_style_install();
    mw_hold_forms_still_under_popovers();
}

void mw_test_init_gui(int *argc, char ***argv)
{
    isolate();
    g_test_init(argc, argv, NULL);
    start_gtk();
}

void mw_test_init_display(void)
{
    isolate();
    start_gtk();
}

char *mw_test_scratch_path(const char *name)
{
    static int count;
    g_autofree char *folder = g_strdup_printf("%s/files-%d", mw_test_scratch_root(), ++count);

    g_assert_no_errno(g_mkdir(folder, 0700));
    return g_build_filename(folder, name, NULL);
}

static gboolean keep_source(gpointer data)
{
    return G_SOURCE_CONTINUE;
}

void mw_test_keep_waiting(gint64 began, const char *what)
{
    if (g_get_monotonic_time() - began > PATIENCE)
        g_error("Waited in vain for %s", what);

    /* The condition may turn true on another thread, which wakes nobody. */
    guint alarm = g_timeout_add(POLL_MS, keep_source, NULL);
    g_main_context_iteration(NULL, TRUE);
    g_source_remove(alarm);
}

static void set_flag(gboolean *flag)
{
    *flag = TRUE;
}

void mw_test_wait_for_frame(GtkWidget *widget)
{
    gboolean is_painted = FALSE;

    MW_WAIT_UNTIL(gtk_widget_get_mapped(widget));
    g_autoptr(GdkFrameClock) clock = g_object_ref(gtk_widget_get_frame_clock(widget));
    g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(set_flag), &is_painted);
    gtk_widget_queue_draw(widget);
    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
    MW_WAIT_UNTIL(is_painted);
    g_signal_handlers_disconnect_by_data(clock, &is_painted);
}

GtkWindow *mw_test_show(GtkWidget *widget, int width, int height)
{
    GtkWidget *overlay = g_object_new(ADW_TYPE_TOAST_OVERLAY, "child", widget, NULL);
    GtkWindow *window = g_object_new(ADW_TYPE_WINDOW, "content", overlay, "default-width", width,
                                     "default-height", height, NULL);

    gtk_window_present(window);
    mw_test_wait_for_frame(GTK_WIDGET(window));
    return window;
}

void mw_test_destroy_window(GtkWindow *window)
{
    g_object_add_weak_pointer(G_OBJECT(window), (gpointer *)&window);
    gtk_window_destroy(window);
    MW_WAIT_UNTIL(window == NULL);
}

typedef struct {
    GType type;
    const char *text;
    gboolean (*matches)(GtkWidget *widget, const char *text);
} Query;

static GtkWidget *search(GtkWidget *widget, const Query *query)
{
    if (!gtk_widget_get_mapped(widget))
        return NULL;
    if (G_TYPE_CHECK_INSTANCE_TYPE(widget, query->type) &&
        (!query->text || query->matches(widget, query->text)))
        return widget;

    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child)) {
        GtkWidget *found = search(child, query);
        if (found)
            return found;
    }
    return NULL;
}

static gboolean label_is(GtkWidget *label, const char *text)
{
    return g_str_equal(gtk_label_get_text(GTK_LABEL(label)), text);
}

static gboolean label_contains(GtkWidget *label, const char *text)
{
    return strstr(gtk_label_get_text(GTK_LABEL(label)), text) != NULL;
}

static gboolean has_accessible_label(GtkAccessible *accessible, const char *name)
{
    if (!gtk_test_accessible_has_property(accessible, GTK_ACCESSIBLE_PROPERTY_LABEL))
        return FALSE;

    g_autofree char *other =
        gtk_test_accessible_check_property(accessible, GTK_ACCESSIBLE_PROPERTY_LABEL, name);
    return other == NULL;
}

static gboolean is_named(GtkWidget *widget, const char *name)
{
    return has_accessible_label(GTK_ACCESSIBLE(widget), name) ||
           g_strcmp0(gtk_widget_get_tooltip_text(widget), name) == 0 ||
           search(widget, &(Query){GTK_TYPE_LABEL, name, label_is});
}

gpointer mw_test_find(gpointer root, GType type, const char *name)
{
    return search(root, &(Query){type, name, is_named});
}

gboolean mw_test_shows_text(gpointer root, const char *text)
{
    return search(root, &(Query){GTK_TYPE_LABEL, text, label_contains}) != NULL;
}

gpointer mw_test_find_window(GType type)
{
    GListModel *windows = gtk_window_get_toplevels();

    for (guint i = g_list_model_get_n_items(windows); i-- > 0;) {
        g_autoptr(GtkWidget) window = g_list_model_get_item(windows, i);
        if (G_TYPE_CHECK_INSTANCE_TYPE(window, type) && gtk_widget_get_mapped(window))
            return window;
    }
    return NULL;
}

static gpointer wait_for_control(gpointer root, GType type, const char *name)
{
    gint64 began = g_get_monotonic_time();
    GtkWidget *control;

    while (!(control = mw_test_find(root, type, name)) || !gtk_widget_is_sensitive(control))
        mw_test_keep_waiting(began, name);
    return control;
}

void mw_test_click(gpointer root, const char *button)
{
    g_signal_emit_by_name(wait_for_control(root, GTK_TYPE_BUTTON, button), "clicked");
}

void mw_test_type(gpointer root, const char *entry, const char *text)
{
    GtkEditable *editable = wait_for_control(root, GTK_TYPE_EDITABLE, entry);
    GtkEditable *delegate = gtk_editable_get_delegate(editable);

    gtk_editable_set_text(editable, text);
    g_signal_emit_by_name(delegate ? delegate : editable, "activate");
}

void mw_test_pick(gpointer root, const char *drop_down, const char *entry)
{
    GtkDropDown *control = wait_for_control(root, GTK_TYPE_DROP_DOWN, drop_down);
    GListModel *entries = gtk_drop_down_get_model(control);

    for (guint i = 0; i < g_list_model_get_n_items(entries); i++) {
        g_autoptr(GtkStringObject) item = g_list_model_get_item(entries, i);
        if (g_str_equal(gtk_string_object_get_string(item), entry)) {
            gtk_drop_down_set_selected(control, i);
            return;
        }
    }
    g_error("%s has no entry %s", drop_down, entry);
}

void mw_test_answer(const char *text, const char *button)
{
    gint64 began = g_get_monotonic_time();
    GtkWidget *dialog;

    while (!(dialog = mw_test_find_window(ADW_TYPE_MESSAGE_DIALOG)) ||
           !mw_test_shows_text(dialog, text))
        mw_test_keep_waiting(began, text);
    mw_test_click(dialog, button);
}

void mw_test_choose_file(const char *path)
{
    g_autoptr(GFile) file = path ? g_file_new_for_path(path) : NULL;

    MW_WAIT_UNTIL(mw_test_file_is_asked_for(NULL));
    mw_test_answer_with_file(file);
}
