#include "ui/shop/feedback-bar.h"

#include "solver/algorithms/algorithms.h"
#include "solver/model/calendar.h"
#include "solver/model/wording.h"
#include "solver/search/solver.h"
#include "ui/charts/gantt-chart.h"
#include "ui/shop/edits/problems.h"
#include "ui/shop/edits/removal.h"
#include "ui/shop/forms/parts.h"
#include "ui/state/signals.h"
#include "ui/views/errand.h"
#include "ui/views/widget-theme.h"

#include <glib/gi18n.h>

#define USUAL_PREVIEW_WIDTH 640
#define PREVIEW_HEIGHT 48

typedef struct {
    MwShop *shop;
    MwTheme theme;
    int width; /* of the preview, which is stretched if the window changes */
    int density;
} Question;

/* What a worker found out about one version of the shop. */
typedef struct {
    MwShop *shop;
    GArray *problems;
    int n_blocking;
    MwAnalysis *plan;    /* of the finished steps; NULL if they cannot be planned */
    GdkTexture *picture; /* of the plan */
} Findings;

struct _MwFeedbackBar {
    GtkBox parent_instance;
    MwEditor *editor;
    MwErrand *errand;
    MwShop *asked; /* the version that the worker was last given */
    Findings *findings;
    GtkLabel *headline;
    GtkLabel *detail;
    GtkPicture *preview;
    GtkMenuButton *problems_button;
    GtkImage *problems_icon;
    GtkLabel *problems_label;
    GtkWidget *popover;
    GtkListBox *list;
};

G_DEFINE_FINAL_TYPE(MwFeedbackBar, mw_feedback_bar, GTK_TYPE_BOX)

static void clear_findings(gpointer data)
{
    Findings *findings = data;
    mw_shop_unref(findings->shop);
    g_array_unref(findings->problems);
    g_clear_pointer(&findings->plan, mw_analysis_unref);
    g_clear_object(&findings->picture);
}

static void release_findings(gpointer findings)
{
    g_atomic_rc_box_release_full(findings, clear_findings);
}

static void free_question(gpointer question)
{
    mw_shop_unref(((Question *)question)->shop);
    g_free(question);
}

static GdkTexture *paint_plan(const MwAnalysis *plan, const Question *question)
{
    int density = question->density;
    cairo_surface_t *surface = cairo_image_surface_create(
        CAIRO_FORMAT_ARGB32, question->width * density, PREVIEW_HEIGHT * density);
    cairo_surface_set_device_scale(surface, density, density);
    cairo_t *cr = cairo_create(surface);
    g_auto(MwCanvas) canvas = mw_canvas_begin(
        cr, &question->theme, (MwRect){0, 0, question->width, PREVIEW_HEIGHT}, density);
    mw_gantt_paint_thumbnail(plan, &canvas);
    cairo_destroy(cr);
    return mw_texture_from_surface(surface);
}

static gpointer examine(gpointer question, GCancellable *cancellable, GError **error)
{
    const MwShop *shop = ((Question *)question)->shop;
    Findings *findings = g_atomic_rc_box_new0(Findings);
    findings->shop = mw_shop_ref(shop);
    findings->problems = mw_shop_list_problems(shop, &findings->n_blocking);
    if (g_cancellable_is_cancelled(cancellable))
        return findings;

    /* A job without steps stays, so that the others keep their colours. */
    g_autoptr(MwShop) finished = mw_shop_copy(shop);
    mw_shop_remove_unfinished_steps(finished);
    MwRequest request = mw_request_default(&mw_algorithm_dispatch);
    request.threads = 1;
    g_autoptr(MwResult) result = mw_solve(finished, &request, NULL);
    if (result) {
        findings->plan = mw_analysis_new(mw_result_schedule(result, 0));
        findings->picture = paint_plan(findings->plan, question);
    }
    return findings;
}

static const char *icon_for(gboolean is_blocking)
{
    return is_blocking ? "dialog-error-symbolic" : "dialog-warning-symbolic";
}

static GtkWidget *new_problem_row(const MwFault *problem, gboolean is_blocking)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 9);
    GtkWidget *icon = gtk_image_new_from_icon_name(icon_for(is_blocking));
    gtk_widget_add_css_class(icon, is_blocking ? "error" : "warning");
    gtk_box_append(GTK_BOX(box), icon);
    gtk_box_append(GTK_BOX(box), g_object_new(GTK_TYPE_LABEL, "label", problem->message, "xalign",
                                              0.0, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                                              "width-chars", 36, "max-width-chars", 48, NULL));
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);
    mw_set_accessible_name(row, problem->message);
    return row;
}

