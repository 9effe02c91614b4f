#include "ui/shop/workbench.h"

#include "ui/shop/floor/floor-view.h"
#include "ui/shop/floor/items-form.h"
#include "ui/shop/jobs/job-form.h"
#include "ui/shop/jobs/job-list.h"
#include "ui/shop/shop-form.h"

/* The sides take a share of the width, within limits; the floor plan takes the rest. */
#define JOBS_SHARE 0.18
#define JOBS_MIN 170
#define JOBS_MAX 280
#define FORM_SHARE 0.27
#define FORM_MIN 310
#define FORM_MAX 400

enum {
    JOBS,
    FLOOR,
    INSPECTOR,
    N_COLUMNS
};

struct _MwWorkbench {
    GtkWidget parent_instance;
    MwEditor *editor;
    GtkWidget *columns[N_COLUMNS];
    GtkStack *forms;
};

G_DEFINE_FINAL_TYPE(MwWorkbench, mw_workbench, GTK_TYPE_WIDGET)

static int least_size(GtkWidget *widget, GtkOrientation orientation)
{
    int minimum = 0;
    gtk_widget_measure(widget, orientation, -1, &minimum, NULL, NULL, NULL);
    return minimum;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    int total = 0;
    for (int i = 0; i < N_COLUMNS; i++) {
        int size = least_size(MW_WORKBENCH(widget)->columns[i], orientation);
        total = orientation == GTK_ORIENTATION_HORIZONTAL ? total + size : MAX(total, size);
    }
    *minimum = *natural = total;
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    GtkWidget **columns = MW_WORKBENCH(widget)->columns;
    int widths[N_COLUMNS];
    int spare = width;
    for (int i = 0; i < N_COLUMNS; i++) {
        widths[i] = least_size(columns[i], GTK_ORIENTATION_HORIZONTAL);
        spare -= widths[i];
    }
    const int wishes[N_COLUMNS] = {CLAMP((int)(width * JOBS_SHARE), JOBS_MIN, JOBS_MAX), width,
                                   CLAMP((int)(width * FORM_SHARE), FORM_MIN, FORM_MAX)};
    const int turns[N_COLUMNS] = {INSPECTOR, JOBS, FLOOR};
    for (int i = 0; i < N_COLUMNS; i++) {
        int extra = MAX(MIN(wishes[turns[i]] - widths[turns[i]], spare), 0);
        widths[turns[i]] += extra;
        spare -= extra;
    }
    gboolean is_mirrored = gtk_widget_get_direction(widget) == GTK_TEXT_DIR_RTL;
    for (int i = 0, x = 0; i < N_COLUMNS; x += widths[i++]) {
        GtkAllocation place = {is_mirrored ? width - x - widths[i] : x, 0, widths[i], height};
        gtk_widget_size_allocate(columns[i], &place, -1);
    }
}

static void refresh(MwWorkbench *self)
{
    const MwSelection *selection = mw_editor_get_selection(self->editor);
    const char *form = selection->items->len > 0 ? "items" : "shop";
    gtk_stack_set_visible_child_name(self->forms, selection->job != MW_NONE ? "job" : form);
}

/* Escape first ends the building of a route, and then lets go of the selection. */
static gboolean step_back(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    MwWorkbench *self = MW_WORKBENCH(widget);
    if (mw_editor_get_selection(self->editor)->is_routing)
        mw_editor_set_routing(self->editor, FALSE);
    else
        mw_editor_select_nothing(self->editor);
    mw_workbench_focus_floor(self);
    return TRUE;
}

void mw_workbench_focus_floor(MwWorkbench *self)
{
    mw_floor_view_focus(MW_FLOOR_VIEW(self->columns[FLOOR]));
}

void mw_workbench_search(MwWorkbench *self)
{
    mw_job_list_search(MW_JOB_LIST(self->columns[JOBS]));
}

void mw_workbench_add(MwWorkbench *self, MwPart part)
{
    gtk_widget_activate_action(self->columns[FLOOR],
                               part == MW_PART_CELL ? "floor.add-cell" : "floor.add-machine", NULL);
}

static void dispose(GObject *object)
{
    for (int i = 0; i < N_COLUMNS; i++)
        g_clear_pointer(&MW_WORKBENCH(object)->columns[i], gtk_widget_unparent);
    G_OBJECT_CLASS(mw_workbench_parent_class)->dispose(object);
}

static void mw_workbench_class_init(MwWorkbenchClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = dispose;
    widget_class->measure = measure;
    widget_class->size_allocate = size_allocate;
    gtk_widget_class_add_binding(widget_class, GDK_KEY_Escape, 0, step_back, NULL);
}

static void mw_workbench_init(MwWorkbench *self)
{
    self->forms = g_object_new(GTK_TYPE_STACK, "hhomogeneous", FALSE, "vhomogeneous", FALSE, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self->forms), "inspector");
}

static void add_form(MwWorkbench *self, const char *name, GtkWidget *form)
{
    GtkWidget *viewport =
        g_object_new(GTK_TYPE_VIEWPORT, "child", form, "scroll-to-focus", TRUE, NULL);
    gtk_widget_add_css_class(form, "form");
    gtk_stack_add_named(self->forms,
                        g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", viewport,
                                     "hscrollbar-policy", GTK_POLICY_NEVER, NULL),
                        name);
}

GtkWidget *mw_workbench_new(MwEditor *editor)
{
    MwWorkbench *self = g_object_new(MW_TYPE_WORKBENCH, NULL);
    self->editor = editor;
    mw_editor_watch(editor, self, G_CALLBACK(refresh));
    add_form(self, "shop", mw_shop_form_new(editor));
    add_form(self, "job", mw_job_form_new(editor));
    add_form(self, "items", mw_items_form_new(editor));

    self->columns[JOBS] = mw_job_list_new(editor);
    self->columns[FLOOR] = mw_floor_view_new(editor);
    self->columns[INSPECTOR] = GTK_WIDGET(self->forms);
    for (int i = 0; i < N_COLUMNS; i++)
        gtk_widget_set_parent(self->columns[i], GTK_WIDGET(self));
    return GTK_WIDGET(self);
}
