#include "ui/compare/race-pane.h"

#include "solver/algorithms/algorithms.h"
#include "solver/experiment/runner.h"
#include "ui/compare/contestants.h"
#include "ui/compare/displays.h"
#include "ui/compare/pane.h"
#include "ui/compare/race.h"
#include "ui/solve/goals.h"
#include "ui/views/export-dialog.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/parameter-form.h"
#include "ui/widgets/tab-stop.h"

#include <glib/gi18n.h>
#include <math.h>

#define REFRESH_MS 120
#define N_FIRST_LANES 3
#define BOARD_HEIGHT 170

struct _MwRacePane {
    AdwBin parent_instance;
    MwPane pane;
    GPtrArray *checks; /* a GtkCheckButton for each algorithm */
    GtkLabel *goal;
    MwParameterForm *budget_form;
    GtkWidget *start_button;
    GtkLabel *verdict;
    MwChartDisplay *chart;
    MwGridDisplay *board;

    MwPlanner *planner; /* weak */
    MwRace *race;
    guint refresh;
};

G_DEFINE_FINAL_TYPE(MwRacePane, mw_race_pane, ADW_TYPE_BIN)

enum {
    BUDGET_MEASURE,
    BUDGET_SECONDS,
    BUDGET_EVALUATIONS,
    BUDGET_SEED,
    N_BUDGETS
};

static const MwChoice measures[] = {
    {"time", N_("Processor time")}, {"evaluations", N_("Evaluations")}, {NULL}};

static const MwParameter budgets[N_BUDGETS] = {
    [BUDGET_MEASURE] = {"measure", N_("All get equal"),
                        N_("Either stays equal when there are more algorithms than cores."),
                        MW_PARAMETER_CHOICE, .choices = measures},
    [BUDGET_SECONDS] = {"time", N_("Seconds"), N_("Of processor time, for each algorithm."),
                        MW_PARAMETER_REAL, 5, 0.01, 86400},
    [BUDGET_EVALUATIONS] = {"evaluations", N_("Evaluations"),
                            N_("How many schedules or moves each algorithm may look at."),
                            MW_PARAMETER_INTEGER, 500000, 1, 1e12},
    [BUDGET_SEED] = {"seed", N_("Seed"),
                     N_("Where the random choices start. Another seed takes another path."),
                     MW_PARAMETER_INTEGER, 1, 0, G_MAXUINT32},
};

static const MwShop *open_shop(MwRacePane *self)
{
    return mw_document_get_shop(mw_planner_get_document(self->planner));
}

static gboolean is_running(MwRacePane *self)
{
    return self->race && mw_race_is_running(self->race);
}

static GArray *read_requests(MwRacePane *self)
{
    GArray *requests = g_array_new(FALSE, FALSE, sizeof(MwRequest));
    double values[N_BUDGETS];

    mw_parameter_form_get_values(self->budget_form, values);
    for (guint i = 0; i < self->checks->len; i++) {
        GtkCheckButton *check = self->checks->pdata[i];
        gboolean is_counted = values[BUDGET_MEASURE] != 0;
        MwRequest request =
            mw_contestant_request(mw_planner_get_request(self->planner), mw_algorithms()[i]);

        request.counts_processor_time = TRUE;
        request.seconds = is_counted ? 0 : values[BUDGET_SECONDS];
        request.evaluations = is_counted ? (guint64)values[BUDGET_EVALUATIONS] : 0;
        request.seed = (guint64)values[BUDGET_SEED];
        if (gtk_check_button_get_active(check) && gtk_widget_get_sensitive(GTK_WIDGET(check)))
            g_array_append_val(requests, request);
    }
    return requests;
}

static void show_forecast(MwRacePane *self)
{
    g_autoptr(GArray) requests = read_requests(self);
    int count = (int)requests->len;
    gboolean is_fit = count >= 2 && count <= MW_MOST_LANES;
    g_autofree char *text = NULL;

    if (!is_fit) {
        text = g_strdup_printf(_("Tick from 2 to %d algorithms."), MW_MOST_LANES);
    } else if (g_array_index(requests, MwRequest, 0).evaluations > 0) {
        text = g_strdup_printf(ngettext("%d algorithm", "%d algorithms", count), count);
    } else {
        const MwRequest *first = &g_array_index(requests, MwRequest, 0);
        g_autofree char *wait =
            mw_describe_wait(first->seconds * MAX((double)count / mw_runs_at_once(first, 0), 1));
        text = g_strdup_printf(
            ngettext("%d algorithm, in about %s", "%d algorithms, in about %s", count), count,
            wait);
    }
    mw_pane_set_status(&self->pane, text, !is_fit);
    gtk_widget_set_sensitive(self->start_button, is_fit);
}

