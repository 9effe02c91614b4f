#include "ui/solve/pacer.h"

#include <time.h>

/* Of all the cores together. The display server takes some more, unseen. */
#define PAINTING_SHARE 0.05
#define MIN_REST_MS 30
#define MAX_REST_MS 1000

struct MwPacer {
    GtkWidget *widget;
    MwPacedUpdate update;
    gboolean is_requested;

    /* At most one of these three is under way. */
    guint tick;
    GdkFrameClock *painting_clock;
    guint rest;

    double frame_start;
};

/* Processor time, since the clock on the wall also counts the search's turns on this core. */
static double thread_milliseconds(void)
{
    struct timespec now;

    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static void on_rested(gpointer data)
{
    MwPacer *pacer = data;

    pacer->rest = 0;
    if (pacer->is_requested)
        mw_pacer_request(pacer);
}

static void leave_clock(MwPacer *pacer)
{
    if (pacer->painting_clock)
        g_signal_handlers_disconnect_by_data(pacer->painting_clock, pacer);
    g_clear_object(&pacer->painting_clock);
}

static void on_painted(MwPacer *pacer)
{
    double cost = thread_milliseconds() - pacer->frame_start;
    double rest = cost / (PAINTING_SHARE * g_get_num_processors()) - cost;

    leave_clock(pacer);
    pacer->rest = g_timeout_add_once(CLAMP(rest, MIN_REST_MS, MAX_REST_MS), on_rested, pacer);
}

static gboolean on_tick(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    MwPacer *pacer = data;

    pacer->tick = 0;
    pacer->is_requested = FALSE;
    pacer->frame_start = thread_milliseconds();
    pacer->painting_clock = g_object_ref(clock);
    g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(on_painted), pacer);
    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
    pacer->update(widget);
    return G_SOURCE_REMOVE;
}

void mw_pacer_request(MwPacer *pacer)
{
    pacer->is_requested = TRUE;
    if (!pacer->tick && !pacer->painting_clock && !pacer->rest &&
        gtk_widget_get_mapped(pacer->widget))
        pacer->tick = gtk_widget_add_tick_callback(pacer->widget, on_tick, pacer, NULL);
}

MwPacer *mw_pacer_new(GtkWidget *widget, MwPacedUpdate update)
{
    MwPacer *pacer = g_new0(MwPacer, 1);

    pacer->widget = widget;
    pacer->update = update;
    return pacer;
}

void mw_pacer_free(MwPacer *pacer)
{
    if (pacer->tick)
        gtk_widget_remove_tick_callback(pacer->widget, pacer->tick);
    g_clear_handle_id(&pacer->rest, g_source_remove);
    leave_clock(pacer);
    g_free(pacer);
}
