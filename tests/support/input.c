#include "tests/support/input.h"

#include "tests/support/gui.h"
#include "tests/support/widgets.h"

#include <X11/XKBlib.h>
#include <dlfcn.h>
#include <gdk/x11/gdkx.h>

/* While a search runs, there is always something due. */
#define MOST_ROUNDS 50

static Display *server(void)
{
    return gdk_x11_display_get_xdisplay(gdk_display_get_default());
}

/* libXtst comes with xdotool. Loading it here spares every build its headers. */
typedef int (*FakeMotion)(Display *display, int screen, int x, int y, unsigned long delay);
typedef int (*FakePress)(Display *display, unsigned code, Bool is_down, unsigned long delay);

static gpointer xtest(const char *function)
{
    static gpointer library;

    if (!library)
        library = dlopen("libXtst.so.6", RTLD_LAZY);
    g_assert_nonnull(library);
    return dlsym(library, function);
}

static void set_button(guint button, gboolean is_down)
{
    ((FakePress)xtest("XTestFakeButtonEvent"))(server(), button, is_down, 0);
}

static Window x_window_of(gpointer native)
{
    return gdk_x11_surface_get_xid(gtk_native_get_surface(native));
}

static void deliver_events(void)
{
    gdk_display_sync(gdk_display_get_default());
    for (int round = 0; round < MOST_ROUNDS; round++) {
        if (!g_main_context_iteration(NULL, FALSE))
            break;
    }
}

static void wait_for_clock(GtkWidget *window)
{
    g_autoptr(GdkFrameClock) clock = g_object_ref(gtk_widget_get_frame_clock(window));
    gint64 frame = gdk_frame_clock_get_frame_counter(clock);

    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
    MW_WAIT_UNTIL(!gtk_widget_get_mapped(window) ||
                  gdk_frame_clock_get_frame_counter(clock) > frame);
}

void mw_test_settle(void)
{
    deliver_events();

    g_autoptr(GPtrArray) windows = mw_test_windows();
    for (guint i = windows->len; i-- > 0;) {
        if (gtk_widget_get_mapped(windows->pdata[i]))
            wait_for_clock(windows->pdata[i]);
        g_ptr_array_remove_index(windows, i); /* a dialog must not outlast its parent */
    }
    deliver_events();
}

void mw_test_bring_forward(GtkWindow *window)
{
    Window focus;
    int fallback;

    XMoveWindow(server(), x_window_of(window), 0, 0);
    XGetInputFocus(server(), &focus, &fallback);
    if (focus == x_window_of(window) && gtk_window_is_active(window))
        return;
    XSetInputFocus(server(), None, RevertToNone, CurrentTime);
    XRaiseWindow(server(), x_window_of(window));
    XSetInputFocus(server(), x_window_of(window), RevertToNone, CurrentTime);
    deliver_events();
}

void mw_test_resize(GtkWindow *window, int width, int height)
{
    gtk_window_set_default_size(window, width, height);
    mw_test_settle();
}

gboolean mw_test_locate(GtkWidget *widget, double across, double down, MwScreenPoint *point)
{
    GtkNative *native = gtk_widget_get_native(widget);
    double x = across * gtk_widget_get_width(widget);
    double y = down * gtk_widget_get_height(widget);

    if (!gtk_widget_get_mapped(widget) ||
        !gtk_widget_translate_coordinates(widget, GTK_WIDGET(native), x, y, &x, &y))
        return FALSE;

    GtkWidget *hit = gtk_widget_pick(GTK_WIDGET(native), x, y, GTK_PICK_DEFAULT);
    if (!hit || (hit != widget && !gtk_widget_is_ancestor(hit, widget)))
        return FALSE;

    int scale = gtk_widget_get_scale_factor(widget);
    double left, top;
    Window child;
    gtk_native_get_surface_transform(native, &left, &top);
    return XTranslateCoordinates(server(), x_window_of(native), DefaultRootWindow(server()),
                                 (int)(scale * (left + x)), (int)(scale * (top + y)), &point->x,
                                 &point->y, &child);
}

void mw_test_move_pointer(MwScreenPoint point)
{
    ((FakeMotion)xtest("XTestFakeMotionEvent"))(server(), -1, point.x, point.y, 0);
    mw_test_settle();
}

static void set_key(guint key, gboolean is_down)
{
    ((FakePress)xtest("XTestFakeKeyEvent"))(server(), XKeysymToKeycode(server(), key), is_down, 0);
}

static void set_modifiers(GdkModifierType modifiers, gboolean are_down)
{
    if (modifiers & GDK_SHIFT_MASK)
        set_key(GDK_KEY_Shift_L, are_down);
    if (modifiers & GDK_CONTROL_MASK)
        set_key(GDK_KEY_Control_L, are_down);
    if (modifiers & GDK_ALT_MASK)
        set_key(GDK_KEY_Alt_L, are_down);
}

void mw_test_set_button(guint button, gboolean is_down)
{
    set_button(button, is_down);
    mw_test_settle();
}

void mw_test_press_button(guint button, int times, GdkModifierType modifiers)
{
    set_modifiers(modifiers, TRUE);
    for (int i = 0; i < 2 * times; i++)
        set_button(button, i % 2 == 0);
    set_modifiers(modifiers, FALSE);
    mw_test_settle();
}

static void strike(guint key, GdkModifierType modifiers)
{
    if (XkbKeycodeToKeysym(server(), XKeysymToKeycode(server(), key), 0, 0) != key)
        modifiers |= GDK_SHIFT_MASK;
    set_modifiers(modifiers, TRUE);
    set_key(key, TRUE);
    set_key(key, FALSE);
    set_modifiers(modifiers, FALSE);
}

void mw_test_press_key(guint key, GdkModifierType modifiers)
{
    strike(key, modifiers);
    mw_test_settle();
}

void mw_test_press_keys(const char *ascii)
{
    for (const char *letter = ascii; *letter; letter++)
        strike(*letter == '\n' ? GDK_KEY_Return : gdk_unicode_to_keyval((guchar)*letter), 0);
    mw_test_settle();
}
