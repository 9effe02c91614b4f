#include "ui/shop/jobs/job-list.h"

#include "ui/shop/edits/routes.h"
#include "ui/shop/forms/parts.h"
#include "ui/state/signals.h"
#include "ui/views/blank-list.h"
#include "ui/views/widget-theme.h"
#include "ui/widgets/tab-stop.h"

#include <glib/gi18n.h>

struct _MwJobList {
    GtkBox parent_instance;
    MwEditor *editor;
    MwShop *shop;      /* that the matches were found in */
    GArray *matches;   /* int: the job of each row */
    GPtrArray *bound;  /* the GtkListItems that show a row */
    MwBlankList *rows; /* owned by the selection */
    GtkSingleSelection *selection;
    gboolean is_updating;
    int selected_job;
    GtkLabel *heading;
    GtkWidget *search;
    GtkWidget *hint;
    GtkWidget *scroller;
    GtkListView *list;
};

G_DEFINE_FINAL_TYPE(MwJobList, mw_job_list, GTK_TYPE_BOX)

static int job_in_row(MwJobList *self, guint row)
{
    return row < self->matches->len ? g_array_index(self->matches, int, row) : MW_NONE;
}

/* A letter in the job's colour is cheaper than a widget that draws. */
static void colour_dot(GtkWidget *dot, MwColour colour)
{
    PangoAttribute *ink = pango_attr_foreground_new((guint16)(colour.red * G_MAXUINT16),
                                                    (guint16)(colour.green * G_MAXUINT16),
                                                    (guint16)(colour.blue * G_MAXUINT16));
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, ink);
    if (!pango_attr_list_equal(attributes, gtk_label_get_attributes(GTK_LABEL(dot))))
        gtk_label_set_attributes(GTK_LABEL(dot), attributes);
}

static void fill_row(MwJobList *self, GtkListItem *item, const MwTheme *theme)
{
    int job = job_in_row(self, gtk_list_item_get_position(item));
    if (job == MW_NONE)
        return;
    GtkWidget *dot = gtk_widget_get_first_child(gtk_list_item_get_child(item));
    GtkWidget *lines = gtk_widget_get_next_sibling(dot);
    g_autofree char *route = mw_job_describe_route(self->shop, mw_shop_job(self->shop, job));
    colour_dot(dot, mw_theme_job_colour(theme, self->shop, job));
    gtk_inscription_set_text(GTK_INSCRIPTION(gtk_widget_get_first_child(lines)),
                             mw_shop_job(self->shop, job)->name);
    gtk_inscription_set_text(GTK_INSCRIPTION(gtk_widget_get_last_child(lines)), route);
}

static void fill_rows(MwJobList *self)
{
    MwTheme theme = mw_widget_theme(GTK_WIDGET(self));
    for (guint i = 0; i < self->bound->len; i++)
        fill_row(self, g_ptr_array_index(self->bound, i), &theme);
}

/* Unlike labels, inscriptions are measured without laying out their text. */
static GtkWidget *new_line(void)
{
    return g_object_new(GTK_TYPE_INSCRIPTION, "text-overflow",
                        GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, "hexpand", TRUE, NULL);
}

