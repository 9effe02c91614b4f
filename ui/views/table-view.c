#include "ui/views/table-view.h"

#include "ui/views/blank-list.h"
#include "ui/views/clipboard.h"
#include "ui/views/errand.h"
#include "ui/views/table-cell.h"
#include "ui/widgets/direction.h"
#include "ui/widgets/named.h"
#include "ui/widgets/tab-stop.h"

#include <glib/gi18n.h>

#define REFRESH_MILLISECONDS 500

/* GTK keeps widgets for some 200 rows, however few are in view. Making them all at once would hold
 * up a frame, so the list grows by a few rows in each frame until it is past that length. */
#define ROWS_WITH_WIDGETS 210
#define ROWS_A_FRAME 8

/* A request to sort, and then what is on show. */
typedef struct {
    const MwTable *table;
    MwAnalysis *analysis;
    const MwColumn *column; /* or NULL */
    gboolean is_descending;
} Order;

typedef struct {
    MwTableView *view;
    const MwColumn *column;
    GtkColumnViewColumn *widget;
} Column;

struct _MwTableView {
    AdwBin parent_instance;
    GtkColumnView *view;
    MwBlankList *list;
    GtkSingleSelection *selection;
    Column columns[MW_MAX_COLUMNS];
    GHashTable *items; /* the GtkListItems that are bound */

    Order wanted;
    gboolean is_behind; /* what is wanted has not been asked for yet */
    guint rest;         /* a timeout, until which a live search's changes wait */
    MwErrand *sorting;

    MwAnalysis *analysis; /* on show */
    GArray *rows;
    int selected_row;
    gboolean is_selecting;
    gboolean must_reveal;
    guint revealing; /* an idle source */
    guint growing;   /* a tick callback */
};

static guint row_chosen;

G_DEFINE_FINAL_TYPE(MwTableView, mw_table_view, ADW_TYPE_BIN)

static void fill_item(MwTableView *self, GtkListItem *item)
{
    guint position = gtk_list_item_get_position(item);
    if (self->rows && position < self->rows->len)
        mw_table_cell_show(MW_TABLE_CELL(gtk_list_item_get_child(item)), self->analysis,
                           g_array_index(self->rows, int, position));
}

static void show_selection(MwTableView *self)
{
    guint position = GTK_INVALID_LIST_POSITION;
    for (guint place = 0; self->rows && place < self->rows->len; place++)
        if (g_array_index(self->rows, int, place) == self->selected_row)
            position = place;
    self->is_selecting = TRUE;
    gtk_single_selection_set_selected(self->selection, position);
    self->is_selecting = FALSE;
}

/* A table that is hidden or still empty does so once it has been laid out. */
static void reveal_selection(MwTableView *self)
{
    guint position = gtk_single_selection_get_selected(self->selection);
    GtkAdjustment *scroll = gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(self->view));
    self->must_reveal = self->selected_row != MW_NONE;
    if (position == GTK_INVALID_LIST_POSITION || self->growing > 0 ||
        !gtk_widget_get_mapped(GTK_WIDGET(self)) ||
        gtk_adjustment_get_upper(scroll) <= gtk_adjustment_get_page_size(scroll))
        return;

    double height = gtk_adjustment_get_upper(scroll) / self->rows->len;
    gtk_adjustment_clamp_page(scroll, position * height, (position + 1) * height);
    self->must_reveal = FALSE;
}

static void reveal_when_idle(gpointer data)
{
    MwTableView *self = data;
    self->revealing = 0;
    if (self->must_reveal)
        reveal_selection(self);
}

/* The list cannot be scrolled from within its own layout. */
static void on_laid_out(MwTableView *self)
{
    if (self->must_reveal && self->sorting && self->revealing == 0)
        self->revealing = g_idle_add_once(reveal_when_idle, self);
}

