#include "ui/learn/learn-page.h"

#include "solver/algorithms/algorithms.h"
#include "solver/examples/examples.h"
#include "solver/learn/pseudocode.h"
#include "ui/charts/steps/board.h"
#include "ui/learn/controls.h"
#include "ui/learn/lesson-list.h"
#include "ui/learn/lesson-panel.h"
#include "ui/learn/presentation.h"
#include "ui/learn/stage.h"
#include "ui/learn/step-actions.h"
#include "ui/learn/step-export.h"
#include "ui/solve/request-form.h"
#include "ui/state/kept.h"
#include "ui/state/same-problem.h"
#include "ui/state/signals.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/picker.h"
#include "ui/widgets/style.h"

#include <glib/gi18n.h>

#define TINY_SHOP 12 /* operations */

/* The first entry stands for the open shop. */
static const char *const small_shops[] = {
    NULL, "job-4x4", "job-6x6", "three-by-three", "flow-6x4", "due-6x3", "car-parts",
};

struct _MwLearnPage {
    AdwBin parent_instance;
    GtkStack *sidebar;
    MwPicker *shop_picker;
    GtkWidget *modes;
    MwRequestForm *form;
    MwLessonPanel *lesson_panel;
    GtkStack *main_stack;
    MwLessonList *lesson_list;
    GtkWidget *main_box;
    MwNotice *notice;
    MwStage *stage;
    MwControls *controls;

    MwPlanner *planner;
    MwSession *session;
    MwTutor *tutor;
    MwShop *example; /* in place of the open shop, with a request of its own; or NULL */
    MwRequest example_request;
    gboolean is_exploring; /* the session shows the form's run, and not a lesson's */
};

G_DEFINE_FINAL_TYPE(MwLearnPage, mw_learn_page, ADW_TYPE_BIN)

static const MwShop *open_shop(MwLearnPage *self)
{
    return mw_document_get_shop(mw_planner_get_document(self->planner));
}

/* In a small shop, tabu search's usual start leaves it little to do; in a tiny one, any start. */
static void replace_auto(MwRequest *request, const MwShop *shop)
{
    mw_request_set_algorithm(request, mw_plain_algorithm(request, mw_shop_rules(shop)));
    if (request->algorithm != &mw_algorithm_tabu)
        return;
    if (mw_shop_count_operations(shop) <= TINY_SHOP)
        mw_request_set_algorithm(request, &mw_algorithm_sa);
    else
        mw_request_set_parameter(request, "start=random", NULL);
}

static void explore(MwLearnPage *self)
{
    const MwSessionState *state = mw_session_state(self->session);
    const MwShop *shop = self->example ? self->example : open_shop(self);
    MwRequest request =
        self->example ? self->example_request : *mw_planner_get_request(self->planner);
    if (!mw_pseudocode(request.algorithm))
        replace_auto(&request, shop);
    mw_request_form_show(self->form, shop, &request);
    if (self->is_exploring && mw_shops_look_alike(shop, state->shop) &&
        mw_kept_requests_equal(&request, &state->request))
        return;
    MwMode mode = self->is_exploring ? state->mode : MW_MODE_WATCH;
    self->is_exploring = TRUE;
    mw_tutor_release_session(self->tutor);
    mw_session_start(self->session, shop, &request, mode, 0);
}

static gboolean shows_lessons(MwLearnPage *self)
{
    return gtk_stack_get_visible_child(self->sidebar) == GTK_WIDGET(self->lesson_panel);
}

static gboolean shows_run(MwLearnPage *self)
{
    return !shows_lessons(self) || mw_tutor_state(self->tutor)->lesson;
}

static void show_run_or_list(MwLearnPage *self)
{
    GtkWidget *list = GTK_WIDGET(self->lesson_list);
    if (mw_tutor_state(self->tutor)->has_session)
        self->is_exploring = FALSE;
    gtk_stack_set_visible_child(self->main_stack, shows_run(self) ? self->main_box : list);
}

