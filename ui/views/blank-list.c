#include "ui/views/blank-list.h"

struct _MwBlankList {
    GObject parent_instance;
    guint length;
};

static GType get_item_type(GListModel *model)
{
    return G_TYPE_OBJECT;
}

static guint get_n_items(GListModel *model)
{
    return MW_BLANK_LIST(model)->length;
}

static gpointer get_item(GListModel *model, guint position)
{
    return position < get_n_items(model) ? g_object_new(G_TYPE_OBJECT, NULL) : NULL;
}

static void list_model_init(GListModelInterface *interface)
{
    interface->get_item_type = get_item_type;
    interface->get_n_items = get_n_items;
    interface->get_item = get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE(MwBlankList, mw_blank_list, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, list_model_init))

static void mw_blank_list_class_init(MwBlankListClass *klass)
{
}

static void mw_blank_list_init(MwBlankList *self)
{
}

void mw_blank_list_set_length(MwBlankList *self, guint length)
{
    guint before = self->length;
    guint kept = MIN(before, length);
    self->length = length;
    if (length != before)
        g_list_model_items_changed(G_LIST_MODEL(self), kept, before - kept, length - kept);
}
