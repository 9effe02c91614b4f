/* The few warnings that GTK 4.8 gives about itself, whatever the program does. */
#pragma once

/* Lets them pass for the rest of the test. Call it once. */
void mw_excuse_toolkit_warnings(void);
