#include "app/cli/search-watch.h"

#include "solver/model/wording.h"

#include <glib/gi18n.h>
#include <math.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#define CLEAR_LINE "\r\033[K"
#define BAR_WIDTH 16
#define USUAL_COLUMNS 80

/* timeout(1) and some shells pass one signal on twice. So close together, they count as one. */
#define SAME_INTERRUPT_MS 1000

static _Atomic MwInterruptFunc stop_running;
static _Atomic gpointer running;
static _Atomic gint64 interrupted_at_ms;

static void on_interrupt(int number)
{
    struct timespec now;

    clock_gettime(CLOCK_MONOTONIC, &now);

    gint64 now_ms = now.tv_sec * 1000 + now.tv_nsec / 1000000;
    MwInterruptFunc stop = stop_running;
    if (stop && !interrupted_at_ms) {
        interrupted_at_ms = now_ms;
        stop(running);
    } else if (now_ms - interrupted_at_ms > SAME_INTERRUPT_MS) {
        signal(number, SIG_DFL);
        raise(number);
    }
}

void mw_interrupt_catch(MwInterruptFunc stop, gpointer data)
{
    struct sigaction action = {.sa_handler = on_interrupt, .sa_flags = SA_RESTART};

    stop_running = NULL;
    running = data;
    stop_running = stop;
    sigaction(SIGINT, &action, NULL);
}

static void append_bar(GString *line, double progress)
{
    g_string_append_c(line, '[');
    for (int i = 0; i < BAR_WIDTH; i++)
        g_string_append_c(line, i < lround(progress * BAR_WIDTH) ? '#' : '.');
    g_string_append(line, "] ");
}

static void append_figure(GString *line, const char *label, double figure)
{
    g_autofree char *number = mw_describe_number(figure);

    g_string_append_printf(line, "  %s %s", label, number);
}

static int terminal_columns(void)
{
    struct winsize size;

    return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col ? size.ws_col
                                                                       : USUAL_COLUMNS;
}

static gboolean shows_progress(void)
{
    return isatty(STDERR_FILENO) && g_strcmp0(g_getenv("TERM"), "dumb") != 0;
}

void mw_progress_line_show(double progress, const char *text)
{
    g_autoptr(GString) line = g_string_new(NULL);

    if (!shows_progress())
        return;
    append_bar(line, progress);
    g_string_append(line, text);

    /* A line that wrapped could not be written over. */
    glong length = MIN(g_utf8_strlen(line->str, -1), terminal_columns() - 1);
    g_autofree char *fitting = g_utf8_substring(line->str, 0, length);
    g_printerr(CLEAR_LINE "%s", fitting);
}

void mw_progress_line_clear(void)
{
    if (shows_progress())
        g_printerr(CLEAR_LINE);
}

static void show_progress(const MwResult *so_far, gpointer data)
{
    g_autoptr(GString) line = g_string_new(NULL);

    g_string_append_printf(line, _("%.1f s"), so_far->seconds);
    if (so_far->request.pareto.length > 0) {
        append_figure(line, _("trade-offs"), so_far->schedules->len);
    } else {
        append_figure(line, _("best"), so_far->value);
        if (!isnan(so_far->lower_bound))
            append_figure(line, _("bound"), so_far->lower_bound);
    }
    append_figure(line, _("iterations"), (double)so_far->iterations);
    mw_progress_line_show(so_far->progress, line->str);
}

MwResult *mw_solve_watched(MwReplanner *replanner, GError **error)
{
    if (shows_progress())
        mw_replanner_set_observer(replanner, show_progress, NULL);
    mw_interrupt_catch((MwInterruptFunc)mw_replanner_stop, replanner);

    MwResult *result = mw_replanner_run(replanner, error);

    mw_interrupt_catch(NULL, NULL);
    mw_progress_line_clear();
    return result;
}
