/* Most signals here only say that something happened, and leave the details to getters. */
#pragma once

#include <glib-object.h>

/* A signal without arguments. */
static inline guint mw_signal_new(GType type, const char *name)
{
    return g_signal_new(name, type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

/* Calls `handler (receiver)` on the signal, for as long as the receiver lives. */
#define mw_signal_follow(sender, name, handler, receiver)                                          \
    g_signal_connect_object(sender, name, G_CALLBACK(handler), receiver, G_CONNECT_SWAPPED)
