#include "ui/shop/editor.h"

#include "ui/state/signals.h"
#include "ui/widgets/toast.h"

struct _MwEditor {
    GObject parent_instance;
    MwDocument *document;
    MwShop *shop; /* the one that the selection refers to */
    MwSelection selection;
    gboolean is_finishing;
};

G_DEFINE_FINAL_TYPE(MwEditor, mw_editor, G_TYPE_OBJECT)

enum {
    CHANGED,
    FINISH_TYPING,
    REVEAL,
    ASK_FOR,
    N_SIGNALS,
};

static guint signals[N_SIGNALS];

/* The same part in the new shop: the one of its name or, if nothing came or went, of its index. */
static int follow(const MwShop *old, const MwShop *shop, MwPart part, int index)
{
    if (index == MW_NONE || mw_part_count(old, part) == mw_part_count(shop, part))
        return index;
    return mw_part_find(shop, part, mw_part_name(old, part, index));
}

static int follow_or_first(const MwShop *old, const MwShop *shop, MwPart part, int index)
{
    int found = follow(old, shop, part, index);
    return found == MW_NONE && mw_part_count(shop, part) > 0 ? 0 : found;
}

static void take_shop(MwEditor *self)
{
    const MwShop *shop = mw_document_get_shop(self->document);
    g_autoptr(MwShop) old = self->shop;
    MwSelection *selection = &self->selection;
    self->shop = mw_shop_ref(shop);

    selection->job = follow(old, shop, MW_PART_JOB, selection->job);
    if (selection->job == MW_NONE ||
        selection->step >= mw_job_n_steps(mw_shop_job(shop, selection->job)))
        selection->step = MW_NONE;
    selection->is_routing &= selection->job != MW_NONE && mw_shop_n_machines(shop) > 0;
    for (int i = (int)selection->items->len - 1; i >= 0; i--) {
        MwItem *item = &g_array_index(selection->items, MwItem, i);
        item->index = follow(old, shop, item->part, item->index);
        if (item->index == MW_NONE)
            g_array_remove_index(selection->items, i);
    }
    selection->calendar = follow_or_first(old, shop, MW_PART_CALENDAR, selection->calendar);
    selection->setup_machine =
        follow_or_first(old, shop, MW_PART_MACHINE, selection->setup_machine);
    g_signal_emit(self, signals[CHANGED], 0);
}

static void finalize(GObject *object)
{
    MwEditor *self = MW_EDITOR(object);
    g_object_unref(self->document);
    mw_shop_unref(self->shop);
    g_array_unref(self->selection.items);
    G_OBJECT_CLASS(mw_editor_parent_class)->finalize(object);
}

static void mw_editor_class_init(MwEditorClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    signals[CHANGED] = mw_signal_new(MW_TYPE_EDITOR, "changed");
    signals[FINISH_TYPING] = mw_signal_new(MW_TYPE_EDITOR, "finish-typing");
    signals[REVEAL] = g_signal_new("reveal", MW_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 1, G_TYPE_INT);
    signals[ASK_FOR] = g_signal_new("ask-for", MW_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                    NULL, G_TYPE_NONE, 2, G_TYPE_INT, G_TYPE_POINTER);
}

static void mw_editor_init(MwEditor *self)
{
    self->selection = (MwSelection){
        .job = MW_NONE,
        .step = MW_NONE,
        .items = g_array_new(FALSE, FALSE, sizeof(MwItem)),
        .calendar = MW_NONE,
        .setup_machine = MW_NONE,
    };
}

MwEditor *mw_editor_new(MwDocument *document)
{
    MwEditor *self = g_object_new(MW_TYPE_EDITOR, NULL);
    self->document = g_object_ref(document);
    g_signal_connect_object(document, "changed", G_CALLBACK(take_shop), self, G_CONNECT_SWAPPED);
    take_shop(self);
    return self;
}

MwDocument *mw_editor_get_document(MwEditor *self)
{
    return self->document;
}

const MwShop *mw_editor_get_shop(MwEditor *self)
{
    return self->shop;
}

const MwSelection *mw_editor_get_selection(MwEditor *self)
{
    return &self->selection;
}

