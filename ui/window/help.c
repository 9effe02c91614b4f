#include "ui/window/help.h"

#include "solver/algorithms/algorithms.h"
#include "ui/solve/goals.h"
#include "ui/widgets/named.h"

#include <adwaita.h>
#include <glib/gi18n.h>

/* A topic without text begins a group. */
typedef struct {
    const char *title;
    const char *text;
} Topic;

static const Topic guide[] = {
    {N_("Make a Plan")},
    {N_("1. Describe the shop"),
     N_("On the Shop page, add your machines. Then add a job, click the machines that it visits, "
        "and give each step its time. Or open a spreadsheet with a row for each step.")},
    {N_("2. Choose a goal"), N_("On the Solve page, say what makes one plan better than another. "
                                "Leave the algorithm on Automatic unless you want to study one.")},
    {N_("3. Solve"), N_("A first plan appears at once and improves until the time is up. Stop "
                        "keeps the best so far, and Continue searches on from it.")},
    {N_("4. Hand it out"), N_("The Export menu has the chart, a report, a spreadsheet and Print.")},

    {N_("Read the Plan")},
    {N_("The chart"),
     N_("Each bar is one step of a job, in that job’s colour. Click a bar to light up the job’s "
        "route. Hatching is a setup, and grey is time when the machine is closed.")},
    {N_("Against rule of thumb"), N_("How the plan compares with what the best simple rule, such "
                                     "as earliest due date first, makes of the same goal.")},
    {N_("Room to improve"),
     N_("The most that any plan could still gain. The true gain is often much smaller.")},
    {N_("Convergence"), N_("The best value found, against time. Once the line has long been flat, "
                           "more time will bring little.")},

    {N_("See How It Works")},
    {N_("Learn"), N_("The Learn page stops an algorithm at each decision, and says why it chose. "
                     "Six short lessons lead through it, and F11 presents it to a class.")},

    {N_("Keep Your Work")},
    {N_("Saving"), N_("The file keeps the shop, the goal, the settings and the plan on show. A dot "
                      "before the title marks unsaved changes.")},
    {N_("After a crash"), N_("The next start offers your unsaved changes back.")},
    {NULL},
};

static const Topic words[] = {
    {N_("The Shop")},
    {N_("Job"), N_("An order: a chain of steps that must be done one after another.")},
    {N_("Step, or operation"),
     N_("One piece of a job’s work, done on one machine. It may have a choice of machines.")},
    {N_("Cell"),
     N_("A group of machines. A job that moves to another cell waits for the transfer.")},
    {N_("Setup, or changeover"),
     N_("The time that a machine needs between steps of different families, such as colours.")},
    {N_("Release"), N_("The earliest time at which a job may start.")},
    {N_("Pin"), N_("Holds a step to a machine, a start, or both.")},

    {N_("The Search")},
    {N_("Makespan"), N_("The time from the start until the last job ends.")},
    {N_("Critical path"),
     N_("A chain of steps in which any delay would put off the end of the plan.")},
    {N_("Bottleneck"), N_("The busiest machine.")},
    {N_("Lower bound"),
     N_("A value that no plan can beat. A plan that reaches it is the best possible.")},
    {N_("Trade-off, or Pareto front"), N_("Plans of which none beats another on every count.")},
    {N_("Seed"), N_("Where the random choices start. Another seed takes another path.")},
    {NULL},
};

static AdwPreferencesPage *add_page(AdwPreferencesWindow *window, const char *title,
                                    const char *icon)
{
    AdwPreferencesPage *page =
        g_object_new(ADW_TYPE_PREFERENCES_PAGE, "title", title, "icon-name", icon, NULL);

    adw_preferences_window_add(window, page);
    return page;
}

static AdwPreferencesGroup *add_group(AdwPreferencesPage *page, const char *title)
{
    g_autofree char *markup = g_markup_escape_text(title, -1);
    AdwPreferencesGroup *group = g_object_new(ADW_TYPE_PREFERENCES_GROUP, "title", markup, NULL);

    adw_preferences_page_add(page, group);
    return group;
}

static void add_row(AdwPreferencesGroup *group, const char *title, const char *text)
{
    g_autofree char *title_markup = g_markup_escape_text(_(title), -1);
    g_autofree char *text_markup = g_markup_escape_text(_(text), -1);

    adw_preferences_group_add(group, g_object_new(ADW_TYPE_ACTION_ROW, "title", title_markup,
                                                  "subtitle", text_markup, NULL));
}

static void add_topics(AdwPreferencesPage *page, const Topic *topics)
{
    AdwPreferencesGroup *group = NULL;

    for (const Topic *topic = topics; topic->title; topic++) {
        if (topic->text)
            add_row(group, topic->title, topic->text);
        else
            group = add_group(page, _(topic->title));
    }
}

static void add_choices(AdwPreferencesPage *page)
{
    AdwPreferencesGroup *goals = add_group(page, _("Goals"));
    AdwPreferencesGroup *algorithms = add_group(page, _("Algorithms"));
    int n_presets;
    const MwGoalPreset *presets = mw_goal_presets(&n_presets);

    for (int i = 0; i < n_presets; i++)
        add_row(goals, presets[i].label, presets[i].summary);
    for (const MwAlgorithm *const *algorithm = mw_algorithms(); *algorithm; algorithm++)
        add_row(algorithms, (*algorithm)->label, (*algorithm)->summary);
}

/* A preferences window brings pages and a search with it. It is not modal, so that it can stay
 * open beside the work. */
void mw_show_help(GtkWindow *parent)
{
    AdwPreferencesWindow *window =
        g_object_new(ADW_TYPE_PREFERENCES_WINDOW, "title", _("Help"), "transient-for", parent,
                     "modal", FALSE, "destroy-with-parent", TRUE, NULL);

    gtk_widget_add_css_class(GTK_WIDGET(window), "help");
    add_topics(add_page(window, _("Guide"), "help-browser-symbolic"), guide);
    add_choices(add_page(window, _("Choices"), "mw-solve-symbolic"));
    add_topics(add_page(window, _("Words"), "accessories-dictionary-symbolic"), words);
    mw_name_stock_controls(window);
    gtk_window_present(GTK_WINDOW(window));
}
