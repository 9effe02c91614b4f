/* What the files that make up MwWindow share. */
#pragma once

#include "ui/replan/trial-notice.h"
#include "ui/widgets/file-chooser.h"
#include "ui/widgets/notice.h"
#include "ui/window/window.h"

/* Told whether the open shop may go: it is saved, or the user gave up its changes. */
typedef void (*MwLeaving)(MwWindow *self, gboolean may_leave);

struct _MwWindow {
    AdwApplicationWindow parent_instance;
    GtkStack *header_stack;
    GtkStack *main_stack;
    AdwViewSwitcher *switcher;
    GtkLabel *title_label;
    GtkWidget *unsaved_mark;
    GtkWidget *back_button;
    GtkWidget *undo_button;
    GtkWidget *redo_button;
    MwNotice *loading_notice;
    MwNotice *draft_notice;
    MwNotice *disk_notice;
    MwNotice *warnings_notice;
    MwTrialNotice *trial_notice;
    AdwViewStack *pages;

    MwProject *project;

    /* Callbacks hold a reference to the window, and do nothing once it is closed. */
    gboolean is_closed;

    /* window-opening.c */
    GCancellable *loading;
    guint loading_timeout;
    MwLoaded *incoming; /* loaded, and waiting for the open shop to leave */
    MwOpenIntent intent;
    char *warnings;
    MwDraftNote *offered_draft;

    /* window-import.c */
    GtkWindow *import_dialog; /* weak */

    /* window-saving.c */
    MwLeaving leaving;
};

/* window.c */
void mw_window_set_project(MwWindow *self, MwProject *project);

/* window-pages.c */
void mw_window_add_pages(MwWindow *self);
void mw_window_attach_pages(MwWindow *self);
void mw_window_finish_typing(MwWindow *self);
void mw_window_show_welcome(MwWindow *self);
void mw_window_show_problems(MwWindow *self);
gboolean mw_window_shows_project(MwWindow *self);

/* Both need an open shop, and take a name from pages.c. NULL shows the page last shown. */
void mw_window_show_page(MwWindow *self, const char *name);
GtkWidget *mw_window_get_page(MwWindow *self, const char *name);

/* window-actions.c */
void mw_window_install_actions(GtkWidgetClass *widget_class);
void mw_window_update_actions(MwWindow *self);
void mw_window_solve(MwWindow *self);

/* window-import.c */
void mw_window_import_file(MwWindow *self);
void mw_window_import_clipboard(MwWindow *self);
void mw_window_cancel_import(MwWindow *self);
void mw_window_save_template(MwWindow *self);
void mw_window_save_copy(MwWindow *self);
void mw_window_show_lessons(MwWindow *self, GFile *file); /* NULL for the list of them */

/* window-opening.c */

/* Like mw_window_open(), but never by way of the import preview. */
void mw_window_load(MwWindow *self, const MwSource *source, MwOpenIntent intent);
void mw_window_report_failure(MwWindow *self, GFile *file, const GError *error);

/* `chosen` gets a reference to the window as its data. */
void mw_window_ask_for_file(MwWindow *self, const char *title, MwFileChosen chosen);
void mw_window_choose_file(MwWindow *self);
void mw_window_reload(MwWindow *self);
void mw_window_cancel_loading(MwWindow *self);
void mw_window_accept_drops(MwWindow *self);
void mw_window_show_warnings(MwWindow *self);
void mw_window_offer_draft(MwWindow *self);
void mw_window_restore_draft(MwWindow *self);
void mw_window_discard_draft(MwWindow *self);
void mw_window_end_opening(MwWindow *self);

/* window-saving.c */
void mw_window_save(MwWindow *self);
void mw_window_save_as(MwWindow *self);

/* Asks about unsaved changes if there are any, then calls `leaving`. While that is under way, a
 * later call takes its place. */
void mw_window_leave_project(MwWindow *self, MwLeaving leaving);