static void update_controls(MwRacePane *self)
{
    double values[N_BUDGETS];

    if (!self->planner)
        return;
    mw_parameter_form_get_values(self->budget_form, values);
    mw_parameter_form_set_shown(self->budget_form, BUDGET_SECONDS, values[BUDGET_MEASURE] == 0);
    mw_parameter_form_set_shown(self->budget_form, BUDGET_EVALUATIONS, values[BUDGET_MEASURE] != 0);
    gtk_button_set_label(GTK_BUTTON(self->start_button),
                         is_running(self) ? _("_Stop") : _("_Start Race"));
    mw_set_form_sensitive(self->pane.form, !is_running(self));
    if (!is_running(self))
        show_forecast(self);
}

static void show_entrants(MwRacePane *self)
{
    if (!self->planner)
        return;

    const MwRequest *request = mw_planner_get_request(self->planner);
    MwRequest entered = mw_contestant_request(request, request->algorithm);
    MwRules rules = mw_shop_rules(open_shop(self));
    g_autofree char *goal =
        g_strdup_printf(_("The goal is “%s”. It comes from the Solve page, like the settings of "
                          "the algorithm that is chosen there."),
                        mw_request_goal_label(&entered));

    gtk_label_set_text(self->goal, goal);
    for (guint i = 0; i < self->checks->len; i++) {
        GtkWidget *check = self->checks->pdata[i];
        g_autoptr(GError) error = NULL;
        entered = mw_contestant_request(request, mw_algorithms()[i]);
        gtk_widget_set_sensitive(check, mw_request_check_support(&entered, rules, &error));
        gtk_widget_set_tooltip_text(check, error ? error->message : _(entered.algorithm->summary));
    }
    update_controls(self);
}

static gboolean show_race(gpointer data)
{
    MwRacePane *self = data;
    g_autofree char *verdict = mw_race_describe(self->race);
    g_autoptr(MwChart) chart = mw_race_chart(self->race);
    g_autoptr(MwGrid) board = mw_race_leader_board(self->race);

    gtk_progress_bar_set_fraction(self->pane.progress,
                                  is_running(self) ? mw_race_progress(self->race) : 0);
    if (verdict) {
        gtk_label_set_text(self->verdict, verdict);
        mw_chart_display_set(self->chart, chart);
        mw_grid_display_set(self->board, board);
    }
    mw_pane_show_results(&self->pane, verdict != NULL);
    return G_SOURCE_CONTINUE;
}

static void on_lane_ended(MwRacePane *self)
{
    GPtrArray *lanes = mw_race_get_lanes(self->race);
    const GError *error = NULL;

    if (is_running(self) || !self->planner)
        return;
    g_clear_handle_id(&self->refresh, g_source_remove);
    for (guint i = lanes->len; i-- > 0;) {
        if (mw_search_get_error(lanes->pdata[i]))
            error = mw_search_get_error(lanes->pdata[i]);
        else
            mw_planner_keep(self->planner, lanes->pdata[i]);
    }
    show_race(self);
    update_controls(self);
    if (error)
        mw_show_message(GTK_WIDGET(self), _("Could Not Solve"), error->message);
}

static void drop_race(MwRacePane *self)
{
    GPtrArray *lanes = self->race ? mw_race_get_lanes(self->race) : NULL;

    for (guint i = 0; lanes && i < lanes->len; i++)
        g_signal_handlers_disconnect_by_data(lanes->pdata[i], self);
    g_clear_handle_id(&self->refresh, g_source_remove);
    g_clear_pointer(&self->race, mw_race_free);
}

static void on_start_clicked(MwRacePane *self)
{
    if (is_running(self)) {
        mw_race_stop(self->race);
        return;
    }
    if (!mw_parameter_form_commit(self->budget_form))
        return;

    /* The form is about to be switched off, and must not take the focus with it. */
    gtk_widget_grab_focus(self->start_button);

    g_autoptr(GArray) requests = read_requests(self);
    drop_race(self);
    self->race = mw_race_start(open_shop(self), requests);
    for (guint i = 0; i < requests->len; i++)
        mw_signal_follow(mw_race_get_lanes(self->race)->pdata[i], "ended", on_lane_ended, self);
    self->refresh = g_timeout_add_full(G_PRIORITY_DEFAULT_IDLE, REFRESH_MS, show_race, self, NULL);
    update_controls(self);
}

