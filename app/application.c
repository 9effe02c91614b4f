#include "app/application.h"

#include "app/completion.h"
#include "config.h"
#include "solver/examples/examples.h"
#include "ui/state/preferences.h"
#include "ui/widgets/still-forms.h"
#include "ui/widgets/style.h"
#include "ui/window/window.h"

#include <glib-unix.h>
#include <glib/gi18n.h>

struct _MwApplication {
    AdwApplication parent_instance;
};

G_DEFINE_FINAL_TYPE(MwApplication, mw_application, ADW_TYPE_APPLICATION)

static const GOptionEntry options[] = {
    {"solve", 0, 0, G_OPTION_ARG_NONE, NULL, N_("Start solving the shop at once")},
    {"version", 0, 0, G_OPTION_ARG_NONE, NULL, N_("Print the version")},
    {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, NULL, NULL,
     N_("[FILE | example:NAME]…")},
    {NULL},
};

static void mw_application_activate(GApplication *application)
{
    mw_window_present_for(GTK_APPLICATION(application), NULL, MW_OPEN_TO_VIEW);
}

static gboolean mw_application_local_command_line(GApplication *application, char ***words,
                                                  int *status)
{
    if (!**words || g_strcmp0((*words)[1], MW_COMPLETE_FLAG) != 0) {
        return G_APPLICATION_CLASS(mw_application_parent_class)
            ->local_command_line(application, words, status);
    }

    MwTyped typed = mw_typed_last(*words + 2);
    if (typed.word[0] == '-')
        mw_offer_flags(typed, options);
    else
        mw_offer_shops(typed);
    *status = EXIT_SUCCESS;
    return TRUE;
}

static int mw_application_handle_local_options(GApplication *application, GVariantDict *given)
{
    if (g_variant_dict_contains(given, "version")) {
        g_print("Millwright %s\n", MW_VERSION);
        return EXIT_SUCCESS;
    }
    if (g_variant_dict_contains(given, "solve") &&
        !g_variant_dict_contains(given, G_OPTION_REMAINING)) {
        g_printerr("%s\n", _("--solve needs a file or an example: millwright --solve FILE"));
        return 2;
    }
    return -1;
}

static int mw_application_command_line(GApplication *application, GApplicationCommandLine *line)
{
    GVariantDict *given = g_application_command_line_get_options_dict(line);
    MwOpenIntent intent =
        g_variant_dict_contains(given, "solve") ? MW_OPEN_TO_SOLVE : MW_OPEN_TO_VIEW;
    g_autofree const char **shops = NULL;

    if (!g_variant_dict_lookup(given, G_OPTION_REMAINING, "^a&ay", &shops))
        g_application_activate(application);
    for (int i = 0; shops && shops[i]; i++) {
        g_autoptr(GFile) file = NULL;
        MwSource source = {0};

        if (g_str_has_prefix(shops[i], MW_EXAMPLE_PREFIX))
            source.example = shops[i] + strlen(MW_EXAMPLE_PREFIX);
        else
            source.file = file = g_application_command_line_create_file_for_arg(line, shops[i]);
        mw_window_present_for(GTK_APPLICATION(application), &source, intent);
    }
    return EXIT_SUCCESS;
}

static void for_each_window(GtkApplication *application, void (*act)(GtkWindow *window))
{
    g_autolist(GtkWindow) windows = NULL;

    for (GList *link = gtk_application_get_windows(application); link; link = link->next)
        windows = g_list_prepend(windows, g_object_ref(link->data));
    for (GList *link = windows; link; link = link->next)
        act(link->data);
}

static void quit(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    for_each_window(application, gtk_window_close);
}

static void present_window(GSimpleAction *action, GVariant *id, gpointer application)
{
    GtkWindow *window = gtk_application_get_window_by_id(application, g_variant_get_uint32(id));

    if (window)
        gtk_window_present(window);
    else
        g_application_activate(application);
}

static void apply_color_scheme(GSettings *preferences)
{
    static const AdwColorScheme schemes[] = {ADW_COLOR_SCHEME_DEFAULT, ADW_COLOR_SCHEME_FORCE_LIGHT,
                                             ADW_COLOR_SCHEME_FORCE_DARK};

    adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                       schemes[g_settings_get_enum(preferences, "color-scheme")]);
}

/* There is nobody to ask about unsaved changes, so the windows leave them as drafts. */
static gboolean on_told_to_end(gpointer application)
{
    for_each_window(application, gtk_window_destroy);
    g_application_quit(application);
    return G_SOURCE_REMOVE;
}

static void mw_application_startup(GApplication *application)
{
    static const GActionEntry actions[] = {{"quit", quit}, {"present-window", present_window, "u"}};

    G_APPLICATION_CLASS(mw_application_parent_class)->startup(application);
    mw_style_install();
    mw_hold_forms_still_under_popovers();
    if (mw_preferences()) {
        g_signal_connect(mw_preferences(), "changed::color-scheme", G_CALLBACK(apply_color_scheme),
                         NULL);
        apply_color_scheme(mw_preferences());
    }
    g_action_map_add_action_entries(G_ACTION_MAP(application), actions, G_N_ELEMENTS(actions),
                                    application);
    gtk_application_set_accels_for_action(GTK_APPLICATION(application), "app.quit",
                                          (const char *[]){"<Control>q", NULL});
    g_unix_signal_add(SIGHUP, on_told_to_end, application);
    g_unix_signal_add(SIGINT, on_told_to_end, application);
    g_unix_signal_add(SIGTERM, on_told_to_end, application);
}

static void mw_application_shutdown(GApplication *application)
{
    mw_drafts_flush();
    g_settings_sync();
    G_APPLICATION_CLASS(mw_application_parent_class)->shutdown(application);
}

static void mw_application_class_init(MwApplicationClass *class)
{
    GApplicationClass *application_class = G_APPLICATION_CLASS(class);

    application_class->local_command_line = mw_application_local_command_line;
    application_class->handle_local_options = mw_application_handle_local_options;
    application_class->startup = mw_application_startup;
    application_class->command_line = mw_application_command_line;
    application_class->activate = mw_application_activate;
    application_class->shutdown = mw_application_shutdown;
}

static void mw_application_init(MwApplication *self)
{
    g_application_add_main_option_entries(G_APPLICATION(self), options);
    g_application_set_option_context_summary(
        G_APPLICATION(self),
        _("Plan the work of a shop. For use without a display, see millwright-cli."));
}

GApplication *mw_application_new(void)
{
    return g_object_new(MW_TYPE_APPLICATION, "application-id", MW_APP_ID, "flags",
                        G_APPLICATION_HANDLES_COMMAND_LINE, NULL);
}