static void list_problems(MwFeedbackBar *self)
{
    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(self->list, 0));)
        gtk_list_box_remove(self->list, GTK_WIDGET(row));
    for (int i = 0; self->findings && i < (int)self->findings->problems->len; i++) {
        const MwFault *problem = &g_array_index(self->findings->problems, MwFault, i);
        gtk_list_box_append(self->list, new_problem_row(problem, i < self->findings->n_blocking));
    }
}

static void go_to_problem(MwFeedbackBar *self, GtkListBoxRow *row)
{
    MwFault place =
        g_array_index(self->findings->problems, MwFault, gtk_list_box_row_get_index(row));
    gtk_menu_button_popdown(self->problems_button);
    if (self->findings->shop != mw_editor_get_shop(self->editor))
        return;

    MwView view = MW_VIEW_FLOOR;
    MwField field = MW_FIELD_SHOP_NAME;
    MwPlace where = {0};
    if (place.job != MW_NONE) {
        mw_editor_select_job(self->editor, place.job, place.step);
        mw_editor_set_routing(self->editor,
                              mw_job_n_steps(mw_shop_job(self->findings->shop, place.job)) == 0);
        field = place.step == MW_NONE ? MW_FIELD_JOB_NAME : MW_FIELD_STEP_NAME;
        where = (MwPlace){place.job, MAX(place.step, 0)};
    } else if (place.machine != MW_NONE) {
        mw_editor_select_items(self->editor, &(MwItem){MW_PART_MACHINE, place.machine}, 1);
        field = MW_FIELD_MACHINE_NAME;
        where.part = place.machine;
    } else if (place.cell != MW_NONE) {
        mw_editor_select_items(self->editor, &(MwItem){MW_PART_CELL, place.cell}, 1);
        field = MW_FIELD_CELL_NAME;
        where.part = place.cell;
    } else if (place.calendar != MW_NONE && mw_shop_has_dates(self->findings->shop)) {
        mw_editor_select_calendar(self->editor, place.calendar);
        view = MW_VIEW_SHIFTS;
        field = MW_FIELD_CALENDAR_NAME;
        where.part = place.calendar;
    } else if (mw_shop_n_jobs(self->findings->shop) == 0) {
        gboolean has_machines = mw_shop_n_machines(self->findings->shop) > 0;
        gtk_widget_activate_action(GTK_WIDGET(self),
                                   has_machines ? "shop.add-job" : "shop.add-machine", NULL);
        return;
    } else {
        mw_editor_select_nothing(self->editor);
        field = place.calendar != MW_NONE ? MW_FIELD_START : field;
    }
    mw_editor_reveal(self->editor, view);
    mw_editor_ask_for(self->editor, field, where);
}

static void show_plan(MwFeedbackBar *self, const MwAnalysis *plan)
{
    gtk_picture_set_paintable(self->preview, GDK_PAINTABLE(self->findings->picture));
    if (!plan) {
        mw_label_update(self->headline, _("No quick plan yet"));
        mw_label_update(self->detail, mw_shop_count_operations(self->findings->shop) == 0
                                          ? _("It appears when a job has a step")
                                          : _("See the list of problems"));
        return;
    }
    g_autofree char *end = mw_describe_time(plan->shop, plan->makespan);
    g_autofree char *headline = mw_shop_has_dates(plan->shop)
                                    ? g_strdup_printf(_("Quick plan ends %s"), end)
                                    : g_strdup_printf(_("Quick plan takes %s"), end);
    g_autofree char *late =
        g_strdup_printf(ngettext("%d job late; solving may do better",
                                 "%d jobs late; solving may do better", plan->n_late),
                        plan->n_late);
    mw_label_update(self->headline, headline);
    mw_label_update(self->detail, plan->n_late > 0 ? late : _("Solving may do better"));
}

static void show_verdict(MwFeedbackBar *self, const char *text, const char *icon, const char *style)
{
    if (g_str_equal(text, gtk_label_get_text(self->problems_label)))
        return;
    gtk_label_set_text(self->problems_label, text);
    gtk_image_set_from_icon_name(self->problems_icon, icon);
    gtk_widget_set_css_classes(GTK_WIDGET(self->problems_icon), (const char *[]){style, NULL});
}

