#include "ui/window/shortcuts.h"

#include "ui/widgets/named.h"
#include "ui/window/pages.h"

#include <glib/gi18n.h>

#define LINES_PER_COLUMN 15

/* A row without keys begins a group. Keys are written as GtkShortcutsShortcut takes them. */
typedef struct {
    const char *title;
    const char *keys;
} Row;

static const Row rows[] = {
    {N_("Shops")},
    {N_("New shop"), "<Control>n"},
    {N_("New random shop"), "<Control><Shift>r"},
    {N_("Open"), "<Control>o"},
    {N_("Import orders from a file"), "<Control>i"},
    {N_("Import orders from the clipboard"), "<Control><Shift>v"},
    {N_("Save"), "<Control>s"},
    {N_("Save as"), "<Control><Shift>s"},
    {N_("Undo"), "<Control>z"},
    {N_("Redo"), "<Control><Shift>z"},

    {N_("Building a Shop")},
    {N_("Floor plan, table, shifts, setups, transfers"), "<Control>1...5"},
    {N_("Add a machine"), "<Control>m"},
    {N_("Add a cell"), "<Control><Shift>m"},
    {N_("Add a job"), "<Control>j"},
    {N_("Build the job’s route on the floor plan"), "<Control>r"},
    {N_("Move a step or a job"), "<Alt>Up <Alt>Down"},
    {N_("Duplicate"), "<Control>d"},
    {N_("Delete"), "Delete"},
    {N_("Pick a day or a family"), "F4"},
    {N_("Search jobs or rows"), "<Control>f"},
    {N_("Shop settings"), "<Alt>Return"},
    {N_("List the problems"), "F8"},

    {N_("Floor Plan")},
    {N_("Go to the next machine or cell"), "Left Right"},
    {N_("Select that one too"), "<Shift>Left <Shift>Right"},
    {N_("Move the selection"), "<Control>Left <Control>Right"},
    {N_("Pan"), "<Alt>Left <Alt>Right"},
    {N_("Zoom"), "<Control>plus <Control>minus"},
    {N_("Show the whole plan"), "<Control>0"},
    {N_("Rename"), "F2"},
    {N_("Group into a cell"), "<Control>g"},
    {N_("In a route: add the machine"), "Return"},
    {N_("In a route: add it as an alternative"), "<Shift>Return"},
    {N_("End the route, or select nothing"), "Escape"},
    {N_("Menu"), "<Shift>F10"},

    {N_("Table")},
    {N_("Edit the cell"), "F2"},
    {N_("Select the row"), "<Shift>space"},
    {N_("Select the column"), "<Control>space"},
    {N_("Copy and paste"), "<Control>c <Control>v"},
    {N_("Fill down"), "<Control>d"},
    {N_("Add a step below"), "Insert"},
    {N_("Delete rows"), "<Shift>Delete"},
    {N_("Sort by the column"), "<Alt>Up <Alt>Down"},
    {N_("Narrow or widen the column"), "<Alt>Left <Alt>Right"},
    {N_("Leave the table"), "<Control>Tab"},

    {N_("Solving")},
    {N_("Solve"), "F5 <Control>Return"},
    {N_("Continue from the plan on show"), "<Shift>F5"},
    {N_("Pause or resume"), "<Control><Shift>k"},
    {N_("Stop"), "<Control>k"},
    {N_("Show or hide the settings"), "F9"},
    {N_("Export the plan"), "<Control>e"},
    {N_("Export a report"), "<Control><Shift>e"},
    {N_("Print the plan"), "<Control>p"},
    {N_("Copy the chart"), "<Control><Shift>c"},

    {N_("Gantt Chart")},
    {N_("Zoom in"), "plus"},
    {N_("Zoom out"), "minus"},
    {N_("Fit the whole plan"), "0"},
    {N_("Previous or next bar"), "Left Right"},
    {N_("Row above or below"), "Up Down"},
    {N_("Along the job’s route"), "<Shift>Left <Shift>Right"},
    {N_("Clear the selection"), "Escape"},

    {N_("Learning")},
    {N_("Previous or next step"), "Left Right"},
    {N_("First step, or the end"), "Home End"},
    {N_("Play or pause"), "p"},
    {N_("Run to the next decision"), "d"},
    {N_("Run to the next improvement"), "i"},
    {N_("Run to the next round or generation"), "g"},
    {N_("Run to the next restart"), "r"},
    {N_("Next view"), "v"},
    {N_("Predict, or watch"), "q"},
    {N_("Give an answer"), "1...9"},
    {N_("Light up a job’s step"), "Up Down"},
    {N_("Present"), "F11"},

    {N_("Working with the Plan")},
    {N_("Find a job, operation or machine"), "<Control>f"},
    {N_("Earlier or later in the queue"), "<Alt>Left <Alt>Right"},
    {N_("To the machine above or below"), "<Alt>Up <Alt>Down"},
    {N_("Move to a time and machine"), "m"},
    {N_("Pin or unpin"), "p"},
    {N_("Why does it end then?"), "w"},
    {N_("Replan"), "<Control>r"},

    {N_("Window")},
    {N_("Examples and recent files"), "<Alt>Home"},
    {N_("New window"), "<Control><Shift>n"},
    {N_("Main menu"), "F10"},
    {N_("Preferences"), "<Control>comma"},
    {N_("Help"), "F1"},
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

static void begin_group(GString *xml, const char *title)
{
    append_markup(xml,
                  "<child><object class='GtkShortcutsGroup'><property name='title'>%s</property>",
                  title);
}

static void add_shortcut(GString *xml, const char *title, const char *keys)
{
    append_markup(xml,
                  "<child><object class='GtkShortcutsShortcut'><property name='title'>%s</property>"
                  "<property name='accelerator'>%s</property></object></child>",
                  title, keys);
}

/* GTK fills a shortcuts window only from a builder's XML. */
static char *describe_window(void)
{
    GString *xml = g_string_new(NULL);
    int n_pages;
    const MwPage *pages = mw_pages(&n_pages);

    append_markup(xml,
                  "<interface><object class='GtkShortcutsWindow' id='window'><child>"
                  "<object class='GtkShortcutsSection'><property name='max-height'>%d</property>",
                  LINES_PER_COLUMN);
    begin_group(xml, _("Pages"));
    for (int i = 0; i < n_pages; i++) {
        g_autofree char *keys = mw_page_shortcut(i);
        add_shortcut(xml, _(pages[i].title), keys);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++) {
        if (rows[i].keys) {
            add_shortcut(xml, _(rows[i].title), rows[i].keys);
        } else {
            g_string_append(xml, "</object></child>");
            begin_group(xml, _(rows[i].title));
        }
    }
    g_string_append(xml, "</object></child></object></child></object></interface>");
    return g_string_free(xml, FALSE);
}

void mw_show_shortcuts(GtkWindow *parent)
{
    g_autofree char *xml = describe_window();
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_string(xml, -1);
    GtkWindow *window = GTK_WINDOW(gtk_builder_get_object(builder, "window"));

    g_object_set(window, "transient-for", parent, "modal", TRUE, "destroy-with-parent", TRUE, NULL);
    mw_name_stock_controls(window);
    gtk_window_present(window);
}
