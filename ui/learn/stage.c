#include "ui/learn/stage.h"

#include "ui/charts/steps/board-text.h"
#include "ui/charts/steps/board.h"
#include "ui/learn/captions.h"
#include "ui/learn/labels.h"
#include "ui/state/signals.h"
#include "ui/views/plot-area.h"
#include "ui/views/widget-theme.h"
#include "ui/widgets/style.h"
#include "ui/widgets/wrap-row.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOVE_MILLISECONDS 400
#define STORY_MILLISECONDS 1400 /* for genes that travel, or are decoded, one by one */
#define FASTEST_ANIMATED 10     /* steps a second */

/* Type is larger than in other charts, where there is room: a line for so many pixels. */
#define PIXELS_PER_EM 38
#define LARGEST_TYPE 1.2

struct _MwStage {
    AdwBin parent_instance;
    GtkStack *stack;
    AdwStatusPage *refusal;
    GtkLabel *figures;
    GtkLabel *sentence;
    GtkLabel *verdict;
    GtkWidget *answers;
    MwPlotArea *board;

    MwSession *session;
    MwTutor *tutor;
    AdwAnimation *animation;
    MwStep *step; /* these two are held for `look` */
    MwStep *old_step;
    MwLook look;
};

G_DEFINE_FINAL_TYPE(MwStage, mw_stage, ADW_TYPE_BIN)

static void paint(gpointer owner, const MwCanvas *canvas)
{
    MwStage *self = owner;
    g_array_set_size(self->look.spots, 0);
    if (!self->step)
        return;
    MwTheme theme = *canvas->theme;
    theme.font_size = round(CLAMP(MIN(canvas->area.height, canvas->area.width / 2) / PIXELS_PER_EM,
                                  theme.font_size, LARGEST_TYPE * theme.font_size));
    MwCanvas large = *canvas;
    large.theme = &theme;
    mw_paint_board(&large, &self->look, mw_session_state(self->session)->view);
}

static void on_animated(double progress, gpointer data)
{
    MwStage *self = data;
    self->look.progress = progress;
    gtk_widget_queue_draw(GTK_WIDGET(self->board));
}

static void on_answer_clicked(GtkWidget *button, MwStage *self)
{
    int answer = 0;
    for (GtkWidget *other = button; (other = gtk_widget_get_prev_sibling(other));)
        answer++;
    mw_session_answer(self->session, answer);
}

/* The buttons stay, so that the focus does while one answer follows another. */
static void show_answers(MwStage *self, guint count)
{
    GtkRoot *root = gtk_widget_get_root(GTK_WIDGET(self));
    GtkWidget *button = gtk_widget_get_first_child(self->answers);
    for (guint i = 0; button; i++, button = gtk_widget_get_next_sibling(button)) {
        if (i < count)
            gtk_label_set_text(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(button))),
                               self->step->answers->pdata[i]);
        else if (root && gtk_root_get_focus(root) == button)
            gtk_widget_grab_focus(GTK_WIDGET(self->board));
        if (i < count)
            gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                           self->step->answers->pdata[i], -1);
        gtk_widget_set_visible(button, i < count);
    }
    gtk_widget_set_visible(self->answers, count > 0);
}

static void describe_board(MwStage *self)
{
    g_autofree char *text = mw_describe_board(&self->look, mw_session_state(self->session)->view);
    mw_plot_area_update(self->board, text);
}

