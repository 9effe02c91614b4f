#include "ui/learn/controls.h"

#include "solver/learn/pseudocode.h"
#include "ui/charts/steps/board.h"
#include "ui/charts/ticks.h"
#include "ui/state/signals.h"
#include "ui/views/plot-area.h"
#include "ui/widgets/direction.h"
#include "ui/widgets/style.h"

#include <glib/gi18n.h>

#define SHORTEST_TIMELINE 100

struct _MwControls {
    AdwBin parent_instance;
    MwPlotArea *trail;
    GtkRange *timeline;
    GtkButton *play_button;
    GtkWidget *next_button;
    GMenu *run_menu;
    GMenu *view_menu;

    MwSession *session;
    gint64 last;     /* the step at the timeline's end */
    gint64 scrubbed; /* the step that it was last dragged to */
    MwSigns kinds;   /* that the menus were made for, like the views */
    guint views;
};

G_DEFINE_FINAL_TYPE(MwControls, mw_controls, ADW_TYPE_BIN)

/* `kinds` are the steps of an algorithm that has such a thing. */
static const struct {
    const char *name;
    const char *label;
    MwSigns kinds;
} destinations[] = {
    {"question", N_("Next _Decision"), MW_SIGN(MW_END)},
    {"improvement", N_("Next _Improvement"), MW_SIGN(MW_START) | MW_SIGN(MW_DECODE)},
    {"round", N_("Next _Round or Generation"), MW_SIGNS_ROUND},
    {"restart", N_("Next Re_start or Reheat"), MW_SIGNS_RESTART},
    {"local-optimum", N_("Next _Local Optimum"), MW_SIGN(MW_CHOOSE)},
    {"aspiration", N_("Next _Aspiration"), MW_SIGN(MW_CHOOSE)},
    {"mutation", N_("Next _Mutation"), MW_SIGN(MW_MUTATE)},
    {"end", N_("The _End"), MW_SIGN(MW_END)},
};

static void append_item(GMenu *menu, const char *label, const char *action, GVariant *target)
{
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);
    g_menu_item_set_action_and_target_value(item, action, target);
    g_menu_append_item(menu, item);
}

static void fill_menus(MwControls *self, const MwSessionState *state)
{
    MwSigns kinds = mw_pseudocode_kinds(state->request.algorithm);
    guint views = 1U << state->view;
    for (MwView view = 0; view < MW_N_VIEWS; view++)
        views |= (guint)mw_step_has_view(state->step, view) << view;
    if (kinds == self->kinds && views == self->views)
        return;
    self->kinds = kinds;
    self->views = views;

    g_menu_remove_all(self->run_menu);
    for (gsize i = 0; i < G_N_ELEMENTS(destinations); i++) {
        if (destinations[i].kinds & kinds)
            append_item(self->run_menu, _(destinations[i].label), "step.run-to",
                        g_variant_new_string(destinations[i].name));
    }
    g_menu_remove_all(self->view_menu);
    for (MwView view = 0; view < MW_N_VIEWS; view++) {
        if (views >> view & 1)
            append_item(self->view_menu, mw_view_label(view), "step.view",
                        g_variant_new_int32(view));
    }
}

static void paint_trail(gpointer owner, const MwCanvas *canvas)
{
    MwControls *self = owner;
    const MwStep *furthest = self->session ? mw_session_state(self->session)->furthest : NULL;
    if (furthest)
        mw_paint_trail(canvas, &furthest->trail, self->last);
}

/* The timeline reaches past the furthest step so far, but does not run away from the pointer. */
static void show_timeline(MwControls *self, const MwSessionState *state)
{
    const MwStep *furthest = state->furthest;
    if (!furthest)
        self->last = SHORTEST_TIMELINE;
    else if (furthest->kind == MW_END || !furthest->algorithm)
        self->last = MAX(furthest->index, 1);
    else if (furthest->index >= self->last && furthest->index != self->scrubbed)
        self->last = (gint64)mw_round_step(1.1 * (double)furthest->index);
    gtk_range_set_range(self->timeline, 0, (double)self->last);
    gtk_range_set_value(self->timeline, state->step ? (double)state->step->index : 0);
    gtk_widget_set_sensitive(GTK_WIDGET(self->timeline), state->step != NULL);
    gtk_widget_queue_draw(GTK_WIDGET(self->trail));
}

static void show_session(MwControls *self)
{
    const MwSessionState *state = mw_session_state(self->session);
    gboolean is_moving = state->is_playing || state->is_seeking;
    const char *label = is_moving ? _("Pause") : _("Play");
    gtk_button_set_icon_name(self->play_button, is_moving ? "media-playback-pause-symbolic"
                                                          : "media-playback-start-symbolic");
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->play_button), label);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->play_button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   label, -1);
    if (state->mode == MW_MODE_BY_HAND)
        gtk_widget_remove_css_class(self->next_button, "suggested-action");
    else
        gtk_widget_add_css_class(self->next_button, "suggested-action");
    show_timeline(self, state);
    if (state->step)
        fill_menus(self, state);
}

static gboolean on_scrubbed(MwControls *self, GtkScrollType type, double value)
{
    self->scrubbed = CLAMP((gint64)(value + 0.5), 0, self->last);
    mw_session_go_to(self->session, self->scrubbed);
    return FALSE;
}

void mw_controls_set_session(MwControls *self, MwSession *session)
{
    self->session = g_object_ref(session);
    mw_signal_follow(session, "changed", show_session, self);
    show_session(self);
}

static void mw_controls_dispose(GObject *object)
{
    MwControls *self = MW_CONTROLS(object);
    if (self->session)
        g_signal_handlers_disconnect_by_data(self->session, self);
    g_clear_object(&self->session);
    G_OBJECT_CLASS(mw_controls_parent_class)->dispose(object);
}

static void mw_controls_class_init(MwControlsClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = mw_controls_dispose;

    g_type_ensure(MW_TYPE_PLOT_AREA);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_RESOURCE_PATH "/learn/controls.ui");
    gtk_widget_class_bind_template_child(widget_class, MwControls, trail);
    gtk_widget_class_bind_template_child(widget_class, MwControls, timeline);
    gtk_widget_class_bind_template_child(widget_class, MwControls, play_button);
    gtk_widget_class_bind_template_child(widget_class, MwControls, next_button);
    gtk_widget_class_bind_template_child(widget_class, MwControls, run_menu);
    gtk_widget_class_bind_template_child(widget_class, MwControls, view_menu);
    gtk_widget_class_bind_template_callback(widget_class, on_scrubbed);
}

static void mw_controls_init(MwControls *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    mw_keep_left_to_right(GTK_WIDGET(self));
    gtk_widget_set_focusable(GTK_WIDGET(self->trail), FALSE);
    mw_plot_area_set_painter(self->trail, paint_trail, self);
}