static void show_count(MwFeedbackBar *self, const Findings *findings)
{
    gboolean is_blocked = findings->n_blocking > 0;
    int count = is_blocked ? findings->n_blocking : (int)findings->problems->len;
    g_autofree char *text =
        is_blocked ? g_strdup_printf(ngettext("%d Problem", "%d Problems", count), count)
                   : g_strdup_printf(ngettext("%d Warning", "%d Warnings", count), count);
    if (count == 0)
        show_verdict(self, _("No Problems"), "object-select-symbolic", "success");
    else if (mw_shop_count_operations(findings->shop) == 0)
        show_verdict(self, _("Not Ready"), "dialog-information-symbolic", "dim-label");
    else
        show_verdict(self, text, icon_for(is_blocked), is_blocked ? "error" : "warning");
}

static void take_findings(gpointer owner, gpointer question, gpointer output, const GError *error)
{
    MwFeedbackBar *self = owner;
    g_clear_pointer(&self->findings, release_findings);
    self->findings = g_atomic_rc_box_acquire(output);
    show_plan(self, self->findings->plan);
    show_count(self, self->findings);
    if (gtk_widget_get_visible(self->popover))
        list_problems(self);
}

static void ask_worker(MwFeedbackBar *self)
{
    g_clear_pointer(&self->asked, mw_shop_unref);
    self->asked = mw_shop_ref(mw_editor_get_shop(self->editor));
    GtkWidget *preview = GTK_WIDGET(self->preview);
    int width = gtk_widget_get_width(preview);
    Question question = {mw_shop_ref(self->asked), mw_widget_theme(preview),
                         width > 0 ? width : USUAL_PREVIEW_WIDTH,
                         gtk_widget_get_scale_factor(preview)};
    mw_errand_run(self->errand, g_memdup2(&question, sizeof question));
}

static void refresh(MwFeedbackBar *self)
{
    if (self->asked != mw_editor_get_shop(self->editor))
        ask_worker(self);
}

static gboolean pop_up_when_laid_out(GtkWidget *button, GdkFrameClock *clock, gpointer data)
{
    if (gtk_widget_get_width(button) == 0)
        return G_SOURCE_CONTINUE;
    gtk_menu_button_popup(GTK_MENU_BUTTON(button));
    return G_SOURCE_REMOVE;
}

void mw_feedback_bar_show_problems(MwFeedbackBar *self)
{
    mw_editor_finish_typing(self->editor);
    gtk_widget_add_tick_callback(GTK_WIDGET(self->problems_button), pop_up_when_laid_out, NULL,
                                 NULL);
}

static void dispose(GObject *object)
{
    MwFeedbackBar *self = MW_FEEDBACK_BAR(object);
    g_clear_pointer(&self->errand, mw_errand_free);
    g_clear_pointer(&self->asked, mw_shop_unref);
    g_clear_pointer(&self->findings, release_findings);
    G_OBJECT_CLASS(mw_feedback_bar_parent_class)->dispose(object);
}

static void mw_feedback_bar_class_init(MwFeedbackBarClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = dispose;
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, MW_SHOP_TEMPLATE("feedback-bar"));
    gtk_widget_class_bind_template_child(widget_class, MwFeedbackBar, headline);
    gtk_widget_class_bind_template_child(widget_class, MwFeedbackBar, detail);
    gtk_widget_class_bind_template_child(widget_class, MwFeedbackBar, preview);
    gtk_widget_class_bind_template_child(widget_class, MwFeedbackBar, problems_button);
    gtk_widget_class_bind_template_child(widget_class, MwFeedbackBar, problems_icon);
    gtk_widget_class_bind_template_child(widget_class, MwFeedbackBar, problems_label);
    gtk_widget_class_bind_template_child(widget_class, MwFeedbackBar, popover);
    gtk_widget_class_bind_template_child(widget_class, MwFeedbackBar, list);
    gtk_widget_class_bind_template_callback(widget_class, list_problems);
    gtk_widget_class_bind_template_callback(widget_class, go_to_problem);
}

static void mw_feedback_bar_init(MwFeedbackBar *self)
{
    static const MwErrandKind kind = {examine, take_findings, free_question, release_findings};
    gtk_widget_init_template(GTK_WIDGET(self));
    self->errand = mw_errand_new(&kind, self);
    mw_signal_follow(adw_style_manager_get_default(), "notify::dark", ask_worker, self);
    show_verdict(self, _("Checking…"), "content-loading-symbolic", "dim-label");
}

GtkWidget *mw_feedback_bar_new(MwEditor *editor)
{
    MwFeedbackBar *self = g_object_new(MW_TYPE_FEEDBACK_BAR, NULL);
    self->editor = editor;
    mw_editor_watch(editor, self, G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}
