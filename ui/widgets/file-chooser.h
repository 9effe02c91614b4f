/* The desktop's file chooser, behind a wrapper because GTK replaces it in later releases.
 * `parent` is any widget of the window that the chooser belongs to. */
#pragma once

#include <gtk/gtk.h>

#define MW_MAX_FILE_KINDS 8

typedef struct {
    const char *label;    /* translated */
    const char *suffixes; /* without dots, parted by spaces: "csv tsv"; NULL for all files */
} MwFileKind;

typedef struct {
    const char *title;
    const char *name; /* to suggest when saving; any text will do, such as a shop's name */
    GFile *folder;    /* to start in, or NULL */
    MwFileKind kinds[MW_MAX_FILE_KINDS];
} MwFileChoice;

/* Called exactly once; `file` is NULL if the user cancelled or the window went away. */
typedef void (*MwFileChosen)(GFile *file, gpointer data);

void mw_choose_file_to_open(GtkWidget *parent, const MwFileChoice *choice, MwFileChosen chosen,
                            gpointer data);

/* The chooser itself asks before a file is replaced. */
void mw_choose_file_to_save(GtkWidget *parent, const MwFileChoice *choice, MwFileChosen chosen,
                            gpointer data);

void mw_choose_folder(GtkWidget *parent, const char *title, MwFileChosen chosen, gpointer data);