/* Edits on the Shop page must not pay for a page that is hidden. */
static void refresh(MwLearnPage *self)
{
    if (!self->planner || !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    mw_tutor_set_open_shop(self->tutor, open_shop(self));
    show_run_or_list(self);
    if (!shows_lessons(self))
        explore(self);
    else if (shows_run(self))
        mw_tutor_take_session(self->tutor);
    else
        mw_session_set_playing(self->session, FALSE);
}

static void on_form_changed(MwLearnPage *self)
{
    if (self->example)
        self->example_request = *mw_request_form_get_request(self->form);
    else if (self->planner)
        mw_planner_set_request(self->planner, mw_request_form_get_request(self->form));
    refresh(self);
}

static void show_shops(MwLearnPage *self, int picked)
{
    int count;
    const MwExample *examples = mw_examples(&count);
    g_autoptr(GArray) entries = mw_picker_entries_new();
    MwPickerEntry entry = {_("The open shop"), _("Saving it keeps the algorithm and the seed")};
    g_array_append_val(entries, entry);
    for (gsize i = 1; i < G_N_ELEMENTS(small_shops); i++) {
        const MwExample *example = examples;
        while (!g_str_equal(example->name, small_shops[i]))
            example++;
        entry = (MwPickerEntry){example->title, example->summary};
        g_array_append_val(entries, entry);
    }
    mw_picker_set_entries(self->shop_picker, entries, picked);
}

/* The algorithm and its tuning go along to the example, if it takes them. */
static void on_shop_picked(MwLearnPage *self)
{
    const char *name = small_shops[mw_picker_get_picked(self->shop_picker)];
    g_clear_pointer(&self->example, mw_shop_unref);
    if (name) {
        g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
        self->example = mw_example_build(name, NULL);
        MwRequest own = mw_kept_request(self->example, warnings);
        MwRequest carried = mw_session_state(self->session)->request;
        carried.goal = own.goal;
        carried.pareto = own.pareto;
        self->example_request =
            mw_request_check_support(&carried, mw_shop_rules(self->example), NULL) ? carried : own;
    }
    refresh(self);
}

static void use_small_shop(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwLearnPage *self = MW_LEARN_PAGE(widget);
    show_shops(self, 1);
    on_shop_picked(self);
    gtk_stack_set_visible_child_name(self->sidebar, "explore");
}

static void on_mode_toggled(MwLearnPage *self, GtkToggleButton *button)
{
    MwMode mode = MW_MODE_WATCH;
    for (GtkWidget *other = GTK_WIDGET(button); (other = gtk_widget_get_prev_sibling(other));)
        mode++;
    const MwSessionState *state = mw_session_state(self->session);
    if (gtk_toggle_button_get_active(button) && state->shop && state->mode != mode)
        mw_session_set_mode(self->session, mode);
}

static gboolean is_too_large(const MwStep *step)
{
    for (MwView view = 0; view < MW_N_VIEWS; view++) {
        if (mw_step_has_view(step, view) && !mw_step_fits_view(step, view))
            return TRUE;
    }
    return FALSE;
}

static const char *notice_for(const MwSessionState *state)
{
    if (state->step && state->missed)
        return state->step->kind == MW_END ? _("The run ended before there was another such step.")
                                           : _("There was no such step in a very long stretch.");
    return state->step && is_too_large(state->step)
               ? _("This shop is too large for some of the views. Stepping still works.")
               : NULL;
}

static void follow_session(MwLearnPage *self)
{
    const MwSessionState *state = mw_session_state(self->session);
    GtkWidget *widget = GTK_WIDGET(self);
    GtkWidget *button = gtk_widget_get_first_child(self->modes);
    for (MwMode mode = MW_MODE_WATCH; mode < state->mode; mode++)
        button = gtk_widget_get_next_sibling(button);
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(button), TRUE);

    mw_notice_set_text(self->notice, notice_for(state));
    gtk_widget_action_set_enabled(widget, "learn.small-shop", !state->missed);
    gtk_widget_action_set_enabled(widget, "learn.present", state->step && shows_run(self));
    gtk_widget_action_set_enabled(widget, "learn.export", state->step != NULL);
    gtk_widget_action_set_enabled(widget, "learn.handout", state->step && state->step->algorithm);
}

static void present(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwLearnPage *self = MW_LEARN_PAGE(widget);
    mw_present(widget, self->session, self->tutor);
}

static void export_step(GtkWidget *widget, const char *action, GVariant *parameter)
{
    mw_export_step(widget, mw_session_state(MW_LEARN_PAGE(widget)->session));
}

static void export_handout(GtkWidget *widget, const char *action, GVariant *parameter)
{
    mw_export_handout(widget, mw_session_state(MW_LEARN_PAGE(widget)->session));
}

static void let_go(MwLearnPage *self)
{
    if (self->planner) {
        g_signal_handlers_disconnect_by_data(self->planner, self);
        g_signal_handlers_disconnect_by_data(mw_planner_get_document(self->planner), self);
    }
    g_clear_object(&self->planner);
    g_clear_pointer(&self->example, mw_shop_unref);
}

void mw_learn_page_set_planner(MwLearnPage *self, MwPlanner *planner)
{
    let_go(self);
    self->planner = g_object_ref(planner);
    self->is_exploring = FALSE;
    mw_signal_follow(planner, "request-changed", refresh, self);
    mw_signal_follow(mw_planner_get_document(planner), "changed", refresh, self);
    mw_request_form_drop_typing(self->form);
    show_shops(self, 0);
    refresh(self);
}

void mw_learn_page_show_lessons(MwLearnPage *self, GFile *file)
{
    mw_tutor_set_open_shop(self->tutor, open_shop(self));
    gtk_stack_set_visible_child(self->sidebar, GTK_WIDGET(self->lesson_panel));
    if (file)
        mw_lesson_list_open(self->lesson_list, file);
}

