#include "ui/views/thumbnail.h"

#include "ui/charts/gantt-chart.h"
#include "ui/views/widget-theme.h"

#include <glib/gi18n.h>

struct _MwThumbnail {
    GtkWidget parent_instance;
    MwAnalysis *analysis;
};

G_DEFINE_FINAL_TYPE(MwThumbnail, mw_thumbnail, GTK_TYPE_WIDGET)

static void paint(GtkWidget *widget, const MwCanvas *canvas)
{
    mw_gantt_paint_thumbnail(MW_THUMBNAIL(widget)->analysis, canvas);
}

static void mw_thumbnail_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    MwThumbnail *self = MW_THUMBNAIL(widget);
    if (self->analysis)
        mw_snapshot_painting(widget, snapshot, paint);
}

static void mw_thumbnail_finalize(GObject *object)
{
    g_clear_pointer(&MW_THUMBNAIL(object)->analysis, mw_analysis_unref);
    G_OBJECT_CLASS(mw_thumbnail_parent_class)->finalize(object);
}

static void mw_thumbnail_class_init(MwThumbnailClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = mw_thumbnail_finalize;
    GTK_WIDGET_CLASS(klass)->snapshot = mw_thumbnail_snapshot;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void mw_thumbnail_init(MwThumbnail *self)
{
    mw_widget_follow_theme(GTK_WIDGET(self));
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Preview of a schedule"), -1);
}

GtkWidget *mw_thumbnail_new(void)
{
    return g_object_new(MW_TYPE_THUMBNAIL, NULL);
}

void mw_thumbnail_set_analysis(MwThumbnail *self, const MwAnalysis *analysis)
{
    mw_analysis_set(&self->analysis, analysis);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}