static void refresh_if_mapped(GtkWidget *widget)
{
    void (*refresh)(GtkWidget *) = g_object_get_data(G_OBJECT(widget), "mw-refresh");
    if (gtk_widget_get_mapped(widget))
        refresh(widget);
}

void mw_editor_watch(MwEditor *self, gpointer widget, GCallback refresh)
{
    g_object_set_data_full(widget, "mw-editor", g_object_ref(self), g_object_unref);
    g_object_set_data(widget, "mw-refresh", refresh);
    g_signal_connect_object(self, "changed", G_CALLBACK(refresh_if_mapped), widget,
                            G_CONNECT_SWAPPED);
    g_signal_connect_after(widget, "map", G_CALLBACK(refresh_if_mapped), NULL);
}

void mw_editor_finish_typing(MwEditor *self)
{
    if (self->is_finishing)
        return;
    self->is_finishing = TRUE;
    g_signal_emit(self, signals[FINISH_TYPING], 0);
    self->is_finishing = FALSE;
}

MwShop *mw_editor_begin(MwEditor *self)
{
    mw_editor_finish_typing(self);
    return mw_shop_copy(self->shop);
}

void mw_editor_commit(MwEditor *self, const MwShop *shop, const char *label)
{
    mw_document_commit(self->document, shop, label);
}

void mw_editor_commit_and_tell(MwEditor *self, const MwShop *shop, const char *label,
                               gpointer widget, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    /* The widget itself may not outlast the edit. */
    GtkWidget *overlay = gtk_widget_get_ancestor(widget, ADW_TYPE_TOAST_OVERLAY);
    mw_editor_commit(self, shop, label);
    if (overlay)
        mw_toast_with_undo(overlay, self->document, text);
}

static void change_selection(MwEditor *self, int job, int step, const MwItem *items, int n_items)
{
    MwSelection *selection = &self->selection;
    mw_editor_finish_typing(self);
    selection->is_routing &= job == selection->job;
    selection->job = job;
    selection->step = step;
    g_array_set_size(selection->items, 0);
    g_array_append_vals(selection->items, items, n_items);
    g_signal_emit(self, signals[CHANGED], 0);
}

void mw_editor_select_nothing(MwEditor *self)
{
    change_selection(self, MW_NONE, MW_NONE, NULL, 0);
}

void mw_editor_select_job(MwEditor *self, int job, int step)
{
    change_selection(self, job, step, NULL, 0);
}

void mw_editor_select_items(MwEditor *self, const MwItem *items, int n_items)
{
    change_selection(self, MW_NONE, MW_NONE, items, n_items);
}

void mw_editor_toggle_item(MwEditor *self, MwItem item)
{
    g_autoptr(GArray) items = g_array_copy(self->selection.items);
    int place = mw_items_find(items, item);
    if (place == MW_NONE)
        g_array_append_val(items, item);
    else
        g_array_remove_index(items, place);
    mw_editor_select_items(self, (const MwItem *)items->data, (int)items->len);
}

static void change_member(MwEditor *self, int *member, int value)
{
    mw_editor_finish_typing(self);
    *member = value;
    g_signal_emit(self, signals[CHANGED], 0);
}

void mw_editor_select_calendar(MwEditor *self, int calendar)
{
    change_member(self, &self->selection.calendar, calendar);
}

void mw_editor_select_setup_machine(MwEditor *self, int machine)
{
    change_member(self, &self->selection.setup_machine, machine);
}

void mw_editor_set_routing(MwEditor *self, gboolean is_routing)
{
    change_member(self, &self->selection.is_routing,
                  is_routing && self->selection.job != MW_NONE &&
                      mw_shop_n_machines(self->shop) > 0);
}

void mw_editor_reveal(MwEditor *self, MwView view)
{
    g_signal_emit(self, signals[REVEAL], 0, view);
}

void mw_editor_ask_for(MwEditor *self, MwField field, MwPlace place)
{
    g_signal_emit(self, signals[ASK_FOR], 0, field, &place);
}

MwItem mw_editor_get_current_item(MwEditor *self)
{
    const GArray *items = self->selection.items;
    return items->len > 0 ? g_array_index(items, MwItem, items->len - 1) : MW_NO_ITEM;
}
