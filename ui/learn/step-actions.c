#include "ui/learn/step-actions.h"

#include "solver/learn/questions.h"
#include "ui/charts/steps/board.h"
#include "ui/state/signals.h"

static const struct {
    const char *keys;
    const char *action;
    const char *target;
} shortcuts[] = {
    {"Right|Page_Down|space", "step.next"},
    {"Left|Page_Up|BackSpace", "step.previous"},
    {"Home", "step.first"},
    {"p", "step.play"},
    {"v", "step.next-view"},
    {"q", "step.predict"},
    {"d", "step.run-to", "question"},
    {"i", "step.run-to", "improvement"},
    {"g", "step.run-to", "round"},
    {"r", "step.run-to", "restart"},
    {"End", "step.run-to", "end"},
};

static void on_next(GSimpleAction *action, GVariant *parameter, gpointer session)
{
    mw_session_next(session);
}

static void on_previous(GSimpleAction *action, GVariant *parameter, gpointer session)
{
    mw_session_previous(session);
}

static void on_first(GSimpleAction *action, GVariant *parameter, gpointer session)
{
    mw_session_go_to(session, 0);
}

static void on_play(GSimpleAction *action, GVariant *parameter, gpointer session)
{
    const MwSessionState *state = mw_session_state(session);
    mw_session_set_playing(session, !state->is_playing && !state->is_seeking);
}

static void on_run_to(GSimpleAction *action, GVariant *name, gpointer session)
{
    MwSigns signs;
    if (mw_signs_parse(g_variant_get_string(name, NULL), &signs, NULL))
        mw_session_run_to(session, mw_session_state(session)->step->index + 1, signs);
}

static void on_speed(GSimpleAction *action, GVariant *speed, gpointer session)
{
    mw_session_set_speed(session, g_variant_get_int32(speed));
}

static void on_view(GSimpleAction *action, GVariant *view, gpointer session)
{
    mw_session_set_view(session, (MwView)CLAMP(g_variant_get_int32(view), 0, MW_N_VIEWS - 1));
}

static void on_next_view(GSimpleAction *action, GVariant *parameter, gpointer session)
{
    const MwSessionState *state = mw_session_state(session);
    MwView view = state->view;
    do
        view = (view + 1) % MW_N_VIEWS;
    while (!mw_step_has_view(state->step, view));
    mw_session_set_view(session, view);
}

static void on_predict(GSimpleAction *action, GVariant *parameter, gpointer session)
{
    gboolean predicts = mw_session_state(session)->mode == MW_MODE_PREDICT;
    mw_session_set_mode(session, predicts ? MW_MODE_WATCH : MW_MODE_PREDICT);
}

static GSimpleAction *find_action(GActionMap *actions, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(actions, name));
}

/* Stepping stays enabled at both ends, or its button would lose the focus there. */
static void update_actions(GActionMap *actions, MwSession *session)
{
    const MwSessionState *state = mw_session_state(session);
    gboolean is_run = state->step && state->step->algorithm;
    g_simple_action_set_enabled(find_action(actions, "play"), is_run);
    g_simple_action_set_enabled(find_action(actions, "run-to"), is_run);
    g_simple_action_set_enabled(find_action(actions, "predict"), is_run);
    g_simple_action_set_enabled(find_action(actions, "next-view"), state->step != NULL);
    g_simple_action_set_state(find_action(actions, "speed"), g_variant_new_int32(state->speed));
    g_simple_action_set_state(find_action(actions, "view"), g_variant_new_int32(state->view));
}

void mw_add_step_actions(GtkWidget *widget, MwSession *session)
{
    static const GActionEntry entries[] = {
        {"next", on_next},           {"previous", on_previous},   {"first", on_first},
        {"play", on_play},           {"run-to", on_run_to, "s"},  {"speed", on_speed, "i", "1"},
        {"view", on_view, "i", "0"}, {"next-view", on_next_view}, {"predict", on_predict},
    };
    g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(actions), entries, G_N_ELEMENTS(entries), session);
    g_object_set_data_full(G_OBJECT(actions), "session", g_object_ref(session), g_object_unref);
    mw_signal_follow(session, "changed", update_actions, actions);
    update_actions(G_ACTION_MAP(actions), session);
    gtk_widget_insert_action_group(widget, "step", G_ACTION_GROUP(actions));

    GtkEventController *keys = gtk_shortcut_controller_new();
    for (gsize i = 0; i < G_N_ELEMENTS(shortcuts); i++) {
        GtkShortcut *shortcut =
            gtk_shortcut_new(gtk_shortcut_trigger_parse_string(shortcuts[i].keys),
                             gtk_named_action_new(shortcuts[i].action));
        if (shortcuts[i].target)
            gtk_shortcut_set_arguments(shortcut, g_variant_new_string(shortcuts[i].target));
        gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(keys), shortcut);
    }
    gtk_widget_add_controller(widget, keys);
}