void mw_learn_page_finish_typing(MwLearnPage *self)
{
    if (self->is_exploring)
        mw_request_form_commit(self->form);
}

MwSession *mw_learn_page_get_session(MwLearnPage *self)
{
    return self->session;
}

static void mw_learn_page_map(GtkWidget *widget)
{
    MwLearnPage *self = MW_LEARN_PAGE(widget);
    GTK_WIDGET_CLASS(mw_learn_page_parent_class)->map(widget);
    refresh(self);
    if (shows_run(self))
        gtk_widget_grab_focus(GTK_WIDGET(self->stage));
}

static void mw_learn_page_unmap(GtkWidget *widget)
{
    MwLearnPage *self = MW_LEARN_PAGE(widget);
    if (self->session)
        mw_session_set_playing(self->session, FALSE);
    GTK_WIDGET_CLASS(mw_learn_page_parent_class)->unmap(widget);
}

static void mw_learn_page_dispose(GObject *object)
{
    MwLearnPage *self = MW_LEARN_PAGE(object);
    let_go(self);
    if (self->session)
        g_signal_handlers_disconnect_by_data(self->session, self);
    if (self->tutor)
        g_signal_handlers_disconnect_by_data(self->tutor, self);
    g_clear_object(&self->tutor);
    g_clear_object(&self->session);
    G_OBJECT_CLASS(mw_learn_page_parent_class)->dispose(object);
}

static void mw_learn_page_class_init(MwLearnPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = mw_learn_page_dispose;
    widget_class->map = mw_learn_page_map;
    widget_class->unmap = mw_learn_page_unmap;

    gtk_widget_class_install_action(widget_class, "learn.present", NULL, present);
    gtk_widget_class_install_action(widget_class, "learn.export", NULL, export_step);
    gtk_widget_class_install_action(widget_class, "learn.handout", NULL, export_handout);
    gtk_widget_class_install_action(widget_class, "learn.small-shop", NULL, use_small_shop);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_F11, 0, "learn.present", NULL);

    g_type_ensure(MW_TYPE_CONTROLS);
    g_type_ensure(MW_TYPE_LESSON_LIST);
    g_type_ensure(MW_TYPE_LESSON_PANEL);
    g_type_ensure(MW_TYPE_NOTICE);
    g_type_ensure(MW_TYPE_PICKER);
    g_type_ensure(MW_TYPE_REQUEST_FORM);
    g_type_ensure(MW_TYPE_STAGE);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_RESOURCE_PATH "/learn/learn-page.ui");
    gtk_widget_class_bind_template_child(widget_class, MwLearnPage, sidebar);
    gtk_widget_class_bind_template_child(widget_class, MwLearnPage, shop_picker);
    gtk_widget_class_bind_template_child(widget_class, MwLearnPage, modes);
    gtk_widget_class_bind_template_child(widget_class, MwLearnPage, form);
    gtk_widget_class_bind_template_child(widget_class, MwLearnPage, lesson_panel);
    gtk_widget_class_bind_template_child(widget_class, MwLearnPage, main_stack);
    gtk_widget_class_bind_template_child(widget_class, MwLearnPage, lesson_list);
    gtk_widget_class_bind_template_child(widget_class, MwLearnPage, main_box);
    gtk_widget_class_bind_template_child(widget_class, MwLearnPage, notice);
    gtk_widget_class_bind_template_child(widget_class, MwLearnPage, stage);
    gtk_widget_class_bind_template_child(widget_class, MwLearnPage, controls);
    gtk_widget_class_bind_template_callback(widget_class, refresh);
    gtk_widget_class_bind_template_callback(widget_class, on_form_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_shop_picked);
    gtk_widget_class_bind_template_callback(widget_class, on_mode_toggled);
}

static void mw_learn_page_init(MwLearnPage *self)
{
    self->session = g_object_new(MW_TYPE_SESSION, NULL);
    self->tutor = mw_tutor_new(self->session);
    gtk_widget_init_template(GTK_WIDGET(self));
    mw_request_form_limit_to_steps(self->form);
    mw_stage_set_session(self->stage, self->session, self->tutor);
    mw_controls_set_session(self->controls, self->session);
    mw_signal_follow(self->tutor, "changed", show_run_or_list, self);
    mw_lesson_list_set_tutor(self->lesson_list, self->tutor);
    mw_lesson_panel_set_tutor(self->lesson_panel, self->tutor);
    mw_add_step_actions(GTK_WIDGET(self->lesson_panel), self->session);
    mw_add_step_actions(self->main_box, self->session);
    mw_notice_add_button(self->notice, _("Use a S_mall Shop"), "learn.small-shop");
    mw_signal_follow(self->session, "changed", follow_session, self);
}
