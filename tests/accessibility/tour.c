#include "tests/accessibility/tour.h"

#include "tests/accessibility/access-keys.h"
#include "tests/accessibility/audit.h"
#include "tests/support/gui.h"
#include "tests/support/input.h"
#include "tests/support/widgets.h"

static GHashTable *seen_types;
static GHashTable *opened; /* descriptions of controls */
static GPtrArray *put_off;
static GHashTable *tabbed; /* likewise, of those that Tab has been tried on */

static void begin(void)
{
    if (seen_types)
        return;
    put_off = g_ptr_array_new_with_free_func(g_free);
    seen_types = g_hash_table_new(NULL, NULL);
    opened = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    tabbed = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
}

/* NULL while the window waits to be painted anew. */
static GskRenderNode *take_picture(GtkWidget *window)
{
    g_autoptr(GdkPaintable) paintable = gtk_widget_paintable_new(window);
    GtkSnapshot *snapshot = gtk_snapshot_new();

    mw_test_wait_for_frame(window);
    gdk_paintable_snapshot(paintable, snapshot, gtk_widget_get_width(window),
                           gtk_widget_get_height(window));
    return gtk_snapshot_free_to_node(snapshot);
}

static void save_picture(GtkWidget *window, const char *place)
{
    static int count;
    g_autoptr(GskRenderNode) node = NULL;

    MW_WAIT_UNTIL((node = take_picture(window)));
    g_autoptr(GdkTexture) texture =
        gsk_renderer_render_texture(gtk_native_get_renderer(GTK_NATIVE(window)), node, NULL);
    g_autofree char *name =
        g_strdelimit(g_strdup_printf("%03d %.60s.png", ++count, place), "/", '-');
    g_autofree char *path = g_build_filename(g_getenv("MW_PICTURES"), name, NULL);
    g_assert_true(gdk_texture_save_to_png(texture, path));
}

static void report(const char *place, char *faults)
{
    if (*faults) {
        g_printerr("%s:\n%s", place, faults);
        g_test_fail();
    }
    g_free(faults);
}

static void check_names(GtkWidget *root, const char *place)
{
    g_autoptr(GPtrArray) widgets = mw_test_widgets_in(root);

    begin();
    for (guint i = 0; i < widgets->len; i++)
        g_hash_table_add(seen_types, GSIZE_TO_POINTER(G_OBJECT_TYPE(widgets->pdata[i])));
    g_test_message("%s: %u widgets", place, widgets->len);
    report(place, mw_audit_names(root));
    report(place, mw_audit_access_keys(root));
}

/* A round with Tab takes its time, so it is left out where all that it would meet is known. */
static void check_view(GtkWidget *window, const char *place)
{
    g_autoptr(GPtrArray) widgets = mw_test_widgets_in(window);
    gboolean has_news = FALSE;

    check_names(window, place);
    if (g_getenv("MW_PICTURES"))
        save_picture(window, place);
    for (guint i = 0; i < widgets->len; i++) {
        if (gtk_widget_get_focusable(widgets->pdata[i]))
            has_news |= g_hash_table_add(tabbed, mw_test_describe_widget(widgets->pdata[i]));
    }
    if (has_news)
        report(place, mw_audit_tab_order(GTK_WINDOW(window)));
}

void mw_tour_popover(gpointer window, const char *place)
{
    GtkWidget *popover;

    MW_WAIT_UNTIL((popover = mw_test_find(window, GTK_TYPE_POPOVER, NULL)));
    mw_test_settle();
    check_names(popover, place);
    mw_test_press_key(GDK_KEY_Escape, 0);
    MW_WAIT_UNTIL(!mw_test_find(window, GTK_TYPE_POPOVER, NULL));
}

static gboolean has_popover(GtkWidget *widget)
{
    return GTK_IS_MENU_BUTTON(widget) || GTK_IS_DROP_DOWN(widget) ||
           (ADW_IS_COMBO_ROW(widget) && gtk_list_box_row_get_activatable(GTK_LIST_BOX_ROW(widget)));
}

static gboolean is_folded(GtkWidget *widget)
{
    return (GTK_IS_EXPANDER(widget) && !gtk_expander_get_expanded(GTK_EXPANDER(widget))) ||
           (ADW_IS_EXPANDER_ROW(widget) &&
            !adw_expander_row_get_expanded(ADW_EXPANDER_ROW(widget)));
}

/* The main window's own pages are for the caller to choose. */
static gboolean is_other_view(GtkWidget *widget)
{
    return GTK_IS_TOGGLE_BUTTON(widget) && !has_popover(gtk_widget_get_parent(widget)) &&
           !gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(widget)) &&
           !(ADW_IS_VIEW_SWITCHER(gtk_widget_get_parent(widget)) &&
             GTK_IS_APPLICATION_WINDOW(gtk_widget_get_root(widget)));
}

