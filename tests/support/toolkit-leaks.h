/* Keeps what GLib and GTK leak by themselves from the leak checker, so that all it finds is ours.
 */
#pragma once

/* Call it once GTK has started. */
void mw_avoid_toolkit_leaks(void);
