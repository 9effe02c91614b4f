/* Stand-ins for all the ways out of the program, so that random actions stay in the scratch home:
 * no file chooser to roam the disk with, no printer, and no program to open a link in. */
#pragma once

#include <gio/gio.h>

/* Fills a scratch folder with shops, spreadsheets and bad files. */
void mw_world_begin(void);

/* One of those files, or one that was saved beside them. */
GFile *mw_world_pick_file(GRand *random);

/* As another program might. GTK 4.8 leaks whenever it is asked to paste what is not text. */
void mw_world_put_text_on_clipboards(void);

/* If a file has been asked for, names one or cancels, and returns TRUE. */
gboolean mw_world_answer(GRand *random);
