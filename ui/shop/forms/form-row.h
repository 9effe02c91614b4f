/* One line of a form: a title, the controls, and below them the reason why a value was refused.
 *
 * In a template, set "title" and add the controls as children, or set "field" to the name of a
 * field (see edits/fields.c) for a row with that field's title and entry. */
#pragma once

#include <gtk/gtk.h>

#define MW_TYPE_FORM_ROW (mw_form_row_get_type())
G_DECLARE_FINAL_TYPE(MwFormRow, mw_form_row, MW, FORM_ROW, GtkBox)

/* The title may be NULL. */
MwFormRow *mw_form_row_new(const char *title);
MwFormRow *mw_form_row_new_for_field(const char *field);
void mw_form_row_add(MwFormRow *self, gpointer control);

/* Marks a control as wrong, and gives the reason in the row around it. NULL takes the mark off. */
void mw_form_mark(gpointer control, const char *reason);
gboolean mw_form_row_is_marked(MwFormRow *self);