static void take_step(MwStage *self, const MwSessionState *state)
{
    const MwStep *step = state->step;
    const MwBar *old_bars = self->step ? mw_look_bars(&self->look) : NULL;
    g_clear_pointer(&self->old_step, mw_step_unref);
    self->old_step = self->step;
    self->step = mw_step_ref(step);

    GArray *spots = g_array_set_size(self->look.spots, 0);
    self->look = mw_still_look(step, state->hides_answer);
    self->look.spots = spots;
    self->look.old_bars = old_bars;
    self->look.old_horizon = old_bars ? self->old_step->horizon : 0;

    gboolean is_story = step->kind == MW_CROSS || step->kind == MW_DECODE;
    guint duration = is_story ? STORY_MILLISECONDS : MOVE_MILLISECONDS;
    if (state->is_playing)
        duration = state->speed > FASTEST_ANIMATED ? 0 : MIN(duration, 800U / state->speed);
    if (state->hides_answer && is_story)
        duration = 0;
    adw_timed_animation_set_duration(ADW_TIMED_ANIMATION(self->animation), duration);
    adw_timed_animation_set_easing(ADW_TIMED_ANIMATION(self->animation),
                                   is_story ? ADW_LINEAR : ADW_EASE_IN_OUT_CUBIC);
    adw_animation_reset(self->animation);
    if (duration > 0)
        adw_animation_play(self->animation);
    else
        adw_animation_skip(self->animation);
}

static void show_nothing(MwStage *self, const char *refusal)
{
    g_autofree char *markup = g_markup_escape_text(refusal ? refusal : "", -1);
    adw_status_page_set_description(self->refusal, markup);
    g_clear_pointer(&self->step, mw_step_unref);
    gtk_label_set_text(self->figures, "");
    gtk_label_set_text(self->sentence, _("Starting…"));
    gtk_widget_set_visible(GTK_WIDGET(self->verdict), FALSE);
    show_answers(self, 0);
}

static void show_sentence(MwStage *self)
{
    const MwSessionState *state = mw_session_state(self->session);
    if (!state->step)
        return;
    g_autofree char *clue = mw_tutor_dup_clue(self->tutor);
    const char *sentence = clue ? clue : state->step->sentence->str;
    gtk_label_set_text(self->sentence, state->hides_answer ? state->step->question : sentence);
}

static void show_session(MwStage *self)
{
    const MwSessionState *state = mw_session_state(self->session);
    const MwStep *step = state->step;
    gtk_stack_set_visible_child_name(self->stack, state->refusal ? "refusal" : "step");
    gtk_widget_queue_draw(GTK_WIDGET(self->board));
    if (!step) {
        show_nothing(self, state->refusal);
        return;
    }
    if (step != self->step || state->hides_answer != self->look.hides_answer)
        take_step(self, state);
    describe_board(self);

    gboolean is_good = FALSE;
    g_autofree char *figures = mw_caption_figures(state);
    g_autofree char *verdict = mw_caption_verdict(state, &is_good);
    gtk_label_set_text(self->figures, figures);
    show_sentence(self);
    mw_label_show_verdict(self->verdict, verdict, is_good);
    show_answers(self, state->hides_answer || !step->algorithm ? step->answers->len : 0);
}

static MwSpot spot_at(MwStage *self, double x, double y)
{
    for (guint i = self->look.spots->len; self->step && i > 0; i--) {
        MwSpot spot = g_array_index(self->look.spots, MwSpot, i - 1);
        if (mw_rect_contains(spot.rect, x, y))
            return spot;
    }
    return (MwSpot){.operation = MW_NONE, .answer = MW_NONE};
}

static void light(MwStage *self, int operation)
{
    if (operation != self->look.lit)
        gtk_widget_queue_draw(GTK_WIDGET(self->board));
    self->look.lit = operation;
}

static void on_motion(MwStage *self, double x, double y)
{
    light(self, spot_at(self, x, y).operation);
}

static void on_leave(MwStage *self)
{
    light(self, MW_NONE);
}

static void on_released(MwStage *self, int n_presses, double x, double y)
{
    mw_session_answer(self->session, spot_at(self, x, y).answer);
}

/* Up and Down light one operation after another, and digits answer. */
static gboolean on_key_pressed(MwStage *self, guint key, guint code, GdkModifierType modifiers)
{
    if (!self->step || (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)))
        return FALSE;
    int digit = g_unichar_digit_value(gdk_keyval_to_unicode(key));
    int count = self->step->n_operations;
    if (key == GDK_KEY_Down)
        light(self, (self->look.lit + 1) % count);
    else if (key == GDK_KEY_Up)
        light(self, (MAX(self->look.lit, 0) + count - 1) % count);
    else if (digit >= 0)
        mw_session_answer(self->session, (digit + 9) % 10);
    else
        return FALSE;
    return TRUE;
}

