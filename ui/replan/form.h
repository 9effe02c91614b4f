/* A small modal window with a few fields, which stays open until they are right. */
#pragma once

#include <adwaita.h>

#define MW_TYPE_FORM (mw_form_get_type())
G_DECLARE_FINAL_TYPE(MwForm, mw_form, MW, FORM, GtkWindow)

/* Acts on the fields, or fails with what to correct. */
typedef gboolean (*MwFormAccept)(gpointer owner, MwForm *form, GError **error);

/* `owner` is a widget of the window that the form belongs to. Add the fields, then present it. */
MwForm *mw_form_new(gpointer owner, const char *title, const char *hint, const char *button,
                    MwFormAccept accept);

/* Fields count from 0, as they are added. Each takes its last argument. */
void mw_form_add_text(MwForm *self, const char *title, char *text);
void mw_form_add_choice(MwForm *self, const char *title, int chosen, GtkStringList *choices);
void mw_form_set_placeholder(MwForm *self, int field, const char *text);

/* Reading a field also makes it the one that an error is laid at. */
const char *mw_form_get_text(MwForm *self, int field);
int mw_form_get_choice(MwForm *self, int field);

void mw_close_on_escape(GtkWindow *window);