static void set_up_row(MwJobList *self, GtkListItem *item)
{
    GtkBox *row = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 9));
    GtkBox *lines = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
    GtkWidget *route = new_line();
    gtk_widget_set_css_classes(route, (const char *[]){"caption", "dim-label", NULL});
    gtk_box_append(lines, new_line());
    gtk_box_append(lines, route);
    gtk_box_append(row, g_object_new(GTK_TYPE_LABEL, "label", "●", "accessible-role",
                                     GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
    gtk_box_append(row, GTK_WIDGET(lines));
    gtk_list_item_set_child(item, GTK_WIDGET(row));
}

static void bind_row(MwJobList *self, GtkListItem *item)
{
    MwTheme theme = mw_widget_theme(GTK_WIDGET(self));
    g_ptr_array_add(self->bound, item);
    fill_row(self, item, &theme);
}

static void unbind_row(MwJobList *self, GtkListItem *item)
{
    g_ptr_array_remove_fast(self->bound, item);
}

static guint row_of_selection(MwJobList *self)
{
    int job = mw_editor_get_selection(self->editor)->job;
    guint row = 0;
    while (row < self->matches->len && job_in_row(self, row) != job)
        row++;
    return row < self->matches->len ? row : GTK_INVALID_LIST_POSITION;
}

static void show_selection(MwJobList *self)
{
    guint row = row_of_selection(self);
    if (row == gtk_single_selection_get_selected(self->selection))
        return;
    self->is_updating = TRUE;
    gtk_single_selection_set_selected(self->selection, row);
    self->is_updating = FALSE;
    if (row != GTK_INVALID_LIST_POSITION)
        gtk_widget_activate_action(GTK_WIDGET(self->list), "list.scroll-to-item", "u", row);
}

static void find_matches(MwJobList *self)
{
    g_clear_pointer(&self->shop, mw_shop_unref);
    self->shop = mw_shop_ref(mw_editor_get_shop(self->editor));
    g_array_unref(self->matches);
    self->matches =
        mw_shop_search_jobs(self->shop, gtk_editable_get_text(GTK_EDITABLE(self->search)));
    self->is_updating = TRUE;
    mw_blank_list_set_length(self->rows, self->matches->len);
    self->is_updating = FALSE;
    fill_rows(self);

    int n_jobs = mw_shop_n_jobs(self->shop);
    g_autofree char *heading = g_strdup_printf(ngettext("%'d Job", "%'d Jobs", n_jobs), n_jobs);
    mw_label_update(self->heading, n_jobs > 0 ? heading : _("Jobs"));
    mw_label_update(self->hint, n_jobs > 0 ? _("No job matches")
                                           : _("A job is an order that visits machines in turn"));
    gtk_widget_set_visible(self->search, n_jobs > 0);
    gtk_widget_set_visible(self->hint, self->matches->len == 0);
    gtk_widget_set_visible(self->scroller, self->matches->len > 0);
}

static void stop_search(MwJobList *self)
{
    gtk_editable_set_text(GTK_EDITABLE(self->search), "");
}

static void refresh(MwJobList *self)
{
    if (self->shop != mw_editor_get_shop(self->editor))
        find_matches(self);

    /* A job that was just added, or reached from elsewhere, must not hide behind the search. */
    int job = mw_editor_get_selection(self->editor)->job;
    if (job != self->selected_job && job != MW_NONE &&
        row_of_selection(self) == GTK_INVALID_LIST_POSITION)
        stop_search(self);
    self->selected_job = job;
    show_selection(self);
}

static void search_changed(MwJobList *self)
{
    find_matches(self);
    show_selection(self);
}

static void choose_first(MwJobList *self)
{
    find_matches(self);
    mw_editor_select_job(self->editor, job_in_row(self, 0), MW_NONE);
}

static void rename_job(MwJobList *self, guint row)
{
    int job = job_in_row(self, row);
    mw_editor_select_job(self->editor, job, MW_NONE);
    mw_editor_ask_for(self->editor, MW_FIELD_JOB_NAME, (MwPlace){job});
}

static void on_selected(MwJobList *self)
{
    if (!self->is_updating)
        mw_editor_select_job(self->editor,
                             job_in_row(self, gtk_single_selection_get_selected(self->selection)),
                             MW_NONE);
}

void mw_job_list_search(MwJobList *self)
{
    gtk_widget_grab_focus(self->search);
}

static void finalize(GObject *object)
{
    MwJobList *self = MW_JOB_LIST(object);
    g_clear_pointer(&self->shop, mw_shop_unref);
    g_array_unref(self->matches);
    g_ptr_array_unref(self->bound);
    g_object_unref(self->selection);
    G_OBJECT_CLASS(mw_job_list_parent_class)->finalize(object);
}

static void mw_job_list_class_init(MwJobListClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, MW_SHOP_TEMPLATE("jobs/job-list"));
    gtk_widget_class_bind_template_child(widget_class, MwJobList, heading);
    gtk_widget_class_bind_template_child(widget_class, MwJobList, search);
    gtk_widget_class_bind_template_child(widget_class, MwJobList, hint);
    gtk_widget_class_bind_template_child(widget_class, MwJobList, scroller);
    gtk_widget_class_bind_template_child(widget_class, MwJobList, list);
    gtk_widget_class_bind_template_callback(widget_class, search_changed);
    gtk_widget_class_bind_template_callback(widget_class, stop_search);
    gtk_widget_class_bind_template_callback(widget_class, choose_first);
    gtk_widget_class_bind_template_callback(widget_class, rename_job);
}

static void mw_job_list_init(MwJobList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    mw_make_one_tab_stop(self->list);
    self->matches = g_array_new(FALSE, FALSE, sizeof(int));
    self->bound = g_ptr_array_new();
    self->rows = g_object_new(MW_TYPE_BLANK_LIST, NULL);
    self->selection = gtk_single_selection_new(G_LIST_MODEL(self->rows));
    g_object_set(self->selection, "autoselect", FALSE, "can-unselect", TRUE, NULL);
    mw_signal_follow(self->selection, "selection-changed", on_selected, self);
    mw_signal_follow(adw_style_manager_get_default(), "notify::dark", fill_rows, self);

    g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();
    mw_signal_follow(factory, "setup", set_up_row, self);
    mw_signal_follow(factory, "bind", bind_row, self);
    mw_signal_follow(factory, "unbind", unbind_row, self);
    gtk_list_view_set_factory(self->list, factory);
    gtk_list_view_set_model(self->list, GTK_SELECTION_MODEL(self->selection));
}

GtkWidget *mw_job_list_new(MwEditor *editor)
{
    MwJobList *self = g_object_new(MW_TYPE_JOB_LIST, NULL);
    self->editor = editor;
    mw_editor_watch(editor, self, G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}
