#include "tests/accessibility/audit.h"

#include "tests/support/input.h"
#include "tests/support/widgets.h"
#include "ui/views/gantt-area.h"
#include "ui/views/plot-area.h"

/* A list may have a million rows, and would then be as good as a trap. */
#define MOST_ROWS_IN_TURN 3

static GtkAccessibleRole role_of(GtkWidget *widget)
{
    return gtk_accessible_get_accessible_role(GTK_ACCESSIBLE(widget));
}

static void add_fault(GString *faults, GtkWidget *widget, const char *fault)
{
    g_autofree char *description = mw_test_describe_widget(widget);
    g_autofree char *line = g_strdup_printf("%s %s\n", description, fault);

    if (!strstr(faults->str, line))
        g_string_append(faults, line);
}

static gboolean needs_name(GtkWidget *widget)
{
    switch (role_of(widget)) {
    case GTK_ACCESSIBLE_ROLE_BUTTON:
    case GTK_ACCESSIBLE_ROLE_CHECKBOX:
    case GTK_ACCESSIBLE_ROLE_COMBO_BOX:
    case GTK_ACCESSIBLE_ROLE_MENU_ITEM:
    case GTK_ACCESSIBLE_ROLE_MENU_ITEM_CHECKBOX:
    case GTK_ACCESSIBLE_ROLE_MENU_ITEM_RADIO:
    case GTK_ACCESSIBLE_ROLE_METER:
    case GTK_ACCESSIBLE_ROLE_PROGRESS_BAR:
    case GTK_ACCESSIBLE_ROLE_RADIO:
    case GTK_ACCESSIBLE_ROLE_SEARCH_BOX:
    case GTK_ACCESSIBLE_ROLE_SLIDER:
    case GTK_ACCESSIBLE_ROLE_SPIN_BUTTON:
    case GTK_ACCESSIBLE_ROLE_SWITCH:
    case GTK_ACCESSIBLE_ROLE_TAB:
    case GTK_ACCESSIBLE_ROLE_TEXT_BOX:
        return TRUE;
    case GTK_ACCESSIBLE_ROLE_IMG:
        return !GTK_IS_IMAGE(widget);
    default:
        return mw_test_is_ours(widget) && gtk_widget_get_focusable(widget);
    }
}

static gboolean has_name(GtkWidget *widget)
{
    g_autofree char *name = mw_test_accessible_name(widget);

    return *name != '\0';
}

/* GTK builds these of several widgets, and an application can name only the whole. */
static gboolean is_inner_part(GtkWidget *widget)
{
    GtkWidget *whole = gtk_widget_get_parent(widget);

    return GTK_IS_SPIN_BUTTON(whole) || GTK_IS_DROP_DOWN(whole) || GTK_IS_SCROLLBAR(whole) ||
           GTK_IS_COLOR_BUTTON(whole);
}

/* A screen reader reads out a row from the text within it. */
static gboolean is_silent_row(GtkWidget *widget)
{
    if (role_of(widget) != GTK_ACCESSIBLE_ROLE_LIST_ITEM &&
        role_of(widget) != GTK_ACCESSIBLE_ROLE_ROW)
        return FALSE;

    g_autoptr(GPtrArray) parts = mw_test_widgets_in(widget);
    for (guint i = 0; i < parts->len; i++) {
        if (role_of(parts->pdata[i]) != GTK_ACCESSIBLE_ROLE_PRESENTATION &&
            has_name(parts->pdata[i]))
            return FALSE;
    }
    return TRUE;
}

static gboolean is_silent_chart(GtkWidget *widget)
{
    if (!(MW_IS_PLOT_AREA(widget) || MW_IS_GANTT_AREA(widget)) || !gtk_widget_get_focusable(widget))
        return FALSE;

    g_autofree char *description = mw_test_accessible_description(widget);
    return *description == '\0';
}