/* Returns whether the list is still too short. */
static gboolean grow_list(MwTableView *self)
{
    guint length = g_list_model_get_n_items(G_LIST_MODEL(self->list));
    guint wanted = self->rows ? self->rows->len : 0;
    length = length < ROWS_WITH_WIDGETS ? MIN(length + ROWS_A_FRAME, wanted) : wanted;
    self->is_selecting = TRUE;
    mw_blank_list_set_length(self->list, length);
    show_selection(self);
    return length < wanted;
}

static gboolean on_tick(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    MwTableView *self = MW_TABLE_VIEW(widget);
    if (grow_list(self))
        return G_SOURCE_CONTINUE;
    self->growing = 0;
    return G_SOURCE_REMOVE;
}

static void show_rows(MwTableView *self, const MwAnalysis *analysis, GArray *rows)
{
    mw_analysis_set(&self->analysis, analysis);
    g_clear_pointer(&self->rows, g_array_unref);
    self->rows = rows ? g_array_ref(rows) : NULL;
    if (grow_list(self) && self->growing == 0)
        self->growing = gtk_widget_add_tick_callback(GTK_WIDGET(self), on_tick, NULL, NULL);

    for (Column *column = self->columns; analysis && column->column; column++)
        gtk_column_view_column_set_visible(column->widget,
                                           mw_column_applies(column->column, analysis));
    GHashTableIter each;
    gpointer item;
    g_hash_table_iter_init(&each, self->items);
    while (g_hash_table_iter_next(&each, &item, NULL))
        fill_item(self, item);
}

static gpointer sort(gpointer input, GCancellable *cancellable, GError **error)
{
    const Order *order = input;
    return mw_table_sort(order->table, order->analysis, order->column, order->is_descending);
}

static void on_sorted(gpointer self, gpointer order, gpointer rows, const GError *error)
{
    show_rows(self, ((Order *)order)->analysis, rows);
}

static void free_order(gpointer order)
{
    mw_analysis_unref(((Order *)order)->analysis);
    g_free(order);
}

static const MwErrandKind sorting = {sort, on_sorted, free_order, (GDestroyNotify)g_array_unref};

static void catch_up(MwTableView *self);

static void end_rest(gpointer data)
{
    MwTableView *self = data;
    self->rest = 0;
    catch_up(self);
}

