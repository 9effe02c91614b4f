#include "ui/solve/headline.h"

#include "ui/solve/figures.h"
#include "ui/widgets/wrap-row.h"

#include <glib/gi18n.h>

typedef struct {
    GtkWidget *box;
    GtkLabel *caption;
    GtkLabel *value;
    MwTone tone;
} Tile;

struct _MwHeadline {
    AdwBin parent_instance;
    Tile tiles[MW_N_FIGURES];
    GtkLabel *status;
};

G_DEFINE_FINAL_TYPE(MwHeadline, mw_headline, ADW_TYPE_BIN)

static const char *const tone_classes[] = {
    [MW_TONE_PLAIN] = "plain",
    [MW_TONE_GOOD] = "success",
    [MW_TONE_BAD] = "error",
};

/* Setting a label lays the page out again, even if the text is the same. */
static void set_text(GtkLabel *label, const char *text)
{
    if (!g_str_equal(gtk_label_get_text(label), text))
        gtk_label_set_text(label, text);
}

static void show_figure(Tile *tile, const MwFigure *figure)
{
    gtk_widget_set_visible(tile->box, figure->caption != NULL);
    if (!figure->caption)
        return;

    set_text(tile->caption, figure->caption);
    set_text(tile->value, figure->value);
    if (g_strcmp0(gtk_widget_get_tooltip_text(tile->box), figure->explanation) != 0)
        gtk_widget_set_tooltip_text(tile->box, figure->explanation);
    if (figure->tone != tile->tone) {
        gtk_widget_remove_css_class(GTK_WIDGET(tile->value), tone_classes[tile->tone]);
        gtk_widget_add_css_class(GTK_WIDGET(tile->value), tone_classes[figure->tone]);
        tile->tone = figure->tone;
    }
}

void mw_headline_show(MwHeadline *self, MwPlanner *planner)
{
    MwSearch *run = mw_planner_get_shown(planner);
    const MwAnalysis *plan = mw_planner_get_plan(planner);
    const MwResult *result = run ? mw_search_get_result(run) : NULL;
    const MwResult *baseline = run ? mw_search_get_baseline(run) : NULL;
    g_autofree char *status = run ? mw_describe_search(result, mw_search_is_paused(run))
                                  : g_strdup(_("A plan that was saved or changed by hand"));

    for (int kind = 0; kind < MW_N_FIGURES; kind++) {
        g_auto(MwFigure) figure = kind == MW_FIGURE_GOAL && !run
                                      ? mw_figure_of_goal(plan, mw_planner_get_request(planner))
                                      : mw_figure_of(kind, plan, result, baseline);
        show_figure(&self->tiles[kind], &figure);
    }
    set_text(self->status, status);
}

static GtkLabel *append_label(GtkWidget *box, const char *const *classes)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                                    "css-classes", classes, NULL);

    gtk_box_append(GTK_BOX(box), label);
    return GTK_LABEL(label);
}

static gboolean show_if_shortened(GtkLabel *label, int x, int y, gboolean by_keyboard,
                                  GtkTooltip *tooltip)
{
    gtk_tooltip_set_text(tooltip, gtk_label_get_text(label));
    return pango_layout_is_ellipsized(gtk_label_get_layout(label));
}

static void mw_headline_class_init(MwHeadlineClass *class)
{
}

static void mw_headline_init(MwHeadline *self)
{
    const char *const faint[] = {"caption", "dim-label", "numeric", NULL};
    const char *const strong[] = {"figure", "numeric", NULL};
    GtkWidget *column = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4);
    GtkWidget *row = g_object_new(MW_TYPE_WRAP_ROW, NULL);

    for (int kind = 0; kind < MW_N_FIGURES; kind++) {
        Tile *tile = &self->tiles[kind];

        tile->box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
        tile->caption = append_label(tile->box, faint);
        tile->value = append_label(tile->box, strong);
        gtk_widget_set_parent(tile->box, row);
    }
    gtk_box_append(GTK_BOX(column), row);
    self->status = append_label(column, faint);
    gtk_widget_set_has_tooltip(GTK_WIDGET(self->status), TRUE);
    g_signal_connect(self->status, "query-tooltip", G_CALLBACK(show_if_shortened), NULL);
    adw_bin_set_child(ADW_BIN(self), column);
    gtk_widget_add_css_class(GTK_WIDGET(self), "headline");
}
