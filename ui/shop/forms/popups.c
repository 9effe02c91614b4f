#include "ui/shop/forms/popups.h"

#include "ui/shop/edits/typed-dates.h"
#include "ui/shop/edits/typed-times.h"
#include "ui/shop/forms/form-row.h"
#include "ui/shop/forms/parts.h"

#include <glib/gi18n.h>

#define SHORT_LIST 8
#define MAX_ROWS 100
#define MAX_LIST_HEIGHT 320

typedef struct {
    GtkWidget *popover;
    GtkWidget *list;
    GPtrArray *names;
    int first_index; /* what the first name is reported as */
    int current;
    GCallback callback;
    gpointer data;
} Question;

static void remove_popover(gpointer popover)
{
    if (gtk_widget_get_parent(popover))
        gtk_widget_unparent(popover);
}

static gboolean remove_when_idle(gpointer popover)
{
    remove_popover(popover);
    return G_SOURCE_REMOVE;
}

static void hand_focus_back(GtkWidget *popover)
{
    GtkRoot *root = gtk_widget_get_root(popover);
    GtkWidget *focus = root ? gtk_root_get_focus(root) : NULL;
    GtkWidget *anchor = gtk_widget_get_parent(popover);
    if (!focus || (focus != popover && !gtk_widget_is_ancestor(focus, popover)))
        return;
    gtk_root_set_focus(root, NULL);
    if (gtk_widget_get_mapped(anchor))
        gtk_widget_grab_focus(anchor);
}

/* A menu closes before it runs its action, for which it still needs its parent. The idle
 * must come before any timeout: GTK 4.8 fails if a tooltip falls due on a popover without a window.
 */
static void on_closed(GtkWidget *popover)
{
    hand_focus_back(popover);
    g_idle_add_full(G_PRIORITY_HIGH, remove_when_idle, g_object_ref(popover), g_object_unref);
}

/* The keyboard can be on a control that was scrolled out of the window, and off the screen. */
static void point_within_window(GtkPopover *popover, GtkWidget *anchor)
{
    GtkWidget *window = GTK_WIDGET(gtk_widget_get_root(anchor));
    graphene_rect_t bounds;
    if (!gtk_widget_compute_bounds(anchor, window, &bounds))
        return;
    int top = (int)bounds.origin.y;
    int shift = CLAMP(top, 0, gtk_widget_get_height(window) - 1) - top;
    if (shift != 0)
        gtk_popover_set_pointing_to(popover, &(GdkRectangle){0, shift, (int)bounds.size.width, 1});
}

void mw_pop_up(gpointer anchor, GtkWidget *popover, const GdkRectangle *at)
{
    gtk_widget_set_parent(popover, anchor);
    if (at)
        gtk_popover_set_pointing_to(GTK_POPOVER(popover), at);
    else
        point_within_window(GTK_POPOVER(popover), anchor);
    g_signal_connect(popover, "closed", G_CALLBACK(on_closed), NULL);
    g_signal_connect_object(anchor, "unrealize", G_CALLBACK(remove_popover), popover,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(anchor, "unmap", G_CALLBACK(gtk_popover_popdown), popover,
                            G_CONNECT_SWAPPED);
    gtk_popover_popup(GTK_POPOVER(popover));
}

void mw_pop_up_menu(gpointer anchor, GMenuModel *menu, const GdkRectangle *at)
{
    GtkWidget *popover = gtk_popover_menu_new_from_model(menu);
    gtk_popover_set_has_arrow(GTK_POPOVER(popover), at == NULL);
    gtk_widget_set_halign(popover, at ? GTK_ALIGN_START : GTK_ALIGN_FILL);
    mw_pop_up(anchor, popover, at);
}

void mw_present_popovers(GtkWidget *anchor)
{
    for (GtkWidget *child = gtk_widget_get_first_child(anchor); child;
         child = gtk_widget_get_next_sibling(child)) {
        if (GTK_IS_POPOVER(child))
            gtk_popover_present(GTK_POPOVER(child));
    }
}

static void free_question(gpointer data)
{
    Question *question = data;
    g_clear_pointer(&question->names, g_ptr_array_unref);
    g_free(question);
}

static Question *new_question(GtkWidget *content, GCallback callback, gpointer data)
{
    Question *question = g_new(Question, 1);
    *question = (Question){gtk_popover_new(), .callback = callback, .data = data};
    gtk_popover_set_child(GTK_POPOVER(question->popover), content);
    g_object_set_data_full(G_OBJECT(question->popover), "question", question, free_question);
    return question;
}

static GtkWidget *new_choice_row(const char *name, int index, gboolean is_current)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12);
    gtk_box_append(GTK_BOX(box),
                   g_object_new(GTK_TYPE_LABEL, "label", name, "xalign", 0.0, "hexpand", TRUE,
                                "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 30, NULL));
    if (is_current)
        gtk_box_append(GTK_BOX(box), gtk_image_new_from_icon_name("object-select-symbolic"));
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);
    g_object_set_data(G_OBJECT(row), "index", GINT_TO_POINTER(index));
    mw_set_accessible_name(row, name);
    return row;
}

static void list_matches(Question *question, GtkEditable *search)
{
    GtkListBox *list = GTK_LIST_BOX(question->list);
    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(list, 0));)
        gtk_list_box_remove(list, GTK_WIDGET(row));

    g_autofree char *wanted = g_utf8_casefold(gtk_editable_get_text(search), -1);
    int shown = 0;
    for (int i = 0; i < (int)question->names->len && shown < MAX_ROWS; i++) {
        const char *name = g_ptr_array_index(question->names, i);
        int index = question->first_index + i;
        if (mw_text_matches(name, wanted)) {
            gtk_list_box_append(list, new_choice_row(name, index, index == question->current));
            shown++;
        }
    }
}

