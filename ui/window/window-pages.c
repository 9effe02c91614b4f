/* Which side of the window is on show, the welcome page or the open shop, and which page of it. */
#include "ui/window/window-private.h"

#include "ui/state/signals.h"
#include "ui/window/pages.h"

#include <glib/gi18n.h>

static AdwBin *holder_of(MwWindow *self, const MwPage *page)
{
    return ADW_BIN(adw_view_stack_get_child_by_name(self->pages, page->name));
}

static const MwPage *find_page(const char *name)
{
    int count;
    const MwPage *pages = mw_pages(&count);

    for (int i = 0; i < count; i++) {
        if (g_strcmp0(pages[i].name, name) == 0)
            return &pages[i];
    }
    return NULL;
}

GtkWidget *mw_window_get_page(MwWindow *self, const char *name)
{
    const MwPage *page = find_page(name);
    AdwBin *holder = holder_of(self, page);

    if (!adw_bin_get_child(holder)) {
        GtkWidget *widget = g_object_new(page->get_type(), NULL);
        page->attach(widget, self->project);
        adw_bin_set_child(holder, widget);
    }
    return adw_bin_get_child(holder);
}

static void make_visible_page(MwWindow *self)
{
    if (self->project && !self->is_closed)
        mw_window_get_page(self, adw_view_stack_get_visible_child_name(self->pages));
}

void mw_window_add_pages(MwWindow *self)
{
    int count;
    const MwPage *pages = mw_pages(&count);

    for (int i = 0; i < count; i++)
        adw_view_stack_add_titled_with_icon(self->pages, adw_bin_new(), pages[i].name,
                                            _(pages[i].title), pages[i].icon);
    mw_signal_follow(self->pages, "notify::visible-child", make_visible_page, self);
}

void mw_window_attach_pages(MwWindow *self)
{
    int count;
    const MwPage *pages = mw_pages(&count);

    for (int i = 0; i < count; i++) {
        GtkWidget *widget = adw_bin_get_child(holder_of(self, &pages[i]));
        if (widget)
            pages[i].attach(widget, self->project);
    }
}

void mw_window_finish_typing(MwWindow *self)
{
    int count;
    const MwPage *pages = mw_pages(&count);

    for (int i = 0; i < count; i++) {
        GtkWidget *widget = adw_bin_get_child(holder_of(self, &pages[i]));
        if (widget && pages[i].finish_typing)
            pages[i].finish_typing(widget);
    }
}

static void show_side(MwWindow *self, const char *name)
{
    gtk_stack_set_visible_child_name(self->header_stack, name);
    gtk_stack_set_visible_child_name(self->main_stack, name);
    mw_window_update_actions(self);
}

void mw_window_show_welcome(MwWindow *self)
{
    show_side(self, "welcome");
}

void mw_window_show_page(MwWindow *self, const char *name)
{
    if (find_page(name))
        adw_view_stack_set_visible_child_name(self->pages, name);
    make_visible_page(self);
    show_side(self, "project");
}

void mw_window_show_problems(MwWindow *self)
{
    int count;
    const MwPage *pages = mw_pages(&count);

    for (int i = 0; i < count; i++) {
        if (pages[i].show_problems) {
            mw_window_show_page(self, pages[i].name);
            pages[i].show_problems(mw_window_get_page(self, pages[i].name));
        }
    }
}

gboolean mw_window_shows_project(MwWindow *self)
{
    return self->project &&
           g_str_equal(gtk_stack_get_visible_child_name(self->main_stack), "project");
}
