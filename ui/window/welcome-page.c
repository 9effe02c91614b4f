#include "ui/window/welcome-page.h"

#include "solver/examples/examples.h"
#include "ui/state/file-names.h"
#include "ui/state/preferences.h"
#include "ui/state/signals.h"
#include "ui/views/thumbnail.h"
#include "ui/widgets/style.h"
#include "ui/widgets/wrap-row.h"
#include "ui/window/example-previews.h"

#include <glib/gi18n.h>

#define TILE_WIDTH_CHARS 22
#define EXAMPLES_PER_LINE 5

struct _MwWelcomePage {
    AdwBin parent_instance;
    GtkWidget *recent_section;
    GtkFlowBox *recent_files;
    GtkFlowBox *gallery;
    GtkListBox *groups;
    MwExamplePreviews *previews;
};

G_DEFINE_FINAL_TYPE(MwWelcomePage, mw_welcome_page, ADW_TYPE_BIN)

typedef struct {
    const char *title;
    const char *subtitle;
    GtkWidget *picture; /* or NULL */
    const char *style;
    const char *action;
    const char *target;
} Tile;

static GtkWidget *make_label(const char *text, int lines, const char *const *classes)
{
    return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", lines > 1, "lines",
                        lines > 1 ? lines : -1, "ellipsize", PANGO_ELLIPSIZE_END, "width-chars",
                        TILE_WIDTH_CHARS, "max-width-chars", TILE_WIDTH_CHARS, "css-classes",
                        classes, NULL);
}

static GtkWidget *add_tile(GtkFlowBox *tiles, Tile tile)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 2));
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", box, NULL);

    if (tile.picture)
        gtk_box_append(box, tile.picture);
    gtk_box_append(box, make_label(tile.title, 1, (const char *[]){"heading", NULL}));
    gtk_box_append(box, make_label(tile.subtitle, tile.picture ? 3 : 1,
                                   (const char *[]){"caption", "dim-label", NULL}));
    gtk_widget_add_css_class(button, tile.style);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", tile.target);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), tile.action);
    gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   tile.title, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, tile.subtitle,
                                   -1);
    gtk_flow_box_append(tiles, button);
    gtk_widget_set_focusable(gtk_widget_get_parent(button), FALSE);
    return button;
}

static void show_recent_files(MwWelcomePage *self)
{
    g_auto(GStrv) uris = mw_recent_files();

    for (GtkFlowBoxChild *child; (child = gtk_flow_box_get_child_at_index(self->recent_files, 0));)
        gtk_flow_box_remove(self->recent_files, GTK_WIDGET(child));
    for (int i = 0; uris[i] && i < MW_MAX_RECENT_FILES; i++) {
        g_autoptr(GFile) file = g_file_new_for_uri(uris[i]);
        g_autofree char *name = mw_file_dup_name(file);
        g_autofree char *folder = mw_file_dup_folder(file);
        g_autofree char *place = g_file_get_parse_name(file);
        Tile tile = {name, folder, NULL, "card", "win.open-uri", uris[i]};

        gtk_widget_set_tooltip_text(add_tile(self->recent_files, tile), place);
    }
    gtk_widget_set_visible(self->recent_section, uris[0] != NULL);
}

static void add_to_gallery(MwWelcomePage *self, const MwExample *example)
{
    GtkWidget *thumbnail = mw_thumbnail_new();

    gtk_widget_add_css_class(thumbnail, "preview");
    add_tile(self->gallery, (Tile){example->title, example->summary, thumbnail, "card",
                                   "win.open-example", example->name});
    mw_example_previews_add(self->previews, example->name, MW_THUMBNAIL(thumbnail));
}

/* Some groups have a hundred examples, so each is filled only when it is first opened. */
static void fill_group(AdwExpanderRow *row, GParamSpec *spec, gpointer group)
{
    int count;
    const MwExample *examples = mw_examples(&count);
    GtkFlowBox *tiles =
        g_object_new(GTK_TYPE_FLOW_BOX, "selection-mode", GTK_SELECTION_NONE, "homogeneous", TRUE,
                     "max-children-per-line", EXAMPLES_PER_LINE, NULL);

    for (int i = 0; i < count; i++) {
        if (!g_str_equal(examples[i].group, group))
            continue;
        Tile tile = {examples[i].title,  examples[i].summary, NULL, "flat",
                     "win.open-example", examples[i].name};
        gtk_widget_set_tooltip_text(add_tile(tiles, tile), examples[i].summary);
    }
    gtk_widget_add_css_class(GTK_WIDGET(tiles), "tiles");
    adw_expander_row_add_row(row, g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", tiles, "activatable",
                                               FALSE, "focusable", FALSE, NULL));
    g_signal_handlers_disconnect_by_func(row, fill_group, group);
}

static void add_group(MwWelcomePage *self, const char *group, int size)
{
    g_autofree char *title = g_markup_escape_text(group, -1);
    g_autofree char *subtitle = g_strdup_printf(ngettext("%d shop", "%d shops", size), size);
    GtkWidget *row =
        g_object_new(ADW_TYPE_EXPANDER_ROW, "title", title, "subtitle", subtitle, NULL);

    g_signal_connect(row, "notify::expanded", G_CALLBACK(fill_group), (gpointer)group);
    gtk_list_box_append(self->groups, row);
}

static void show_examples(MwWelcomePage *self)
{
    int count;
    const MwExample *examples = mw_examples(&count);

    for (int i = 0, group_start = 0; i < count; i++) {
        if (examples[i].is_featured)
            add_to_gallery(self, &examples[i]);
        if (i + 1 == count || !g_str_equal(examples[i].group, examples[i + 1].group)) {
            add_group(self, examples[i].group, i + 1 - group_start);
            group_start = i + 1;
        }
    }
}

static void mw_welcome_page_map(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(mw_welcome_page_parent_class)->map(widget);
    mw_example_previews_set_active(MW_WELCOME_PAGE(widget)->previews, TRUE);
}

static void mw_welcome_page_unmap(GtkWidget *widget)
{
    mw_example_previews_set_active(MW_WELCOME_PAGE(widget)->previews, FALSE);
    GTK_WIDGET_CLASS(mw_welcome_page_parent_class)->unmap(widget);
}

static void mw_welcome_page_finalize(GObject *object)
{
    mw_example_previews_free(MW_WELCOME_PAGE(object)->previews);
    G_OBJECT_CLASS(mw_welcome_page_parent_class)->finalize(object);
}

static void mw_welcome_page_class_init(MwWelcomePageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = mw_welcome_page_finalize;
    widget_class->map = mw_welcome_page_map;
    widget_class->unmap = mw_welcome_page_unmap;
    g_type_ensure(MW_TYPE_WRAP_ROW);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_RESOURCE_PATH "/window/welcome-page.ui");
    gtk_widget_class_bind_template_child(widget_class, MwWelcomePage, recent_section);
    gtk_widget_class_bind_template_child(widget_class, MwWelcomePage, recent_files);
    gtk_widget_class_bind_template_child(widget_class, MwWelcomePage, gallery);
    gtk_widget_class_bind_template_child(widget_class, MwWelcomePage, groups);
}

static void mw_welcome_page_init(MwWelcomePage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->previews = mw_example_previews_new();
    show_examples(self);
    if (mw_preferences())
        mw_signal_follow(mw_preferences(), "changed::recent-files", show_recent_files, self);
    show_recent_files(self);
}
