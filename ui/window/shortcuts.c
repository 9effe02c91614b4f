#include "ui/window/shortcuts.h"

#include <glib/gi18n.h>

#define LINES_PER_COLUMN 13

/* A row without keys begins a group. Keys are written as GtkShortcutsShortcut takes them. */
typedef struct {
    const char *title;
    const char *keys;
} Row;

static const Row rows[] = {
    {N_("Shops")},
    {N_("New shop"), "<Control>n"},
    {N_("New random shop"), "<Control><Shift>n"},
    {N_("Open"), "<Control>o"},
    {N_("Save"), "<Control>s"},
    {N_("Save as"), "<Control><Shift>s"},
    {N_("Undo"), "<Control>z"},
    {N_("Redo"), "<Control><Shift>z"},

    {N_("Solving")},
    {N_("Solve"), "F5 <Control>Return"},
    {N_("Continue from the plan on show"), "<Shift>F5"},
    {N_("Pause or resume"), "<Control><Shift>k"},
    {N_("Stop"), "<Control>k"},
    {N_("Show or hide the settings"), "F9"},
    {N_("Export the plan"), "<Control>e"},
    {N_("Print the plan"), "<Control>p"},
    {N_("Copy the chart"), "<Control><Shift>c"},

    {N_("Window")},
    {N_("Examples and recent files"), "<Alt>Home"},
    {N_("Shop page"), "<Alt>1"},
    {N_("Solve page"), "<Alt>2"},
    {N_("Main menu"), "F10"},
    {N_("Keyboard shortcuts"), "<Control>question"},
    {N_("Close the window"), "<Control>w"},
    {N_("Quit"), "<Control>q"},
};

G_GNUC_PRINTF(2, 3) static void append_markup(GString *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *markup = g_markup_vprintf_escaped(format, arguments);
    va_end(arguments);

    g_string_append(text, markup);
}

/* GTK fills a shortcuts window only from a builder's XML. */
static char *describe_window(void)
{
    GString *xml = g_string_new(NULL);

    append_markup(xml,
                  "<interface><object class='GtkShortcutsWindow' id='window'><child>"
                  "<object class='GtkShortcutsSection'><property name='max-height'>%d</property>",
                  LINES_PER_COLUMN);
    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++) {
        append_markup(xml, "<child><object class='%s'><property name='title'>%s</property>",
                      rows[i].keys ? "GtkShortcutsShortcut" : "GtkShortcutsGroup",
                      _(rows[i].title));
        if (rows[i].keys)
            append_markup(xml, "<property name='accelerator'>%s</property></object></child>",
                          rows[i].keys);
        if (i + 1 == G_N_ELEMENTS(rows) || !rows[i + 1].keys)
            g_string_append(xml, "</object></child>");
    }
    g_string_append(xml, "</object></child></object></interface>");
    return g_string_free(xml, FALSE);
}

void mw_show_shortcuts(GtkWindow *parent)
{
    g_autofree char *xml = describe_window();
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_string(xml, -1);
    GtkWindow *window = GTK_WINDOW(gtk_builder_get_object(builder, "window"));

    g_object_set(window, "transient-for", parent, "modal", TRUE, "destroy-with-parent", TRUE, NULL);
    gtk_window_present(window);
}