char *mw_audit_names(GtkWidget *root)
{
    g_autoptr(GPtrArray) widgets = mw_test_widgets_in(root);
    GString *faults = g_string_new(NULL);

    for (guint i = 0; i < widgets->len; i++) {
        GtkWidget *widget = widgets->pdata[i];
        if ((needs_name(widget) && !has_name(widget) && !is_inner_part(widget)) ||
            is_silent_row(widget))
            add_fault(faults, widget, "has no name");
        if (is_silent_chart(widget))
            add_fault(faults, widget, "has no description");
    }
    return g_string_free(faults, FALSE);
}

static gboolean is_radio_button(GtkWidget *widget)
{
    return GTK_IS_CHECK_BUTTON(widget) &&
           g_str_equal(gtk_widget_get_css_name(gtk_widget_get_first_child(widget)), "radio");
}

/* The list or group of choices that the widget is a member of; or else the widget. */
static GtkWidget *tab_stop_of(GtkWidget *widget)
{
    GtkWidget *list = gtk_widget_get_ancestor(widget, GTK_TYPE_LIST_BASE);
    GtkWidget *parent = gtk_widget_get_parent(widget);

    if (list)
        return list;
    if (GTK_IS_LIST_BOX(parent) || GTK_IS_FLOW_BOX(parent) || GTK_IS_TOGGLE_BUTTON(widget) ||
        is_radio_button(widget))
        return parent;
    return widget;
}

static gboolean must_be_reached(GtkWidget *widget)
{
    gboolean is_control = GTK_IS_BUTTON(widget) || GTK_IS_CHECK_BUTTON(widget) ||
                          GTK_IS_TEXT(widget) || GTK_IS_SWITCH(widget) || GTK_IS_SCALE(widget) ||
                          (mw_test_is_ours(widget) && gtk_widget_get_focusable(widget));

    /* Up and Down do for a spin button's two, and the desktop has keys for a window's. */
    return is_control && gtk_widget_is_sensitive(widget) &&
           !(GTK_IS_BUTTON(widget) && GTK_IS_SPIN_BUTTON(gtk_widget_get_parent(widget))) &&
           !gtk_widget_get_ancestor(widget, GTK_TYPE_WINDOW_CONTROLS);
}

/* A real key costs a frame, so it is kept for the widgets that might take it for themselves. */
static GtkWidget *press_tab(GtkWindow *window)
{
    GtkWidget *before = gtk_window_get_focus(window);

    if (!before ||
        !(mw_test_is_ours(before) || gtk_widget_get_ancestor(before, GTK_TYPE_LIST_BASE))) {
        g_signal_emit_by_name(window, "move-focus", GTK_DIR_TAB_FORWARD);
        return gtk_window_get_focus(window);
    }
    mw_test_press_key(GDK_KEY_Tab, 0);
    if (gtk_window_get_focus(window) == before)
        mw_test_press_key(GDK_KEY_Tab, GDK_CONTROL_MASK);
    return gtk_window_get_focus(window);
}

char *mw_audit_tab_order(GtkWindow *window)
{
    g_autoptr(GPtrArray) widgets = mw_test_widgets_in(window);
    g_autoptr(GHashTable) visited = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) stops = g_hash_table_new(NULL, NULL);
    GString *faults = g_string_new(NULL);
    GtkWidget *focus;
    int n_rows = 0;

    mw_test_bring_forward(window);
    gtk_window_set_focus(window, NULL);
    while ((focus = press_tab(window)) && g_hash_table_add(visited, focus)) {
        g_hash_table_add(stops, tab_stop_of(focus));
        if (!gtk_widget_get_mapped(tab_stop_of(focus)))
            add_fault(faults, focus, "takes the focus out of sight");
        n_rows = gtk_widget_get_ancestor(focus, GTK_TYPE_LIST_BASE) ? n_rows + 1 : 0;
        if (n_rows > MOST_ROWS_IN_TURN) {
            add_fault(faults, focus, "is in a list that Tab walks row by row");
            return g_string_free(faults, FALSE);
        }
    }
    for (guint i = 0; i < widgets->len; i++) {
        GtkWidget *widget = widgets->pdata[i];
        if (gtk_widget_get_mapped(widget) && must_be_reached(widget) &&
            !g_hash_table_contains(stops, tab_stop_of(widget)))
            add_fault(faults, widget, "is not reached by Tab");
    }
    return g_string_free(faults, FALSE);
}
