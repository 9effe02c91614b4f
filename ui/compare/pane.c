#include "ui/compare/pane.h"

#include "ui/widgets/style.h"

MwPane mw_pane_build(AdwBin *bin, const char *hint_title, const char *hint)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(MW_RESOURCE_PATH "/compare/pane.ui");
    MwPane pane = {
        .sidebar = GTK_WIDGET(gtk_builder_get_object(builder, "sidebar")),
        .form = GTK_BOX(gtk_builder_get_object(builder, "form")),
        .progress = GTK_PROGRESS_BAR(gtk_builder_get_object(builder, "progress")),
        .status = GTK_LABEL(gtk_builder_get_object(builder, "status")),
        .buttons = GTK_BOX(gtk_builder_get_object(builder, "buttons")),
        .stack = GTK_STACK(gtk_builder_get_object(builder, "stack")),
        .hint = ADW_STATUS_PAGE(gtk_builder_get_object(builder, "hint")),
        .content = GTK_BOX(gtk_builder_get_object(builder, "content")),
    };

    adw_status_page_set_title(pane.hint, hint_title);
    adw_status_page_set_description(pane.hint, hint);
    adw_bin_set_child(bin, GTK_WIDGET(gtk_builder_get_object(builder, "root")));
    return pane;
}

void mw_pane_show_results(const MwPane *pane, gboolean has_results)
{
    gtk_stack_set_visible_child(pane->stack,
                                has_results ? GTK_WIDGET(pane->content) : GTK_WIDGET(pane->hint));
}

GtkWidget *mw_pane_offer(const MwPane *pane, const char *label, const char *action)
{
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "label", label, "use-underline", TRUE,
                                     "action-name", action, "halign", GTK_ALIGN_CENTER, NULL);

    gtk_widget_add_css_class(button, "pill");
    adw_status_page_set_child(pane->hint, button);
    return button;
}

void mw_pane_set_status(const MwPane *pane, const char *text, gboolean is_complaint)
{
    gtk_label_set_text(pane->status, text);
    gtk_widget_set_css_classes(GTK_WIDGET(pane->status),
                               (const char *[]){"caption", is_complaint ? "error" : NULL, NULL});
}

GtkWidget *mw_append_button(GtkBox *box, const char *label, GCallback handler, gpointer owner)
{
    GtkWidget *button = gtk_button_new_with_mnemonic(label);

    mw_signal_follow(button, "clicked", handler, owner);
    gtk_box_append(box, button);
    return button;
}

GtkLabel *mw_append_label(GtkBox *box, const char *text, const char *style, const char *more)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "hexpand", TRUE,
                                    "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);

    gtk_widget_set_css_classes(label, (const char *[]){style, more, NULL});
    gtk_box_append(box, label);
    return GTK_LABEL(label);
}

GtkListBox *mw_boxed_list_new(const char *name)
{
    GtkListBox *list = g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);

    gtk_widget_add_css_class(GTK_WIDGET(list), "boxed-list");
    mw_set_accessible_name(list, name);
    return list;
}

void mw_list_clear(GtkListBox *list)
{
    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(list, 0));)
        gtk_list_box_remove(list, GTK_WIDGET(row));
}

GtkWidget *mw_list_append(GtkListBox *list, GtkWidget *child)
{
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", child, "activatable", FALSE,
                                  "focusable", FALSE, NULL);

    gtk_widget_add_css_class(child, "compare-entry");
    gtk_list_box_append(list, row);
    return row;
}
