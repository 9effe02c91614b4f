#include "ui/shop/shop-page.h"

#include "ui/shop/commands.h"
#include "ui/shop/feedback-bar.h"
#include "ui/shop/forms/choice-button.h"
#include "ui/shop/forms/form-row.h"
#include "ui/shop/forms/parts.h"
#include "ui/shop/sheets/setups-editor.h"
#include "ui/shop/sheets/table-editor.h"
#include "ui/shop/sheets/transfers-editor.h"
#include "ui/shop/shifts/shifts-editor.h"
#include "ui/shop/workbench.h"
#include "ui/state/signals.h"

struct _MwShopPage {
    AdwBin parent_instance;
    MwEditor *editor;
    GtkStack *editors;
    AdwBin *feedback_place;
};

G_DEFINE_FINAL_TYPE(MwShopPage, mw_shop_page, ADW_TYPE_BIN)

/* An editor is made when it is first looked at. */
static const struct {
    const char *name;
    GtkWidget *(*make)(MwEditor *editor);
} views[MW_N_VIEWS] = {
    [MW_VIEW_FLOOR] = {"floor", mw_workbench_new},
    [MW_VIEW_TABLE] = {"table", mw_table_editor_new},
    [MW_VIEW_SHIFTS] = {"shifts", mw_shifts_editor_new},
    [MW_VIEW_SETUPS] = {"setups", mw_setups_editor_new},
    [MW_VIEW_TRANSFERS] = {"transfers", mw_transfers_editor_new},
};

static MwView view_named(const char *name)
{
    MwView view = 0;
    while (view + 1 < MW_N_VIEWS && g_strcmp0(views[view].name, name) != 0)
        view++;
    return view;
}

static AdwBin *place_of(MwShopPage *self, MwView view)
{
    return ADW_BIN(gtk_stack_get_child_by_name(self->editors, views[view].name));
}

static void fill_visible_place(MwShopPage *self)
{
    if (!self->editor)
        return;
    mw_editor_finish_typing(self->editor);
    MwView view = view_named(gtk_stack_get_visible_child_name(self->editors));
    if (!adw_bin_get_child(place_of(self, view)))
        adw_bin_set_child(place_of(self, view), views[view].make(self->editor));
}

/* Returns the editor's widget. */
static gpointer reveal(MwShopPage *self, MwView view)
{
    gtk_stack_set_visible_child_name(self->editors, views[view].name);
    return adw_bin_get_child(place_of(self, view));
}

static MwEditor *editor_of(GtkWidget *page)
{
    return MW_SHOP_PAGE(page)->editor;
}

static void show_view(GtkWidget *page, const char *action, GVariant *parameter)
{
    MwView view = view_named(strrchr(action, '-') + 1);
    GtkWidget *shown = reveal(MW_SHOP_PAGE(page), view);
    if (view == MW_VIEW_FLOOR)
        mw_workbench_focus_floor(MW_WORKBENCH(shown));
    else if (!gtk_widget_grab_focus(shown))
        gtk_widget_child_focus(shown, GTK_DIR_TAB_FORWARD);
}

static void add_job(GtkWidget *page, const char *action, GVariant *parameter)
{
    mw_add_job(editor_of(page));
}

static void add_item(GtkWidget *page, const char *action, GVariant *parameter)
{
    mw_workbench_add(reveal(MW_SHOP_PAGE(page), MW_VIEW_FLOOR),
                     g_str_has_suffix(action, "cell") ? MW_PART_CELL : MW_PART_MACHINE);
}

static void toggle_routing(GtkWidget *page, const char *action, GVariant *parameter)
{
    mw_editor_set_routing(editor_of(page), !mw_editor_get_selection(editor_of(page))->is_routing);
    mw_workbench_focus_floor(reveal(MW_SHOP_PAGE(page), MW_VIEW_FLOOR));
}

static void find(GtkWidget *page, const char *action, GVariant *parameter)
{
    MwShopPage *self = MW_SHOP_PAGE(page);
    if (view_named(gtk_stack_get_visible_child_name(self->editors)) == MW_VIEW_TABLE)
        mw_table_editor_search(reveal(self, MW_VIEW_TABLE));
    else
        mw_workbench_search(reveal(self, MW_VIEW_FLOOR));
}

static void show_settings(GtkWidget *page, const char *action, GVariant *parameter)
{
    mw_editor_select_nothing(editor_of(page));
    reveal(MW_SHOP_PAGE(page), MW_VIEW_FLOOR);
    mw_editor_ask_for(editor_of(page), MW_FIELD_SHOP_NAME, (MwPlace){0});
}