static void catch_up(MwTableView *self)
{
    if (!self->is_behind || !self->wanted.analysis || self->rest > 0 ||
        !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;

    Order *order = g_memdup2(&self->wanted, sizeof(Order));
    mw_analysis_ref(order->analysis);
    mw_errand_run(self->sorting, order);
    self->is_behind = FALSE;
    self->rest = g_timeout_add_once(REFRESH_MILLISECONDS, end_rest, self);
}

static void catch_up_now(MwTableView *self)
{
    g_clear_handle_id(&self->rest, g_source_remove);
    catch_up(self);
}

/* GTK 4.8 does not say which column was clicked. So each column's sorter only owns up to being
 * asked, and the answer that comes through the view's sorter tells the direction. */
static int own_up(gconstpointer first, gconstpointer second, gpointer data)
{
    Column *column = data;
    column->view->wanted.column = column->column;
    return GTK_ORDERING_SMALLER;
}

static void on_sorter_changed(MwTableView *self, GtkSorterChange change, GtkSorter *sorter)
{
    self->wanted.column = NULL;
    self->wanted.is_descending = gtk_sorter_compare(sorter, self, sorter) == GTK_ORDERING_LARGER;
    self->is_behind = TRUE;
    catch_up_now(self);
}

static void on_selected(MwTableView *self)
{
    if (self->is_selecting)
        return;
    guint position = gtk_single_selection_get_selected(self->selection);
    self->selected_row = self->rows && position < self->rows->len
                             ? g_array_index(self->rows, int, position)
                             : MW_NONE;
    g_signal_emit(self, row_chosen, 0, self->selected_row);
}

static void set_up_item(Column *column, GtkListItem *item)
{
    gtk_list_item_set_child(item, mw_table_cell_new(column->column));
    gtk_list_item_set_activatable(item, FALSE);
}

static void bind_item(MwTableView *self, GtkListItem *item)
{
    g_hash_table_add(self->items, item);
    fill_item(self, item);
}

static void unbind_item(MwTableView *self, GtkListItem *item)
{
    g_hash_table_remove(self->items, item);
    mw_table_cell_show(MW_TABLE_CELL(gtk_list_item_get_child(item)), NULL, MW_NONE);
}

/* GTK has no property for this. Were its header built otherwise, titles would just stay as made. */
static GtkWidget *last_title(GtkColumnView *view)
{
    GtkWidget *header = gtk_widget_get_first_child(GTK_WIDGET(view));
    return header ? gtk_widget_get_last_child(header) : NULL;
}

static gboolean sort_by_key(GtkWidget *title, GVariant *arguments, gpointer data)
{
    Column *column = data;
    const Order *order = &column->view->wanted;
    gboolean turns_round = order->column == column->column && !order->is_descending;
    gtk_column_view_sort_by_column(column->view->view, column->widget,
                                   turns_round ? GTK_SORT_DESCENDING : GTK_SORT_ASCENDING);
    return GDK_EVENT_STOP;
}

/* GTK's titles answer only to the pointer. */
static void let_keys_sort(GtkWidget *title, Column *column)
{
    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string("Return|space"),
                         gtk_callback_action_new(sort_by_key, column, NULL)));
    gtk_widget_add_controller(title, keys);
    gtk_widget_set_focusable(title, TRUE);
    mw_set_accessible_name(title, _(column->column->title));
}

static void align_at_end(GtkWidget *title)
{
    GtkWidget *box = gtk_widget_get_first_child(title);
    if (!GTK_IS_BOX(box))
        return;

    /* The sort arrow goes before the title, which then lines up with its figures. */
    gtk_box_reorder_child_after(GTK_BOX(box), gtk_widget_get_last_child(box), NULL);
    gtk_widget_set_halign(box, GTK_ALIGN_END);
}

static void add_column(MwTableView *self, Column *column, gboolean expands)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_signal_connect_swapped(factory, "setup", G_CALLBACK(set_up_item), column);
    g_signal_connect_swapped(factory, "bind", G_CALLBACK(bind_item), self);
    g_signal_connect_swapped(factory, "unbind", G_CALLBACK(unbind_item), self);

    g_autoptr(GtkColumnViewColumn) widget =
        gtk_column_view_column_new(_(column->column->title), factory);
    g_autoptr(GtkSorter) sorter = GTK_SORTER(gtk_custom_sorter_new(own_up, column, NULL));
    gtk_column_view_column_set_sorter(widget, sorter);
    gtk_column_view_column_set_expand(widget, expands);
    gtk_column_view_append_column(self->view, widget);
    column->widget = widget;

    GtkWidget *title = last_title(self->view);
    if (title)
        let_keys_sort(title, column);
    if (title && column->column->number && !column->column->has_bar)
        align_at_end(title);
    mw_keep_left_to_right(GTK_WIDGET(self));
}

void mw_table_view_set_table(MwTableView *self, const MwTable *table)
{
    gboolean has_bar = FALSE;
    for (int index = 0; table->columns[index]; index++)
        has_bar |= table->columns[index]->has_bar;

    self->wanted.table = table;
    for (int index = 0; table->columns[index]; index++) {
        self->columns[index] = (Column){self, table->columns[index]};
        add_column(self, &self->columns[index], table->columns[index]->has_bar == has_bar);
    }
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->view), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _(table->title), -1);
}