void mw_race_pane_set_planner(MwRacePane *self, MwPlanner *planner)
{
    drop_race(self);
    g_set_weak_pointer(&self->planner, planner);
    mw_signal_follow(planner, "request-changed", show_entrants, self);
    mw_signal_follow(mw_planner_get_document(planner), "changed", show_entrants, self);

    g_autoptr(GPtrArray) first =
        mw_first_contestants(mw_planner_get_request(planner), open_shop(self), N_FIRST_LANES);
    g_ptr_array_add(first, (gpointer)&mw_algorithm_auto);
    for (guint i = 0; i < self->checks->len; i++)
        gtk_check_button_set_active(self->checks->pdata[i],
                                    g_ptr_array_find(first, mw_algorithms()[i], NULL));
    gtk_progress_bar_set_fraction(self->pane.progress, 0);
    mw_pane_show_results(&self->pane, FALSE);
    show_entrants(self);
}

gboolean mw_race_pane_export(MwRacePane *self)
{
    g_autoptr(MwChart) chart = self->race ? mw_race_chart(self->race) : NULL;
    if (!chart)
        return FALSE;

    g_autoptr(MwGrid) board = mw_race_leader_board(self->race);
    MwExportDialog *dialog = mw_export_dialog_new(GTK_WIDGET(self));
    mw_export_dialog_add_chart(dialog, _("Convergence"), chart);
    mw_export_dialog_add_grid(dialog, board->title, board);
    gtk_window_present(GTK_WINDOW(dialog));
    return TRUE;
}

static void mw_race_pane_dispose(GObject *object)
{
    MwRacePane *self = MW_RACE_PANE(object);

    drop_race(self);
    g_clear_weak_pointer(&self->planner);
    g_clear_pointer(&self->checks, g_ptr_array_unref);
    G_OBJECT_CLASS(mw_race_pane_parent_class)->dispose(object);
}

static void mw_race_pane_class_init(MwRacePaneClass *class)
{
    G_OBJECT_CLASS(class)->dispose = mw_race_pane_dispose;
}

static void append_entrants(MwRacePane *self)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));

    gtk_widget_set_margin_bottom(GTK_WIDGET(mw_append_label(box, _("Algorithms"), "heading", NULL)),
                                 4);
    self->checks = g_ptr_array_new();
    for (const MwAlgorithm *const *algorithm = mw_algorithms(); *algorithm; algorithm++) {
        GtkWidget *check = gtk_check_button_new_with_label(_((*algorithm)->label));
        g_object_set(gtk_widget_get_last_child(check), "wrap", TRUE, "wrap-mode",
                     PANGO_WRAP_WORD_CHAR, "max-width-chars", 1, "hexpand", TRUE, NULL);
        mw_signal_follow(check, "toggled", update_controls, self);
        g_ptr_array_add(self->checks, check);
        gtk_box_append(box, check);
    }
    gtk_box_append(self->pane.form, GTK_WIDGET(box));
}

static void mw_race_pane_init(MwRacePane *self)
{
    GtkBox *heading = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 4));

    self->pane = mw_pane_build(ADW_BIN(self), _("Race Algorithms"),
                               _("Watch several algorithms work on this shop at once, each with "
                                 "the same budget."));
    self->budget_form = g_object_new(MW_TYPE_PARAMETER_FORM, NULL);
    mw_parameter_form_set_parameters(self->budget_form, budgets, N_BUDGETS, FALSE);
    mw_signal_follow(self->budget_form, "changed", update_controls, self);
    gtk_box_append(self->pane.form, GTK_WIDGET(self->budget_form));
    append_entrants(self);
    self->goal = mw_append_label(self->pane.form, NULL, "caption", "dim-label");
    self->start_button =
        mw_append_button(self->pane.buttons, "", G_CALLBACK(on_start_clicked), self);
    gtk_widget_add_css_class(self->start_button, "suggested-action");

    gtk_widget_add_css_class(GTK_WIDGET(heading), "compare-heading");
    self->verdict = mw_append_label(heading, NULL, "verdict", NULL);
    mw_append_label(heading, _("Another seed may have another winner. An experiment can tell."),
                    "dim-label", NULL);
    self->chart = g_object_new(MW_TYPE_CHART_DISPLAY, NULL);
    self->board = g_object_new(MW_TYPE_GRID_DISPLAY, "height-request", BOARD_HEIGHT, NULL);
    gtk_box_append(self->pane.content, GTK_WIDGET(heading));
    gtk_box_append(self->pane.content,
                   g_object_new(GTK_TYPE_PANED, "orientation", GTK_ORIENTATION_VERTICAL,
                                "start-child", self->chart, "end-child", self->board,
                                "shrink-start-child", FALSE, "shrink-end-child", FALSE,
                                "resize-end-child", FALSE, NULL));
}
