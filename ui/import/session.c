#include "ui/import/session.h"

#include "ui/import/remembered.h"
#include "ui/state/signals.h"

struct _MwImportSession {
    GObject parent_instance;
    MwShop *open_shop;
    MwAttempt *finished;
    GError *failure;

    MwAttempt *running;
    MwAttempt *wanted; /* the choices of the running attempt, in a copy that no worker touches */
    GCancellable *cancellable;
};

G_DEFINE_FINAL_TYPE(MwImportSession, mw_import_session, G_TYPE_OBJECT)

static guint changed_signal;

static void mw_import_session_finalize(GObject *object)
{
    MwImportSession *self = MW_IMPORT_SESSION(object);

    mw_import_session_cancel(self);
    g_clear_pointer(&self->open_shop, mw_shop_unref);
    g_clear_pointer(&self->finished, mw_attempt_unref);
    g_clear_error(&self->failure);
    G_OBJECT_CLASS(mw_import_session_parent_class)->finalize(object);
}

static void mw_import_session_class_init(MwImportSessionClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mw_import_session_finalize;
    changed_signal = mw_signal_new(G_TYPE_FROM_CLASS(class), "changed");
}

static void mw_import_session_init(MwImportSession *self)
{
}

MwImportSession *mw_import_session_new(const MwShop *open_shop)
{
    MwImportSession *self = g_object_new(MW_TYPE_IMPORT_SESSION, NULL);

    self->open_shop = open_shop ? mw_shop_ref(open_shop) : NULL;
    return self;
}

void mw_import_session_cancel(MwImportSession *self)
{
    g_cancellable_cancel(self->cancellable);
    g_clear_object(&self->cancellable);
    g_clear_pointer(&self->running, mw_attempt_unref);
    g_clear_pointer(&self->wanted, mw_attempt_unref);
}

static void on_attempt_done(GObject *object, GAsyncResult *result, gpointer data)
{
    MwImportSession *self = MW_IMPORT_SESSION(object);

    if (g_task_get_cancellable(G_TASK(result)) != self->cancellable)
        return;

    g_clear_error(&self->failure);
    if (mw_attempt_run_finish(result, &self->failure)) {
        g_clear_pointer(&self->finished, mw_attempt_unref);
        self->finished = g_steal_pointer(&self->running);
    }
    mw_import_session_cancel(self);
    g_signal_emit(self, changed_signal, 0);
}

/* Takes the attempt, and gives up any that still runs. */
static void start(MwImportSession *self, MwAttempt *attempt)
{
    mw_import_session_cancel(self);
    attempt->open_shop = self->open_shop ? mw_shop_ref(self->open_shop) : NULL;
    self->wanted = attempt->import ? mw_attempt_new_like(attempt) : NULL;
    self->running = attempt;
    self->cancellable = g_cancellable_new();
    mw_attempt_run_async(attempt, self, self->cancellable, on_attempt_done);
    g_signal_emit(self, changed_signal, 0);
}

void mw_import_session_open_file(MwImportSession *self, GFile *file)
{
    MwAttempt *attempt = mw_attempt_new();

    attempt->file = g_object_ref(file);
    attempt->recalls = TRUE;
    start(self, attempt);
}

void mw_import_session_open_text(MwImportSession *self, const char *text)
{
    MwAttempt *attempt = mw_attempt_new();

    attempt->text = g_strdup(text);
    attempt->recalls = TRUE;
    start(self, attempt);
}

const MwAttempt *mw_import_session_get_attempt(MwImportSession *self)
{
    return self->finished;
}

const GError *mw_import_session_get_failure(MwImportSession *self)
{
    return self->failure;
}

gboolean mw_import_session_is_busy(MwImportSession *self)
{
    return self->running != NULL;
}

double mw_import_session_get_progress(MwImportSession *self)
{
    return self->running ? g_atomic_int_get(&self->running->permille) / 1000.0 : 1;
}

/* A choice that is made while an earlier one is still being read builds on it. */
static MwAttempt *next_attempt(MwImportSession *self)
{
    return mw_attempt_new_like(self->wanted ? self->wanted : self->finished);
}

void mw_import_session_reopen(MwImportSession *self, GFile *file)
{
    MwAttempt *attempt = next_attempt(self);

    g_clear_pointer(&attempt->import, mw_import_unref);
    attempt->file = g_object_ref(file);
    start(self, attempt);
}

static void drop_columns(MwAttempt *attempt)
{
    g_clear_pointer(&attempt->columns, g_strfreev);
    attempt->has_recalled = FALSE;
}

void mw_import_session_choose(MwImportSession *self, MwReadChoice choice, const char *value)
{
    MwAttempt *attempt = next_attempt(self);

    /* What was said of one table does not hold for another. */
    if (choice == MW_CHOICE_SHEET) {
        mw_attempt_choose(attempt, MW_CHOICE_HEADER_ROW, NULL);
        mw_attempt_choose(attempt, MW_CHOICE_LAYOUT, NULL);
    }
    if (choice == MW_CHOICE_SHEET || choice == MW_CHOICE_HEADER_ROW || choice == MW_CHOICE_FORMAT ||
        choice == MW_CHOICE_LAYOUT) {
        drop_columns(attempt);
        attempt->recalls = choice != MW_CHOICE_LAYOUT;
    }
    mw_attempt_choose(attempt, choice, value);
    start(self, attempt);
}

void mw_import_session_assign(MwImportSession *self, int column, MwRole role)
{
    MwAttempt *attempt = next_attempt(self);
    GArray *columns = self->finished->reading->columns;

    drop_columns(attempt);
    attempt->columns = mw_reading_assignment(self->finished->reading, column, role);

    /* Noted at once, so that another assignment builds on it even before this one is read. */
    for (guint i = 0; i < columns->len; i++) {
        MwTableColumn *other = &g_array_index(columns, MwTableColumn, i);
        if (other->role == role && role != MW_ROLE_TIME_UNIT)
            other->role = MW_ROLE_SKIP;
    }
    g_array_index(columns, MwTableColumn, column).role = role;
    start(self, attempt);
}

void mw_import_session_reset_columns(MwImportSession *self)
{
    MwAttempt *attempt = next_attempt(self);

    drop_columns(attempt);
    mw_attempt_choose(attempt, MW_CHOICE_TIME_UNIT, NULL);
    start(self, attempt);
}

void mw_import_session_set_open_shop(MwImportSession *self, const MwShop *open_shop)
{
    g_clear_pointer(&self->open_shop, mw_shop_unref);
    self->open_shop = mw_shop_ref(open_shop);
    start(self, next_attempt(self));
}

void mw_import_session_remember(MwImportSession *self)
{
    const MwAttempt *attempt = self->finished;

    if (attempt->reading->header_key) {
        mw_remembered_store(attempt->reading->header_key, (const char *const *)attempt->columns,
                            attempt->choices[MW_CHOICE_TIME_UNIT]);
    }
}
