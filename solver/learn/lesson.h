/* Lessons: a few screens, each with a run to look at, something to do and a question. They are XML
 * files, which docs/learn.md describes. A lesson never changes, and its texts are translated. */
#pragma once

#include "solver/learn/questions.h"

#include <gio/gio.h>

#define MW_LESSON_SUFFIX "lesson"

typedef struct {
    MwShop *shop; /* NULL for the one that is open */
    MwRequest request;
    gboolean is_by_hand;
    gint64 first_step;

    char *text;
    char *task;
    MwSigns until; /* the steps at which the task is done, and the question is asked */
    char *question;
    int ask;           /* see questions.h */
    char *explanation; /* or NULL */
} MwScreen;

typedef struct {
    char *title;
    char *summary;   /* or NULL */
    GArray *screens; /* MwScreen, one at least */
} MwLesson;

/* These block. An error names the file, the line and the cause. It is G_IO_ERROR_NOT_FOUND if the
 * lesson or one of its shops is missing. */
MwLesson *mw_lesson_read(GFile *file, GCancellable *cancellable, GError **error);

/* `folder` is where the shops that it names are looked for. */
MwLesson *mw_lesson_read_bytes(GBytes *bytes, const char *name, GFile *folder, GError **error);

/* MwLessons, in the order of teaching. */
GPtrArray *mw_builtin_lessons(void);

MwLesson *mw_lesson_ref(const MwLesson *lesson);
void mw_lesson_unref(MwLesson *lesson);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwLesson, mw_lesson_unref)

static inline const MwScreen *mw_lesson_screen(const MwLesson *lesson, int index)
{
    return &g_array_index(lesson->screens, MwScreen, index);
}
