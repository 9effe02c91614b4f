#include "ui/state/document.h"

#include "ui/state/signals.h"

/* Versions share their jobs, yet each holds an array of them: a large shop gets fewer steps. */
#define HISTORY_BYTES ((gsize)256 * 1024 * 1024)
#define MIN_HISTORY_STEPS 100

typedef struct {
    MwShop *shop;
    char *label;      /* of the edit that led to it */
    MwAnalysis *plan; /* if that edit replaced the plan: the one from its other side */
} Version;

struct _MwDocument {
    GObject parent_instance;
    GArray *versions;
    guint current;
    Version *crossed;
};

G_DEFINE_FINAL_TYPE(MwDocument, mw_document, G_TYPE_OBJECT)

static guint changed_signal;

static Version *version_at(MwDocument *self, guint index)
{
    return &g_array_index(self->versions, Version, index);
}

static void version_clear(gpointer data)
{
    Version *version = data;

    mw_shop_unref(version->shop);
    g_free(version->label);
    g_clear_pointer(&version->plan, mw_analysis_unref);
}

static guint history_limit(const MwShop *shop, const MwAnalysis *plan)
{
    gsize bytes = sizeof(MwShop) + shop->jobs->len * sizeof(gpointer);

    for (int i = 0; i < mw_shop_n_machines(shop); i++)
        bytes += sizeof(MwMachine) + mw_shop_machine(shop, i)->setups->len * sizeof(MwSetup);
    if (plan)
        bytes +=
            plan->schedule->n_slots * (sizeof(MwSlot) + sizeof(MwStepFacts) + sizeof(MwQueued));
    return MAX(MIN_HISTORY_STEPS, HISTORY_BYTES / bytes);
}

static void mw_document_finalize(GObject *object)
{
    g_array_unref(MW_DOCUMENT(object)->versions);
    G_OBJECT_CLASS(mw_document_parent_class)->finalize(object);
}

static void mw_document_class_init(MwDocumentClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mw_document_finalize;
    changed_signal = mw_signal_new(MW_TYPE_DOCUMENT, "changed");
}

static void mw_document_init(MwDocument *self)
{
    self->versions = g_array_new(FALSE, FALSE, sizeof(Version));
    g_array_set_clear_func(self->versions, version_clear);
}

MwDocument *mw_document_new(const MwShop *shop)
{
    MwDocument *self = g_object_new(MW_TYPE_DOCUMENT, NULL);
    Version first = {mw_shop_ref(shop), NULL};

    g_array_append_val(self->versions, first);
    return self;
}

const MwShop *mw_document_get_shop(MwDocument *self)
{
    return version_at(self, self->current)->shop;
}

static void go_to(MwDocument *self, guint index, Version *crossed)
{
    self->current = index;
    self->crossed = crossed;
    g_signal_emit(self, changed_signal, 0);
    self->crossed = NULL;
}

void mw_document_commit(MwDocument *self, const MwShop *shop, const char *label)
{
    mw_document_commit_with_plan(self, shop, NULL, label);
}

void mw_document_commit_with_plan(MwDocument *self, const MwShop *shop, const MwAnalysis *replaced,
                                  const char *label)
{
    Version version = {mw_shop_ref(shop), g_strdup(label),
                       replaced ? mw_analysis_ref(replaced) : NULL};

    g_array_set_size(self->versions, self->current + 1);
    g_array_append_val(self->versions, version);
    if (self->versions->len > history_limit(shop, replaced))
        g_array_remove_index(self->versions, 0);
    go_to(self, self->versions->len - 1, NULL);
}

MwAnalysis **mw_document_get_crossed_plan(MwDocument *self)
{
    return self->crossed && self->crossed->plan ? &self->crossed->plan : NULL;
}

gboolean mw_document_can_undo(MwDocument *self)
{
    return self->current > 0;
}

gboolean mw_document_can_redo(MwDocument *self)
{
    return self->current + 1 < self->versions->len;
}

void mw_document_undo(MwDocument *self)
{
    if (mw_document_can_undo(self))
        go_to(self, self->current - 1, version_at(self, self->current));
}

void mw_document_redo(MwDocument *self)
{
    if (mw_document_can_redo(self))
        go_to(self, self->current + 1, version_at(self, self->current + 1));
}

const char *mw_document_get_undo_label(MwDocument *self)
{
    return mw_document_can_undo(self) ? version_at(self, self->current)->label : NULL;
}

const char *mw_document_get_redo_label(MwDocument *self)
{
    return mw_document_can_redo(self) ? version_at(self, self->current + 1)->label : NULL;
}