static void show_problems(GtkWidget *page, const char *action, GVariant *parameter)
{
    mw_shop_page_show_problems(MW_SHOP_PAGE(page));
}

/* The actions on a job mean all of it, even while one of its steps is selected. */
static void widen_selection(MwEditor *editor, const char *action)
{
    if (g_str_has_suffix(action, "-job"))
        mw_editor_select_job(editor, mw_editor_get_selection(editor)->job, MW_NONE);
}

static void duplicate(GtkWidget *page, const char *action, GVariant *parameter)
{
    widen_selection(editor_of(page), action);
    mw_duplicate_selection(editor_of(page));
}

static void delete_selected(GtkWidget *page, const char *action, GVariant *parameter)
{
    widen_selection(editor_of(page), action);
    mw_delete_selection(editor_of(page), page);
}

static void move_job(GtkWidget *page, const char *action, GVariant *parameter)
{
    mw_move_job(editor_of(page), g_str_has_suffix(action, "up") ? -1 : 1);
}

static const MwWidgetAction actions[] = {
    {"shop.show-floor", show_view},     {"shop.show-table", show_view},
    {"shop.show-shifts", show_view},    {"shop.show-setups", show_view},
    {"shop.show-transfers", show_view}, {"shop.add-job", add_job},
    {"shop.add-machine", add_item},     {"shop.add-cell", add_item},
    {"shop.route", toggle_routing},     {"shop.find", find},
    {"shop.settings", show_settings},   {"shop.problems", show_problems},
    {"shop.duplicate", duplicate},      {"shop.duplicate-job", duplicate},
    {"shop.delete", delete_selected},   {"shop.delete-job", delete_selected},
    {"shop.move-job-up", move_job},     {"shop.move-job-down", move_job},
};

void mw_shop_page_set_document(MwShopPage *self, MwDocument *document)
{
    g_autoptr(MwEditor) old = g_steal_pointer(&self->editor);
    if (old)
        g_signal_handlers_disconnect_by_data(old, self);
    for (MwView view = 0; view < MW_N_VIEWS; view++)
        adw_bin_set_child(place_of(self, view), NULL);
    adw_bin_set_child(self->feedback_place, NULL);
    reveal(self, MW_VIEW_FLOOR);
    for (gsize i = 0; i < G_N_ELEMENTS(actions); i++)
        gtk_widget_action_set_enabled(GTK_WIDGET(self), actions[i].name, document != NULL);
    if (!document)
        return;

    self->editor = mw_editor_new(document);
    mw_signal_follow(self->editor, "reveal", reveal, self);
    adw_bin_set_child(self->feedback_place, mw_feedback_bar_new(self->editor));
    fill_visible_place(self);
}

void mw_shop_page_show_problems(MwShopPage *self)
{
    if (self->editor)
        mw_feedback_bar_show_problems(MW_FEEDBACK_BAR(adw_bin_get_child(self->feedback_place)));
}

void mw_shop_page_export_floor_plan(MwShopPage *self)
{
    if (self->editor)
        mw_export_floor_plan(self->editor, GTK_WIDGET(self));
}

void mw_shop_page_finish_typing(MwShopPage *self)
{
    if (self->editor)
        mw_editor_finish_typing(self->editor);
}

static void dispose(GObject *object)
{
    g_clear_object(&MW_SHOP_PAGE(object)->editor);
    G_OBJECT_CLASS(mw_shop_page_parent_class)->dispose(object);
}

static void mw_shop_page_class_init(MwShopPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = dispose;
    mw_install_actions(klass, actions, G_N_ELEMENTS(actions));

    /* For the templates of all editors. */
    g_type_ensure(MW_TYPE_CHOICE_BUTTON);
    g_type_ensure(MW_TYPE_FORM_ROW);
    gtk_widget_class_set_template_from_resource(widget_class, MW_SHOP_TEMPLATE("shop-page"));
    gtk_widget_class_bind_template_child(widget_class, MwShopPage, editors);
    gtk_widget_class_bind_template_child(widget_class, MwShopPage, feedback_place);
}

static void mw_shop_page_init(MwShopPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    mw_signal_follow(self->editors, "notify::visible-child", fill_visible_place, self);
    mw_shop_page_set_document(self, NULL);
}

GtkWidget *mw_shop_page_new(void)
{
    return g_object_new(MW_TYPE_SHOP_PAGE, NULL);
}