/* From the end, since tabs within a tab come after it. */
static GtkWidget *take_unopened(GtkWidget *window, gboolean (*fits)(GtkWidget *widget))
{
    g_autoptr(GPtrArray) widgets = mw_test_widgets_in(window);

    for (guint i = widgets->len; i-- > 0;) {
        GtkWidget *widget = widgets->pdata[i];
        if (!fits(widget) || !gtk_widget_is_sensitive(widget))
            continue;

        /* A menu is the same in every test, but a tab may hold more with another shop. */
        g_autofree char *control = mw_test_describe_widget(widget);
        const char *scope = is_other_view(widget) ? g_test_get_path() : "";
        if (g_hash_table_add(opened, g_strconcat(scope, control, NULL)))
            return widget;
    }
    return NULL;
}

/* GTK cannot place a popover whose button is off the screen. */
static void scroll_into_view(GtkWidget *control)
{
    GtkWidget *viewport = gtk_widget_get_ancestor(control, GTK_TYPE_VIEWPORT);
    double x, y;

    if (!viewport || !gtk_widget_translate_coordinates(control, viewport, 0, 0, &x, &y))
        return;

    GtkAdjustment *scroll = gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(viewport));
    gtk_adjustment_set_value(scroll, gtk_adjustment_get_value(scroll) + y);
    mw_test_settle();
}

static gboolean open_next(GtkWidget *window, const char *place)
{
    GtkWidget *control = take_unopened(window, has_popover);
    control = control ? control : take_unopened(window, is_folded);
    control = control ? control : take_unopened(window, is_other_view);
    if (!control)
        return FALSE;

    g_autofree char *name = mw_test_accessible_name(control);
    g_autofree char *inner = g_strdup_printf("%s, %s", place, name);
    gboolean is_popover = has_popover(control);
    scroll_into_view(control);
    if (is_popover && !mw_test_locate(control, 0.5, 0.5, &(MwScreenPoint){0})) {
        /* Covered, or not scrolled yet: it gets another turn in the next view. */
        g_test_message("%s: out of reach", inner);
        g_ptr_array_add(put_off, mw_test_describe_widget(control));
        return TRUE;
    }
    if (is_folded(control))
        g_object_set(control, "expanded", TRUE, NULL);
    else if (GTK_IS_MENU_BUTTON(control))
        gtk_menu_button_popup(GTK_MENU_BUTTON(control));
    else if (is_popover)
        gtk_widget_activate(control);
    else
        g_signal_emit_by_name(control, "clicked");

    mw_test_settle();
    if (is_popover)
        mw_tour_popover(window, inner);
    else
        check_view(window, inner);
    return TRUE;
}

void mw_tour(gpointer window, const char *place)
{
    mw_test_bring_forward(window);
    mw_test_settle();
    check_view(window, place);
    while (open_next(window, place))
        continue;
    for (guint i = 0; i < put_off->len; i++)
        g_hash_table_remove(opened, put_off->pdata[i]);
    g_ptr_array_set_size(put_off, 0);
}

static GtkWindow *find_dialog(GtkWindow *parent)
{
    GtkWindow *newest = mw_test_find_window(GTK_TYPE_WINDOW);

    return newest != parent ? newest : NULL;
}

void mw_tour_dialog(gpointer parent, const char *place)
{
    MW_WAIT_UNTIL(find_dialog(parent));
    mw_tour(find_dialog(parent), place);

    /* The first may only end a search. */
    for (int presses = 0; presses < 2 && find_dialog(parent); presses++)
        mw_test_press_key(GDK_KEY_Escape, 0);
    if (find_dialog(parent)) {
        report(place, g_strdup("Escape does not close it\n"));
        gtk_window_destroy(find_dialog(parent));
    }
    mw_test_bring_forward(parent);
}

static void list_unseen(GType type, GString *names)
{
    g_autofree GType *children = g_type_children(type, NULL);

    if (g_str_has_prefix(g_type_name(type), "Mw") && !children[0] &&
        !g_hash_table_contains(seen_types, GSIZE_TO_POINTER(type)))
        g_string_append_printf(names, "%s\n", g_type_name(type));
    for (int i = 0; children[i]; i++)
        list_unseen(children[i], names);
}

char *mw_tour_find_unseen(void)
{
    GString *names = g_string_new(NULL);

    begin();
    list_unseen(GTK_TYPE_WIDGET, names);
    return g_string_free(names, FALSE);
}