void mw_table_view_set_analysis(MwTableView *self, const MwAnalysis *analysis)
{
    if (analysis == self->wanted.analysis)
        return;

    /* Rows of another shop must not stay even for a moment, since they could be selected. */
    if (!analysis || !self->wanted.analysis || analysis->shop != self->wanted.analysis->shop) {
        mw_errand_cancel(self->sorting);
        g_clear_handle_id(&self->rest, g_source_remove);
        self->selected_row = MW_NONE;
        show_rows(self, NULL, NULL);
    }
    mw_analysis_set(&self->wanted.analysis, analysis);
    self->is_behind = TRUE;
    catch_up(self);
}

void mw_table_view_select(MwTableView *self, int row)
{
    if (row == self->selected_row)
        return;
    self->selected_row = row;
    show_selection(self);
    reveal_selection(self);
}

void mw_table_view_copy(MwTableView *self)
{
    if (self->rows)
        mw_copy_table(GTK_WIDGET(self), self->wanted.table, self->analysis, self->rows);
}

static void mw_table_view_dispose(GObject *object)
{
    MwTableView *self = MW_TABLE_VIEW(object);
    if (self->sorting)
        g_signal_handlers_disconnect_by_data(gtk_column_view_get_sorter(self->view), self);
    self->is_selecting = TRUE;
    g_clear_pointer(&self->sorting, mw_errand_free);
    g_clear_handle_id(&self->rest, g_source_remove);
    g_clear_handle_id(&self->revealing, g_source_remove);
    G_OBJECT_CLASS(mw_table_view_parent_class)->dispose(object);
}

static void mw_table_view_finalize(GObject *object)
{
    MwTableView *self = MW_TABLE_VIEW(object);
    g_hash_table_unref(self->items);
    g_clear_pointer(&self->rows, g_array_unref);
    g_clear_pointer(&self->analysis, mw_analysis_unref);
    g_clear_pointer(&self->wanted.analysis, mw_analysis_unref);
    G_OBJECT_CLASS(mw_table_view_parent_class)->finalize(object);
}

static void mw_table_view_class_init(MwTableViewClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = mw_table_view_dispose;
    G_OBJECT_CLASS(klass)->finalize = mw_table_view_finalize;
    row_chosen = g_signal_new("row-chosen", MW_TYPE_TABLE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                              NULL, G_TYPE_NONE, 1, G_TYPE_INT);
}

static void mw_table_view_init(MwTableView *self)
{
    self->items = g_hash_table_new(NULL, NULL);
    self->sorting = mw_errand_new(&sorting, self);
    self->selected_row = MW_NONE;
    self->list = g_object_new(MW_TYPE_BLANK_LIST, NULL);
    self->selection = gtk_single_selection_new(G_LIST_MODEL(self->list));
    gtk_single_selection_set_autoselect(self->selection, FALSE);
    gtk_single_selection_set_can_unselect(self->selection, TRUE);

    self->view = GTK_COLUMN_VIEW(gtk_column_view_new(GTK_SELECTION_MODEL(self->selection)));
    gtk_column_view_set_reorderable(self->view, FALSE);
    mw_make_one_tab_stop(self->view);
    gtk_column_view_set_show_column_separators(self->view, TRUE);
    gtk_widget_add_css_class(GTK_WIDGET(self->view), "data-table");
    gtk_widget_add_css_class(GTK_WIDGET(self->view), "plan-table");
    adw_bin_set_child(ADW_BIN(self),
                      g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", self->view, NULL));

    g_signal_connect_swapped(self->selection, "notify::selected", G_CALLBACK(on_selected), self);
    g_signal_connect_swapped(gtk_column_view_get_sorter(self->view), "changed",
                             G_CALLBACK(on_sorter_changed), self);
    g_signal_connect_after(self, "map", G_CALLBACK(catch_up_now), NULL);
    g_signal_connect_after(self, "map", G_CALLBACK(on_laid_out), NULL);
    g_signal_connect_object(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(self->view)), "changed",
                            G_CALLBACK(on_laid_out), self, G_CONNECT_SWAPPED);
}