static gboolean on_query_tooltip(MwStage *self, int x, int y, gboolean by_key, GtkTooltip *tooltip)
{
    int operation = by_key ? self->look.lit : spot_at(self, x, y).operation;
    g_autofree char *summary =
        self->step && operation != MW_NONE
            ? mw_caption_operation(self->step, mw_look_bars(&self->look), operation)
            : NULL;
    return mw_tooltip_set_summary(tooltip, x, y, summary);
}

void mw_stage_set_session(MwStage *self, MwSession *session, MwTutor *tutor)
{
    self->session = g_object_ref(session);
    self->tutor = g_object_ref(tutor);
    mw_signal_follow(tutor, "changed", show_sentence, self);
    mw_signal_follow(session, "changed", show_session, self);
    show_session(self);
}

static gboolean mw_stage_grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(MW_STAGE(widget)->board));
}

/* GTK would grab the focus as above, and Tab would pass the answers by. */
static gboolean mw_stage_focus(GtkWidget *widget, GtkDirectionType direction)
{
    return gtk_widget_child_focus(gtk_widget_get_first_child(widget), direction);
}

static void mw_stage_dispose(GObject *object)
{
    MwStage *self = MW_STAGE(object);
    if (self->session)
        g_signal_handlers_disconnect_by_data(self->session, self);
    if (self->tutor)
        g_signal_handlers_disconnect_by_data(self->tutor, self);
    if (self->animation)
        adw_animation_reset(self->animation);
    g_clear_object(&self->animation);
    g_clear_object(&self->session);
    g_clear_object(&self->tutor);
    g_clear_pointer(&self->step, mw_step_unref);
    g_clear_pointer(&self->old_step, mw_step_unref);
    G_OBJECT_CLASS(mw_stage_parent_class)->dispose(object);
    g_clear_pointer(&self->look.spots, g_array_unref);
}

static void mw_stage_class_init(MwStageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = mw_stage_dispose;
    widget_class->grab_focus = mw_stage_grab_focus;
    widget_class->focus = mw_stage_focus;

    g_type_ensure(MW_TYPE_PLOT_AREA);
    g_type_ensure(MW_TYPE_WRAP_ROW);
    gtk_widget_class_set_template_from_resource(widget_class, MW_RESOURCE_PATH "/learn/stage.ui");
    gtk_widget_class_bind_template_child(widget_class, MwStage, stack);
    gtk_widget_class_bind_template_child(widget_class, MwStage, refusal);
    gtk_widget_class_bind_template_child(widget_class, MwStage, figures);
    gtk_widget_class_bind_template_child(widget_class, MwStage, sentence);
    gtk_widget_class_bind_template_child(widget_class, MwStage, verdict);
    gtk_widget_class_bind_template_child(widget_class, MwStage, answers);
    gtk_widget_class_bind_template_child(widget_class, MwStage, board);
    gtk_widget_class_bind_template_callback(widget_class, on_motion);
    gtk_widget_class_bind_template_callback(widget_class, on_leave);
    gtk_widget_class_bind_template_callback(widget_class, on_released);
    gtk_widget_class_bind_template_callback(widget_class, on_key_pressed);
    gtk_widget_class_bind_template_callback(widget_class, on_query_tooltip);
}

static void mw_stage_init(MwStage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->look.spots = g_array_new(FALSE, FALSE, sizeof(MwSpot));
    mw_plot_area_set_painter(self->board, paint, self);
    /* It skips to its end by itself where the system has animations turned off. */
    self->animation =
        adw_timed_animation_new(GTK_WIDGET(self->board), 0, 1, MOVE_MILLISECONDS,
                                adw_callback_animation_target_new(on_animated, self, NULL));
    for (int i = 0; i < MW_MOST_CANDIDATES; i++) {
        GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END,
                                        "max-width-chars", 20, NULL);
        GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", label, NULL);
        g_signal_connect(button, "clicked", G_CALLBACK(on_answer_clicked), self);
        gtk_widget_set_parent(button, self->answers);
    }
}