static void choose_row(Question *question, GtkListBoxRow *row)
{
    g_autoptr(GtkWidget) popover = g_object_ref(question->popover);
    int index = GPOINTER_TO_INT(g_object_get_data(G_OBJECT(row), "index"));
    gtk_popover_popdown(GTK_POPOVER(popover));
    ((MwPicked)question->callback)(question->data, index);
}

static void choose_first(Question *question)
{
    GtkListBoxRow *row = gtk_list_box_get_row_at_index(GTK_LIST_BOX(question->list), 0);
    if (row)
        choose_row(question, row);
}

static void pick_from(gpointer anchor, GPtrArray *names, int first_index, int current,
                      MwPicked picked, gpointer data)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 6);
    Question *question = new_question(box, G_CALLBACK(picked), data);
    question->names = names;
    question->first_index = first_index;
    question->current = current;
    question->list = g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
    gtk_list_box_set_placeholder(GTK_LIST_BOX(question->list), gtk_label_new(_("Nothing found")));

    GtkWidget *search =
        g_object_new(GTK_TYPE_SEARCH_ENTRY, "visible", names->len > SHORT_LIST, NULL);
    mw_set_accessible_name(search, _("Search"));
    gtk_box_append(GTK_BOX(box), search);
    gtk_box_append(GTK_BOX(box),
                   g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", question->list,
                                "hscrollbar-policy", GTK_POLICY_NEVER, "propagate-natural-height",
                                TRUE, "propagate-natural-width", TRUE, "max-content-height",
                                MAX_LIST_HEIGHT, NULL));
    g_signal_connect_swapped(search, "changed", G_CALLBACK(list_matches), question);
    g_signal_connect_swapped(search, "activate", G_CALLBACK(choose_first), question);
    g_signal_connect_swapped(search, "stop-search", G_CALLBACK(gtk_popover_popdown),
                             question->popover);
    g_signal_connect_swapped(question->list, "row-activated", G_CALLBACK(choose_row), question);
    list_matches(question, GTK_EDITABLE(search));
    gtk_widget_add_css_class(question->popover, "shop-list");
    mw_pop_up(anchor, question->popover, NULL);
}

void mw_pick(gpointer anchor, const GPtrArray *names, int current, MwPicked picked, gpointer data)
{
    GPtrArray *copy = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < names->len; i++)
        g_ptr_array_add(copy, g_strdup(g_ptr_array_index(names, i)));
    pick_from(anchor, copy, 0, current, picked, data);
}

void mw_pick_part(gpointer anchor, const MwShop *shop, MwPartChoice choice, MwPicked picked,
                  gpointer data)
{
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    if (choice.first)
        g_ptr_array_add(names, g_strdup(choice.first));
    for (int i = 0; i < mw_part_count(shop, choice.part); i++)
        g_ptr_array_add(names, g_strdup(mw_part_name(shop, choice.part, i)));
    if (choice.last)
        g_ptr_array_add(names, g_strdup(choice.last));
    pick_from(anchor, names, choice.first ? MW_NONE : 0, choice.current, picked, data);
}

static void choose_day(Question *question)
{
    g_autoptr(GtkWidget) popover = g_object_ref(question->popover);
    g_autoptr(GDateTime) day = gtk_calendar_get_date(GTK_CALENDAR(question->list));
    gint64 date = g_date_time_to_unix(day) + g_date_time_get_utc_offset(day) / G_TIME_SPAN_SECOND;
    gtk_popover_popdown(GTK_POPOVER(popover));
    ((MwDayPicked)question->callback)(question->data, mw_midnight_before(date));
}

void mw_pick_day(gpointer anchor, gint64 shown, MwDayPicked picked, gpointer data)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 6);
    Question *question = new_question(box, G_CALLBACK(picked), data);
    g_autoptr(GDateTime) date = g_date_time_new_from_unix_utc(shown);
    question->list = gtk_calendar_new();
    mw_name_calendar_arrows(GTK_CALENDAR(question->list));
    if (date) {
        g_autoptr(GDateTime) noon =
            g_date_time_new_local(g_date_time_get_year(date), g_date_time_get_month(date),
                                  g_date_time_get_day_of_month(date), 12, 0, 0);
        gtk_calendar_select_day(GTK_CALENDAR(question->list), noon);
    }
    GtkWidget *button = gtk_button_new_with_mnemonic(_("_Choose"));
    gtk_widget_add_css_class(button, "suggested-action");
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(choose_day), question);
    gtk_box_append(GTK_BOX(box), question->list);
    gtk_box_append(GTK_BOX(box), button);
    gtk_popover_set_default_widget(GTK_POPOVER(question->popover), button);
    mw_pop_up(anchor, question->popover, NULL);
}

static void take_text(Question *question, GtkWidget *entry)
{
    g_autoptr(GtkWidget) popover = g_object_ref(question->popover);
    g_autofree char *text = mw_trimmed_copy(gtk_editable_get_text(GTK_EDITABLE(entry)));
    g_autoptr(GError) error = NULL;
    if (((MwTyped)question->callback)(question->data, text, &error))
        gtk_popover_popdown(GTK_POPOVER(popover));
    else
        mw_form_mark(entry, error->message);
}

void mw_ask_text(gpointer anchor, const char *title, const char *text, MwTyped typed, gpointer data)
{
    MwFormRow *row = mw_form_row_new(title);
    Question *question = new_question(GTK_WIDGET(row), G_CALLBACK(typed), data);
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "text", text, NULL);
    mw_set_accessible_name(entry, title);
    mw_form_row_add(row, entry);
    g_signal_connect_swapped(entry, "activate", G_CALLBACK(take_text), question);
    mw_pop_up(anchor, question->popover, NULL);
}
